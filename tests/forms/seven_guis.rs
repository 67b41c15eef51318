//! The examples that solve the seven tasks of 7GUIs.

#![allow(dead_code, reason = "each example's `main` needs a display")]

#[path = "../../examples/cells/main.rs"]
mod cells;
#[path = "../../examples/circle_drawer.rs"]
mod circle_drawer;
#[path = "../../examples/counter.rs"]
mod counter;
#[path = "../../examples/crud.rs"]
mod crud;
#[path = "../../examples/flight_booker.rs"]
mod flight_booker;
#[path = "../../examples/temperature.rs"]
mod temperature;
#[path = "../../examples/timer.rs"]
mod timer;

use crate::support::*;

fn is_enabled(app: &Harness, role: Role, name: &str) -> bool {
    !part(app, role, name).is_disabled
}

#[test]
fn the_counter_starts_at_zero_and_each_click_adds_one() {
    let mut app = Harness::open(counter::open);
    assert!(app.shows("0"));

    app.click("+").click("+");
    assert!(app.shows("2"));
}

#[test]
fn each_temperature_follows_the_other_while_that_is_a_number() {
    let mut app = Harness::open(temperature::open);
    let both = |app: &Harness| [field(app, "Celsius"), field(app, "Fahrenheit")];
    assert_eq!(both(&app), ["", ""]);

    fill(&mut app, "Celsius", "100.");
    assert_eq!(both(&app), ["100.", "212"]);

    app.type_text("x");
    assert_eq!(both(&app), ["100.x", "212"]);

    fill(&mut app, "Fahrenheit", "-40");
    assert_eq!(both(&app), ["-40", "-40"]);

    fill(&mut app, "Fahrenheit", "inf");
    assert_eq!(both(&app), ["-40", "inf"]);

    fill(&mut app, "Fahrenheit", "100");
    assert_eq!(both(&app), ["37.78", "100"]);

    app.key(Key::Tab).key(Key::Backspace);
    assert_eq!(both(&app), ["", "100"]);
}

#[test]
fn a_flight_is_booked_only_with_good_dates_in_order() {
    let mut app = Harness::open(flight_booker::open);
    let can_book = |app: &Harness| is_enabled(app, Role::Button, "Book");
    assert!(!is_enabled(&app, Role::Field, "Back"));
    assert!(can_book(&app));

    app.click("Book");
    assert!(app.shows("You have booked a one-way flight on 2030-03-27."));

    app.key(Key::Enter)
        .click("one-way flight")
        .click("return flight");
    fill(&mut app, "Back", "2030-03-26");
    assert!(!can_book(&app));
    assert!(!part(&app, Role::Field, "Back").is_invalid);
    assert!(app.shows("You cannot return before you leave"));

    fill(&mut app, "Back", "2031-02-29");
    assert!(!can_book(&app));
    assert!(part(&app, Role::Field, "Back").is_invalid);
    assert!(app.shows("Write a real date, like 2030-03-27"));

    app.click("Kind").key(Key::Up);
    assert!(can_book(&app));
    app.key(Key::Down);
    assert!(!can_book(&app));

    fill(&mut app, "Back", "2032-02-29");
    assert!(can_book(&app));

    fill(&mut app, "Out", "soon");
    assert!(!can_book(&app));

    app.key(Key::Enter);
    assert!(!app.shows("OK"));
}

#[test]
fn the_timer_stops_at_its_duration_sleeps_and_goes_on_when_that_grows() {
    let mut app = Harness::open(timer::open);
    let level = |app: &Harness| {
        part(app, Role::ProgressBar, "Progress")
            .level
            .map(|level| level.value / level.greatest)
    };
    app.advance(3 * SECOND);
    assert!(app.shows("3.0 s"));
    assert!((level(&app).unwrap() - 0.2).abs() < 0.01);

    app.advance(20 * SECOND);
    assert!(app.shows("15.0 s"));
    assert_eq!(level(&app), Some(1.0));
    assert!(app.next_wake_up().is_none());

    let slider = area(&app, Role::Slider, "Duration");
    app.move_to(slider.center())
        .press(Red)
        .move_to((slider.right, 0))
        .advance(2 * SECOND);
    assert!(app.shows("17.0 s"));

    app.release(Red).click("Reset");
    assert!(app.shows("0.0 s"));

    app.close_window();
    assert_eq!(app.ui().census().tasks, 0);
}

#[test]
fn people_are_filtered_created_updated_and_deleted() {
    let mut app = Harness::open(crud::open);
    let rows = |app: &Harness| {
        let rows = part(app, Role::List, "People").parts;
        rows.into_iter().map(|row| row.name).collect::<Vec<_>>()
    };
    let can_change =
        |app: &Harness| ["Update", "Delete"].map(|name| is_enabled(app, Role::Button, name));
    assert_eq!(can_change(&app), [false; 2]);

    fill(&mut app, "Name", "Adele");
    fill(&mut app, "Surname", "Thomas").click("Create");
    fill(&mut app, "Filter prefix", "T");
    assert_eq!(rows(&app), ["Tisch, Roman", "Thomas, Adele"]);

    app.click("Thomas, Adele");
    assert_eq!(can_change(&app), [true; 2]);

    fill(&mut app, "Name", "Ada").click("Update");
    assert_eq!(rows(&app), ["Tisch, Roman", "Thomas, Ada"]);

    app.click("Tisch, Roman").click("Delete");
    assert_eq!(can_change(&app), [false; 2]);

    fill(&mut app, "Filter prefix", "");
    assert_eq!(rows(&app), ["Emil, Hans", "Mustermann, Max", "Thomas, Ada"]);

    let height = area(&app, Role::List, "People").height();
    app.resize(560, 400);
    assert_eq!(area(&app, Role::List, "People").height(), height + 100.0);
}

#[test]
fn a_circle_is_drawn_lit_and_adjusted_in_one_step_of_undo() {
    let mut app = Harness::open(circle_drawer::open);
    let is_lit = |app: &Harness, x| app.screenshot().color_at(x, 200) == Some(Color::hex(0x999999));
    app.click((200, 200)).click((205, 200)).click((225, 200));
    assert!(app.described(Role::Image, "2 circles").is_some());

    app.move_to((210, 200));
    assert!(is_lit(&app, 190));

    app.move_to((215, 200));
    assert!(!is_lit(&app, 190));

    app.click_with(Yellow, (190, 200))
        .click("Adjust diameter…")
        .key(Key::PageUp)
        .key(Key::End);
    app.click("OK").move_to((120, 200));
    assert!(is_lit(&app, 120));

    app.click("Undo");
    app.move_to((120, 200));
    assert!(!is_lit(&app, 120));
    assert!(app.described(Role::Image, "2 circles").is_some());

    app.click("Redo").move_to((120, 200));
    assert!(is_lit(&app, 120));

    app.click("Undo").click((400, 300));
    assert!(!is_enabled(&app, Role::Button, "Redo"));

    // A cancelled adjustment is no step.
    app.click_with(Yellow, (190, 200))
        .click("Adjust diameter…")
        .key(Key::End)
        .click("Cancel")
        .move_to((120, 200));
    assert!(!is_lit(&app, 120));
    app.click("Undo");
    assert!(app.described(Role::Image, "2 circles").is_some());

    app.click_with(Yellow, (190, 200))
        .click("Adjust diameter…")
        .close_window();
    assert!(app.window_labels().is_empty());
}

#[test]
fn the_dialog_leaves_in_sight_the_circle_that_it_adjusts() {
    for theme in [Theme::light(), Theme::classic()] {
        for (x, y) in [(280, 210), (60, 90), (500, 90), (60, 370), (500, 370)] {
            let center = (x, y);
            let mut app = Harness::open(|ui| {
                theme.apply(ui);
                circle_drawer::open(ui);
            });
            app.click(center)
                .click_with(Yellow, center)
                .click("Adjust diameter…");

            // Several pixels, since the classic look draws grey as black and white.
            let beside_it = |app: &Harness| {
                let screenshot = app.screenshot();
                [30, 31, 32, 33].map(|offset| screenshot.color_at(x + offset, y))
            };
            let before = beside_it(&app);
            app.key(Key::End);
            assert_ne!(
                beside_it(&app),
                before,
                "the circle at {center:?} is hidden"
            );
        }
    }
}

#[test]
fn a_change_of_a_cell_spreads_and_a_cycle_or_a_bad_formula_is_refused() {
    let mut app = Harness::open(cells::open);
    app.type_text("120\n=A0 * 2\n=sum(A0:A1) - (1 + -2)\n");
    assert!(app.shows("361"));

    app.multi_click(2, "120").type_text("200\n");
    assert!(app.shows("601"));

    app.multi_click(2, "400");
    assert!(app.shows("=A0 * 2"));

    app.type_text("=A2\n");
    assert!(app.shows("That formula would depend on itself."));

    app.key(Key::Enter).type_text("=1+\n");
    assert!(app.shows("The formula needs a number or a cell at its end."));

    app.key(Key::Enter).type_text("=1/0\n");
    assert!(app.shows("#error"));

    app.key(Key::End);
    keys(&mut app, [Key::Right; 30]);
    assert!(app.shows("Z"));
    assert!(app.shows("99"));
}
