use std::time::Duration;

use mvc_core::{Control, Controller, ViewId, Wheel, defaults};
use mvc_views::{ScrollBar, Scrollable, Theme};

/// How often a drag beyond the edge of a view scrolls it.
const AUTO_SCROLL_INTERVAL: Duration = Duration::from_millis(40);
const PAGE_OVERLAP: f64 = 18.0;

/// Scrolls any [`Scrollable`] view by the wheel and by its scroll bar. Use it as a view's
/// controller, or keep one in a controller of your own and call it.
pub struct ScrollController<V> {
    view: ViewId<V>,
}

impl<V: Scrollable> ScrollController<V> {
    /// The controller for `view`.
    pub fn new(view: ViewId<V>) -> Self {
        Self { view }
    }

    /// If the pointer is in the scroll bar, this follows it until red is released, and answers
    /// true. A press on the marker drags it, and one beside the marker moves by a page.
    pub async fn track_scroll_bar(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        let bar = cx.ui().view(self.view).read(|it| it.scroll_bar(cx.view()));
        let Some(bar) = bar.filter(|bar| bar.track().contains(pointer)) else { return false };
        if bar.marker().contains(pointer) {
            self.drag_marker(cx, bar).await;
        } else {
            let page = (bar.track().height() - PAGE_OVERLAP).max(PAGE_OVERLAP);
            self.scroll_by(cx, page.copysign(pointer.y - bar.marker().top));
            cx.wait_no_button().await;
        }
        true
    }

    /// For a drag that selects: yields, and while the pointer is above or below the view, scrolls
    /// towards it at a steady rate. The wheel works meanwhile.
    pub async fn yield_while_dragging(&self, cx: Control<'_>) {
        let (y, inside) = (cx.sensor().cursor_point().y, cx.view().inset_display_box());
        let beyond = y - y.min(inside.bottom).max(inside.top);
        if beyond == 0.0 || !self.can_scroll(cx, beyond) {
            cx.yield_now().await;
        } else if !cx.yield_for(AUTO_SCROLL_INTERVAL).await {
            self.scroll_by(cx, beyond + 4_f64.copysign(beyond));
        }
        if let Some(wheel) = cx.sensor().take_wheel() {
            self.scroll_by(cx, distance(cx, wheel));
        }
    }

    async fn drag_marker(&self, cx: Control<'_>, bar: ScrollBar) {
        let start = cx.sensor().cursor_point().y;
        let mut last = start;
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let y = cx.sensor().cursor_point().y;
            if std::mem::replace(&mut last, y) != y {
                let fraction = bar.fraction_at(bar.marker().top + y - start);
                cx.ui().view(self.view).change_quietly(|it| it.scroll_to(cx.view(), fraction));
            }
        }
    }

    fn can_scroll(&self, cx: Control<'_>, direction: f64) -> bool {
        let part = cx.ui().view(self.view).read(|it| it.visible_part(cx.view()));
        (direction < 0.0 && part.start > 0.0) || (direction > 0.0 && part.end < 1.0)
    }

    fn scroll_by(&self, cx: Control<'_>, pixels: f64) {
        cx.ui().view(self.view).change_quietly(|it| it.scroll_by(cx.view(), pixels));
    }
}

fn distance(cx: Control<'_>, wheel: Wheel) -> f64 {
    wheel.pixels(Theme::of(cx).font.line_height()).y
}

impl<V: Scrollable> Controller for ScrollController<V> {
    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.track_scroll_bar(cx).await {
            defaults::button_activity(cx, mvc_core::MouseButton::Red).await;
        }
    }

    /// A view that can scroll no further leaves the wheel to the controller above.
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        match distance(cx, wheel) {
            pixels if self.can_scroll(cx, pixels) => self.scroll_by(cx, pixels),
            _ => defaults::wheel_activity(cx, wheel).await,
        }
    }
}
