//! The controller of a context menu that has been given to some view.

use mvc_core::{Control, Controller, Keystroke, Point, ViewId, defaults};
use mvc_views::{ContextMenuView, MenuSource};

use crate::menu::{asks_for_menu, try_late_shortcut, try_shortcut};

/// The controller of a [`ContextMenuView`]. The yellow button, the Menu key and Shift-F10 open the
/// menu. It takes the keyboard, for the menu's shortcuts, if nothing inside it does.
#[derive(Debug)]
pub struct ContextMenuController {
    view: ViewId<ContextMenuView>,
}

impl ContextMenuController {
    /// The controller for `view`.
    pub fn new(view: ViewId<ContextMenuView>) -> Self {
        Self { view }
    }

    fn menu(&self, cx: Control<'_>) -> MenuSource {
        cx.ui().view(self.view).read(ContextMenuView::menu)
    }
}

/// Returns where the menu opens: at the pointer, or if a key asked for it, where the keyboard is.
fn menu_point(cx: Control<'_>) -> Point {
    if cx.sensor().any_button_pressed() {
        return cx.sensor().cursor_point();
    }
    let holder = cx.view().keyboard_holder().unwrap_or(cx.view());
    match holder.focus_area() {
        Some(focus) => Point::new(focus.left, focus.bottom),
        None => holder.display_box().origin(),
    }
}

impl Controller for ContextMenuController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.menu(cx).open(cx, menu_point(cx)).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if asks_for_menu(&key) && !cx.is_behind_pop_up() {
            self.yellow_button_activity(cx).await;
        } else if !try_shortcut(cx, Some(self.menu(cx)), &key).await {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, Some(self.menu(cx)), key).await
    }
}
