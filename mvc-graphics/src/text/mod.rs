//! Fonts and shaping. The only code that names cosmic-text.

mod ascii;
mod bitmap;
mod caret;
mod fallback;
mod font;
mod fonts;
mod glyph;
mod han;
mod shaped_line;
mod source;
mod sprites;
mod style;
#[cfg(test)]
mod test_fonts;

pub use fallback::{FontSearch, FoundFonts};
pub use font::{Font, Typeface};
pub(crate) use fonts::with_fonts;
use glyph::GlyphImage;
pub(crate) use glyph::{Glyph, GlyphPixels};
pub(crate) use shaped_line::Row;
pub use shaped_line::{ShapedLine, age_caches};
pub use style::{Alignment, TextRun, TextStyle};
