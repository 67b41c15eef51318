//! Pixels: the [`Form`] that holds them and the [`Canvas`] that draws on it.

mod canvas;
mod canvas_forms;
mod canvas_text;
mod color;
mod damage;
mod form;
mod glyph_painter;
mod path;
mod pixel_rect;
mod raster;
mod repaint;
mod round_corners;

pub use canvas::Canvas;
pub use canvas_text::DrawnText;
pub use color::Color;
pub use damage::Damage;
pub use form::{Form, FormError};
pub(crate) use glyph_painter::{GlyphMask, InkedPixel};
pub use path::Path;
pub use pixel_rect::PixelRect;
pub use repaint::Repaint;
pub use round_corners::RoundBox;
