//! A set of row numbers.

use std::fmt;
use std::ops::Range;

use rangemap::RangeSet;

/// Some rows of a table. It holds runs, so all of a hundred million take no more room than one.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct RowSet {
    /// `RangeSet` joins runs that touch, so equal sets have equal runs. It panics if it is given an
    /// empty range.
    runs: RangeSet<usize>,
}

impl RowSet {
    /// No rows.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether `row` is among them.
    pub fn contains(&self, row: usize) -> bool {
        self.runs.contains(&row)
    }

    /// How many there are.
    pub fn len(&self) -> usize {
        self.runs.iter().map(Range::len).sum()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    /// The rows, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.runs.iter().cloned().flatten()
    }

    /// Adds `rows`.
    pub fn insert(&mut self, rows: Range<usize>) {
        if !rows.is_empty() {
            self.runs.insert(rows);
        }
    }

    /// Takes out `rows`.
    pub fn remove(&mut self, rows: Range<usize>) {
        if !rows.is_empty() {
            self.runs.remove(rows);
        }
    }
}

impl From<Range<usize>> for RowSet {
    fn from(rows: Range<usize>) -> Self {
        let mut set = Self::new();
        set.insert(rows);
        set
    }
}

impl FromIterator<usize> for RowSet {
    fn from_iter<I: IntoIterator<Item = usize>>(rows: I) -> Self {
        // Gathers rows that follow one another, since adding a run costs no more than adding a row.
        let mut set = Self::new();
        let mut run = 0..0;
        for row in rows {
            if row != run.end {
                set.insert(run.clone());
                run.start = row;
            }
            run.end = row.saturating_add(1);
        }
        set.insert(run);
        set
    }
}

impl fmt::Debug for RowSet {
    /// Shows the runs as a list, whatever holds them.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs: Vec<_> = self.runs.iter().collect();
        f.debug_struct("RowSet").field("runs", &runs).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROWS: usize = 6;

    /// An insertion or a removal.
    struct Change {
        rows: Range<usize>,
        is_insertion: bool,
    }

    /// Returns every change within `ROWS`, the empty ones too.
    fn all_changes() -> Vec<Change> {
        let mut changes = Vec::new();
        for start in 0..ROWS {
            for end in start..ROWS {
                for is_insertion in [true, false] {
                    let rows = start..end;
                    changes.push(Change { rows, is_insertion });
                }
            }
        }
        changes
    }

    fn check_against_mask(changes: [&Change; 3]) {
        let mut set = RowSet::new();
        let mut mask = [false; ROWS];
        for change in changes {
            mask[change.rows.clone()].fill(change.is_insertion);
            if change.is_insertion {
                set.insert(change.rows.clone());
            } else {
                set.remove(change.rows.clone());
            }
        }
        assert_eq!(set, (0..ROWS).filter(|&row| mask[row]).collect());
        assert!((0..ROWS).all(|row| set.contains(row) == mask[row]));
    }

    #[test]
    fn every_three_changes_of_a_small_set_agree_with_a_bit_mask() {
        let changes = all_changes();
        for first in &changes {
            for second in &changes {
                for third in &changes {
                    check_against_mask([first, second, third]);
                }
            }
        }
    }

    #[test]
    fn rows_are_collected_in_any_order_and_shown_as_runs() {
        let set = RowSet::from_iter([7, 2, 3, usize::MAX, 1, 3]);
        assert_eq!(format!("{set:?}"), "RowSet { runs: [1..4, 7..8] }");
        assert_eq!(set.len(), 4);
        assert_eq!(set.iter().next_back(), Some(7));
    }

    #[test]
    fn a_backward_range_is_no_rows() {
        let backward = Range { start: 5, end: 2 };
        assert!(RowSet::from(backward.clone()).is_empty());

        let mut set = RowSet::from(0..9);
        set.remove(backward);
        assert_eq!(set, RowSet::from(0..9));
    }
}
