//! Row numbers that follow their items when the model changes.

use super::RowSet;
use crate::RowMark;

/// The most rows that follow their items. More keep their row numbers.
const MOST_FOLLOWED: usize = 1000;

/// The rows of a view, as they are at this moment.
pub(crate) trait RowSource {
    fn row_count(&self) -> usize;

    fn has_keys(&self) -> bool;

    fn mark_row(&self, row: usize) -> Option<RowMark>;

    fn find_row(&self, mark: &RowMark) -> Option<usize>;
}

/// Some row numbers: a [`RowSet`], or an `Option<usize>`, which needs no allocation.
pub(crate) trait RowCollection: Default + PartialEq {
    fn from_rows(rows: impl Iterator<Item = usize>) -> Self;

    /// Returns the rows, in order.
    fn rows(&self) -> impl Iterator<Item = usize>;

    fn len(&self) -> usize;

    /// Keeps only the rows below `row_count`.
    fn truncate(&mut self, row_count: usize);
}

impl RowCollection for Option<usize> {
    fn from_rows(mut rows: impl Iterator<Item = usize>) -> Self {
        rows.next()
    }

    fn rows(&self) -> impl Iterator<Item = usize> {
        self.iter().copied()
    }

    fn len(&self) -> usize {
        usize::from(self.is_some())
    }

    fn truncate(&mut self, row_count: usize) {
        *self = self.filter(|&row| row < row_count);
    }
}

impl RowCollection for RowSet {
    fn from_rows(rows: impl Iterator<Item = usize>) -> Self {
        rows.collect()
    }

    fn rows(&self) -> impl Iterator<Item = usize> {
        self.iter()
    }

    fn len(&self) -> usize {
        Self::len(self)
    }

    fn truncate(&mut self, row_count: usize) {
        self.remove(row_count..usize::MAX);
    }
}

/// Row numbers, and the items that they stood for when they were set. A selection is one of these,
/// and so are a list's highlight and a table's cursor and anchor.
///
/// Items are remembered only if they have keys. Without keys the rows keep their numbers.
pub(crate) struct TrackedRows<R> {
    rows: R,
    /// A mark for each row. With more rows than `most_followed`, only the first has one.
    marks: Vec<RowMark>,
    most_followed: usize,
}

impl<R: RowCollection> Default for TrackedRows<R> {
    fn default() -> Self {
        Self {
            rows: R::default(),
            marks: Vec::new(),
            most_followed: MOST_FOLLOWED,
        }
    }
}

impl<R: RowCollection> TrackedRows<R> {
    /// Makes one for a selection that the model keeps. The model moves that itself, so only the
    /// first item is marked, to [tell](TrackedRows::are_same_items) a move from a new choice.
    pub(crate) fn kept_by_model() -> Self {
        Self {
            most_followed: 1,
            ..Self::default()
        }
    }

    pub(crate) fn get(&self) -> &R {
        &self.rows
    }

    /// Takes those of `rows` that are there, and marks their items.
    pub(crate) fn set(&mut self, rows: R, source: &impl RowSource) {
        self.rows = rows;
        self.keep_row_numbers(source);
    }

    /// Takes all of `rows`, even those that are not there, and marks the items of those that are.
    pub(crate) fn set_unchecked(&mut self, rows: R, source: &impl RowSource) {
        self.rows = rows;
        self.mark_items(source);
    }

    /// Forgets all the rows.
    pub(crate) fn clear(&mut self) {
        self.rows = R::default();
        self.marks.clear();
    }

    /// Drops the rows that are not there, and marks whichever items are in the rest.
    pub(crate) fn keep_row_numbers(&mut self, source: &impl RowSource) {
        if self.rows.len() > 0 {
            self.rows.truncate(source.row_count());
        }
        self.mark_items(source);
    }

    /// Marks the items that are in the rows, if there are keys.
    fn mark_items(&mut self, source: &impl RowSource) {
        self.marks.clear();
        if source.has_keys() {
            let marked = if self.can_follow(source) {
                self.most_followed
            } else {
                1
            };
            let rows = self.rows.rows().take(marked);
            self.marks
                .extend(rows.filter_map(|row| source.mark_row(row)));
        }
    }

    /// Returns whether the rows can follow their items: there are keys, and not too many rows.
    pub(crate) fn can_follow(&self, source: &impl RowSource) -> bool {
        source.has_keys() && self.rows.len() <= self.most_followed
    }

    /// Moves the rows to where their items are, and drops those whose items have gone. Does nothing
    /// if they [cannot follow](Self::can_follow).
    pub(crate) fn follow_items(&mut self, source: &impl RowSource) {
        if self.can_follow(source) {
            let rows = R::from_rows(self.found_rows(source));
            self.set(rows, source);
        }
    }

    /// Returns the rows that the marked items are in.
    fn found_rows(&self, source: &impl RowSource) -> impl Iterator<Item = usize> {
        self.marks.iter().filter_map(|mark| source.find_row(mark))
    }
}

impl TrackedRows<RowSet> {
    /// Returns whether `rows` seem to hold these same items, wherever they have moved. With keys
    /// they must be as many, and include a marked item.
    pub(crate) fn are_same_items(&self, rows: &RowSet, source: &impl RowSource) -> bool {
        if source.has_keys() {
            rows.len() == self.rows.len() && self.found_rows(source).any(|row| rows.contains(row))
        } else {
            *rows == self.rows
        }
    }
}

impl TrackedRows<Option<usize>> {
    pub(crate) fn row(&self) -> Option<usize> {
        self.rows
    }

    /// Takes `row`, or the last row if there is no such.
    pub(crate) fn set_nearest(&mut self, row: usize, source: &impl RowSource) {
        let last = source.row_count().saturating_sub(1);
        self.set(Some(row.min(last)), source);
    }

    /// Moves the row to where its item is. If that has gone or has no key, the row stays as near as
    /// it can to where it was.
    pub(crate) fn follow_item_or_stay(&mut self, source: &impl RowSource) {
        if let Some(old_row) = self.rows {
            let found = self.found_rows(source).next();
            self.set_nearest(found.unwrap_or(old_row), source);
        }
    }
}
