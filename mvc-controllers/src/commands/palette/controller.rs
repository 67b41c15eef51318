//! What the keys, the pointer and a screen reader do in the palette.

use std::cell::Cell;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Model, Modifiers, Point,
    ViewId, Wheel, defaults,
};

use super::list::PaletteList;
use super::model::Palette;
use super::view::PaletteView;
use crate::ScrollController;
use crate::window::is_user_in_another_window;

/// Ends the palette if its selected command is enabled, and otherwise flashes its field.
fn choose(cx: Control<'_>, palette: Model<Palette>) {
    if palette.change(cx, Palette::choose) {
        cx.view().top_view().release();
    } else {
        cx.view().keyboard_holder().unwrap_or(cx.view()).flash();
    }
}

/// The controller of the whole palette. It gets the keys that the field has no use for, so that the
/// arrows move the selection while the keyboard stays in the field.
pub(super) struct PaletteController {
    view: ViewId<PaletteView>,
    palette: Model<Palette>,
}

impl PaletteController {
    pub(super) fn new(view: ViewId<PaletteView>, palette: Model<Palette>) -> Self {
        Self { view, palette }
    }

    fn dismiss_if_outside(&self, cx: Control<'_>) {
        let panel = cx.ui().view(self.view).read(PaletteView::panel);
        if !panel.contains(cx.sensor().cursor_point()) {
            cx.view().release();
        }
    }

    fn move_by_pages(&self, cx: Control<'_>, pages: isize) {
        let list = cx.ui().view(self.view).read(PaletteView::list);
        let rows = PaletteList::rows_per_page(cx.ui().view(list).as_any());
        let distance = pages * rows as isize;
        self.palette
            .change(cx, |palette| palette.move_selection(distance));
    }
}

impl Controller for PaletteController {
    /// Ends the palette when the user turns to another window, since it holds the input of all.
    async fn control_activity(&self, cx: Control<'_>) {
        let is_clicked_elsewhere =
            !cx.sensor().is_cursor_in_window() && cx.sensor().take_press().is_some();
        if is_clicked_elsewhere || is_user_in_another_window(cx) {
            cx.view().release();
        } else {
            defaults::control_activity(self, cx).await;
        }
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        self.dismiss_if_outside(cx);
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.dismiss_if_outside(cx);
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.dismiss_if_outside(cx);
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match (key.key, key.modifiers) {
            (Key::Down, Modifiers::NONE) => self.palette.change(cx, Palette::select_next),
            (Key::Up, Modifiers::NONE) => self.palette.change(cx, Palette::select_previous),
            (Key::PageDown, Modifiers::NONE) => self.move_by_pages(cx, 1),
            (Key::PageUp, Modifiers::NONE) => self.move_by_pages(cx, -1),
            (Key::Enter, Modifiers::NONE) => choose(cx, self.palette),
            (Key::Function(1), _) => {
                let list = cx.ui().view(self.view).read(PaletteView::list);
                cx.ui().view(list).as_any().show_tooltip();
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }
}

/// The controller of the palette's list. The selection follows the pointer, as in a menu.
pub(super) struct ListController {
    list: ViewId<PaletteList>,
    palette: Model<Palette>,
    scroller: ScrollController<PaletteList>,
    /// Where the pointer was last seen. One that lies still must not take the selection from the
    /// keys.
    pointer: Cell<Point>,
}

impl ListController {
    pub(super) fn new(list: ViewId<PaletteList>, palette: Model<Palette>, pointer: Point) -> Self {
        Self {
            list,
            palette,
            scroller: ScrollController::new(list),
            pointer: Cell::new(pointer),
        }
    }

    /// Selects the row under the pointer, and returns whether there is one.
    fn select_under_pointer(&self, cx: Control<'_>) -> bool {
        let pointer = cx.sensor().cursor_point();
        self.pointer.set(pointer);
        let row = cx
            .ui()
            .view(self.list)
            .read(|list| list.row_at(cx.view(), pointer));
        if row.is_some() && row != self.palette.read(cx, Palette::selected) {
            self.palette.change(cx, |palette| palette.select(row));
        }
        row.is_some() && cx.sensor().is_cursor_in_window()
    }
}

impl Controller for ListController {
    async fn control_activity(&self, cx: Control<'_>) {
        if cx.sensor().cursor_point() != self.pointer.get() {
            self.select_under_pointer(cx);
        }
        defaults::control_activity(self, cx).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        // A double click on what opens the palette must not run the command that appears there.
        if self.scroller.track_scroll_bar(cx).await || cx.sensor().click_count() > 1 {
            return;
        }
        while cx.sensor().red_button_pressed() {
            self.select_under_pointer(cx);
            cx.yield_now().await;
        }
        if self.select_under_pointer(cx) {
            choose(cx, self.palette);
        }
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
        self.select_under_pointer(cx);
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let Some(row) = request.item else { return };
        self.palette
            .change(cx, |palette| palette.select(Some(row as usize)));
        if request.action == AccessAction::Press {
            choose(cx, self.palette);
        }
    }
}
