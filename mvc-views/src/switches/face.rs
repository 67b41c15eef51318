//! How buttons and switches look.

use mvc_core::{Alignment, Canvas, Color, Font, Form, Path, Point, Rect, ViewRef};

use crate::Theme;
use crate::drawing::{CORNER_RADIUS, focus_ring, label, label_width, plate, square_at, tick};
use crate::theme::is_focused;

/// The side of a check box, and the width of a radio button.
pub(crate) const MARK: f64 = 16.0;
/// From the left of a check box or a radio button to its label.
pub(crate) const MARK_INDENT: f64 = 28.0;

#[derive(Debug)]
pub(super) enum Label {
    Text(String),
    Picture(Form),
    /// Beside a box.
    Checked(String),
}

#[derive(Debug)]
pub(super) struct Face {
    pub label: Label,
    /// For a default button.
    pub is_prominent: bool,
    hovered: bool,
    pressed: bool,
}

impl Face {
    pub(super) fn new(label: Label) -> Self {
        Self {
            label,
            is_prominent: false,
            hovered: false,
            pressed: false,
        }
    }

    pub(super) fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        if (self.hovered, self.pressed) != (hovered, pressed) {
            (self.hovered, self.pressed) = (hovered, pressed);
            view.invalidate();
        }
    }

    pub(super) fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let (font, height) = (Theme::of(view).font, Theme::of(view).control_height());
        match &self.label {
            Label::Text(text) => Point::new((font.measure(text, None).x + 32.0).max(72.0), height),
            Label::Checked(text) => {
                Point::new(label_width(text, font) + MARK_INDENT + 6.0, height - 4.0)
            }
            Label::Picture(form) => form.bounds().expanded(7).extent(),
        }
    }

    pub(super) fn display(&self, view: ViewRef<'_>, is_on: bool, canvas: &mut Canvas<'_>) {
        let (theme, area, mut canvas) = (
            Theme::of(view),
            view.inset_display_box(),
            canvas.in_display_coordinates(),
        );
        if let Label::Checked(text) = &self.label {
            return self.display_check_box(view, text, is_on, &mut canvas);
        }
        let (font, color) = match theme.is_classic() {
            true => self.display_classic_plate(view, &theme, is_on, &mut canvas),
            false => self.display_plate(view, &theme, is_on || self.is_prominent, &mut canvas),
        };
        match &self.label {
            Label::Text(text) | Label::Checked(text) => {
                canvas.text_in(text, area.inset(2), Alignment::Center, font, color)
            }
            Label::Picture(form) => {
                let size = form.bounds().extent();
                canvas.magnified_form(
                    form,
                    Rect::from_extent((area.center() - size * 0.5).rounded(), size),
                );
            }
        }
    }

    pub(super) fn name(&self) -> &str {
        match &self.label {
            Label::Text(text) | Label::Checked(text) => text,
            Label::Picture(_) => "",
        }
    }

    fn display_check_box(
        &self,
        view: ViewRef<'_>,
        text: &str,
        is_on: bool,
        canvas: &mut Canvas<'_>,
    ) {
        let (theme, area) = (Theme::of(view), view.inset_display_box());
        let mark = square_at(
            Point::new(area.left + 5.0 + MARK / 2.0, area.center().y),
            MARK,
        );
        let edge = if is_on || self.hovered || self.pressed {
            theme.accent
        } else {
            theme.quiet_text
        };
        plate(
            canvas,
            mark,
            theme.radius(4.0),
            (1.0, edge),
            if is_on { theme.accent } else { theme.pane },
        );
        if is_on {
            tick(canvas, mark.center(), theme.on_accent);
        }
        label(
            canvas,
            text,
            area.inset((MARK_INDENT, 0, 0, 0)),
            Alignment::Left,
            theme.font,
            theme.text,
        );
        if is_focused(view) {
            focus_ring(
                canvas,
                &theme,
                Rect {
                    right: area.left + self.preferred_size(view).x,
                    ..area
                }
                .intersection(area),
            );
        }
    }

    /// Answers how the label is to be written on it.
    fn display_plate(
        &self,
        view: ViewRef<'_>,
        theme: &Theme,
        is_on: bool,
        canvas: &mut Canvas<'_>,
    ) -> (Font, Color) {
        let (area, is_focused) = (view.inset_display_box(), is_focused(view));
        let (edge, width) = if is_focused {
            (theme.accent, 2.0)
        } else {
            (if is_on { theme.accent } else { theme.border }, 1.0)
        };
        let inner = |inset: f64| Path::rounded_rect(area.inset(inset), CORNER_RADIUS - inset);
        plate(
            canvas,
            area,
            CORNER_RADIUS,
            (width, edge),
            if is_on && !is_focused {
                theme.accent
            } else {
                theme.raised
            },
        );
        if is_on && is_focused {
            canvas.fill_path(&inner(3.5), theme.accent);
        }
        if self.pressed || self.hovered {
            let tint = if is_on { theme.on_accent } else { theme.accent };
            canvas.fill_path(
                &inner(width),
                tint.with_alpha(if self.pressed { 70 } else { 22 }),
            );
        }
        (theme.font, if is_on { theme.on_accent } else { theme.text })
    }

    fn display_classic_plate(
        &self,
        view: ViewRef<'_>,
        theme: &Theme,
        is_on: bool,
        canvas: &mut Canvas<'_>,
    ) -> (Font, Color) {
        let (inside, font, color) = match (is_on, view.is_emphasized()) {
            (true, true) => (theme.accent, theme.font, theme.on_accent),
            (true, false) => (theme.quiet_selection, theme.font.bold(), theme.text),
            (false, _) => (theme.raised, theme.font, theme.text),
        };
        let area = view.inset_display_box();
        canvas.fill_rect(area, inside);
        if self.pressed {
            canvas.border(area, 4, Color::hex(0x808080));
        }
        canvas.border(area, if is_focused(view) { 2 } else { 1 }, theme.border);
        (if self.is_prominent { font.bold() } else { font }, color)
    }
}
