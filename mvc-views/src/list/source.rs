//! How a list asks its model for rows.

use mvc_core::{AnyModel, Icon, Update, ViewRef};

use crate::Text;
use crate::adaptor::Query;
use crate::identity::{Items, KeyedIndex, RowMark};
use crate::rows::RowSource;

/// The adaptors for a list's rows. A list that is given none is empty.
#[derive(Default)]
pub(super) struct ListSource {
    pub count: Option<Query<(), usize>>,
    pub label: Option<Query<usize, Text>>,
    pub icon: Option<Query<usize, Option<Icon>>>,
    pub key: Option<Query<usize, u64>>,
    pub row_of_key: Option<Query<u64, Option<usize>>>,
}

impl ListSource {
    /// Returns the rows of the model that `view` has.
    pub(super) fn rows<'a>(&'a self, view: ViewRef<'a>) -> ListRows<'a> {
        ListRows { source: self, view }
    }

    /// Returns whether `update` may have changed the rows.
    pub(super) fn is_affected_by(&self, update: &Update) -> bool {
        self.count
            .as_ref()
            .is_some_and(|count| count.is_affected_by(update))
    }
}

/// A list's adaptors, together with the view whose model they ask.
pub(super) struct ListRows<'a> {
    source: &'a ListSource,
    view: ViewRef<'a>,
}

impl ListRows<'_> {
    /// Returns the text of `row`, which must be there.
    pub(super) fn label(&self, row: usize) -> Text {
        let query = self.source.label.as_ref();
        query
            .and_then(|label| label.ask(self.view, &row))
            .unwrap_or_default()
    }

    /// Returns the icon of `row`, which must be there.
    pub(super) fn icon(&self, row: usize) -> Option<Icon> {
        self.source.icon.as_ref()?.ask(self.view, &row)?
    }
}

impl RowSource for ListRows<'_> {
    fn row_count(&self) -> usize {
        let query = self.source.count.as_ref();
        query
            .and_then(|count| count.ask(self.view, &()))
            .unwrap_or(0)
    }

    fn has_keys(&self) -> bool {
        self.source.key.is_some()
    }

    fn mark_row(&self, row: usize) -> Option<RowMark> {
        RowMark::new(self, &[row])
    }

    fn find_row(&self, mark: &RowMark) -> Option<usize> {
        mark.find(self)?.pop()
    }
}

impl Items for ListRows<'_> {
    fn model(&self) -> Option<AnyModel> {
        self.view.model()
    }

    fn count(&self, parent: &[usize]) -> usize {
        if parent.is_empty() {
            self.row_count()
        } else {
            0
        }
    }

    fn key(&self, path: &[usize]) -> Option<u64> {
        self.source.key.as_ref()?.ask(self.view, &path[0])
    }

    fn look_up(&self, _: &[usize], sought: &[KeyedIndex]) -> Option<Vec<Option<usize>>> {
        let row_of_key = self.source.row_of_key.as_ref()?;
        let row_of = |item: &KeyedIndex| row_of_key.ask(self.view, &item.key)?;
        Some(sought.iter().map(row_of).collect())
    }

    fn cells(&self, path: &[usize]) -> Vec<String> {
        vec![self.label(path[0]).as_str().to_owned()]
    }
}
