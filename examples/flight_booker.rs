//! The third task of Eugen Kiss's 7GUIs: controls that enable each other.

use smalltalk_mvc::prelude::*;

/// The model. The dates are text, since a field can hold something that is no date.
#[derive(Debug)]
struct Flight {
    returns: bool,
    out: String,
    back: String,
}

impl Flight {
    fn can_be_booked(&self) -> bool {
        let Ok(out) = parse_date(&self.out) else {
            return false;
        };
        !self.returns || parse_date(&self.back).is_ok_and(|back| back >= out)
    }

    fn confirmation(&self) -> String {
        let Self { returns, out, back } = self;
        if *returns {
            format!("You have booked a flight on {out}, returning on {back}.")
        } else {
            format!("You have booked a one-way flight on {out}.")
        }
    }
}

/// A day of the calendar. The derived order compares the fields from first to last.
#[derive(PartialEq, PartialOrd)]
struct Date {
    year: u16,
    month: u16,
    day: u16,
}

/// Reads a date such as `27.03.2030`. An error is a message for the user.
fn parse_date(text: &str) -> Result<Date, &'static str> {
    const HINT: &str = "Write a date like 27.03.2030";

    let numbers: Result<Vec<u16>, _> = text.trim().split('.').map(str::parse).collect();
    let Ok(&[day, month, year]) = numbers.as_deref() else {
        return Err(HINT);
    };
    if !(1..=12).contains(&month) || !(1000..=9999).contains(&year) {
        return Err(HINT);
    }
    if !(1..=days_in_month(month, year)).contains(&day) {
        return Err("That month has no such day");
    }
    Ok(Date { year, month, day })
}

fn days_in_month(month: u16, year: u16) -> u16 {
    let is_leap_year =
        year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 if is_leap_year => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let flight = ui.model(Flight {
        returns: false,
        out: "27.03.2030".into(),
        back: "27.03.2030".into(),
    });

    let kinds = [("one-way flight", false), ("return flight", true)];
    let kind = DropDownView::on(flight.field(|flight| &mut flight.returns), kinds);
    let out = FieldView::on(flight.field(|flight| &mut flight.out)).validate(parse_date);
    let back = FieldView::on(flight.field(|flight| &mut flight.back))
        .validate(parse_date)
        .enabled_when(flight, |flight| flight.returns);

    let confirm = async move |cx: Control<'_>| {
        let confirmation = flight.read(cx, Flight::confirmation);
        Notice::show(cx, confirmation).await;
    };
    let book = ButtonView::new("Book", confirm)
        .by_default()
        .enabled_when(flight, Flight::can_be_booked);

    let form = Grid::new()
        .padding(12)
        .labelled("Kind", kind)
        .labelled("Out", out)
        .labelled("Back", back)
        .with(book);
    ui.top_view(flight, "Book Flight").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
