//! Rectangles of whole device pixels, and rounding to them.

use crate::geometry::{Insets, Rect};

/// A rectangle of device pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PixelRect {
    /// The first column.
    pub left: i32,
    /// The first row.
    pub top: i32,
    /// One past the last column.
    pub right: i32,
    /// One past the last row.
    pub bottom: i32,
}

/// Truncates `coordinate` to a whole number of pixels, within a range that is safe to compute with.
pub(crate) fn to_pixel(coordinate: f64) -> i32 {
    /// Far off any screen, and near enough to zero that sums and differences cannot overflow.
    const FAR: f64 = (1 << 28) as f64;
    coordinate.clamp(-FAR, FAR) as i32
}

/// Returns `to_pixel(coordinate.floor())`, more quickly. `f64::floor` is a call into the C library
/// on plain x86-64, and each view that is displayed needs a dozen.
#[inline]
pub(super) fn floor(coordinate: f64) -> i32 {
    let whole = to_pixel(coordinate);
    // Truncation has rounded a negative fraction up, so take one off in that case.
    whole - i32::from(f64::from(whole) > coordinate)
}

impl PixelRect {
    /// The rectangle of this size whose first pixel is at `left` and `top`.
    #[inline]
    pub fn at(left: i32, top: i32, width: u32, height: u32) -> Self {
        Self {
            left,
            top,
            right: left + width as i32,
            bottom: top + height as i32,
        }
    }

    /// Scales `rect`, and puts each edge on the nearest pixel boundary. Rectangles that shared an
    /// edge still do.
    pub fn nearest(rect: Rect, scale: f64) -> Self {
        let snap = |edge: f64| floor(edge * scale + 0.5);
        Self {
            left: snap(rect.left),
            top: snap(rect.top),
            right: snap(rect.right),
            bottom: snap(rect.bottom),
        }
    }

    /// Scales `rect`, and returns every pixel that it touches.
    pub fn covering(rect: Rect, scale: f64) -> Self {
        let down = |edge: f64| floor(edge * scale);
        let up = |edge: f64| -floor(-edge * scale);
        Self {
            left: down(rect.left),
            top: down(rect.top),
            right: up(rect.right),
            bottom: up(rect.bottom),
        }
    }

    /// The same area in logical pixels, of which each is `scale` device pixels.
    pub fn to_logical(self, scale: f64) -> Rect {
        let logical = |edge: i32| f64::from(edge) / scale;
        Rect::new(
            logical(self.left),
            logical(self.top),
            logical(self.right),
            logical(self.bottom),
        )
    }

    /// The number of columns.
    pub fn width(self) -> u32 {
        (self.right - self.left).max(0) as u32
    }

    /// The number of rows.
    pub fn height(self) -> u32 {
        (self.bottom - self.top).max(0) as u32
    }

    /// The number of pixels.
    pub fn area(self) -> u64 {
        u64::from(self.width()) * u64::from(self.height())
    }

    /// Whether it has no pixels.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// The part that is also in `other`. It is empty if they do not meet.
    #[inline]
    pub fn intersection(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// The smallest rectangle around both.
    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// The part inside a border, whose widths are in logical pixels. Each width is scaled by
    /// itself, so that equal widths stay equal at a fractional scale, and none vanishes.
    pub fn inside(self, border: Insets, scale: f64) -> Self {
        let width = |side: f64| {
            if side > 0.0 {
                to_pixel(side * scale).max(1)
            } else {
                0
            }
        };
        let left = (self.left + width(border.left)).min(self.right);
        let top = (self.top + width(border.top)).min(self.bottom);
        let right = (self.right - width(border.right)).max(left);
        let bottom = (self.bottom - width(border.bottom)).max(top);
        Self {
            left,
            top,
            right,
            bottom,
        }
    }

    /// What is left without `hole`, as up to four rectangles that do not overlap.
    pub fn without(self, hole: Self) -> impl Iterator<Item = Self> {
        let hole = self.intersection(hole);
        let parts = if hole.is_empty() {
            let nothing = Self::default();
            [self, nothing, nothing, nothing]
        } else {
            self.around(hole)
        };
        parts.into_iter().filter(|part| !part.is_empty())
    }

    /// The four strips between this rectangle and `inner`. They do not overlap.
    pub fn around(self, inner: Self) -> [Self; 4] {
        let above = Self {
            bottom: inner.top,
            ..self
        };
        let below = Self {
            top: inner.bottom,
            ..self
        };
        let on_the_left = Self {
            left: self.left,
            right: inner.left,
            ..inner
        };
        let on_the_right = Self {
            left: inner.right,
            right: self.right,
            ..inner
        };
        [above, below, on_the_left, on_the_right]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_floor_is_the_librarys() {
        let eighths = (-40..40).map(|step| f64::from(step) / 8.0);
        for x in eighths.chain([f64::NAN, 1e300, -1e-300]) {
            assert_eq!(floor(x), to_pixel(x.floor()), "at {x}");
        }
    }
}
