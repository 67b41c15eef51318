//! What the mouse, the keys and a screen reader can all do to a table: select, expand and sort.

use mvc_core::Control;
use mvc_views::{RowSet, RowView, Sort, TableCell, TableView};

use super::TableController;
use crate::Notice;
use crate::rows::may_change;

/// What a move of the cursor does to the selection.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SelectionChange {
    /// Selects the cursor's row alone.
    Replace,
    /// Selects from the anchor to the cursor's row.
    Extend,
    /// Selects the cursor's row too, or deselects it.
    Toggle,
}

impl SelectionChange {
    /// Returns the selection once the cursor has gone to `row`.
    fn applied_to(self, table: &TableView, row: usize) -> RowSet {
        let own = row..row + 1;
        match self {
            Self::Extend if table.selects_many() => {
                let anchor = table.anchor();
                RowSet::from(anchor.min(row)..anchor.max(row) + 1)
            }
            Self::Toggle if table.selection().contains(row) => {
                let mut rows = table.selection().clone();
                rows.remove(own);
                rows
            }
            Self::Toggle if table.selects_many() => {
                let mut rows = table.selection().clone();
                rows.insert(own);
                rows
            }
            _ => RowSet::from(own),
        }
    }
}

/// Selecting.
impl TableController {
    /// Moves the cursor to the nearest cell to `cell`, makes `change` to the selection,
    /// and returns whether it could. The model's dependents can refuse. Rows can move while they
    /// are asked, and if the item cannot be found again nothing changes.
    pub(super) async fn go_to(
        &self,
        cx: Control<'_>,
        cell: TableCell,
        change: SelectionChange,
    ) -> bool {
        let Some(last) = self.table.row_count(cx).checked_sub(1) else {
            return false;
        };
        let mut row = cell.row.min(last);

        let must_ask = self.table.read(cx, |table, _| {
            table.selects_in_model() && change.applied_to(table, row) != *table.selection()
        });
        if must_ask {
            let Some(present_row) = self.table.ask_to_select(cx, row).await else {
                return false;
            };
            row = present_row;
        }

        let rows = self.table.perform(cx, |table, view| {
            if change != SelectionChange::Extend {
                table.set_anchor(view, row);
            }
            table.move_cursor(view, (row, cell.column));
            change.applied_to(table, row)
        });
        let is_unchanged = self.table.read(cx, |table, _| rows == *table.selection());
        is_unchanged || self.select_rows(cx, rows).await
    }

    /// [Goes to](Self::go_to) `cell`, and selects its row alone.
    pub(super) async fn select_cell(&self, cx: Control<'_>, cell: TableCell) -> bool {
        self.go_to(cx, cell, SelectionChange::Replace).await
    }

    pub(super) async fn select_all(&self, cx: Control<'_>) {
        if may_change(cx).await {
            let all = RowSet::from(0..self.table.row_count(cx));
            self.select_rows(cx, all).await;
        }
    }

    /// Tells the model that `rows` are chosen, and returns whether it agreed. The user is shown a
    /// refusal.
    async fn select_rows(&self, cx: Control<'_>, rows: RowSet) -> bool {
        let outcome = self
            .table
            .perform(cx, |table, view| table.select(view, rows));
        let is_accepted = outcome.is_ok();
        Notice::show_refusal(cx, outcome).await;
        is_accepted
    }
}

/// Opening and closing the rows of a tree.
impl TableController {
    pub(super) fn expand(&self, cx: Control<'_>, row: usize) {
        self.table
            .perform(cx, |table, view| table.set_expanded(view, row, true));
    }

    /// Closes `row`, which first takes over the selection from any row under it.
    pub(super) async fn collapse(&self, cx: Control<'_>, mut row: usize) {
        if self
            .table
            .read(cx, |table, _| has_selection_under(table, row))
        {
            if !self.select_cell(cx, TableCell::new(row, 0)).await {
                return;
            }
            // The item may have moved while the dependents were asked.
            row = self.cursor(cx).row;
        }
        self.table
            .perform(cx, |table, view| table.set_expanded(view, row, false));
    }

    pub(super) async fn toggle_expanded(&self, cx: Control<'_>, row: usize) {
        match self.is_expanded(cx, row) {
            Some(true) => self.collapse(cx, row).await,
            Some(false) => self.expand(cx, row),
            None => {}
        }
    }
}

/// Returns whether a descendant of `row` is selected. Descendants come straight after their row, so
/// only the next selected row need be looked at.
fn has_selection_under(table: &TableView, row: usize) -> bool {
    let Some(next) = table.selection().iter().find(|&selected| selected > row) else {
        return false;
    };
    match (table.path_of(row), table.path_of(next)) {
        (Some(own_path), Some(next_path)) => next_path.starts_with(&own_path),
        _ => false,
    }
}

/// Sorting.
impl TableController {
    /// Asks the model to sort. The user is shown a refusal.
    pub(super) async fn sort(&self, cx: Control<'_>, order: Sort) {
        let outcome = self
            .table
            .perform(cx, |table, view| table.sort_by(view, order));
        Notice::show_refusal(cx, outcome).await;
    }

    /// Sorts by `column`, ascending unless it is so already.
    pub(super) async fn toggle_sort(&self, cx: Control<'_>, column: usize) {
        let mut order = Sort {
            column,
            is_descending: false,
        };
        if self.table.read(cx, TableView::sort_order) == Some(order) {
            order.is_descending = true;
        }
        self.sort(cx, order).await;
    }
}

/// Opening an item.
impl TableController {
    /// Runs the table's open action, and returns whether it has one.
    pub(super) async fn run_open_action(&self, cx: Control<'_>) -> bool {
        let Some(action) = self.table.read(cx, |table, _| table.open_action()) else {
            return false;
        };
        action.run((), cx).await;
        true
    }
}
