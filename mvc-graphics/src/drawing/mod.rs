//! Pixels: the [`Form`] that holds them and the [`Canvas`] that draws on it.

mod brush;
mod canvas;
mod canvas_brushes;
mod canvas_forms;
mod canvas_paths;
mod canvas_pictures;
mod canvas_rects;
mod canvas_text;
mod clip_mask;
mod color;
mod damage;
mod form;
mod glyph_painter;
mod icon;
mod outline;
mod path;
mod pixel_rect;
mod raster;
mod repaint;
mod round_corners;
mod stroke;
mod transformed;

pub use brush::{Brush, Gradient};
pub use canvas::Canvas;
pub use canvas_text::DrawnText;
pub use color::Color;
pub use damage::Damage;
pub(crate) use form::size_in_png_header;
pub use form::{Form, FormError};
pub(crate) use glyph_painter::{GlyphMask, InkedPixel};
pub use icon::{Icon, IconError};
pub use path::{Path, PathError};
pub use pixel_rect::PixelRect;
pub use repaint::Repaint;
pub use round_corners::RoundBox;
pub use stroke::{LineCap, LineJoin, Stroke};
