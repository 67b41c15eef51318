//! Fonts, as small values that name a typeface, a size and an emphasis.

use super::{Alignment, ShapedLine};
use crate::geometry::Point;

/// A font's size is stored in steps of which this many make a logical pixel.
const STEPS_PER_PIXEL: u32 = 64;
/// The largest size of a font, in logical pixels.
const LARGEST_SIZE: u32 = 1024;
/// The height of a row, as a multiple of the font's size.
const LINE_SPACING: f64 = 1.28;

/// A family of letters. Each is embedded in the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Typeface {
    /// Proportional, with no serifs: Inter, whose figures are all of one width. What that lacks,
    /// and a [bitmap](Font::bitmap) font, is in `DejaVu` Sans.
    Sans,
    /// Proportional, with serifs: `DejaVu` Serif.
    Serif,
    /// Fixed-width: `DejaVu` Sans Mono.
    Mono,
}

/// How heavy a font's strokes are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Weight {
    Regular,
    Medium,
    Bold,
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
    /// In steps of [`STEPS_PER_PIXEL`]. It is a whole number so that a font can be a key.
    size: u32,
    pub(super) typeface: Typeface,
    pub(crate) is_bitmap: bool,
    pub(super) weight: Weight,
    pub(super) italic: bool,
}

impl Font {
    /// A font with no emphasis. `size` is in logical pixels, and is kept between 1 and 1024.
    pub fn new(typeface: Typeface, size: impl Into<f64>) -> Self {
        Self {
            size: size_in_steps(size.into()),
            typeface,
            is_bitmap: false,
            weight: Weight::Regular,
            italic: false,
        }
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
            size: size_in_steps(size.into()),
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
        Self {
            weight: Weight::Bold,
            ..self
        }
    }

    /// The same font a little heavier, as on a button. Only upright [`Sans`](Typeface::Sans) has
    /// such a weight, and a bold font stays bold.
    pub fn medium(self) -> Self {
        Self {
            weight: self.weight.max(Weight::Medium),
            ..self
        }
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
        f64::from(self.size) / f64::from(STEPS_PER_PIXEL)
    }

    /// From one row of text to the next, in whole logical pixels.
    pub fn line_height(self) -> f64 {
        (self.size() * LINE_SPACING).ceil()
    }

    /// The extent of `text`, wrapped to `width` if one is given.
    pub fn measure(self, text: &str, width: Option<f64>) -> Point {
        let mut extent = Point::ZERO;
        for line in text.lines() {
            let line = ShapedLine::styled(line, self, &[], width, Alignment::Left);
            extent.x = extent.x.max(line.width().ceil());
            extent.y += line.height();
        }
        extent
    }

    /// Returns the distance from the top of a row to its baseline. It centres the letters, from
    /// ascent to descent, in the row.
    pub(crate) fn baseline(self) -> f64 {
        // Those of DejaVu, in ems. They centre Inter's capitals too.
        const ASCENT: f64 = 0.928;
        const DESCENT: f64 = 0.236;
        f64::midpoint(self.line_height(), self.size() * (ASCENT - DESCENT)).round()
    }
}

/// Converts a size in logical pixels to what a font stores, and keeps it within the limits.
fn size_in_steps(size: f64) -> u32 {
    let steps = (size * f64::from(STEPS_PER_PIXEL)) as u32;
    steps.clamp(STEPS_PER_PIXEL, LARGEST_SIZE * STEPS_PER_PIXEL)
}

/// Sans, 14 pixels.
impl Default for Font {
    fn default() -> Self {
        Self::sans(14)
    }
}
