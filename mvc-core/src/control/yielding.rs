//! Waiting for input, by the yield rule.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll};
use std::time::Duration;

use mvc_graphics::Point;

use super::Control;
use crate::base::{Observation, Scope};

/// Yielding.
impl Control<'_> {
    /// Waits for something new. Every loop that polls the sensor must do this on each pass.
    ///
    /// It returns at once if this controller has not yet seen the present state. Otherwise it
    /// moves the sensor on by one event, and sleeps until there is one.
    pub async fn yield_now(self) {
        poll_fn(|task| self.poll_yield(task)).await;
    }

    /// As [`yield_now`](Self::yield_now), but it sleeps for at most `timeout`, and returns whether
    /// something new came. This serves auto-scrolling and animation.
    pub async fn yield_for(self, timeout: Duration) -> bool {
        let mut timeout = pin!(self.ui().delay(timeout));
        poll_fn(|task| match self.poll_yield(task) {
            Poll::Ready(()) => Poll::Ready(true),
            Poll::Pending if self.is_over() => Poll::Pending,
            Poll::Pending => timeout.as_mut().poll(task).map(|()| false),
        })
        .await
    }

    /// The usual loop of a drag. It gives `follow` the pointer in the view's coordinates, now and
    /// after each event, until no button is down. Returns false if the drag was cancelled, by
    /// Escape or by a loss of the focus.
    pub async fn track_drag(self, mut follow: impl FnMut(Point)) -> bool {
        while self.sensor().any_button_pressed() {
            if self.sensor().take_escape() {
                self.wait_no_button().await;
                return false;
            }
            follow(self.cursor_in_view());
            self.yield_now().await;
        }
        self.sensor().is_cursor_in_window()
    }

    /// Yields until no button is down.
    pub async fn wait_no_button(self) {
        while self.sensor().any_button_pressed() {
            self.yield_now().await;
        }
    }

    /// Returns false if something has happened since this controller last yielded, as after the
    /// turn of a subview. Its next yield will then return at once.
    ///
    /// An override of `control_activity` asks this before it takes any input itself. If it is
    /// false, the input may be for a controller that has not been asked yet.
    pub fn has_seen_state(self) -> bool {
        self.view().last_state_seen() == self.ui().input.numbers.present()
    }

    /// Runs an activity that may follow a gesture. One that does can end with the cursor over some
    /// other view, which should get control then and not at the next event.
    pub(super) async fn as_gesture<T>(self, activity: impl Future<Output = T>) -> T {
        let input = &self.ui().input;
        let state_before = input.numbers.present();
        let result = activity.await;
        if input.numbers.present() != state_before {
            input.renew_state();
        }
        result
    }

    /// The yield rule: return at once if this controller has not seen the present state, or else
    /// take one event, or else wait for one.
    ///
    /// Taking an event on every yield would lose those that arrive while control changes hands,
    /// since each controller on the way down yields once.
    fn poll_yield(self, task: &mut Context<'_>) -> Poll<()> {
        let ui = self.ui();
        if self.is_over() {
            // The supervisor, further up this same poll, ends the turn.
            return Poll::Pending;
        }
        ui.notify(Observation::Yielding(self.view().key));
        if self.has_seen_state() && !self.take_event() {
            ui.input.park(task.waker());
            return Poll::Pending;
        }
        self.view().note_state_seen(ui.input.numbers.see());
        // Taking the event may itself have closed this view.
        if self.is_over() {
            Poll::Pending
        } else {
            Poll::Ready(())
        }
    }

    /// Moves the sensor on. Returns whether there was an event.
    fn take_event(self) -> bool {
        let _scope = self
            .ui()
            .enter_scope(|| Scope::TakingEvent(self.view().key));
        if !self.ui().has_histories() {
            return self.ui().step_sensor();
        }

        if self.end_abandoned_drag() {
            return true;
        }
        self.end_step_at_rest();
        let has_stepped = self.ui().step_sensor();
        if has_stepped {
            self.follow_drag();
        }
        has_stepped
    }
}
