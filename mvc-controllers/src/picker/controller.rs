//! What the keys, the pointer and a screen reader do in a picker.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Model, Modifiers, Point,
    ViewId, Wheel, defaults,
};

use super::list::{PickerList, rows_per_page};
use super::view::PickerView;
use super::{PickerModel, selection};
use crate::ScrollController;
use crate::window::is_user_in_another_window;

/// Takes the selected item at the moment that the user chooses it. Clones share that item.
pub(super) struct Chooser<M: PickerModel> {
    pub model: Model<M>,
    chosen: Rc<Cell<Option<M::Item>>>,
}

impl<M: PickerModel> Chooser<M> {
    pub(super) fn new(model: Model<M>) -> Self {
        Self {
            model,
            chosen: Rc::default(),
        }
    }

    pub(super) fn take_chosen(&self) -> Option<M::Item> {
        self.chosen.take()
    }

    /// Ends the picker if its selected row is enabled, and otherwise flashes its field.
    fn choose(&self, cx: Control<'_>) {
        let item = self.model.read(cx, |model| {
            let row = model.selection()?;
            selection::is_enabled(model, row).then(|| model.item(row))
        });
        if item.is_some() {
            self.chosen.set(item);
            cx.view().top_view().release();
        } else {
            cx.view().keyboard_holder().unwrap_or(cx.view()).flash();
        }
    }

    /// Selects `row`, or nothing if that is disabled.
    fn select(&self, cx: Control<'_>, row: usize) {
        self.model
            .change(cx, |model| selection::select_among(model, [row]));
    }
}

impl<M: PickerModel> Clone for Chooser<M> {
    fn clone(&self) -> Self {
        Self {
            model: self.model,
            chosen: Rc::clone(&self.chosen),
        }
    }
}

/// The controller of the whole picker. It gets the keys that the field has no use for, so that the
/// arrows move the selection while the keyboard stays in the field.
pub(super) struct PickerController<M: PickerModel> {
    view: ViewId<PickerView<M>>,
    chooser: Chooser<M>,
}

impl<M: PickerModel> PickerController<M> {
    pub(super) fn new(view: ViewId<PickerView<M>>, chooser: Chooser<M>) -> Self {
        Self { view, chooser }
    }

    fn dismiss_if_outside(&self, cx: Control<'_>) {
        let panel = cx.ui().view(self.view).read(PickerView::panel);
        if !panel.contains(cx.sensor().cursor_point()) {
            cx.view().release();
        }
    }

    fn move_by_pages(&self, cx: Control<'_>, pages: isize) {
        let list = cx.ui().view(self.view).read(PickerView::list);
        let rows = rows_per_page(cx.ui().view(list).as_any());
        let distance = pages * rows as isize;
        self.chooser
            .model
            .change(cx, |model| selection::move_by(model, distance));
    }
}

impl<M: PickerModel> Controller for PickerController<M> {
    /// Ends the picker when the user turns to another window, since it holds the input of all.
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
        let model = self.chooser.model;
        match (key.key, key.modifiers) {
            (Key::Down, Modifiers::NONE) => model.change(cx, selection::select_next),
            (Key::Up, Modifiers::NONE) => model.change(cx, selection::select_previous),
            (Key::PageDown, Modifiers::NONE) => self.move_by_pages(cx, 1),
            (Key::PageUp, Modifiers::NONE) => self.move_by_pages(cx, -1),
            (Key::Enter, Modifiers::NONE) => self.chooser.choose(cx),
            (Key::Function(1), _) => {
                let list = cx.ui().view(self.view).read(PickerView::list);
                cx.ui().view(list).as_any().show_tooltip();
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }
}

/// The controller of the picker's list. The selection follows the pointer, as in a menu.
pub(super) struct ListController<M: PickerModel> {
    list: ViewId<PickerList<M>>,
    chooser: Chooser<M>,
    scroller: ScrollController<PickerList<M>>,
    /// Where the pointer was last seen. One that lies still must not take the selection from the
    /// keys.
    pointer: Cell<Point>,
}

impl<M: PickerModel> ListController<M> {
    pub(super) fn new(list: ViewId<PickerList<M>>, chooser: Chooser<M>, pointer: Point) -> Self {
        Self {
            list,
            chooser,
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
        if let Some(row) = row
            && self.chooser.model.read(cx, M::selection) != Some(row)
        {
            self.chooser.select(cx, row);
        }
        row.is_some() && cx.sensor().is_cursor_in_window()
    }
}

impl<M: PickerModel> Controller for ListController<M> {
    async fn control_activity(&self, cx: Control<'_>) {
        if cx.sensor().cursor_point() != self.pointer.get() {
            self.select_under_pointer(cx);
        }
        defaults::control_activity(self, cx).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        // A double click on what opens the picker must not choose the row that appears there.
        if self.scroller.track_scroll_bar(cx).await || cx.sensor().click_count() > 1 {
            return;
        }
        while cx.sensor().red_button_pressed() {
            self.select_under_pointer(cx);
            cx.yield_now().await;
        }
        if self.select_under_pointer(cx) {
            self.chooser.choose(cx);
        }
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
        self.select_under_pointer(cx);
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let Some(row) = request.item else { return };
        self.chooser.select(cx, row as usize);
        if request.action == AccessAction::Press {
            self.chooser.choose(cx);
        }
    }
}
