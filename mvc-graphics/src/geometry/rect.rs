//! Rectangles in logical coordinates.

use super::{Insets, Point};

/// A rectangle. Its left and top edges are inside it; its right and bottom edges are not.
///
/// ```
/// # use mvc_graphics::*;
/// let page = Rect::from_extent((10, 10), (100, 50));
/// assert_eq!(page.inset(5), Rect::new(15, 15, 105, 55));
/// assert!(page.contains((10, 10)) && !page.contains((110, 10)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rect {
    /// The left edge.
    pub left: f64,
    /// The top edge.
    pub top: f64,
    /// The right edge.
    pub right: f64,
    /// The bottom edge.
    pub bottom: f64,
}

impl Rect {
    /// The rectangle with these edges.
    pub fn new(
        left: impl Into<f64>,
        top: impl Into<f64>,
        right: impl Into<f64>,
        bottom: impl Into<f64>,
    ) -> Self {
        Self {
            left: left.into(),
            top: top.into(),
            right: right.into(),
            bottom: bottom.into(),
        }
    }

    /// The rectangle from `origin`, its top left, to `corner`, its bottom right.
    pub fn from_corners(origin: impl Into<Point>, corner: impl Into<Point>) -> Self {
        let origin = origin.into();
        let corner = corner.into();
        Self::new(origin.x, origin.y, corner.x, corner.y)
    }

    /// The rectangle of size `extent` whose top left is `origin`.
    pub fn from_extent(origin: impl Into<Point>, extent: impl Into<Point>) -> Self {
        let origin = origin.into();
        Self::from_corners(origin, origin + extent.into())
    }

    /// The top left corner.
    pub fn origin(self) -> Point {
        Point::new(self.left, self.top)
    }

    /// The bottom right corner.
    pub fn corner(self) -> Point {
        Point::new(self.right, self.bottom)
    }

    /// The middle.
    pub fn center(self) -> Point {
        (self.origin() + self.corner()) * 0.5
    }

    /// The width and the height.
    pub fn extent(self) -> Point {
        self.corner() - self.origin()
    }

    /// The width, which is negative if the rectangle is flipped.
    pub fn width(self) -> f64 {
        self.right - self.left
    }

    /// The height, which is negative if the rectangle is flipped.
    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    /// Whether it contains no point.
    #[inline]
    pub fn is_empty(self) -> bool {
        !(self.left < self.right && self.top < self.bottom)
    }

    /// Whether `point` is inside.
    pub fn contains(self, point: impl Into<Point>) -> bool {
        let Point { x, y } = point.into();
        (self.left..self.right).contains(&x) && (self.top..self.bottom).contains(&y)
    }

    /// The part that is also in `other`. It is empty if they do not meet.
    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        )
    }

    /// Whether some point is in both.
    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        !self.intersection(other).is_empty()
    }

    /// `factor` times as large, with `fixed` at the same place in it. To zoom in on a point, give a
    /// view its window scaled about that point by less than 1.
    pub fn scaled_about(self, fixed: impl Into<Point>, factor: impl Into<f64>) -> Self {
        let fixed = fixed.into();
        let factor = factor.into();
        Self::from_corners(
            fixed + (self.origin() - fixed) * factor,
            fixed + (self.corner() - fixed) * factor,
        )
    }

    /// The smallest rectangle around both.
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self::new(
            self.left.min(other.left),
            self.top.min(other.top),
            self.right.max(other.right),
            self.bottom.max(other.bottom),
        )
    }

    /// Each side moved inwards.
    #[inline]
    pub fn inset(self, by: impl Into<Insets>) -> Self {
        let by = by.into();
        Self::new(
            self.left + by.left,
            self.top + by.top,
            self.right - by.right,
            self.bottom - by.bottom,
        )
    }

    /// Each side moved outwards.
    #[inline]
    pub fn expanded(self, by: impl Into<Insets>) -> Self {
        let by = by.into();
        self.inset(Insets::new(-by.left, -by.top, -by.right, -by.bottom))
    }

    /// The same size, moved.
    pub fn translated(self, by: impl Into<Point>) -> Self {
        let by = by.into();
        Self::from_corners(self.origin() + by, self.corner() + by)
    }

    /// The same size, moved as little as puts it inside `room`. One that is too large keeps its top
    /// left inside.
    pub fn shifted_into(self, room: Self) -> Self {
        let last_origin = room.corner() - self.extent();
        let left = self.left.min(last_origin.x).max(room.left);
        let top = self.top.min(last_origin.y).max(room.top);
        Self::from_extent((left, top), self.extent())
    }

    /// Each corner [rounded](Point::rounded), so the extent can change.
    #[inline]
    pub fn rounded(self) -> Self {
        Self::from_corners(self.origin().rounded(), self.corner().rounded())
    }

    /// The same area with a width and a height that are not negative.
    #[inline]
    pub fn normalized(self) -> Self {
        self.union(Self::from_corners(self.corner(), self.origin()))
    }

    /// Whether its edges are numbers, and small enough that products of them are too.
    pub(crate) fn is_computable(self) -> bool {
        const LARGEST: f64 = 1e100;
        let edges = [self.left, self.top, self.right, self.bottom];
        edges.iter().all(|edge| edge.abs() < LARGEST)
    }

    pub(crate) fn from_kurbo(rect: kurbo::Rect) -> Self {
        Self::new(rect.x0, rect.y0, rect.x1, rect.y1)
    }
}
