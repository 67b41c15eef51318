//! Collects the definition of a GNU Smalltalk class from the declarations in its body.

use std::ops::Range;

use crate::source::Language;
use crate::source::class::ClassDefinition;
use crate::source::parsed_file::ParsedFile;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::{TokenKind, unquoted};

/// A class, as far as its body has been read. Its definition is its head: all before its first
/// method.
pub(in crate::source::smalltalk) struct GnuClass<'a> {
    class: ClassDefinition,
    variables: Vec<String>,
    /// Where a declaration must start to be part of the head.
    after_head: usize,
    /// The name just read, which is a class variable's if an assignment follows.
    last_name: &'a str,
}

impl<'a> GnuClass<'a> {
    /// Starts the class whose `opening` is `Super subclass: Name [`. Its body is next at `cursor`.
    pub(in crate::source::smalltalk) fn new(
        opening: Range<usize>,
        cursor: &TokenCursor<'a>,
    ) -> Self {
        let file = cursor.text;
        let words: Vec<_> =
            TokenCursor::starting_at(&file[..opening.end], opening.start, Language::Smalltalk)
                .map(|token| &file[token.range])
                .collect();
        let mut class = ClassDefinition {
            span: opening,
            ..ClassDefinition::default()
        };
        if let [superclass, "subclass:", name, "["] = words[..] {
            class.details_mut().superclass = superclass.into();
            class.name = name.into();
        }
        Self {
            class,
            variables: Vec::new(),
            after_head: cursor.offset(),
            last_name: "",
        }
    }

    /// Reads what lies from `start` up to `cursor`: variables, a pragma or part of an assignment.
    pub(in crate::source::smalltalk) fn read_declaration(
        &mut self,
        start: usize,
        cursor: &TokenCursor<'a>,
    ) {
        let code = &cursor.text[..cursor.offset()];
        let tokens: Vec<_> = TokenCursor::starting_at(code, start, Language::Smalltalk).collect();
        let Some(last) = tokens.last() else {
            return;
        };
        let class = &mut self.class;
        if start == self.after_head {
            class.span.end = last.range.end;
            self.after_head = cursor.offset();
        }

        let words: Vec<_> = tokens.iter().map(|token| cursor.text_of(token)).collect();
        match &words[..] {
            ["|", names @ .., "|"] => self.variables.extend(names.iter().map(|&name| name.into())),
            ["<", "category:", name, ">"] if name.starts_with('\'') => {
                class.details_mut().category = unquoted(name).into();
            }
            ["<", "comment:", text, ">"] if text.starts_with('\'') => {
                class.comment = Some(tokens[2].range.clone());
            }
            [name] if last.kind == TokenKind::Name => self.last_name = name,
            _ if tokens[0].kind == TokenKind::Assign && !self.last_name.is_empty() => {
                self.variables.push(self.last_name.into());
            }
            _ => {}
        }
    }
}

/// Adds the `classes` of a file to `parsed`, which has all its methods by now.
pub(in crate::source::smalltalk) fn add_classes(
    classes: Vec<GnuClass<'_>>,
    parsed: &mut ParsedFile<'_>,
) {
    for found in classes {
        if !found.class.name.is_empty() {
            parsed.add_class(found.class, found.variables);
        }
    }
    parsed.share_class_categories();
}
