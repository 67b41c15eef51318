//! A focus ring shows only to someone who is using the keyboard.

use crate::support::*;

/// A key that no control has a use for.
const IDLE_KEY: Key = Key::Function(7);

/// What to click, and the name of the part around which the ring then shows.
const RINGED: [(&str, &str); 10] = [
    ("Plain", "Plain"),
    ("Default", "Default"),
    ("Off", "Off"),
    ("Large", "Large"),
    ("Unit", "Unit"),
    ("Slider", "Slider"),
    ("Second", "Second"),
    ("Divider", "Divider"),
    ("Row 1", "List"),
    ("Cell 1", "Table"),
];

fn click(app: &mut Harness, name: &str) {
    app.click(area_of(app, name).center());
    if name == "Unit" {
        app.click("Feet");
    }
    app.leave();
}

#[test]
fn a_click_shows_no_ring_and_a_key_brings_it() {
    let mut app = controls(Theme::light());
    for (target, name) in RINGED {
        click(&mut app, target);
        let area = area_of(&app, name);
        let clicked = picture_of(&app, area);

        app.key(IDLE_KEY);
        assert!(
            picture_of(&app, area) != clicked,
            "{name} has no ring after a key"
        );

        // A click on a label leaves the keyboard where it is.
        app.click(area_of(&app, "File").center() + Point::new(300.0, 0.0))
            .leave();
        assert!(
            picture_of(&app, area) == clicked,
            "{name} keeps its ring after a click"
        );
    }
}

#[test]
fn a_clicked_tab_looks_as_it_does_without_the_keyboard() {
    let mut app = controls(Theme::light());
    let tab = area_of(&app, "Second");
    let clicked = picture_of(app.click("Second").leave(), tab);
    assert!(picture_of(app.click("Plain"), tab) == clicked);
}

#[test]
fn a_window_opens_with_no_ring() {
    let mut app = controls(Theme::light());
    let first = area_of(&app, "Plain");
    let opened = picture_of(&app, first);
    assert!(picture_of(app.key(IDLE_KEY), first) != opened);
    assert!(picture_of(app.key(Key::Tab), first) == opened);
}

#[test]
fn what_is_typed_into_shows_the_keyboard_even_after_a_click() {
    let mut app = controls(Theme::light());
    for name in ["Field", "Notes"] {
        let area = area_of(&app, name);
        let top_edge = Point::new(area.center().x, area.top);
        assert_ne!(color_at(&app, top_edge), Theme::light().accent);
        app.click(area.center());
        assert_eq!(color_at(&app, top_edge), Theme::light().accent, "{name}");
    }
}

#[test]
fn the_first_key_after_a_click_repaints_little_of_a_text() {
    let mut app = controls(Theme::light());
    let notes = area_of(&app, "Notes");
    app.click(notes.center()).take_repainted_pixels();
    let repainted = app.key(Key::Left).take_repainted_pixels();
    assert!((repainted as f64) < notes.width() * notes.height() / 2.0);
}

#[test]
fn the_classic_look_shows_the_keyboard_after_a_click_too() {
    let mut app = controls(Theme::classic());
    let button = area_of(&app, "Default");
    let before = picture_of(&app, button);
    let clicked = picture_of(app.click("Default"), button);
    assert!(clicked != before);
    assert!(picture_of(app.key(IDLE_KEY), button) == clicked);
}
