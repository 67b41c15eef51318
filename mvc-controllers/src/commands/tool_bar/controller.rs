//! What the pointer, the keys and a screen reader do in a tool bar.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, ViewId, defaults,
};
use mvc_views::MenuPlace;
use mvc_views::kit::ButtonState;

use super::{TabStop, Tool, ToolBarView, ToolButton};

/// The controller of a whole bar. It moves the keyboard among the buttons, and offers the window's
/// shortcuts to the commands.
pub(super) struct ToolBarController {
    bar: ViewId<ToolBarView>,
}

impl ToolBarController {
    pub(super) fn new(bar: ViewId<ToolBarView>) -> Self {
        Self { bar }
    }

    /// Moves the keyboard to another button, if it is on one and `key` says to. Returns whether it
    /// did.
    fn move_keyboard(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let bar = cx.ui().view(self.bar);
        let buttons = bar.read(|bar| bar.shown_buttons(cx.ui()));
        let Some(index) = buttons.iter().position(|button| button.has_keyboard()) else {
            return false;
        };
        let count = buttons.len();
        let next = match (key.key, key.modifiers) {
            (Key::Right, Modifiers::NONE) => (index + 1) % count,
            (Key::Left, Modifiers::NONE) => (index + count - 1) % count,
            (Key::Home, Modifiers::NONE) => 0,
            (Key::End, Modifiers::NONE) => count - 1,
            _ => return false,
        };
        bar.read(|bar| bar.tab_stop.set(Some(buttons[next].id())));
        buttons[next].take_keyboard();
        true
    }
}

impl Controller for ToolBarController {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if !self.move_keyboard(cx, &key) {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        match cx.ui().view(self.bar).read(ToolBarView::menu) {
            Some(menu) => menu.offer_key(cx, key).await,
            None => false,
        }
    }
}

/// The controller of one button. A command runs as red is released, and a menu opens as it is
/// pressed.
pub(super) struct ToolButtonController {
    button: ViewId<ToolButton>,
    tab_stop: Option<TabStop>,
}

impl ToolButtonController {
    pub(super) fn new(button: ViewId<ToolButton>, tab_stop: Option<TabStop>) -> Self {
        Self { button, tab_stop }
    }

    fn show(&self, cx: Control<'_>, state: ButtonState) {
        let button = cx.ui().view(self.button);
        button.change_quietly(|button| button.show_state(cx.view(), state));
    }

    /// Returns whether it is enabled and under the pointer.
    fn is_hovered(&self, cx: Control<'_>) -> bool {
        cx.sensor().is_cursor_in_window()
            && cx.view().contains_point(cx.sensor().cursor_point())
            && cx.ui().view(self.button).read(ToolButton::is_enabled)
    }

    fn has_menu(&self, cx: Control<'_>) -> bool {
        let button = cx.ui().view(self.button);
        button.read(|button| !matches!(button.tool, Tool::Command(_)))
    }

    /// Runs the command, or opens the menu with the item at `highlight` lit.
    async fn act(&self, cx: Control<'_>, highlight: Option<usize>) {
        let button = cx.ui().view(self.button);
        match button.read(|button| button.tool.clone()) {
            Tool::Command(command) => {
                let subject = button.read(|button| button.subject.for_command(cx.view(), &command));
                if subject == cx.view() {
                    command.run(cx).await;
                } else {
                    let run = async |cx: Control<'_>| Box::pin(command.run(cx)).await;
                    cx.controller_of(subject).run(run).await;
                }
            }
            Tool::Menu(_, menu) | Tool::Overflow(_, menu) => {
                let mut place = MenuPlace::from(cx.view().display_box());
                place.highlight = highlight;
                self.show(cx, ButtonState::default().pressed(true));
                menu.open(cx, place).await;
                self.show(cx, ButtonState::default());
            }
        }
    }
}

impl Controller for ToolButtonController {
    fn wants_keyboard(&self) -> bool {
        let shared = self.tab_stop.as_ref();
        shared.is_none_or(|tab_stop| tab_stop.get() == Some(self.button))
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.show(cx, ButtonState::default().hovered(self.is_hovered(cx)));
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show(cx, ButtonState::default());
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.has_menu(cx) {
            return self.act(cx, None).await;
        }
        while cx.sensor().red_button_pressed() {
            self.show(cx, ButtonState::default().pressed(self.is_hovered(cx)));
            cx.yield_now().await;
        }
        let is_hovered = self.is_hovered(cx);
        self.show(cx, ButtonState::default().hovered(is_hovered));
        if is_hovered {
            self.act(cx, None).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        // With no keyboard anywhere, a key comes to what is under the pointer.
        let is_for_button = cx.view().has_keyboard() && key.modifiers == Modifiers::NONE;
        match key.key {
            Key::Char(' ') | Key::Enter if is_for_button => self.act(cx, Some(0)).await,
            Key::Down if is_for_button && self.has_menu(cx) => self.act(cx, Some(0)).await,
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match request.action {
            AccessAction::Press => self.act(cx, Some(0)).await,
            AccessAction::Expand if self.has_menu(cx) => self.act(cx, Some(0)).await,
            AccessAction::Focus => {
                if let Some(tab_stop) = &self.tab_stop {
                    tab_stop.set(Some(self.button));
                }
                cx.view().take_keyboard();
            }
            _ => {}
        }
    }
}
