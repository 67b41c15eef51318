//! What a shape is painted with: a colour or a gradient.

use smallvec::SmallVec;

use super::{Color, raster};
use crate::geometry::Point;

/// What a shape is painted with. A [`Color`] or a [`Gradient`] converts into one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Brush {
    /// One colour all over.
    Solid(Color),
    /// Colours that change from place to place.
    Gradient(Gradient),
}

impl From<Color> for Brush {
    fn from(color: Color) -> Self {
        Self::Solid(color)
    }
}

impl From<Gradient> for Brush {
    fn from(gradient: Gradient) -> Self {
        Self::Gradient(gradient)
    }
}

impl From<&Gradient> for Brush {
    fn from(gradient: &Gradient) -> Self {
        Self::Gradient(gradient.clone())
    }
}

impl From<&Self> for Brush {
    fn from(brush: &Self) -> Self {
        brush.clone()
    }
}

/// Colours that blend along a line, or outwards from a point.
///
/// Its points are in the coordinates of the canvas that it is painted on. The first and the last
/// colour go on beyond its ends. With no stops it paints nothing, and with no length it is all its
/// last colour.
///
/// ```
/// # use mvc_graphics::*;
/// let dusk = Gradient::linear((0, 0), (0, 100))
///     .stop(0.0, Color::hex(0x1e3a8a))
///     .stop(0.7, Color::hex(0xf97316))
///     .stop(1.0, Color::TRANSPARENT);
/// assert_eq!(dusk.color_at((25, 70)), Color::hex(0xf97316));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Gradient {
    shape: Shape,
    /// In order of their offsets.
    stops: SmallVec<[Stop; 4]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Linear { from: Point, to: Point },
    Radial { center: Point, radius: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Stop {
    offset: f64,
    /// Premultiplied, so that a fade to transparent does not pass through grey.
    pixel: u32,
}

impl Gradient {
    /// Runs from the offset 0 at `from` to the offset 1 at `to`.
    pub fn linear(from: impl Into<Point>, to: impl Into<Point>) -> Self {
        Self::of(Shape::Linear {
            from: from.into(),
            to: to.into(),
        })
    }

    /// Runs from the offset 0 at `center` to the offset 1 on the circle of `radius`.
    pub fn radial(center: impl Into<Point>, radius: impl Into<f64>) -> Self {
        Self::of(Shape::Radial {
            center: center.into(),
            radius: radius.into().abs(),
        })
    }

    fn of(shape: Shape) -> Self {
        Self {
            shape,
            stops: SmallVec::new(),
        }
    }

    /// Has `color` at `offset`, which is kept between 0 and 1. Stops can be given in any order. Two
    /// at one offset make a sharp edge.
    pub fn stop(mut self, offset: impl Into<f64>, color: Color) -> Self {
        let offset = offset.into().clamp(0.0, 1.0);
        if !offset.is_nan() {
            let pixel = color.to_pixel();
            let index = self.stops_up_to(offset);
            self.stops.insert(index, Stop { offset, pixel });
        }
        self
    }

    /// The colour that it paints at `point`.
    pub fn color_at(&self, point: impl Into<Point>) -> Color {
        Color::from_pixel(self.pixel_at(self.offset_of(point.into())))
    }

    /// Returns how far along the gradient `point` is.
    #[inline]
    pub(super) fn offset_of(&self, point: Point) -> f64 {
        let dot = |first: Point, second: Point| first.x * second.x + first.y * second.y;
        let offset = match self.shape {
            Shape::Linear { from, to } => dot(point - from, to - from) / dot(to - from, to - from),
            Shape::Radial { center, radius } => dot(point - center, point - center).sqrt() / radius,
        };
        // This also makes 1 of the NaN that a gradient of no length gives.
        offset.min(1.0)
    }

    /// Returns the pixel that it paints at `offset`.
    #[inline]
    pub(super) fn pixel_at(&self, offset: f64) -> u32 {
        let (before, after) = self.stops.split_at(self.stops_up_to(offset));
        match (before.last(), after.first()) {
            (Some(last), Some(next)) => {
                let fraction = (offset - last.offset) / (next.offset - last.offset);
                raster::mix(last.pixel, next.pixel, fraction)
            }
            (Some(only), None) | (None, Some(only)) => only.pixel,
            (None, None) => 0,
        }
    }

    /// Returns how many stops are at `offset` or before it.
    #[inline]
    fn stops_up_to(&self, offset: f64) -> usize {
        self.stops.partition_point(|stop| stop.offset <= offset)
    }
}
