//! The date field and its calendar.

use jiff::civil::{Date, date};
use smalltalk_mvc::accessibility::{AccessAction, Role};
use smalltalk_mvc::forms::{CalendarDate, DateFieldView};
use smalltalk_mvc::language::{Language, Locale};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::recording::Recording;
use smalltalk_mvc::testing::Harness;

use crate::support::{Shelf, alt_down, click_part, field, fill, open, open_in, reason_for, undo};

fn is_open(app: &Harness) -> bool {
    app.described(Role::Dialog, "Calendar").is_some()
}

fn cursor(app: &Harness) -> String {
    let window = app.description();
    let focused = window.with_all_parts().find(|part| part.has_focus);
    focused.unwrap().name.clone()
}

#[test]
fn the_keys_move_through_the_calendar_and_enter_picks() {
    let (mut app, due) = open(date(2028, 1, 31), DateFieldView::on);
    History::of(&app, due);
    app.key(alt_down());
    for (key, expected) in [
        (Key::PageDown.into(), "Tuesday, 29 February 2028"),
        (
            Keystroke::new(Key::PageDown, Modifiers::SHIFT),
            "Wednesday, 28 February 2029",
        ),
        (Key::End.into(), "Sunday, 4 March 2029"),
        (Key::Up.into(), "Sunday, 25 February 2029"),
        (Key::Home.into(), "Monday, 19 February 2029"),
        (Key::Left.into(), "Sunday, 18 February 2029"),
    ] {
        assert_eq!(cursor(app.key(key)), expected);
    }
    assert_eq!(due.get(&app), date(2028, 1, 31));
    assert_eq!(due.get(app.key(Key::Enter)), date(2029, 2, 18));
    assert_eq!(due.get(app.key(Key::Up)), date(2029, 2, 19));
    assert_eq!(due.get(undo(&mut app)), date(2029, 2, 18));
    assert_eq!(due.get(undo(&mut app)), date(2028, 1, 31));
    app.key(alt_down()).key(Key::Right).key(Key::Escape);
    assert!(!is_open(&app));
    assert_eq!(due.get(&app), date(2028, 1, 31));
}

#[test]
fn the_pointer_and_a_screen_reader_pick_too() {
    let (mut app, due) = open(String::from("2030-03-27"), DateFieldView::on);
    click_part(&mut app, Role::Button, "Choose a date");
    click_part(&mut app, Role::Button, "Next year");
    click_part(&mut app, Role::Button, "Previous month");
    assert!(app.shows("February 2031"));
    assert_eq!(due.get(app.click("14")), "2031-02-14");

    app.set_today("2040-05-06")
        .request(Role::Button, "Choose a date", AccessAction::Press)
        .request(Role::Button, "Today", AccessAction::Press);
    assert_eq!(due.get(&app), "2040-05-06");
    assert!(!is_open(&app));
}

#[test]
fn nothing_outside_the_range_can_be_typed_or_picked() {
    let (mut app, due) = open(date(2030, 3, 12), |due| {
        DateFieldView::on(due)
            .earliest("2030-03-10")
            .latest(date(2030, 4, 2))
    });
    let reason = reason_for(&mut app, "2031-01-01");
    assert_eq!(reason, "This must be from 2030-03-10 to 2030-04-02.");
    assert_eq!(cursor(app.key(alt_down())), "Tuesday, 2 April 2030");
    for name in ["Today", "Next month", "Wednesday, 3 April 2030"] {
        assert!(app.described(Role::Button, name).unwrap().is_disabled);
        click_part(&mut app, Role::Button, name);
    }
    assert_eq!(cursor(app.key(Key::PageUp)), "Sunday, 10 March 2030");
    assert_eq!(
        due.get(app.key(Key::Left).key(' ').key(Key::Down)),
        date(2030, 3, 10)
    );
    assert!(!field(&app).is_invalid);
}

#[test]
fn an_optional_date_can_be_cleared_and_starts_from_today() {
    let (mut app, due) = open(None::<CalendarDate>, DateFieldView::on_option);
    assert_eq!(cursor(app.key(alt_down())), "Tuesday, 15 January 2030");
    assert_eq!(
        due.get(app.key(Key::Enter)),
        Some(CalendarDate::today(&app))
    );
    assert_eq!(due.get(app.key(alt_down()).click("Clear")), None);
    assert!(!field(&app).is_invalid);
}

#[test]
fn it_follows_the_language_and_the_locale() {
    let mut app = Harness::new();
    Language::from_po(include_str!("../../po/de.po"))
        .unwrap()
        .apply(&app);
    Locale::named("de").unwrap().apply(&app);
    let due = open_in(&mut app, Date::ZERO, DateFieldView::on);
    assert_eq!(
        cursor(app.key(alt_down()).key(Key::Left)),
        "Samstag, 1. Januar 0"
    );
    fill(app.key(Key::Escape), "4. März 31");
    assert_eq!(due.get(&app), date(2031, 3, 4));
    assert_eq!(field(app.key(Key::Enter)).value, "04.03.2031");
    app.key(alt_down());
    assert!(app.find("Mo").unwrap().left < app.find("So").unwrap().left);

    let mut app = Harness::new();
    Locale::named("en-US").unwrap().apply(&app);
    open_in(&mut app, date(2031, 3, 4), DateFieldView::on);
    assert_eq!(
        cursor(app.key(alt_down()).key(Key::Home)),
        "Sunday, 2 March 2031"
    );
    assert!(app.find("Su").unwrap().left < app.find("Mo").unwrap().left);
}

#[test]
fn the_calendar_closes_when_the_subject_changes() {
    let dates = [date(2030, 1, 1), date(2031, 1, 1)];
    let (mut app, shelf) = open(Shelf::of(dates), |shelf| {
        DateFieldView::on(Shelf::selected(shelf))
    });
    app.key(alt_down()).key(Key::Right);
    Shelf::choose(&mut app, shelf, Some(1));
    assert!(!is_open(&app));
    assert_eq!(Shelf::values(app.key(Key::Enter), shelf), dates);
}

#[test]
fn a_recording_replays_alike_on_another_day() {
    let (mut app, _) = open(None::<Date>, DateFieldView::on_option);
    let recording = app.set_today("2044-04-04").record(|app| {
        app.key(alt_down()).key(Key::Right).key(Key::Enter);
    });
    let text = recording.to_string();
    assert_eq!(text.matches("today 2044-04-04").count(), 1);

    let (mut app, due) = open(None::<Date>, DateFieldView::on_option);
    app.replay(&text.parse().unwrap()).unwrap();
    assert_eq!(due.get(&app), Some(date(2044, 4, 5)));
    assert!(text.replace("04-04", "04-31").parse::<Recording>().is_err());
}
