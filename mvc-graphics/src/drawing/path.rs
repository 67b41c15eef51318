//! Outlines made of lines and curves.

use crate::geometry::{Point, Rect};

/// How far along its tangents a cubic's handles lie when it stands in for a quarter circle.
const ARC: f64 = 0.552_284_749_8;

/// An outline of lines and curves, for a [`Canvas`](crate::Canvas) to fill or stroke.
///
/// ```
/// # use mvc_graphics::Path;
/// let triangle = Path::new().move_to((0, 0)).line_to((10, 0)).line_to((5, 8)).close();
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct Path {
    segments: Vec<Segment>,
}

/// One step of a path, from where the last one ended.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Segment {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: its two handles, and its end.
    Curve(Point, Point, Point),
    Close,
}

impl Path {
    /// An empty path.
    pub fn new() -> Self {
        Self::default()
    }

    /// Straight lines through `points`, not closed.
    pub fn through<P: Into<Point>>(points: impl IntoIterator<Item = P>) -> Self {
        points.into_iter().fold(Self::new(), Self::line_to)
    }

    /// The circle around `center`.
    pub fn circle(center: impl Into<Point>, radius: impl Into<f64>) -> Self {
        let center = center.into();
        Self::ellipse(Rect::from_corners(center, center).expanded(radius.into()))
    }

    /// The ellipse that fills `bounds`.
    pub fn ellipse(bounds: Rect) -> Self {
        let bounds = bounds.normalized();
        Self::with_corners(bounds, bounds.extent() * 0.5)
    }

    /// A rectangle whose corners are quarter circles.
    pub fn rounded_rect(bounds: Rect, radius: impl Into<f64>) -> Self {
        let radius = radius.into();
        let bounds = bounds.normalized();
        let radius = radius
            .min(bounds.width() / 2.0)
            .min(bounds.height() / 2.0)
            .max(0.0);
        Self::with_corners(bounds, Point::new(radius, radius))
    }

    /// A rectangle whose corners are quarter ellipses, with `radius` across and down.
    fn with_corners(bounds: Rect, radius: Point) -> Self {
        let Rect {
            left,
            top,
            right,
            bottom,
        } = bounds;
        let across = Point::new(radius.x, 0.0);
        let down = Point::new(0.0, radius.y);
        Self::new()
            .round_corner(Point::new(left, top), down, across)
            .round_corner(Point::new(right, top), -across, down)
            .round_corner(Point::new(right, bottom), -down, -across)
            .round_corner(Point::new(left, bottom), across, -down)
            .close()
    }

    /// Adds a line towards `corner`, and an arc that cuts it off. `start` and `end` are the arc's
    /// ends, as offsets from the corner.
    fn round_corner(self, corner: Point, start: Point, end: Point) -> Self {
        let first_handle = corner + start * (1.0 - ARC);
        let second_handle = corner + end * (1.0 - ARC);
        self.line_to(corner + start)
            .curve_to(first_handle, second_handle, corner + end)
    }

    /// Starts a new piece at `point`.
    pub fn move_to(self, point: impl Into<Point>) -> Self {
        self.with(Segment::Move(point.into()))
    }

    /// Adds a straight line. On an empty path it starts the path there.
    pub fn line_to(self, point: impl Into<Point>) -> Self {
        if self.segments.is_empty() {
            self.move_to(point)
        } else {
            self.with(Segment::Line(point.into()))
        }
    }

    /// Adds a cubic Bézier curve.
    pub fn curve_to(
        self,
        first_handle: impl Into<Point>,
        second_handle: impl Into<Point>,
        end: impl Into<Point>,
    ) -> Self {
        self.with(Segment::Curve(
            first_handle.into(),
            second_handle.into(),
            end.into(),
        ))
    }

    /// Joins the present piece to its start.
    pub fn close(self) -> Self {
        self.with(Segment::Close)
    }

    fn with(mut self, segment: Segment) -> Self {
        self.segments.push(segment);
        self
    }

    /// Returns the path for tiny-skia, with `map` applied to each point. The mapping is done here
    /// in 64 bits, because a model's coordinates can be too large for tiny-skia's 32.
    pub(super) fn to_skia(&self, map: impl Fn(Point) -> Point) -> Option<tiny_skia::Path> {
        let convert = |point| {
            let mapped = map(point);
            tiny_skia::Point::from_xy(mapped.x as f32, mapped.y as f32)
        };

        let mut builder = tiny_skia::PathBuilder::new();
        for &segment in &self.segments {
            match segment {
                Segment::Move(end) => {
                    let end = convert(end);
                    builder.move_to(end.x, end.y);
                }
                Segment::Line(end) => {
                    let end = convert(end);
                    builder.line_to(end.x, end.y);
                }
                Segment::Curve(first, second, end) => {
                    let first = convert(first);
                    let second = convert(second);
                    let end = convert(end);
                    builder.cubic_to(first.x, first.y, second.x, second.y, end.x, end.y);
                }
                Segment::Close => builder.close(),
            }
        }
        builder.finish()
    }
}
