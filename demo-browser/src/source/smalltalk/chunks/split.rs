//! Splits a file into chunks: pieces of text that each end at a single `!`, where `!!` is a literal
//! bang.

use std::borrow::Cow;
use std::ops::Range;

use crate::source::Language;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::{TokenKind, unquoted};

/// Which bangs end a chunk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Terminator {
    /// Every one that is not doubled.
    SingleBang,
    /// Every one outside quotes, as in GNU Smalltalk's older files.
    UnquotedBang,
}

/// An iterator over the range of each chunk, without its leading blanks. A chunk's bang is at its
/// end, and a blank chunk has an empty range.
#[derive(Clone)]
pub(in crate::source) struct Chunks<'a> {
    file: &'a str,
    /// Where the next chunk starts.
    next: usize,
    terminator: Terminator,
}

/// Returns the chunks of `file` from the offset `start` on.
pub(in crate::source) fn split(file: &str, start: usize) -> Chunks<'_> {
    Chunks {
        file,
        next: start,
        terminator: Terminator::SingleBang,
    }
}

impl Chunks<'_> {
    pub(super) fn ended_by(self, terminator: Terminator) -> Self {
        Self { terminator, ..self }
    }
}

impl Iterator for Chunks<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let rest = self.file.get(self.next..).filter(|rest| !rest.is_empty())?;
        let length = match self.terminator {
            Terminator::SingleBang => length_to_single_bang(rest),
            Terminator::UnquotedBang => length_to_unquoted_bang(rest),
        };
        let text = rest[..length].trim_start_matches(is_blank);
        let start = self.next + length - text.len();
        self.next += length + "!".len();
        // The last chunk of a file can end in padding.
        Some(start..start + text.trim_end_matches('\0').len())
    }
}

fn length_to_single_bang(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut from = 0;
    while let Some(offset) = memchr::memchr(b'!', &bytes[from..]) {
        let bang = from + offset;
        if bytes.get(bang + 1) != Some(&b'!') {
            return bang;
        }
        from = bang + "!!".len();
    }
    text.len()
}

fn length_to_unquoted_bang(text: &str) -> usize {
    let bang = TokenCursor::starting_at(text, 0, Language::Smalltalk)
        .find(|token| token.kind == TokenKind::Operator('!'));
    bang.map_or(text.len(), |bang| bang.range.start)
}

/// Returns the text that a chunk stands for.
pub(in crate::source) fn with_single_bangs(chunk: &str) -> Cow<'_, str> {
    if chunk.contains('!') {
        chunk.replace("!!", "!").into()
    } else {
        chunk.into()
    }
}

/// Returns what a string or a symbol in a chunk stands for.
pub(super) fn literal_in_chunk(token: &str) -> Cow<'_, str> {
    match unquoted(token) {
        Cow::Borrowed(name) => with_single_bangs(name),
        Cow::Owned(name) => with_single_bangs(&name).into_owned().into(),
    }
}

/// Returns whether `chunk` only describes the chunk before it.
pub(in crate::source) fn is_style_run(chunk: &str) -> bool {
    chunk.starts_with("]style[") || chunk.starts_with("]lang[")
}

/// Returns the end of the `]style[` and `]lang[` chunks that follow the method that ends at `end`,
/// or else `end`. An edit removes them, since they count the method's characters.
pub(in crate::source) fn end_of_style_runs(file: &str, end: usize) -> usize {
    split(file, end + 1)
        .take_while(|chunk| is_style_run(&file[chunk.clone()]))
        .last()
        .map_or(end, |run| run.end)
}
