//! Widths for the four sides of a rectangle, as of a border or a margin.

/// A width for each side of a rectangle. One number converts into the same width all round, and
/// four into left, top, right and bottom: `(0, 36, 0, 0)`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Insets {
    /// The width of the left side.
    pub left: f64,
    /// The width of the top side.
    pub top: f64,
    /// The width of the right side.
    pub right: f64,
    /// The width of the bottom side.
    pub bottom: f64,
}

impl Insets {
    /// No width on any side.
    pub const ZERO: Self = Self {
        left: 0.0,
        top: 0.0,
        right: 0.0,
        bottom: 0.0,
    };

    /// The four widths, clockwise from the left.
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
}

impl From<f64> for Insets {
    #[inline]
    fn from(width: f64) -> Self {
        Self::new(width, width, width, width)
    }
}

impl From<i32> for Insets {
    fn from(width: i32) -> Self {
        f64::from(width).into()
    }
}

/// Left, top, right and bottom.
impl<L: Into<f64>, T: Into<f64>, R: Into<f64>, B: Into<f64>> From<(L, T, R, B)> for Insets {
    fn from((left, top, right, bottom): (L, T, R, B)) -> Self {
        Self::new(left, top, right, bottom)
    }
}
