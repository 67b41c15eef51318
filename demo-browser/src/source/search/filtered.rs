//! The rows of a method list: what a query finds, narrowed by typed words.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use super::changes::old_indices;
use super::folding::folded;
use super::labels::Labels;
use super::narrowing::Narrowing;
use crate::source::{Library, Method, Query};

/// The methods that a query finds, and a filter on them. A *row* is a place among those whose
/// labels have every word of the filter, in any case.
pub struct FilteredMethods {
    query: Query,
    filter: String,
    /// All the library's methods, when it last caught up.
    searched: Arc<Vec<Method>>,
    found: Arc<Vec<Method>>,
    labels: Labels,
    /// The index in `found` of each row.
    rows: Narrowing<String, usize>,
}

impl FilteredMethods {
    /// Makes one that is empty until it [catches up](Self::catch_up).
    pub fn new(query: Query) -> Self {
        Self {
            query,
            filter: String::new(),
            searched: Arc::default(),
            found: Arc::default(),
            labels: Labels::default(),
            rows: Narrowing::of(Vec::new()),
        }
    }

    /// Returns what it lists.
    pub fn query(&self) -> &Query {
        &self.query
    }

    /// Returns all that the query finds, whatever the filter.
    pub fn found(&self) -> &[Method] {
        &self.found
    }

    /// Returns the filter, as it was typed.
    pub fn filter(&self) -> &str {
        &self.filter
    }

    /// Lists only the methods that pass `filter`.
    pub fn set_filter(&mut self, filter: String) {
        self.filter = filter;
        self.apply_filter();
    }

    /// Returns how many methods pass the filter.
    pub fn row_count(&self) -> usize {
        self.rows.rows().len()
    }

    /// Returns the method in `row`.
    pub fn method_at(&self, row: usize) -> Option<&Method> {
        Some(&self.found[*self.rows.rows().get(row)?])
    }

    /// Returns what `row` shows: the method's name, and its file if another has that name too.
    pub fn label(&self, row: usize) -> &str {
        self.labels.get(self.rows.rows()[row])
    }

    /// Lists what the query finds in `library` as that now is.
    pub fn catch_up(&mut self, library: &Library) {
        let found = if self.query == Query::All {
            library.methods().clone()
        } else if self.query.goes_by_text() {
            Arc::new(self.find_again(library))
        } else {
            Arc::new(library.find(&self.query).cloned().collect())
        };
        self.searched = library.methods().clone();
        if found == self.found {
            return;
        }

        self.labels = self.labels.updated(&self.found, &found);
        self.rows = Narrowing::of((0..found.len()).collect());
        self.found = found;
        self.apply_filter();
    }

    /// Returns what the query finds, and reads only the methods that are new since the last time.
    fn find_again(&self, library: &Library) -> Vec<Method> {
        let methods = library.methods();
        let new_methods = methods
            .iter()
            .zip(old_indices(&self.searched, methods))
            .filter(|(_, old_index)| old_index.is_none())
            .map(|(method, _)| method);
        let newly_found = self.query.select(library, new_methods);

        let addresses: HashSet<_> = self
            .found
            .iter()
            .chain(newly_found)
            .map(Method::address)
            .collect();
        methods
            .iter()
            .filter(|method| addresses.contains(&method.address()))
            .cloned()
            .collect()
    }

    fn apply_filter(&mut self) {
        let words = self.filter.split_whitespace().map(folded).collect();
        self.rows
            .narrow(words, |word, rows| self.labels.with_word(word, rows));
    }
}

impl fmt::Debug for FilteredMethods {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FilteredMethods")
            .field("query", &self.query)
            .field("filter", &self.filter)
            .field("found", &self.found.len())
            .field("rows", &self.row_count())
            .finish()
    }
}
