//! What typing does in a table: it edits the cell at the cursor, or else spells a row.

use mvc_core::{Control, Keystroke};
use mvc_views::{CellInput, RowView, TableCell};

use super::TableController;
use super::cell_editor::FirstSelection;
use crate::rows::find_row_starting_with;

impl TableController {
    /// Starts to edit the cell at the cursor with the text of `key`, and returns whether it could.
    pub(super) async fn edit_by_typing(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        match self.cell_input(cx, self.cursor(cx)) {
            Some(CellInput::Field) => {
                Box::pin(self.edit(cx, key.text.clone(), FirstSelection::CaretAtEnd)).await;
                true
            }
            Some(CellInput::DropDown { .. }) => self.drop_down(cx, Some(key)).await,
            _ => false,
        }
    }

    /// Selects the row whose text `key` helps to spell, and returns whether there is one. It looks
    /// in the cursor's column, and then in the one that the rows are sorted by.
    pub(super) async fn spell(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let cursor = self.cursor(cx);
        // The next letter could change the cell of whichever row this one had led to.
        if let Some(CellInput::DropDown { .. }) = self.cell_input(cx, cursor) {
            return false;
        }

        let row = self.table.read(cx, |table, view| {
            let sorted = table.sort_order(view).map(|order| order.column);
            let columns = [
                Some(cursor.column),
                sorted.filter(|&column| column != cursor.column),
            ];
            let find = |prefix: &str, first| {
                columns.into_iter().flatten().find_map(|column| {
                    let text = |row| table.cell_text(view, TableCell { row, column });
                    find_row_starting_with(prefix, first, table.row_count(view), text)
                })
            };
            let present = (!table.selection().is_empty()).then_some(cursor.row);
            self.table.type_ahead.search(cx.ui(), key, present, find)
        });
        let Some(row) = row else {
            return false;
        };
        if self.select_cell(cx, TableCell { row, ..cursor }).await {
            self.table.reveal_if_hidden(cx);
        }
        true
    }
}
