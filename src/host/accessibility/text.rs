//! Translates a line of text into one of AccessKit's text runs, which count in characters where our
//! descriptions count in bytes.

use accesskit::{Node, Role};
use unicode_segmentation::UnicodeSegmentation;

/// Where each character of a line starts, and then where the line ends, in bytes from the start of
/// the whole text.
pub(super) struct CharacterOffsets(Vec<usize>);

impl CharacterOffsets {
    fn new(line_start: usize, lengths: &[u8]) -> Self {
        let mut offsets = vec![line_start];
        let mut offset = line_start;
        for &length in lengths {
            offset += usize::from(length);
            offsets.push(offset);
        }
        Self(offsets)
    }

    pub(super) fn offset_of(&self, index: usize) -> Option<usize> {
        self.0.get(index).copied()
    }

    /// Returns the index of the character at `offset`, or `None` if that is before the line. An
    /// offset after the line counts as its end.
    pub(super) fn index_at(&self, offset: usize) -> Option<usize> {
        let started = self.0.partition_point(|&start| start <= offset);
        started.checked_sub(1)
    }

    /// Returns the index of the first character that starts at `offset` or after it.
    fn index_from(&self, offset: usize) -> usize {
        self.0.partition_point(|&start| start < offset)
    }
}

/// Returns the lines of `text` with their line ends, and an empty one if the caret can be after the
/// last line end.
pub(super) fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    let has_empty_last_line = text.is_empty() || text.ends_with('\n');
    let empty_line = has_empty_last_line.then_some("");
    text.split_inclusive('\n').chain(empty_line)
}

/// Returns the node and the offsets of a line that starts `line_start` bytes into its text.
pub(super) fn text_run(line: &str, line_start: usize) -> (Node, CharacterOffsets) {
    let lengths = character_lengths(line);
    let offsets = CharacterOffsets::new(line_start, &lengths);

    let mut run = Node::new(Role::TextRun);
    run.set_value(line);
    run.set_word_starts(word_starts(line, line_start, &offsets));
    run.set_character_lengths(lengths);
    (run, offsets)
}

/// Returns the length of each character in bytes. A character is a grapheme, unless that is too
/// long for AccessKit to count: then each of its code points is one.
fn character_lengths(line: &str) -> Vec<u8> {
    let mut lengths = Vec::new();
    for grapheme in line.graphemes(true) {
        match u8::try_from(grapheme.len()) {
            Ok(length) => lengths.push(length),
            Err(_) => lengths.extend(grapheme.chars().map(|part| part.len_utf8() as u8)),
        }
    }
    lengths
}

/// Returns the index of each word's first character, as far along the line as AccessKit can count.
fn word_starts(line: &str, line_start: usize, offsets: &CharacterOffsets) -> Vec<u8> {
    line.unicode_word_indices()
        .map(|(offset, _word)| offsets.index_from(line_start + offset))
        .map_while(|index| u8::try_from(index).ok())
        .collect()
}
