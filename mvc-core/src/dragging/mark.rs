//! What shows where a payload would land.

use mvc_graphics::{Canvas, Rect};

use crate::triad::View;
use crate::view::{ViewId, ViewRef};

/// What shows where a payload would land, over the view of a [target](super::DropTarget). The kit
/// has the two usual ones: `Kit::drop_highlight` and `Kit::insertion_line`.
#[derive(Clone, Copy, Debug)]
pub struct DropMark {
    area: Rect,
    /// The part of the area that shows.
    shown: Rect,
    paint: fn(ViewRef<'_>, &mut Canvas<'_>, Rect),
}

impl DropMark {
    /// A mark in `area`, which `paint` is given. That and the canvas are in display coordinates.
    pub fn new(area: Rect, paint: fn(ViewRef<'_>, &mut Canvas<'_>, Rect)) -> Self {
        Self {
            area,
            shown: area,
            paint,
        }
    }

    /// Returns the same mark, cut off outside `bounds`. It never shows outside its view.
    #[must_use]
    pub fn clipped(self, bounds: Rect) -> Self {
        Self {
            shown: self.shown.intersection(bounds),
            ..self
        }
    }

    pub(super) fn area(self) -> Rect {
        self.area
    }

    /// Shows the mark over `owner`, and returns the view to release when it is to go.
    pub(super) fn show_over(self, owner: ViewRef<'_>) -> ViewId {
        let overlay = owner.ui.view(DropMarkView(self)).as_any();
        owner.show_overlay_in_window(overlay, self.clipped(owner.shown_box()).shown);
        overlay.id()
    }
}

/// The overlay that shows a mark.
struct DropMarkView(DropMark);

impl View for DropMarkView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Self(mark) = self;
        (mark.paint)(view, &mut canvas.in_display_coordinates(), mark.area);
    }
}
