//! How a table keeps in step with its model, and its cursor, anchor and selection with their items.

use mvc_core::{AnyModel, ViewRef};

use super::view::{Column, Selected};
use super::{RowSet, TableView};
use crate::RowMark;
use crate::identity::Items;
use crate::plugging::adaptor::Query;

/// The largest selection that the view keeps itself and that follows its items. A larger one keeps
/// its row numbers.
const MOST_FOLLOWED: usize = 1000;

/// The items that the view's row numbers stood for when they were set. It is empty without keys.
#[derive(Default)]
pub(super) struct Marks {
    pub cursor: Option<RowMark>,
    pub anchor: Option<RowMark>,
    /// Only the first, unless the view keeps the selection by key.
    pub selected: Vec<RowMark>,
}

/// How a table asks its model for rows.
pub(super) struct Source {
    pub children: Query<[usize], usize>,
    pub keys: Option<Query<[usize], u64>>,
}

struct TableItems<'a> {
    view: ViewRef<'a>,
    source: &'a Source,
    columns: &'a [Column],
    is_sheet: bool,
}

impl Items for TableItems<'_> {
    fn model(&self) -> Option<AnyModel> {
        self.view.model()
    }

    fn count(&self, parent: &[usize]) -> usize {
        self.source.children.ask(self.view, parent).unwrap_or(0)
    }

    fn key(&self, path: &[usize]) -> Option<u64> {
        self.source.keys.as_ref()?.ask(self.view, path)
    }

    fn cells(&self, path: &[usize]) -> Vec<String> {
        self.columns
            .iter()
            .map(|column| column.content(self.view, path).unwrap_or_default())
            .collect()
    }

    fn is_grid(&self) -> bool {
        self.is_sheet
    }
}

/// Items.
impl TableView {
    /// Remembers the item that is in `row` now.
    pub fn mark_row(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark> {
        RowMark::new(&self.items(view), &self.path_of(row)?)
    }

    /// Returns the row that the marked item is in now, unless it has gone or cannot be told for
    /// sure.
    pub fn find_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.row_of(&mark.find(&self.items(view))?)
    }

    /// Returns the marked row if its first cell is unchanged, though it may hold another item.
    #[doc(hidden)]
    pub fn find_lookalike_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.row_of(&mark.find_lookalike(&self.items(view))?)
    }

    fn items<'a>(&'a self, view: ViewRef<'a>) -> TableItems<'a> {
        TableItems {
            view,
            source: &self.source,
            columns: &self.columns,
            is_sheet: self.is_sheet(),
        }
    }

    /// Whether the application has given it keys.
    pub fn has_keys(&self) -> bool {
        self.source.keys.is_some()
    }

    pub(super) fn mark_if_keyed(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark> {
        self.has_keys().then(|| self.mark_row(view, row)).flatten()
    }

    pub(super) fn keeps_selection_by_key(&self) -> bool {
        self.has_keys() && !self.selects_in_model() && self.selection.len() <= MOST_FOLLOWED
    }

    pub(super) fn mark_selection(&mut self, view: ViewRef<'_>) {
        let most = if self.keeps_selection_by_key() {
            MOST_FOLLOWED
        } else {
            1
        };
        let rows = self.selection.iter().take(most);
        self.marks.selected = rows
            .filter_map(|row| self.mark_if_keyed(view, row))
            .collect();
    }

    /// Counts the rows again. With keys, the open nodes first move to where their items are now.
    pub(super) fn recount(&mut self, view: ViewRef<'_>) {
        let items = TableItems {
            view,
            source: &self.source,
            columns: &self.columns,
            is_sheet: self.is_sheet(),
        };
        self.outline.recount(&mut Vec::new(), &items);
    }

    pub(super) fn follow_model(&mut self, view: ViewRef<'_>) {
        self.recount(view);
        let fetched = self.fetch_selection(view);
        self.follow_cursor_and_anchor(view);

        let followed: RowSet = self
            .marks
            .selected
            .iter()
            .filter_map(|mark| self.find_row(view, mark))
            .collect();
        match fetched {
            Some(rows) => self.take_selection(view, rows, &followed),
            None if self.keeps_selection_by_key() => self.selection = followed,
            None => self.selection.remove(self.row_count()..usize::MAX),
        }
        self.mark_selection(view);
        view.invalidate();
    }

    /// Returns the rows that the model has selected, if it keeps the selection. A tree opens to
    /// show them.
    fn fetch_selection(&mut self, view: ViewRef<'_>) -> Option<RowSet> {
        let mut rows: RowSet = match &self.selected {
            Selected::InTheView => return None,
            Selected::Rows(fetch, _) => fetch.ask(view, &())?,
            Selected::Paths(fetch, _) => {
                let paths = fetch.ask(view, &())?;
                for path in &paths {
                    self.outline.open(&path[..path.len().saturating_sub(1)]);
                }
                self.recount(view);
                paths.iter().filter_map(|path| self.row_of(path)).collect()
            }
        };
        rows.remove(self.row_count()..usize::MAX);
        Some(rows)
    }

    fn follow_cursor_and_anchor(&mut self, view: ViewRef<'_>) {
        self.cursor.0 = self.row_now(view, self.marks.cursor.as_ref(), self.cursor.0);
        self.anchor = self.row_now(view, self.marks.anchor.as_ref(), self.anchor);
        // One that has never been set stays unmarked, and so at the top.
        if self.marks.cursor.is_some() {
            self.marks.cursor = self.mark_row(view, self.cursor.0);
        }
        if self.marks.anchor.is_some() {
            self.marks.anchor = self.mark_row(view, self.anchor);
        }
    }

    /// Returns the row of the marked item. With no mark, or if the item has gone, it is the nearest
    /// to `old_row`.
    fn row_now(&self, view: ViewRef<'_>, mark: Option<&RowMark>, old_row: usize) -> usize {
        let found = mark.and_then(|mark| self.find_row(view, mark));
        found
            .unwrap_or(old_row)
            .min(self.row_count().saturating_sub(1))
    }

    /// Shows the model's selection. If the model has chosen other items, the cursor and the anchor
    /// go to those. `followed` is where the first item of the old selection is now.
    fn take_selection(&mut self, view: ViewRef<'_>, rows: RowSet, followed: &RowSet) {
        let old = std::mem::replace(&mut self.selection, rows);
        let has_same_items = if self.has_keys() {
            followed.iter().any(|row| self.selection.contains(row))
                && self.selection.len() == old.len()
        } else {
            old == self.selection
        };
        if has_same_items {
            return;
        }
        let Some(first) = self.selection.iter().next() else {
            return;
        };
        if !self.selection.contains(self.cursor.0) {
            self.move_cursor(view, (first, self.cursor.1));
        }
        if !self.selection.contains(self.anchor) {
            self.set_anchor(view, first);
        }
    }
}
