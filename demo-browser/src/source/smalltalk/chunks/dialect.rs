//! Tells from a chunk file's first lines which dialect its methods are in.

use crate::source::Language;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::{Lexer, TokenKind};
use crate::source::smalltalk::lines::lines;

/// Returns whether `file` starts with a note of the image that it came from.
pub(in crate::source) fn has_file_header(file: &str) -> bool {
    file.trim_start_matches(is_blank).starts_with("'From ")
}

/// Returns the language of the methods in `file`.
pub(in crate::source) fn dialect(file: &str) -> Language {
    let start = file.trim_start_matches(is_blank);
    if start.starts_with("'From Smalltalk-80") {
        Language::Smalltalk80
    } else if start.starts_with("'From Smalltalk/X") {
        Language::SmalltalkX
    } else if start.starts_with("'From Amber") || creates_amber_package(start) {
        Language::Amber
    } else if has_file_header(start) {
        Language::Smalltalk
    } else if has_smalltalk_x_directive(start) || is_written_as_smalltalk_x(start) {
        Language::SmalltalkX
    } else {
        Language::Smalltalk
    }
}

/// Returns whether `file` starts `Smalltalk createPackage:`. Older ones have `current` between.
fn creates_amber_package(file: &str) -> bool {
    let mut cursor = TokenCursor::starting_at(file, 0, Language::Smalltalk);
    let receiver = cursor.accept_text(TokenKind::Name);
    cursor.accept_text_if(TokenKind::Name, |word| word == "current");
    let keyword = cursor.accept_text(TokenKind::Keyword);
    receiver == Some("Smalltalk") && keyword == Some("createPackage:")
}

/// Returns whether one of the comments that lead `file` is like `"{ Package: 'a:b' }"`.
fn has_smalltalk_x_directive(file: &str) -> bool {
    let is_directive = |comment: &str| {
        let Some(content) = comment.strip_prefix("\"{") else {
            return false;
        };
        let keyword = content.split(':').next().unwrap_or_default();
        matches!(keyword.trim(), "Package" | "NameSpace" | "Encoding")
    };
    // A directive can be a chunk of its own.
    Lexer::starting_at(file, 0, Language::SmalltalkX)
        .take_while(|token| matches!(token.kind, TokenKind::Comment | TokenKind::Operator('!')))
        .any(|token| is_directive(&file[token.range]))
}

/// Returns whether the first section's header has no space after its keyword, and some line makes
/// sense only in Smalltalk/X. Either alone can happen in another dialect.
fn is_written_as_smalltalk_x(file: &str) -> bool {
    let Some(header) = memchr::memmem::find(file.as_bytes(), b"methodsFor") else {
        return false;
    };
    let is_own_syntax = |line: &str| {
        let has_line_comment = line.split_once('"').is_some_and(|(code, comment)| {
            let is_apart = code.is_empty() || code.ends_with(is_blank);
            is_apart && comment.starts_with('/') && !comment.contains('"')
        });
        has_line_comment || line.starts_with("%{")
    };
    file[header..].starts_with("methodsFor:'")
        && lines(file, header).any(|line| is_own_syntax(&file[line]))
}
