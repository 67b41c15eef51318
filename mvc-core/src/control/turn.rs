//! One controller's turn, as it goes by default.

use super::Control;
use super::erased::{Activity, ErasedController, Message};
use crate::trace::Actor;

/// A controller, with the [`Control`] of the view that it works for.
#[derive(Clone, Copy)]
pub(super) struct Turn<'a> {
    pub controller: &'a dyn ErasedController,
    pub cx: Control<'a>,
}

impl<'a> Turn<'a> {
    pub(super) async fn start_up(self) {
        self.controller.control_initialize(self.cx);
        let _terminate = Terminate(self);
        self.controller.receive(self.cx, Message::ControlLoop).await;
    }

    pub(super) async fn control_loop(self) {
        let Self { controller, cx } = self;
        while controller.is_control_active(cx) {
            cx.yield_now().await;
            // The event that the yield took may be meant for another controller.
            if controller.is_control_active(cx) {
                controller.receive(cx, Message::ControlActivity).await;
            }
        }
    }

    pub(super) async fn control_activity(self) {
        self.controller
            .receive(self.cx, Message::ControlToNextLevel)
            .await;
        if let Some(activity) = self.activity_for_input() {
            activity.await;
        }
    }

    fn activity_for_input(self) -> Option<Activity<'a, ()>> {
        // A subview's turn ends at an event for someone else, who is found on the next pass.
        let is_own = self.cx.has_seen_state() && self.controller.is_control_active(self.cx);
        if !is_own {
            return None;
        }
        if let Some((view, key)) = self.cx.sensor().take_key_from_behind() {
            return Some(
                self.cx
                    .controller_of(self.cx.view().other(view))
                    .send(Message::Key(key)),
            );
        }
        match take_input(self.cx)? {
            key @ Message::Key(_) => Some(Box::pin(self.cx.revealing_typing(self.send(key)))),
            input => Some(self.send(input)),
        }
    }

    pub(super) fn send(self, message: Message) -> Activity<'a, ()> {
        self.trace(message.selector());
        let is_gesture = matches!(message, Message::Button(_));
        let activity = self.controller.receive(self.cx, message);
        if is_gesture {
            Box::pin(self.cx.as_gesture(activity))
        } else {
            activity
        }
    }

    pub(super) fn trace(self, selector: &'static str) {
        self.cx.ui().sending(selector, || {
            (Actor::controller_of(self.cx.view()), String::new())
        });
    }
}

fn take_input(cx: Control<'_>) -> Option<Message> {
    let sensor = cx.sensor();
    let key = || {
        if sensor.any_button_pressed() {
            None
        } else {
            sensor.take_key()
        }
    };
    let request = || {
        sensor
            .take_request()
            .filter(|(view, _)| *view == cx.view().id())
    };
    (sensor.take_press().map(Message::Button))
        .or_else(|| sensor.take_wheel().map(Message::Wheel))
        .or_else(|| key().map(Message::Key))
        .or_else(|| request().map(|(_, request)| Message::Access(request)))
}

struct Terminate<'a>(Turn<'a>);

impl Drop for Terminate<'_> {
    fn drop(&mut self) {
        let Turn { controller, cx } = self.0;
        let _acting = cx.ui().acting_as(|| Actor::controller_of(cx.view()));
        self.0.trace("control_terminate");
        cx.ui().contain("Running", controller.type_name(), || {
            controller.control_terminate(cx)
        });
    }
}
