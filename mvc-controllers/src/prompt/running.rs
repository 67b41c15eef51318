//! What all prompts do while they are up.

use mvc_core::{Control, Controller, Key, Keystroke, Modifiers, Point, ViewRef, defaults};
use mvc_views::{ButtonView, PromptView, ScrollBar};

use crate::room::{GREATEST_GROWTH, Room};

/// The controller of a [`PromptView`]. A click outside the panel flashes it, and the left and right
/// arrows move the keyboard.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct PromptController;

impl PromptController {
    /// Shows `prompt` over the window of the view that has control, until the prompt is released.
    /// The window grows meanwhile if it is too small. If there is no window, the prompt is released
    /// at once. For a prompt that is released already, it only returns.
    pub async fn run<'a>(cx: Control<'a>, prompt: ViewRef<'a, PromptView>) {
        if prompt.is_released() {
            return;
        }
        let asker = cx.view().reveal();
        if asker.desktop_window().is_some() || !asker.is_emphasized() {
            asker.activate_window();
        }
        let needed = with_scroll_bar(PromptView::room_needed(prompt));
        let Some(room) = Room::inside(asker, needed) else {
            prompt.release();
            return;
        };

        let asker = asker.id();
        let mut has_grown = room.has_grown();
        let make_room = move |prompt: ViewRef<'_>, needed: Point| {
            let Some(more) = Room::inside(prompt.ui().view(asker), with_scroll_bar(needed)) else {
                return;
            };
            // Only the first growth is undone, since it alone knows the window's original size.
            if more.has_grown() && !has_grown {
                has_grown = true;
                more.keep_for(prompt);
            } else {
                more.keep();
            }
        };
        PromptView::place(
            prompt,
            room.area.extent(),
            cx.sensor().cursor_point(),
            make_room,
        );
        cx.pop_up(prompt.set_controller(Self)).await;
    }
}

/// Adds the width of a scroll bar, if no window grows as high as `needed`.
fn with_scroll_bar(needed: Point) -> Point {
    if needed.y > GREATEST_GROWTH.y {
        needed + Point::new(ScrollBar::WIDTH, 0.0)
    } else {
        needed
    }
}

/// Ends the prompt that the view with control is in.
pub(super) fn dismiss(cx: Control<'_>) {
    cx.view().top_view().release();
}

/// Returns a button that only ends its prompt.
pub(super) fn dismissing_button(label: &str) -> ButtonView {
    ButtonView::new(label, async |cx| dismiss(cx))
}

impl Controller for PromptController {
    /// Brings the prompt forward on a click in another window. It holds the input of every window,
    /// so it must not stay hidden behind one.
    async fn control_activity(&self, cx: Control<'_>) {
        if !cx.sensor().is_cursor_in_window() && cx.sensor().take_press().is_some() {
            cx.view().activate_window();
            for panel in cx.view().sub_views() {
                panel.flash();
            }
        }
        defaults::control_activity(self, cx).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        for panel in cx.view().sub_views() {
            if !panel.contains_point(pointer) {
                panel.flash();
            }
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if !matches!(key.key, Key::Left | Key::Right) || key.modifiers != Modifiers::NONE {
            defaults::key_activity(self, cx, key).await;
            return;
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
