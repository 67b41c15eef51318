//! Menus, as calls that return the choice.

mod action_menu;
mod bar;
mod last_choices;
mod levels;
mod pop_up_menu;
mod tracker;

pub use action_menu::{ActionMenu, Choice};
pub use bar::MenuBarController;
use mvc_core::{Control, Key, Keystroke, Modifiers};
use mvc_views::{MenuAction, MenuOutcome, MenuRequest};
pub use pop_up_menu::PopUpMenu;

/// Whether `key` stands for the yellow button.
pub(crate) fn asks_for_menu(key: &Keystroke) -> bool {
    key.key == Key::Menu || (key.key == Key::Function(10) && key.modifiers == Modifiers::SHIFT)
}

/// Whether `key` is typing or a plain arrow. A pane's menu gets such a key only if the pane has no use for it.
pub(crate) fn is_plain(key: &Keystroke) -> bool {
    let is_arrow = matches!(key.key, Key::Left | Key::Right | Key::Up | Key::Down) && key.modifiers == Modifiers::NONE;
    is_arrow || !key.text.is_empty()
}

/// Chooses the item of a pane's `menu` that `key` stands for, and returns whether there is one.
pub(crate) async fn try_shortcut(cx: Control<'_>, menu: Option<MenuAction>, key: &Keystroke) -> bool {
    let Some(menu) = menu else { return false };
    for key in key.as_shortcuts() {
        if menu.run(MenuRequest::Shortcut(key), cx).await == MenuOutcome::Chosen {
            return true;
        }
    }
    false
}
