//! Which part of a text a screen reader was told. A long text is described only in part, and a
//! reader's requests are about that part, though the caret or the text may have moved since.

use std::cell::Cell;
use std::ops::Range;

use super::Paragraph;
use super::layout::ShownText;
use crate::identity::hash_of;

/// In bytes. A longer text is described only around its caret.
const LONGEST_DESCRIBED: usize = 32 * 1024;

/// The part of the shown text that a reader knows, once it has been told any.
#[derive(Default)]
pub(super) struct DescribedPart(Cell<Option<Fingerprint>>);

/// Enough of a part to tell whether it is still there.
#[derive(Clone, Copy)]
struct Fingerprint {
    start: usize,
    end: usize,
    is_whole: bool,
    hash: u64,
}

impl DescribedPart {
    /// Notes that the reader knows `range` of `text`.
    pub(super) fn set(&self, text: &Paragraph, range: Range<usize>) {
        self.0.set(Some(Fingerprint {
            start: range.start,
            end: range.end,
            is_whole: range.len() == text.len(),
            hash: hash_of(text.slice(range)),
        }));
    }

    /// Returns the range of `shown` that a request is about, or `None` if the reader was told of a
    /// part that is no longer there.
    pub(super) fn range_in(&self, shown: &ShownText<'_>) -> Option<Range<usize>> {
        let text = &shown.text;
        let Some(told) = self.0.get() else {
            return Some(part_to_describe(shown));
        };
        if told.is_whole && text.len() <= LONGEST_DESCRIBED {
            return Some(0..text.len());
        }
        let range = text.valid(told.start..told.end);
        let is_unchanged = hash_of(text.slice(range.clone())) == told.hash;
        is_unchanged.then_some(range)
    }
}

/// Returns the part of `shown` to describe. It follows the caret in large steps, so that a reader
/// is not told of a new text at each key.
pub(super) fn part_to_describe(shown: &ShownText<'_>) -> Range<usize> {
    const STEP: usize = LONGEST_DESCRIBED / 2;

    let start = if shown.text.len() <= LONGEST_DESCRIBED {
        0
    } else {
        let step_start = shown.selection.caret / STEP * STEP;
        step_start.saturating_sub(STEP / 2)
    };
    shown.text.valid(start..start + LONGEST_DESCRIBED)
}
