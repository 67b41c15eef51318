//! Skips the JavaScript that an older Amber method has in `< >`, with each `>` doubled. It cannot
//! be split into Smalltalk's tokens, since its quotes need not pair.

use std::ops::Range;

use super::cursor::TokenCursor;
use super::is_blank;
use super::lexer::TokenKind;
use crate::source::Language;

/// Some JavaScript in a method.
pub(super) struct JavaScript {
    /// Its bytes, with its brackets.
    pub range: Range<usize>,
    /// False if it runs to the end of the text.
    pub is_closed: bool,
}

impl TokenCursor<'_> {
    /// Takes JavaScript if that is next. Call it only where a `<` cannot be a message.
    pub(super) fn accept_javascript(&mut self) -> Option<JavaScript> {
        if self.language() != Language::Amber || !self.is_at(TokenKind::Operator('<')) {
            return None;
        }
        let start = self.offset();
        let code_start = start + "<".len();
        let code = &self.text[code_start..];
        if is_pragma(code) {
            return None;
        }

        let length = length_through_closer(code);
        let end = code_start + length.unwrap_or(code.len());
        *self = Self::starting_at(self.text, end, Language::Amber);
        Some(JavaScript {
            range: start..end,
            is_closed: length.is_some(),
        })
    }
}

/// Returns whether `code` starts with a keyword and a literal, as `inlineJS: '..'` does.
fn is_pragma(code: &str) -> bool {
    let after_name = code
        .trim_start_matches(is_blank)
        .trim_start_matches(char::is_alphanumeric);
    after_name.strip_prefix(':').is_some_and(|argument| {
        argument
            .trim_start_matches(is_blank)
            .starts_with(['\'', '#'])
    })
}

/// Returns the length of `code` through its first single `>`.
fn length_through_closer(code: &str) -> Option<usize> {
    let mut length = 0;
    loop {
        length += code[length..].find('>')? + 1;
        if !code[length..].starts_with('>') {
            return Some(length);
        }
        length += 1;
    }
}
