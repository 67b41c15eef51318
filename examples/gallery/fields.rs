//! The page of fields that help with what is typed, in a form and in the cells of a table.

use smalltalk_mvc::collections::{BindListing, Collection, Listing, ListingTable};
use smalltalk_mvc::forms::{
    CalendarDate, ColorPickerView, ComboBoxView, DateFieldView, SpinFieldView,
};
use smalltalk_mvc::prelude::*;

const CITIES: [&str; 12] = [
    "Amsterdam",
    "Berlin",
    "Bern",
    "Canberra",
    "Kyoto",
    "Lisbon",
    "Montréal",
    "Nairobi",
    "Oslo",
    "Palo Alto",
    "São Paulo",
    "Zürich",
];

#[derive(Clone, Debug)]
struct Trip {
    city: String,
    start: CalendarDate,
    nights: u8,
    budget: f64,
    color: Color,
}

fn trips(today: CalendarDate) -> Collection<Trip> {
    let trip = |city: &str, days_ahead, nights, color| Trip {
        city: city.into(),
        start: today.plus_days(days_ahead).unwrap_or(today),
        nights,
        budget: f64::from(nights) * 112.5,
        color: Color::hex(color),
    };
    Collection::from([
        trip("Lisbon", 9, 4, 0x3b80f0),
        trip("Kyoto", 40, 12, 0xe8539c),
        trip("Oslo", 75, 3, 0x1bb3a6),
        trip("Nairobi", 130, 9, 0xf7852b),
    ])
}

/// Returns a form for the selected trip.
fn form(rows: Model<Listing<Trip>>, today: CalendarDate) -> impl IntoView {
    let city = ComboBoxView::on(rows.selected_field(|trip| &mut trip.city), CITIES);
    let start = DateFieldView::on(rows.selected_field(|trip| &mut trip.start));
    let nights = SpinFieldView::on(rows.selected_field(|trip| &mut trip.nights), 1..=30);
    let budget = SpinFieldView::on(rows.selected_field(|trip| &mut trip.budget), 0.0..=9000.0);
    let color = ColorPickerView::on(rows.selected_field(|trip| &mut trip.color));
    Grid::new()
        .labelled("Going to", city)
        .labelled("Leaving", start.earliest(today))
        .labelled("Staying", nights.unit("nights"))
        .labelled("Budget", budget.step(12.5).unit("€"))
        .labelled("Marker", color.with_opacity())
}

/// Returns a table of the trips, whose cells are edited in the same kinds of field.
fn table(rows: Model<Listing<Trip>>) -> impl IntoView {
    ListingTable::on(rows)
        .column("City", |trip| trip.city.clone())
        .width(110)
        .edited_in(
            |city| ComboBoxView::on(city, CITIES),
            |trip, city| trip.city = city,
        )
        .column("Start", |trip| trip.start)
        .width(126)
        .edited_in(DateFieldView::on, |trip, start| trip.start = start)
        .column("Nights", |trip| trip.nights)
        .width(70)
        .edited_in(
            |nights| SpinFieldView::on(nights, 1..=30),
            |trip, nights| trip.nights = nights,
        )
        .column("Colour", |trip| trip.color)
        .drawn(|trip, canvas, cell| ColorPickerView::draw_cell(trip.color, canvas, cell))
        .edited_in(
            |color| ColorPickerView::on(color).with_opacity(),
            |trip, color| trip.color = color,
        )
        .with_accessible_name("Trips")
}

/// Returns the page.
pub fn page(ui: &Ui) -> impl IntoView {
    let today = CalendarDate::today(ui);
    let rows = Listing::all(ui, ui.model(trips(today)));
    rows.change(ui, |rows| {
        let _ = rows.select_where(|trip| trip.city == "Lisbon");
    });
    Splitter::columns(Scroller::around(form(rows, today)), table(rows)).first_size(260)
}
