//! The arithmetic of panning and zooming. It knows no view.
//!
//! There are two coordinate systems. The *content's* is that of the view inside the zoomer. The
//! *sheet* is the content at its present scale, in logical pixels, with `y` growing downwards.

use std::ops::Range;

use mvc_core::{Point, Rect, WindowingTransformation};
use mvc_views::ScrollBar;

/// What fitting and revealing leave showing around their area, in logical pixels.
const MARGIN: f64 = 16.0;

/// Which part of the content shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Camera {
    pub scale: f64,
    /// 1 on an axis that runs as the display's does, and -1 on one that runs backwards.
    direction: Point,
    /// Where the view's top left is on the sheet. It keeps the fraction of a pixel, so that slow
    /// swipes add up and repeated zooms do not drift.
    pub offset: Point,
    /// The size of the view.
    pub room: Point,
    /// What the content covers, in its own coordinates.
    pub extent: Option<Rect>,
    /// The part of the sheet that the scroll bars stand for. Scrolling leaves it as it is, or a
    /// marker would slip from under the pointer.
    pub range: Rect,
}

impl Camera {
    /// A camera on the top left of `window`, whose axes run as that window's do.
    pub fn at_start_of(window: Rect, scale: f64) -> Self {
        let direction = Point::new(window.width().signum(), window.height().signum());
        Self {
            scale,
            direction,
            offset: window.origin() * direction * scale,
            room: Point::ZERO,
            extent: None,
            range: Rect::default(),
        }
    }

    /// The window that the content's view should have.
    pub fn window(&self) -> Rect {
        self.content_to_sheet().apply_inverse(self.shown())
    }

    /// The part of the sheet that shows. It starts on a whole pixel, so that lines stay sharp.
    fn shown(&self) -> Rect {
        Rect::from_extent(self.offset.rounded(), self.room)
    }

    fn content_to_sheet(&self) -> WindowingTransformation {
        WindowingTransformation::from_parts(Some(self.direction * self.scale), Point::ZERO)
    }

    fn on_sheet(&self, area: Rect) -> Rect {
        self.content_to_sheet().apply(area).normalized()
    }
}

/// Moving. Each of these takes the range afresh.
impl Camera {
    /// Moves by `distance` on the sheet, whether or not there is content there.
    pub fn pan_by(&mut self, distance: Point) {
        self.offset += distance;
        self.reset_range();
    }

    /// Changes the scale, and keeps still what is at `fixed`, in pixels from the view's top left.
    pub fn zoom_about(&mut self, fixed: Point, scale: f64) {
        self.offset = (self.offset + fixed) * (scale / self.scale) - fixed;
        self.scale = scale;
        self.reset_range();
    }

    /// Puts the middle of `area` in the middle of the view, at `scale`.
    pub fn center_on(&mut self, area: Rect, scale: f64) {
        self.scale = scale;
        self.offset = self.on_sheet(area).center() - self.room / 2.0;
        self.reset_range();
    }

    /// Returns the scale at which `area` just fits. A mere point fits at the present one.
    pub fn scale_to_fit(&self, area: Rect) -> f64 {
        let size = area.normalized().extent();
        let ratio = |room: f64, length: f64| (room - 2.0 * MARGIN).max(room / 2.0) / length;
        let scale = ratio(self.room.x, size.x).min(ratio(self.room.y, size.y));
        if scale.is_finite() { scale } else { self.scale }
    }

    /// Pans as little as will show `area`, or as much of it as there is room for.
    pub fn reveal(&mut self, area: Rect) {
        let area = self.on_sheet(area);
        let shown = self.shown();
        self.pan_by(Point::new(
            distance_to_reveal(area.left..area.right, shown.left..shown.right),
            distance_to_reveal(area.top..area.bottom, shown.top..shown.bottom),
        ));
    }

    /// Makes the range cover the extent and what shows. So a change of the extent moves nothing.
    pub fn reset_range(&mut self) {
        let shown = self.shown();
        self.range = shown;
        let Some(extent) = self.extent else {
            return;
        };

        // Less than a pixel that is hidden is not worth a bar.
        let extent = self.on_sheet(extent).rounded();
        self.range.left = extent.left.min(shown.left);
        self.range.top = extent.top.min(shown.top);
        // The bars lie over the content, whose far edges must be able to come out from under them.
        if extent.right >= shown.right + 1.0 {
            self.range.right = extent.right + ScrollBar::WIDTH;
        }
        if extent.bottom >= shown.bottom + 1.0 {
            self.range.bottom = extent.bottom + ScrollBar::WIDTH;
        }
    }
}

/// Scrolling, which stays within the range.
impl Camera {
    pub fn scroll_to(&mut self, offset: Point) {
        let furthest = self.range.corner() - self.room;
        self.offset = Point::new(
            offset.x.min(furthest.x).max(self.range.left),
            offset.y.min(furthest.y).max(self.range.top),
        );
    }

    /// The fractions of the range's height that show.
    pub fn visible_part(&self) -> Range<f64> {
        let shown = self.shown();
        fractions(shown.top..shown.bottom, self.range.top..self.range.bottom)
    }

    /// The fractions of the range's width that show.
    pub fn visible_part_across(&self) -> Range<f64> {
        let shown = self.shown();
        fractions(shown.left..shown.right, self.range.left..self.range.right)
    }
}

/// Returns where `part` lies in `whole`, as fractions of that.
fn fractions(part: Range<f64>, whole: Range<f64>) -> Range<f64> {
    let length = whole.end - whole.start;
    if length <= 0.0 {
        return 0.0..1.0;
    }
    // The offset is rounded, so it can stop half a pixel short of the end.
    let end = if whole.end - part.end < 1.0 {
        1.0
    } else {
        (part.end - whole.start) / length
    };
    (part.start - whole.start) / length..end
}

/// Returns how far to move `shown`, along one axis, so that it has as much of `wanted` as it can.
fn distance_to_reveal(wanted: Range<f64>, shown: Range<f64>) -> f64 {
    let to_align_starts = wanted.start - shown.start;
    let to_align_ends = wanted.end - shown.end;
    // Any distance between those two will do. The margin takes it on towards their middle.
    let margin = MARGIN.min((to_align_starts - to_align_ends).abs() / 2.0);
    if to_align_starts > 0.0 && to_align_ends > 0.0 {
        to_align_starts.min(to_align_ends) + margin
    } else if to_align_starts < 0.0 && to_align_ends < 0.0 {
        to_align_starts.max(to_align_ends) - margin
    } else {
        0.0
    }
}

/// Returns whether all of the edges of `area` are ordinary numbers.
pub(super) fn is_finite(area: Rect) -> bool {
    area.width().is_finite() && area.height().is_finite()
}
