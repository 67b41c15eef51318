//! Cells that are edited in these fields.

use jiff::civil::{Date, date};
use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::controllers::PasteBuffer;
use smalltalk_mvc::forms::{ColorPickerView, ComboBoxView, DateFieldView, SpinFieldView};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{alt_down, click_part, open, undo};

#[derive(Clone, Debug, PartialEq)]
struct Trip {
    city: String,
    start: Date,
    hours: f64,
    color: Color,
}

fn trip() -> Trip {
    Trip {
        city: "Oslo".into(),
        start: date(2030, 3, 27),
        hours: 2.25,
        color: Color::hex(0xff0000),
    }
}

fn open_trips() -> (Harness, Model<Collection<Trip>>) {
    Harness::open_returning(|ui| {
        let trips = ui.model(Collection::from([trip()]));
        History::of(ui, trips);
        let table = ListingTable::on(Listing::all(ui, trips))
            .column("City", |trip| trip.city.clone())
            .edited_in(
                |city| ComboBoxView::on(city, ["Bern", "Berlin"]),
                |trip, city| trip.city = city,
            )
            .column("Start", |trip| trip.start)
            .edited_in(DateFieldView::on, |trip, start| trip.start = start)
            .column("Hours", |trip| trip.hours)
            .edited_in(
                |hours| SpinFieldView::on(hours, 1.0..=9.0).decimals(1),
                |trip, hours| trip.hours = hours,
            )
            .column("Colour", |trip| trip.color)
            .drawn(|trip, canvas, cell| ColorPickerView::draw_cell(trip.color, canvas, cell))
            .edited_in(ColorPickerView::on, |trip, color| trip.color = color);
        ui.top_view(trips, "Trips")
            .size(600, 420)
            .content(table)
            .open();
        trips
    })
}

fn last(app: &Harness, trips: Model<Collection<Trip>>) -> Trip {
    trips.read(app, |trips| trips.iter().last().unwrap().clone())
}

#[test]
fn each_field_edits_a_cell_as_one_step_and_leaves_nothing_behind() {
    let (mut app, trips) = open_trips();
    app.click("Oslo");
    let census = app.ui().census();
    app.type_text("b").click("Berlin").key(Key::Tab);
    app.key(Key::Function(2))
        .key(alt_down())
        .click("14")
        .key(Key::Tab);
    app.type_text("4").key(Key::Up);
    click_part(&mut app, Role::Button, "Increase");
    assert_eq!(last(&app, trips).hours, 2.25);
    app.key(Key::Tab)
        .key(Key::Enter)
        .key(alt_down())
        .key(Key::Home)
        .key(Key::Enter)
        .key(Key::Enter);

    let expected = Trip {
        city: "Berlin".into(),
        start: date(2030, 3, 14),
        hours: 6.0,
        color: Color::WHITE,
    };
    assert_eq!(last(&app, trips), expected);
    assert_eq!(app.ui().census(), census);
    assert_eq!(app.stale_pixel(), None);
    for _ in 0..4 {
        assert_ne!(last(&app, trips), trip());
        undo(&mut app);
    }
    assert_eq!(last(&app, trips), trip());
}

#[test]
fn a_cell_that_is_only_looked_at_or_is_cancelled_stays_as_it_was() {
    let (mut app, trips) = open_trips();
    app.multi_click(2, "2.25").key(Key::Tab);
    app.key(Key::Enter)
        .key(alt_down())
        .key(Key::Home)
        .key(Key::Escape)
        .key(Key::Enter);
    app.key(Key::Enter)
        .key(alt_down())
        .key(Key::Home)
        .key(Key::Enter)
        .key(Key::Escape);
    assert_eq!(last(&app, trips), trip());
}

#[test]
fn what_the_field_refuses_is_kept_to_be_put_right() {
    let (mut app, trips) = open_trips();
    app.click("2.25").type_text("55").key(Key::Enter);
    assert!(app.shows("This must be from 1 to 9."));
    assert_eq!(last(&app, trips), trip());
    app.key(Key::Enter)
        .key(Key::End)
        .key(Key::Backspace)
        .key(Key::Enter);
    assert_eq!(last(&app, trips).hours, 5.0);
}

#[test]
fn a_pasted_text_is_read_and_checked_by_the_field() {
    let (mut app, trips) = open_trips();
    app.with_control(async |cx| PasteBuffer::set(cx, "4 May 2031"));
    app.click("2030-03-27").key(Keystroke::command('v'));
    assert_eq!(last(&app, trips).start, date(2031, 5, 4));
    app.with_control(async |cx| PasteBuffer::set(cx, "10"));
    app.click("2.25").key(Keystroke::command('v'));
    assert!(app.shows("This must be from 1 to 9."));
}

#[test]
fn a_date_that_is_picked_while_rows_move_goes_to_its_item() {
    let (mut app, trips) = open_trips();
    app.multi_click(2, "2030-03-27").key(alt_down());
    trips.change(&app, |trips| trips.insert(0, trip()));
    app.settle()
        .key(Key::Right)
        .key(Key::Enter)
        .click((300, 400));
    let starts: Vec<_> = trips.read(&app, |trips| trips.iter().map(|trip| trip.start).collect());
    assert_eq!(starts, [date(2030, 3, 27), date(2030, 3, 28)]);
}

#[test]
fn a_plain_table_takes_a_field_too() {
    let (mut app, marks) = open(vec![1_u8, 4], |marks| {
        TableView::on(marks, Vec::len)
            .column("Mark", |marks, row| marks[row])
            .edited_in(
                |mark| SpinFieldView::on(mark, 1..=6),
                |marks, row| marks[row],
                |marks, row, mark| marks[row] = mark,
            )
    });
    app.multi_click(2, "4").key(Key::PageUp).key(Key::Enter);
    assert_eq!(marks.get(&app), [1, 6]);
}
