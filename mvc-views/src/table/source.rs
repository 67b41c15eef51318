//! How a table asks its model for rows and cells.

use mvc_core::{AnyModel, ViewRef};

use super::TableKind;
use super::column::TableColumn;
use super::outline::Outline;
use crate::adaptor::Query;
use crate::identity::{Items, KeyedIndex, RowMark};
use crate::rows::RowSource;

/// The adaptors for a table's rows and cells. Each takes a path.
pub(super) struct TableSource {
    pub kind: TableKind,
    pub child_count: Query<[usize], usize>,
    pub key: Option<Query<[usize], u64>>,
    /// Finds the path of the item that has a key.
    pub path_of_key: Option<Query<u64, Option<Vec<usize>>>>,
    pub columns: Vec<TableColumn>,
}

impl TableSource {
    /// Returns the items of the model that `view` has.
    pub(super) fn items<'a>(&'a self, view: ViewRef<'a>) -> TableItems<'a> {
        TableItems { source: self, view }
    }

    /// Returns those items as rows, which `outline` numbers.
    pub(super) fn rows<'a>(&'a self, view: ViewRef<'a>, outline: &'a Outline) -> TableRows<'a> {
        TableRows {
            items: self.items(view),
            outline,
        }
    }
}

/// A table's adaptors, together with the view whose model they ask.
pub(super) struct TableItems<'a> {
    source: &'a TableSource,
    view: ViewRef<'a>,
}

impl Items for TableItems<'_> {
    fn model(&self) -> Option<AnyModel> {
        self.view.model()
    }

    fn count(&self, parent: &[usize]) -> usize {
        self.source.child_count.ask(self.view, parent).unwrap_or(0)
    }

    fn key(&self, path: &[usize]) -> Option<u64> {
        self.source.key.as_ref()?.ask(self.view, path)
    }

    fn look_up(&self, parent: &[usize], sought: &[KeyedIndex]) -> Option<Vec<Option<usize>>> {
        let path_of_key = self.source.path_of_key.as_ref()?;
        let index_of = |item: &KeyedIndex| {
            let mut path = path_of_key.ask(self.view, &item.key)??;
            path.pop().filter(|_| path == parent)
        };
        Some(sought.iter().map(index_of).collect())
    }

    fn cells(&self, path: &[usize]) -> Vec<String> {
        let columns = self.source.columns.iter();
        columns
            .map(|column| column.content(self.view, path).unwrap_or_default())
            .collect()
    }

    fn is_grid(&self) -> bool {
        self.source.kind == TableKind::Sheet
    }
}

/// A table's items, and the rows that they are in.
pub(super) struct TableRows<'a> {
    items: TableItems<'a>,
    outline: &'a Outline,
}

impl RowSource for TableRows<'_> {
    fn row_count(&self) -> usize {
        self.outline.row_count()
    }

    fn has_keys(&self) -> bool {
        self.items.source.key.is_some()
    }

    fn mark_row(&self, row: usize) -> Option<RowMark> {
        RowMark::new(&self.items, &self.outline.path_of(row)?)
    }

    fn find_row(&self, mark: &RowMark) -> Option<usize> {
        self.outline.row_of(&mark.find(&self.items)?)
    }
}
