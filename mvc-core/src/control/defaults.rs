//! What [`Controller`] and [`View`] do by default. Call these from an override, where Smalltalk
//! would send to `super`. The defaults that are not here do nothing, or are one call that their
//! documentation names. Each takes `self` first.
//!
//! ```
//! # use mvc_core::*;
//! struct Stepper { count: Model<i32> }
//!
//! impl Controller for Stepper {
//!     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
//!         match key.key {
//!             Key::Up => self.count.change(cx, |count| *count += 1),
//!             _ => defaults::key_activity(self, cx, key).await, // so that Tab and shortcuts still work
//!         }
//!     }
//! }
//! ```

use mvc_graphics::host::Repaint;
use mvc_graphics::{Canvas, Color, Insets};

use super::erased::Message;
use super::turn::Turn;
use super::{Control, Controller};
use crate::AccessRequest;
use crate::input::{Keystroke, MouseButton, Wheel};
use crate::view::{View, ViewRef};

/// Runs `control_initialize`, `control_loop` and, however that ends, `control_terminate`.
pub async fn start_up(controller: &impl Controller, cx: Control<'_>) {
    Turn { controller, cx }.start_up().await;
}

/// While `is_control_active`, yields and does `control_activity`.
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
    if let Some(key) = request.action.as_key().filter(|_| request.item.is_none()) {
        Turn { controller, cx }.send(Message::Key(key)).await;
    }
}

/// Starts up the controller of the topmost subview that wants control.
pub async fn control_to_next_level(_controller: &impl Controller, cx: Control<'_>) {
    if let Some(controller) = cx.next_level() {
        controller.start_up().await;
    }
}

/// Passes a press to the super view's controller. Blue goes on from a top view to the control
/// manager, so that every window has its menu.
pub async fn button_activity(_controller: &impl Controller, cx: Control<'_>, button: MouseButton) {
    let view = cx.view();
    let manager = || {
        (button == MouseButton::Blue && view.is_open())
            .then(|| view.other(cx.ui().windows.root.get()))
    };
    if let Some(above) = view.super_view().or_else(manager) {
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
/// all agree. Panes in other windows lose nothing, so they are not asked.
pub async fn close(_controller: &impl Controller, cx: Control<'_>) {
    if cx.may_close().await {
        cx.discard_before_closing();
        cx.view().release();
    }
}

/// Runs `display_border`, `display_view` and `display_sub_views`.
pub fn display(object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    object.display_border(view, canvas);
    let mut inside = canvas.inside_border(view.display_box(), view.border());
    object.display_view(view, &mut inside);
    object.display_sub_views(view, &mut inside);
}

/// Draws the border, and fills the inside if it has a colour.
pub fn display_border(object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let (colors, display_box) = (
        view.colors_over(object.default_colors(view)),
        view.display_box(),
    );
    if view.border() != Insets::ZERO {
        canvas.in_display_coordinates().border(
            display_box,
            view.border(),
            colors.border.unwrap_or(Color::BLACK),
        );
    }
    if let Some(color) = colors.inside {
        canvas.inside_border(display_box, view.border()).fill(color);
    }
}

/// Displays the subviews, first to last.
pub fn display_sub_views(_object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    view.sub_views_in(canvas.repainted_area())
        .into_iter()
        .for_each(|sub_view| sub_view.display_on(canvas));
}
