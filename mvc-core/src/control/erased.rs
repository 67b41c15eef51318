//! The twin of [`Controller`] that can be stored. The default loops go through it too, so that each
//! activity is compiled once and not into every loop that can run it.

use std::any::{Any, type_name};
use std::fmt::Debug;

use super::{Control, Controller, EditAction, EditState};
use crate::base::BoxFuture;
use crate::input::{AccessRequest, Keystroke, MouseButton, Wheel};
use crate::model::AnyModel;

/// The awaited methods of a controller that return nothing.
pub(crate) enum Message {
    StartUp,
    ControlLoop,
    ControlActivity,
    ControlToNextLevel,
    Button(MouseButton),
    Wheel(Wheel),
    Key(Keystroke),
    Access(AccessRequest),
    Edit(EditAction),
    Close,
}

impl Message {
    /// Returns the name of the method.
    pub(super) fn selector(&self) -> &'static str {
        match self {
            Self::StartUp => "start_up",
            Self::ControlLoop => "control_loop",
            Self::ControlActivity => "control_activity",
            Self::ControlToNextLevel => "control_to_next_level",
            Self::Button(MouseButton::Red) => "red_button_activity",
            Self::Button(MouseButton::Yellow) => "yellow_button_activity",
            Self::Button(MouseButton::Blue) => "blue_button_activity",
            Self::Wheel(_) => "wheel_activity",
            Self::Key(_) => "key_activity",
            Self::Access(_) => "access_activity",
            Self::Edit(_) => "edit_activity",
            Self::Close => "close",
        }
    }
}

/// Each method is the one of that name in [`Controller`], and `receive` calls the one that the
/// [`Message`] names.
pub(crate) trait ErasedController: Any {
    fn type_name(&self) -> &'static str;
    fn as_debug(&self) -> Option<&dyn Debug>;
    fn model_in_use(&self) -> Option<AnyModel>;
    fn wants_keyboard(&self) -> bool;
    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState;
    fn keyboard_gained(&self, cx: Control<'_>);
    fn keyboard_lost(&self, cx: Control<'_>);
    fn is_control_wanted(&self, cx: Control<'_>) -> bool;
    fn is_control_active(&self, cx: Control<'_>) -> bool;
    fn control_initialize(&self, cx: Control<'_>);
    fn control_terminate(&self, cx: Control<'_>);
    fn receive<'a>(&'a self, cx: Control<'a>, message: Message) -> BoxFuture<'a, ()>;
    fn accept_pending_input<'a>(&'a self, cx: Control<'a>) -> BoxFuture<'a, bool>;
    fn update_request<'a>(&'a self, cx: Control<'a>) -> BoxFuture<'a, bool>;
    fn shortcut_activity<'a>(&'a self, cx: Control<'a>, key: &'a Keystroke) -> BoxFuture<'a, bool>;
}

impl<C: Controller> ErasedController for C {
    fn type_name(&self) -> &'static str {
        type_name::<C>()
    }

    fn as_debug(&self) -> Option<&dyn Debug> {
        Controller::as_debug(self)
    }

    fn model_in_use(&self) -> Option<AnyModel> {
        Controller::model_in_use(self)
    }

    fn wants_keyboard(&self) -> bool {
        Controller::wants_keyboard(self)
    }

    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        Controller::edit_state(self, cx, action)
    }

    fn keyboard_gained(&self, cx: Control<'_>) {
        Controller::keyboard_gained(self, cx);
    }

    fn keyboard_lost(&self, cx: Control<'_>) {
        Controller::keyboard_lost(self, cx);
    }

    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        Controller::is_control_wanted(self, cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        Controller::is_control_active(self, cx)
    }

    fn control_initialize(&self, cx: Control<'_>) {
        Controller::control_initialize(self, cx);
    }

    fn control_terminate(&self, cx: Control<'_>) {
        Controller::control_terminate(self, cx);
    }

    fn receive<'a>(&'a self, cx: Control<'a>, message: Message) -> BoxFuture<'a, ()> {
        match message {
            Message::StartUp => Box::pin(self.start_up(cx)),
            Message::ControlLoop => Box::pin(self.control_loop(cx)),
            Message::ControlActivity => Box::pin(self.control_activity(cx)),
            Message::ControlToNextLevel => Box::pin(self.control_to_next_level(cx)),
            Message::Button(MouseButton::Red) => Box::pin(self.red_button_activity(cx)),
            Message::Button(MouseButton::Yellow) => Box::pin(self.yellow_button_activity(cx)),
            Message::Button(MouseButton::Blue) => Box::pin(self.blue_button_activity(cx)),
            Message::Wheel(wheel) => Box::pin(self.wheel_activity(cx, wheel)),
            Message::Key(key) => Box::pin(self.key_activity(cx, key)),
            Message::Access(request) => Box::pin(self.access_activity(cx, request)),
            Message::Edit(action) => Box::pin(self.edit_activity(cx, action)),
            Message::Close => Box::pin(self.close(cx)),
        }
    }

    fn accept_pending_input<'a>(&'a self, cx: Control<'a>) -> BoxFuture<'a, bool> {
        Box::pin(Controller::accept_pending_input(self, cx))
    }

    fn update_request<'a>(&'a self, cx: Control<'a>) -> BoxFuture<'a, bool> {
        Box::pin(Controller::update_request(self, cx))
    }

    fn shortcut_activity<'a>(&'a self, cx: Control<'a>, key: &'a Keystroke) -> BoxFuture<'a, bool> {
        Box::pin(Controller::shortcut_activity(self, cx, key))
    }
}
