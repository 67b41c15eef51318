//! The grammar of macros. The body of one that stands among items is read as items, if it is such.

use std::mem;

use super::items::Place;
use super::paths::{PathStyle, is_segment};
use super::{Mismatch, Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::{Kind, Token};
use crate::source::rust::outline::BlockKind;
use crate::source::rust::scopes::shown_name;

/// How many tokens the path of a macro may have.
const LONGEST_MACRO_PATH: usize = 32;

/// Invocations.
impl Parser<'_> {
    /// Takes the `!` and the arguments of the macro `name`, in an expression, a type or a pattern.
    pub(super) fn macro_arguments(&mut self, name: Token) -> Parsed {
        self.note_name(name, Usage::Macro);
        self.cursor.take();
        self.bracketed_token_trees()
    }

    pub(super) fn is_at_macro_invocation(&self) -> bool {
        let is_in_path = |kind: &Kind| is_segment(*kind) || *kind == Kind::PathSeparator;
        // The search is cut short, or a long run of names would be searched once for each.
        let mut ahead = self.cursor.ahead().take(LONGEST_MACRO_PATH);
        is_in_path(&self.cursor.kind()) && ahead.find(|kind| !is_in_path(kind)) == Some(Kind::Bang)
    }

    /// Takes an invocation that stands where an item could.
    pub(super) fn item_macro(&mut self, place: Place) -> Parsed {
        let name = self.path(PathStyle::Value)?.name;
        self.note_name(name, Usage::Macro);
        self.expect(Kind::Bang)?;

        let opener = self.cursor.kind();
        let has_branches = self.cursor.second() == Kind::If && self.cursor.third() == Kind::Hash;
        let label = format!("{}!", self.cursor.text_of(name));
        self.tentatively(label, opener, |parser| {
            if has_branches {
                return parser.conditional_branches(place);
            }
            parser.items(place);
            Ok(())
        })?;
        if opener != Kind::OpenBrace {
            self.semicolon()?;
        }
        let span = name.start..self.cursor.previous_end;
        self.outline.add_block(BlockKind::Macro, span);
        Ok(())
    }

    /// Takes `if #[..] { } else if #[..] { } else { }`, as in `cfg_if!`.
    fn conditional_branches(&mut self, place: Place) -> Parsed {
        while self.cursor.accept(Kind::If) {
            self.expect(Kind::Hash)?;
            let start = self.cursor.token.start;
            self.skip_brackets()?;
            let attribute = &self.outline.file.text[start..self.cursor.previous_end];
            let condition = shown_name(attribute.trim_matches(['[', ']']));
            self.branch(format!("if {condition}"), place)?;
            if !self.cursor.accept(Kind::Else) {
                return Ok(());
            }
        }
        self.branch("else".into(), place)
    }

    fn branch(&mut self, label: String, place: Place) -> Parsed {
        self.tentatively(label, Kind::OpenBrace, |parser| {
            parser.items(place);
            Ok(())
        })
    }

    /// Takes brackets whose inside may or may not follow `rule`. If it does not, that is no fault,
    /// and all that was found in them is forgotten. `label` joins the scope of what is found.
    fn tentatively(
        &mut self,
        label: String,
        opener: Kind,
        rule: impl FnOnce(&mut Self) -> Parsed,
    ) -> Parsed {
        let checkpoint = self.outline.checkpoint();
        let outer_mismatch = self.outline.mismatch.take();
        let was_in_macro = mem::replace(&mut self.is_in_macro, true);

        self.outline.scopes.enter_macro(label);
        let brackets = self.bracketed(opener, rule);
        self.outline.scopes.leave();

        self.is_in_macro = was_in_macro;
        let inner_mismatch = mem::replace(&mut self.outline.mismatch, outer_mismatch);
        if inner_mismatch.is_some() {
            self.outline.roll_back(checkpoint);
        }
        brackets
    }
}

/// Definitions.
impl Parser<'_> {
    pub(super) fn macro_rules(&mut self) -> Parsed {
        self.keyword();
        self.expect(Kind::Bang)?;
        self.name(Usage::Macro)?;

        let opener = self.cursor.kind();
        self.bracketed(opener, |parser| {
            while !parser.reaches_closer() {
                parser.skip_brackets()?;
                parser.expect(Kind::FatArrow)?;
                parser.bracketed_token_trees()?;
                parser.cursor.accept(Kind::Semicolon);
            }
            Ok(())
        })?;
        if opener == Kind::OpenBrace {
            Ok(())
        } else {
            self.semicolon()
        }
    }

    /// Takes a definition that starts with the word `macro`.
    pub(super) fn macro_definition(&mut self) -> Parsed {
        self.cursor.take();
        self.name(Usage::Macro)?;
        if self.cursor.is_at(Kind::OpenParen) {
            self.skip_brackets()?;
        }
        if !self.cursor.is_at(Kind::OpenBrace) {
            return Err(Mismatch);
        }
        self.skip_brackets()
    }
}
