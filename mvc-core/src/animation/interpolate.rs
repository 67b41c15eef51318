//! The values that lie between two others.

use mvc_graphics::{Color, Point, Rect};

/// A value that can be part of the way to another: a number, a point, a rectangle or a colour.
/// Implement it for a type of your own by interpolating each field.
///
/// ```
/// # use mvc_core::*;
/// let corner = Point::new(40.0, 8.0);
/// assert_eq!(Point::ZERO.interpolate(&corner, 0.25), Point::new(10.0, 2.0));
/// ```
pub trait Interpolate {
    /// Returns the value that is `fraction` of the way to `target`. At 0 that is exactly this
    /// value, and at 1 exactly `target`.
    fn interpolate(&self, target: &Self, fraction: f64) -> Self;
}

impl Interpolate for f64 {
    fn interpolate(&self, target: &Self, fraction: f64) -> Self {
        // The sum can miss `target` by its last digit.
        if fraction == 1.0 {
            *target
        } else {
            self + (target - self) * fraction
        }
    }
}

impl Interpolate for f32 {
    fn interpolate(&self, target: &Self, fraction: f64) -> Self {
        f64::from(*self).interpolate(&f64::from(*target), fraction) as Self
    }
}

/// Whole numbers go to the nearest.
macro_rules! interpolate_whole_numbers {
    ($($number:ty),*) => {$(
        #[allow(clippy::cast_lossless, reason = "`From` does not cover all of these types")]
        impl Interpolate for $number {
            fn interpolate(&self, target: &Self, fraction: f64) -> Self {
                // The largest numbers have more digits than an `f64`.
                if fraction == 1.0 {
                    return *target;
                }
                let distance = *target as i128 - *self as i128;
                (*self as i128 + (distance as f64 * fraction).round() as i128) as Self
            }
        }
    )*};
}

interpolate_whole_numbers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);

impl Interpolate for Point {
    fn interpolate(&self, target: &Self, fraction: f64) -> Self {
        Self::new(
            self.x.interpolate(&target.x, fraction),
            self.y.interpolate(&target.y, fraction),
        )
    }
}

impl Interpolate for Rect {
    fn interpolate(&self, target: &Self, fraction: f64) -> Self {
        Self::from_corners(
            self.origin().interpolate(&target.origin(), fraction),
            self.corner().interpolate(&target.corner(), fraction),
        )
    }
}

/// Each colour counts as far as it is opaque, so a fade to transparent does not pass through grey.
impl Interpolate for Color {
    fn interpolate(&self, target: &Self, fraction: f64) -> Self {
        let target_weight = f64::from(target.alpha) * fraction;
        let whole_weight = f64::from(self.alpha) * (1.0 - fraction) + target_weight;
        let share = if whole_weight > 0.0 {
            target_weight / whole_weight
        } else {
            fraction
        };
        Self {
            red: self.red.interpolate(&target.red, share),
            green: self.green.interpolate(&target.green, share),
            blue: self.blue.interpolate(&target.blue, share),
            alpha: self.alpha.interpolate(&target.alpha, fraction),
        }
    }
}
