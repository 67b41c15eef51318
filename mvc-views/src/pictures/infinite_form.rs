//! Forms that repeat for ever.

use mvc_core::{Canvas, Color, Form};

use crate::Kit;

/// A form that repeats for ever: the model of a desktop's background. By default it follows the
/// theme.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InfiniteForm {
    tile: Option<Form>,
}

impl InfiniteForm {
    /// Returns a form that is copies of `tile`.
    pub fn new(tile: Form) -> Self {
        Self { tile: Some(tile) }
    }

    /// Returns a form that is all one colour.
    pub fn colored(color: Color) -> Self {
        Self::new(Form::filled(1, 1, color))
    }

    /// Fills `canvas` with the pattern.
    pub(super) fn display(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(kit.theme().desktop);
        if let Some(tile) = &self.tile {
            canvas.tile(tile);
        } else if let Some(tile) = kit.painter().desktop_tile(&kit.theme()) {
            canvas.tile(&tile);
        }
    }
}
