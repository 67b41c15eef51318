//! The classic bar.

use mvc_core::{Control, Cursor, Look};
use mvc_views::{FlopOutBar, ScrollRegion, Scrollable, Theme};

use super::ScrollController;

pub(super) fn cursor_in(region: ScrollRegion) -> Cursor {
    match region {
        ScrollRegion::Down => Cursor::Down,
        ScrollRegion::Marker => Cursor::Marker,
        ScrollRegion::Up => Cursor::Up,
    }
}

impl<V: Scrollable> ScrollController<V> {
    pub(super) fn show_flop_out(&self, cx: Control<'_>) {
        self.hide_flop_out(cx);
        if Look::is_classic(cx) {
            self.flop_out
                .set(Some(FlopOutBar::flop_out(cx.ui().view(self.view)).id()));
        }
    }

    pub(super) fn hide_flop_out(&self, cx: Control<'_>) {
        self.flop_out
            .take()
            .into_iter()
            .for_each(|bar| cx.ui().view(bar).release());
    }

    /// It first puts the bar back beside its pane, if a window or the pane has moved.
    pub(super) fn region_under_pointer(&self, cx: Control<'_>) -> Option<ScrollRegion> {
        let bar = || self.flop_out.get().map(|bar| cx.ui().view(bar));
        if bar()?.is_released()
            || bar()?.display_box() != FlopOutBar::place_for(cx.ui().view(self.view)).rounded()
        {
            self.show_flop_out(cx);
        }
        let pointer = cx.sensor().cursor_point();
        bar()
            .filter(|bar| bar.contains_point(pointer))
            .map(|bar| FlopOutBar::region_at(bar, pointer.x))
    }

    /// Any button works.
    pub(super) async fn track_flop_out(&self, cx: Control<'_>, region: ScrollRegion) {
        let line = Theme::of(cx).font.line_height();
        let lines = ((cx.sensor().cursor_point().y - cx.view().inset_display_box().top) / line)
            .floor()
            .max(1.0);
        match region {
            ScrollRegion::Up => self.scroll_by(cx, lines * line),
            ScrollRegion::Down => self.scroll_by(cx, -lines * line),
            ScrollRegion::Marker => self.drag_flop_out_marker(cx).await,
        }
        cx.wait_no_button().await;
    }

    async fn drag_flop_out_marker(&self, cx: Control<'_>) {
        let mut last = None;
        while cx.sensor().any_button_pressed()
            && let Some(bar) = self
                .flop_out
                .get()
                .map(|bar| cx.ui().view(bar))
                .filter(|bar| !bar.is_released())
        {
            let y = cx.sensor().cursor_point().y;
            if last.replace(y) != Some(y) {
                let fraction = bar.read(|it| it.fraction_at(bar.as_any(), y));
                cx.ui()
                    .view(self.view)
                    .change_quietly(|it| it.scroll_to(cx.view(), fraction));
            }
            cx.yield_now().await;
        }
    }
}
