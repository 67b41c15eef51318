//! The controller of a menu bar.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, ViewId,
};
use mvc_views::{MenuBarView, MenuOutcome};

/// The controller of a [`MenuBarView`]. A press on a title opens its menu, as do F10 and Alt with
/// its first letter. It also offers the window's shortcuts to each menu.
#[derive(Debug)]
pub struct MenuBarController {
    bar: ViewId<MenuBarView>,
}

/// How the user opened a menu.
#[derive(Clone, Copy, PartialEq)]
enum OpenedBy {
    Pointer,
    /// The menu's first item is then highlighted.
    Keyboard,
}

impl MenuBarController {
    /// The controller for `bar`.
    pub fn new(bar: ViewId<MenuBarView>) -> Self {
        Self { bar }
    }

    /// Opens the menu at `index`, and then each neighbour that the user goes on to.
    async fn open(&self, cx: Control<'_>, mut index: usize, opened_by: OpenedBy) {
        let view = cx.ui().view(self.bar);
        while let Some(menu) = view.read(|bar| bar.menu(index)) {
            let mut place = view
                .read(|bar| bar.menu_place(cx.view(), index))
                .unwrap_or_default();
            if opened_by == OpenedBy::Keyboard {
                place.highlight = Some(0);
            }
            view.change_quietly(|bar| bar.show_open(cx.view(), Some(index)));
            match menu.open(cx, place).await {
                MenuOutcome::Neighbour(next) => index = next,
                _ => break,
            }
        }
        view.change_quietly(|bar| bar.show_open(cx.view(), None));
    }
}

/// Returns the index of the menu that `key` opens.
fn menu_opened_by(bar: &MenuBarView, key: &Keystroke) -> Option<usize> {
    match (key.key, key.modifiers) {
        (Key::Function(10), Modifiers::NONE) => Some(0),
        (Key::Char(letter), Modifiers::ALT) => bar
            .titles()
            .position(|title| title.to_lowercase().starts_with(letter)),
        _ => None,
    }
}

impl Controller for MenuBarController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        let view = cx.ui().view(self.bar);
        if let Some(index) = view.read(|bar| bar.title_at(cx.view(), pointer)) {
            self.open(cx, index, OpenedBy::Pointer).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let view = cx.ui().view(self.bar);
        for index in 0..view.read(|bar| bar.titles().len()) {
            if let Some(menu) = view.read(|bar| bar.menu(index))
                && menu.offer_key(cx, key).await
            {
                return true;
            }
        }

        let Some(index) = view.read(|bar| menu_opened_by(bar, key)) else {
            return false;
        };
        self.open(cx, index, OpenedBy::Keyboard).await;
        true
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if let (Some(index), AccessAction::Press) = (request.item, request.action) {
            self.open(cx, index as usize, OpenedBy::Keyboard).await;
        }
    }
}
