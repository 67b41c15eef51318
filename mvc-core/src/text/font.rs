use std::ops::Range;

use super::ShapedLine;
use crate::geometry::Point;
use crate::graphics::Color;

/// A typeface, a size and an emphasis. The typefaces are DejaVu Sans and Sans Mono, embedded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Font {
    /// In 64ths of a logical pixel, so that a font can be a key.
    size: u32,
    pub(super) monospaced: bool,
    pub(super) bold: bool,
    pub(super) italic: bool,
}

impl Font {
    /// The proportional typeface. `size` is in logical pixels, and is kept between 1 and 1024.
    pub fn sans(size: impl Into<f64>) -> Self {
        let size = ((size.into() * 64.0) as u32).clamp(64, 1024 * 64);
        Self { size, monospaced: false, bold: false, italic: false }
    }

    /// The fixed-width typeface.
    pub fn mono(size: impl Into<f64>) -> Self {
        Self { monospaced: true, ..Self::sans(size) }
    }

    /// The same font in bold.
    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// The same font, slanted.
    pub fn italic(self) -> Self {
        Self { italic: true, ..self }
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
        let lines = text.lines().map(|line| ShapedLine::styled(line, self, &[], width));
        lines.fold(Point::ZERO, |all, line| Point::new(all.x.max(line.width().ceil()), all.y + line.height()))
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

/// A stretch of text that differs in colour or emphasis from the rest.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TextRun {
    /// The bytes that it covers.
    pub range: Range<usize>,
    /// Its colour, if it has one of its own.
    pub color: Option<Color>,
    /// Whether it is bold.
    pub bold: bool,
    /// Whether it is slanted.
    pub italic: bool,
}

impl TextRun {
    /// A run that changes nothing until its fields are set.
    pub fn new(range: Range<usize>) -> Self {
        Self { range, color: None, bold: false, italic: false }
    }
}
