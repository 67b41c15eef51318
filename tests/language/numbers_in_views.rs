//! Numbers in fields, labels and tables, where a locale is applied.

use std::fmt::{self, Debug, Display};
use std::str::FromStr;

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::models::Refusal;

use crate::support::*;

/// Opens a German window on `value`, with the view that `content` makes.
fn in_germany<T: Debug + 'static, V: IntoView>(
    value: T,
    content: impl FnOnce(Model<T>) -> V,
) -> (Harness, Model<T>) {
    Harness::open_returning(|ui| {
        locale("de").apply(ui);
        let model = ui.model(value);
        let column = Column::new().with(content(model));
        ui.top_view(model, "Numbers")
            .size(600, 400)
            .content(column)
            .open();
        model
    })
}

fn retype(app: &mut Harness, text: &str) {
    app.key(Keystroke::command('a')).type_text(text);
}

fn problem(app: &Harness) -> Option<String> {
    let window = app.description();
    let field = window.with_all_parts().find(|part| part.is_invalid)?;
    Some(field.help.clone())
}

#[test]
fn a_field_shows_and_reads_a_float_in_the_locale() {
    let (mut app, price) = in_germany(1234.5, FieldView::on);
    app.click("1.234,5");
    for (text, number) in [("1,234", 1.234), ("1.234", 1234.0), ("12345,60", 12345.6)] {
        retype(&mut app, text);
        assert_eq!(price.get(&app), number);
        assert!(app.shows(text));
    }

    price.set(&app, -9876.25);
    assert!(app.settle().shows("-9.876,25"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_decimal_point_in_german_is_refused_in_german() {
    let (mut app, price) = in_germany(7.5, FieldView::on);
    Language::from_po(GERMAN).unwrap().apply(&app);
    app.click("7,5");
    retype(&mut app, "2.5");
    let reason = "Ein Trennzeichen steht falsch. Schreiben Sie Zahlen wie 12.345,67.";
    assert_eq!(problem(&app).unwrap(), reason);
    assert_eq!(price.get(&app), 2.0);
    app.with_control(async move |cx| price.change_request(cx).await);
    app.click("Verwerfen");
    assert_eq!(price.get(&app), 7.5);
}

#[test]
fn an_integer_is_grouped_only_on_request() {
    let (mut app, year) = in_germany(2026, |year| {
        let quantity = year.adapt(|year| Grouped(*year), |year, Grouped(new)| *year = new);
        Column::new()
            .with(FieldView::on(year))
            .with(FieldView::on(quantity))
            .with(DisplayTextView::showing(year, |year| {
                f64::from(*year) / 2.0
            }))
    });
    assert_eq!(app.texts(), ["2026", "2.026", "1.013"]);
    app.click("2.026");
    retype(&mut app, "30.001");
    assert_eq!(year.get(&app), 30_001);
    assert_eq!(app.texts(), ["30001", "30.001", "15.000,5"]);
    assert_eq!(format!("{:.1}", Grouped(1234.56)), "1.234,6");
}

/// An amount that follows the locale by itself.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Cents(i64);

impl Display for Cents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Locale::current().format_fixed(self.0, 2))
    }
}

impl FromStr for Cents {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Locale::current().parse_fixed(text, 2).map(Self)
    }
}

#[test]
fn an_amount_with_too_many_decimals_is_not_taken_for_thousands() {
    let (mut app, amount) = in_germany(Cents(123_450), FieldView::on);
    app.click("1.234,50");
    retype(&mut app, "1,234");
    assert_eq!(amount.get(&app), Cents(123));
    assert_eq!(
        problem(&app).unwrap(),
        "This can have at most 2 decimal places."
    );
}

/// A number that knows only Rust's notation.
#[derive(Debug, PartialEq)]
struct Metres(f64);

impl FromStr for Metres {
    type Err = std::num::ParseFloatError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

#[test]
fn a_type_that_knows_no_locale_reads_its_own_text_and_is_offered_the_users() {
    assert_eq!(locale("de").parse("1.234"), Ok(Metres(1.234)));
    assert_eq!(locale("de").parse("1,234"), Ok(Metres(1.234)));
    assert_eq!(locale("de").parse("1.234,5"), Ok(Metres(1234.5)));
}

#[test]
fn a_cell_is_read_in_the_locale_whoever_parses_it() {
    for parses_itself in [false, true] {
        let (mut app, prices) = in_germany(vec![1234.5_f64], |prices| {
            let table = TableView::on(prices, Vec::len).column("Price", |prices, row| prices[row]);
            if parses_itself {
                table.editable(|prices, row, text| text.parse().map(|price| prices[row] = price))
            } else {
                table.parsing(|prices, row, price| prices[row] = price)
            }
        });
        app.click("1.234,5");
        for (text, price) in [("1.234\n", 1234.0), ("1,234\n", 1.234), ("2.5\n", 1.234)] {
            app.key(Key::Function(2));
            retype(&mut app, text);
            assert_eq!(prices.get(&app), [price], "{text}");
        }
        assert!(
            app.texts()
                .concat()
                .contains("A separator is out of place.")
        );
    }
}

#[test]
fn a_cell_that_applies_the_locale_a_second_time_never_gets_thousands_for_a_fraction() {
    let (mut app, prices) = in_germany(vec![7.5_f64], |prices| {
        TableView::on(prices, Vec::len)
            .column("Price", |prices, row| prices[row])
            .editable(|prices, row, text| {
                Locale::current()
                    .parse(text)
                    .map(|price| prices[row] = price)
            })
    });
    app.click("7,5").key(Key::Function(2));
    retype(&mut app, "1,234\n");
    assert_eq!(prices.get(&app), [7.5]);
}

#[test]
fn a_listing_sorts_and_edits_by_value() {
    let mut app = Harness::open(|ui| {
        locale("de").apply(ui);
        let towns = ui.model(Collection::from_iter([12_000, 900, 3_000]));
        let rows = Listing::of(ui, towns, |_: &i32, _| true);
        let table = ListingTable::on(rows)
            .column("People", |&people| Grouped(people))
            .sorted()
            .editable(|people, Grouped(new)| *people = new);
        ui.top_view(towns, "Towns")
            .size(400, 300)
            .content(table)
            .open();
    });
    app.click("900").type_text("100.000\n");
    assert!(
        app.texts().join(" ").contains("3.000 12.000 100.000"),
        "{:?}",
        app.texts()
    );
}
