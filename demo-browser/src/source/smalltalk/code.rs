//! A cursor over the tokens that matter.

use std::ops::Range;

use super::lexer::{Kind, Token, Tokens};
use crate::source::Language;

/// The tokens without the comments, and one in view ahead. A clone looks further.
#[derive(Clone)]
pub(super) struct Code<'a> {
    pub text: &'a str,
    tokens: Tokens<'a>,
    ahead: Option<Token>,
    /// Where the last token or comment before the one ahead ends.
    pub passed: usize,
}

impl<'a> Code<'a> {
    pub(super) fn starting_at(text: &'a str, start: usize, language: Language) -> Self {
        let mut code = Self {
            text,
            tokens: Tokens::starting_at(text, start, language),
            ahead: None,
            passed: start,
        };
        code.look_ahead();
        code
    }

    fn look_ahead(&mut self) {
        self.ahead = self.tokens.find(|token| {
            self.passed = if token.kind == Kind::Comment {
                token.range.end
            } else {
                self.passed
            };
            token.kind != Kind::Comment
        });
    }

    pub(super) fn peek(&self) -> Option<&Token> {
        self.ahead.as_ref()
    }

    /// Where the token ahead starts, or else the end.
    pub(super) fn offset(&self) -> usize {
        self.peek()
            .map_or(self.text.len(), |token| token.range.start)
    }

    pub(super) fn is_at(&self, kind: Kind) -> bool {
        self.peek().is_some_and(|token| token.kind == kind)
    }

    pub(super) fn next_if(&mut self, test: impl FnOnce(&Token) -> bool) -> Option<Token> {
        if self.peek().is_some_and(test) {
            self.next()
        } else {
            None
        }
    }

    pub(super) fn accept(&mut self, kind: Kind) -> Option<Token> {
        self.next_if(|token| token.kind == kind)
    }

    /// Takes a token of `kind` whose text passes `test`, and answers that text.
    pub(super) fn word(&mut self, kind: Kind, test: impl FnOnce(&str) -> bool) -> Option<&'a str> {
        let text = self.text;
        self.next_if(|token| token.kind == kind && test(&text[token.range.clone()]))
            .map(|token| &text[token.range])
    }

    /// What `read` answers. If that is nothing, no token has been taken.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = self.clone();
        read(&mut ahead).inspect(|_| *self = ahead)
    }

    /// The range of `first` and, if it is an operator, of those that touch it. A minus before a
    /// digit belongs to the number.
    pub(super) fn whole_operator(&mut self, first: Token) -> Range<usize> {
        let (text, is_operator) = (self.text, matches!(first.kind, Kind::Operator(_)));
        self.joined(first, |next| {
            is_operator && matches!(next.kind, Kind::Operator(_)) && !next.is_sign(text)
        })
    }

    pub(super) fn joined(
        &mut self,
        first: Token,
        belongs: impl Fn(&Token) -> bool,
    ) -> Range<usize> {
        let mut range = first.range;
        while let Some(next) = self.next_if(|next| next.range.start == range.end && belongs(next)) {
            range.end = next.range.end;
        }
        range
    }

    /// Whether the token just taken closes a pragma. In `<key: #+>` the symbol has swallowed the
    /// bracket.
    pub(super) fn ends_pragma(&self, token: &Token) -> bool {
        let swallows = token.kind == Kind::Symbol && self.text[token.range.clone()].ends_with('>');
        token.kind == Kind::Operator('>') || (swallows && !self.is_at(Kind::Operator('>')))
    }

    /// After its `<`.
    pub(super) fn skip_pragma(&mut self) -> Option<()> {
        loop {
            match self.next()? {
                token if token.kind == Kind::OpenArray => self.skip_array()?,
                token if self.ends_pragma(&token) => return Some(()),
                _ => {}
            }
        }
    }

    /// After its `#(`. In a literal array only parentheses nest.
    pub(super) fn skip_array(&mut self) -> Option<()> {
        let mut depth = 1_usize;
        self.find_map(|token| {
            depth = depth.saturating_add_signed(token.kind.change_of_array_depth());
            (depth == 0).then_some(())
        })
    }
}

impl Iterator for Code<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let token = self.ahead.take()?;
        self.passed = token.range.end;
        self.look_ahead();
        Some(token)
    }
}
