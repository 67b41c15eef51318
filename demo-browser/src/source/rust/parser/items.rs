//! The grammar of items: what a file, a module, an `impl` or a trait holds.

use super::{Mismatch, Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::Kind;
use crate::source::rust::outline::{BlockKind, ItemStart};
use crate::source::rust::scopes::Owner;

/// What an item is in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// A file, a module or a block.
    Module,
    Impl,
    Trait,
    /// A text that is shown alone, and may have come from any of the others.
    Pane,
}

impl Place {
    /// Returns whether its items belong to a type or a trait.
    pub(super) fn is_associated(self) -> bool {
        matches!(self, Self::Impl | Self::Trait)
    }
}

impl Parser<'_> {
    /// Takes items up to the end of the innermost bracket.
    pub(super) fn items(&mut self, place: Place) {
        while !self.reaches_closer() {
            let offset = self.cursor.token.start;
            if self.item_or_junk(place).is_err() {
                self.recover(offset);
            }
            // One mismatch settles that a macro's body is not items.
            if self.is_in_macro && self.outline.mismatch.is_some() {
                return;
            }
        }
    }

    /// Takes braces that hold items.
    pub(super) fn braced_items(&mut self, place: Place) -> Parsed {
        self.bracketed(Kind::OpenBrace, |parser| {
            parser.items(place);
            Ok(())
        })
    }

    /// Takes an item, a macro's invocation, or else whatever stands in the place of one.
    fn item_or_junk(&mut self, place: Place) -> Parsed {
        let start = self.attributes()?;
        if self.is_at_item() {
            return self.item(start, place);
        }
        if self.is_at_macro_invocation() {
            return self.item_macro(place);
        }

        // Inner attributes need no item after them, and a spare `;` in a file misleads nobody.
        let has_attributes = start < self.cursor.token.start;
        if !has_attributes && self.reaches_closer() {
            return Ok(());
        }
        if !has_attributes && !self.is_in_macro && self.cursor.accept(Kind::Semicolon) {
            return Ok(());
        }
        self.report_mismatch();
        // Reads it as a statement, which it is if a brace too many has ended its function.
        self.statement()
    }

    /// Takes any attributes. Returns where the first outer one or doc comment starts, or else where
    /// the next token does.
    pub(super) fn attributes(&mut self) -> Parsed<usize> {
        let mut start = self.cursor.documented_start;
        while self.cursor.is_at(Kind::Hash) {
            let hash = self.cursor.take();
            let is_inner = self.cursor.accept(Kind::Bang);
            if !self.cursor.is_at(Kind::OpenBracket) {
                return Err(Mismatch);
            }
            self.skip_brackets()?;
            let attribute = hash.start..self.cursor.previous_end;
            self.outline.note(attribute, Usage::Attribute);
            if is_inner {
                start = self.cursor.documented_start;
            }
        }
        Ok(start)
    }

    /// Returns whether an item other than a macro invocation comes next.
    pub(super) fn is_at_item(&self) -> bool {
        use Kind::{
            Bang, Bar, Enum, Extern, Fn, Impl, Macro, Mod, Move, Name, OpenBrace, Pub, Struct,
            Trait, Type, Use,
        };

        match self.cursor.kind() {
            Enum | Extern | Fn | Impl | Macro | Mod | Pub | Struct | Trait | Type | Use => true,
            // These can also start a block or a closure.
            Kind::Const | Kind::Static | Kind::Unsafe => {
                !matches!(self.cursor.second(), OpenBrace | Bar | Move)
            }
            Name => match self.cursor.word() {
                "union" => self.cursor.second() == Name,
                "macro_rules" => self.cursor.second() == Bang && self.cursor.third() == Name,
                _ => self.is_at_qualifier(),
            },
            _ => false,
        }
    }

    /// Returns whether the next word is one such as the `const` of `const fn`.
    fn is_at_qualifier(&self) -> bool {
        use Kind::{Const, Extern, Fn, Impl, Name, Static, Trait, Type, Unsafe};

        match self.cursor.word() {
            "unsafe" => true,
            "extern" => self.cursor.second() != Kind::Crate,
            "async" | "auto" | "const" | "default" | "gen" | "safe" => match self.cursor.second() {
                Const | Extern | Fn | Impl | Static | Trait | Type | Unsafe => true,
                Name => matches!(self.cursor.third(), Extern | Fn | Unsafe),
                _ => false,
            },
            _ => false,
        }
    }

    /// Takes an item whose attributes, which began at `attributes_start`, have been taken.
    pub(super) fn item(&mut self, attributes_start: usize, place: Place) -> Parsed {
        let start = ItemStart {
            attributes: attributes_start,
            heading: self.cursor.token.start,
        };
        if self.outline.has_copied_too_much() {
            self.abandon("the headings and names around its functions are too long");
        }
        self.visibility()?;
        let mut is_foreign = false;
        while self.is_at_qualifier() {
            is_foreign = self.cursor.is_at(Kind::Extern);
            self.keyword();
            if is_foreign {
                self.cursor.accept(Kind::String);
            }
        }

        let kind = self.cursor.kind();
        if place.is_associated() && !matches!(kind, Kind::Fn | Kind::Const | Kind::Type) {
            self.report_mismatch();
        }
        match kind {
            Kind::Fn => self.function(start, place),
            Kind::Impl => self.impl_block(start),
            Kind::Mod => self.module(),
            Kind::Const | Kind::Static => self.constant(),
            Kind::Use => self.use_declaration(),
            Kind::Extern => self.extern_crate(),
            Kind::OpenBrace if is_foreign => self.skip_brackets(),
            Kind::Macro => self.macro_definition(),
            Kind::Name if self.cursor.word() == "macro_rules" => self.macro_rules(),
            Kind::Type if place.is_associated() => self.associated_type(),
            _ => self.type_item(start),
        }
    }

    pub(super) fn visibility(&mut self) -> Parsed {
        if !self.cursor.accept(Kind::Pub) || !self.cursor.is_at(Kind::OpenParen) {
            return Ok(());
        }
        // In `struct Pair(pub (u8, u8))` the parentheses are a type.
        match (self.cursor.second(), self.cursor.third()) {
            (Kind::In, _) | (Kind::Crate | Kind::SelfValue | Kind::Super, Kind::CloseParen) => {
                self.skip_brackets()
            }
            _ => Ok(()),
        }
    }

    fn module(&mut self) -> Parsed {
        self.cursor.take();
        let name = self.expect(Kind::Name)?;
        if self.cursor.accept(Kind::Semicolon) {
            return Ok(());
        }
        self.outline.scopes.enter_named(self.cursor.text_of(name));
        let body = self.braced_items(Place::Module);
        self.outline.scopes.leave();
        let span = name.start..self.cursor.previous_end;
        self.outline.add_block(BlockKind::Namespace, span);
        body
    }

    fn impl_block(&mut self, start: ItemStart) -> Parsed {
        self.cursor.take();
        self.generic_parameters()?;
        self.cursor.accept(Kind::Const);
        // In `impl ! {` the bang is a type, and negates nothing.
        let is_negative = self.cursor.second() != Kind::OpenBrace && self.cursor.accept(Kind::Bang);

        let mut name = self.name_of_type()?;
        let mut implemented = None;
        if self.cursor.accept(Kind::For) {
            implemented = Some(name);
            name = self.name_of_type()?;
        }
        self.where_clause()?;

        let owner = Owner {
            name,
            implemented,
            heading: start.heading..self.cursor.token.start,
        };
        if !is_negative {
            self.outline.add_trait_impl(&owner);
        }
        let inherent = owner.implemented.is_none().then(|| owner.name.clone());
        self.associated_items(owner, Place::Impl)?;
        if let Some(name) = inherent {
            let span = start.attributes..self.cursor.previous_end;
            self.outline.add_block(BlockKind::InherentImpl(name), span);
        }
        Ok(())
    }

    /// Takes the braces of an `impl` or a trait.
    pub(super) fn associated_items(&mut self, owner: Owner, place: Place) -> Parsed {
        self.outline.scopes.enter_owner(owner);
        let body = self.braced_items(place);
        self.outline.scopes.leave();
        body
    }

    /// Takes a `const` or a `static`.
    fn constant(&mut self) -> Parsed {
        self.cursor.take();
        self.cursor.accept(Kind::Mut);
        if !self.cursor.accept(Kind::Underscore) {
            self.name(Usage::Variable)?;
        }
        self.expect(Kind::Colon)?;
        self.any_type()?;
        if self.cursor.accept(Kind::Equals) {
            self.expression()?;
        }
        self.semicolon()
    }

    fn use_declaration(&mut self) -> Parsed {
        self.cursor.take();
        self.use_tree()?;
        self.semicolon()
    }

    fn use_tree(&mut self) -> Parsed {
        self.cursor.accept(Kind::PathSeparator);
        loop {
            if self.cursor.accept(Kind::Star) {
                return Ok(());
            }
            if self.cursor.is_at(Kind::OpenBrace) {
                return self.list(Kind::OpenBrace, Self::use_tree);
            }
            self.path_segment()?;
            if !self.cursor.accept(Kind::PathSeparator) {
                return self.renaming();
            }
        }
    }

    fn extern_crate(&mut self) -> Parsed {
        self.cursor.take();
        self.expect(Kind::Crate)?;
        self.path_segment()?;
        self.renaming()?;
        self.semicolon()
    }

    /// Takes `as name`, if that is next.
    fn renaming(&mut self) -> Parsed {
        if self.cursor.accept(Kind::As) && !self.cursor.accept(Kind::Underscore) {
            self.expect(Kind::Name)?;
        }
        Ok(())
    }

    pub(super) fn semicolon(&mut self) -> Parsed {
        self.expect(Kind::Semicolon)?;
        Ok(())
    }
}
