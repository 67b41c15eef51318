//! One controller's turn, as it goes by default.
//!
//! Read `controller.receive(cx, Message::ControlLoop)` as `controller.control_loop(cx)`. That is
//! the controller's override if it has one. If not, it is the function in `defaults.rs`, which
//! comes back to [`Turn::control_loop`].

use super::Control;
use super::erased::{ErasedController, Message};
use super::undo_steps::OpenActivity;
use crate::base::{BoxFuture, Scope};

/// A controller, with the [`Control`] of the view that it works for.
#[derive(Clone, Copy)]
pub(super) struct Turn<'a> {
    pub controller: &'a dyn ErasedController,
    pub cx: Control<'a>,
}

impl<'a> Turn<'a> {
    pub(super) async fn start_up(self) {
        self.controller.control_initialize(self.cx);
        let _terminator = TerminateOnDrop(self);
        self.controller.receive(self.cx, Message::ControlLoop).await;
    }

    pub(super) async fn control_loop(self) {
        let Self { controller, cx } = self;
        // Requested turns start in the outermost loop that can run, which may be a pop-up's.
        let outermost = cx.ui().innermost_pop_up().unwrap_or(cx.ui().root_manager());
        let is_outermost = cx.view() == outermost;
        while controller.is_control_active(cx) {
            cx.yield_now().await;
            if is_outermost && let Some(turn) = cx.ui().take_requested_turn() {
                turn.await;
                continue;
            }
            // The event that the yield took may be meant for another controller.
            if controller.is_control_active(cx) {
                controller.receive(cx, Message::ControlActivity).await;
            }
        }
    }

    pub(super) async fn control_activity(self) {
        let Self { controller, cx } = self;
        controller.receive(cx, Message::ControlToNextLevel).await;
        if let Some(activity) = self.activity_for_input() {
            let _step = OpenActivity::begin(cx);
            activity.await;
        }
    }

    /// Takes the input that no subview took, and returns the activity for it.
    fn activity_for_input(self) -> Option<BoxFuture<'a, ()>> {
        let Self { controller, cx } = self;
        // A subview's turn ends at an event for someone else, who is found on the next pass.
        if !cx.has_seen_state() || !controller.is_control_active(cx) {
            return None;
        }
        if let Some((view, key)) = cx.sensor().take_key_from_behind() {
            return Some(Box::pin(async move {
                cx.controller_of(view).send(Message::Key(key)).await;
                // Typing behind a task's prompt is no part of what that prompt goes on to do.
                cx.ui().end_steps_from(0);
            }));
        }
        match take_input(cx)? {
            key @ Message::Key(_) => Some(Box::pin(cx.revealing_typing(self.send(key)))),
            input => Some(self.send(input)),
        }
    }

    /// Returns the controller's activity for `message`.
    pub(super) fn send(self, message: Message) -> BoxFuture<'a, ()> {
        self.cx.trace_message(message.selector());
        let is_gesture = matches!(message, Message::Button(_));
        let activity = self.controller.receive(self.cx, message);
        if is_gesture {
            Box::pin(self.cx.as_gesture(activity))
        } else {
            activity
        }
    }
}

/// Takes what the sensor offers to this view, as the message for it.
fn take_input(cx: Control<'_>) -> Option<Message> {
    let sensor = cx.sensor();
    if let Some(button) = sensor.take_press() {
        return Some(Message::Button(button));
    }
    if let Some(wheel) = sensor.take_wheel() {
        return Some(Message::Wheel(wheel));
    }
    // A key that is typed during a drag is held until the drag ends.
    if !sensor.any_button_pressed()
        && let Some(key) = sensor.take_key()
    {
        return Some(Message::Key(key));
    }
    let (view, request) = sensor.take_request()?;
    (view == cx.view().id()).then_some(Message::Access(request))
}

/// Calls `control_terminate`, however the turn ends.
struct TerminateOnDrop<'a>(Turn<'a>);

impl Drop for TerminateOnDrop<'_> {
    fn drop(&mut self) {
        let Turn { controller, cx } = self.0;
        let _scope = cx.ui().enter_scope(|| Scope::Controlling(cx.view().key));
        cx.trace_message("control_terminate");
        cx.ui().contain("Running", controller.type_name(), || {
            controller.control_terminate(cx);
        });
    }
}
