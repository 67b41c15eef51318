//! The table, the form, the filter and the chart.

use std::fs;
use std::path::Path;
use std::time::Duration;

use smalltalk_mvc::input::Clipboard;
use smalltalk_mvc::language::Locale;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{command, edit_cell, fill, payees, shown_payees, start, start_on};
use crate::{ledger, snapshot};

#[test]
fn it_opens_with_its_entries_and_goes_idle() {
    let (mut app, _) = start();
    assert_eq!(app.window_labels(), ["Untitled"]);
    for text in ["Landlord", "2030-01-09", "842.10", "Total: 937.00"] {
        assert!(app.shows(text), "{text} is not among {:?}", app.texts());
    }
    app.advance(Duration::from_mins(1));
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn it_is_as_the_docs_show_it() {
    let january = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/ledger/january.csv");
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("january.csv");
    fs::copy(january, &copy).unwrap();

    let (mut app, _) = start_on(Some(copy));
    app.wait_until(|app| app.shows("Cinema"));
    fill(&mut app, "When", "2030-01-31");
    fill(&mut app, "Paid to", "Florist");
    app.click("Date").click("Cinema").leave();
    snapshot::assert_is_in_docs("ledger.png", &app.screenshot());
}

#[test]
fn a_title_sorts_by_value_and_the_selection_follows() {
    let (mut app, document) = start();
    app.click("Cinema").click("Payee");
    let by_name = ["Baker", "Cinema", "Grocer", "Landlord", "Railway"];
    assert_eq!(shown_payees(&app), by_name);

    app.click("Amount").click("Amount").click("So far");
    let by_amount = ["Landlord", "Railway", "Grocer", "Cinema", "Baker"];
    assert_eq!(shown_payees(&app), by_amount);
    assert!(!document.is_edited(&app));

    app.key(Key::Delete);
    assert!(!app.shows("Cinema"));
}

#[test]
fn a_cell_is_edited_undone_and_redone() {
    let (mut app, _) = start();
    edit_cell(&mut app, "63.40", "-3.4");
    assert!(app.shows("Total: 870.20"));
    assert_eq!(app.window_labels(), ["Untitled *"]);

    app.key(command('z'));
    assert!(app.shows("Total: 937.00"));
    assert_eq!(app.window_labels(), ["Untitled"]);
    app.key(command('y'));
    assert!(app.shows("Travel -3.40"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_bad_cell_is_refused_with_its_message() {
    let (mut app, document) = start();
    edit_cell(&mut app, "2030-01-05", "2030-02-30");
    assert!(app.shows("The days of February 2030 are 1 to 28."));
    app.key(Key::Escape).key(Key::Escape);
    assert!(!document.is_edited(&app));
    assert!(app.shows("2030-01-05"));
}

#[test]
fn rows_are_selected_copied_and_removed() {
    let (mut app, document) = start();
    app.click("Landlord").hold(Modifiers::SHIFT).click("Cinema");
    app.hold(Modifiers::NONE).click("Edit").click("Copy");
    let copied = app.with_control(async |cx| Clipboard::of(cx).text().await);
    let copied = copied.flatten().unwrap();
    assert!(copied.starts_with("2030-01-01\tLandlord\tHome\t800.00"));

    app.key(Key::Delete);
    assert_eq!(payees(&app, document), ["Grocer", "Baker"]);
    app.click_with(MouseButton::Yellow, "Baker").click("Remove");
    assert_eq!(payees(&app, document), ["Grocer"]);
    app.click("Edit").click("Undo Remove").key(command('z'));
    assert_eq!(payees(&app, document).len(), 5);
}

#[test]
fn the_form_adds_only_what_is_valid() {
    let (mut app, document) = start();
    let can_add = |app: &Harness| !app.described(Role::Button, "Add").unwrap().is_disabled;
    assert!(!can_add(&app));
    fill(&mut app, "When", "2030-01-20");
    app.key(Key::Tab).type_text("Plumber ");
    app.key(Key::Tab).key(Key::Down);
    fill(&mut app, "How much", "lots");
    assert!(app.described(Role::Field, "How much").unwrap().is_invalid);
    assert!(!can_add(&app));

    // Enter in the filter is not for the form.
    fill(&mut app, "How much", "63");
    app.click("Filter").key(Key::Enter);
    assert_eq!(payees(&app, document).len(), 5);

    app.click("How much").key(Key::Enter);
    assert_eq!(payees(&app, document)[5], "Plumber");
    assert!(app.shows("Plumber") && app.shows("Home 863.00"));
    assert_eq!(app.described(Role::Field, "Paid to").unwrap().value, "");
    let date = app.described(Role::Field, "When").unwrap();
    assert_eq!(date.value, "2030-01-20");

    app.click("When").key(command('z'));
    assert_eq!(payees(&app, document).len(), 5);
}

#[test]
fn the_filter_the_chart_and_the_menu_agree() {
    let (mut app, document) = start();
    fill(&mut app, "Filter", "ER");
    assert_eq!(shown_payees(&app), ["Grocer", "Baker"]);
    assert!(app.shows("Total: 49.60"));
    let chart = app.described(Role::Image, "Chart").unwrap();
    assert_eq!(chart.value, "Food 49.60, Home 0.00, Travel 0.00, Fun 0.00");

    app.click("Travel 0.00");
    let filter = app.described(Role::Field, "Filter").unwrap();
    assert_eq!(filter.value, "Travel");
    app.click("View").click("Show only").click("Home");
    assert_eq!(shown_payees(&app), ["Landlord"]);

    app.key(command('p').shifted()).type_text("show all\n");
    assert_eq!(shown_payees(&app).len(), 5);
    assert!(!document.is_edited(&app));
}

#[test]
fn selecting_does_not_repaint_the_chart() {
    let (mut app, _) = start();
    let trace = app.trace(|app| _ = app.click("Baker"));
    let lines = trace.filtered("Chart").lines();
    let has = |words| lines.iter().any(|line| line.contains(words));
    assert!(has("Chart: update") && !has("Chart: display"), "{lines:?}");
}

#[test]
fn a_second_window_has_the_same_entries_and_its_own_filter() {
    let (mut app, _) = start();
    app.key(command('n').shifted()).switch_to("Untitled (2)");
    fill(&mut app, "Filter", "fun");
    edit_cell(&mut app, "Cinema", "Theatre");
    app.switch_to("Untitled *");
    assert!(app.shows("Theatre") && app.shows("Baker"));

    app.key(command('z')).switch_to("Untitled (2)");
    assert_eq!(shown_payees(&app), ["Cinema"]);
}

#[test]
fn amounts_follow_the_locale() {
    let mut app = Harness::open(|ui| {
        Locale::named("de").unwrap().apply(ui);
        ledger::kind().start(ui);
    });
    edit_cell(&mut app, "800,00", "1.200,5");
    assert!(app.shows("Total: 1.337,50"));
}

#[test]
fn a_recording_plays_back_and_the_look_can_change() {
    let (mut app, _) = start();
    let recording = app.record(|app| edit_cell(app, "Baker", "Butcher"));
    let (mut again, document) = start();
    again.replay(&recording).unwrap();
    assert_eq!(payees(&again, document)[4], "Butcher");

    again.click("View").click("Dark");
    again.resize(1100, 700).set_scale_factor(1.5);
    assert_eq!(Theme::of(&again), Theme::dark());
    assert!(again.shows("Butcher"));
}

#[test]
fn going_to_another_window_enters_a_cell_but_going_to_another_program_does_not() {
    let (mut app, document) = start();
    app.key(command('n').shifted()).switch_to("Untitled (2)");
    app.multi_click(2, "Baker").type_text("But");
    app.set_focus(false).set_focus(true).type_text("cher");
    assert!(!document.is_edited(&app));

    app.set_focus(false).switch_to("Untitled");
    assert_eq!(payees(&app, document)[4], "Butcher");
    app.key(command('z'));
    assert_eq!(payees(&app, document)[4], "Baker");
}

#[test]
fn the_palette_does_not_hold_back_the_keys_of_another_window() {
    let (mut app, document) = start();
    edit_cell(&mut app, "Baker", "Butcher");
    app.key(command('n').shifted()).switch_to("Untitled * (2)");
    app.key(command('p').shifted()).type_text("re");
    app.set_focus(false).switch_to("Untitled *");
    app.key(command('z'));
    assert!(!document.is_edited(&app));
}

#[test]
fn a_double_click_that_is_given_up_opens_nothing() {
    let second_press = "smalltalk-mvc recording 1\n0.100 1 press red 2";
    for (is_given_up, has_editor) in [(false, true), (true, false)] {
        let (mut app, _) = start();
        app.click("Baker");
        app.replay(&second_press.parse().unwrap()).unwrap();
        if is_given_up {
            app.key(Key::Escape);
        }
        app.release(MouseButton::Red);
        assert_eq!(app.described(Role::Field, "Cell").is_some(), has_editor);
    }
}
