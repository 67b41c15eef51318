//! Scrolling by the wheel, by keys, by dragging and by either kind of bar.

mod bars;
mod flop_out;

use std::cell::Cell;
use std::ops::Range;
use std::time::Duration;

use mvc_core::{
    AutoScroll, Control, Controller, Cursor, Key, Keystroke, Modifiers, MouseButton, Point, ViewId,
    ViewRef, Wheel, defaults,
};
use mvc_views::{FlopOutBar, Scrollable, Theme};

/// How often a drag beyond the edge of a view scrolls it.
const AUTO_SCROLL_INTERVAL: Duration = Duration::from_millis(40);
/// The least that it scrolls each time, in logical pixels.
const LEAST_AUTO_SCROLL: f64 = 4.0;
/// How much of one page still shows on the next, in logical pixels.
const PAGE_OVERLAP: f64 = 18.0;
const LINES_PER_ARROW_KEY: f64 = 3.0;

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
    /// The classic bar, while the view has control.
    flop_out: Cell<Option<ViewId<FlopOutBar<V>>>>,
    /// The shape that it last gave the pointer.
    shown_cursor: Cell<Option<Cursor>>,
    /// When it last took a turn of the wheel.
    last_wheel: Cell<Option<Duration>>,
}

impl<V: Scrollable> ScrollController<V> {
    /// The controller for `view`.
    pub fn new(view: ViewId<V>) -> Self {
        AutoScroll::enable(scroll_under_drag::<V>);
        Self {
            view,
            flop_out: Cell::new(None),
            shown_cursor: Cell::new(None),
            last_wheel: Cell::new(None),
        }
    }

    /// Does one pass for `owner`, a controller that keeps this one. It serves the classic bar if
    /// the pointer is in that, and otherwise does the default.
    pub async fn control_activity_for(&self, owner: &impl Controller, cx: Control<'_>) {
        self.control_activity_showing(owner, cx, None).await;
    }

    /// Does the same as [`control_activity_for`](Self::control_activity_for), and gives the pointer
    /// the shape `cursor` while it is over the content and not the upright scroll bar.
    pub async fn control_activity_showing(
        &self,
        owner: &impl Controller,
        cx: Control<'_>,
        cursor: Option<Cursor>,
    ) {
        self.keep_flop_out_in_place(cx);
        let region = self.region_under_pointer(cx);

        let shape = match region {
            Some(region) => Some(flop_out::cursor_in(region)),
            None if cursor.is_some() && self.upright_bar_under_pointer(cx).is_some() => None,
            None => cursor,
        };
        if self.shown_cursor.get() != shape {
            self.shown_cursor.set(shape);
            cx.view().set_cursor(shape);
        }

        if let Some(region) = region
            && cx.sensor().take_press().is_some()
        {
            self.track_flop_out(cx, region).await;
        } else {
            defaults::control_activity(owner, cx).await;
        }
    }

    /// Yields within a drag that selects. While the pointer is above or below the view, it scrolls
    /// towards it at a steady rate. The wheel works meanwhile.
    pub async fn yield_while_dragging(&self, cx: Control<'_>) {
        let y = cx.sensor().cursor_point().y;
        let inside = cx.view().inset_display_box();
        let beyond = y - y.min(inside.bottom).max(inside.top);

        if beyond == 0.0 || !self.can_scroll(cx, beyond) {
            cx.yield_now().await;
        } else if !cx.yield_for(AUTO_SCROLL_INTERVAL).await {
            self.scroll_by(cx, beyond + LEAST_AUTO_SCROLL.copysign(beyond));
        }

        if let Some(wheel) = cx.sensor().take_wheel() {
            self.scroll_by(cx, wheel.pixels(line_height(cx)).y);
        }
    }

    /// Returns whether a turn of the wheel at `now` goes on from one that scrolled this view. Turns
    /// with no time at all between them come from a script, and are no run.
    fn is_in_wheel_run(&self, now: Duration) -> bool {
        self.last_wheel
            .get()
            .is_some_and(|last| last < now && now < last + Wheel::PAUSE_BETWEEN_RUNS)
    }
}

/// Reaching the view.
impl<V: Scrollable> ScrollController<V> {
    fn read<R>(&self, cx: Control<'_>, query: impl FnOnce(&V, ViewRef<'_>) -> R) -> R {
        cx.ui().view(self.view).read(|pane| query(pane, cx.view()))
    }

    fn perform(&self, cx: Control<'_>, change: impl FnOnce(&mut V, ViewRef<'_>)) {
        cx.ui()
            .view(self.view)
            .change_quietly(|pane| change(pane, cx.view()));
    }

    fn can_scroll(&self, cx: Control<'_>, direction: f64) -> bool {
        has_more_beyond(self.read(cx, V::visible_part), direction)
    }

    fn can_scroll_across(&self, cx: Control<'_>, direction: f64) -> bool {
        has_more_beyond(self.read(cx, V::visible_part_across), direction)
    }

    fn scroll_by(&self, cx: Control<'_>, pixels: f64) {
        self.perform(cx, |pane, view| pane.scroll_by(view, pixels));
    }

    fn scroll_to(&self, cx: Control<'_>, fraction: f64) {
        self.perform(cx, |pane, view| pane.scroll_to(view, fraction));
    }

    fn scroll_across_by(&self, cx: Control<'_>, pixels: f64) {
        if pixels != 0.0 {
            self.perform(cx, |pane, view| pane.scroll_across_by(view, pixels));
        }
    }
}

impl<V: Scrollable> Controller for ScrollController<V> {
    /// Flops the bar out, in a look that has such bars.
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
            defaults::button_activity(self, cx, MouseButton::Red).await;
        }
    }

    /// Scrolls by the wheel, which Shift turns sideways. A view that can scroll no further leaves
    /// the wheel to the controller above, but not in the middle of a run.
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let is_wide = self.read(cx, V::visible_part_across) != (0.0..1.0);
        let mut distance = wheel.pixels(line_height(cx));
        if is_wide && cx.sensor().modifiers().contains(Modifiers::SHIFT) {
            distance = Point::new(distance.y, distance.x);
        }
        self.scroll_across_by(cx, distance.x);

        let now = cx.ui().now();
        let went_across = is_wide && distance.x != 0.0;
        let is_in_run = distance.y != 0.0 && self.is_in_wheel_run(now);
        if self.can_scroll(cx, distance.y) {
            self.scroll_by(cx, distance.y);
        } else if !went_across && !is_in_run {
            return defaults::wheel_activity(self, cx, wheel).await;
        }
        self.last_wheel.set(Some(now));
    }

    /// Scrolls by the arrows and the page keys. They also reach it from the views in a scroller.
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let step = LINES_PER_ARROW_KEY * line_height(cx);
        let page = cx.view().inset_display_box().height() - PAGE_OVERLAP;
        let distance = match (key.key, key.modifiers) {
            (Key::PageUp, Modifiers::NONE) => Point::new(0.0, -page),
            (Key::PageDown, Modifiers::NONE) => Point::new(0.0, page),
            (Key::Up, Modifiers::NONE) => Point::new(0.0, -step),
            (Key::Down, Modifiers::NONE) => Point::new(0.0, step),
            (Key::Left, Modifiers::NONE) => Point::new(-step, 0.0),
            (Key::Right, Modifiers::NONE) => Point::new(step, 0.0),
            _ => Point::ZERO,
        };

        if self.can_scroll(cx, distance.y) {
            self.scroll_by(cx, distance.y);
        } else if self.can_scroll_across(cx, distance.x) {
            self.scroll_across_by(cx, distance.x);
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

/// Scrolls `view` while a payload is dragged over it, and returns whether it has moved.
fn scroll_under_drag<V: Scrollable>(view: ViewRef<'_, V>, distance: Point) -> bool {
    view.perform(|pane, view| {
        let goes_down = has_more_beyond(pane.visible_part(view), distance.y);
        let goes_across = has_more_beyond(pane.visible_part_across(view), distance.x);
        if goes_down {
            pane.scroll_by(view, distance.y);
        }
        if goes_across {
            pane.scroll_across_by(view, distance.x);
        }
        goes_down || goes_across
    })
}

fn line_height(cx: Control<'_>) -> f64 {
    Theme::of(cx).font.line_height()
}

/// Returns whether anything is hidden on the side of `visible_part` that the sign of `direction`
/// points to.
fn has_more_beyond(visible_part: Range<f64>, direction: f64) -> bool {
    (direction < 0.0 && visible_part.start > 0.0) || (direction > 0.0 && visible_part.end < 1.0)
}
