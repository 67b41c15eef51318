//! Working the classic bar, which flops out beside its pane.

use mvc_core::{Control, Cursor, Habits, ScrollBarPlace, ViewRef};
use mvc_views::{FlopOutBar, ScrollRegion, Scrollable};

use super::{ScrollController, line_height};

/// Returns the shape of the pointer in `region`.
pub(super) fn cursor_in(region: ScrollRegion) -> Cursor {
    match region {
        ScrollRegion::Down => Cursor::Down,
        ScrollRegion::Marker => Cursor::Marker,
        ScrollRegion::Up => Cursor::Up,
    }
}

impl<V: Scrollable> ScrollController<V> {
    /// Shows a new bar beside the pane, if the look has such bars.
    pub(super) fn show_flop_out(&self, cx: Control<'_>) {
        self.hide_flop_out(cx);
        if Habits::of(cx).scroll_bars == ScrollBarPlace::FlopOut {
            let bar = FlopOutBar::beside(cx.ui().view(self.view));
            self.flop_out.set(Some(bar.id()));
        }
    }

    pub(super) fn hide_flop_out(&self, cx: Control<'_>) {
        if let Some(bar) = self.flop_out.take() {
            cx.ui().view(bar).release();
        }
    }

    /// Puts the bar back beside its pane, if it has been released or the pane has moved.
    pub(super) fn keep_flop_out_in_place(&self, cx: Control<'_>) {
        if self.flop_out.get().is_none() {
            return;
        }
        let is_in_place = self
            .shown_flop_out(cx)
            .is_some_and(|view| view.read(|bar| bar.is_in_place(view.as_any())));
        if !is_in_place {
            self.show_flop_out(cx);
        }
    }

    pub(super) fn region_under_pointer(&self, cx: Control<'_>) -> Option<ScrollRegion> {
        let view = self.shown_flop_out(cx)?;
        view.read(|bar| bar.region_at(view.as_any(), cx.sensor().cursor_point()))
    }

    /// Follows a press of any button in `region`, until it is released.
    pub(super) async fn track_flop_out(&self, cx: Control<'_>, region: ScrollRegion) {
        let from_top = cx.sensor().cursor_point().y - cx.view().inset_display_box().top;
        let lines = (from_top / line_height(cx)).floor().max(1.0);
        let distance = lines * line_height(cx);
        match region {
            ScrollRegion::Up => self.scroll_by(cx, distance),
            ScrollRegion::Down => self.scroll_by(cx, -distance),
            ScrollRegion::Marker => self.drag_flop_out_marker(cx).await,
        }
        cx.wait_no_button().await;
    }

    async fn drag_flop_out_marker(&self, cx: Control<'_>) {
        let mut last_y = None;
        while cx.sensor().any_button_pressed()
            && let Some(view) = self.shown_flop_out(cx)
        {
            let y = cx.sensor().cursor_point().y;
            if last_y != Some(y) {
                last_y = Some(y);
                let fraction = view.read(|bar| bar.fraction_at(view.as_any(), y));
                self.scroll_to(cx, fraction);
            }
            cx.yield_now().await;
        }
    }

    /// Returns the bar, unless there is none or it has been released.
    fn shown_flop_out<'ui>(&self, cx: Control<'ui>) -> Option<ViewRef<'ui, FlopOutBar<V>>> {
        let bar = cx.ui().view(self.flop_out.get()?);
        if bar.is_released() { None } else { Some(bar) }
    }
}
