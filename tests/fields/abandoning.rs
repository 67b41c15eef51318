//! Typing that ends in blank or refused text leaves no value that it only passed through.

use smalltalk_mvc::forms::{ColorPickerView, DateFieldView, SpinFieldView};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{alt_down, field, fill, open};

const SKY: Color = Color::hex(0x2f6fde);

fn rub_out(app: &mut Harness) -> &mut Harness {
    app.key(Key::End);
    while !field(app).value.is_empty() {
        app.key(Key::Backspace);
    }
    app
}

#[test]
fn a_field_that_is_left_blank_gets_back_its_value() {
    let (mut app, color) = open(SKY, ColorPickerView::on);
    assert_eq!(color.get(rub_out(&mut app).key(Key::Tab)), SKY);
    assert_eq!(field(&app).value, "#2f6fde");

    let (mut app, date) = open(String::from("2030-03-25"), DateFieldView::on);
    assert_eq!(date.get(rub_out(&mut app).click("Other")), "2030-03-25");

    let (mut app, count) = open(250, |count| SpinFieldView::on(count, 0..=999));
    assert_eq!(count.get(rub_out(&mut app).key(Key::Tab)), 250);
    assert!(!field(&app).is_invalid);
}

#[test]
fn so_does_one_whose_window_closes() {
    let (mut app, color) = open(SKY, ColorPickerView::on);
    color.keep(&app);
    rub_out(&mut app).close_window();
    assert!(app.window_labels().is_empty());
    assert_eq!(color.get(&app), SKY);
}

#[test]
fn a_step_or_a_panel_starts_from_the_value_before_the_typing() {
    let (mut app, count) = open(250, |count| SpinFieldView::on(count, 0..=999));
    assert_eq!(count.get(rub_out(&mut app).key(Key::Up)), 251);

    let (mut app, color) = open(SKY, ColorPickerView::on);
    fill(&mut app, "#12345");
    assert_eq!(color.get(app.key(alt_down()).key(Key::Escape)), SKY);
}

#[test]
fn an_optional_date_and_a_plain_field_stay_blank() {
    let (mut app, date) = open(Some(String::from("2030-03-25")), DateFieldView::on_option);
    assert_eq!(date.get(rub_out(&mut app).key(Key::Tab)), None);

    let (mut app, count) = open(250, FieldView::on);
    assert_eq!(count.get(rub_out(&mut app).key(Key::Tab)), 2);
    assert_eq!(field(&app).value, "");
}
