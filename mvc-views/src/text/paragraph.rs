use std::fmt;
use std::ops::Range;

use crop::Rope;
use mvc_core::{Alignment, TextStyle};
use unicode_segmentation::UnicodeSegmentation;

use super::Text;
use super::runs::Runs;

/// The text of a [`TextView`](crate::TextView): any number of lines, ended by LF or CRLF.
///
/// Offsets are in bytes. One that is past the end or inside a character is moved back to the
/// nearest boundary. Clones are cheap, and an edit costs little however long the text is.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Paragraph {
    rope: Rope,
    pub(super) runs: Runs,
    pub(super) alignment: Alignment,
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
        Text { string: self.slice(range.clone()), runs: self.runs.within(range).collect(), alignment: self.alignment }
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
        self.rope.byte_slice(start..).chars().scan(start, |next, c| {
            let at = *next;
            *next += c.len_utf8();
            Some((at, c))
        })
    }

    /// The characters from `offset` back to the start, each with its own offset.
    pub fn chars_before(&self, offset: usize) -> impl Iterator<Item = (usize, char)> {
        let end = self.boundary(offset);
        self.rope.byte_slice(..end).chars().rev().scan(end, |at, character| {
            *at -= character.len_utf8();
            Some((*at, character))
        })
    }

    /// Puts `text` in place of `range`, and takes on its alignment.
    pub(super) fn splice(&mut self, range: Range<usize>, text: &Text) {
        let range = self.valid(range);
        self.rope.replace(range.clone(), &text.string);
        self.runs.splice(range, text.string.len(), &text.runs);
        self.alignment = text.alignment;
    }

    pub(super) fn boundary(&self, offset: usize) -> usize {
        (0..=offset.min(self.len())).rfind(|&offset| self.rope.is_char_boundary(offset)).unwrap_or(0)
    }

    pub(super) fn valid(&self, range: Range<usize>) -> Range<usize> {
        self.boundary(range.start.min(range.end))..self.boundary(range.end)
    }
}

/// Lines, counted from 0.
impl Paragraph {
    /// The number of lines. A text that ends in a line break has an empty last line.
    pub fn line_count(&self) -> usize {
        self.line_at(self.len()) + 1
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
    pub fn whole_line_at(&self, offset: usize) -> Range<usize> {
        let line = self.line_at(offset);
        self.line_range(line).start..self.line_range(line + 1).start
    }
}

/// Moving about.
impl Paragraph {
    /// The end of the grapheme that starts at `offset`.
    pub fn next_grapheme(&self, offset: usize) -> usize {
        self.step_forwards(offset, |rest| rest.graphemes(true).next().map_or(0, str::len))
    }

    /// The start of the grapheme that ends at `offset`.
    pub fn previous_grapheme(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| before.graphemes(true).next_back().map_or(0, str::len))
    }

    /// The end of the word, or the run of punctuation, that comes next.
    pub fn next_word(&self, offset: usize) -> usize {
        self.step_forwards(offset, |rest| word_length(rest.graphemes(true)))
    }

    /// The start of the word, or the run of punctuation, that comes before.
    pub fn previous_word(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| word_length(before.graphemes(true).rev()))
    }

    /// The letters, digits and underscores that touch `offset`.
    pub fn word_at(&self, offset: usize) -> Range<usize> {
        let in_word = |grapheme: &&str| Kind::of(grapheme) == Kind::Word;
        let start =
            self.step_backwards(offset, |before| before.graphemes(true).rev().take_while(in_word).map(str::len).sum());
        start..self.step_forwards(offset, |rest| rest.graphemes(true).take_while(in_word).map(str::len).sum())
    }

    /// `length` measures a step from the start of the rest of the line.
    fn step_forwards(&self, offset: usize, length: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        offset + length(&self.slice(offset..self.whole_line_at(offset).end))
    }

    /// `length` measures a step from the end of the line so far, or of the line before.
    fn step_backwards(&self, offset: usize, length: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        offset - length(&self.slice(self.whole_line_at(offset.saturating_sub(1)).start..offset))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Blank,
    Word,
    Punctuation,
}

impl Kind {
    fn of(grapheme: &str) -> Self {
        match grapheme.chars().next() {
            Some(first) if first.is_alphanumeric() || first == '_' => Self::Word,
            Some(first) if !first.is_whitespace() => Self::Punctuation,
            _ => Self::Blank,
        }
    }
}

/// The bytes in any blanks and then one run of the same kind.
fn word_length<'a>(graphemes: impl Iterator<Item = &'a str>) -> usize {
    let mut run = Kind::Blank;
    let continues = |grapheme: &&str| {
        run = if run == Kind::Blank { Kind::of(grapheme) } else { run };
        run == Kind::of(grapheme)
    };
    graphemes.take_while(continues).map(str::len).sum()
}

impl From<&str> for Paragraph {
    fn from(text: &str) -> Self {
        Self { rope: text.into(), ..Self::default() }
    }
}

impl From<&Text> for Paragraph {
    fn from(text: &Text) -> Self {
        Self { rope: text.as_str().into(), runs: text.runs.clone(), alignment: text.alignment }
    }
}

impl fmt::Display for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rope.fmt(f)
    }
}

impl fmt::Debug for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // A piece at a time, so that an inspector can stop early.
        f.write_str("\"")?;
        self.rope.chunks().try_for_each(|chunk| write!(f, "{}", chunk.escape_debug()))?;
        f.write_str("\"")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_final_line_break_starts_an_empty_line() {
        let text = Paragraph::from("ab\r\nc\n");
        assert_eq!((0..text.line_count()).map(|line| text.line_range(line)).collect::<Vec<_>>(), [0..2, 4..5, 6..6]);
        assert_eq!(Paragraph::default().line_count(), 1);
    }

    #[test]
    fn a_step_crosses_a_whole_grapheme() {
        let text = Paragraph::from("e\u{301}\r\n👩‍👧");
        for (from, to) in [(0, 3), (3, 5), (5, text.len())] {
            assert_eq!((text.next_grapheme(from), text.previous_grapheme(to)), (to, from));
        }
        assert_eq!((text.previous_grapheme(0), text.next_grapheme(99)), (0, text.len()));
    }

    #[test]
    fn words_stop_at_punctuation() {
        let text = Paragraph::from("  größe_2 := 1\nx");
        assert_eq!(text.slice(text.word_at(4)), "größe_2");
        assert_eq!([0, 11, 14].map(|from| text.next_word(from)), [11, 14, 16]);
        assert_eq!([16, 15, 12].map(|from| text.previous_word(from)), [15, 12, 2]);
    }
}
