//! The third task of Eugen Kiss's 7GUIs: controls that enable each other.

use jiff::civil::{Date, date};
use smalltalk_mvc::prelude::*;

/// The model. It always has two real dates, since a field keeps any other text to itself.
#[derive(Debug)]
struct Flight {
    returns: bool,
    out: Date,
    back: Date,
}

impl Flight {
    fn confirmation(&self) -> String {
        let Self { returns, out, back } = self;
        if *returns {
            format!("You have booked a flight on {out}, returning on {back}.")
        } else {
            format!("You have booked a one-way flight on {out}.")
        }
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let flight = ui.model(Flight {
        returns: false,
        out: date(2030, 3, 27),
        back: date(2030, 3, 27),
    });

    let kinds = [("one-way flight", false), ("return flight", true)];
    let kind = DropDownView::on(flight.field(|flight| &mut flight.returns), kinds);
    let hint = "Write a real date, like 2030-03-27";
    let out = FieldView::on(flight.field(|flight| &mut flight.out)).expecting(hint);
    // While this is disabled, neither its text nor its rule counts.
    let back = FieldView::on(flight.field(|flight| &mut flight.back))
        .expecting(hint)
        .enabled_when(flight, |flight| flight.returns)
        .valid_when(
            flight,
            |flight| flight.back >= flight.out,
            "You cannot return before you leave",
        );
    let book = ButtonView::new("Book", async move |cx| {
        Notice::show(cx, flight.read(cx, Flight::confirmation)).await;
    });

    let form = Grid::new()
        .padding(12)
        .labelled("Kind", kind)
        .labelled("Out", out)
        .labelled("Back", back)
        .with(book.by_default())
        .as_form();
    ui.top_view(flight, "Book Flight").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
