//! The grammar of the items that define a type or a trait.

use super::items::Place;
use super::{Mismatch, Parsed, Parser};
use crate::source::ClassKind;
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::{Kind, Token};
use crate::source::rust::outline::ItemStart;
use crate::source::rust::scopes::Owner;

impl Parser<'_> {
    /// Takes a `struct`, an `enum`, a `union`, a `type` or a `trait`, from that word.
    pub(super) fn type_item(&mut self, start: ItemStart) -> Parsed {
        let keyword = self.cursor.word();
        let kind = match keyword {
            "struct" | "enum" | "union" | "type" => ClassKind::Type,
            "trait" => ClassKind::Trait,
            _ => return Err(Mismatch),
        };
        self.keyword();
        let name = self.name(Usage::Type)?;

        let class = self.outline.begin_class(start, name.range(), kind);
        let definition = match keyword {
            "enum" => self.rest_of_enum(),
            "type" => self.rest_of_alias(),
            "trait" => self.rest_of_trait(class, start, name),
            _ => self.rest_of_struct(class),
        };
        self.outline.end_class(class, self.cursor.previous_end);
        definition
    }

    /// Takes a `type` in an `impl` or a trait.
    pub(super) fn associated_type(&mut self) -> Parsed {
        self.cursor.take();
        self.name(Usage::Type)?;
        self.rest_of_alias()
    }

    fn rest_of_alias(&mut self) -> Parsed {
        self.generic_parameters()?;
        if self.cursor.accept(Kind::Colon) {
            self.bounds()?;
        }
        self.where_clause()?;
        if self.cursor.accept(Kind::Equals) {
            self.any_type()?;
            self.where_clause()?;
        }
        self.semicolon()
    }

    fn rest_of_trait(&mut self, class: usize, start: ItemStart, name: Token) -> Parsed {
        self.generic_parameters()?;
        let is_alias = self.cursor.accept(Kind::Equals);
        if is_alias || self.cursor.accept(Kind::Colon) {
            let mut supertraits = Vec::new();
            self.bounds_with(|bound| supertraits.push(bound))?;
            self.outline.set_supertraits(class, &supertraits);
        }
        self.where_clause()?;
        if is_alias {
            return self.semicolon();
        }

        let owner = Owner {
            name: name.range(),
            implemented: None,
            heading: start.heading..self.cursor.token.start,
        };
        self.associated_items(owner, Place::Trait)
    }

    fn rest_of_struct(&mut self, class: usize) -> Parsed {
        self.generic_parameters()?;
        let is_tuple = self.cursor.is_at(Kind::OpenParen);
        if is_tuple {
            self.list(Kind::OpenParen, Self::unnamed_field)?;
        }
        self.where_clause()?;
        if is_tuple || self.cursor.is_at(Kind::Semicolon) {
            return self.semicolon();
        }

        let mut fields = Vec::new();
        self.list(Kind::OpenBrace, |parser| {
            fields.push(parser.named_field()?);
            Ok(())
        })?;
        self.outline.set_fields(class, &fields);
        Ok(())
    }

    fn rest_of_enum(&mut self) -> Parsed {
        self.generic_parameters()?;
        self.where_clause()?;
        self.list(Kind::OpenBrace, Self::variant)
    }

    fn variant(&mut self) -> Parsed {
        self.attributes()?;
        self.visibility()?;
        self.name(Usage::Variable)?;
        if self.cursor.is_at(Kind::OpenParen) {
            self.list(Kind::OpenParen, Self::unnamed_field)?;
        } else if self.cursor.is_at(Kind::OpenBrace) {
            self.list(Kind::OpenBrace, |parser| parser.named_field().map(drop))?;
        }
        if self.cursor.accept(Kind::Equals) {
            self.expression()?;
        }
        Ok(())
    }

    /// Takes a field, and returns its name.
    fn named_field(&mut self) -> Parsed<Token> {
        self.attributes()?;
        self.visibility()?;
        let name = self.name(Usage::Variable)?;
        self.expect(Kind::Colon)?;
        self.any_type()?;
        if self.cursor.accept(Kind::Equals) {
            self.expression()?;
        }
        Ok(name)
    }

    fn unnamed_field(&mut self) -> Parsed {
        self.attributes()?;
        self.visibility()?;
        self.any_type()?;
        Ok(())
    }
}
