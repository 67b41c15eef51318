//! Following the items of a list as its rows move.

use mvc_core::{AnyModel, ViewRef};

use super::SelectionInListView;
use crate::RowMark;
use crate::identity::Items;

struct ListItems<'a> {
    list: &'a SelectionInListView,
    view: ViewRef<'a>,
}

impl Items for ListItems<'_> {
    fn model(&self) -> Option<AnyModel> {
        self.view.model()
    }

    fn count(&self, _: &[usize]) -> usize {
        self.list.row_count(self.view)
    }

    fn key(&self, path: &[usize]) -> Option<u64> {
        self.list.keys.as_ref()?.ask(self.view, &path[0])
    }

    fn cells(&self, path: &[usize]) -> Vec<String> {
        vec![self.list.label(self.view, path[0]).as_str().into()]
    }
}

/// Items.
impl SelectionInListView {
    /// Remembers the item that is in `row` now.
    pub fn mark_row(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark> {
        RowMark::new(&ListItems { list: self, view }, &[row])
    }

    /// Returns the row that the marked item is in now, unless it has gone or cannot be told for
    /// sure.
    pub fn find_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        mark.find(&ListItems { list: self, view })?.pop()
    }

    /// Whether the application has given it keys.
    pub fn has_keys(&self) -> bool {
        self.keys.is_some()
    }

    pub(super) fn mark_if_keyed(&self, view: ViewRef<'_>, row: Option<usize>) -> Option<RowMark> {
        self.keys.as_ref()?;
        self.mark_row(view, row?)
    }

    /// With keys, moves the selection and the highlight to where their items are now. It scrolls
    /// only to keep a row in sight that was being kept so.
    pub(super) fn follow_items(&mut self, view: ViewRef<'_>) {
        if let Some(mark) = &self.selection_mark {
            self.selection = self.find_row(view, mark);
            self.selection_mark = self.mark_if_keyed(view, self.selection);
        }
        if let Some(mark) = &self.highlight_mark {
            let row = self.find_row(view, mark);
            if self.pinned == self.highlight {
                self.pinned = row.or(self.pinned);
            }
            self.highlight = row;
            self.highlight_mark = self.mark_if_keyed(view, row);
        }
    }
}
