//! Smalltalk: its four kinds of file, and the text of a method.

pub(super) mod brackets;
pub(super) mod chunks;
mod code;
pub(super) mod filetree;
pub(super) mod gnu;
mod lexer;
mod pattern;
mod sends;
mod syntax;
pub(super) mod tonel;

use std::ops::Range;
use std::sync::Arc;

pub(super) use sends::analyse;
pub(super) use syntax::check;

use self::code::Code;
use self::lexer::Kind;
use super::reading::{Definition, Home, Reading};
use super::{DEEPEST_NESTING, Format, Language, TOO_DEEP};

/// Old files have a form feed after each class, and end in NULs.
pub(super) fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\0'
}

fn is_class_side(word: &str) -> bool {
    matches!(word, "class" | "classSide" | "classTrait")
}

fn is_class_name(name: &str) -> bool {
    !name.is_empty()
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || matches!(c, '_' | '.'))
}

/// Either kind of file can quote the other, so what counts is what comes first outside quotes.
pub(super) fn format_by_first_definition(text: &str) -> Option<Format> {
    let mut before = ["", ""];
    Code::starting_at(text, gnu::after_shebang(text), Language::Smalltalk).find_map(|token| {
        let word = &text[token.range];
        let opens_scope = matches!(
            before,
            ["subclass:" | "current:", _] | [_, "extend" | "Eval"]
        );
        before = [before[1], word];
        match word {
            "methodsFor" | "methodsFor:" | "commentStamp:" => Some(Format::Chunks),
            _ => (token.kind == Kind::Open('[') && opens_scope).then_some(Format::Gnu),
        }
    })
}

impl Reading<'_> {
    /// Adds the method at `span`, which reads as `code` and is said to begin at `start`.
    fn add_method(&mut self, home: Arc<Home>, start: usize, span: Range<usize>, code: &str) {
        let index = sends::index(code, self.language);
        if index.has_unclosed_quote {
            self.is_sound = false;
            self.complain(
                start,
                "a string or a comment in this method is never closed",
            );
        }
        match index.selector {
            _ if index.depth > DEEPEST_NESTING => self.complain(start, TOO_DEEP),
            None => self.complain(start, "this method has no selector"),
            Some(selector) => {
                let (line, references) = (self.line_at(start), index.references);
                self.definitions.push(Definition {
                    home,
                    selector: selector.into(),
                    line,
                    span,
                    references,
                });
            }
        }
    }
}
