//! The order of a table's rows.

use std::cmp::Ordering;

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
