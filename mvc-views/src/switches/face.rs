//! How buttons and switches look.

use mvc_core::{Alignment, Canvas, Color, Font, Form, Path, Point, Rect, ViewRef};

use crate::Theme;
use crate::theme::is_focused;

const CORNER_RADIUS: f64 = 6.0;

#[derive(Debug)]
pub(super) enum Label {
    Text(String),
    Picture(Form),
}

#[derive(Debug)]
pub(super) struct Face {
    pub label: Label,
    hovered: bool,
    pressed: bool,
}

impl Face {
    pub(super) fn new(label: Label) -> Self {
        Self { label, hovered: false, pressed: false }
    }

    pub(super) fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        if (self.hovered, self.pressed) != (hovered, pressed) {
            (self.hovered, self.pressed) = (hovered, pressed);
            view.invalidate();
        }
    }

    pub(super) fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let font = Theme::of(view).font;
        match &self.label {
            Label::Text(text) => Point::new((font.measure(text, None).x + 32.0).max(72.0), font.line_height() + 14.0),
            Label::Picture(form) => form.bounds().expanded(7).extent(),
        }
    }

    pub(super) fn display(&self, view: ViewRef<'_>, is_on: bool, canvas: &mut Canvas<'_>) {
        let (theme, area, mut canvas) = (Theme::of(view), view.inset_display_box(), canvas.in_display_coordinates());
        let (font, color) = match theme.is_classic() {
            true => self.display_classic_plate(view, &theme, is_on, &mut canvas),
            false => self.display_plate(view, &theme, is_on, &mut canvas),
        };
        match &self.label {
            Label::Text(text) => canvas.text_in(text, area.inset(2), Alignment::Center, font, color),
            Label::Picture(form) => {
                let size = form.bounds().extent();
                canvas.magnified_form(form, Rect::from_extent((area.center() - size * 0.5).rounded(), size));
            }
        }
    }

    /// Answers how the label is to be written on it.
    fn display_plate(&self, view: ViewRef<'_>, theme: &Theme, is_on: bool, canvas: &mut Canvas<'_>) -> (Font, Color) {
        let (area, is_focused) = (view.inset_display_box(), is_focused(view));
        let (edge, width) =
            if is_focused { (theme.accent, 2.0) } else { (if is_on { theme.accent } else { theme.border }, 1.0) };
        let inner = |inset: f64| Path::rounded_rect(area.inset(inset), CORNER_RADIUS - inset);
        canvas.fill_path(&inner(0.0), edge);
        canvas.fill_path(&inner(width), theme.raised);
        if is_on {
            canvas.fill_path(&inner(if is_focused { 3.0 } else { 0.0 }), theme.accent);
        }
        if self.pressed || self.hovered {
            let tint = if is_on { theme.on_accent } else { theme.accent };
            canvas.fill_path(&inner(width), tint.with_alpha(if self.pressed { 70 } else { 22 }));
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
        (font, color)
    }
}
