//! Reads the message pattern that begins a method: `size`, `+ x` or `at: i put: v`.

use std::ops::Range;

use super::cursor::TokenCursor;
use super::lexer::TokenKind;

/// Where a message pattern lies in its text.
pub(super) struct Pattern {
    /// Where each part of the selector is.
    pub parts: Vec<Range<usize>>,
    /// Where each argument is.
    pub arguments: Vec<Range<usize>>,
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
            arguments: Vec::new(),
        };
        if kind == TokenKind::Name {
            return Some(pattern);
        }

        pattern.read_argument(cursor)?;
        if kind == TokenKind::Keyword {
            while let Some(keyword) = cursor.accept(TokenKind::Keyword) {
                pattern.parts.push(keyword.range);
                pattern.read_argument(cursor)?;
            }
        }
        Some(pattern)
    }

    fn read_argument(&mut self, cursor: &mut TokenCursor<'_>) -> Option<()> {
        let argument = cursor.accept(TokenKind::Name)?.range;
        self.end = argument.end;
        self.arguments.push(argument);
        Some(())
    }

    /// Returns the selector, given the text that the pattern was read from.
    pub(super) fn selector(&self, text: &str) -> String {
        self.parts.iter().map(|part| &text[part.clone()]).collect()
    }
}
