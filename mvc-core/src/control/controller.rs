//! The trait that every kind of controller implements.

use std::fmt::Debug;

use super::{Control, EditAction, EditState, defaults};
use crate::input::{AccessRequest, Keystroke, MouseButton, Wheel};
use crate::model::AnyModel;

/// Interprets the mouse and the keyboard for one view, in straight-line loops.
///
/// Every method has a default, which an override can call from [`defaults`](crate::defaults). Most
/// controllers write only one of the activities:
///
/// ```
/// # use mvc_core::*;
/// struct Sketcher { points: Model<Vec<Point>> }
///
/// impl Controller for Sketcher {
///     async fn red_button_activity(&self, cx: Control<'_>) {
///         while cx.sensor().red_button_pressed() {
///             self.points.change(cx, |points| points.push(cx.cursor_in_view()));
///             cx.yield_now().await;
///         }
///     }
/// }
/// ```
///
/// Methods take `&self` because a controller can be entered again while it runs. Keep the state of
/// a gesture in the loop's locals, and lasting state in the model or the view.
#[allow(
    async_fn_in_trait,
    reason = "controllers never leave the UI thread, so no future need be Send"
)]
#[allow(unused_variables, reason = "the names are for the documentation")]
pub trait Controller: Sized + 'static {
    /// Asked by the controller above, to find who gets control. By default: the view has the
    /// cursor.
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor()
    }

    /// One turn with control. By default `control_initialize`, `control_loop`, `control_terminate`.
    async fn start_up(&self, cx: Control<'_>) {
        defaults::start_up(self, cx).await;
    }

    /// Called as a turn begins. By default nothing; override it to show that the view has control.
    fn control_initialize(&self, cx: Control<'_>) {}

    /// By default: while `is_control_active`, yield and do `control_activity`.
    async fn control_loop(&self, cx: Control<'_>) {
        defaults::control_loop(self, cx).await;
    }

    /// Asked by `control_loop`, to find whether the turn goes on. By default: the view has the
    /// cursor.
    fn is_control_active(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor()
    }

    /// One pass of the loop. By default it offers control to the subviews, and then runs the
    /// activity for a press, key or wheel that is still untaken. Override it to follow
    /// [`pointer_over_view`](Control::pointer_over_view), and undo what that shows in
    /// `control_terminate`.
    async fn control_activity(&self, cx: Control<'_>) {
        defaults::control_activity(self, cx).await;
    }

    /// Called by `control_activity`. By default it starts up the subview that wants control or,
    /// in a control manager, the [scheduled](crate::ScheduledControllers) controller that does.
    async fn control_to_next_level(&self, cx: Control<'_>) {
        defaults::control_to_next_level(self, cx).await;
    }

    /// Called as a turn ends, even by a panic or by the release of the view. By default nothing.
    fn control_terminate(&self, cx: Control<'_>) {}

    /// Called once for each press of red. By default the super view's controller gets it.
    async fn red_button_activity(&self, cx: Control<'_>) {
        defaults::button_activity(self, cx, MouseButton::Red).await;
    }

    /// Called once for each press of yellow. By default the super view's controller gets it.
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        defaults::button_activity(self, cx, MouseButton::Yellow).await;
    }

    /// Called once for each press of blue. By default the super view's controller gets it.
    async fn blue_button_activity(&self, cx: Control<'_>) {
        defaults::button_activity(self, cx, MouseButton::Blue).await;
    }

    /// Called when the wheel turns over the view. By default the super view's controller gets it.
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        defaults::wheel_activity(self, cx, wheel).await;
    }

    /// Called for each key typed into the view. Take it only if the view has a use for it now, and
    /// leave the rest to the default. That gives it to the super view's controller, and at the top
    /// offers it as a shortcut.
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        defaults::key_activity(self, cx, key).await;
    }

    /// Called on each view of a window, nearest first, for a key that nobody took, until one
    /// returns true. By default false. A menu bar and a default button work this way.
    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        false
    }

    /// Called when a screen reader asks something of the view. By default a request for the whole
    /// view goes to `key_activity`, as the key that usually does the same.
    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        defaults::access_activity(self, cx, request).await;
    }

    /// Asked by the Edit menu, while the keyboard is in this view or in one inside it that has no
    /// use for `action`. By default it is not handled. Override this and `edit_activity` to join
    /// that menu.
    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        EditState::NotHandled
    }

    /// Called when the user chooses an `action` that `edit_state` says is enabled. By default
    /// nothing.
    async fn edit_activity(&self, cx: Control<'_>, action: EditAction) {}

    /// Whether a click or Tab brings the keyboard to this view. By default not.
    fn wants_keyboard(&self) -> bool {
        false
    }

    /// Called when the view gets the keyboard, and when it has that and its window becomes active.
    /// By default nothing.
    fn keyboard_gained(&self, cx: Control<'_>) {}

    /// Called when the keyboard has gone to another view or another window, but not to a pop-up. By
    /// default nothing.
    fn keyboard_lost(&self, cx: Control<'_>) {}

    /// Called before a default button, a window's Ctrl-S, or a shortcut or menu bar's item that
    /// changes the view's model acts. Override it to give the model any input that it still lacks.
    /// If that fails, tell the user why and return false, which stops the action. By default true.
    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        true
    }

    /// Asked before the view's model changes at the user's request, and before its window closes:
    /// may that happen? By default it may. Override it to protect unsaved work. Another view may
    /// still refuse, so discard nothing here but by way of [`Control::once_all_agree`].
    /// [`Control::veto_reason`] says why it is asked.
    async fn update_request(&self, cx: Control<'_>) -> bool {
        true
    }

    /// Called on a top view's controller when the user closes the window. By default it asks each
    /// pane, the top model's other dependents and whatever was given to
    /// [`ask_before_closing`](crate::ViewRef::ask_before_closing), and releases the view if all
    /// agree.
    async fn close(&self, cx: Control<'_>) {
        defaults::close(self, cx).await;
    }

    /// A model that it uses and that its view may not depend on. The view keeps it alive. By
    /// default none.
    fn model_in_use(&self) -> Option<AnyModel> {
        None
    }

    /// The controller's own fields, for an inspector. By default none; with `Debug`, return
    /// `Some(self)`.
    fn as_debug(&self) -> Option<&dyn Debug> {
        None
    }
}

/// A controller with nothing but the defaults: it hands control down and input up.
#[derive(Clone, Copy, Debug, Default)]
pub struct BaseController;

impl Controller for BaseController {}
