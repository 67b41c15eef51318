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

#[derive(Clone, Copy, Debug, PartialEq)]
enum Segment {
    Move(Point),
    Line(Point),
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

    fn with_corners(
        Rect {
            left,
            top,
            right,
            bottom,
        }: Rect,
        radius: Point,
    ) -> Self {
        let (across, down) = (Point::new(radius.x, 0.0), Point::new(0.0, radius.y));
        let corners = [
            (Point::new(left, top), down, across),
            (Point::new(right, top), -across, down),
            (Point::new(right, bottom), -down, -across),
            (Point::new(left, bottom), across, -down),
        ];
        let turn = |path: Self, (corner, from, to): (Point, Point, Point)| {
            path.line_to(corner + from).curve_to(
                corner + from * (1.0 - ARC),
                corner + to * (1.0 - ARC),
                corner + to,
            )
        };
        corners.into_iter().fold(Self::new(), turn).close()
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

    /// Mapped in 64 bits, because model coordinates can be too large for tiny-skia's 32.
    pub(super) fn to_skia(&self, map: impl Fn(Point) -> Point) -> Option<tiny_skia::Path> {
        let mut builder = tiny_skia::PathBuilder::new();
        let at = |point| [map(point).x as f32, map(point).y as f32];
        for &segment in &self.segments {
            match segment {
                Segment::Move(to) => {
                    let [x, y] = at(to);
                    builder.move_to(x, y);
                }
                Segment::Line(to) => {
                    let [x, y] = at(to);
                    builder.line_to(x, y);
                }
                Segment::Curve(first, second, to) => {
                    let [[x1, y1], [x2, y2], [x, y]] = [first, second, to].map(at);
                    builder.cubic_to(x1, y1, x2, y2, x, y);
                }
                Segment::Close => builder.close(),
            }
        }
        builder.finish()
    }
}
