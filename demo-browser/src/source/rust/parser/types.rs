//! The grammar of types.

use std::ops::Range;

use super::generics::starts_bound;
use super::paths::{Path, PathStyle};
use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::{Kind, Token};

/// Each rule returns the bare name, which is `Jar` for `&'a shelf::Jar<T>`, if there is one.
impl Parser<'_> {
    pub(super) fn any_type(&mut self) -> Parsed<Option<Token>> {
        let name = self.type_without_plus()?;
        if self.cursor.accept(Kind::Plus) {
            self.bounds()?;
        }
        Ok(name)
    }

    /// Takes a type, and returns where its bare name is, or else where the whole of it is.
    pub(super) fn name_of_type(&mut self) -> Parsed<Range<usize>> {
        let start = self.cursor.token.start;
        let name = self.any_type()?;
        Ok(name.map_or(start..self.cursor.previous_end, Token::range))
    }

    /// Takes `: Type`, if that is next.
    pub(super) fn type_annotation(&mut self) -> Parsed {
        if self.cursor.accept(Kind::Colon) {
            self.any_type()?;
        }
        Ok(())
    }

    pub(super) fn type_without_plus(&mut self) -> Parsed<Option<Token>> {
        let keeps_name = self.type_prefixes()?;
        let name = match self.cursor.kind() {
            Kind::OpenParen => self.tuple_type()?,
            Kind::OpenBracket => {
                self.bracketed(Kind::OpenBracket, Self::inside_of_array_type)?;
                None
            }
            Kind::Fn | Kind::Unsafe | Kind::Extern => {
                self.function_pointer()?;
                None
            }
            Kind::Bang | Kind::Underscore | Kind::Lifetime => {
                self.cursor.take();
                None
            }
            Kind::Use => {
                self.cursor.take();
                self.generic_arguments()?;
                None
            }
            _ => self.named_type()?,
        };
        Ok(name.filter(|_| keeps_name))
    }

    /// Takes each `&`, `dyn` or the like before a type. Returns whether the whole still goes by
    /// that type's name.
    fn type_prefixes(&mut self) -> Parsed<bool> {
        let mut keeps_name = true;
        loop {
            match self.cursor.kind() {
                Kind::Ampersand => {
                    self.cursor.take();
                    self.cursor.accept(Kind::Lifetime);
                    self.cursor.accept(Kind::Mut);
                    continue;
                }
                Kind::Name if self.cursor.word() == "dyn" && starts_bound(self.cursor.second()) => {
                    self.keyword();
                    continue;
                }
                Kind::Star => {
                    self.cursor.take();
                    if !self.cursor.accept(Kind::Const) {
                        self.expect(Kind::Mut)?;
                    }
                }
                Kind::For => {
                    self.cursor.take();
                    self.generic_parameters()?;
                }
                Kind::Impl | Kind::Question | Kind::Tilde | Kind::Const => self.keyword(),
                _ => return Ok(keeps_name),
            }
            keeps_name = false;
        }
    }

    fn named_type(&mut self) -> Parsed<Option<Token>> {
        let Path { name, .. } = self.path(PathStyle::Type)?;
        if self.cursor.is_at(Kind::Bang) {
            self.macro_arguments(name)?;
            return Ok(None);
        }
        self.note_name(name, Usage::Type);
        if self.cursor.is_at(Kind::OpenParen) {
            let start = self.cursor.token.start;
            self.parameter_types()?;
            let is_closure_trait = matches!(self.cursor.text_of(name), "Fn" | "FnMut" | "FnOnce");
            if is_closure_trait && self.outline.mismatch.is_none() {
                let arguments = start..self.cursor.previous_end;
                self.outline.note(arguments, Usage::FnArguments);
            }
            return Ok(None);
        }
        Ok(Some(name))
    }

    /// Takes a tuple, or one type in parentheses.
    fn tuple_type(&mut self) -> Parsed<Option<Token>> {
        let mut name = None;
        let mut has_comma = false;
        self.list(Kind::OpenParen, |parser| {
            name = parser.any_type()?;
            has_comma |= parser.cursor.is_at(Kind::Comma);
            Ok(())
        })?;
        Ok(name.filter(|_| !has_comma))
    }

    fn inside_of_array_type(&mut self) -> Parsed {
        self.any_type()?;
        if self.cursor.accept(Kind::Semicolon) {
            self.expression()?;
        }
        Ok(())
    }

    fn function_pointer(&mut self) -> Parsed {
        self.cursor.accept(Kind::Unsafe);
        if self.cursor.accept(Kind::Extern) {
            self.cursor.accept(Kind::String);
        }
        self.expect(Kind::Fn)?;
        self.parameter_types()
    }

    /// Takes what follows `fn` or `Fn` in a type.
    fn parameter_types(&mut self) -> Parsed {
        self.list(Kind::OpenParen, |parser| {
            parser.attributes()?;
            if parser.cursor.second() == Kind::Colon {
                if !parser.cursor.accept(Kind::Underscore) {
                    parser.name(Usage::Variable)?;
                }
                parser.cursor.take();
            }
            if !parser.cursor.accept(Kind::Dots) {
                parser.any_type()?;
            }
            Ok(())
        })?;
        if self.cursor.accept(Kind::Arrow) {
            self.nested(Self::type_without_plus)?;
        }
        Ok(())
    }
}
