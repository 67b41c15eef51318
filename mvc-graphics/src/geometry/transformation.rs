//! The windowing transformation, which maps one coordinate system onto another.

use super::{Point, Rect};

/// A map between coordinate systems: scale each axis, then translate.
///
/// It usually maps a *window*, a rectangle in whatever coordinates suit the model, onto a
/// *viewport*, the rectangle where that should appear. A window here is not an operating-system
/// window.
///
/// ```
/// # use mvc_graphics::{Point, Rect, WindowingTransformation};
/// let map = WindowingTransformation::new(Rect::new(0, 0, 1, 1), Rect::new(100, 50, 500, 350));
/// assert_eq!(map.apply(Point::new(0.5, 0.5)), Point::new(300.0, 200.0));
/// assert_eq!(map.apply_inverse(Point::new(500.0, 50.0)), Point::new(1.0, 0.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WindowingTransformation {
    /// `None` is Smalltalk's "no scale", which acts as 1 on each axis.
    scale: Option<Point>,
    translation: Point,
}

/// What a [`WindowingTransformation`] applies to.
pub trait Transformable {
    /// The same shape with `map` applied to each point that defines it.
    fn map_points(self, map: impl Fn(Point) -> Point) -> Self;
}

impl Transformable for Point {
    fn map_points(self, map: impl Fn(Point) -> Point) -> Self {
        map(self)
    }
}

impl Transformable for Rect {
    fn map_points(self, map: impl Fn(Point) -> Point) -> Self {
        Rect::from_corners(map(self.origin()), map(self.corner()))
    }
}

impl WindowingTransformation {
    /// Changes nothing.
    pub const IDENTITY: Self = Self::from_parts(None, Point::ZERO);

    /// Maps `window` onto `viewport`. An axis on which the window has no extent is not scaled.
    pub fn new(window: Rect, viewport: Rect) -> Self {
        let from = window.extent();
        let to = viewport.extent();
        let ratio = |from: f64, to: f64| if from == 0.0 { 1.0 } else { to / from };
        let scale = if from == to {
            None
        } else {
            Some(Point::new(ratio(from.x, to.x), ratio(from.y, to.y)))
        };

        let scaled = Self::from_parts(scale, Point::ZERO);
        scaled.align(scaled.apply(window.origin()), viewport.origin())
    }

    /// Multiplies by `scale`, if there is one, and then adds `translation`.
    pub const fn from_parts(scale: Option<Point>, translation: Point) -> Self {
        Self { scale, translation }
    }

    /// The factor on each axis.
    pub fn scale(self) -> Point {
        self.scale.unwrap_or(Point::new(1.0, 1.0))
    }

    /// Whether it was given a scale, even one of 1.
    pub fn has_scale(self) -> bool {
        self.scale.is_some()
    }

    /// What is added after scaling.
    pub fn translation(self) -> Point {
        self.translation
    }

    /// Maps `shape`, unrounded. A negative scale leaves a rectangle flipped.
    pub fn apply<T: Transformable>(self, shape: T) -> T {
        shape.map_points(|point| point * self.scale() + self.translation)
    }

    /// Maps `shape` back. On an axis whose scale is zero the result is zero.
    pub fn apply_inverse<T: Transformable>(self, shape: T) -> T {
        let divide = |value: f64, by: f64| if by == 0.0 { 0.0 } else { value / by };
        let scale = self.scale();
        shape.map_points(|point| {
            let moved = point - self.translation;
            Point::new(divide(moved.x, scale.x), divide(moved.y, scale.y))
        })
    }

    /// The transformation that undoes this one, unless a scale is zero.
    pub fn inverse(self) -> Option<Self> {
        let Point { x, y } = self.scale();
        if x == 0.0 || y == 0.0 {
            return None;
        }
        let scale = self.has_scale().then(|| Point::new(x.recip(), y.recip()));
        Some(Self::from_parts(scale, self.apply_inverse(Point::ZERO)))
    }

    /// Applies `inner` first, and then this one.
    #[must_use]
    pub fn compose(self, inner: Self) -> Self {
        let has_scale = self.has_scale() || inner.has_scale();
        let scale = has_scale.then(|| self.scale() * inner.scale());
        Self::from_parts(scale, self.apply(inner.translation))
    }

    /// Scales the output, so the translation is scaled too.
    #[must_use]
    pub fn scale_by(self, factor: impl Into<Point>) -> Self {
        Self::from_parts(Some(factor.into()), Point::ZERO).compose(self)
    }

    /// Moves the output by `offset`, in output units.
    #[must_use]
    pub fn translate_by(self, offset: impl Into<Point>) -> Self {
        Self::from_parts(self.scale, self.translation + offset.into())
    }

    /// Moves the output by `offset`, in input units.
    #[must_use]
    pub fn scroll_by(self, offset: impl Into<Point>) -> Self {
        self.translate_by(offset.into() * self.scale())
    }

    /// Moves the output so that what landed on `point` lands on `with`.
    #[must_use]
    pub fn align(self, point: impl Into<Point>, with: impl Into<Point>) -> Self {
        self.translate_by(with.into() - point.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_inverse_undoes_the_transformation() {
        let map = WindowingTransformation::new(Rect::new(-1, 1, 1, -1), Rect::new(8, 8, 72, 40));
        let point = Point::new(0.25, -0.5);
        assert_eq!(map.inverse().unwrap().apply(map.apply(point)), point);
    }

    #[test]
    fn empty_rectangles_give_finite_answers() {
        let empty = Rect::new(5, 5, 5, 5);
        let full = Rect::new(0, 0, 10, 10);
        assert_eq!(
            WindowingTransformation::new(empty, full).apply(empty.origin()),
            Point::ZERO
        );
        let collapsing = WindowingTransformation::new(full, empty);
        assert_eq!(collapsing.inverse(), None);
        assert_eq!(collapsing.apply_inverse(full.corner()), Point::ZERO);
    }
}
