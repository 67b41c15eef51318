//! A light parser for Rust. It goes through a text once, builds no tree, and tells an [`Outline`]
//! of each function, type and name that it passes.
//!
//! Each rule of the grammar is a method, which is named for what it takes. A rule that fails
//! returns [`Mismatch`], and the nearest bracket or statement around it recovers. So broken code
//! spoils little beyond itself.

mod cursor;
mod expressions;
mod functions;
mod generics;
mod items;
mod macros;
mod paths;
mod patterns;
mod statements;
mod token_trees;
mod type_items;
mod types;

use self::cursor::Cursor;
use self::items::Place;
use super::calls::Usage;
use super::large_stack::on_large_stack;
use super::lexer::{Kind, LineEndByte, Token};
use super::outline::{Fault, Outline, Purpose};
use crate::source::{DEEPEST_NESTING, TOO_DEEP};

/// How deep the parser goes on its caller's stack, which may be small.
const USUAL_NESTING: usize = 100;
/// The stack that one level of nesting may take, with room to spare in a debug build.
const STACK_PER_LEVEL: usize = 16 << 10;

/// The current token is not what the grammar allows there.
struct Mismatch;

/// The result of a rule.
type Parsed<T = ()> = Result<T, Mismatch>;

/// The state of one pass over a text. Its rules are in this module's files, by topic.
struct Parser<'a> {
    cursor: Cursor<'a>,
    outline: Outline<'a>,
    /// The token that ends the innermost bracket, or else the text.
    closer: Kind,
    /// How many more levels of nesting are allowed.
    levels_left: usize,
    /// Whether it is trying to read the body of a macro as items.
    is_in_macro: bool,
}

/// Returns the outline of `text`. One that nests too deeply for the caller's stack is parsed again,
/// on a thread with a larger one.
pub(super) fn parse(text: &str, purpose: Purpose) -> Outline<'_> {
    let outline = parse_to_depth(text, purpose, USUAL_NESTING);
    if !outline.is_abandoned {
        return outline;
    }
    drop(outline);
    let parse_deeply = || parse_to_depth(text, purpose, DEEPEST_NESTING);
    on_large_stack(DEEPEST_NESTING * STACK_PER_LEVEL, parse_deeply)
        .unwrap_or_else(|_| parse_to_depth(text, purpose, USUAL_NESTING))
}

fn parse_to_depth(text: &str, purpose: Purpose, levels: usize) -> Outline<'_> {
    let line_end = LineEndByte::of(text);
    let mut parser = Parser {
        cursor: Cursor::new(text, line_end),
        outline: Outline::new(text, line_end, purpose),
        closer: Kind::End,
        levels_left: levels,
        is_in_macro: false,
    };
    let place = match purpose {
        Purpose::Pane => Place::Pane,
        Purpose::Index | Purpose::Insertion => Place::Module,
    };
    parser.items(place);
    parser.outline
}

/// Single tokens.
impl Parser<'_> {
    fn expect(&mut self, kind: Kind) -> Parsed<Token> {
        if self.cursor.is_at(kind) {
            Ok(self.cursor.take())
        } else {
            Err(Mismatch)
        }
    }

    /// Takes a name that is used as `usage`.
    fn name(&mut self, usage: Usage) -> Parsed<Token> {
        let name = self.expect(Kind::Name)?;
        self.outline.note(name.range(), usage);
        Ok(name)
    }

    /// Takes a keyword or a sign. A word such as `async` is noted, since elsewhere it is a name.
    fn keyword(&mut self) {
        let word = self.cursor.take();
        self.note_name(word, Usage::Keyword);
    }

    /// Records that the text does not parse at the current token.
    fn report_mismatch(&mut self) {
        let offset = if self.cursor.is_at(Kind::End) {
            self.cursor.previous_end
        } else {
            self.cursor.token.start
        };
        self.outline.mismatch.get_or_insert(offset);
    }

    /// Records a fault after which it is not certain where anything ends.
    fn report_damage(&mut self, token: Token, message: &'static str) {
        let range = token.range();
        self.outline.damage.get_or_insert(Fault { range, message });
    }

    /// Ends the parse, since the text goes past a limit at the current token.
    fn abandon(&mut self, message: &'static str) {
        if !self.outline.is_abandoned {
            let range = self.cursor.token.range();
            self.outline.damage = Some(Fault { range, message });
            self.outline.is_abandoned = true;
        }
        self.cursor.give_up();
    }
}

/// Brackets.
impl Parser<'_> {
    /// Runs `rule` one level deeper. Every cycle in the grammar passes through here, which bounds
    /// the stack.
    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.levels_left == 0 {
            self.abandon(TOO_DEEP);
            return Err(Mismatch);
        }
        self.levels_left -= 1;
        let parsed = rule(self);
        self.levels_left += 1;
        parsed
    }

    /// Takes a pair of brackets that starts with `opener`, and has `rule` take what is in them. A
    /// mismatch in there is reported, and goes no further.
    fn bracketed(&mut self, opener: Kind, rule: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        let closer = opener.closer().ok_or(Mismatch)?;
        if !self.cursor.is_at(opener) {
            return Err(Mismatch);
        }
        self.nested(|parser| {
            let opening = parser.cursor.take();
            let outer_closer = std::mem::replace(&mut parser.closer, closer);
            if rule(parser).is_err() || !parser.reaches_closer() {
                parser.report_mismatch();
                parser.token_trees_until(|_| false);
            }
            if !parser.cursor.accept(closer) {
                parser.report_damage(opening, "this bracket is never closed");
            }
            parser.closer = outer_closer;
            Ok(())
        })
    }

    /// Takes brackets that hold any number of `element`s, with commas between them.
    fn list(&mut self, opener: Kind, mut element: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        self.bracketed(opener, |parser| {
            while !parser.reaches_closer() {
                element(parser)?;
                if !parser.cursor.accept(Kind::Comma) {
                    break;
                }
            }
            Ok(())
        })
    }

    /// Returns whether the innermost bracket has no more in it. Where brackets do not pair, braces
    /// are trusted most: any closer ends a `(` or a `[`, but a stray one in braces is passed over.
    fn reaches_closer(&mut self) -> bool {
        while self.cursor.kind().is_closer() {
            let is_in_braces = matches!(self.closer, Kind::CloseBrace | Kind::End);
            if self.cursor.is_at(self.closer) || !is_in_braces {
                return true;
            }
            let stray = self.cursor.take();
            self.report_damage(stray, "this bracket closes nothing");
        }
        self.cursor.is_at(Kind::End)
    }
}
