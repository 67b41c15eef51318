//! Tells why a method's chunk ends inside quotes.
//!
//! Either a quote has no partner, which spoils only that method, or the file is one of GNU
//! Smalltalk's older ones, which leave a bang single in a string. Then the file is split wrongly.
//! That a later quote would close the string proves nothing, so the chunks between decide.

use super::header::Header;
use super::split::split;
use crate::source::Language;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::{Token, TokenKind};
use crate::source::smalltalk::pattern::Pattern;
use crate::source::smalltalk::sends::summarise;

/// Returns whether any of the `bangs`, which each end a method inside quotes, is part of a string
/// or a comment. They must be in order.
pub(super) fn has_quoted_bang(file: &str, bangs: &[usize], language: Language) -> bool {
    // No chunk is looked at twice: a search stops at the next odd quote, if not before.
    bangs
        .iter()
        .any(|&bang| is_quoted_bang(file, bang, language))
}

/// Returns whether the rest of a string comes after `bang`, sooner than any sign of a true chunk.
fn is_quoted_bang(file: &str, bang: usize, language: Language) -> bool {
    let mut previous_end = bang;
    let mut has_section_ended = false;
    for chunk in split(file, bang + "!".len()) {
        let text = &file[chunk.clone()];
        let starts_line = file[previous_end..chunk.start].contains(['\r', '\n']);
        previous_end = chunk.end;

        if text.is_empty() {
            has_section_ended = true;
            continue;
        }
        // A quote right after the bang, as in `'Hi!'`, closes the string.
        if text.starts_with(['\'', '"']) && !starts_line {
            return true;
        }

        let follows_section = starts_line && has_section_ended && !text.starts_with('\'');
        let is_method = starts_line && is_laid_out_as_method(text, language);
        if follows_section || is_method || Header::read(file, chunk, language).is_some() {
            return false;
        }
        if let Some(quote) = summarise(text, language).unclosed_quote {
            return !is_placed_as_opener(text, quote);
        }
    }
    false
}

/// Returns whether the `quote` in `text` starts a word, as in `say: 'oops`. It is then another
/// quote with no partner, and not the end of a string.
fn is_placed_as_opener(text: &str, quote: usize) -> bool {
    let before = &text[..quote];
    let mut after = text[quote..].chars().skip(1);
    !before.ends_with(char::is_alphanumeric) && after.next().is_some_and(char::is_alphanumeric)
}

/// Returns whether `text` has a pattern, and then an indented line or a token that often starts a
/// body. Prose seldom does.
fn is_laid_out_as_method(text: &str, language: Language) -> bool {
    let mut cursor = TokenCursor::starting_at(text, 0, language);
    let Some(pattern) = Pattern::read(&mut cursor) else {
        return false;
    };
    let gap = &text[pattern.end..cursor.offset()];
    let is_indented = gap.contains(['\r', '\n']) && gap.ends_with([' ', '\t']);
    let starts_body = |token: &Token| {
        token.kind == TokenKind::Return || matches!(cursor.text_of(token), "self" | "super" | "|")
    };
    is_indented || cursor.peek().is_some_and(starts_body)
}
