//! What all prompts do while they are up.

use mvc_core::{Control, Controller, Key, Keystroke, Modifiers, ViewRef, defaults};
use mvc_views::{ButtonView, PromptView, ScrollBar};

use crate::room::{GREATEST_GROWTH, Room};

/// Shows `prompt` until it is released. With no window, it is released at once.
pub(super) async fn run_prompt<'a>(cx: Control<'a>, prompt: ViewRef<'a, PromptView>) {
    let asker = cx.view().reveal();
    if asker.desktop_window().is_some() || !asker.is_emphasized() {
        asker.activate_window();
    }
    let mut needed = PromptView::room_needed(prompt);
    if needed.y > GREATEST_GROWTH.y {
        needed.x += ScrollBar::WIDTH;
    }
    let Some(room) = Room::inside(asker, needed) else { return prompt.release() };
    PromptView::place(prompt, room.area.extent(), cx.sensor().cursor_point());
    cx.pop_up(prompt.set_controller(PromptController)).await;
}

pub(super) fn dismissing_button(label: &str) -> ButtonView {
    ButtonView::new(label, async |cx| cx.view().top_view().release())
}

struct PromptController;

impl Controller for PromptController {
    /// The prompt holds the input of every window, so it must not stay hidden behind one.
    async fn control_activity(&self, cx: Control<'_>) {
        if !cx.sensor().is_cursor_in_window() && cx.sensor().take_press().is_some() {
            cx.view().activate_window().sub_views().for_each(|panel| _ = panel.flash());
        }
        defaults::control_activity(self, cx).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        cx.view().sub_views().filter(|panel| !panel.contains_point(pointer)).for_each(|panel| _ = panel.flash());
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if !matches!(key.key, Key::Left | Key::Right) || key.modifiers != Modifiers::NONE {
            return defaults::key_activity(self, cx, key).await;
        }
        if cx.offer_shortcut(&key).await {
            return;
        }
        if key.key == Key::Left {
            cx.view().pass_keyboard_backwards();
        } else {
            cx.view().pass_keyboard_forwards();
        }
    }
}
