use mvc_core::{Control, Controller, Key, Keystroke, ViewId, defaults};
use mvc_views::ButtonView;

use crate::Notice;

/// The controller of a [`ButtonView`]. Releasing outside the button cancels the press.
#[derive(Clone, Copy, Debug)]
pub struct ButtonController {
    button: ViewId<ButtonView>,
}

impl ButtonController {
    /// The controller for `button`.
    pub fn new(button: ViewId<ButtonView>) -> Self {
        Self { button }
    }

    fn show(&self, cx: Control<'_>, hovered: bool, pressed: bool) {
        cx.ui().view(self.button).change_quietly(|button| button.show_state(cx.view(), hovered, pressed));
    }

    async fn act(&self, cx: Control<'_>) {
        Notice::show_refusal(cx, ButtonView::act(cx.ui().view(self.button), cx).await).await;
    }
}

fn is_under_pointer(cx: Control<'_>) -> bool {
    cx.sensor().is_cursor_in_window() && cx.view().contains_point(cx.sensor().cursor_point())
}

impl Controller for ButtonController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.show(cx, is_under_pointer(cx), false);
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show(cx, false, false);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        while cx.sensor().red_button_pressed() {
            self.show(cx, false, is_under_pointer(cx));
            cx.yield_now().await;
        }
        self.show(cx, is_under_pointer(cx), false);
        if is_under_pointer(cx) {
            self.act(cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match key.key {
            Key::Enter | Key::Char(' ') => self.act(cx).await,
            _ => defaults::key_activity(cx, key).await,
        }
    }
}
