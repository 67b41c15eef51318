//! Finds where a new function goes in a file, and lays it out there.

use std::ops::Range;

use super::impl_heading::impl_heading;
use super::lexer::{Kind, LineEndByte, Token, Tokens};
use super::outline::{Block, BlockKind, Purpose};
use super::parser;
use super::scopes::shown_name;
use crate::source::ClassKind;
use crate::source::class::ClassDefinition;
use crate::source::lines::indentation_at;

const INDENT: &str = "    ";

/// A place for a new function. Its texts have LF for each line end.
#[derive(Debug)]
pub(in crate::source) struct Insertion {
    /// The offset in the file at which `before`, the function and `after` go.
    pub offset: usize,
    pub before: String,
    pub after: String,
    /// What each of the function's lines is to start with.
    pub indentation: String,
}

impl Insertion {
    /// Returns the place after the item at `span`, and after any remark on its last line.
    pub(in crate::source) fn beside(file: &str, span: Range<usize>) -> Self {
        let rest = &file[span.end..];
        let line_end = char::from(LineEndByte::of(file).0);
        let line = rest.split(line_end).next().unwrap_or_default();
        let line = line.trim_end_matches('\r');
        let is_last_on_line = Tokens::new(line).all(|token| token.kind == Kind::Comment);
        Self {
            offset: span.end + if is_last_on_line { line.len() } else { 0 },
            before: "\n\n".into(),
            after: String::new(),
            indentation: indentation_at(file, span.start).into(),
        }
    }

    /// Returns the place at the end of a trait, or of a type's first `impl` that is for no trait.
    /// If the type has none in this file, it is in a new one after the type.
    pub(in crate::source) fn in_class(file: &str, class: &ClassDefinition) -> Self {
        if class.kind == ClassKind::Trait {
            return Self::in_braces(file, class.span.clone());
        }

        let outline = parser::parse(file, Purpose::Insertion);
        let blocks = &outline.blocks;
        if let Some(block) = first_impl(file, blocks, class) {
            return Self::in_braces(file, block.span.clone());
        }

        // A macro that holds no function may take nothing but types, as `pin_project!` does.
        let mut anchor = class.span.clone();
        for block in blocks.iter().filter(|block| holds(block, &class.span)) {
            let mut functions = outline.file.definitions.iter();
            let has_function =
                functions.any(|function| block.span.contains(&function.span().start));
            if has_function || !matches!(block.kind, BlockKind::Macro) {
                break;
            }
            anchor = block.span.clone();
        }
        Self::beside(file, anchor).in_new_impl(&file[class.span.clone()])
    }

    /// Returns `function` as it is to be stored. Each line has this place's indentation in place of
    /// that of the first, apart from the lines within a string.
    pub(in crate::source) fn indented(&self, function: &str) -> String {
        let function = function.trim_start_matches('\n').trim_end();
        let own_indentation = indentation_at(function, 0);
        let strings: Vec<_> = Tokens::new(function)
            .filter(|token| token.kind == Kind::String)
            .map(Token::range)
            .collect();
        let mut indented = String::new();
        let mut offset = 0;
        for line in function.split_inclusive('\n') {
            let next_string = strings.get(strings.partition_point(|string| string.end <= offset));
            let is_in_string = next_string.is_some_and(|string| string.start < offset);
            if is_in_string || line == "\n" {
                indented.push_str(line);
            } else {
                indented.push_str(&self.indentation);
                indented.push_str(line.strip_prefix(own_indentation).unwrap_or(line));
            }
            offset += line.len();
        }
        indented
    }

    /// Returns the place before the `}` that ends the item at `span`.
    pub(super) fn in_braces(file: &str, span: Range<usize>) -> Self {
        let outer = indentation_at(file, span.start);
        let closer = file.floor_char_boundary(span.end - 1);
        let inside = file[..closer].trim_end();
        let blank = &file[inside.len()..closer];
        let is_empty = inside.ends_with('{');
        let step = if outer.contains('\t') || file[span].contains("\n\t") {
            "\t"
        } else {
            INDENT
        };
        let is_closer_on_own_line = blank.contains(['\r', '\n']);
        Self {
            offset: inside.len(),
            before: if is_empty { "\n" } else { "\n\n" }.into(),
            after: if is_closer_on_own_line {
                String::new()
            } else {
                format!("\n{outer}")
            },
            indentation: format!("{outer}{step}"),
        }
    }

    /// Wraps the place in an `impl` for the type whose text is `definition`.
    fn in_new_impl(mut self, definition: &str) -> Self {
        let outer = self.indentation.clone();
        for line in impl_heading(definition) {
            self.before.extend([&outer, &line, "\n"]);
        }
        self.after = format!("\n{outer}}}");
        self.indentation.push_str(INDENT);
        self
    }
}

fn holds(block: &Block, span: &Range<usize>) -> bool {
    block.span.start <= span.start && span.end <= block.span.end
}

/// Returns the first `impl` of `class`, for no trait, that is in the same module or function.
fn first_impl<'a>(file: &str, blocks: &'a [Block], class: &ClassDefinition) -> Option<&'a Block> {
    let mut impls: Vec<&Block> = Vec::new();
    for block in blocks {
        match &block.kind {
            BlockKind::InherentImpl(name) if shown_name(&file[name.clone()]) == class.name => {
                impls.push(block);
            }
            BlockKind::Namespace if holds(block, &class.span) => {
                return impls.into_iter().find(|found| holds(block, &found.span));
            }
            // A block comes after those in it. These are for another type of the same name.
            BlockKind::Namespace => {
                while impls.pop_if(|found| holds(block, &found.span)).is_some() {}
            }
            _ => {}
        }
    }
    impls.first().copied()
}
