//! The selected part of a text.

use std::ops::Range;

/// The selected part of a text, as byte offsets. Where the two ends meet it is just a caret.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// The end that stays when the selection is extended.
    pub anchor: usize,
    /// The end that moves.
    pub caret: usize,
}

impl Selection {
    /// Returns a caret at `offset`, with nothing selected.
    pub fn at(offset: usize) -> Self {
        Self {
            anchor: offset,
            caret: offset,
        }
    }

    /// Returns the selected bytes.
    pub fn range(self) -> Range<usize> {
        self.anchor.min(self.caret)..self.anchor.max(self.caret)
    }

    /// Returns whether it is just a caret.
    pub fn is_empty(self) -> bool {
        self.anchor == self.caret
    }

    /// Returns the selection with `convert` applied to each end.
    pub(super) fn map(self, convert: impl Fn(usize) -> usize) -> Self {
        Self {
            anchor: convert(self.anchor),
            caret: convert(self.caret),
        }
    }
}

impl From<Range<usize>> for Selection {
    fn from(range: Range<usize>) -> Self {
        Self {
            anchor: range.start,
            caret: range.end,
        }
    }
}
