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
    /// A caret at `offset`, with nothing selected.
    pub fn at(offset: usize) -> Self {
        Self {
            anchor: offset,
            caret: offset,
        }
    }

    /// The selected bytes.
    pub fn range(self) -> Range<usize> {
        self.anchor.min(self.caret)..self.anchor.max(self.caret)
    }

    /// Whether it is just a caret.
    pub fn is_empty(self) -> bool {
        self.anchor == self.caret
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
