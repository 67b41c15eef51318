//! The grammar of expressions.
//!
//! No tree is built, so precedence does not matter: an expression is operands with operators
//! between them. Even a closure's `|x|` is only a prefix of the operand after it.

use super::paths::PathStyle;
use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::Kind;

/// Where an expression is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    /// Anywhere that `name {` starts a struct.
    Free,
    /// After `if` or the like, where `name {` starts the block and not a struct.
    BeforeBlock,
}

/// Whether an operand can be a whole statement with no `;`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    /// It can, like `if a {}`.
    Block,
    /// It cannot.
    Open,
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed {
        self.operand(Position::Free)?;
        self.rest_of_expression(Position::Free)
    }

    /// Takes all that follows an expression's first operand.
    pub(super) fn rest_of_expression(&mut self, position: Position) -> Parsed {
        use Kind::{Ampersand, Bar, Equals, Greater, Less, Minus, Operator, Plus, Star};

        loop {
            match self.cursor.kind() {
                Kind::Dot => self.field_or_method()?,
                Kind::OpenParen => self.list(Kind::OpenParen, Self::argument)?,
                Kind::OpenBracket => self.bracketed(Kind::OpenBracket, Self::expression)?,
                Kind::Question => {
                    self.cursor.take();
                }
                Kind::As => {
                    self.cursor.take();
                    self.type_without_plus()?;
                }
                // `a..b` is read as `a` and then `..b`.
                Kind::Dots => {
                    self.operand(position)?;
                }
                Ampersand | Bar | Equals | Greater | Less | Minus | Operator | Plus | Star => {
                    self.binary_operator();
                    self.operand(position)?;
                }
                _ => return Ok(()),
            }
        }
    }

    /// Takes an operator, which the lexer may have left in pieces.
    fn binary_operator(&mut self) {
        let first = self.cursor.take().kind;
        let can_double = matches!(
            first,
            Kind::Ampersand | Kind::Bar | Kind::Less | Kind::Greater
        );
        if can_double && self.cursor.touches_previous() {
            self.cursor.accept(first);
        }
        if first == Kind::Greater && self.cursor.touches_previous() {
            self.cursor.accept(Kind::Equals);
        }
    }

    fn field_or_method(&mut self) -> Parsed {
        self.cursor.take();
        if self.cursor.accept(Kind::Number) {
            return Ok(());
        }
        let name = self.expect(Kind::Name)?;
        let usage = match self.cursor.kind() {
            Kind::OpenParen | Kind::PathSeparator => Usage::Call,
            _ if self.cursor.text_of(name) == "await" => Usage::Keyword,
            _ => Usage::Variable,
        };
        self.outline.note(name.range(), usage);
        if self.cursor.accept(Kind::PathSeparator) {
            self.generic_arguments()?;
        }
        Ok(())
    }

    fn argument(&mut self) -> Parsed {
        self.attributes()?;
        let is_bare_name = self.cursor.is_at(Kind::Name)
            && matches!(self.cursor.second(), Kind::Comma | Kind::CloseParen);
        if is_bare_name {
            self.name(Usage::Argument)?;
            return Ok(());
        }
        self.expression()
    }

    /// Takes an operand, with its prefixes.
    pub(super) fn operand(&mut self, position: Position) -> Parsed<Ending> {
        self.attributes()?;
        let mut has_prefix = false;
        loop {
            let can_stand_alone =
                matches!(self.cursor.kind(), Kind::Dots | Kind::Return | Kind::Break);
            if !self.prefix()? {
                break;
            }
            if can_stand_alone && !self.is_at_operand(position) {
                return Ok(Ending::Open);
            }
            has_prefix = true;
        }
        let ending = self.bare_operand(position)?;
        Ok(if has_prefix { Ending::Open } else { ending })
    }

    /// Returns whether `return` or `..` has an operand after it.
    fn is_at_operand(&self, position: Position) -> bool {
        use Kind::{As, Comma, Dot, Else, End, Equals, FatArrow, Operator, Question, Semicolon};

        match self.cursor.kind() {
            As | Comma | Dot | Else | End | Equals | FatArrow | Operator | Question | Semicolon => {
                false
            }
            Kind::OpenBrace => position == Position::Free,
            kind => !kind.is_closer(),
        }
    }

    /// Takes one prefix, and returns whether there was one.
    fn prefix(&mut self) -> Parsed<bool> {
        use Kind::{Bang, Bar, Dots, Minus, Move, OpenBrace, Return, Star, Static};

        match self.cursor.kind() {
            Bang | Kind::Box | Dots | Minus | Move | Return | Star | Static => self.keyword(),
            Kind::Const if self.cursor.second() != OpenBrace => self.keyword(),
            Kind::Name
                if matches!(self.cursor.word(), "async" | "gen" | "try")
                    && self.is_before_block_or_closure() =>
            {
                self.keyword();
            }
            Kind::Break => {
                self.cursor.take();
                self.cursor.accept(Kind::Lifetime);
            }
            Kind::Ampersand => self.borrow(),
            Bar => self.closure_heading()?,
            Kind::For if self.cursor.second() == Kind::Less => {
                self.cursor.take();
                self.generic_parameters()?;
            }
            Kind::Let => {
                self.cursor.take();
                self.pattern()?;
                self.expect(Kind::Equals)?;
            }
            Kind::Hash => {
                self.attributes()?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Returns whether the current word starts `async {` or the like. Older code has variables with
    /// those names, and `gen` is a common one.
    fn is_before_block_or_closure(&self) -> bool {
        matches!(
            (self.cursor.word(), self.cursor.second()),
            ("async", Kind::Bar | Kind::OpenBrace) | (_, Kind::Move)
        )
    }

    fn borrow(&mut self) {
        self.cursor.take();
        if self.cursor.word() == "raw" && matches!(self.cursor.second(), Kind::Const | Kind::Mut) {
            self.keyword();
            self.cursor.take();
        } else {
            self.cursor.accept(Kind::Mut);
        }
    }

    fn closure_heading(&mut self) -> Parsed {
        self.cursor.take();
        while !self.cursor.is_at(Kind::Bar) {
            self.attributes()?;
            self.single_pattern()?;
            self.type_annotation()?;
            if !self.cursor.accept(Kind::Comma) {
                break;
            }
        }
        self.expect(Kind::Bar)?;
        if self.cursor.accept(Kind::Arrow) {
            self.any_type()?;
        }
        Ok(())
    }

    fn bare_operand(&mut self, position: Position) -> Parsed<Ending> {
        use Kind::{Const, For, If, Loop, Match, OpenBrace, Unsafe, While};

        if self.cursor.accept(Kind::Lifetime) {
            self.expect(Kind::Colon)?;
        }
        match self.cursor.kind() {
            Kind::Number | Kind::String | Kind::Boolean | Kind::Underscore => {
                self.cursor.take();
            }
            Kind::OpenParen => self.list(Kind::OpenParen, Self::expression)?,
            Kind::OpenBracket => self.list(Kind::OpenBracket, Self::array_element)?,
            Const | For | If | Loop | Match | OpenBrace | Unsafe | While => {
                self.control_flow()?;
                return Ok(Ending::Block);
            }
            _ => return self.named_operand(position),
        }
        Ok(Ending::Open)
    }

    /// Takes an element, or the whole of `0; 8`.
    fn array_element(&mut self) -> Parsed {
        self.expression()?;
        if self.cursor.accept(Kind::Semicolon) {
            self.expression()?;
        }
        Ok(())
    }

    /// Takes a variable, a path, a struct or a macro's invocation.
    fn named_operand(&mut self, position: Position) -> Parsed<Ending> {
        let path = self.path(PathStyle::Value)?;
        match self.cursor.kind() {
            Kind::Bang => {
                let has_braces = self.cursor.second() == Kind::OpenBrace;
                self.macro_arguments(path.name)?;
                if has_braces {
                    return Ok(Ending::Block);
                }
            }
            Kind::OpenBrace if position == Position::Free => {
                if matches!(self.cursor.text_of(path.name), "gen" | "try") {
                    self.note_name(path.name, Usage::Keyword);
                    self.block()?;
                } else {
                    self.note_name(path.name, Usage::Type);
                    self.list(Kind::OpenBrace, Self::field_value)?;
                }
            }
            kind if kind == Kind::OpenParen || !path.is_bare => {
                self.note_name(path.name, Usage::Call);
            }
            _ => self.note_name(path.name, Usage::Variable),
        }
        Ok(Ending::Open)
    }

    fn field_value(&mut self) -> Parsed {
        self.attributes()?;
        if self.cursor.is_at(Kind::Dots) {
            return self.expression();
        }
        self.field_name()?;
        if self.cursor.accept(Kind::Colon) {
            self.expression()?;
        }
        Ok(())
    }
}
