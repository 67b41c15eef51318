//! What a shape is painted with: a colour or a gradient.

use smallvec::SmallVec;

use super::{Color, raster};
use crate::geometry::{Affine, Point};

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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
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
        Color::from_pixel(Shader::new(self, Affine::IDENTITY).pixel_at(point.into()))
    }

    /// Returns how many stops are at `offset` or before it.
    fn stops_up_to(&self, offset: f64) -> usize {
        self.stops.partition_point(|stop| stop.offset <= offset)
    }
}

/// Finds a gradient's pixels. It does once what many pixels have in common, such as dividing.
pub(super) struct Shader<'a> {
    gradient: &'a Gradient,
    /// To where the offset is `x`, or for a radial gradient the distance from the origin.
    to_unit: Affine,
    /// The stops on either side of the latest offset, which the next is mostly between too.
    before: Stop,
    after: Stop,
    /// One over the distance between them, or 0 if the colour does not change there.
    slope: f64,
}

impl<'a> Shader<'a> {
    /// Makes one for points that `to_gradient` maps to the gradient's coordinates.
    pub(super) fn new(gradient: &'a Gradient, to_gradient: Affine) -> Self {
        let to_unit = match gradient.shape {
            Shape::Linear { from, to } => {
                let way = to - from;
                let along = way / (way.x * way.x + way.y * way.y);
                Affine::translation(-from).then(Affine::new([along.x, 0.0, along.y, 0.0, 0.0, 0.0]))
            }
            Shape::Radial { center, radius } => {
                Affine::translation(-center).then(Affine::scale(radius.recip()))
            }
        };
        Self {
            gradient,
            to_unit: to_gradient.then(to_unit),
            before: Stop::default(),
            after: Stop::default(),
            slope: 0.0,
        }
    }

    #[inline]
    pub(super) fn pixel_at(&mut self, point: Point) -> u32 {
        let Point { x, y } = self.to_unit.apply(point);
        let offset = match self.gradient.shape {
            Shape::Linear { .. } => x,
            Shape::Radial { .. } => (x * x + y * y).sqrt(),
        };
        // A gradient of no length gives NaN, which counts as its end.
        let offset = if offset < 1.0 { offset } else { 1.0 };
        if !(self.before.offset..self.after.offset).contains(&offset) {
            self.find_stops_around(offset);
        }
        let fraction = (offset - self.before.offset) * self.slope;
        raster::mix(self.before.pixel, self.after.pixel, fraction)
    }

    fn find_stops_around(&mut self, offset: f64) {
        let stops = &self.gradient.stops;
        let (earlier, later) = stops.split_at(self.gradient.stops_up_to(offset));
        // The first and the last colour go on for ever.
        let endless = |stop: Option<&Stop>, offset: f64| Stop {
            offset,
            pixel: stop.map_or(0, |stop| stop.pixel),
        };
        let before_all = endless(stops.first(), f64::MIN);
        let after_all = endless(stops.last(), f64::MAX);

        self.before = earlier.last().copied().unwrap_or(before_all);
        self.after = later.first().copied().unwrap_or(after_all);
        self.slope = if self.before.pixel == self.after.pixel {
            0.0
        } else {
            (self.after.offset - self.before.offset).recip()
        };
    }
}
