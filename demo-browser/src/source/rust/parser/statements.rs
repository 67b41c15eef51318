//! The grammar of blocks, statements and control flow.

use super::expressions::{Ending, Position};
use super::items::Place;
use super::{Parsed, Parser};
use crate::source::rust::lexer::Kind;

impl Parser<'_> {
    pub(super) fn block(&mut self) -> Parsed {
        self.bracketed(Kind::OpenBrace, |parser| {
            while !parser.reaches_closer() {
                let offset = parser.cursor.token.start;
                if parser.statement().is_err() {
                    parser.recover(offset);
                }
            }
            Ok(())
        })
    }

    pub(super) fn statement(&mut self) -> Parsed {
        let start = self.attributes()?;
        if self.cursor.accept(Kind::Semicolon) || self.reaches_closer() {
            return Ok(());
        }
        if self.cursor.accept(Kind::Let) {
            return self.rest_of_let();
        }
        if self.is_at_item() {
            self.outline.scopes.enter_expression();
            let item = self.item(start, Place::Module);
            self.outline.scopes.leave();
            return item;
        }
        self.expression_before(Kind::Semicolon)
    }

    /// Reports a mismatch in the statement or the item that began at `start`, and moves on to where
    /// the next is likely to begin.
    pub(super) fn recover(&mut self, start: usize) {
        self.report_mismatch();
        self.token_trees_until(|parser| {
            let kind = parser.cursor.kind();
            let has_moved = parser.cursor.token.start > start;
            let starts_another = matches!(kind, Kind::Let | Kind::Hash) || parser.is_at_item();
            matches!(kind, Kind::Semicolon | Kind::OpenBrace) || (has_moved && starts_another)
        });
        self.cursor.accept(Kind::Semicolon);
    }

    fn rest_of_let(&mut self) -> Parsed {
        self.pattern()?;
        self.type_annotation()?;
        if self.cursor.accept(Kind::Equals) {
            self.expression()?;
            if self.cursor.accept(Kind::Else) {
                self.block()?;
            }
        }
        self.semicolon()
    }

    /// Takes the expression of a statement or of an arm, and the `separator` after it. One that is
    /// a block needs none, and neither does the last.
    fn expression_before(&mut self, separator: Kind) -> Parsed {
        let ending = self.operand(Position::Free)?;
        let goes_on = matches!(self.cursor.kind(), Kind::Dot | Kind::Question | Kind::As);
        if ending == Ending::Block && !goes_on {
            self.cursor.accept(separator);
            return Ok(());
        }
        self.rest_of_expression(Position::Free)?;
        if !self.reaches_closer() {
            self.expect(separator)?;
        }
        Ok(())
    }

    /// Takes an `if`, a `match`, a loop or a block, from its first token.
    pub(super) fn control_flow(&mut self) -> Parsed {
        if self.cursor.is_at(Kind::OpenBrace) {
            return self.block();
        }
        match self.cursor.take().kind {
            Kind::If => return self.rest_of_if(),
            Kind::Match => {
                self.condition()?;
                return self.bracketed(Kind::OpenBrace, Self::arms);
            }
            Kind::While => self.condition()?,
            Kind::For => {
                self.nested(Self::pattern)?;
                self.expect(Kind::In)?;
                self.condition()?;
            }
            _ => {}
        }
        self.block()
    }

    fn rest_of_if(&mut self) -> Parsed {
        loop {
            self.condition()?;
            self.block()?;
            if !self.cursor.accept(Kind::Else) {
                return Ok(());
            }
            if !self.cursor.accept(Kind::If) {
                return self.block();
            }
        }
    }

    /// Takes an expression that a block follows.
    fn condition(&mut self) -> Parsed {
        self.nested(|parser| {
            parser.operand(Position::BeforeBlock)?;
            parser.rest_of_expression(Position::BeforeBlock)
        })
    }

    fn arms(&mut self) -> Parsed {
        loop {
            self.attributes()?;
            if self.reaches_closer() {
                return Ok(());
            }
            self.pattern()?;
            if self.cursor.accept(Kind::If) {
                self.expression()?;
            }
            self.expect(Kind::FatArrow)?;
            self.expression_before(Kind::Comma)?;
        }
    }
}
