//! Outlines made of lines and curves.

mod measuring;
mod svg;

use kurbo::PathEl;

pub(super) use self::measuring::{bounds_of, hull_of};
pub use self::svg::PathError;
use crate::geometry::{Affine, Point, Rect};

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
    /// Each piece starts with a move.
    elements: Vec<PathEl>,
    is_even_odd: bool,
}

/// Whole shapes.
impl Path {
    /// An empty path.
    pub fn new() -> Self {
        Self::default()
    }

    /// Straight lines through `points`, not closed.
    pub fn through<P: Into<Point>>(points: impl IntoIterator<Item = P>) -> Self {
        points.into_iter().fold(Self::new(), Self::line_to)
    }

    /// The four sides of `area`, clockwise from its top left.
    pub fn rect(area: Rect) -> Self {
        Self::of(sides_of(area.normalized()).into())
    }

    /// A slice of the circle around `center`. Its angles are as for [`arc`](Self::arc).
    pub fn pie(
        center: impl Into<Point>,
        radius: impl Into<f64>,
        start: impl Into<f64>,
        sweep: impl Into<f64>,
    ) -> Self {
        let center = center.into();
        let sweep = sweep.into();
        // A whole pie has no cut.
        let path = if sweep.abs() >= 360.0 {
            Self::new()
        } else {
            Self::new().move_to(center)
        };
        path.arc(center, radius, start, sweep).close()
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
        /// A line and a curve for each corner, and the close.
        const ELEMENT_COUNT: usize = 9;

        let Rect {
            left,
            top,
            right,
            bottom,
        } = bounds;
        let across = Point::new(radius.x, 0.0);
        let down = Point::new(0.0, radius.y);
        Self::of(Vec::with_capacity(ELEMENT_COUNT))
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

    fn of(elements: Vec<PathEl>) -> Self {
        Self {
            elements,
            is_even_odd: false,
        }
    }
}

/// Building, step by step.
impl Path {
    /// Starts a new piece at `point`.
    pub fn move_to(mut self, point: impl Into<Point>) -> Self {
        self.elements.push(PathEl::MoveTo(point.into().to_kurbo()));
        self
    }

    /// Adds a straight line. On an empty path it starts the path there.
    pub fn line_to(self, point: impl Into<Point>) -> Self {
        if self.elements.is_empty() {
            self.move_to(point)
        } else {
            self.with(PathEl::LineTo(point.into().to_kurbo()))
        }
    }

    /// Adds a quadratic Bézier curve, which bends towards `handle`.
    pub fn quadratic_to(self, handle: impl Into<Point>, end: impl Into<Point>) -> Self {
        self.with(PathEl::QuadTo(
            handle.into().to_kurbo(),
            end.into().to_kurbo(),
        ))
    }

    /// Adds a cubic Bézier curve.
    pub fn curve_to(
        self,
        first_handle: impl Into<Point>,
        second_handle: impl Into<Point>,
        end: impl Into<Point>,
    ) -> Self {
        self.with(PathEl::CurveTo(
            first_handle.into().to_kurbo(),
            second_handle.into().to_kurbo(),
            end.into().to_kurbo(),
        ))
    }

    /// Adds part of the circle around `center`, after a line to where that starts. On an empty path
    /// or after [`close`](Self::close), it starts a new piece instead.
    ///
    /// It starts `start` degrees clockwise from three o'clock, and goes `sweep` degrees further: at
    /// most once round, and anticlockwise if that is negative.
    ///
    /// ```
    /// # use mvc_graphics::Path;
    /// let from_noon_to_three = Path::new().arc((50, 50), 40, -90, 90);
    /// assert!(from_noon_to_three.is_near((90, 50), 0.1));
    /// ```
    pub fn arc(
        self,
        center: impl Into<Point>,
        radius: impl Into<f64>,
        start: impl Into<f64>,
        sweep: impl Into<f64>,
    ) -> Self {
        /// How far the curves may stray from the circle, in radii.
        const TOLERANCE: f64 = 1e-5;

        let from_unit_circle = Affine::rotation(start)
            .then(Affine::scale(radius))
            .then(Affine::translation(center));
        let first_point = from_unit_circle.apply((1, 0));
        let mut path = match self.elements.last() {
            Some(PathEl::ClosePath) => self.move_to(first_point),
            _ => self.line_to(first_point),
        };

        let sweep = sweep.into().clamp(-360.0, 360.0).to_radians();
        let unit_arc = kurbo::Arc::new((0.0, 0.0), (1.0, 1.0), 0.0, sweep, 0.0);
        for curve in unit_arc.append_iter(TOLERANCE) {
            path.elements.push(from_unit_circle.0 * curve);
        }
        path
    }

    /// Joins the present piece to its start.
    pub fn close(mut self) -> Self {
        if !matches!(self.elements.last(), None | Some(PathEl::ClosePath)) {
            self.elements.push(PathEl::ClosePath);
        }
        self
    }

    /// Adds the pieces of `other`.
    ///
    /// ```
    /// # use mvc_graphics::Path;
    /// let ring = Path::circle((0, 0), 10).and(&Path::circle((0, 0), 6)).even_odd();
    /// assert!(ring.contains((8, 0)) && !ring.contains((0, 0)));
    /// ```
    pub fn and(mut self, other: &Self) -> Self {
        self.elements.extend_from_slice(&other.elements);
        self
    }

    /// The same path under the even-odd rule: where it overlaps itself, it has a hole. This holds
    /// for filling, clipping and [`contains`](Self::contains).
    ///
    /// Without this the rule is non-zero winding, by which only a piece that goes round the other
    /// way makes a hole.
    pub fn even_odd(mut self) -> Self {
        self.is_even_odd = true;
        self
    }

    /// A copy with `affine` applied to each point.
    pub fn transformed(&self, affine: Affine) -> Self {
        Self {
            elements: self.elements_through(affine).collect(),
            is_even_odd: self.is_even_odd,
        }
    }

    /// Adds a line or a curve, after a move if no piece is open. That is to the start of the last
    /// piece, or else to the origin.
    fn with(mut self, element: PathEl) -> Self {
        if matches!(self.elements.last(), None | Some(PathEl::ClosePath)) {
            let is_move = |element: &&PathEl| matches!(element, PathEl::MoveTo(_));
            let last_move = self.elements.iter().rfind(is_move).copied();
            let to_origin = PathEl::MoveTo(kurbo::Point::ZERO);
            self.elements.push(last_move.unwrap_or(to_origin));
        }
        self.elements.push(element);
        self
    }
}

/// Reading.
impl Path {
    /// Whether nothing has been added to it.
    pub fn is_empty(&self) -> bool {
        self.elements.is_empty()
    }

    /// Whether it is under the [even-odd rule](Self::even_odd).
    pub fn is_even_odd(&self) -> bool {
        self.is_even_odd
    }

    pub(super) fn elements(&self) -> &[PathEl] {
        &self.elements
    }

    /// Returns its elements with `affine` applied.
    pub(super) fn elements_through(&self, affine: Affine) -> impl Iterator<Item = PathEl> {
        self.elements.iter().map(move |&element| affine.0 * element)
    }
}

/// Returns the outline of `area`, with no allocation.
pub(super) fn sides_of(area: Rect) -> [PathEl; 5] {
    [
        PathEl::MoveTo((area.left, area.top).into()),
        PathEl::LineTo((area.right, area.top).into()),
        PathEl::LineTo((area.right, area.bottom).into()),
        PathEl::LineTo((area.left, area.bottom).into()),
        PathEl::ClosePath,
    ]
}
