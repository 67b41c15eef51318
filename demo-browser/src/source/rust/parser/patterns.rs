//! The grammar of patterns, which bind a function's variables.

use super::paths::PathStyle;
use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::Kind;

impl Parser<'_> {
    /// Takes a pattern, with any alternatives.
    pub(super) fn pattern(&mut self) -> Parsed {
        self.cursor.accept(Kind::Bar);
        self.single_pattern()?;
        while self.cursor.accept(Kind::Bar) {
            self.single_pattern()?;
        }
        Ok(())
    }

    /// Takes a pattern up to any `|`.
    pub(super) fn single_pattern(&mut self) -> Parsed {
        loop {
            self.binding_modes();
            match self.cursor.kind() {
                Kind::Underscore => self.keyword(),
                opener @ (Kind::OpenParen | Kind::OpenBracket) => {
                    self.list(opener, Self::pattern)?;
                }
                Kind::Dots => {}
                _ => self.literal_or_named_pattern()?,
            }
            if !self.cursor.accept(Kind::At) {
                break;
            }
        }

        if self.cursor.accept(Kind::Dots) {
            let kind = self.cursor.kind();
            if kind.is_literal() || kind == Kind::Minus || self.is_at_path() {
                self.literal_or_named_pattern()?;
            }
        }
        Ok(())
    }

    fn binding_modes(&mut self) {
        while let Kind::Ampersand | Kind::Box | Kind::Mut | Kind::Ref = self.cursor.kind() {
            self.cursor.take();
        }
    }

    fn literal_or_named_pattern(&mut self) -> Parsed {
        self.cursor.accept(Kind::Minus);
        if self.cursor.kind().is_literal() {
            self.cursor.take();
            return Ok(());
        }
        if self.cursor.accept(Kind::Const) {
            return self.block();
        }

        let path = self.path(PathStyle::Value)?;
        match self.cursor.kind() {
            Kind::Bang => return self.macro_arguments(path.name),
            Kind::OpenParen => {
                self.note_name(path.name, Usage::Type);
                return self.list(Kind::OpenParen, Self::pattern);
            }
            Kind::OpenBrace => {
                self.note_name(path.name, Usage::Type);
                return self.list(Kind::OpenBrace, Self::field_pattern);
            }
            kind if path.is_bare && kind != Kind::Dots => self.note_name(path.name, Usage::Binding),
            _ => self.note_name(path.name, Usage::Variable),
        }
        Ok(())
    }

    fn field_pattern(&mut self) -> Parsed {
        self.attributes()?;
        if self.cursor.accept(Kind::Dots) {
            return Ok(());
        }
        if self.cursor.second() == Kind::Colon {
            self.field_name()?;
            self.cursor.take();
            return self.pattern();
        }
        self.binding_modes();
        self.name(Usage::Binding)?;
        Ok(())
    }

    /// Takes a field's name, or its number.
    pub(super) fn field_name(&mut self) -> Parsed {
        if !self.cursor.accept(Kind::Number) {
            self.name(Usage::Variable)?;
        }
        Ok(())
    }
}
