//! Reads the literals and the pragmas of a method. They send nothing, but their symbols count as
//! references.

use std::ops::Range;

use super::collector::{Collector, Usage};
use super::parser::Parser;
use crate::source::SyntaxRole;
use crate::source::smalltalk::lexer::{Token, TokenKind};

impl<C: Collector> Parser<'_, C> {
    /// Reads the rest of a pragma. Its keywords are not sends, but its symbols count as references.
    pub(super) fn pragma(&mut self, opener: Range<usize>) {
        self.collector.add_role(opener, SyntaxRole::Comment);
        while let Some(mut token) = self.cursor.next() {
            let is_last = self.cursor.ends_pragma(&token);
            if is_last && token.kind == TokenKind::Symbol {
                // Leaves out the closing bracket, which the symbol has swallowed.
                token.range.end -= ">".len();
            }
            if token.kind.starts_selector() {
                self.collector.add_role(token.range, SyntaxRole::Comment);
            } else {
                self.literal(token);
            }
            if is_last {
                return;
            }
        }
    }

    /// Reads a token that may be a literal. Any other is ignored.
    pub(super) fn literal(&mut self, Token { kind, range }: Token) {
        match kind {
            TokenKind::Quoted => self.collector.add_role(range, SyntaxRole::String),
            TokenKind::Unclosed => {
                self.summary.unclosed_quote = Some(range.start);
                self.collector.add_role(range, SyntaxRole::String);
            }
            TokenKind::Constant => self.constant(range),
            TokenKind::Symbol => self.add_reference(range, Usage::Symbol),
            TokenKind::OpenArray => self.array(),
            _ => {}
        }
    }

    /// Reads a number, some bytes, or a `#{A.B}`, which names a global.
    fn constant(&mut self, range: Range<usize>) {
        let text = &self.cursor.text[range.clone()];
        if let Some(inside) = text
            .strip_prefix("#{")
            .and_then(|rest| rest.strip_suffix('}'))
        {
            let start = range.end - "}".len() - inside.trim_start().len();
            let name = inside.split_whitespace().next().unwrap_or_default();
            if !name.is_empty() {
                self.collector.add_name(start..start + name.len());
            }
        }
        self.collector.add_role(range, SyntaxRole::Constant);
    }

    /// Reads the rest of a literal array, in which bare words and operators are symbols.
    fn array(&mut self) {
        let mut depth = 1;
        while depth > 0
            && let Some(token) = self.cursor.next()
        {
            self.note_depth(depth);
            depth = token.kind.array_depth_after(depth);
            // An inner array is read by this same loop, and a sign belongs to its number.
            if token.kind == TokenKind::OpenArray || token.is_sign(self.cursor.text) {
                continue;
            }
            match token.kind {
                TokenKind::Name
                    if matches!(self.cursor.text_of(&token), "nil" | "true" | "false") =>
                {
                    self.variable(token.range);
                }
                TokenKind::Keyword => {
                    let range = self
                        .cursor
                        .join_touching(token, |next| next.kind == TokenKind::Keyword);
                    self.add_reference(range, Usage::Symbol);
                }
                TokenKind::Name | TokenKind::Operator(_) => {
                    let range = self.cursor.whole_operator(token);
                    self.add_reference(range, Usage::Symbol);
                }
                _ => self.literal(token),
            }
        }
    }
}
