//! Calling the controller of another view.

use std::any::{Any, type_name};
use std::rc::Rc;

use super::erased::Message;
use super::turn::Turn;
use super::{Control, Controller};
use crate::base::{BoxFuture, Observation};
use crate::input::{Keystroke, MouseButton, Wheel};
use crate::view::ViewRef;

/// The controller of some view, as another controller calls it. Each method runs the
/// [`Controller`] method of that name, with that view's [`Control`].
///
/// The controller may be running already, as the top one always is:
///
/// ```
/// # use mvc_core::{Control, Controller};
/// # struct Pane;
/// impl Controller for Pane {
///     async fn blue_button_activity(&self, cx: Control<'_>) {
///         cx.top_controller().blue_button_activity().await;
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ControllerRef<'a> {
    view: ViewRef<'a>,
}

impl<'a> ControllerRef<'a> {
    pub(crate) fn of(view: ViewRef<'a>) -> Self {
        Self { view }
    }

    /// Returns its view.
    pub fn view(self) -> ViewRef<'a> {
        self.view
    }

    /// Asks whether it wants control.
    pub fn is_control_wanted(self) -> bool {
        let Some(controller) = self.view.controller() else {
            return false;
        };
        let ask = || controller.is_control_wanted(Control::of(self.view));
        let ui = self.view.ui;
        let answer = ui
            .contain("Running", controller.type_name(), ask)
            .unwrap_or(false);
        ui.notify(Observation::ControlWanted {
            view: self.view.key,
            answer,
        });
        answer
    }

    /// Gives it control, until its turn ends.
    pub async fn start_up(self) {
        self.send(Message::StartUp).await;
    }

    /// Runs its activity for the red button.
    pub async fn red_button_activity(self) {
        self.send(Message::Button(MouseButton::Red)).await;
    }

    /// Runs its activity for the yellow button.
    pub async fn yellow_button_activity(self) {
        self.send(Message::Button(MouseButton::Yellow)).await;
    }

    /// Runs its activity for the blue button.
    pub async fn blue_button_activity(self) {
        self.send(Message::Button(MouseButton::Blue)).await;
    }

    /// Gives it a turn of the wheel.
    pub async fn wheel_activity(self, wheel: Wheel) {
        self.send(Message::Wheel(wheel)).await;
    }

    /// Gives it a key.
    pub async fn key_activity(self, key: Keystroke) {
        self.send(Message::Key(key)).await;
    }

    /// Offers it a key that nobody took, and returns whether it took it. A panic counts as yes.
    pub async fn shortcut_activity(self, key: &Keystroke) -> bool {
        let Some(controller) = self.view.controller() else {
            return false;
        };
        let cx = Control::of(self.view);
        let activity = controller.shortcut_activity(cx, key);
        cx.supervise(controller.type_name(), activity)
            .await
            .unwrap_or(true)
    }

    /// Asks it to close its window.
    pub async fn close(self) {
        self.send(Message::Close).await;
    }

    /// Has it give the model any input that is pending, and returns whether none is left. A panic
    /// counts as no.
    pub async fn accept_pending_input(self) -> bool {
        let cx = Control::of(self.view);
        cx.finish_own_composition().await;
        let Some(controller) = self.view.controller() else {
            return true;
        };
        let answer = cx
            .supervise(controller.type_name(), controller.accept_pending_input(cx))
            .await;
        answer.unwrap_or_else(|| self.view.is_released())
    }

    /// Asks whether its model may change. A panic counts as no, since yes could lose work.
    pub async fn update_request(self) -> bool {
        let cx = Control::of(self.view);
        if cx.has_agreed() {
            return true;
        }
        cx.finish_own_composition().await;
        let Some(controller) = self.view.controller() else {
            return true;
        };
        cx.trace_message("update_request");
        let answer = cx
            .supervise(controller.type_name(), controller.update_request(cx))
            .await;
        let agrees = answer.unwrap_or_else(|| self.view.is_released());
        if agrees {
            cx.note_agreement();
        }
        agrees
    }

    /// Whether it is a `C`.
    pub fn is<C: Controller>(self) -> bool {
        self.downcast::<C>().is_some()
    }

    /// Runs a method of your own on it, if it is a `C`. Returns `None` if it is not, or if
    /// the method panics or loses its view.
    pub async fn perform<C: Controller, R>(
        self,
        method: impl AsyncFnOnce(&C, Control<'_>) -> R,
    ) -> Option<R> {
        let controller = self.downcast::<C>()?;
        let cx = Control::of(self.view);
        cx.supervise(type_name::<C>(), cx.as_gesture(method(&controller, cx)))
            .await
    }

    /// Runs `body` with its view's [`Control`], as if it were one of its own methods. Use it to do
    /// something on behalf of another view, such as showing a prompt over that view's window.
    /// Returns `None` if `body` panics or loses the view.
    pub async fn run<R>(self, body: impl AsyncFnOnce(Control<'_>) -> R) -> Option<R> {
        let name = self.view.controller()?.type_name();
        let cx = Control::of(self.view);
        cx.supervise(name, cx.as_gesture(body(cx))).await
    }

    fn downcast<C: Controller>(self) -> Option<Rc<C>> {
        let controller: Rc<dyn Any> = self.view.controller()?;
        controller.downcast().ok()
    }

    /// Has it act on `message`, under supervision.
    pub(super) fn send(self, message: Message) -> BoxFuture<'a, ()> {
        Box::pin(async move {
            let Some(controller) = self.view.controller() else {
                return;
            };
            let cx = Control::of(self.view);
            let turn = Turn {
                controller: &*controller,
                cx,
            };
            cx.supervise(controller.type_name(), turn.send(message))
                .await;
        })
    }
}
