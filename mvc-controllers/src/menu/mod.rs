//! Menus, as calls that return the choice.

mod action_menu;
mod pop_up_menu;
mod tracker;

pub use action_menu::{ActionMenu, Choice};
pub use pop_up_menu::PopUpMenu;

use mvc_core::{Key, Keystroke, Modifiers};

/// Whether `key` stands for the yellow button.
pub(crate) fn asks_for_menu(key: &Keystroke) -> bool {
    key.key == Key::Menu || (key.key == Key::Function(10) && key.modifiers == Modifiers::SHIFT)
}
