//! Following the pointer over rows while red is held.

use mvc_core::{Control, Point};
use mvc_views::RowView;

use super::RowPane;

/// Where a resting pointer stays on its row. Beyond these bounds the selection follows the rows as
/// they scroll.
#[derive(Clone, Copy)]
pub(crate) enum DragBounds {
    /// Anywhere in the view.
    View,
    /// Level with the rows that show, however far to the side.
    HeightOfRows,
}

/// A drag over the rows of a pane. The pane scrolls while the pointer is above or below it.
pub(crate) struct RowDrag<'a, V> {
    pane: &'a RowPane<V>,
    bounds: DragBounds,
    last_pointer: Point,
}

impl<'a, V: RowView> RowDrag<'a, V> {
    /// Starts a drag from where the pointer is.
    pub(crate) fn start(pane: &'a RowPane<V>, cx: Control<'_>, bounds: DragBounds) -> Self {
        Self {
            pane,
            bounds,
            last_pointer: cx.sensor().cursor_point(),
        }
    }

    /// Waits for the next point that the selection should go to, which is among the rows that show.
    /// Returns `None` once red is released.
    ///
    /// A pointer that rests within the bounds gives no point. Going to a half-hidden row scrolls
    /// another under the pointer, and following that one too would run on to the end.
    pub(crate) async fn next_point(&mut self, cx: Control<'_>) -> Option<Point> {
        while cx.sensor().red_button_pressed() {
            self.pane.scroller.yield_while_dragging(cx).await;

            let pointer = cx.sensor().cursor_point();
            let has_moved = pointer != self.last_pointer;
            self.last_pointer = pointer;

            let nearest = self.pane.point_near_pointer(cx);
            let is_within_bounds = match self.bounds {
                DragBounds::View => cx.view().contains_point(pointer),
                DragBounds::HeightOfRows => nearest == pointer,
            };
            if has_moved || !is_within_bounds {
                return Some(nearest);
            }
        }
        None
    }
}
