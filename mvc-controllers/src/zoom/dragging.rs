//! Auto-scrolling, for the drags of the view that is inside a zoomer.

use std::time::Duration;

use mvc_core::{Control, Point, Rect, ViewRef};

use super::controller::follow_wheel;
use super::{Zoomer, ZoomerView};

/// How often a drag beyond the edge pans.
const INTERVAL: Duration = Duration::from_millis(16);
/// How far it pans each time, for each pixel that the pointer is beyond the edge.
const SPEED: f64 = 0.25;
/// The least and the most that it pans each time, in logical pixels.
const LEAST_STEP: f64 = 1.0;
const MOST_STEP: f64 = 40.0;

/// For the controller of the view inside. With no zoomer above that, these do not pan.
impl Zoomer<'_> {
    /// As [`Control::track_drag`], but it pans while the pointer is beyond the zoomer's edge, and
    /// calls `follow` after each such step too.
    ///
    /// ```
    /// # use mvc_controllers::*;
    /// # use mvc_core::*;
    /// async fn move_pin(cx: Control<'_>, pin: Model<Point>) {
    ///     Zoomer::track_drag(cx, |point| pin.set(cx, point)).await;
    /// }
    /// ```
    pub async fn track_drag(cx: Control<'_>, mut follow: impl FnMut(Point)) -> bool {
        while cx.sensor().any_button_pressed() {
            if cx.sensor().take_escape() {
                cx.wait_no_button().await;
                return false;
            }
            follow(cx.cursor_in_view());
            Self::yield_while_dragging(cx).await;
        }
        cx.sensor().is_cursor_in_window()
    }

    /// Use this in place of `cx.yield_now()` in a drag's loop. While the pointer is beyond the
    /// zoomer's edge, it pans towards it and returns after each step. The wheel works meanwhile.
    pub async fn yield_while_dragging(cx: Control<'_>) {
        let Some(zoomer) = cx.view().with_ancestors().find_map(ViewRef::of_type) else {
            return cx.yield_now().await;
        };

        if step_towards_pointer(cx, zoomer) == Point::ZERO {
            cx.yield_now().await;
        } else if yield_until_tick(cx).await {
            let step = step_towards_pointer(cx, zoomer);
            zoomer.perform(|zoomer, view| zoomer.pan_by(view, step));
        }

        if let Some(wheel) = cx.sensor().take_wheel() {
            follow_wheel(cx, zoomer, wheel);
        }
    }
}

/// Yields until the clock's next multiple of the interval at the latest, and returns whether that
/// has come. So the speed is the same however often the pointer moves.
async fn yield_until_tick(cx: Control<'_>) -> bool {
    let start = cx.ui().now();
    let since_last_tick = Duration::from_nanos((start.as_nanos() % INTERVAL.as_nanos()) as u64);
    let until_tick = INTERVAL.saturating_sub(since_last_tick);
    cx.yield_for(until_tick).await;
    cx.ui().now() >= start + until_tick
}

/// Returns how far to pan at one tick: nothing, unless a drag has gone beyond the edge.
fn step_towards_pointer(cx: Control<'_>, zoomer: ViewRef<'_, ZoomerView>) -> Point {
    if !cx.sensor().any_button_pressed() {
        return Point::ZERO;
    }
    let pointer = cx.sensor().cursor_point();
    let Rect {
        left,
        top,
        right,
        bottom,
    } = zoomer.inset_display_box();
    Point::new(
        step_for(pointer.x - pointer.x.min(right).max(left)),
        step_for(pointer.y - pointer.y.min(bottom).max(top)),
    )
}

fn step_for(beyond: f64) -> f64 {
    if beyond == 0.0 {
        return 0.0;
    }
    let length = (beyond.abs() * SPEED).clamp(LEAST_STEP, MOST_STEP);
    length.copysign(beyond)
}
