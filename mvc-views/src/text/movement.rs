//! Steps through a text by graphemes and by words.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::Paragraph;

/// In bytes. It keeps a step in a line of a megabyte as quick as any other.
const LONGEST_STEP: usize = 4096;

/// Moving about.
impl Paragraph {
    /// The end of the grapheme that starts at `offset`.
    #[doc(hidden)]
    pub fn next_grapheme(&self, offset: usize) -> usize {
        self.step_forwards(offset, |rest| {
            rest.graphemes(true).next().map_or(0, str::len)
        })
    }

    /// The start of the grapheme that ends at `offset`.
    #[doc(hidden)]
    pub fn previous_grapheme(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| {
            before.graphemes(true).next_back().map_or(0, str::len)
        })
    }

    /// The end of the word, or the run of punctuation, that comes next.
    #[doc(hidden)]
    pub fn next_word(&self, offset: usize) -> usize {
        self.step_forwards(offset, |rest| word_length(rest.graphemes(true)))
    }

    /// The start of the word, or the run of punctuation, that comes before.
    #[doc(hidden)]
    pub fn previous_word(&self, offset: usize) -> usize {
        self.step_backwards(offset, |before| word_length(before.graphemes(true).rev()))
    }

    /// The letters, digits and underscores that touch `offset`.
    pub fn word_at(&self, offset: usize) -> Range<usize> {
        let in_word = |grapheme: &&str| Kind::of(grapheme) == Kind::Word;
        let start = self.step_backwards(offset, |before| {
            before
                .graphemes(true)
                .rev()
                .take_while(in_word)
                .map(str::len)
                .sum()
        });
        start..self.step_forwards(offset, |rest| {
            rest.graphemes(true).take_while(in_word).map(str::len).sum()
        })
    }

    /// `length` measures a step from the start of the rest of the line.
    fn step_forwards(&self, offset: usize, length: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        offset
            + length(&self.slice(offset..self.whole_line_at(offset).end.min(offset + LONGEST_STEP)))
    }

    /// `length` measures a step from the end of the line so far, or of the line before.
    fn step_backwards(&self, offset: usize, length: impl Fn(&str) -> usize) -> usize {
        let offset = self.boundary(offset);
        offset
            - length(
                &self.slice(
                    self.whole_line_at(offset.saturating_sub(1))
                        .start
                        .max(offset.saturating_sub(LONGEST_STEP))..offset,
                ),
            )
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
        run = if run == Kind::Blank {
            Kind::of(grapheme)
        } else {
            run
        };
        run == Kind::of(grapheme)
    };
    graphemes.take_while(continues).map(str::len).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_crosses_a_whole_grapheme() {
        let text = Paragraph::from("e\u{301}\r\n👩‍👧");
        for (from, to) in [(0, 3), (3, 5), (5, text.len())] {
            assert_eq!(
                (text.next_grapheme(from), text.previous_grapheme(to)),
                (to, from)
            );
        }
        assert_eq!(
            (text.previous_grapheme(0), text.next_grapheme(99)),
            (0, text.len())
        );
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
