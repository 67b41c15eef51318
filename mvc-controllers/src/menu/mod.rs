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

/// Chooses the item of `menu` that has `key`, and answers whether one has. Typing and the plain arrows
/// are too frequent to make a menu for.
pub(crate) async fn try_shortcut(cx: Control<'_>, menu: Option<MenuAction>, key: &Keystroke) -> bool {
    let is_arrow = matches!(key.key, Key::Left | Key::Right | Key::Up | Key::Down) && key.modifiers == Modifiers::NONE;
    match menu.filter(|_| key.text.is_empty() && !is_arrow) {
        Some(menu) => menu.run(MenuRequest::Shortcut(key.clone()), cx).await == MenuOutcome::Chosen,
        None => false,
    }
}
