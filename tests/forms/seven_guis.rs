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
    assert!(app.shows("0") && app.click("+").click("+").shows("2"));
}

#[test]
fn each_temperature_follows_the_other_while_that_is_a_number() {
    let mut app = Harness::open(temperature::open);
    let both = |app: &Harness| [field(app, "Celsius"), field(app, "Fahrenheit")];
    assert_eq!(both(&app), ["", ""]);
    assert_eq!(both(fill(&mut app, "Celsius", "100.")), ["100.", "212"]);
    assert_eq!(both(app.type_text("x")), ["100.x", "212"]);
    assert_eq!(both(fill(&mut app, "Fahrenheit", "-40")), ["-40", "-40"]);
    assert_eq!(both(fill(&mut app, "Fahrenheit", "inf")), ["-40", "inf"]);
}

#[test]
fn a_flight_is_booked_only_with_good_dates_in_order() {
    let mut app = Harness::open(flight_booker::open);
    let can_book = |app: &Harness| is_enabled(app, Role::Button, "Book");
    assert!(!is_enabled(&app, Role::Field, "Back") && can_book(&app));
    assert!(
        app.click("Book")
            .shows("You have booked a one-way flight on 27.03.2030.")
    );
    app.key(Key::Enter)
        .click("one-way flight")
        .click("return flight");
    assert!(
        !can_book(fill(&mut app, "Back", "26.03.2030"))
            && !part(&app, Role::Field, "Back").is_invalid
    );
    assert!(
        !can_book(fill(&mut app, "Back", "29.02.2031"))
            && part(&app, Role::Field, "Back").is_invalid
    );
    assert!(can_book(fill(&mut app, "Back", "29.02.2032")));
    assert!(!can_book(fill(&mut app, "Out", "soon")) && !app.key(Key::Enter).shows("OK"));
}

#[test]
fn the_timer_stops_at_its_duration_sleeps_and_goes_on_when_that_grows() {
    let mut app = Harness::open(timer::open);
    let level = |app: &Harness| {
        part(app, Role::ProgressBar, "Progress")
            .level
            .map(|it| it.value / it.greatest)
    };
    assert!(app.advance(3 * SECOND).shows("3.0 s") && (level(&app).unwrap() - 0.2).abs() < 0.01);
    assert!(
        app.advance(20 * SECOND).shows("15.0 s")
            && level(&app) == Some(1.0)
            && app.next_wake_up().is_none()
    );
    let slider = area(&app, Role::Slider, "Duration");
    assert!(
        app.move_to(slider.center())
            .press(Red)
            .move_to((slider.right, 0))
            .advance(2 * SECOND)
            .shows("17.0 s")
    );
    assert!(app.release(Red).click("Reset").shows("0.0 s"));
    assert_eq!(app.close_window().ui().census().tasks, 0);
}

#[test]
fn people_are_filtered_created_updated_and_deleted() {
    let mut app = Harness::open(crud::open);
    let rows = |app: &Harness| {
        Vec::from_iter(
            part(app, Role::List, "People")
                .parts
                .into_iter()
                .map(|it| it.name),
        )
    };
    let can_change =
        |app: &Harness| ["Update", "Delete"].map(|name| is_enabled(app, Role::Button, name));
    assert_eq!(can_change(&app), [false; 2]);
    fill(fill(&mut app, "Name", "Adele"), "Surname", "Thomas").click("Create");
    assert_eq!(
        rows(fill(&mut app, "Filter prefix", "T")),
        ["Tisch, Roman", "Thomas, Adele"]
    );
    assert_eq!(can_change(app.click("Thomas, Adele")), [true; 2]);
    assert_eq!(
        rows(fill(&mut app, "Name", "Ada").click("Update")),
        ["Tisch, Roman", "Thomas, Ada"]
    );
    assert_eq!(
        can_change(app.click("Tisch, Roman").click("Delete")),
        [false; 2]
    );
    assert_eq!(
        rows(fill(&mut app, "Filter prefix", "")),
        ["Emil, Hans", "Mustermann, Max", "Thomas, Ada"]
    );
    let height = area(&app, Role::List, "People").height();
    assert_eq!(
        area(app.resize(560, 400), Role::List, "People").height(),
        height + 100.0
    );
}

#[test]
fn a_circle_is_drawn_lit_and_adjusted_in_one_step_of_undo() {
    let mut app = Harness::open(circle_drawer::open);
    let is_lit = |app: &Harness, x| app.screenshot().color_at(x, 200) == Some(Color::hex(0x999999));
    app.click((200, 200)).click((205, 200)).click((225, 200));
    assert!(app.described(Role::Image, "2 circles").is_some());
    assert!(is_lit(app.move_to((210, 200)), 190) && !is_lit(app.move_to((215, 200)), 190));
    app.click_with(Yellow, (190, 200))
        .click("Adjust diameter…")
        .key(Key::PageUp)
        .key(Key::End);
    assert!(
        is_lit(app.switch_to("Circle Drawer").click((400, 300)), 120)
            && !is_enabled(&app, Role::Button, "Undo")
    );
    app.switch_to("Diameter").close_window().click("Undo");
    assert!(
        !is_lit(app.move_to((120, 200)), 120) && app.described(Role::Image, "2 circles").is_some()
    );
    assert!(is_lit(app.click("Redo").move_to((120, 200)), 120));
    assert!(!is_enabled(
        app.click("Undo").click((400, 300)),
        Role::Button,
        "Redo"
    ));
    app.click_with(Yellow, (400, 300))
        .click("Adjust diameter…")
        .switch_to("Circle Drawer")
        .close_window();
    assert!(app.close_window().window_labels().is_empty());
}

#[test]
fn a_change_of_a_cell_spreads_and_a_cycle_or_a_bad_formula_is_refused() {
    let mut app = Harness::open(cells::open);
    assert!(
        app.type_text("120\n=A0 * 2\n=sum(A0:A1) - (1 + -2)\n")
            .shows("361")
    );
    assert!(app.multi_click(2, "120").type_text("200\n").shows("601"));
    assert!(app.multi_click(2, "400").shows("=A0 * 2"));
    assert!(
        app.type_text("=A2\n")
            .shows("That formula would depend on itself.")
    );
    assert!(
        app.key(Key::Enter)
            .type_text("=1+\n")
            .shows("The formula needs a number or a cell at its end.")
    );
    assert!(app.key(Key::Enter).type_text("=1/0\n").shows("#error"));
    assert!(keys(app.key(Key::End), [Key::Right; 30]).shows("Z") && app.shows("99"));
}
