//! The controller of buttons, switches and anything else that is pressed.

use mvc_core::{Control, Controller, Key, Keystroke, Modifiers, ViewId, defaults};
use mvc_views::{
    ButtonView, Pressable, SwitchView, accept_pending_input_in_window, is_enter_meant_for,
};

use crate::Notice;
use crate::menu::saving_keys;

/// The controller of a [`ButtonView`], or any [`Pressable`] view. Releasing outside cancels the
/// press.
#[derive(Debug)]
pub struct ButtonController<V = ButtonView> {
    button: ViewId<V>,
}

/// The controller of a [`SwitchView`].
pub type SwitchController = ButtonController<SwitchView>;

impl<V: Pressable> ButtonController<V> {
    /// The controller for `button`.
    pub fn new(button: ViewId<V>) -> Self {
        Self { button }
    }

    fn show(&self, cx: Control<'_>, feedback: Feedback) {
        let is_hovered = feedback == Feedback::Hovered;
        let is_pressed = feedback == Feedback::Pressed;
        cx.ui()
            .view(self.button)
            .change_quietly(|button| button.show_state(cx.view(), is_hovered, is_pressed));
    }

    /// Shows `feedback` if the pointer is over the button, and otherwise none.
    fn show_if_under_pointer(&self, cx: Control<'_>, feedback: Feedback) {
        if is_under_pointer(cx) {
            self.show(cx, feedback);
        } else {
            self.show(cx, Feedback::None);
        }
    }

    async fn act(&self, cx: Control<'_>) {
        let outcome = V::act(cx.ui().view(self.button), cx).await;
        Notice::show_refusal(cx, outcome).await;
    }
}

/// What a button shows of the pointer.
#[derive(Clone, Copy, PartialEq)]
enum Feedback {
    None,
    Hovered,
    Pressed,
}

fn is_under_pointer(cx: Control<'_>) -> bool {
    cx.sensor().is_cursor_in_window() && cx.view().contains_point(cx.sensor().cursor_point())
}

impl<V: Pressable> Controller for ButtonController<V> {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.show_if_under_pointer(cx, Feedback::Hovered);
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show(cx, Feedback::None);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        while cx.sensor().red_button_pressed() {
            self.show_if_under_pointer(cx, Feedback::Pressed);
            cx.yield_now().await;
        }
        self.show_if_under_pointer(cx, Feedback::Hovered);
        if is_under_pointer(cx) {
            self.act(cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match (key.key, key.modifiers) {
            (Key::Char(' '), Modifiers::NONE) => self.act(cx).await,
            (Key::Enter, Modifiers::NONE) if cx.ui().view(self.button).read(V::takes_enter) => {
                self.act(cx).await;
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let button = cx.ui().view(self.button);
        let is_own = button.read(|button| button.has_window_shortcut(key));
        if is_own && Keystroke::from(Key::Enter).matches(key) && !is_enter_meant_for(cx.view()) {
            return false;
        }
        // Being enabled is checked last, since the input that is accepted can disable the button.
        if is_own && may_act_by_key(cx, key).await && cx.view().is_enabled() {
            self.act(cx).await;
        }
        is_own
    }
}

/// Has pending input accepted before a button's shortcut acts, as for a menu bar's item, and
/// returns whether it may act. Enter and Escape are left out: a default button settles its own
/// form, and Escape means to give the input up.
async fn may_act_by_key(cx: Control<'_>, key: &Keystroke) -> bool {
    if saving_keys().iter().any(|saving| saving.matches(key)) {
        return accept_pending_input_in_window(cx, None).await;
    }
    match cx.view().model() {
        Some(model) if !matches!(key.key, Key::Enter | Key::Escape) => {
            accept_pending_input_in_window(cx, Some(model)).await
        }
        _ => true,
    }
}
