use mvc_core::ViewRef;

use crate::plugging::adaptor::Query;

/// Decides when a list or a table that follows its end goes there.
pub(crate) struct EndFollower {
    is_wanted: Query<(), bool>,
    /// How many rows there were at the last update, if following was wanted then.
    rows: Option<usize>,
}

impl EndFollower {
    pub(crate) fn new(is_wanted: Query<(), bool>) -> Self {
        Self {
            is_wanted,
            rows: None,
        }
    }

    /// Only when rows come or go, or following begins. Selecting an earlier row must not take it
    /// out of sight.
    pub(crate) fn is_due(&mut self, view: ViewRef<'_>, rows: usize) -> bool {
        let now = (self.is_wanted.ask(view, &()) == Some(true)).then_some(rows);
        std::mem::replace(&mut self.rows, now) != now && now.is_some()
    }
}
