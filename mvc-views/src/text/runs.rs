//! The styles of a text, as runs.

use std::ops::Range;

use mvc_core::{TextRun, TextStyle};

/// The stretches of a text that are not plain. They are in order, and no two that touch are alike,
/// so that texts which look the same are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Runs(Vec<TextRun>);

impl Runs {
    pub(super) fn as_slice(&self) -> &[TextRun] {
        &self.0
    }

    pub(super) fn style_at(&self, offset: usize) -> TextStyle {
        self.within(offset..offset.saturating_add(1))
            .next()
            .map_or(TextStyle::PLAIN, |run| run.style)
    }

    /// Returns the runs in `range`, counted from its start.
    pub(super) fn within(&self, range: Range<usize>) -> impl Iterator<Item = TextRun> {
        let Range { start, end } = range;
        let first = self.0.partition_point(|run| run.range.end <= start);
        self.0[first..]
            .iter()
            .take_while(move |run| run.range.start < end)
            .map(move |run| TextRun {
                range: run.range.start.max(start) - start..run.range.end.min(end) - start,
                style: run.style,
            })
    }

    /// Follows a text in which `range` gives way to `length` bytes that have the runs `with`.
    pub(super) fn splice(&mut self, range: Range<usize>, length: usize, with: &Self) {
        let mut all: Self = self.within(0..range.start).collect();
        all.append(with.0.iter().cloned(), range.start);
        all.append(self.within(range.end..usize::MAX), range.start + length);
        *self = all;
    }

    /// Applies `change` to each style in `range`, the plain stretches included.
    pub(super) fn restyle(&mut self, range: Range<usize>, change: impl Fn(TextStyle) -> TextStyle) {
        let mut changed = Self::default();
        let mut done = 0;
        for run in self.within(range.clone()) {
            changed.push(done..run.range.start, change(TextStyle::PLAIN));
            done = run.range.end;
            changed.push(run.range, change(run.style));
        }
        changed.push(done..range.len(), change(TextStyle::PLAIN));
        self.splice(range.clone(), range.len(), &changed);
    }

    /// Adds `runs` after the last, `shift` bytes further on.
    pub(super) fn append(&mut self, runs: impl Iterator<Item = TextRun>, shift: usize) {
        for run in runs {
            self.push(run.range.start + shift..run.range.end + shift, run.style);
        }
    }

    /// Adds a run after the last, or lengthens that if they touch and are alike.
    pub(super) fn push(&mut self, range: Range<usize>, style: TextStyle) {
        if range.is_empty() || style == TextStyle::PLAIN {
            return;
        }
        match self.0.last_mut() {
            Some(last) if last.range.end == range.start && last.style == style => {
                last.range.end = range.end;
            }
            _ => self.0.push(TextRun { range, style }),
        }
    }
}

impl FromIterator<TextRun> for Runs {
    fn from_iter<I: IntoIterator<Item = TextRun>>(runs: I) -> Self {
        let mut all = Self::default();
        all.append(runs.into_iter(), 0);
        all
    }
}
