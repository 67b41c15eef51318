//! Each theme meets WCAG AA. The colours that the kit works out are read from the screen.

use crate::support::*;

const TEXT: f64 = 4.5;
const MARK: f64 = 3.0;

/// Notes each pair that falls short, so that one run shows them all.
#[derive(Default)]
struct Shortfalls(Vec<String>);

impl Shortfalls {
    fn check(&mut self, what: &str, color: Color, surface: Color, least: f64) {
        let contrast = color.contrast_with(surface);
        if contrast < least {
            self.0.push(format!("{what}: {contrast:.2}"));
        }
    }

    /// Checks that something in `picture` stands out from `surface`.
    fn check_picture(&mut self, what: &str, picture: &Form, surface: Color, least: f64) {
        let by_contrast = |a: &Color, b: &Color| {
            a.contrast_with(surface)
                .total_cmp(&b.contrast_with(surface))
        };
        let strongest = colors_in(picture).max_by(by_contrast).unwrap();
        self.check(what, strongest, surface, least);
    }

    fn assert_none(&self) {
        assert!(self.0.is_empty(), "{:#?}", self.0);
    }
}

fn text_colors(theme: &Theme) -> [(&'static str, Color); 10] {
    let syntax = theme.syntax;
    [
        ("text", theme.text),
        ("quiet text", theme.quiet_text),
        ("error", theme.error),
        ("warning", theme.warning),
        ("comment", syntax.comment),
        ("keyword", syntax.keyword),
        ("string", syntax.string),
        ("constant", syntax.constant),
        ("type name", syntax.type_name),
        ("call", syntax.call),
    ]
}

fn surfaces(theme: &Theme) -> [(&'static str, Color); 3] {
    [
        ("background", theme.background),
        ("pane", theme.pane),
        ("raised", theme.raised),
    ]
}

/// Returns the colour just inside the left end of `area`, before any text.
fn face_of(app: &Harness, area: Rect) -> Color {
    color_at(app, Point::new(area.left + 4.0, area.center().y))
}

#[test]
fn all_text_can_be_read_on_every_surface_and_selection() {
    let mut shortfalls = Shortfalls::default();
    for (name, theme) in modern_themes() {
        // High contrast meets AAA.
        let least = if theme.is_high_contrast { 7.0 } else { TEXT };
        let selections = [
            ("selection", theme.selection),
            ("quiet selection", theme.quiet_selection),
        ];
        for (place, surface) in surfaces(&theme).into_iter().chain(selections) {
            for (ink, color) in text_colors(&theme) {
                shortfalls.check(&format!("{name}: {ink} on {place}"), color, surface, least);
            }
        }
        for (place, surface) in surfaces(&theme) {
            shortfalls.check(
                &format!("{name}: a link on {place}"),
                theme.accent_text(),
                surface,
                least,
            );
        }
        shortfalls.check(
            &format!("{name}: on accent"),
            theme.on_accent,
            theme.accent,
            least,
        );
    }
    shortfalls.assert_none();
}

#[test]
fn outlines_and_marks_can_be_seen_on_every_surface() {
    let mut shortfalls = Shortfalls::default();
    for (name, theme) in modern_themes() {
        let marks = [
            ("outline", theme.outline()),
            ("accent", theme.accent),
            ("unsaved", theme.unsaved),
        ];
        for (place, surface) in surfaces(&theme) {
            for (mark, color) in marks {
                shortfalls.check(&format!("{name}: {mark} on {place}"), color, surface, MARK);
            }
        }
    }
    shortfalls.assert_none();
}

#[test]
fn text_can_be_read_on_what_is_hovered_pressed_or_highlighted() {
    let mut shortfalls = Shortfalls::default();
    for (name, theme) in modern_themes() {
        let mut app = controls(theme);
        let controls = [
            ("Plain", theme.text),
            ("Default", theme.on_accent),
            ("Second", theme.text),
            ("Number", theme.quiet_text),
        ];
        for (label, ink) in controls {
            let area = area_of(&app, label);
            app.move_to(area.center());
            shortfalls.check(
                &format!("{name}: {label}, hovered"),
                ink,
                face_of(&app, area),
                TEXT,
            );
            app.press(RED);
            shortfalls.check(
                &format!("{name}: {label}, pressed"),
                ink,
                face_of(&app, area),
                TEXT,
            );
            app.release(RED);
        }

        app.click("Row 1").move_to("Row 2");
        let selected = face_of(&app, area_of(&app, "Row 1"));
        let hovered = face_of(&app, area_of(&app, "Row 2"));
        app.click("File").move_to("Print");
        let highlighted = face_of(&app, area_of(&app, "Print"));

        let mut faces = vec![("a hovered row", hovered)];
        if theme.is_high_contrast {
            assert_eq!([selected, highlighted], [theme.accent; 2]);
        } else {
            faces.extend([("a selected row", selected), ("an item", highlighted)]);
        }
        for (place, face) in faces {
            for (ink, color) in text_colors(&theme) {
                shortfalls.check(&format!("{name}: {ink} on {place}"), color, face, TEXT);
            }
        }
    }
    shortfalls.assert_none();
}

#[test]
fn each_control_has_an_edge_or_a_mark_that_can_be_seen() {
    let mut shortfalls = Shortfalls::default();
    for (name, theme) in modern_themes() {
        let mut app = controls(theme);
        app.click("Row 1").leave();
        let left_end = |label, width: f64| {
            let area = area_of(&app, label);
            Rect {
                right: area.left + width,
                ..area
            }
        };
        let foot = |label| {
            let area = area_of(&app, label);
            Rect {
                top: area.bottom - 1.0,
                ..area
            }
        };
        let parts = [
            ("a check box", left_end("Off", 24.0)),
            ("a radio button", left_end("Large", 24.0)),
            ("a selected row", left_end("Row 1", 3.0)),
            ("a field", foot("Field")),
            ("a drop-down", foot("Unit")),
            ("the chosen tab", foot("First")),
            ("a slider", area_of(&app, "Slider")),
            ("a divider", area_of(&app, "Divider")),
            ("a scroll bar", scroll_bar_of(&app, "Notes")),
        ];
        for (part, area) in parts {
            let picture = picture_of(&app, area);
            for (place, surface) in surfaces(&theme) {
                shortfalls.check_picture(
                    &format!("{name}: {part} on {place}"),
                    &picture,
                    surface,
                    MARK,
                );
            }
        }
    }
    shortfalls.assert_none();
}

#[test]
fn a_placeholder_can_be_read() {
    let mut shortfalls = Shortfalls::default();
    for (name, theme) in modern_themes() {
        let mut app = controls(theme);
        // At this scale some pixels of a letter are wholly inked.
        app.set_scale_factor(2.0);
        let hint = app.find("Hint").unwrap();
        let picture = picture_of(
            &app,
            Rect::from_corners(hint.origin() * 2.0, hint.corner() * 2.0),
        );
        shortfalls.check_picture(name, &picture, theme.pane, TEXT);
    }
    shortfalls.assert_none();
}
