//! Scrolling by the wheel and by either kind of bar.

mod flop_out;

use std::cell::Cell;
use std::ops::Range;
use std::time::Duration;

use mvc_core::{
    Control, Controller, Cursor, Key, Keystroke, Look, Modifiers, Point, ViewId, Wheel, defaults,
};
use mvc_views::{FlopOutBar, MenuView, ScrollBar, Scrollable, Theme};

/// How often a drag beyond the edge of a view scrolls it.
const AUTO_SCROLL_INTERVAL: Duration = Duration::from_millis(40);
const PAGE_OVERLAP: f64 = 18.0;

/// Scrolls any [`Scrollable`] view by the wheel, by its scroll bars and by keys. Use it as a view's
/// controller, or keep one in a controller of your own. Then pass on `control_initialize`,
/// `control_terminate` and `wheel_activity`, and call
/// [`control_activity_for`](Self::control_activity_for) and
/// [`track_scroll_bar`](Self::track_scroll_bar).
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn make_it_scroll<V: Scrollable>(view: ViewRef<'_, V>) {
///     view.set_controller(ScrollController::new(view.id()));
/// }
/// ```
pub struct ScrollController<V> {
    view: ViewId<V>,
    flop_out: Cell<Option<ViewId<FlopOutBar<V>>>>,
    shown_cursor: Cell<Option<Cursor>>,
    /// When it last took a turn of the wheel.
    last_turn: Cell<Option<Duration>>,
}

impl<V: Scrollable> ScrollController<V> {
    /// The controller for `view`.
    pub fn new(view: ViewId<V>) -> Self {
        Self {
            view,
            flop_out: Cell::new(None),
            shown_cursor: Cell::new(None),
            last_turn: Cell::new(None),
        }
    }

    /// One pass for `owner`, a controller that keeps this one: it serves the classic bar if the
    /// pointer is in that, and otherwise does the default.
    pub async fn control_activity_for(&self, owner: &impl Controller, cx: Control<'_>) {
        self.control_activity_showing(owner, cx, None).await;
    }

    /// The same, with a shape for the pointer while it is over the content.
    pub(crate) async fn control_activity_showing(
        &self,
        owner: &impl Controller,
        cx: Control<'_>,
        cursor: Option<Cursor>,
    ) {
        let region = self.region_under_pointer(cx);
        let content = cursor.filter(|_| self.bar_under_pointer(cx).is_none());
        let cursor = region.map(flop_out::cursor_in).or(content);
        if self.shown_cursor.replace(cursor) != cursor {
            cx.view().set_cursor(cursor);
        }
        match region {
            Some(region) if cx.sensor().take_press().is_some() => {
                self.track_flop_out(cx, region).await
            }
            _ => defaults::control_activity(owner, cx).await,
        }
    }

    /// The modern kind. A menu has one in any look.
    fn bar_under_pointer(&self, cx: Control<'_>) -> Option<ScrollBar> {
        let has_own_bar = !Look::is_classic(cx) || cx.view().of_type::<MenuView>().is_some();
        let bar =
            has_own_bar.then(|| cx.ui().view(self.view).read(|it| it.scroll_bar(cx.view())))?;
        bar.filter(|bar| bar.track().contains(cx.sensor().cursor_point()))
    }

    /// If the pointer is in the scroll bar, this follows it until red is released, and answers
    /// true. A press on the marker drags it, and one beside the marker moves by a page.
    pub async fn track_scroll_bar(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        let Some(bar) = self.bar_under_pointer(cx) else {
            return self.track_bar_across(cx).await;
        };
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

    async fn track_bar_across(&self, cx: Control<'_>) -> bool {
        let (view, start) = (cx.ui().view(self.view), cx.sensor().cursor_point());
        let Some(bar) = view
            .read(|it| it.scroll_bar_across(cx.view()))
            .filter(|bar| bar.track().contains(start))
        else {
            return false;
        };
        let (track, marker, shown) = (
            bar.track(),
            bar.marker(),
            view.read(|it| it.visible_part_across(cx.view())),
        );
        if !marker.contains(start) {
            self.scroll_across(
                cx,
                (track.width() - PAGE_OVERLAP).copysign(start.x - marker.left),
            );
            cx.wait_no_button().await;
        }
        let (travel, mut last) = (track.width() - marker.width(), marker.left);
        let hidden = track.width() / (shown.end - shown.start) - track.width();
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let left = (marker.left + cx.sensor().cursor_point().x - start.x)
                .min(track.left + travel)
                .max(track.left);
            self.scroll_across(
                cx,
                (left - std::mem::replace(&mut last, left)) * hidden / travel.max(1.0),
            );
        }
        true
    }

    fn scroll_across(&self, cx: Control<'_>, pixels: f64) {
        if pixels != 0.0 {
            cx.ui()
                .view(self.view)
                .change_quietly(|it| it.scroll_across_by(cx.view(), pixels));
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
                cx.ui()
                    .view(self.view)
                    .change_quietly(|it| it.scroll_to(cx.view(), fraction));
            }
        }
    }

    fn can_scroll(&self, cx: Control<'_>, direction: f64) -> bool {
        let part = cx
            .ui()
            .view(self.view)
            .read(|it| it.visible_part(cx.view()));
        has_more_beyond(part, direction)
    }

    fn can_scroll_across(&self, cx: Control<'_>, direction: f64) -> bool {
        let part = cx
            .ui()
            .view(self.view)
            .read(|it| it.visible_part_across(cx.view()));
        has_more_beyond(part, direction)
    }

    /// Whether this turn of the wheel goes on from one that scrolled this view. Turns with no time
    /// at all between them come from a script, and are no run.
    fn is_in_run(&self, now: Duration) -> bool {
        self.last_turn
            .get()
            .is_some_and(|last| last < now && now < last + Wheel::PAUSE_BETWEEN_RUNS)
    }

    fn scroll_by(&self, cx: Control<'_>, pixels: f64) {
        cx.ui()
            .view(self.view)
            .change_quietly(|it| it.scroll_by(cx.view(), pixels));
    }
}

fn distance(cx: Control<'_>, wheel: Wheel) -> f64 {
    wheel.pixels(Theme::of(cx).font.line_height()).y
}

impl<V: Scrollable> Controller for ScrollController<V> {
    /// In the classic look the bar flops out.
    fn control_initialize(&self, cx: Control<'_>) {
        self.show_flop_out(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.control_activity_for(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.hide_flop_out(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.track_scroll_bar(cx).await {
            defaults::button_activity(self, cx, mvc_core::MouseButton::Red).await;
        }
    }

    /// A view that can scroll no further leaves the wheel to the controller above, but not in the
    /// middle of a run. Shift turns it sideways.
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let by = wheel.pixels(Theme::of(cx).font.line_height());
        let is_wide = cx
            .ui()
            .view(self.view)
            .read(|it| it.visible_part_across(cx.view()))
            != (0.0..1.0);
        let by = if is_wide && cx.sensor().modifiers().contains(Modifiers::SHIFT) {
            Point::new(by.y, by.x)
        } else {
            by
        };
        self.scroll_across(cx, by.x);
        let now = cx.ui().now();
        let keeps_wheel = (is_wide && by.x != 0.0) || (by.y != 0.0 && self.is_in_run(now));
        if self.can_scroll(cx, by.y) {
            self.scroll_by(cx, by.y);
        } else if !keeps_wheel {
            return defaults::wheel_activity(self, cx, wheel).await;
        }
        self.last_turn.set(Some(now));
    }

    /// These reach it from the views inside a scroller too.
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let line = 3.0 * Theme::of(cx).font.line_height();
        let page = cx.view().inset_display_box().height() - PAGE_OVERLAP;
        let by = match (key.key, key.modifiers) {
            (Key::PageUp, Modifiers::NONE) => Point::new(0.0, -page),
            (Key::PageDown, Modifiers::NONE) => Point::new(0.0, page),
            (Key::Up, Modifiers::NONE) => Point::new(0.0, -line),
            (Key::Down, Modifiers::NONE) => Point::new(0.0, line),
            (Key::Left, Modifiers::NONE) => Point::new(-line, 0.0),
            (Key::Right, Modifiers::NONE) => Point::new(line, 0.0),
            _ => Point::ZERO,
        };
        if self.can_scroll(cx, by.y) {
            self.scroll_by(cx, by.y);
        } else if self.can_scroll_across(cx, by.x) {
            self.scroll_across(cx, by.x);
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

/// Returns whether anything is hidden on the side of `visible_part` that the sign of `direction`
/// points to.
fn has_more_beyond(visible_part: Range<f64>, direction: f64) -> bool {
    (direction < 0.0 && visible_part.start > 0.0) || (direction > 0.0 && visible_part.end < 1.0)
}
