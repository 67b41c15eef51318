//! Fonts and shaping. The only code that names cosmic-text.

mod caret;
mod font;
mod fonts;
mod glyph;
mod shaped_line;

pub use font::{Font, TextRun};
pub(crate) use fonts::with_fonts;
use glyph::Glyph;
pub use shaped_line::ShapedLine;
pub(crate) use shaped_line::{Row, age_caches};
