use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll};
use std::time::Duration;

use mvc_graphics::Point;

use super::ControllerRef;
use crate::Ui;
use crate::input::Sensor;
use crate::view::ViewRef;

/// What a running controller works with: its view, the sensor, and the right to yield.
///
/// ```
/// # use mvc_core::*;
/// async fn move_marker(cx: Control<'_>, marker: Model<Point>) {
///     let before = marker.get(cx);
///     if !cx.track_drag(|point| marker.set(cx, point)).await {
///         marker.set(cx, before);
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Control<'a> {
    view: ViewRef<'a>,
    controller_epoch: u32,
}

/// Looking about.
impl<'a> Control<'a> {
    pub(crate) fn of(view: ViewRef<'a>) -> Self {
        Self {
            view,
            controller_epoch: view.node(|node| node.controller_epoch).unwrap_or_default(),
        }
    }

    /// The owner of all models and views.
    pub fn ui(self) -> &'a Ui {
        self.view.ui
    }

    /// This controller's view.
    pub fn view(self) -> ViewRef<'a> {
        self.view
    }

    /// The mouse and the keyboard.
    pub fn sensor(self) -> Sensor<'a> {
        Sensor::of(self.view)
    }

    /// Whether the present input is meant for this view or one under it.
    ///
    /// The cursor is the pointer, and a view has it where nothing covers that view. But from a
    /// keystroke until the pointer is next used, the cursor is where the keyboard is. That is how
    /// a key finds its pane by the paper's protocol, wherever the pointer lies.
    pub fn view_has_cursor(self) -> bool {
        self.sensor().count_read();
        self.ui()
            .input_target()
            .is_some_and(|target| self.view.encloses(target))
    }

    /// The innermost view that [has the cursor](Self::view_has_cursor), in any window.
    pub fn view_with_cursor(self) -> Option<ViewRef<'a>> {
        self.sensor().count_read();
        self.ui()
            .input_target()
            .map(|target| self.view.other(target))
    }

    /// The pointer, in the coordinates of the view's window.
    pub fn cursor_in_view(self) -> Point {
        self.view
            .inverse_display_transform(self.sensor().cursor_point())
    }

    /// The same, if the pointer really is over this view or one under it. Use this for hovering,
    /// since a key brings a view [the cursor](Self::view_has_cursor) wherever the pointer is.
    pub fn pointer_over_view(self) -> Option<Point> {
        self.ui()
            .view_under_pointer()
            .filter(|under| self.view.encloses(under.key))
            .map(|_| self.cursor_in_view())
    }

    /// The controller of any view, to pass control or input to.
    pub fn controller_of<V>(self, view: ViewRef<'a, V>) -> ControllerRef<'a> {
        ControllerRef::of(view.as_any())
    }

    /// The controller of this view's top view.
    pub fn top_controller(self) -> ControllerRef<'a> {
        self.controller_of(self.view.top_view())
    }

    /// The controller of the topmost subview that wants control.
    pub(super) fn next_level(self) -> Option<ControllerRef<'a>> {
        self.view
            .sub_views()
            .map(ControllerRef::of)
            .rfind(|controller| controller.is_control_wanted())
    }

    /// Whether the view was released or given another controller.
    pub(super) fn is_over(self) -> bool {
        self.view
            .node(|node| node.released || node.controller_epoch != self.controller_epoch)
            .unwrap_or(true)
    }
}

/// Yielding.
impl Control<'_> {
    /// Waits for something new. Every loop that polls the sensor must do this on each pass.
    ///
    /// It returns at once if this controller has not yet seen the present state. Otherwise it
    /// moves the sensor on by one event, and sleeps until there is one.
    pub async fn yield_now(self) {
        poll_fn(|task| self.poll_yield(task)).await;
    }

    /// As [`yield_now`](Self::yield_now), but it sleeps for at most `timeout`, and answers whether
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
    /// after each event, until no button is down. The answer is false if the drag was cancelled, by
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

    /// False if something has happened since this controller last yielded, as after the turn of a
    /// subview. Its next yield will then return at once.
    #[doc(hidden)]
    pub fn has_seen_state(self) -> bool {
        self.view.node(|node| node.seen) == Some(self.ui().input.state_number())
    }

    /// Runs an activity that may follow a gesture. One that does can end with the cursor over some
    /// other view, which should get control then and not at the next event.
    pub(super) async fn as_gesture<T>(self, activity: impl Future<Output = T>) -> T {
        let input = &self.ui().input;
        let (before, result) = (input.state_number(), activity.await);
        if input.state_number() != before {
            input.renew_state();
        }
        result
    }

    /// The yield rule. Taking an event on every yield would lose those that arrive while control
    /// changes hands, since each controller on the way down yields once.
    fn poll_yield(self, task: &mut Context<'_>) -> Poll<()> {
        let ui = self.ui();
        if self.is_over() {
            // The supervisor, further up this same poll, ends the turn.
            return Poll::Pending;
        }
        if ui.is_watching() {
            ui.check_turn(self.view, self.has_seen_state());
        }
        if self.has_seen_state() && !self.take_event() {
            ui.input.park(task.waker());
            return Poll::Pending;
        }
        let state = ui.input.see();
        self.view.node(|node| node.seen = state);
        // Taking the event may itself have closed this view.
        if self.is_over() {
            Poll::Pending
        } else {
            Poll::Ready(())
        }
    }

    fn take_event(self) -> bool {
        let ui = self.ui();
        let is_judged = ui.is_watching() && !ui.input.is_dragging();
        let is_close = is_judged
            && ui
                .input
                .next_to_close()
                .is_some_and(|surface| !ui.is_aside(surface));
        let has_taken = ui.step_sensor();
        if has_taken && is_judged {
            ui.note_event_taken(self.view, is_close);
        }
        has_taken
    }
}

impl AsRef<Ui> for Control<'_> {
    fn as_ref(&self) -> &Ui {
        self.ui()
    }
}
