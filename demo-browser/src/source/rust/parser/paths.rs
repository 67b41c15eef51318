//! The grammar of paths, such as `shelf::Jar::<T>::new`.

use super::{Mismatch, Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::{Kind, Token};

/// Where a path is. Only in a type does a bare `<` open its arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PathStyle {
    Type,
    Value,
}

/// A path that has been taken. Its last name is left for the caller to note.
pub(super) struct Path {
    pub name: Token,
    /// Whether it is one name, with no `::` before it and no arguments after it.
    pub is_bare: bool,
}

impl Parser<'_> {
    pub(super) fn is_at_path(&self) -> bool {
        is_segment(self.cursor.kind())
            || matches!(self.cursor.kind(), Kind::PathSeparator | Kind::Less)
    }

    pub(super) fn path(&mut self, style: PathStyle) -> Parsed<Path> {
        if self.cursor.is_at(Kind::Less) {
            self.angle_list(Self::type_as_trait)?;
            if !self.cursor.is_at(Kind::PathSeparator) {
                return Err(Mismatch);
            }
        }
        let mut is_bare = !self.cursor.accept(Kind::PathSeparator);
        loop {
            let name = self.path_segment()?;
            let mut goes_on = self.cursor.accept(Kind::PathSeparator);
            if self.cursor.is_at(Kind::Less) && (goes_on || style == PathStyle::Type) {
                self.generic_arguments()?;
                is_bare = false;
                goes_on = self.cursor.accept(Kind::PathSeparator);
            }
            if !goes_on {
                return Ok(Path { name, is_bare });
            }
            self.note_name(name, Usage::Qualifier);
            is_bare = false;
        }
    }

    pub(super) fn path_segment(&mut self) -> Parsed<Token> {
        if is_segment(self.cursor.kind()) {
            Ok(self.cursor.take())
        } else {
            Err(Mismatch)
        }
    }

    /// Notes a segment of a path, unless it is a keyword such as `self`.
    pub(super) fn note_name(&mut self, segment: Token, usage: Usage) {
        if segment.kind == Kind::Name {
            self.outline.note(segment.range(), usage);
        }
    }

    /// Takes the inside of `<Jar as Weigh>`.
    fn type_as_trait(&mut self) -> Parsed {
        self.any_type()?;
        if self.cursor.accept(Kind::As) {
            self.any_type()?;
        }
        Ok(())
    }
}

pub(super) fn is_segment(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::Name | Kind::SelfValue | Kind::Super | Kind::Crate
    )
}
