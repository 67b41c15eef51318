//! Affine transformations: any mix of moving, scaling, turning and slanting.

use super::{Point, Rect, WindowingTransformation};

/// A transformation that keeps straight lines straight, and parallel ones parallel.
///
/// Angles are in degrees, and go clockwise where `y` grows downwards.
///
/// ```
/// # use mvc_graphics::{Affine, Point};
/// let quarter_turn = Affine::rotation(90).about((10, 10));
/// assert_eq!(quarter_turn.apply((15, 10)), Point::new(10.0, 15.0));
///
/// let and_back = quarter_turn.then(Affine::rotation(-90).about((10, 10)));
/// assert_eq!(and_back, Affine::IDENTITY);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Affine(pub(crate) kurbo::Affine);

impl Affine {
    /// Changes nothing.
    pub const IDENTITY: Self = Self(kurbo::Affine::IDENTITY);

    /// Takes `[a, b, c, d, e, f]` as SVG's `matrix` does: a point goes to
    /// `(a * x + c * y + e, b * x + d * y + f)`.
    pub const fn new(coefficients: [f64; 6]) -> Self {
        Self(kurbo::Affine::new(coefficients))
    }

    /// Moves by `offset`.
    pub fn translation(offset: impl Into<Point>) -> Self {
        let offset = offset.into();
        Self::new([1.0, 0.0, 0.0, 1.0, offset.x, offset.y])
    }

    /// Scales about the origin, alike both ways.
    pub fn scale(factor: impl Into<f64>) -> Self {
        Self(kurbo::Affine::scale(factor.into()))
    }

    /// Scales about the origin, by a factor for each axis. A negative one mirrors.
    pub fn stretch(across: impl Into<f64>, down: impl Into<f64>) -> Self {
        Self::new([across.into(), 0.0, 0.0, down.into(), 0.0, 0.0])
    }

    /// Turns about the origin. Quarter turns are exact.
    pub fn rotation(degrees: impl Into<f64>) -> Self {
        let degrees = degrees.into() % 360.0;
        let (mut sine, mut cosine) = degrees.to_radians().sin_cos();
        if degrees % 90.0 == 0.0 {
            sine = sine.round();
            cosine = cosine.round();
        }
        Self::new([cosine, sine, -sine, cosine, 0.0, 0.0])
    }

    /// Slants upright lines by `across` degrees, and level ones by `down`.
    pub fn skew(across: impl Into<f64>, down: impl Into<f64>) -> Self {
        let slope = |degrees: f64| degrees.to_radians().tan();
        Self::new([1.0, slope(down.into()), slope(across.into()), 1.0, 0.0, 0.0])
    }

    /// The same, with `center` in the place of the origin.
    pub fn about(self, center: impl Into<Point>) -> Self {
        let center = center.into();
        Self::translation(-center)
            .then(self)
            .then(Self::translation(center))
    }

    /// Applies this one first, and then `next`.
    pub fn then(self, next: Self) -> Self {
        Self(next.0 * self.0)
    }

    /// The transformation that undoes this one. There is none if this one flattens all onto a line,
    /// or has a number that is not finite.
    pub fn inverse(self) -> Option<Self> {
        let inverse = self.0.inverse();
        let is_sound = self.0.determinant().is_normal() && inverse.is_finite();
        is_sound.then_some(Self(inverse))
    }

    /// Maps `point`.
    #[inline]
    pub fn apply(self, point: impl Into<Point>) -> Point {
        Point::from_kurbo(self.0 * point.into().to_kurbo())
    }

    /// Returns the smallest rectangle around where `area` goes.
    pub fn bounds_of(self, area: Rect) -> Rect {
        let falling = Rect::from_corners(self.apply(area.origin()), self.apply(area.corner()));
        let rising = Rect::from_corners(
            self.apply((area.left, area.bottom)),
            self.apply((area.right, area.top)),
        );
        falling.normalized().union(rising.normalized())
    }

    /// How long a unit becomes, along the axis that is stretched more.
    pub fn magnification(self) -> f64 {
        let lengths = self.unit_lengths();
        lengths.x.max(lengths.y)
    }

    /// The six numbers that [`new`](Self::new) takes.
    pub fn coefficients(self) -> [f64; 6] {
        self.0.as_coeffs()
    }

    /// Returns how long a unit along each axis becomes.
    pub(crate) fn unit_lengths(self) -> Point {
        let [across_x, across_y, down_x, down_y, ..] = self.coefficients();
        let length = |x: f64, y: f64| (x * x + y * y).sqrt();
        Point::new(length(across_x, across_y), length(down_x, down_y))
    }

    /// Returns the same, moved so that the origin goes to `point`.
    pub(crate) fn with_origin_at(self, point: Point) -> Self {
        Self(self.0.with_translation(point.to_kurbo().to_vec2()))
    }

    /// Whether the sides of a rectangle stay level and upright, as after any quarter turn.
    pub(crate) fn keeps_axes(self) -> bool {
        const NOISE: f64 = 1e-9;
        let [across_x, across_y, down_x, down_y, ..] = self.coefficients().map(f64::abs);
        let is_unturned = across_y <= across_x * NOISE && down_x <= down_y * NOISE;
        let is_on_its_side = across_x <= across_y * NOISE && down_y <= down_x * NOISE;
        is_unturned || is_on_its_side
    }
}

impl From<WindowingTransformation> for Affine {
    fn from(transformation: WindowingTransformation) -> Self {
        let scale = transformation.scale();
        Self::stretch(scale.x, scale.y).with_origin_at(transformation.translation())
    }
}
