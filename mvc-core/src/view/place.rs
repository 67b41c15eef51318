//! The ways of saying where a subview goes.

use mvc_graphics::{Insets, Point, Rect};

use super::{ViewId, ViewRef};

/// A part of the super view: fractions of its window, and then offsets in logical pixels. A view in
/// a frame follows when its super view is resized.
///
/// ```
/// # use mvc_core::Frame;
/// let top_quarter = Frame::rows(0.0, 0.25);
/// let padded_left_half = Frame::columns(0.0, 0.5).inset(8);
/// let status_line = Frame::FULL.bottom_strip(24);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Frame {
    fractions: Rect,
    insets: Insets,
}

impl Frame {
    /// The whole of the super view.
    pub const FULL: Self = Self::new(0.0, 0.0, 1.0, 1.0);

    /// The four edges, as fractions.
    pub const fn new(left: f64, top: f64, right: f64, bottom: f64) -> Self {
        Self {
            fractions: Rect {
                left,
                top,
                right,
                bottom,
            },
            insets: Insets::ZERO,
        }
    }

    /// The full width, between two fractions of the height.
    pub const fn rows(top: f64, bottom: f64) -> Self {
        Self::new(0.0, top, 1.0, bottom)
    }

    /// The full height, between two fractions of the width.
    pub const fn columns(left: f64, right: f64) -> Self {
        Self::new(left, 0.0, right, 1.0)
    }

    /// A fixed size in pixels, in the middle.
    pub fn centered(size: impl Into<Point>) -> Self {
        let half = size.into() * -0.5;
        Self::new(0.5, 0.5, 0.5, 0.5).inset(Insets::new(half.x, half.y, half.x, half.y))
    }

    /// Exactly `area`, in pixels from the super view's top left.
    pub fn fixed(area: Rect) -> Self {
        Self::new(0.0, 0.0, 0.0, 0.0).inset((area.left, area.top, -area.right, -area.bottom))
    }

    /// Moves the edges inwards by so many pixels, or outwards if negative.
    pub fn inset(self, by: impl Into<Insets>) -> Self {
        let by = by.into();
        let insets = Insets::new(
            self.insets.left + by.left,
            self.insets.top + by.top,
            self.insets.right + by.right,
            self.insets.bottom + by.bottom,
        );
        Self { insets, ..self }
    }

    /// Leaves `gap` pixels from the super view's edges, and from neighbours that do the same.
    pub fn spaced(self, gap: impl Into<f64>) -> Self {
        let gap = gap.into();
        let side = |is_outer: bool| if is_outer { gap } else { gap / 2.0 };
        let Rect {
            left,
            top,
            right,
            bottom,
        } = self.fractions;
        self.inset((
            side(left <= 0.0),
            side(top <= 0.0),
            side(right >= 1.0),
            side(bottom >= 1.0),
        ))
    }

    /// The first `height` pixels of this frame.
    pub fn top_strip(mut self, height: impl Into<f64>) -> Self {
        self.fractions.bottom = self.fractions.top;
        self.insets.bottom = -self.insets.top - height.into();
        self
    }

    /// The last `height` pixels of this frame.
    pub fn bottom_strip(mut self, height: impl Into<f64>) -> Self {
        self.fractions.top = self.fractions.bottom;
        self.insets.top = -self.insets.bottom - height.into();
        self
    }

    /// The leftmost `width` pixels of this frame.
    pub fn left_strip(mut self, width: impl Into<f64>) -> Self {
        self.fractions.right = self.fractions.left;
        self.insets.right = -self.insets.left - width.into();
        self
    }

    /// The rightmost `width` pixels of this frame.
    pub fn right_strip(mut self, width: impl Into<f64>) -> Self {
        self.fractions.left = self.fractions.right;
        self.insets.left = -self.insets.right - width.into();
        self
    }

    /// This part of `area`, which is in display coordinates. It is never flipped.
    pub(super) fn of(self, area: Rect) -> Rect {
        let at = |fraction: Point| area.origin() + fraction * area.extent();
        let part = Rect::from_corners(at(self.fractions.origin()), at(self.fractions.corner()))
            .inset(self.insets);
        Rect {
            right: part.right.max(part.left),
            bottom: part.bottom.max(part.top),
            ..part
        }
    }
}

/// Where a subview goes. A [`Frame`] converts into one. The other places are in the coordinates of
/// the super view's window, and are worked out once: they are not constraints.
#[derive(Clone, Copy, Debug)]
pub struct Place(Rule);

#[derive(Clone, Copy, Debug)]
enum Rule {
    AsItIs,
    Frame(Frame),
    Viewport(Rect),
    WindowViewport(Rect, Rect),
    Aligned(Point, Point),
    /// Corners, as fractions of each viewport, that are to meet.
    Beside {
        sibling: ViewId,
        own_corner: Point,
        sibling_corner: Point,
    },
}

impl Place {
    /// Wherever the view's own transformation or frame puts it.
    pub const AS_IT_IS: Self = Self(Rule::AsItIs);

    /// Filling `viewport`. See [`ViewRef::set_viewport`].
    pub fn viewport(viewport: Rect) -> Self {
        Self(Rule::Viewport(viewport))
    }

    /// With the coordinates `window`, filling `viewport`.
    pub fn window_viewport(window: Rect, viewport: Rect) -> Self {
        Self(Rule::WindowViewport(window, viewport))
    }

    /// Moved so that what was at `point` is at `with`.
    pub fn aligned(point: impl Into<Point>, with: impl Into<Point>) -> Self {
        Self(Rule::Aligned(point.into(), with.into()))
    }

    /// Under `sibling`, their left edges in line.
    pub fn below<V>(sibling: ViewRef<'_, V>) -> Self {
        Self::beside(sibling, (0, 0), (0, 1))
    }

    /// Over `sibling`, their left edges in line.
    pub fn above<V>(sibling: ViewRef<'_, V>) -> Self {
        Self::beside(sibling, (0, 1), (0, 0))
    }

    /// Left of `sibling`, their tops in line.
    pub fn left_of<V>(sibling: ViewRef<'_, V>) -> Self {
        Self::beside(sibling, (1, 0), (0, 0))
    }

    /// Right of `sibling`, their tops in line.
    pub fn right_of<V>(sibling: ViewRef<'_, V>) -> Self {
        Self::beside(sibling, (0, 0), (1, 0))
    }

    fn beside<V>(sibling: ViewRef<'_, V>, own_corner: (u8, u8), sibling_corner: (u8, u8)) -> Self {
        Self(Rule::Beside {
            sibling: sibling.id().as_any(),
            own_corner: own_corner.into(),
            sibling_corner: sibling_corner.into(),
        })
    }

    /// Returns the view that this place is beside, if any.
    pub(super) fn sibling(self) -> Option<ViewId> {
        if let Rule::Beside { sibling, .. } = self.0 {
            Some(sibling)
        } else {
            None
        }
    }

    /// Puts `view` in this place.
    pub(super) fn apply(self, view: ViewRef<'_>) {
        match self.0 {
            Rule::AsItIs => view,
            Rule::Frame(frame) => view.set_frame(frame),
            Rule::Viewport(viewport) => view.set_viewport(viewport),
            Rule::WindowViewport(window, viewport) => {
                view.set_window(window).set_viewport(viewport)
            }
            Rule::Aligned(point, with) => view.align(point, with),
            Rule::Beside {
                sibling,
                own_corner,
                sibling_corner,
            } => {
                let point = point_in_viewport(view, own_corner);
                let with = point_in_viewport(view.ui.view(sibling), sibling_corner);
                view.align(point, with)
            }
        };
    }
}

/// Returns the point that is `fractions` of the way across and down the viewport of `view`.
fn point_in_viewport(view: ViewRef<'_>, fractions: Point) -> Point {
    let viewport = view.viewport();
    viewport.origin() + viewport.extent() * fractions
}

impl From<Frame> for Place {
    fn from(frame: Frame) -> Self {
        Self(Rule::Frame(frame))
    }
}
