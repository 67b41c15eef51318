//! Fonts and shaping. The only code that names cosmic-text.
//!
//! A [`ShapedLine`] comes from `line_cache`. A line that is not there is shaped by the quick path
//! in `ascii`, or else by the library through `fonts`. To be drawn, each of its glyphs gets an
//! image from `sprites`, or from `bitmap` on a one-bit screen. One that is large or turned is
//! drawn from its outline, in `shapes`.

mod ascii;
mod bitmap;
mod caret;
#[cfg(feature = "svg")]
mod embedded_face;
mod faces;
mod fallback;
mod font;
mod font_search;
mod fonts;
mod glyph;
mod han;
mod line_cache;
mod parts;
mod rasteriser;
mod shaped_line;
mod shapes;
mod source;
mod sprites;
mod style;
#[cfg(test)]
mod test_fonts;

#[cfg(feature = "svg")]
pub(crate) use embedded_face::EmbeddedFace;
pub use faces::SansFamily;
pub use font::{Font, Typeface};
pub use font_search::{FontSearch, FoundFonts};
pub(crate) use fonts::{Fonts, with_fonts};
use glyph::GlyphImage;
pub(crate) use glyph::{Glyph, GlyphPixels};
pub use line_cache::age_caches;
pub use shaped_line::ShapedLine;
pub(crate) use shaped_line::ShapedRow;
pub(crate) use shapes::{GlyphShape, with_glyph_shape};
pub use style::{Alignment, TextRun, TextStyle};
