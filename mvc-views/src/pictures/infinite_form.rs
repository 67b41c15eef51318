use mvc_core::{Canvas, Color, Form};

use crate::Theme;

const DOT_SPACING: u32 = 24;

/// A form that repeats for ever: the model of a desktop's background. By default it follows the
/// theme.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InfiniteForm {
    tile: Option<Form>,
}

impl InfiniteForm {
    /// Copies of `tile`.
    pub fn new(tile: Form) -> Self {
        Self { tile: Some(tile) }
    }

    /// All one colour.
    pub fn colored(color: Color) -> Self {
        Self::new(Form::filled(1, 1, color))
    }

    pub(super) fn display(&self, theme: &Theme, canvas: &mut Canvas<'_>) {
        canvas.fill(theme.desktop);
        match &self.tile {
            Some(tile) => canvas.tile(tile),
            None if theme.is_classic() => {}
            None => canvas.tile(&dotted(theme.desktop)),
        }
    }
}

fn dotted(ground: Color) -> Form {
    let mut tile = Form::filled(DOT_SPACING, DOT_SPACING, ground);
    let dot = tile.bounds().inset(f64::from(DOT_SPACING / 2 - 1));
    tile.canvas(1.0).fill_rect(dot, Color::WHITE.with_alpha(22));
    tile
}
