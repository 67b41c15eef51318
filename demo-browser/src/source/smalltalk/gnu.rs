//! Reads GNU Smalltalk's brackets. Only the body of a class holds methods.
//!
//! A function here that skips or reads a bracket returns `None` if the file ends before it is
//! closed.

use super::brackets::{NEVER_CLOSED, read_opening, read_opening_with_class, skip_block};
use super::classes::gnu::{GnuClass, add_classes};
use super::cursor::TokenCursor;
use super::lexer::{TokenKind, unquoted};
use crate::source::Language;
use crate::source::parsed_file::{ClassSide, MethodGroup, ParsedFile};

/// Returns where a script's `#!` line ends, or 0 if it has none.
pub(super) fn after_shebang(file: &str) -> usize {
    if file.starts_with("#!") {
        file.find(['\r', '\n']).unwrap_or(file.len())
    } else {
        0
    }
}

/// Finds the methods in `file`.
pub(in crate::source) fn read(file: &str) -> ParsedFile<'_> {
    let mut reader = GnuReader {
        parsed: ParsedFile::new(file, Language::Smalltalk),
        cursor: TokenCursor::starting_at(file, after_shebang(file), Language::Smalltalk),
    };
    reader.read_top_level();
    reader.parsed
}

/// A place in a file, and what has been found before it.
struct GnuReader<'a> {
    parsed: ParsedFile<'a>,
    cursor: TokenCursor<'a>,
}

impl<'a> GnuReader<'a> {
    /// Reads the whole file. What a `[` opens is told by the three tokens before it.
    fn read_top_level(&mut self) {
        // The texts of those tokens, and where they start. The latest is last.
        let mut before = [""; 3];
        let mut starts = [0; 3];
        let mut classes = Vec::new();
        while let Some(token) = self.cursor.next() {
            let is_closed = match (token.kind, before) {
                (TokenKind::Open('['), [_, "subclass:", name]) => {
                    let mut class = GnuClass::new(starts[0]..token.range.end, &self.cursor);
                    let side = ClassSide {
                        class: name,
                        is_class_side: false,
                    };
                    let body = self.read_class_body(side, Some(&mut class));
                    classes.push(class);
                    body.is_some()
                }
                (TokenKind::Open('['), _) => self.read_bracket(before).is_some(),
                (TokenKind::OpenArray, _) => self.cursor.skip_array().is_some(),
                (TokenKind::Unclosed, _) => false,
                _ => true,
            };
            if !is_closed && self.parsed.is_sound {
                self.parsed.report_unsound(token.range.start, NEVER_CLOSED);
            }
            starts = [starts[1], starts[2], token.range.start];
            before = [before[1], before[2], self.cursor.text_of(&token)];
        }
        add_classes(classes, &mut self.parsed);
    }

    /// Reads what follows a `[` outside any class. The tokens `before` it say what it opens.
    fn read_bracket(&mut self, before: [&'a str; 3]) -> Option<()> {
        match before {
            [class, "class", "extend"] => self.read_extension(class, true),
            [_, class, "extend"] => self.read_extension(class, false),
            // A namespace, whose classes are read as if they stood outside it.
            [_, "current:", _] => Some(()),
            _ => {
                skip_block(&mut self.cursor)?;
                Some(())
            }
        }
    }

    fn read_extension(&mut self, class: &'a str, is_class_side: bool) -> Option<()> {
        let side = ClassSide {
            class,
            is_class_side,
        };
        self.read_class_body(side, None)
    }

    /// Reads the body of a class, through its `]`. A method can be called `|`, `<` or `class`, so
    /// each thing is tried as a method first.
    fn read_class_body(
        &mut self,
        side: ClassSide<'a>,
        mut class: Option<&mut GnuClass<'a>>,
    ) -> Option<()> {
        let mut category = String::new();
        let mut open_class_scopes = 0_usize;
        loop {
            if let Some(start) = self.cursor.attempt(read_opening) {
                let side_in_scope = ClassSide {
                    class: side.class,
                    is_class_side: side.is_class_side || open_class_scopes > 0,
                };
                self.read_method(side_in_scope, &category, start);
            } else if let Some((named, start)) = self.cursor.attempt(read_opening_with_class) {
                self.read_method(named, &category, start);
            } else if self.cursor.attempt(read_class_scope).is_some() {
                open_class_scopes += 1;
            } else if self.cursor.accept(TokenKind::Close(']')).is_some() {
                if open_class_scopes == 0 {
                    return Some(());
                }
                open_class_scopes -= 1;
            } else {
                let start = self.cursor.offset();
                match self.cursor.attempt(read_category_pragma) {
                    Some(name) => category = name,
                    None => self.skip_declaration()?,
                }
                if let Some(class) = &mut class {
                    class.read_declaration(start, &self.cursor);
                }
            }
        }
    }

    /// Reads the rest of a method whose pattern is at `start`, and whose `[` has been taken.
    fn read_method(&mut self, side: ClassSide<'_>, category: &str, start: usize) {
        let protocol = find_protocol(self.cursor.clone()).unwrap_or_default();
        let group = MethodGroup::in_class(side, category, &protocol);
        self.parsed
            .add_bracketed_method(&mut self.cursor, group, start, start);
    }

    /// Skips a list of variables, a pragma, or the assignment of a class variable.
    fn skip_declaration(&mut self) -> Option<()> {
        match self.cursor.next()?.kind {
            TokenKind::Operator('|') => skip_variables(&mut self.cursor)?,
            TokenKind::Operator('<') => self.cursor.skip_pragma()?,
            TokenKind::Open('[') => {
                skip_block(&mut self.cursor)?;
            }
            TokenKind::Assign => self.skip_statement()?,
            _ => {}
        }
        Some(())
    }

    /// Skips up to the full stop or the `]` that ends a statement.
    fn skip_statement(&mut self) -> Option<()> {
        let mut depth = 0_usize;
        loop {
            let is_at_end =
                self.cursor.is_at(TokenKind::Period) || self.cursor.is_at(TokenKind::Close(']'));
            if depth == 0 && is_at_end {
                return Some(());
            }
            match self.cursor.next()?.kind {
                TokenKind::OpenArray => self.cursor.skip_array()?,
                TokenKind::Open(_) => depth += 1,
                TokenKind::Close(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
    }
}

/// Skips the names after a `|`, and the bar that closes them.
fn skip_variables(cursor: &mut TokenCursor<'_>) -> Option<()> {
    cursor.skip_through(|kind| kind != TokenKind::Name)
}

/// Takes `Foo class [`.
fn read_class_scope(cursor: &mut TokenCursor<'_>) -> Option<()> {
    cursor.accept(TokenKind::Name)?;
    cursor.accept_text_if(TokenKind::Name, |word| word == "class")?;
    cursor.accept(TokenKind::Open('['))?;
    Some(())
}

/// Takes `<category: 'name'>`, and returns the name.
fn read_category_pragma(cursor: &mut TokenCursor<'_>) -> Option<String> {
    cursor.accept(TokenKind::Operator('<'))?;
    cursor.accept_text_if(TokenKind::Keyword, |word| word == "category:")?;
    let category = cursor.accept_text(TokenKind::Quoted)?;
    cursor.accept(TokenKind::Operator('>'))?;
    Some(unquoted(category).into())
}

/// Returns a method's protocol, which is among the pragmas and temporaries that its body starts
/// with.
fn find_protocol(mut cursor: TokenCursor<'_>) -> Option<String> {
    loop {
        if let Some(protocol) = cursor.attempt(read_category_pragma) {
            return Some(protocol);
        }
        match cursor.next()?.kind {
            TokenKind::Operator('|') => skip_variables(&mut cursor)?,
            TokenKind::Operator('<') => {
                // Stops at a `]` too, in case the pragma is unclosed.
                cursor.skip_through(|kind| {
                    matches!(kind, TokenKind::Operator('>') | TokenKind::Close(']'))
                })?;
            }
            _ => return None,
        }
    }
}
