//! What [`Controller`](crate::Controller) and [`View`] do by default. Call these from an override,
//! where Smalltalk would send to `super`. The defaults that are not here do nothing, or are one
//! call that their documentation names. Each takes `self` first.
//!
//! ```
//! # use mvc_core::*;
//! struct Stepper { count: Model<i32> }
//!
//! impl Controller for Stepper {
//!     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
//!         match key.key {
//!             Key::Up => self.count.change(cx, |count| *count += 1),
//!             // Other keys climb, so that Tab and shortcuts still work.
//!             _ => defaults::key_activity(self, cx, key).await,
//!         }
//!     }
//! }
//! ```

use mvc_graphics::Canvas;
use mvc_graphics::host::Repaint;

use super::View;
pub use crate::control::defaults::{
    access_activity, button_activity, close, control_activity, control_loop, control_to_next_level,
    key_activity, start_up, wheel_activity,
};
use crate::view::ViewRef;

/// Runs `display_border`, `display_view` and `display_sub_views`.
pub fn display(object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    let draw = |canvas: &mut Canvas<'_>| {
        object.display_border(view, canvas);
        let mut inside = canvas.inside_border(view.display_box(), view.border());
        object.display_view(view, &mut inside);
        object.display_sub_views(view, &mut inside);
    };
    match view.round_box(object.default_colors(view)) {
        Some(round_box) => round_box.draw(canvas, draw),
        None => draw(canvas),
    }
}

/// Draws the border, and fills the inside if it has a colour.
pub fn display_border(object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    view.display_border_on(canvas, object.default_colors(view));
}

/// Displays the subviews, first to last.
pub fn display_sub_views(_object: &impl View, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    view.display_sub_views_on(canvas);
}
