//! Reads Tonel: a class comment, a map that defines the class, and then methods, each after a map
//! of its own.
//!
//! A map is not Smalltalk: in its strings a backslash escapes the next character.

use std::ops::Range;

use super::brackets::read_opening_with_class;
use super::classes;
use super::cursor::TokenCursor;
use super::lexer::TokenKind;
use crate::source::Language;
use crate::source::parsed_file::{MethodGroup, ParsedFile};

const METHOD_EXPECTED: &str =
    "a method such as `Foo >> bar [` is expected here, so the rest of the file is not read";

pub(in crate::source) fn is_tonel(file: &str) -> bool {
    cursor_at_first_map(file).is_some()
}

/// Returns a cursor at the `{` of `Class {` or the like, if the file starts so.
pub(super) fn cursor_at_first_map(file: &str) -> Option<TokenCursor<'_>> {
    let mut cursor = TokenCursor::starting_at(file, 0, Language::Smalltalk);
    cursor.accept_text_if(TokenKind::Name, |word| {
        matches!(word, "Class" | "Trait" | "Extension" | "Package")
    })?;
    cursor.is_at(TokenKind::Open('{')).then_some(cursor)
}

/// Finds the methods in `file`.
pub(in crate::source) fn read(file: &str) -> ParsedFile<'_> {
    let mut parsed = ParsedFile::new(file, Language::Smalltalk);
    let Some(mut cursor) = cursor_at_first_map(file) else {
        return parsed;
    };

    let category = category_in(read_map(&mut cursor).unwrap_or_default());
    while cursor.peek().is_some() {
        let protocol = category_in(read_map(&mut cursor).unwrap_or_default());
        let start = cursor.offset();
        let Some((side, pattern_start)) = read_opening_with_class(&mut cursor) else {
            parsed.report_unsound(start, METHOD_EXPECTED);
            break;
        };
        let group = MethodGroup::in_class(side, &category, &protocol);
        parsed.add_bracketed_method(&mut cursor, group, start, pattern_start);
    }
    classes::tonel::add_class(&mut parsed);
    parsed
}

/// Takes a map if one is next, and returns its text.
pub(super) fn read_map<'a>(cursor: &mut TokenCursor<'a>) -> Option<&'a str> {
    if !cursor.is_at(TokenKind::Open('{')) {
        return None;
    }
    let file = cursor.text;
    let start = cursor.offset();
    let end = start + map_length(&file[start..])?;
    *cursor = TokenCursor::starting_at(file, end, Language::Smalltalk);
    Some(&file[start..end])
}

/// Returns the value of `#category` in `map`, or an empty string if it has none.
fn category_in(map: &str) -> String {
    let value = map[category_span(map).unwrap_or_default()].trim_start_matches('#');
    let Some(quoted) = value.strip_prefix('\'') else {
        return value.into();
    };
    let mut name = String::new();
    let mut characters = quoted[..string_length(quoted)].chars().peekable();
    while let Some(character) = characters.next() {
        let is_escape = character == '\\' || character == '\'';
        let escaped = characters.next_if(|&next| is_escape && (next == '\'' || next == character));
        name.push(escaped.unwrap_or(character));
    }
    name
}

/// Returns where the value of `#category` is in `map`, with its `#` and its quotes.
pub(super) fn category_span(map: &str) -> Option<Range<usize>> {
    let (_, rest) = map.split_once("#category")?;
    let value = rest.trim_start_matches([' ', '\t', '\r', '\n', ':']);
    let start = map.len() - value.len();
    let end = match value.trim_start_matches('#').strip_prefix('\'') {
        Some(quoted) => map.len() - quoted.len() + string_length(quoted) + "'".len(),
        None => start + value.split([',', '}']).next()?.trim_end().len(),
    };
    Some(start..end.min(map.len()))
}

/// Returns the length of the map that `text` starts with, or `None` if it is never closed.
fn map_length(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut length = 0;
    loop {
        let found = length + text.get(length..)?.find(['{', '}', '\''])?;
        length = found + 1;
        match text.as_bytes()[found] {
            b'{' => depth += 1,
            b'}' if depth == 1 => return Some(length),
            b'}' => depth -= 1,
            _ => length += string_length(&text[length..]) + "'".len(),
        }
    }
}

/// Returns the length of a string whose opening quote is just before `text`, without its closing
/// quote.
fn string_length(text: &str) -> usize {
    let mut length = 0;
    loop {
        match text.as_bytes()[length..] {
            [b'\\', _, ..] | [b'\'', b'\'', ..] => length += 2,
            [b'\'', ..] | [] => return length,
            _ => length += 1,
        }
    }
}
