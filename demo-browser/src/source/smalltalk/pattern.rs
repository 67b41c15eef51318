//! Reads the message pattern that begins a method: `size`, `+ x` or `at: i put: v`.

use std::ops::Range;

use super::cursor::TokenCursor;
use super::lexer::TokenKind;

/// Where a message pattern lies in its text.
pub(super) struct Pattern {
    /// Where each part of the selector is.
    pub parts: Vec<Range<usize>>,
    /// Where the pattern ends, with its last argument.
    pub end: usize,
}

impl Pattern {
    /// Takes a pattern. If it returns `None`, it may still have taken some tokens.
    pub(super) fn read(cursor: &mut TokenCursor<'_>) -> Option<Self> {
        let first = cursor.next_if(|token| token.kind.starts_selector())?;
        let kind = first.kind;
        let range = cursor.whole_operator(first);
        let mut pattern = Self {
            end: range.end,
            parts: vec![range],
        };
        if kind == TokenKind::Name {
            return Some(pattern);
        }

        pattern.end = cursor.accept(TokenKind::Name)?.range.end;
        if kind == TokenKind::Keyword {
            while let Some(keyword) = cursor.accept(TokenKind::Keyword) {
                pattern.parts.push(keyword.range);
                pattern.end = cursor.accept(TokenKind::Name)?.range.end;
            }
        }
        Some(pattern)
    }

    /// Returns the selector, given the text that the pattern was read from.
    pub(super) fn selector(&self, text: &str) -> String {
        self.parts.iter().map(|part| &text[part.clone()]).collect()
    }
}
