//! How a selected row, selected text and the caret look.

use mvc_core::{Canvas, Color, Font, Rect};

use super::{Ink, Kit, Spacing};

/// How to draw the selected row of a list.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RowStyle {
    /// What fills the row.
    pub background: Color,
    /// The colour of its text.
    pub ink: Ink,
    /// The font of its text.
    pub font: Font,
    /// The colour of a bar at its left end, if it needs one to stand out.
    pub marker: Option<Color>,
}

/// How to write on an [item](Kit::item) of a menu.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ItemColors {
    /// The colour of its label.
    pub text: Color,
    /// The colour of what matters less, such as its shortcut.
    pub quiet_text: Color,
}

/// How to draw selected text.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TextSelectionStyle {
    /// What fills the selected area.
    pub background: Color,
    /// With `None`, the background goes behind the text, which keeps its own colours. With a
    /// colour, the background goes over the text, which is then drawn again in that colour alone.
    pub text: Option<Color>,
}

/// Selections. Each is quieter while the user is working elsewhere.
impl Kit<'_> {
    /// The furthest that a [caret](Self::caret) reaches to either side of its place.
    pub const CARET_REACH: f64 = 3.0;

    /// Returns how to draw the selected row of the view.
    pub fn selected_row(&self) -> RowStyle {
        self.painter().selected_row(self)
    }

    /// Draws what lies behind the text of a row, and returns how to write on that. A row that is
    /// not selected is shaded while it is [hovered](Self::state_of).
    pub fn row(&self, canvas: &mut Canvas<'_>, area: Rect, is_selected: bool) -> RowStyle {
        let style = if is_selected {
            self.selected_row()
        } else {
            self.plain_row(area)
        };
        let mut canvas = canvas.in_display_coordinates();
        if style.background.alpha > 0 {
            canvas.fill_rect(area, style.background);
        }
        if let Some(color) = style.marker {
            canvas.border(area, (Spacing::HAIR, 0, 0, 0), color);
        }
        style
    }

    /// A press moves the selection, and a drag takes that away. So a pressed row is not shaded.
    fn plain_row(&self, area: Rect) -> RowStyle {
        let state = self.state_of(area);
        let background = if state.is_hovered && !state.is_pressed {
            self.painter().wash(&self.theme, state)
        } else {
            Color::TRANSPARENT
        };
        RowStyle {
            background,
            ink: Ink::Plain(self.theme.text),
            font: self.theme.font,
            marker: None,
        }
    }

    /// Draws what lies behind an item of a menu, and returns how to write on that.
    pub fn item(&self, canvas: &mut Canvas<'_>, area: Rect, is_highlighted: bool) -> ItemColors {
        if is_highlighted {
            let mut canvas = canvas.in_display_coordinates();
            self.painter().highlight(self, &mut canvas, area)
        } else {
            ItemColors {
                text: self.theme.text,
                quiet_text: self.theme.quiet_text,
            }
        }
    }

    /// Returns how to draw the view's selected text, or `None` if it is not to be shown at present.
    pub fn text_selection(&self) -> Option<TextSelectionStyle> {
        self.painter().text_selection(self)
    }

    /// Draws the text caret at `x`, in a row of text that has the top and the bottom of `row`.
    pub fn caret(&self, canvas: &mut Canvas<'_>, x: impl Into<f64>, row: Rect) {
        let mut canvas = canvas.in_display_coordinates();
        self.painter()
            .caret(&self.theme, &mut canvas, x.into(), row);
    }
}
