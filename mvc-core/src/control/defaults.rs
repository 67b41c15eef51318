//! What a [`Controller`] does by default. The public module `defaults` has these, beside the
//! defaults of a view.

use super::erased::Message;
use super::turn::Turn;
use super::{Control, ControlHooks, Controller};
use crate::input::{AccessRequest, Keystroke, MouseButton, Wheel};

/// Runs `control_initialize`, `control_loop` and, however that ends, `control_terminate`.
pub async fn start_up(controller: &impl Controller, cx: Control<'_>) {
    Turn { controller, cx }.start_up().await;
}

/// While `is_control_active`, yields and does `control_activity`. The loop of the outermost
/// control manager also runs the turns that are [asked for](crate::ViewRef::take_turn).
pub async fn control_loop(controller: &impl Controller, cx: Control<'_>) {
    Turn { controller, cx }.control_loop().await;
}

/// Offers control to the subviews, and then runs the activity for any input that they left.
pub async fn control_activity(controller: &impl Controller, cx: Control<'_>) {
    Turn { controller, cx }.control_activity().await;
}

/// Sends the key that usually does what `request` asks, unless that is for a part.
pub async fn access_activity(
    controller: &impl Controller,
    cx: Control<'_>,
    request: AccessRequest,
) {
    if request.item.is_none()
        && let Some(key) = request.action.as_key()
    {
        Turn { controller, cx }.send(Message::Key(key)).await;
    }
}

/// Starts up the controller of the topmost subview that wants control. A control manager asks
/// its [scheduled controllers](crate::ScheduledControllers) first.
pub async fn control_to_next_level(_controller: &impl Controller, cx: Control<'_>) {
    if let Some(controller) = cx.next_level() {
        controller.start_up().await;
    }
}

/// Passes a press to the super view's controller. Blue goes on from a top view to the control
/// manager, so that every window has its menu.
pub async fn button_activity(_controller: &impl Controller, cx: Control<'_>, button: MouseButton) {
    let view = cx.view();
    // A press that comes to a manager was wanted by no window, and goes no further.
    let is_manager = cx.own_schedule().is_some();
    let above = match view.super_view() {
        None if button == MouseButton::Blue && view.is_open() && !is_manager => {
            view.control_manager()
        }
        above => above,
    };
    if let Some(above) = above {
        cx.controller_of(above).send(Message::Button(button)).await;
    }
}

/// Passes a turn of the wheel to the super view's controller.
pub async fn wheel_activity(_controller: &impl Controller, cx: Control<'_>, wheel: Wheel) {
    if let Some(above) = cx.view().super_view() {
        cx.controller_of(above).wheel_activity(wheel).await;
    }
}

/// Passes a key to the super view's controller. At the top it is [offered as a
/// shortcut](Control::offer_shortcut); then Tab moves the keyboard, F1 shows a tooltip, Escape ends
/// a pop-up, and the rest goes to the control manager.
pub async fn key_activity(_controller: &impl Controller, cx: Control<'_>, key: Keystroke) {
    cx.pass_key_up(key).await;
}

/// Asks each pane, and the dependents of the model that are not views, and releases the view if
/// all agree. Panes in other windows lose nothing, so they are not asked. For the control manager
/// of a desktop, it closes all the windows on that, and then the desktop.
pub async fn close(_controller: &impl Controller, cx: Control<'_>) {
    if let Some(closing) = ControlHooks::desktop_closing(cx.ui(), cx) {
        closing.await;
    } else if cx.may_close().await {
        cx.discard_before_closing();
        cx.view().release();
    }
}
