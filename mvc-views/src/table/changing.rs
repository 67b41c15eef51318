//! Selecting, opening and sorting.

use mvc_core::{Refusal, ViewRef};

use super::view::Selected;
use super::{RowSet, Sort, TableView};

/// Each takes a path of its own.
const MOST_SELECTED_IN_A_TREE: usize = 100_000;

/// Changing.
impl TableView {
    /// Moves the keyboard to the cell nearest to `(row, column)`, and scrolls to it.
    pub fn move_cursor(&mut self, view: ViewRef<'_>, (row, column): (usize, usize)) {
        self.scrolled = self.offset(view);
        self.cursor = (
            row.min(self.row_count().saturating_sub(1)),
            column.min(self.columns.len().saturating_sub(1)),
        );
        self.follows_cursor = true;
        self.marks.cursor = self.mark_if_keyed(view, self.cursor.0);
        view.invalidate();
    }

    /// Makes `row` the one that Shift extends the selection from.
    pub fn set_anchor(&mut self, view: ViewRef<'_>, row: usize) {
        self.anchor = row.min(self.row_count().saturating_sub(1));
        self.marks.anchor = self.mark_if_keyed(view, self.anchor);
    }

    /// Tells the model that `rows` are chosen, and then shows whatever the model has selected.
    pub fn select(&mut self, view: ViewRef<'_>, rows: RowSet) -> Result<(), Refusal> {
        if self.is_tree && rows.len() > MOST_SELECTED_IN_A_TREE {
            return Err(Refusal::new(format!(
                "At most {MOST_SELECTED_IN_A_TREE} rows of a tree can be selected."
            )));
        }
        self.selection = rows;
        self.mark_selection(view);
        let outcome = match &self.selected {
            Selected::InTheView => Ok(()),
            Selected::Rows(_, select) => select.send(view, &self.selection),
            Selected::Paths(_, select) => select.send(view, &self.paths_of(&self.selection)),
        };
        self.follow_model(view);
        outcome
    }

    /// Opens or closes `row` of a tree. Selected rows under it should be deselected first.
    pub fn set_expanded(&mut self, view: ViewRef<'_>, row: usize, is_expanded: bool) {
        let Some(path) = self.path_of(row).filter(|_| self.is_tree) else {
            return;
        };
        let selected = self.paths_of(&self.selection);
        let cursor = self.path_of(self.cursor.0);
        let anchor = self.path_of(self.anchor);
        (self.scrolled, self.follows_cursor) = (self.offset(view), false);
        if is_expanded {
            self.outline.open(&path)
        } else {
            self.outline.close(&path)
        }
        self.recount(view);
        self.selection = selected
            .iter()
            .filter_map(|path| self.row_of(path))
            .collect();
        self.cursor.0 = cursor.and_then(|path| self.row_of(&path)).unwrap_or(row);
        self.marks.cursor = self.mark_if_keyed(view, self.cursor.0);
        self.set_anchor(
            view,
            anchor.and_then(|path| self.row_of(&path)).unwrap_or(row),
        );
        self.mark_selection(view);
        view.invalidate();
    }

    /// Asks the model to sort, if it can.
    #[doc(hidden)]
    pub fn sort_by(&mut self, view: ViewRef<'_>, order: Sort) -> Result<(), Refusal> {
        let Some((_, sort)) = &self.sorting else {
            return Ok(());
        };
        sort.send(view, &order)?;
        // Rows that only the view knew were selected, and only by number, hold other items now.
        if !self.selects_in_model() && !self.keeps_selection_by_key() {
            self.selection = RowSet::new();
        }
        Ok(())
    }

    fn paths_of(&self, rows: &RowSet) -> Vec<Vec<usize>> {
        rows.iter().filter_map(|row| self.path_of(row)).collect()
    }
}
