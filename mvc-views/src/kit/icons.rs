//! Icons, by themselves and before a label, and the flat buttons that they often lie on.

use mvc_core::{Canvas, Color, Icon, Keystroke, Point, Rect, tr_with};

use super::{ButtonState, Ink, Kit, LabelStyle, Spacing, square_at};

/// Between an icon and its label.
const ICON_GAP: f64 = Spacing::SMALL;
/// The side of an icon beside text of the usual size, or smaller.
const USUAL_ICON_SIZE: f64 = 16.0;
/// The side of an icon, for each pixel of a larger font's size.
const ICON_TO_FONT: f64 = USUAL_ICON_SIZE / 14.0;
/// An icon's side is a multiple of this, and so is whole at the usual scales.
const ICON_STEP: f64 = 4.0;

/// Icons.
impl Kit<'_> {
    /// Returns the width and the height of an icon that goes with the theme's font: usually 16.
    pub fn icon_size(&self) -> f64 {
        let font = self.theme.font;
        let wanted = USUAL_ICON_SIZE.max(font.size() * ICON_TO_FONT);
        let steps = wanted.min(font.line_height()) / ICON_STEP;
        steps.round().max(1.0) * ICON_STEP
    }

    /// Returns the width that an icon takes before a label, with the gap between them.
    pub fn icon_room(&self) -> f64 {
        self.icon_size() + ICON_GAP
    }

    /// Draws `icon` around `middle`.
    pub fn icon(&self, canvas: &mut Canvas<'_>, icon: Icon, middle: impl Into<Point>, ink: Color) {
        let area = square_at(middle.into(), self.icon_size());
        canvas.in_display_coordinates().icon(icon, area, ink);
    }

    /// Draws `icon` at the left of `area`, and returns the rest of that, for a label. With no icon
    /// it returns all of it.
    pub fn leading_icon(
        &self,
        canvas: &mut Canvas<'_>,
        icon: Option<Icon>,
        area: Rect,
        ink: Color,
    ) -> Rect {
        let Some(icon) = icon else {
            return area;
        };
        let middle = Point::new(area.left + self.icon_size() / 2.0, area.center().y);
        self.icon(canvas, icon, middle, ink);
        Rect {
            left: area.right.min(area.left + self.icon_room()),
            ..area
        }
    }

    /// Returns the colour for the icon of a row whose text has `ink`. It is quieter than plain
    /// text.
    pub(crate) fn row_icon_color(&self, ink: Ink) -> Color {
        match ink {
            Ink::Only(color) => color,
            Ink::Plain(_) => self.theme.quiet_text,
        }
    }

    /// Returns the tooltip for a button that shows only an icon: its label, and any shortcut.
    pub fn tooltip_for(label: &str, shortcut: Option<&Keystroke>) -> String {
        match shortcut {
            Some(key) => tr_with("{label} ({key})", &[("label", &label), ("key", key)]),
            None => label.to_owned(),
        }
    }

    /// Draws the body of a button that has none until it is on or under the pointer, as in a tool
    /// bar. Returns how to draw its icon and its label on that.
    pub fn flat_button(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle {
        let mut canvas = canvas.in_display_coordinates();
        let style = self
            .painter()
            .flat_button(&self.theme, &mut canvas, area, state);
        self.focus_ring(&mut canvas, area);
        style
    }
}
