//! What all prompts do while they are up.

use mvc_core::{Control, Controller, Key, Keystroke, Point, ViewRef, defaults};
use mvc_views::{ButtonView, PromptSite, PromptView};

/// Shows the prompt that `build` lays out, until its view is released. With no window, it does nothing.
pub(super) async fn run_prompt<'a>(cx: Control<'a>, build: impl FnOnce(PromptSite<'a>) -> ViewRef<'a, PromptView>) {
    let asker = cx.view();
    if asker.desktop_window().is_some() || !asker.is_emphasized() {
        asker.activate_window();
    }
    let Some(room) = RoomForPrompt::make(asker) else { return };
    let view = build(PromptSite { asker, room: room.size, pointer: cx.sensor().cursor_point() });
    cx.pop_up(view.set_controller(PromptController)).await;
}

pub(super) fn dismissing_button(label: &str) -> ButtonView {
    ButtonView::new(label, async |cx| cx.view().top_view().release())
}

/// Has a window that is too small grow, by raising its limits while the prompt is up.
struct RoomForPrompt<'a> {
    top: ViewRef<'a>,
    size: Point,
    /// If they were raised.
    old_limits: Option<(Option<Point>, Option<Point>)>,
}

impl<'a> RoomForPrompt<'a> {
    fn make(view: ViewRef<'a>) -> Option<Self> {
        let (top, present) = (view.top_view(), view.surface_size()?);
        let enough =
            |size: Point| Point::new(size.x.max(PromptView::LEAST_ROOM.x), size.y.max(PromptView::LEAST_ROOM.y));
        let mut room = Self { top, size: present, old_limits: None };
        if let Some(options) =
            top.window_options().filter(|_| enough(present) != present && top.desktop_window().is_none())
        {
            (room.size, room.old_limits) = (enough(present), Some((options.minimum_size, options.maximum_size)));
            room.set_limits((Some(room.size), options.maximum_size.map(enough)));
        }
        Some(room)
    }

    fn set_limits(&self, limits: (Option<Point>, Option<Point>)) {
        if let Some(mut options) = self.top.window_options() {
            (options.minimum_size, options.maximum_size) = limits;
            self.top.open_window(options);
        }
    }
}

impl Drop for RoomForPrompt<'_> {
    fn drop(&mut self) {
        self.old_limits.into_iter().for_each(|limits| self.set_limits(limits));
    }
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
        match key.key {
            Key::Escape => cx.view().release(),
            Key::Left => _ = cx.view().pass_keyboard_backwards(),
            Key::Right => _ = cx.view().pass_keyboard_forwards(),
            _ => defaults::key_activity(cx, key).await,
        }
    }
}
