//! A cell that is remembered while its row may move, and changing it as one undo step.

use mvc_core::{Control, Ui, ViewId, ViewRef, tr, tr_with};
use mvc_views::{RowMark, RowView, TableCell, TableView};

/// A cell that the user is working on.
#[derive(Debug)]
pub(super) struct MarkedCell {
    pub table: ViewId<TableView>,
    pub item: RowMark,
    pub column: usize,
    /// What it held when it was marked.
    pub original: Option<String>,
}

impl MarkedCell {
    /// Remembers the cell at the cursor of `table`, if there is one.
    pub(super) fn at_cursor(table: ViewRef<'_, TableView>) -> Option<Self> {
        let id = table.id();
        let view = table.as_any();
        table.read(|table| {
            let cursor = TableCell::from(table.cursor());
            Some(Self {
                table: id,
                item: table.mark_row(view, cursor.row)?,
                column: cursor.column,
                original: table.text_to_edit(view, cursor),
            })
        })
    }

    /// Returns the cell that surely is this one. Without keys, a cell that has changed meanwhile is
    /// a sign that its row holds another item.
    pub(super) fn find(&self, ui: &Ui) -> Option<TableCell> {
        let view = ui.view(self.table).as_any();
        ui.view(self.table).read(|table| {
            let cell = TableCell::new(table.find_row(view, &self.item)?, self.column);
            let is_sure = table.has_keys() || table.text_to_edit(view, cell) == self.original;
            is_sure.then_some(cell)
        })
    }

    /// Returns a cell whose row still looks like this one's. Only the user can say if it is.
    pub(super) fn find_lookalike(&self, ui: &Ui) -> Option<TableCell> {
        let view = ui.view(self.table);
        let row = view.read(|table| table.find_lookalike_row(view.as_any(), &self.item))?;
        Some(TableCell::new(row, self.column))
    }
}

/// Lends `table` to `change`, which changes a cell of `column`. That is an undo step of its own,
/// which is named after the column.
pub(super) fn edit_as_step<R>(
    cx: Control<'_>,
    table: ViewId<TableView>,
    column: usize,
    change: impl FnOnce(&mut TableView, ViewRef<'_>) -> R,
) -> R {
    let table = cx.ui().view(table);
    let name = table.read(|table| match table.column_title(column) {
        None | Some("") => tr("Edit Cell"),
        Some(title) => tr_with("Edit {column}", &[("column", &title)]),
    });
    cx.as_step(name, || table.perform(change))
}
