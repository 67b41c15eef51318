use mvc_core::{Control, Controller, Key, Keystroke, Modifiers, ViewId, defaults};
use mvc_views::{ButtonView, Pressable, SwitchView, settle_window};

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

    fn show(&self, cx: Control<'_>, hovered: bool, pressed: bool) {
        cx.ui()
            .view(self.button)
            .change_quietly(|button| button.show_state(cx.view(), hovered, pressed));
    }

    async fn act(&self, cx: Control<'_>) {
        Notice::show_refusal(cx, V::act(cx.ui().view(self.button), cx).await).await;
    }
}

fn is_under_pointer(cx: Control<'_>) -> bool {
    cx.sensor().is_cursor_in_window() && cx.view().contains_point(cx.sensor().cursor_point())
}

impl<V: Pressable> Controller for ButtonController<V> {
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
        match (key.key, key.modifiers) {
            (Key::Char(' '), Modifiers::NONE) => self.act(cx).await,
            (Key::Enter, Modifiers::NONE) if cx.ui().view(self.button).read(V::takes_enter) => {
                self.act(cx).await
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let is_own = cx
            .ui()
            .view(self.button)
            .read(V::window_shortcut)
            .is_some_and(|own| own.matches(key));
        // What is accepted can disable the button.
        if is_own && may_act_by_key(cx, key).await && cx.view().is_enabled() {
            self.act(cx).await;
        }
        is_own
    }
}

/// Has pending input accepted before a button's shortcut acts, as for a menu bar's item. A default
/// button does that for its own form, and Escape means to give the input up.
async fn may_act_by_key(cx: Control<'_>, key: &Keystroke) -> bool {
    if saving_keys().iter().any(|saving| saving.matches(key)) {
        return settle_window(cx, None).await;
    }
    match cx.view().model() {
        Some(model) if !matches!(key.key, Key::Enter | Key::Escape) => {
            settle_window(cx, Some(model)).await
        }
        _ => true,
    }
}
