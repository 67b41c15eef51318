//! Splits a Smalltalk file into lines. CR, LF and CRLF each end one.

use std::ops::Range;

/// An iterator over the range of each line, without its line end.
#[derive(Clone)]
pub(in crate::source) struct Lines<'a> {
    file: &'a str,
    next: usize,
}

/// Returns the lines of `file` from the offset `start` on.
pub(in crate::source) fn lines(file: &str, start: usize) -> Lines<'_> {
    Lines { file, next: start }
}

impl Lines<'_> {
    /// Returns where the next line starts, or else the end of the file.
    pub(in crate::source) fn offset(&self) -> usize {
        self.next
    }
}

impl Iterator for Lines<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let start = self.next;
        let rest = &self.file.as_bytes()[start..];
        if rest.is_empty() {
            return None;
        }
        let length = memchr::memchr2(b'\r', b'\n', rest).unwrap_or(rest.len());
        let line_end_length = match rest[length..] {
            [] => 0,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        self.next += length + line_end_length;
        Some(start..start + length)
    }
}
