//! Finds the methods that name a class, a global, a variable or a field.

use std::ops::Range;

use memchr::memmem::Finder;

use super::text::{filter_in_parallel, stored_text};
use super::words::split_qualified;
use crate::source::analysis::without_raw_prefix;
use crate::source::{Language, Method, SyntaxRole, smalltalk};

/// A search for the uses of one name.
pub(in crate::source) struct ReferenceSearch<'a> {
    name: &'a str,
    /// Whether only an object's own variable counts, and no temporary or argument of that name.
    is_for_variable: bool,
}

impl<'a> ReferenceSearch<'a> {
    /// Makes one for anything that is called `name`.
    pub(in crate::source) fn to_any(name: &'a str) -> Self {
        Self {
            name: without_raw_prefix(name.trim()),
            is_for_variable: false,
        }
    }

    /// Makes one for a class's variable, or a struct's field.
    pub(in crate::source) fn to_variable(name: &'a str) -> Self {
        Self {
            is_for_variable: true,
            ..Self::to_any(name)
        }
    }

    /// Returns where a method's `text` first has it.
    pub(in crate::source) fn first_in(
        &self,
        language: Language,
        text: &str,
    ) -> Option<Range<usize>> {
        let names = if !self.is_for_variable {
            language.analyse(text).names
        } else if language == Language::Rust {
            rust_fields(text)
        } else {
            smalltalk::outer_names(text, language)
        };
        names.into_iter().find(|range| {
            let written = without_raw_prefix(&text[range.clone()]);
            ends_with_parts(written, self.name) || ends_with_parts(self.name, written)
        })
    }

    /// Returns those of `methods` that have it. Only those with its letters in them are analysed.
    pub(in crate::source) fn select<'m>(
        &self,
        methods: impl Iterator<Item = &'m Method>,
    ) -> Vec<&'m Method> {
        let last_part = split_qualified(self.name).map_or(self.name, |(_, last)| last);
        let clue = Finder::new(last_part);
        filter_in_parallel(methods, |method| {
            clue.find(stored_text(method).as_bytes()).is_some()
                && self.first_in(method.language(), &method.text()).is_some()
        })
    }
}

/// Returns whether `name` is `end`, or is that with a namespace or a module before it.
fn ends_with_parts(name: &str, end: &str) -> bool {
    name.strip_suffix(end)
        .is_some_and(|start| start.is_empty() || start.ends_with('.') || start.ends_with("::"))
}

/// Returns where Rust names a field: after a dot, or in the braces of a struct's literal or
/// pattern.
fn rust_fields(text: &str) -> Vec<Range<usize>> {
    let analysis = Language::Rust.analyse(text);
    // Blanks out what could hold a false bracket or dot.
    let mut code = text.as_bytes().to_vec();
    for (range, role) in analysis.roles {
        if matches!(role, SyntaxRole::Comment | SyntaxRole::String) {
            code[range].fill(b' ');
        }
    }

    let mut fields = Vec::new();
    let mut open_brackets = Vec::new();
    let mut scanned = 0;
    for name in analysis.names {
        for &byte in code.get(scanned..name.start).unwrap_or_default() {
            match byte {
                b'(' | b'[' | b'{' => open_brackets.push(byte),
                b')' | b']' | b'}' => _ = open_brackets.pop(),
                _ => {}
            }
        }
        scanned = name.start;

        let before = code[..name.start].trim_ascii_end();
        let after = code[name.end..].trim_ascii_start();
        let follows_dot = before.ends_with(b".") && !before.ends_with(b"..");
        if follows_dot || (open_brackets.last() == Some(&b'{') && is_listed_field(before, after)) {
            fields.push(name);
        }
    }
    fields
}

/// Returns whether the name between `before` and `after`, which is in braces, is a struct's field.
fn is_listed_field(before: &[u8], after: &[u8]) -> bool {
    let starts_item = match before.split_last() {
        Some((b',', _)) => true,
        Some((b'{', heading)) => is_struct_name_last(heading),
        _ => false,
    };
    let ends_name = matches!(after.first(), Some(b':' | b',' | b'}')) && !after.starts_with(b"::");
    starts_item && ends_name
}

/// Returns whether `code` ends with a capitalised name that is not a function's result type.
fn is_struct_name_last(code: &[u8]) -> bool {
    let code = code.trim_ascii_end();
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
    let length = code.iter().rev().take_while(is_in_name).count();
    let (before, name) = code.split_at(code.len() - length);
    name.first().is_some_and(u8::is_ascii_uppercase) && !before.trim_ascii_end().ends_with(b"->")
}
