//! Fields on values that may be missing, and how fields print and explain.

use crate::support::*;

fn window_of(app: &mut Harness, field: FieldView) -> &mut Harness {
    show(
        app,
        Grid::new()
            .labelled("Value", field)
            .labelled("Other", PlainView),
    )
}

#[test]
fn a_blank_field_is_none() {
    let mut app = Harness::new();
    let value = model(&app, Some(5_u8));
    assert_eq!(
        field(window_of(&mut app, FieldView::on_option(value)), "Value"),
        "5"
    );

    fill(&mut app, "Value", "  ");
    assert_eq!(value.get(&app), None);
    assert!(!part(&app, Role::Field, "Value").is_invalid);

    fill(&mut app, "Value", "300");
    assert_eq!(value.get(&app), Some(30));
    assert_eq!(
        part(&app, Role::Field, "Value").help,
        "This number is too large."
    );

    value.set(&app, None);
    assert_eq!(field(app.settle(), "Value"), "");
}

#[test]
fn decimals_round_what_shows_and_not_the_model() {
    let mut app = Harness::new();
    let value = model(&app, 0.0);
    window_of(&mut app, FieldView::on(value).decimals(2));
    for (number, shown) in [(340.0 / 9.0, "37.78"), (212.0, "212"), (-0.001, "0")] {
        value.set(&app, number);
        assert_eq!(field(app.settle(), "Value"), shown);
    }

    assert_eq!(
        field(fill(&mut app, "Value", "1.23456"), "Value"),
        "1.23456"
    );
    assert_eq!(field(app.key(Key::Enter), "Value"), "1.23");
    assert_eq!(value.get(&app), 1.23456);
}

#[test]
fn an_expectation_replaces_the_parsers_words_and_not_the_models() {
    let mut app = Harness::new();
    let value = model(&app, 1_u8);
    let odd = value.adapt(
        |&value| value,
        |value, new| (new % 2 == 1).then(|| *value = new).ok_or("It must be odd"),
    );
    window_of(
        &mut app,
        FieldView::on(odd).expecting("Write a house number"),
    );
    let reason = |app: &Harness| part(app, Role::Field, "Value").help;
    assert_eq!(reason(fill(&mut app, "Value", "x")), "Write a house number");
    assert_eq!(reason(fill(&mut app, "Value", "2")), "It must be odd");
}
