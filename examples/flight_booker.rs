//! The third task of Eugen Kiss's 7GUIs: controls that enable each other.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
struct Flight {
    returns: bool,
    out: String,
    back: String,
}

impl Flight {
    fn can_be_booked(&self) -> bool {
        parse_date(&self.out)
            .is_ok_and(|out| !self.returns || parse_date(&self.back).is_ok_and(|back| back >= out))
    }

    fn confirmation(&self) -> String {
        match self.returns {
            true => format!(
                "You have booked a flight on {}, returning on {}.",
                self.out, self.back
            ),
            false => format!("You have booked a one-way flight on {}.", self.out),
        }
    }
}

/// The year, the month and the day, which is the order that compares.
fn parse_date(text: &str) -> Result<[u16; 3], &'static str> {
    let numbers: Result<Vec<u16>, _> = text.trim().split('.').map(str::parse).collect();
    let Ok(&[day, month @ 1..=12, year @ 1000..=9999]) = numbers.as_deref() else {
        return Err("Write a date like 27.03.2030");
    };
    let days = match month {
        2 => 28 + u16::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    if (1..=days).contains(&day) {
        Ok([year, month, day])
    } else {
        Err("That month has no such day")
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let flight = ui.model(Flight {
        returns: false,
        out: "27.03.2030".into(),
        back: "27.03.2030".into(),
    });
    let kind = DropDownView::on(
        flight.field(|it| &mut it.returns),
        [("one-way flight", false), ("return flight", true)],
    );
    let out = FieldView::on(flight.field(|it| &mut it.out)).validate(parse_date);
    let back = FieldView::on(flight.field(|it| &mut it.back)).validate(parse_date);
    let book = ButtonView::new("Book", async move |cx| {
        Notice::show(cx, &flight.read(cx, Flight::confirmation)).await
    });
    let form = Grid::new()
        .padding(12)
        .labelled("Kind", kind)
        .labelled("Out", out)
        .labelled("Back", back.enabled_when(flight, |it| it.returns))
        .with(
            book.by_default()
                .enabled_when(flight, Flight::can_be_booked),
        );
    ui.top_view(flight, "Book Flight").content(form).open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
