//! Finds which characters of an edited text were there before the edit.

use std::hash::Hash;
use std::ops::Range;
use std::time::{Duration, Instant};

use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices_deadline};

/// How long a comparison runs before it settles for a coarser result. Only a rewrite of thousands
/// of lines takes so long.
const LONGEST_COMPARISON: Duration = Duration::from_secs(2);

/// A text cut into lines.
struct Lines<'a> {
    /// Each line, with its end.
    lines: Vec<&'a [char]>,
    /// Where each line starts, and then the text's length.
    starts: Vec<usize>,
}

/// Returns, for each character of `new`, its index in `old`, or `None` if the edit brought it.
///
/// Whole lines are matched first, so that scattered letters cannot draw an untouched line away from
/// its own.
pub(super) fn origins(old: &[char], new: &[char]) -> Vec<Option<usize>> {
    let deadline = Instant::now() + LONGEST_COMPARISON;
    let old_lines = Lines::of(old);
    let new_lines = Lines::of(new);

    let mut origins = vec![None; new.len()];
    for block in compare(&old_lines.lines, &new_lines.lines, deadline) {
        if matches!(block.tag(), DiffTag::Insert | DiffTag::Delete) {
            continue;
        }
        let from = old_lines.characters_of(block.old_range());
        let to = new_lines.characters_of(block.new_range());
        for run in compare(&old[from.clone()], &new[to.clone()], deadline) {
            if run.tag() == DiffTag::Equal {
                for (old_index, new_index) in run.old_range().zip(run.new_range()) {
                    origins[to.start + new_index] = Some(from.start + old_index);
                }
            }
        }
    }
    origins
}

/// Returns, for each line of `new`, its index in `old`, or `None` if the edit brought or changed
/// it.
pub(super) fn line_origins(old: &[&str], new: &[&str]) -> Vec<Option<usize>> {
    let mut origins = vec![None; new.len()];
    for run in compare(old, new, Instant::now() + LONGEST_COMPARISON) {
        if run.tag() == DiffTag::Equal {
            for (old_index, new_index) in run.old_range().zip(run.new_range()) {
                origins[new_index] = Some(old_index);
            }
        }
    }
    origins
}

fn compare<T: Hash + Ord>(old: &[T], new: &[T], deadline: Instant) -> Vec<DiffOp> {
    capture_diff_slices_deadline(Algorithm::Myers, old, new, Some(deadline))
}

impl<'a> Lines<'a> {
    fn of(text: &'a [char]) -> Self {
        let lines: Vec<_> = text
            .split_inclusive(|character| matches!(character, '\n' | '\r'))
            .collect();
        let mut starts = vec![0];
        let mut end = 0;
        for line in &lines {
            end += line.len();
            starts.push(end);
        }
        Self { lines, starts }
    }

    /// Returns the range of characters that a range of lines covers.
    fn characters_of(&self, lines: Range<usize>) -> Range<usize> {
        self.starts[lines.start]..self.starts[lines.end]
    }
}
