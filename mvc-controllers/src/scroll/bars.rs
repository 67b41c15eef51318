//! Working the bars inside a view, along its right and bottom edges.

use mvc_core::{Control, Habits, ScrollBarPlace};
use mvc_views::{MenuView, ScrollBar, Scrollable};

use super::{PAGE_OVERLAP, ScrollController};

impl<V: Scrollable> ScrollController<V> {
    /// If the pointer is in a scroll bar, follows it until red is released, and returns true. A
    /// press on the marker drags it, and one beside the marker moves by a page.
    pub async fn track_scroll_bar(&self, cx: Control<'_>) -> bool {
        if let Some(bar) = self.upright_bar_under_pointer(cx) {
            self.track_upright_bar(cx, bar).await;
        } else if let Some(bar) = self.bar_across_under_pointer(cx) {
            self.track_bar_across(cx, bar).await;
        } else {
            return false;
        }
        true
    }

    /// Returns the bar along the right edge, if the pointer is in it. Where bars flop out, only a
    /// menu has one.
    pub(super) fn upright_bar_under_pointer(&self, cx: Control<'_>) -> Option<ScrollBar> {
        let has_bar_inside = Habits::of(cx).scroll_bars == ScrollBarPlace::Inside
            || cx.view().of_type::<MenuView>().is_some();
        if !has_bar_inside {
            return None;
        }
        self.read(cx, V::scroll_bar)
            .filter(|bar| bar.track().contains(cx.sensor().cursor_point()))
    }

    fn bar_across_under_pointer(&self, cx: Control<'_>) -> Option<ScrollBar> {
        self.read(cx, V::scroll_bar_across)
            .filter(|bar| bar.track().contains(cx.sensor().cursor_point()))
    }

    async fn track_upright_bar(&self, cx: Control<'_>, bar: ScrollBar) {
        let start = cx.sensor().cursor_point();
        let marker = bar.marker();
        if !marker.contains(start) {
            let page = (bar.track().height() - PAGE_OVERLAP).max(PAGE_OVERLAP);
            self.scroll_by(cx, page.copysign(start.y - marker.top));
            cx.wait_no_button().await;
            return;
        }

        let mut last_y = start.y;
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let y = cx.sensor().cursor_point().y;
            if y != last_y {
                last_y = y;
                self.scroll_to(cx, bar.fraction_at(marker.top + y - start.y));
            }
        }
    }

    async fn track_bar_across(&self, cx: Control<'_>, bar: ScrollBar) {
        let start = cx.sensor().cursor_point();
        let track = bar.track();
        let marker = bar.marker();
        if !marker.contains(start) {
            let page = track.width() - PAGE_OVERLAP;
            self.scroll_across_by(cx, page.copysign(start.x - marker.left));
            cx.wait_no_button().await;
            return;
        }

        // A view scrolls across only by pixels, so the marker's travel is scaled to the width that
        // is hidden.
        let shown = self.read(cx, V::visible_part_across);
        let hidden_width = track.width() / (shown.end - shown.start) - track.width();
        let travel = track.width() - marker.width();

        let mut last_left = marker.left;
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let dragged_left = marker.left + cx.sensor().cursor_point().x - start.x;
            let left = dragged_left.min(track.left + travel).max(track.left);
            self.scroll_across_by(cx, (left - last_left) * hidden_width / travel.max(1.0));
            last_left = left;
        }
    }
}
