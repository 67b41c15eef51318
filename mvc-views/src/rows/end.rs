//! Following the end of a log.

use mvc_core::ViewRef;

use crate::adaptor::Query;

/// Decides when a list or a table that follows its end goes there.
pub(crate) struct EndFollower {
    is_wanted: Query<(), bool>,
    /// How many rows there were at the last update, if following was wanted then.
    last_count: Option<usize>,
}

impl EndFollower {
    pub(crate) fn new(is_wanted: Query<(), bool>) -> Self {
        Self {
            is_wanted,
            last_count: None,
        }
    }

    /// Notes an update, and returns whether to scroll to the end. That is only when rows come or
    /// go, or following begins, since selecting an earlier row must not take it out of sight.
    pub(crate) fn is_due(&mut self, view: ViewRef<'_>, row_count: usize) -> bool {
        if self.is_wanted.ask(view, &()) != Some(true) {
            self.last_count = None;
            return false;
        }
        self.last_count.replace(row_count) != Some(row_count)
    }
}
