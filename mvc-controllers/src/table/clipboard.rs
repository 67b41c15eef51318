//! What the Edit menu does in a table: copy and select rows, and cut and paste in a cell.

use mvc_core::{Control, EditAction, EditState, tr};
use mvc_views::{CellInput, TableKind, TableView};

use super::TableController;
use crate::{Notice, PasteBuffer};

impl TableController {
    pub(super) fn state_of(&self, cx: Control<'_>, action: EditAction) -> EditState {
        let has_rows = self.table.row_count(cx) > 0;
        let cursor = self.cursor(cx);
        let is_enabled = match action {
            EditAction::Copy => self.table.read(cx, |table, _| {
                !table.selection().is_empty() || table.kind() == TableKind::Sheet
            }),
            EditAction::SelectAll => self.table.read(cx, |table, _| table.selects_many()),
            EditAction::Cut => {
                let is_filled = self
                    .text_to_edit(cx, cursor)
                    .is_some_and(|text| !text.is_empty());
                is_filled && self.cell_input(cx, cursor) == Some(CellInput::Field)
            }
            EditAction::Paste => self.cell_input(cx, cursor).is_some(),
            _ => return EditState::NotHandled,
        };
        EditState::enabled_if(has_rows && is_enabled)
    }

    /// Copies the selection, and returns whether there is one.
    pub(super) async fn copy(&self, cx: Control<'_>) -> bool {
        match self.table.read(cx, TableView::selected_text) {
            Ok(Some(text)) => PasteBuffer::set(cx, text),
            Ok(None) => return false,
            Err(refusal) => Notice::show(cx, refusal).await,
        }
        true
    }

    /// Empties the cell at the cursor and copies what it held, unless the model refuses.
    pub(super) async fn cut(&self, cx: Control<'_>) {
        self.reveal_cursor(cx);
        cx.name_step(tr("Cut"));
        let cell = self.cursor(cx);
        match self
            .table
            .perform(cx, |table, view| table.cut_cell(view, cell))
        {
            Ok(text) => PasteBuffer::set(cx, text),
            Err(refusal) => Notice::show(cx, refusal).await,
        }
    }

    /// Pastes in the cell at the cursor. Rows can move while the clipboard is read.
    pub(super) async fn paste(&self, cx: Control<'_>) {
        let Some(marked) = self.mark_cursor(cx) else {
            return;
        };
        self.reveal_cursor(cx);
        let pasted = PasteBuffer::get(cx).await;
        if pasted.as_str().is_empty() {
            cx.view().flash();
            return;
        }

        let Some(cell) = marked.find(cx.ui()) else {
            return Notice::show(cx, tr("The row moved or went, so nothing was pasted.")).await;
        };
        cx.name_step(tr("Paste"));
        let outcome = self.table.perform(cx, |table, view| {
            table.paste_cell(view, cell, pasted.as_str())
        });
        Notice::show_refusal(cx, outcome).await;
    }
}
