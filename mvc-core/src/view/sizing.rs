//! What an application asks of a view's size and place, beyond what the view itself would like.

use std::ops::{RangeFrom, RangeInclusive, RangeToInclusive};

use mvc_graphics::Point;

use super::ViewRef;

/// The least and the greatest that a width or a height may be, in logical pixels. A number converts
/// into a fixed size, and a range into limits.
///
/// ```
/// # use mvc_core::Limits;
/// assert_eq!(Limits::from(200).apply(50.0), 200.0);
/// assert_eq!(Limits::from(120..=300).apply(50.0), 120.0);
/// assert_eq!(Limits::from(..=300).apply(500.0), 300.0);
/// assert_eq!(Limits::from(120..).apply(500.0), 500.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    minimum: f64,
    maximum: f64,
}

impl Limits {
    /// Any size.
    pub const NONE: Self = Self {
        minimum: 0.0,
        maximum: f64::INFINITY,
    };

    /// From `minimum` to `maximum`. If they cross, the minimum wins. A minimum that is negative or
    /// not finite counts as none.
    pub fn new(minimum: f64, maximum: f64) -> Self {
        let minimum = if minimum.is_finite() {
            minimum.max(0.0)
        } else {
            0.0
        };
        let maximum = if maximum.is_nan() {
            f64::INFINITY
        } else {
            maximum.max(minimum)
        };
        Self { minimum, maximum }
    }

    /// Returns the least size.
    pub fn minimum(self) -> f64 {
        self.minimum
    }

    /// Returns the greatest size, which may be infinite.
    pub fn maximum(self) -> f64 {
        self.maximum
    }

    /// Returns whether just one size is allowed.
    pub fn is_fixed(self) -> bool {
        self.minimum == self.maximum
    }

    /// Returns the allowed size that is nearest to `size`.
    pub fn apply(self, size: f64) -> f64 {
        size.clamp(self.minimum, self.maximum)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::NONE
    }
}

impl From<f64> for Limits {
    fn from(size: f64) -> Self {
        Self::new(size, size)
    }
}

impl From<i32> for Limits {
    fn from(size: i32) -> Self {
        f64::from(size).into()
    }
}

impl<T: Into<f64>> From<RangeInclusive<T>> for Limits {
    fn from(range: RangeInclusive<T>) -> Self {
        let (minimum, maximum) = range.into_inner();
        Self::new(minimum.into(), maximum.into())
    }
}

impl<T: Into<f64>> From<RangeFrom<T>> for Limits {
    fn from(range: RangeFrom<T>) -> Self {
        Self::new(range.start.into(), f64::INFINITY)
    }
}

impl<T: Into<f64>> From<RangeToInclusive<T>> for Limits {
    fn from(range: RangeToInclusive<T>) -> Self {
        Self::new(0.0, range.end.into())
    }
}

/// Where something goes in room that it does not need.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// At the left, or at the top.
    Start,
    /// In the middle.
    Center,
    /// At the right, or at the bottom.
    End,
    /// Over all of it, as far as any limits allow.
    Fill,
}

/// How a container is to size and place a view. Rows, columns and grids heed all of it, and a
/// splitter the limits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Sizing {
    /// How wide it may be.
    pub width: Limits,
    /// How high it may be.
    pub height: Limits,
    /// Its share of a row's width, or of a column's height.
    pub weight: Option<f64>,
    /// Where it goes in a cell that is wider.
    pub align_x: Option<Align>,
    /// Where it goes in a cell that is higher.
    pub align_y: Option<Align>,
}

impl Sizing {
    /// Returns the size within the limits that is nearest to `size`.
    pub(super) fn limit(&self, size: Point) -> Point {
        Point::new(self.width.apply(size.x), self.height.apply(size.y))
    }
}

/// Sizing.
impl<V> ViewRef<'_, V> {
    /// Returns how its container is to size and place it.
    pub fn sizing(self) -> Sizing {
        self.own_sizing().unwrap_or_default()
    }

    /// Changes how its container is to size and place it. Its
    /// [preferred size](Self::preferred_size) is kept within the limits.
    pub fn change_sizing(self, change: impl FnOnce(&mut Sizing)) -> Self {
        let mut sizing = self.sizing();
        change(&mut sizing);
        self.change_extras(|extras| extras.sizing = Some(sizing));
        self.remeasure_quietly()
    }

    /// Returns the size that it has been given, in logical pixels, whether or not all of that
    /// shows. A container that goes by it calls [`arrange_on_resize`](Self::arrange_on_resize).
    pub fn room(self) -> Point {
        let geometry = self.geometry();
        geometry
            .to_display
            .apply(geometry.window)
            .normalized()
            .extent()
    }

    /// Returns its sizing, if that was ever changed.
    pub(super) fn own_sizing(self) -> Option<Sizing> {
        self.extras(|extras| extras.sizing)?
    }
}
