//! GNU Smalltalk's brackets. Only the body of a class holds methods.

use super::brackets::{NEVER_CLOSED, opening, owner, skip_block};
use super::code::Code;
use super::lexer::{Kind, unquoted};
use crate::source::Language;
use crate::source::reading::{Home, Reading};

pub(super) fn after_shebang(file: &str) -> usize {
    if file.starts_with("#!") {
        file.find(['\r', '\n']).unwrap_or(file.len())
    } else {
        0
    }
}

pub(in crate::source) fn read(file: &str) -> Reading<'_> {
    let mut reading = Reading::of(file, Language::Smalltalk);
    let (mut code, mut before) = (
        Code::starting_at(file, after_shebang(file), Language::Smalltalk),
        [""; 3],
    );
    while let Some(token) = code.next() {
        let mut body_of = |class, is_class_side| {
            Body {
                reading: &mut reading,
                code: &mut code,
                class,
                is_class_side,
                category: String::new(),
            }
            .read()
        };
        let closed = match (token.kind, before) {
            (Kind::Open('['), [class, "class", "extend"]) => body_of(class, true),
            (Kind::Open('['), [_, class, "extend"] | [_, "subclass:", class]) => {
                body_of(class, false)
            }
            (Kind::Open('['), [_, "current:", _]) => Some(()),
            (Kind::Open('['), _) => skip_block(&mut code).map(drop),
            (Kind::OpenArray, _) => code.skip_array(),
            (kind, _) => (kind != Kind::Unclosed).then_some(()),
        };
        if closed.is_none() && reading.is_sound {
            reading.give_up(token.range.start, NEVER_CLOSED);
        }
        before = [before[1], before[2], &file[token.range]];
    }
    reading
}

struct Body<'r, 'a> {
    reading: &'r mut Reading<'a>,
    code: &'r mut Code<'a>,
    class: &'a str,
    is_class_side: bool,
    category: String,
}

impl Body<'_, '_> {
    /// A method can be called `|`, `<` or `class`, so each thing is tried as a method first.
    fn read(mut self) -> Option<()> {
        let mut class_scopes = 0_usize;
        loop {
            let start = self.code.offset();
            if let Some(pattern) = self.code.attempt(opening) {
                self.method(
                    (self.class, self.is_class_side || class_scopes > 0),
                    start,
                    pattern,
                );
            } else if let Some((owner, pattern)) =
                self.code.attempt(|code| owner(code).zip(opening(code)))
            {
                self.method(owner, pattern, pattern);
            } else if self.code.attempt(class_scope).is_some() {
                class_scopes += 1;
            } else if let Some(category) = self.code.attempt(category_pragma) {
                self.category = category;
            } else if self.code.accept(Kind::Close(']')).is_none() {
                self.skip_declaration()?;
            } else if class_scopes == 0 {
                return Some(());
            } else {
                class_scopes -= 1;
            }
        }
    }

    fn method(&mut self, (class, is_class_side): (&str, bool), start: usize, pattern: usize) {
        let home = Home::in_class(
            class,
            is_class_side,
            &self.category,
            &protocol(self.code.clone()).unwrap_or_default(),
        );
        self.reading.add_bracketed(self.code, home, start..pattern);
    }

    /// Variables, a pragma, or the assignment of a class variable.
    fn skip_declaration(&mut self) -> Option<()> {
        match self.code.next()?.kind {
            Kind::Operator('|') => self.code.find(|token| token.kind != Kind::Name).map(drop),
            Kind::Operator('<') => self.code.skip_pragma(),
            Kind::Open('[') => skip_block(self.code).map(drop),
            Kind::Assign => self.skip_statement(),
            _ => Some(()),
        }
    }

    fn skip_statement(&mut self) -> Option<()> {
        let mut depth = 0_usize;
        while depth > 0 || !(self.code.is_at(Kind::Period) || self.code.is_at(Kind::Close(']'))) {
            match self.code.next()?.kind {
                Kind::OpenArray => self.code.skip_array()?,
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        Some(())
    }
}

/// `Foo class [`
fn class_scope(code: &mut Code<'_>) -> Option<()> {
    code.accept(Kind::Name)?;
    code.word(Kind::Name, |word| word == "class")?;
    code.accept(Kind::Open('[')).map(drop)
}

fn category_pragma(code: &mut Code<'_>) -> Option<String> {
    code.accept(Kind::Operator('<'))?;
    code.word(Kind::Keyword, |word| word == "category:")?;
    let category = code.word(Kind::Quoted, |_| true)?;
    code.accept(Kind::Operator('>'))
        .map(|_| unquoted(category).into())
}

/// It is among the pragmas and temporaries that a body starts with.
fn protocol(mut code: Code<'_>) -> Option<String> {
    loop {
        if let Some(protocol) = code.attempt(category_pragma) {
            return Some(protocol);
        }
        match code.next()?.kind {
            Kind::Operator('|') => _ = code.find(|token| token.kind != Kind::Name)?,
            // No further than this method, whose pragma may be unclosed.
            Kind::Operator('<') => {
                _ =
                    code.find(|token| matches!(token.kind, Kind::Operator('>') | Kind::Close(']')))?
            }
            _ => return None,
        }
    }
}
