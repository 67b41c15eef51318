//! A text of any length, kept in a rope.

use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use crop::Rope;
use mvc_core::{Alignment, TextStyle};

use super::Text;
use super::excerpt::Excerpt;
use super::pieces::{LONGEST_WHOLE_LINE, cuts_in};
use super::runs::Runs;

/// The text of a [`TextView`](crate::TextView): any number of lines, ended by LF or CRLF.
///
/// Offsets are in bytes. One that is past the end or inside a character is moved back to the
/// nearest boundary. Clones are cheap, and an edit costs little however long the text is.
#[derive(Clone, Default)]
pub struct Paragraph {
    rope: Rope,
    pub(super) runs: Runs,
    pub(super) alignment: Alignment,
    /// Where long lines are cut into pieces for layout. In order, and never at a line's end.
    pub(super) cuts: Vec<usize>,
    untouched: Untouched,
    /// The lines that were last laid out. An edit drops them.
    pub(super) excerpt: RefCell<Option<Rc<Excerpt>>>,
    /// Counted at most once between edits.
    line_count: OnceCell<usize>,
}

/// How many bytes at each end of a text no edit has touched, since it was last found equal to its
/// baseline. By default none is known to be untouched.
#[derive(Clone, Copy, Default)]
struct Untouched {
    at_start: usize,
    at_end: usize,
}

impl Untouched {
    const ALL: Self = Self {
        at_start: usize::MAX,
        at_end: usize::MAX,
    };
}

/// Content.
impl Paragraph {
    /// Returns the length in bytes.
    pub fn len(&self) -> usize {
        self.rope.byte_len()
    }

    /// Returns whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.rope.is_empty()
    }

    /// Returns a copy of part of the text.
    pub fn slice(&self, range: Range<usize>) -> String {
        self.rope.byte_slice(self.valid(range)).chunks().collect()
    }

    /// Returns a copy of part of the text, with its styles and the alignment of the whole.
    pub fn styled_slice(&self, range: Range<usize>) -> Text {
        let range = self.valid(range);
        Text {
            string: self.slice(range.clone()),
            runs: self.runs.within(range).collect(),
            alignment: self.alignment,
        }
    }

    /// Returns a copy of it all.
    pub fn to_text(&self) -> Text {
        self.styled_slice(0..self.len())
    }

    /// Returns the style of the byte at `offset`.
    pub fn style_at(&self, offset: usize) -> TextStyle {
        self.runs.style_at(offset)
    }

    /// Returns where its lines go across the view.
    pub fn alignment(&self) -> Alignment {
        self.alignment
    }

    /// Returns the characters from `offset` to the end, each with its own offset.
    pub fn chars_after(&self, offset: usize) -> impl Iterator<Item = (usize, char)> {
        let mut next = self.boundary(offset);
        self.rope.byte_slice(next..).chars().map(move |character| {
            let start = next;
            next += character.len_utf8();
            (start, character)
        })
    }

    /// Returns the characters from `offset` back to the start, each with its own offset.
    pub fn chars_before(&self, offset: usize) -> impl Iterator<Item = (usize, char)> {
        let mut start = self.boundary(offset);
        let backwards = self.rope.byte_slice(..start).chars().rev();
        backwards.map(move |character| {
            start -= character.len_utf8();
            (start, character)
        })
    }

    /// Returns the nearest boundary of a character at or before `offset`.
    pub(super) fn boundary(&self, offset: usize) -> usize {
        (0..=offset.min(self.len()))
            .rfind(|&offset| self.rope.is_char_boundary(offset))
            .unwrap_or(0)
    }

    /// Returns `range` with each end on a boundary. One that runs backwards becomes empty.
    pub(super) fn valid(&self, range: Range<usize>) -> Range<usize> {
        self.boundary(range.start.min(range.end))..self.boundary(range.end)
    }
}

// Editing, and noticing edits.
impl Paragraph {
    /// Puts `text` in place of `range`, and takes on its alignment.
    pub(super) fn splice(&mut self, range: Range<usize>, text: &Text) {
        let range = self.valid(range);
        let length = text.string.len();
        self.untouched = Untouched {
            at_start: self.untouched.at_start.min(range.start),
            at_end: self.untouched.at_end.min(self.len() - range.end),
        };

        self.rope.replace(range.clone(), &text.string);
        self.runs.splice(range.clone(), length, &text.runs);
        self.alignment = text.alignment;

        self.excerpt.take();
        self.line_count.take();
        self.update_cuts(range, length);
    }

    /// Returns whether it differs from `baseline`, which is the one that it was last compared with.
    /// It looks only at what edits have touched, so that a key costs the same in any length of
    /// text.
    pub(super) fn differs_from(&mut self, baseline: &Self) -> bool {
        if self.len() != baseline.len() || !self.has_styles_of(baseline) {
            return true;
        }
        let end = self.len().saturating_sub(self.untouched.at_end);
        let start = self.untouched.at_start.min(end);
        let own = self.rope.byte_slice(start..end);
        let original = baseline.rope.byte_slice(start..end);

        let is_equal = own.bytes().eq(original.bytes());
        if is_equal {
            self.untouched = Untouched::ALL;
        }
        !is_equal
    }

    /// Returns whether it differs from a new `baseline`. This compares all of it.
    pub(super) fn differs_from_new(&mut self, baseline: &Self) -> bool {
        let differs = self != baseline;
        self.untouched = if differs {
            Untouched::default()
        } else {
            Untouched::ALL
        };
        differs
    }

    fn has_styles_of(&self, other: &Self) -> bool {
        self.runs == other.runs && self.alignment == other.alignment
    }
}

/// Lines, counted from 0.
impl Paragraph {
    /// Returns the number of lines. A text that ends in a line break has an empty last line.
    pub fn line_count(&self) -> usize {
        *self.line_count.get_or_init(|| self.line_at(self.len()) + 1)
    }

    /// Returns the line that `offset` is on.
    pub fn line_at(&self, offset: usize) -> usize {
        self.rope.line_of_byte(self.boundary(offset))
    }

    /// Returns the bytes of `line`, without its line break.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        if line >= self.rope.line_len() {
            return self.len()..self.len();
        }
        let start = self.rope.byte_of_line(line);
        start..start + self.rope.line(line).byte_len()
    }

    /// Returns the bytes of the line that `offset` is on, with its line break.
    pub fn whole_line_at(&self, offset: usize) -> Range<usize> {
        let line = self.line_at(offset);
        self.line_range(line).start..self.line_range(line + 1).start
    }
}

impl From<&str> for Paragraph {
    fn from(text: &str) -> Self {
        Self {
            rope: text.into(),
            cuts: cuts_in(text, 0, LONGEST_WHOLE_LINE),
            ..Self::default()
        }
    }
}

impl From<&Text> for Paragraph {
    fn from(text: &Text) -> Self {
        Self {
            runs: text.runs.clone(),
            alignment: text.alignment,
            ..text.as_str().into()
        }
    }
}

impl PartialEq for Paragraph {
    fn eq(&self, other: &Self) -> bool {
        self.has_styles_of(other) && self.rope == other.rope
    }
}

impl Eq for Paragraph {}

impl fmt::Display for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rope.fmt(f)
    }
}

impl fmt::Debug for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // It is written a chunk at a time, so that an inspector can stop early.
        f.write_str("\"")?;
        for chunk in self.rope.chunks() {
            write!(f, "{}", chunk.escape_debug())?;
        }
        f.write_str("\"")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_final_line_break_starts_an_empty_line() {
        let text = Paragraph::from("ab\r\nc\n");
        let lines: Vec<_> = (0..text.line_count())
            .map(|line| text.line_range(line))
            .collect();
        assert_eq!(lines, [0..2, 4..5, 6..6]);
        assert_eq!(Paragraph::default().line_count(), 1);
    }
}
