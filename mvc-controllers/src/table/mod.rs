//! The controller of tables and trees.

mod cell_editor;
mod clipboard;
mod commands;
mod controls;
mod draft;
mod editing;
mod keys;
mod marked_cell;
mod pointer;
mod typing;

pub(crate) use cell_editor::open_cell_field;
use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Cursor, EditAction, EditState, Keystroke,
    ViewId, Wheel, defaults,
};
use mvc_views::{CellInput, TableCell, TablePart, TableView};

use crate::rows::RowPane;

/// The controller of a [`TableView`], and so of a tree.
///
/// A click selects, with Shift extends and with Ctrl toggles. A click on a title sorts, a drag of
/// its edge resizes the column, and a double click edits a cell. Every one of these has a key.
/// Typing edits the cell at the cursor, or selects the row that it spells. The Edit menu copies and
/// selects rows, and cuts and pastes in a cell.
pub struct TableController {
    table: RowPane<TableView>,
}

impl TableController {
    /// The controller for `table`.
    pub fn new(table: ViewId<TableView>) -> Self {
        Self {
            table: RowPane::new(table),
        }
    }

    fn cursor(&self, cx: Control<'_>) -> TableCell {
        self.table.read(cx, |table, _| table.cursor().into())
    }

    fn is_expanded(&self, cx: Control<'_>, row: usize) -> Option<bool> {
        self.table
            .read(cx, |table, view| table.is_expanded(view, row))
    }

    fn cell_input(&self, cx: Control<'_>, cell: TableCell) -> Option<CellInput> {
        self.table
            .read(cx, |table, view| table.cell_input(view, cell))
    }

    fn text_to_edit(&self, cx: Control<'_>, cell: TableCell) -> Option<String> {
        self.table
            .read(cx, |table, view| table.text_to_edit(view, cell))
    }
}

impl Controller for TableController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.table.scroller.control_initialize(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        let shape = match self.part_under_pointer(cx) {
            Some(TablePart::TitleEdge { .. }) => Some(Cursor::LeftRight),
            _ => None,
        };
        let scroller = &self.table.scroller;
        scroller.control_activity_showing(self, cx, shape).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.table.scroller.control_terminate(cx);
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.table.scroller.wheel_activity(cx, wheel).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.table.scroller.track_scroll_bar(cx).await {
            return;
        }
        self.table.type_ahead.clear();
        match self.part_under_pointer(cx) {
            Some(TablePart::Title { column }) => self.press_title(cx, column).await,
            Some(TablePart::TitleEdge { column }) => self.resize_column(cx, column).await,
            Some(TablePart::Expander { row }) => self.toggle_expanded(cx, row).await,
            Some(TablePart::Cell { row, column }) => {
                self.press_cell(cx, TableCell { row, column }).await;
            }
            Some(TablePart::CellControl { row, column }) => {
                self.press_control(cx, TableCell { row, column }).await;
            }
            _ => {}
        }
    }

    /// Selects the row under the pointer, unless it is among the selected, and opens the menu.
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        if let Some(cell) = self.part_under_pointer(cx).and_then(TablePart::cell) {
            let is_selected = self
                .table
                .read(cx, |table, _| table.selection().contains(cell.row));
            if !is_selected && !self.select_cell(cx, cell).await {
                return;
            }
        }
        self.table.open_menu(self, cx, pointer).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let follow_key = self.follow_key(cx, &key);
        if self.table.offer_key(cx, &key, follow_key).await {
            return;
        }
        if self.table.pass_key_on(cx, &key).await {
            self.spell(cx, &key).await;
        }
    }

    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        self.state_of(cx, action)
    }

    async fn edit_activity(&self, cx: Control<'_>, action: EditAction) {
        match action {
            EditAction::Cut => self.cut(cx).await,
            EditAction::Copy => {
                self.copy(cx).await;
            }
            EditAction::Paste => self.paste(cx).await,
            EditAction::SelectAll => self.select_all(cx).await,
            _ => {}
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.table.shortcut_activity(cx, key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let Some(item) = request.item else {
            return defaults::access_activity(self, cx, request).await;
        };
        let part = self.table.read(cx, |table, _| table.described_part(item));
        match (part, request.action) {
            (TablePart::Title { column }, AccessAction::Press) => {
                self.toggle_sort(cx, column).await;
            }
            (TablePart::Cell { row, .. }, AccessAction::Expand) => self.expand(cx, row),
            (TablePart::Cell { row, .. }, AccessAction::Collapse) => self.collapse(cx, row).await,
            (
                TablePart::CellControl { row, column },
                AccessAction::Press | AccessAction::Expand,
            ) => {
                self.work_control(cx, TableCell { row, column }).await;
            }
            _ => {
                if let Some(cell) = part.cell() {
                    self.select_cell(cx, cell).await;
                }
            }
        }
    }
}
