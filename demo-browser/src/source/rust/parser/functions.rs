//! The grammar of a function.

use super::items::Place;
use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::Kind;
use crate::source::rust::outline::ItemStart;

/// How many tokens are searched for the `:` that shows a parameter to have a pattern.
const LONGEST_UNNAMED_PARAMETER: usize = 64;

impl Parser<'_> {
    /// Takes a function, from its `fn`.
    pub(super) fn function(&mut self, start: ItemStart, place: Place) -> Parsed {
        self.cursor.take();
        let name = self.expect(Kind::Name)?;
        let checkpoint = self.outline.checkpoint();
        self.outline.enter_function(start, name.range());

        let mut takes_self = false;
        if self.signature(place, &mut takes_self).is_err() || !self.is_at_body() {
            self.report_mismatch();
            self.token_trees_until(|parser| {
                parser.is_at_body() || parser.is_at_item() || parser.cursor.is_at(Kind::Hash)
            });
        }
        let has_body = self.cursor.is_at(Kind::OpenBrace);
        let body = if has_body {
            self.block()
        } else {
            self.semicolon()
        };

        let end = self.cursor.previous_end;
        self.outline.leave_function(start, end, takes_self);
        // Outside a trait, a macro that is given a mere signature declares a foreign function.
        if self.is_in_macro && !has_body && place != Place::Trait {
            self.outline.roll_back(checkpoint);
        }
        body
    }

    fn is_at_body(&self) -> bool {
        matches!(self.cursor.kind(), Kind::OpenBrace | Kind::Semicolon)
    }

    /// Takes all between a function's name and its body. Sets `takes_self` even if the rest fails.
    fn signature(&mut self, place: Place, takes_self: &mut bool) -> Parsed {
        self.generic_parameters()?;
        self.list(Kind::OpenParen, |parser| {
            parser.attributes()?;
            if parser.is_at_receiver() {
                *takes_self = true;
                parser.receiver()
            } else {
                parser.parameter(place)
            }
        })?;
        if self.cursor.accept(Kind::Arrow) {
            self.any_type()?;
        }
        self.where_clause()
    }

    fn is_at_receiver(&self) -> bool {
        let is_prefix = |kind: &Kind| matches!(kind, Kind::Ampersand | Kind::Lifetime | Kind::Mut);
        if self.cursor.is_at(Kind::SelfValue) {
            return self.cursor.second() != Kind::PathSeparator;
        }
        is_prefix(&self.cursor.kind())
            && self.cursor.ahead().find(|kind| !is_prefix(kind)) == Some(Kind::SelfValue)
    }

    fn receiver(&mut self) -> Parsed {
        if self.cursor.accept(Kind::Ampersand) {
            self.cursor.accept(Kind::Lifetime);
        }
        self.cursor.accept(Kind::Mut);
        self.expect(Kind::SelfValue)?;
        self.type_annotation()
    }

    fn parameter(&mut self, place: Place) -> Parsed {
        if self.cursor.accept(Kind::Dots) {
            return Ok(());
        }
        // In the edition of 2015 a trait's function need not name its parameters.
        if matches!(place, Place::Trait | Place::Pane) && self.is_at_unnamed_parameter() {
            let start = self.cursor.token.start;
            self.any_type()?;
            let has_comma = self.cursor.is_at(Kind::Comma);
            let end = if has_comma {
                self.cursor.token.end
            } else {
                self.cursor.previous_end
            };
            self.outline.note(start..end, Usage::UnnamedParameter);
            return Ok(());
        }

        self.single_pattern()?;
        self.expect(Kind::Colon)?;
        if !self.cursor.accept(Kind::Dots) {
            self.any_type()?;
        }
        Ok(())
    }

    fn is_at_unnamed_parameter(&self) -> bool {
        let kinds = std::iter::once(self.cursor.kind()).chain(self.cursor.ahead());
        let mut depth = 0;
        for kind in kinds.take(LONGEST_UNNAMED_PARAMETER) {
            match kind {
                Kind::Colon if depth == 0 => return false,
                Kind::Comma | Kind::CloseParen if depth == 0 => return true,
                _ if kind.closer().is_some() => depth += 1,
                _ if kind.is_closer() => depth -= 1,
                _ => {}
            }
        }
        false
    }
}
