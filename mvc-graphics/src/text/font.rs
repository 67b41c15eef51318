use super::{Alignment, ShapedLine};
use crate::geometry::Point;

/// A family of letters. Each is an embedded DejaVu face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Typeface {
    /// Proportional, with no serifs.
    Sans,
    /// Proportional, with serifs.
    Serif,
    /// Fixed-width.
    Mono,
}

/// A typeface, a size and an emphasis.
///
/// ```
/// # use mvc_graphics::*;
/// let heading = Font::sans(20).bold();
/// assert!(heading.measure("Title", None).x > Font::default().measure("Title", None).x);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Font {
    /// In 64ths of a logical pixel, so that a font can be a key.
    size: u32,
    pub(super) typeface: Typeface,
    pub(crate) is_bitmap: bool,
    pub(super) bold: bool,
    pub(super) italic: bool,
}

impl Font {
    /// `size` is in logical pixels, and is kept between 1 and 1024.
    pub fn new(typeface: Typeface, size: impl Into<f64>) -> Self {
        Self {
            size: 0,
            typeface,
            is_bitmap: false,
            bold: false,
            italic: false,
        }
        .with_size(size)
    }

    /// The usual proportional typeface.
    pub fn sans(size: impl Into<f64>) -> Self {
        Self::new(Typeface::Sans, size)
    }

    /// The fixed-width typeface.
    pub fn mono(size: impl Into<f64>) -> Self {
        Self::new(Typeface::Mono, size)
    }

    /// The same font in another size.
    pub fn with_size(self, size: impl Into<f64>) -> Self {
        Self {
            size: ((size.into() * 64.0) as u32).clamp(64, 1024 * 64),
            ..self
        }
    }

    /// The same font fitted to whole pixels and not smoothed, as on a one-bit screen.
    pub fn bitmap(self) -> Self {
        Self {
            is_bitmap: true,
            ..self
        }
    }

    /// The same font in bold.
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// The same font, slanted.
    pub fn italic(self) -> Self {
        Self {
            italic: true,
            ..self
        }
    }

    /// The size in logical pixels.
    pub fn size(self) -> f64 {
        f64::from(self.size) / 64.0
    }

    /// From one row of text to the next, in whole logical pixels.
    pub fn line_height(self) -> f64 {
        (self.size() * 1.28).ceil()
    }

    /// The extent of `text`, wrapped to `width` if one is given.
    pub fn measure(self, text: &str, width: Option<f64>) -> Point {
        let lines = text
            .lines()
            .map(|line| ShapedLine::styled(line, self, &[], width, Alignment::Left));
        lines.fold(Point::ZERO, |all, line| {
            Point::new(all.x.max(line.width().ceil()), all.y + line.height())
        })
    }

    /// From the top of a row to its baseline, which centres DejaVu's ascent and descent.
    pub(crate) fn baseline(self) -> f64 {
        const ASCENT: f64 = 0.928;
        const DESCENT: f64 = 0.236;
        ((self.line_height() + self.size() * (ASCENT - DESCENT)) / 2.0).round()
    }
}

/// Sans, 14 pixels.
impl Default for Font {
    fn default() -> Self {
        Self::sans(14)
    }
}
