//! The order of a table's rows.

use std::cmp::Ordering;

use mvc_core::{Refusal, ViewRef};

use super::TableView;
use crate::RowView;
use crate::adaptor::{Query, Request};

/// How the rows of a table are ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sort {
    /// Which column they go by, from 0.
    pub column: usize,
    /// Whether the greatest comes first.
    pub is_descending: bool,
}

impl Sort {
    /// Returns `ascending`, turned round if the greatest comes first.
    pub fn apply(self, ascending: Ordering) -> Ordering {
        if self.is_descending {
            ascending.reverse()
        } else {
            ascending
        }
    }
}

/// How a table reaches a model that can sort its rows.
pub(super) struct SortAdaptors {
    pub fetch: Query<(), Option<Sort>>,
    pub change: Request<Sort>,
}

/// What a controller asks, to sort.
impl TableView {
    /// Whether the model can sort the rows by `column`.
    pub fn can_sort_by(&self, column: usize) -> bool {
        let column = self.source.columns.get(column);
        self.sort_adaptors.is_some() && column.is_some_and(|column| column.is_sortable)
    }

    /// How the model has sorted the rows, if it has.
    pub fn sort_order(&self, view: ViewRef<'_>) -> Option<Sort> {
        self.sort_adaptors.as_ref()?.fetch.ask(view, &())?
    }

    /// Asks the model to sort, if it [can](Self::can_sort_by).
    pub fn sort_by(&mut self, view: ViewRef<'_>, order: Sort) -> Result<(), Refusal> {
        let Some(adaptors) = &self.sort_adaptors else {
            return Ok(());
        };
        if !self.can_sort_by(order.column) {
            return Ok(());
        }
        adaptors.change.send(view, &order)?;

        // Clears a selection that is known only by row number, as those rows hold other items.
        let rows = self.source.rows(view, &self.outline);
        if !self.selects_in_model() && !self.selection.can_follow(&rows) {
            self.selection.clear();
        }
        Ok(())
    }
}
