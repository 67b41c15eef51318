//! Reads Smalltalk: its five kinds of file, and the text of a method.

pub(super) mod brackets;
pub(super) mod chunks;
pub(super) mod classes;
mod cursor;
pub(super) mod filetree;
pub(super) mod gnu;
mod javascript;
mod lexer;
pub(super) mod lines;
mod pattern;
mod scopes;
mod sends;
mod syntax;
pub(super) mod tonel;
pub(super) mod topaz;
pub(super) mod writing;

use std::ops::Range;
use std::sync::Arc;

pub(super) use scopes::outer_names;
pub(super) use sends::analyse;
pub(super) use syntax::check;

use self::cursor::TokenCursor;
use self::lexer::TokenKind;
use super::parsed_file::{ClassSide, Definition, MethodGroup, ParsedFile};
use super::{DEEPEST_NESTING, Format, Language, TOO_DEEP};

/// The most bytes in a class's name, or in a protocol of a Topaz script. Either is written once and
/// then handled again for each method, so with no limit the time could be quadratic.
const LONGEST_NAME: usize = 1000;

/// Returns whether `character` only separates others. Old files have a form feed after each class,
/// and end in NULs.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\0'
}

/// Returns whether `name` is like `Foo`, `UI.View` or `Crane::Hook`.
fn is_class_name(name: &str) -> bool {
    let is_in_name = |character: char| character.is_alphanumeric() || "_.".contains(character);
    let is_part = |part: &str| !part.is_empty() && part.chars().all(is_in_name);
    name.len() <= LONGEST_NAME && name.split("::").all(is_part)
}

/// Takes the word that makes `class` its metaclass, if one is next, and returns the side meant.
fn read_side<'a>(class: &'a str, cursor: &mut TokenCursor<'_>) -> ClassSide<'a> {
    let suffix = cursor.accept_text_if(TokenKind::Name, |word| {
        matches!(word, "class" | "classSide" | "classTrait")
    });
    ClassSide {
        class,
        is_class_side: suffix.is_some(),
    }
}

/// Tells chunks from GNU's brackets. Either kind of file can quote the other, so what counts is
/// what comes first outside quotes.
pub(super) fn format_by_first_definition(text: &str) -> Option<Format> {
    // The last two tokens, the latest last.
    let mut before = ["", ""];
    for token in TokenCursor::starting_at(text, gnu::after_shebang(text), Language::Smalltalk) {
        let word = &text[token.range];
        let is_in_header = matches!(
            word.trim_end_matches(':'),
            "methodsFor" | "publicMethods" | "privateMethods" | "commentStamp"
        );
        if is_in_header {
            return Some(Format::Chunks);
        }
        let opens_scope = matches!(
            before,
            ["subclass:" | "current:", _] | [_, "extend" | "Eval"]
        );
        if token.kind == TokenKind::Open('[') && opens_scope {
            return Some(Format::Gnu);
        }
        before = [before[1], word];
    }
    None
}

impl ParsedFile<'_> {
    /// Adds the method at `span`, which reads as `code`. It is listed at the line of `start`.
    fn add_method(
        &mut self,
        group: Arc<MethodGroup>,
        start: usize,
        span: Range<usize>,
        code: &str,
    ) {
        let summary = sends::summarise(code, self.language);
        if summary.unclosed_quote.is_some() {
            self.unclosed_method_ends.push(span.end);
            self.report(
                start,
                "a string or a comment in this method is never closed",
            );
        }
        if summary.depth > DEEPEST_NESTING {
            self.report(start, TOO_DEEP);
            return;
        }
        let Some(selector) = summary.selector else {
            self.report(start, "this method has no selector");
            return;
        };

        let line = self.line_at(start);
        self.definitions.push(Definition {
            group,
            selector: selector.into(),
            line: line as u32,
            bytes: span.start as u32..span.end as u32,
            references: self.references.add(&summary.references),
        });
    }
}
