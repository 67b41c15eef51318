//! The labels of a long list of methods, side by side in memory so that they are quick to filter.

use std::fmt::{Display, Write};
use std::ops::Range;

use memchr::memmem::Finder;

use super::changes::old_indices;
use super::folding::push_folded;
use super::twins::{Location, are_twins, tell_apart, twin_label};
use crate::source::Method;

/// The label of each row. Twins, which must be next to each other, also show their files.
#[derive(Default)]
pub(super) struct Labels {
    /// All the labels, with nothing between them.
    shown: String,
    /// The same in lower case.
    folded: String,
    /// The bytes of each row's label in both.
    spans: Vec<Range<usize>>,
    /// For each row, all the rows that have its name.
    twins: Vec<Range<usize>>,
}

impl Labels {
    /// Returns the labels of `new`. These are the labels of `old`, and most can be copied.
    pub(super) fn updated(&self, old: &[Method], new: &[Method]) -> Self {
        let old_rows = old_indices(old, new);
        let has_same_name = |a: usize, b: usize| match (old_rows[a], old_rows[b]) {
            (Some(old_a), Some(old_b)) => self.twins[old_a] == self.twins[old_b],
            _ => are_twins(&new[a], &new[b]),
        };

        let mut labels = Self {
            shown: String::with_capacity(self.shown.len()),
            folded: String::with_capacity(self.shown.len()),
            spans: Vec::with_capacity(new.len()),
            twins: Vec::with_capacity(new.len()),
        };
        let mut start = 0;
        while start < new.len() {
            let end = (start + 1..new.len()).find(|&row| !has_same_name(start, row));
            let twins = start..end.unwrap_or(new.len());
            let keeps_label = |old_row: &Option<usize>| {
                old_row.is_some_and(|old_row| self.twins[old_row].len() == twins.len())
            };
            if old_rows[twins.clone()].iter().all(keeps_label) {
                for &old_row in old_rows[twins.clone()].iter().flatten() {
                    labels.copy_row(self, old_row);
                }
            } else {
                labels.add_rows(&new[twins.clone()]);
            }
            start = twins.end;
            labels.twins.resize(twins.end, twins);
        }
        labels
    }

    fn copy_row(&mut self, source: &Self, row: usize) {
        let start = self.shown.len();
        let span = &source.spans[row];
        self.shown.push_str(&source.shown[span.clone()]);
        self.folded.push_str(&source.folded[span.clone()]);
        self.spans.push(start..self.shown.len());
    }

    /// Adds the labels of `methods`, which all have one name.
    fn add_rows(&mut self, methods: &[Method]) {
        if let [method] = methods {
            self.add_row(method);
            return;
        }
        let name = methods[0].to_string();
        let places: Vec<_> = methods.iter().map(Location::of).collect();
        for place in tell_apart(&places) {
            self.add_row(&twin_label(&name, &place));
        }
    }

    fn add_row(&mut self, label: &impl Display) {
        let start = self.shown.len();
        write!(self.shown, "{label}").expect("a string takes any text");
        push_folded(&mut self.folded, &self.shown[start..]);
        self.spans.push(start..self.shown.len());
    }

    pub(super) fn get(&self, row: usize) -> &str {
        &self.shown[self.spans[row].clone()]
    }

    /// Returns those of `rows`, which are in order, whose labels have `word` in lower case.
    pub(super) fn with_word(&self, word: &str, rows: &[usize]) -> Vec<usize> {
        let finder = Finder::new(word);
        let text = self.folded.as_bytes();
        let mut kept = Vec::with_capacity(rows.len());
        // One search runs on through all the labels that lack the word.
        let mut found_at = None;
        for &row in rows {
            let span = &self.spans[row];
            let start = match found_at {
                Some(start) if start >= span.start => start,
                _ => match finder.find(&text[span.start..]) {
                    Some(offset) => span.start + offset,
                    None => break,
                },
            };
            found_at = Some(start);
            if start + word.len() <= span.end {
                kept.push(row);
            }
        }
        kept
    }
}
