use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use crop::Rope;
use mvc_core::{Alignment, TextStyle};

use super::Text;
use super::excerpt::Excerpt;
use super::pieces::cuts_in;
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
    /// How many bytes at the start and at the end no edit has touched since it was last found equal
    /// to its baseline.
    untouched: [usize; 2],
    pub(super) excerpt: RefCell<Option<Rc<Excerpt>>>,
    line_count: OnceCell<usize>,
}

/// Content.
impl Paragraph {
    /// The length in bytes.
    pub fn len(&self) -> usize {
        self.rope.byte_len()
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.rope.is_empty()
    }

    /// A copy of part of the text.
    pub fn slice(&self, range: Range<usize>) -> String {
        self.rope.byte_slice(self.valid(range)).chunks().collect()
    }

    /// The same with its styles, and the alignment of the whole.
    pub fn styled_slice(&self, range: Range<usize>) -> Text {
        let range = self.valid(range);
        Text {
            string: self.slice(range.clone()),
            runs: self.runs.within(range).collect(),
            alignment: self.alignment,
        }
    }

    /// A copy of it all.
    pub fn to_text(&self) -> Text {
        self.styled_slice(0..self.len())
    }

    /// The style of the byte at `offset`.
    pub fn style_at(&self, offset: usize) -> TextStyle {
        self.runs.style_at(offset)
    }

    /// Where its lines go across the view.
    pub fn alignment(&self) -> Alignment {
        self.alignment
    }

    /// The characters from `offset` to the end, each with its own offset.
    pub fn chars_after(&self, offset: usize) -> impl Iterator<Item = (usize, char)> {
        let start = self.boundary(offset);
        self.rope
            .byte_slice(start..)
            .chars()
            .scan(start, |next, c| {
                let at = *next;
                *next += c.len_utf8();
                Some((at, c))
            })
    }

    /// The characters from `offset` back to the start, each with its own offset.
    pub fn chars_before(&self, offset: usize) -> impl Iterator<Item = (usize, char)> {
        let end = self.boundary(offset);
        self.rope
            .byte_slice(..end)
            .chars()
            .rev()
            .scan(end, |at, character| {
                *at -= character.len_utf8();
                Some((*at, character))
            })
    }

    /// Puts `text` in place of `range`, and takes on its alignment.
    pub(super) fn splice(&mut self, range: Range<usize>, text: &Text) {
        let range = self.valid(range);
        self.untouched = [
            self.untouched[0].min(range.start),
            self.untouched[1].min(self.len() - range.end),
        ];
        self.rope.replace(range.clone(), &text.string);
        (self.excerpt, self.line_count) = Default::default();
        self.runs
            .splice(range.clone(), text.string.len(), &text.runs);
        self.alignment = text.alignment;
        self.follow_edit_with_cuts(range, text.string.len());
    }

    /// Looks only at what edits have touched, so that a key costs the same in any length of text.
    pub(super) fn differs_from(&mut self, baseline: &Self) -> bool {
        let end = self.len().saturating_sub(self.untouched[1]);
        let touched = self.untouched[0].min(end)..end;
        let differs = self.len() != baseline.len()
            || (&self.runs, self.alignment) != (&baseline.runs, baseline.alignment)
            || !self
                .rope
                .byte_slice(touched.clone())
                .bytes()
                .eq(baseline.rope.byte_slice(touched).bytes());
        if !differs {
            self.untouched = [usize::MAX; 2];
        }
        differs
    }

    /// For a new baseline, of which nothing is known.
    pub(super) fn differs_from_new(&mut self, baseline: &Self) -> bool {
        let differs = self != baseline;
        self.untouched = [if differs { 0 } else { usize::MAX }; 2];
        differs
    }

    pub(super) fn boundary(&self, offset: usize) -> usize {
        (0..=offset.min(self.len()))
            .rfind(|&offset| self.rope.is_char_boundary(offset))
            .unwrap_or(0)
    }

    pub(super) fn valid(&self, range: Range<usize>) -> Range<usize> {
        self.boundary(range.start.min(range.end))..self.boundary(range.end)
    }
}

/// Lines, counted from 0.
impl Paragraph {
    /// The number of lines. A text that ends in a line break has an empty last line.
    pub fn line_count(&self) -> usize {
        *self.line_count.get_or_init(|| self.line_at(self.len()) + 1)
    }

    /// The line that `offset` is on.
    pub fn line_at(&self, offset: usize) -> usize {
        self.rope.line_of_byte(self.boundary(offset))
    }

    /// The bytes of `line`, without its line break.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        if line >= self.rope.line_len() {
            return self.len()..self.len();
        }
        let start = self.rope.byte_of_line(line);
        start..start + self.rope.line(line).byte_len()
    }

    /// The bytes of the line that `offset` is on, with its line break.
    #[doc(hidden)]
    pub fn whole_line_at(&self, offset: usize) -> Range<usize> {
        let line = self.line_at(offset);
        self.line_range(line).start..self.line_range(line + 1).start
    }
}

impl From<&str> for Paragraph {
    fn from(text: &str) -> Self {
        Self {
            rope: text.into(),
            cuts: cuts_in(text, 0, false),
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
        (&self.runs, self.alignment) == (&other.runs, other.alignment) && self.rope == other.rope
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
        // A piece at a time, so that an inspector can stop early.
        f.write_str("\"")?;
        self.rope
            .chunks()
            .try_for_each(|chunk| write!(f, "{}", chunk.escape_debug()))?;
        f.write_str("\"")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_final_line_break_starts_an_empty_line() {
        let text = Paragraph::from("ab\r\nc\n");
        assert_eq!(
            (0..text.line_count())
                .map(|line| text.line_range(line))
                .collect::<Vec<_>>(),
            [0..2, 4..5, 6..6]
        );
        assert_eq!(Paragraph::default().line_count(), 1);
    }
}
