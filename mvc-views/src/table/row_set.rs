use std::ops::Range;

/// Some rows of a table. It holds runs, so all of a hundred million take no more room than one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RowSet {
    /// In order. None is empty, and no two touch.
    runs: Vec<Range<usize>>,
}

impl RowSet {
    /// No rows.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether `row` is among them.
    pub fn contains(&self, row: usize) -> bool {
        self.runs
            .get(self.runs.partition_point(|run| run.end <= row))
            .is_some_and(|run| run.start <= row)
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
            let touching = self.runs.partition_point(|run| run.end < rows.start)
                ..self.runs.partition_point(|run| run.start <= rows.end);
            let joined = self.runs[touching.clone()].iter().fold(rows, |all, run| {
                all.start.min(run.start)..all.end.max(run.end)
            });
            self.runs.splice(touching, [joined]);
        }
    }

    /// Takes out `rows`.
    pub fn remove(&mut self, rows: Range<usize>) {
        if !rows.is_empty() {
            let rest = |run: &Range<usize>| {
                [
                    run.start..run.end.min(rows.start),
                    run.start.max(rows.end)..run.end,
                ]
            };
            self.runs = self
                .runs
                .iter()
                .flat_map(rest)
                .filter(|run| !run.is_empty())
                .collect();
        }
    }
}

impl From<Range<usize>> for RowSet {
    fn from(rows: Range<usize>) -> Self {
        Self {
            runs: Some(rows)
                .filter(|rows| !rows.is_empty())
                .into_iter()
                .collect(),
        }
    }
}

impl FromIterator<usize> for RowSet {
    fn from_iter<I: IntoIterator<Item = usize>>(rows: I) -> Self {
        let mut set = Self::new();
        rows.into_iter()
            .for_each(|row| set.insert(row..row.saturating_add(1)));
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_three_changes_of_a_small_set_agree_with_a_bit_mask() {
        let changes: Vec<_> = (0..6)
            .flat_map(|start| {
                (start..6).flat_map(move |end| [(start..end, true), (start..end, false)])
            })
            .collect();
        for code in 0..changes.len().pow(3) {
            let (mut set, mut mask) = (RowSet::new(), [false; 6]);
            for (rows, is_in) in
                (0..3).map(|digit| changes[code / changes.len().pow(digit) % changes.len()].clone())
            {
                mask[rows.clone()].fill(is_in);
                if is_in {
                    set.insert(rows)
                } else {
                    set.remove(rows)
                }
            }
            assert_eq!(set, (0..6).filter(|&row| mask[row]).collect());
            assert!((0..6).all(|row| set.contains(row) == mask[row]));
        }
    }
}
