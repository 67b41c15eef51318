//! Fonts and shaping. The only code besides the canvas that names cosmic-text.

mod caret;
mod font;
mod fonts;
mod shaped_line;

pub use font::{Font, TextRun};
pub(crate) use fonts::with_fonts;
pub(crate) use shaped_line::Row;
pub use shaped_line::ShapedLine;
