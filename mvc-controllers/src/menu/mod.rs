//! Menus, as calls that return the choice.

mod action_menu;
mod bar;
mod controller;
mod keys;
mod last_choices;
mod levels;
mod opening;
mod over_editor;
mod pop_up_menu;

pub use action_menu::{ActionMenu, Choice};
pub(crate) use bar::BarOpening;
pub use bar::MenuBarController;
pub(crate) use controller::Ending;
pub use controller::MenuController;
use mvc_core::{Control, Key, Keystroke, Modifiers};
use mvc_views::MenuSource;
pub(crate) use over_editor::choose_over_editor;
pub use pop_up_menu::PopUpMenu;

/// Returns whether `key` stands for the yellow button.
pub(crate) fn asks_for_menu(key: &Keystroke) -> bool {
    key.key == Key::Menu || (key.key == Key::Function(10) && key.modifiers == Modifiers::SHIFT)
}

/// Returns the keys of *Save* and *Save As*. Whatever has one of them is given the edits of its
/// whole window first.
pub(crate) fn saving_keys() -> [Keystroke; 2] {
    [Keystroke::command('s'), Keystroke::command('s').shifted()]
}

/// Returns whether `key` is typing or a plain arrow. A pane's menu gets such a key only if the pane
/// has no use for it.
pub(crate) fn is_plain(key: &Keystroke) -> bool {
    let is_arrow = matches!(key.key, Key::Left | Key::Right | Key::Up | Key::Down)
        && key.modifiers == Modifiers::NONE;
    is_arrow || !key.text.is_empty()
}

/// Chooses the item of a pane's `menu` that `key` stands for, and returns whether there is one.
pub(crate) async fn try_shortcut(
    cx: Control<'_>,
    menu: Option<MenuSource>,
    key: &Keystroke,
) -> bool {
    match menu {
        Some(menu) if !cx.is_behind_pop_up() => menu.offer_key(cx, key).await,
        _ => false,
    }
}

/// Offers a pane's `menu` a sign that needed Shift, such as `+`, as the key without Shift. It is
/// for the pane's `shortcut_activity`, which gets that second reading once nothing in the window
/// has claimed the key with Shift.
pub(crate) async fn try_late_shortcut(
    cx: Control<'_>,
    menu: Option<MenuSource>,
    key: &Keystroke,
) -> bool {
    // Only a sign has a second reading when it is shifted, and that reading is the unshifted key.
    let is_unshifted_sign = key.clone().shifted().as_shortcuts()[1..].contains(key);
    let has_keyboard = || {
        let holder = cx.view().keyboard_holder();
        holder.is_some_and(|holder| holder.with_ancestors().any(|above| above == cx.view()))
    };
    is_unshifted_sign && has_keyboard() && try_shortcut(cx, menu, key).await
}

/// Offers `key` to a pane's `menu` and to the pane itself, and returns whether either took it. The
/// menu comes first, unless the key is [plain](is_plain).
pub(crate) async fn offer_to_menu_and_pane(
    cx: Control<'_>,
    menu: Option<MenuSource>,
    key: &Keystroke,
    offer_to_pane: impl Future<Output = bool>,
) -> bool {
    if !is_plain(key) && try_shortcut(cx, menu.clone(), key).await {
        return true;
    }
    offer_to_pane.await || (is_plain(key) && try_shortcut(cx, menu, key).await)
}
