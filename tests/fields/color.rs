//! The colour picker.

use smalltalk_mvc::accessibility::{AccessAction, Role};
use smalltalk_mvc::forms::ColorPickerView;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Shelf, alt_down, area_of, click_part, field, fill, open, reason_for, undo};

const RED: Color = Color::hex(0xff0000);
const BLUE: Color = Color::hex(0x0000ff);

fn is_open(app: &Harness) -> bool {
    app.described(Role::Dialog, "Colour").is_some()
}

fn level(app: &Harness, name: &str) -> f64 {
    app.described(Role::Slider, name)
        .unwrap()
        .level
        .unwrap()
        .value
}

#[test]
fn a_colour_is_read_as_people_type_it() {
    let (mut app, color) = open(RED, |color| ColorPickerView::on(color).with_opacity());
    let sky = Color::hex(0x2f6fde);
    for (text, expected) in [
        ("#2F6FDE", sky),
        ("#f008", RED.with_alpha(0x88)),
        ("0af", Color::hex(0x00aaff)),
        (" 0x2f6fde ", sky),
        ("2f6fde80", sky.with_alpha(128)),
        ("rgb(47, 111, 222);", sky),
        ("RGBA(0,0,255,.5)", BLUE.with_alpha(128)),
        ("rgb(100% 0% 0% / 20%)", RED.with_alpha(51)),
        ("47 111 222", sky),
        ("Blue", BLUE),
        ("transparent", Color::TRANSPARENT),
    ] {
        fill(&mut app, text);
        assert_eq!(color.get(&app), expected, "{text}");
    }
    for text in [
        "#12345",
        "+12",
        "ééé",
        "rgb(256, 0, 0)",
        "rgb(1, 2)",
        "1 2 nan",
    ] {
        assert!(reason_for(&mut app, text).starts_with("Write a colour"));
    }
    fill(&mut app, "teal");
    assert_eq!(field(app.key(Key::Tab)).value, "#008080");
}

#[test]
fn without_opacity_only_an_opaque_colour_is_entered() {
    let faint = RED.with_alpha(9);
    let (mut app, color) = open(faint, ColorPickerView::on);
    app.key(alt_down()).key(Key::Home);
    assert!(app.described(Role::Slider, "Opacity").is_none());
    assert_eq!(color.get(&app), Color::WHITE);
    assert_eq!(color.get(app.key(Key::Escape)), faint);
    assert!(!field(&app).is_invalid);
    assert_eq!(
        reason_for(&mut app, "#ff000080"),
        "This colour must be opaque."
    );
}

#[test]
fn the_panel_shows_at_once_and_is_one_step_that_escape_takes_back() {
    for has_history in [false, true] {
        let (mut app, color) = open(RED, ColorPickerView::on);
        if has_history {
            History::of(&app, color);
        }
        for ending in [Key::Escape, Key::Enter] {
            assert_eq!(color.get(&app), RED);
            click_part(&mut app, Role::Button, "Choose a colour");
            let square = area_of(&app, Role::Group, "Shade");
            app.drag(square.center(), square.origin() - Point::new(9.0, 9.0));
            assert_eq!(color.get(&app), Color::WHITE);
            click_part(&mut app, Role::RadioButton, "#3b80f0");
            assert_eq!(field(&app).value, "#3b80f0");
            assert!(!is_open(app.key(ending)));
        }
        assert_eq!(color.get(&app), Color::hex(0x3b80f0));
        assert_eq!(color.get(undo(&mut app)), RED);
    }
}

#[test]
fn escape_gives_each_of_several_figures_its_own_colour_back() {
    let (mut app, colors) = open([RED, BLUE], |colors| {
        ColorPickerView::on(colors.adapt(|colors| colors[0], |colors, color| colors.fill(color)))
    });
    History::of(&app, colors);
    assert_eq!(
        colors.get(app.key(alt_down()).key(Key::Home)),
        [Color::WHITE; 2]
    );
    assert_eq!(colors.get(app.key(Key::Escape)), [RED, BLUE]);
}

#[test]
fn the_hue_outlasts_grey_and_black() {
    let (mut app, color) = open(BLUE, ColorPickerView::on);
    app.key(alt_down());
    app.request(Role::Slider, "Brightness", AccessAction::SetNumber(0.0));
    assert_eq!(color.get(&app), Color::BLACK);
    app.key(Key::Enter).key(alt_down());
    assert_eq!(
        [level(&app, "Hue"), level(&app, "Saturation")],
        [240.0, 100.0]
    );
    click_part(&mut app, Role::RadioButton, "#ffffff");
    app.request(Role::Slider, "Saturation", AccessAction::SetNumber(100.0));
    assert_eq!(color.get(&app), BLUE);
}

#[test]
fn every_part_works_by_keyboard() {
    let (mut app, color) = open(RED, |color| {
        ColorPickerView::on(color)
            .with_opacity()
            .palette([Color::BLACK, BLUE])
    });
    assert_eq!(
        color.get(app.key(alt_down()).key(Key::PageDown)),
        Color::hex(0xe60000)
    );
    app.key(Key::PageUp).key(Key::Tab);
    for _ in 0..12 {
        app.key(Keystroke::new(Key::Right, Modifiers::SHIFT));
    }
    assert_eq!(color.get(&app), Color::hex(0x00ff00));
    assert_eq!(color.get(app.key(Key::Tab).key(Key::Home)).alpha, 0);
    assert_eq!(
        color.get(app.key(Key::Tab).key(Key::Right).key(Key::Right)),
        BLUE
    );
    assert!(field(app.key(Key::Enter)).has_focus);
}

#[test]
fn each_swatch_gives_exactly_its_colour() {
    let (mut app, color) = open(RED, ColorPickerView::on);
    let palette = app.key(alt_down()).described(Role::RadioGroup, "Palette");
    for swatch in palette.unwrap().parts {
        app.request(Role::RadioButton, &swatch.name, AccessAction::Press);
        assert_eq!(color.get(&app).to_string(), swatch.name);
    }
}

#[test]
fn a_change_from_elsewhere_shows_in_the_panel_and_outlasts_escape() {
    let (mut app, color) = open(RED, ColorPickerView::on);
    app.key(alt_down()).key(Key::Home);
    color.set(&app, BLUE);
    assert_eq!(level(app.settle(), "Hue"), 240.0);
    assert_eq!(color.get(app.key(Key::Left).key(Key::Escape)), BLUE);
}

#[test]
fn the_panel_closes_when_the_subject_changes_in_a_drag() {
    let (mut app, shelf) = open(Shelf::of([RED, BLUE]), |shelf| {
        ColorPickerView::on(Shelf::selected(shelf))
    });
    let square = area_of(app.key(alt_down()), Role::Group, "Shade");
    app.move_to(square.center()).press(MouseButton::Red);
    let mixed = Shelf::values(&app, shelf)[0];
    Shelf::choose(&mut app, shelf, Some(1));
    app.move_to(square.origin()).release(MouseButton::Red);
    assert!(!is_open(&app));
    assert_eq!(Shelf::values(&app, shelf), [mixed, BLUE]);
}

#[test]
fn a_click_outside_keeps_the_colour_and_the_swatch_does_not_reopen_it() {
    let (mut app, color) = open(RED, ColorPickerView::on);
    app.key(alt_down()).key(Key::Home);
    click_part(&mut app, Role::Button, "Choose a colour");
    assert!(!is_open(&app));
    assert_eq!(color.get(&app), Color::WHITE);

    app.key(alt_down()).click("Other");
    assert!(!is_open(&app));
    assert!(app.described(Role::Field, "Other").unwrap().has_focus);
}

#[test]
fn escape_in_a_drag_takes_back_only_that_drag() {
    let (mut app, color) = open(RED, ColorPickerView::on);
    History::of(&app, color);
    let square = area_of(app.key(alt_down()).key(Key::Home), Role::Group, "Shade");
    app.move_to(square.center())
        .press(MouseButton::Red)
        .move_to(square.corner());
    assert_eq!(color.get(&app), Color::BLACK);
    assert!(is_open(app.key(Key::Escape).release(MouseButton::Red)));
    assert_eq!(color.get(&app), Color::WHITE);
    assert_eq!(color.get(app.key(Key::Escape)), RED);
}
