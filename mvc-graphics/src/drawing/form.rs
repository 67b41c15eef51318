//! Pictures in memory, and their PNG files.

use std::fmt;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use tiny_skia::{IntSize, Pixmap};

use super::{Canvas, Color, PixelRect, Repaint};
use crate::geometry::Rect;

/// A picture in memory: Smalltalk's word for a bitmap.
///
/// ```
/// # use mvc_graphics::{Color, Form, Rect};
/// let mut form = Form::new(8, 8);
/// form.canvas(1.0).fill_rect(Rect::new(0, 0, 4, 4), Color::BLACK);
/// assert_eq!(form.color_at(3, 3), Some(Color::BLACK));
/// assert_eq!(form.color_at(4, 4), Some(Color::TRANSPARENT));
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Form {
    width: u32,
    height: u32,
    pixels: Vec<u32>,
}

/// Why a [`Form`] could not be read from or written as PNG.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct FormError(String);

impl Form {
    /// The greatest width or height.
    pub const MAX_SIDE: u32 = 16_384;

    /// A transparent form.
    ///
    /// # Panics
    /// If a side is over [`MAX_SIDE`](Self::MAX_SIDE).
    pub fn new(width: u32, height: u32) -> Self {
        if let Err(error) = check_size(width, height) {
            panic!("{error}");
        }
        Self {
            width,
            height,
            pixels: vec![0; width as usize * height as usize],
        }
    }

    /// A form of one colour.
    ///
    /// # Panics
    /// As [`new`](Self::new).
    pub fn filled(width: u32, height: u32, color: Color) -> Self {
        let mut form = Self::new(width, height);
        form.pixels.fill(color.to_pixel());
        form
    }

    /// Decodes the bytes of a PNG file.
    pub fn from_png(bytes: &[u8]) -> Result<Self, FormError> {
        // Check the size first, since the decoder allocates whatever the header asks for.
        if let Some((width, height)) = size_in_png_header(bytes) {
            check_size(width, height)?;
        }
        let pixmap = Pixmap::decode_png(bytes)
            .map_err(|error| FormError(format!("not a readable PNG: {error}")))?;
        Ok(Self::from_pixmap(&pixmap))
    }

    /// The bytes of a PNG file. An empty form has none.
    pub fn to_png(&self) -> Result<Vec<u8>, FormError> {
        let pixmap = self
            .to_pixmap()
            .ok_or_else(|| FormError("an empty form cannot be a PNG".into()))?;
        pixmap
            .encode_png()
            .map_err(|error| FormError(error.to_string()))
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The colour of one pixel, if it is on the form.
    pub fn color_at(&self, x: u32, y: u32) -> Option<Color> {
        let index = self.index_of(x, y)?;
        Some(Color::from_pixel(self.pixels[index]))
    }

    /// Replaces one pixel, if it is on the form.
    pub fn set_color_at(&mut self, x: u32, y: u32, color: Color) {
        if let Some(index) = self.index_of(x, y) {
            self.pixels[index] = color.to_pixel();
        }
    }

    /// Returns where a pixel is stored, if it is on the form.
    #[inline]
    fn index_of(&self, x: u32, y: u32) -> Option<usize> {
        if x < self.width && y < self.height {
            Some((y * self.width + x) as usize)
        } else {
            None
        }
    }

    /// The whole form, at a unit to a pixel.
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }

    /// A copy of the pixels that `area` touches.
    #[must_use]
    pub fn part(&self, area: Rect) -> Self {
        let area = PixelRect::covering(area.intersection(self.bounds()), 1.0);
        let mut part = Self::new(area.width(), area.height());
        let place = self.bounds().translated((-area.left, -area.top));
        part.canvas(1.0).form(self, place);
        part
    }

    /// All pixels, row by row, as `0xAARRGGBB` with the colours multiplied by the alpha.
    pub fn pixels(&self) -> &[u32] {
        &self.pixels
    }

    /// The same, to change. No colour may exceed its alpha.
    pub fn pixels_mut(&mut self) -> &mut [u32] {
        &mut self.pixels
    }

    /// A canvas that draws here, with `scale_factor` pixels of the form to a logical pixel.
    pub fn canvas(&mut self, scale_factor: f64) -> Canvas<'_> {
        Canvas::on_pixels(&mut self.pixels, self.width, scale_factor)
    }

    /// Converts from tiny-skia's picture.
    pub(crate) fn from_pixmap(pixmap: &Pixmap) -> Self {
        let pixels = pixmap.pixels().iter().map(|pixel| {
            u32::from_be_bytes([pixel.alpha(), pixel.red(), pixel.green(), pixel.blue()])
        });
        Self {
            width: pixmap.width(),
            height: pixmap.height(),
            pixels: pixels.collect(),
        }
    }

    /// Converts to tiny-skia's picture, which cannot be empty.
    pub(super) fn to_pixmap(&self) -> Option<Pixmap> {
        // The rotation turns ARGB into tiny-skia's RGBA.
        let bytes = self
            .pixels
            .iter()
            .flat_map(|pixel| pixel.rotate_left(8).to_be_bytes());
        Pixmap::from_vec(bytes.collect(), IntSize::from_wh(self.width, self.height)?)
    }
}

/// Returns the width and the height that `bytes` claim, if they start as a PNG file does.
pub(crate) fn size_in_png_header(bytes: &[u8]) -> Option<(u32, u32)> {
    const WIDTH_OFFSET: usize = 16;
    const HEIGHT_OFFSET: usize = 20;

    if !bytes.starts_with(b"\x89PNG") {
        return None;
    }
    let number_at = |offset: usize| {
        let four_bytes = bytes.get(offset..)?.first_chunk()?;
        Some(u32::from_be_bytes(*four_bytes))
    };
    Some((number_at(WIDTH_OFFSET)?, number_at(HEIGHT_OFFSET)?))
}

/// Refuses a size that no form can have.
fn check_size(width: u32, height: u32) -> Result<(), FormError> {
    if width.max(height) > Form::MAX_SIDE {
        return Err(FormError(format!(
            "{width}x{height} is too large: a form's side is at most {}",
            Form::MAX_SIDE
        )));
    }
    Ok(())
}

impl fmt::Debug for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The digest lets a failed assertion show that two forms differ.
        let digest = FxBuildHasher.hash_one(&self.pixels) as u32;
        write!(f, "Form({}x{}, {digest:08x})", self.width, self.height)
    }
}
