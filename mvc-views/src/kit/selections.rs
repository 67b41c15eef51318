//! How a selected row, selected text and the caret look.

use mvc_core::{Canvas, Color, Font, Rect};

use super::{Ink, Kit};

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
