//! The grammar of generic parameters, their arguments and their bounds.

use super::paths::is_segment;
use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::{Kind, Token};

pub(super) fn starts_bound(kind: Kind) -> bool {
    use Kind::{Const, For, Lifetime, OpenParen, PathSeparator, Question, Tilde, Use};

    is_segment(kind)
        || matches!(
            kind,
            Const | For | Lifetime | OpenParen | PathSeparator | Question | Tilde | Use
        )
}

impl Parser<'_> {
    /// Takes any number of bounds, with `+` between them.
    pub(super) fn bounds(&mut self) -> Parsed {
        self.bounds_with(|_| {})
    }

    /// Takes bounds, and calls `on_trait` with the name of each trait that they require.
    pub(super) fn bounds_with(&mut self, mut on_trait: impl FnMut(Token)) -> Parsed {
        while starts_bound(self.cursor.kind()) {
            if let Some(name) = self.type_without_plus()? {
                on_trait(name);
            }
            if !self.cursor.accept(Kind::Plus) {
                break;
            }
        }
        Ok(())
    }

    /// Takes `<` and `>`, and any number of `element`s between them.
    pub(super) fn angle_list(&mut self, element: fn(&mut Self) -> Parsed) -> Parsed {
        self.expect(Kind::Less)?;
        while !self.cursor.is_at(Kind::Greater) {
            self.nested(element)?;
            if !self.cursor.accept(Kind::Comma) {
                break;
            }
        }
        self.expect(Kind::Greater)?;
        Ok(())
    }

    pub(super) fn generic_arguments(&mut self) -> Parsed {
        self.angle_list(|parser| {
            parser.type_or_constant()?;
            parser.bounds_and_default()
        })
    }

    /// Takes `<T: Bound, ..>`, if that is next.
    pub(super) fn generic_parameters(&mut self) -> Parsed {
        if !self.cursor.is_at(Kind::Less) {
            return Ok(());
        }
        self.angle_list(|parser| {
            parser.attributes()?;
            if parser.cursor.accept(Kind::Const) {
                parser.name(Usage::Variable)?;
                parser.type_annotation()?;
            } else if !parser.cursor.accept(Kind::Lifetime) {
                parser.name(Usage::Type)?;
            }
            parser.bounds_and_default()
        })
    }

    fn bounds_and_default(&mut self) -> Parsed {
        if self.cursor.accept(Kind::Colon) {
            self.bounds()?;
        }
        if self.cursor.accept(Kind::Equals) {
            self.type_or_constant()?;
        }
        Ok(())
    }

    fn type_or_constant(&mut self) -> Parsed {
        self.cursor.accept(Kind::Minus);
        if self.cursor.is_at(Kind::OpenBrace) {
            self.block()?;
        } else if self.cursor.kind().is_literal() {
            self.cursor.take();
        } else {
            self.any_type()?;
        }
        Ok(())
    }

    /// Takes a `where` clause, if one is next.
    pub(super) fn where_clause(&mut self) -> Parsed {
        use Kind::{Equals, OpenBrace, Semicolon};

        let mut goes_on = self.cursor.accept(Kind::Where);
        while goes_on && !matches!(self.cursor.kind(), OpenBrace | Semicolon | Equals) {
            self.any_type()?;
            self.expect(Kind::Colon)?;
            self.bounds()?;
            goes_on = self.cursor.accept(Kind::Comma);
        }
        Ok(())
    }
}
