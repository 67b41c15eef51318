//! Steps through a text by graphemes and by words.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::Paragraph;

/// In bytes. The limit keeps a step in a line of a megabyte as quick as any other.
const LONGEST_STEP: usize = 4096;

/// Moving about. A *grapheme* is what a user takes for one character, such as a letter with its
/// accents, or CRLF. A step crosses at most one line break and 4,096 bytes, and at either end of
/// the text it stays there.
impl Paragraph {
    /// Returns the end of the grapheme that starts at `offset`.
    pub fn next_grapheme(&self, offset: usize) -> usize {
        self.step_forwards(offset, |after| {
            after.graphemes(true).next().map_or(0, str::len)
        })
    }

    /// Returns the start of the grapheme that ends at `offset`.
    pub fn previous_grapheme(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| {
            before.graphemes(true).next_back().map_or(0, str::len)
        })
    }

    /// Returns the end of the word, or the run of punctuation, that comes next.
    pub fn next_word(&self, offset: usize) -> usize {
        self.step_forwards(offset, |after| word_step(after.graphemes(true)))
    }

    /// Returns the start of the word, or the run of punctuation, that comes before.
    pub fn previous_word(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| word_step(before.graphemes(true).rev()))
    }

    /// Returns the letters, digits and underscores that touch `offset`.
    pub fn word_at(&self, offset: usize) -> Range<usize> {
        let start = self.step_backwards(offset, |before| word_length(before.graphemes(true).rev()));
        let end = self.step_forwards(offset, |after| word_length(after.graphemes(true)));
        start..end
    }

    /// Steps on by as many bytes as `measure` finds at the start of the rest of the line.
    fn step_forwards(&self, offset: usize, measure: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        let line = self.whole_line_at(offset);
        let after = self.slice(offset..line.end.min(offset + LONGEST_STEP));
        offset + measure(&after)
    }

    /// Steps back by as many bytes as `measure` finds at the end of the line so far. At the start
    /// of a line, that is the line before.
    fn step_backwards(&self, offset: usize, measure: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        let line = self.whole_line_at(offset.saturating_sub(1));
        let before = self.slice(line.start.max(offset.saturating_sub(LONGEST_STEP))..offset);
        offset - measure(&before)
    }
}

/// What part a grapheme plays in a step by words.
#[derive(Clone, Copy, PartialEq)]
enum GraphemeKind {
    Blank,
    Word,
    Punctuation,
}

impl GraphemeKind {
    fn of(grapheme: &str) -> Self {
        match grapheme.chars().next() {
            Some(first) if first.is_alphanumeric() || first == '_' => Self::Word,
            Some(first) if !first.is_whitespace() => Self::Punctuation,
            _ => Self::Blank,
        }
    }
}

/// Returns the length in bytes of the word that `graphemes` begin with, which may be 0.
fn word_length<'a>(graphemes: impl Iterator<Item = &'a str>) -> usize {
    graphemes
        .take_while(|grapheme| GraphemeKind::of(grapheme) == GraphemeKind::Word)
        .map(str::len)
        .sum()
}

/// Returns the length in bytes of any leading blanks, and then one run of the same kind.
fn word_step<'a>(graphemes: impl Iterator<Item = &'a str>) -> usize {
    let mut run = GraphemeKind::Blank;
    let mut length = 0;
    for grapheme in graphemes {
        let kind = GraphemeKind::of(grapheme);
        if run != GraphemeKind::Blank && kind != run {
            break;
        }
        run = kind;
        length += grapheme.len();
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_crosses_a_whole_grapheme() {
        let text = Paragraph::from("e\u{301}\r\n👩‍👧");
        for (from, to) in [(0, 3), (3, 5), (5, text.len())] {
            assert_eq!(text.next_grapheme(from), to);
            assert_eq!(text.previous_grapheme(to), from);
        }
        assert_eq!(text.previous_grapheme(0), 0);
        assert_eq!(text.next_grapheme(99), text.len());
    }

    #[test]
    fn words_stop_at_punctuation() {
        let text = Paragraph::from("  größe_2 := 1\nx");
        assert_eq!(text.slice(text.word_at(4)), "größe_2");
        assert_eq!([0, 11, 14].map(|from| text.next_word(from)), [11, 14, 16]);
        assert_eq!(
            [16, 15, 12].map(|from| text.previous_word(from)),
            [15, 12, 2]
        );
    }
}
