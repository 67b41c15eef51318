//! Follows the links of a [`MarkdownView`], by pointer, by keyboard and for a screen reader.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, MouseButton,
    ViewId, ViewRef, defaults,
};

use super::MarkdownView;

pub(super) struct MarkdownController {
    pub view: ViewId<MarkdownView>,
    pub has_links: Rc<Cell<bool>>,
}

impl MarkdownController {
    fn read<R>(&self, cx: Control<'_>, read: impl FnOnce(&MarkdownView) -> R) -> R {
        cx.ui().view(self.view).read(read)
    }

    fn change(&self, cx: Control<'_>, change: impl FnOnce(&mut MarkdownView, ViewRef<'_>)) {
        let view = cx.ui().view(self.view);
        view.change_quietly(|markdown| change(markdown, view.as_any()));
    }

    fn link_under_pointer(&self, cx: Control<'_>) -> Option<usize> {
        cx.pointer_over_view()?;
        let point = cx.sensor().cursor_point();
        self.read(cx, |markdown| markdown.link_at(cx.view(), point))
    }

    fn address_of(&self, cx: Control<'_>, link: usize) -> Option<String> {
        self.read(cx, |markdown| markdown.address_of(link).map(String::from))
    }

    fn show_pointer(&self, cx: Control<'_>, link: Option<usize>, is_pressed: bool) {
        self.change(cx, |markdown, view| {
            markdown.show_pointer(view, link, is_pressed);
        });
    }

    fn focus(&self, cx: Control<'_>, link: Option<usize>) {
        self.change(cx, |markdown, view| markdown.focus(view, link));
    }

    /// Returns the link that `key` leads to from `link`, if it is Tab and there is one that way.
    fn link_after(&self, cx: Control<'_>, link: Option<usize>, key: &Keystroke) -> Option<usize> {
        let count = self.read(cx, MarkdownView::link_count);
        let next = match (key.key, key.modifiers) {
            (Key::Tab, Modifiers::NONE) => link.map_or(0, |link| link + 1),
            (Key::Tab, Modifiers::SHIFT) => link.unwrap_or(count).checked_sub(1)?,
            _ => return None,
        };
        (next < count).then_some(next)
    }

    async fn follow(&self, cx: Control<'_>, link: usize) {
        if let Some(address) = self.address_of(cx, link) {
            let action = self.read(cx, |markdown| markdown.link_action.clone());
            action.run(address, cx).await;
        }
    }
}

impl Controller for MarkdownController {
    fn wants_keyboard(&self) -> bool {
        self.has_links.get()
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.show_pointer(cx, self.link_under_pointer(cx), false);
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.show_pointer(cx, None, false);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pressed = self.link_under_pointer(cx);
        self.focus(cx, pressed);
        let Some(link) = pressed else {
            return defaults::button_activity(self, cx, MouseButton::Red).await;
        };

        // The text can change while the button is down, and put another link in its place.
        let address = self.address_of(cx, link);
        let is_on_link =
            || self.link_under_pointer(cx) == pressed && self.address_of(cx, link) == address;
        while cx.sensor().red_button_pressed() {
            self.show_pointer(cx, is_on_link().then_some(link), true);
            cx.yield_now().await;
        }
        self.show_pointer(cx, self.link_under_pointer(cx), false);
        if is_on_link() {
            self.follow(cx, link).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let focused = self.read(cx, |markdown| markdown.focused);
        let is_press =
            matches!(key.key, Key::Enter | Key::Char(' ')) && key.modifiers == Modifiers::NONE;
        if !cx.view().has_keyboard() {
            defaults::key_activity(self, cx, key).await;
        } else if let Some(next) = self.link_after(cx, focused, &key) {
            self.focus(cx, Some(next));
        } else if is_press && let Some(link) = focused {
            self.follow(cx, link).await;
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    /// Takes no key, but sees each Tab that is about to move the keyboard. If that comes here, it
    /// is to be on the first link, or for Shift-Tab on the last.
    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if let Some(entrance) = self.link_after(cx, None, key) {
            self.focus(cx, Some(entrance));
        }
        false
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let count = self.read(cx, MarkdownView::link_count);
        let item = request.item.map(|item| item as usize);
        if let Some(link) = item.filter(|&item| item < count) {
            self.focus(cx, Some(link));
            cx.view().reveal();
            if request.action == AccessAction::Press {
                self.follow(cx, link).await;
            }
        }
    }
}
