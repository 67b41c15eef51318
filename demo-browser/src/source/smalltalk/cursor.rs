//! A cursor over Smalltalk tokens that skips comments, for the readers and parsers to share.

use std::ops::Range;

use super::lexer::{Lexer, Token, TokenKind};
use crate::source::Language;

/// The tokens of a text without its comments, with one in view ahead. A clone can look further.
#[derive(Clone)]
pub(super) struct TokenCursor<'a> {
    pub text: &'a str,
    lexer: Lexer<'a>,
    ahead: Option<Token>,
    /// Where the last token or comment before the one ahead ends.
    pub previous_end: usize,
}

/// Looking.
impl<'a> TokenCursor<'a> {
    pub(super) fn starting_at(text: &'a str, start: usize, language: Language) -> Self {
        let mut cursor = Self {
            text,
            lexer: Lexer::starting_at(text, start, language),
            ahead: None,
            previous_end: start,
        };
        cursor.ahead = cursor.skip_comments();
        cursor
    }

    /// Returns the lexer's next token that is not a comment.
    fn skip_comments(&mut self) -> Option<Token> {
        for token in &mut self.lexer {
            if token.kind != TokenKind::Comment {
                return Some(token);
            }
            self.previous_end = token.range.end;
        }
        None
    }

    pub(super) fn language(&self) -> Language {
        self.lexer.language()
    }

    pub(super) fn peek(&self) -> Option<&Token> {
        self.ahead.as_ref()
    }

    /// Returns where the token ahead starts, or else the end of the text.
    pub(super) fn offset(&self) -> usize {
        self.peek()
            .map_or(self.text.len(), |token| token.range.start)
    }

    pub(super) fn is_at(&self, kind: TokenKind) -> bool {
        self.peek().is_some_and(|token| token.kind == kind)
    }

    pub(super) fn text_of(&self, token: &Token) -> &'a str {
        &self.text[token.range.clone()]
    }

    /// Returns whether `token`, which has just been taken, closes a pragma. In `<key: #+>` the
    /// symbol has swallowed the bracket.
    pub(super) fn ends_pragma(&self, token: &Token) -> bool {
        match token.kind {
            TokenKind::Operator('>') => true,
            TokenKind::Symbol => {
                self.text_of(token).ends_with('>') && !self.is_at(TokenKind::Operator('>'))
            }
            _ => false,
        }
    }
}

/// Taking tokens.
impl<'a> TokenCursor<'a> {
    /// Takes the next token if it passes `test`.
    pub(super) fn next_if(&mut self, test: impl FnOnce(&Token) -> bool) -> Option<Token> {
        if self.peek().is_some_and(test) {
            self.next()
        } else {
            None
        }
    }

    /// Takes the next token if it is of `kind`.
    pub(super) fn accept(&mut self, kind: TokenKind) -> Option<Token> {
        self.next_if(|token| token.kind == kind)
    }

    /// Takes the next token if it is of `kind`, and returns its text.
    pub(super) fn accept_text(&mut self, kind: TokenKind) -> Option<&'a str> {
        self.accept_text_if(kind, |_| true)
    }

    /// Takes the next token if it is of `kind` and its text passes `is_wanted`, and returns that
    /// text.
    pub(super) fn accept_text_if(
        &mut self,
        kind: TokenKind,
        is_wanted: impl FnOnce(&str) -> bool,
    ) -> Option<&'a str> {
        let text = self.text;
        let token =
            self.next_if(|token| token.kind == kind && is_wanted(&text[token.range.clone()]))?;
        Some(self.text_of(&token))
    }

    /// Takes the `_` that Pharo allows for a block's unused argument, and returns whether it was
    /// next. The lexer has seen an assignment.
    pub(super) fn accept_unused_argument(&mut self) -> bool {
        self.accept_text_if(TokenKind::Assign, |text| text == "_")
            .is_some()
    }

    /// Returns what `read` does. If that is `None`, the cursor stays where it was.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut trial = self.clone();
        let value = read(&mut trial)?;
        *self = trial;
        Some(value)
    }

    /// If `first` is an operator, takes those that touch it. Returns the range of them all. A minus
    /// before a digit is left, since it belongs to the number.
    pub(super) fn whole_operator(&mut self, first: Token) -> Range<usize> {
        if !first.kind.is_operator() {
            return first.range;
        }
        let text = self.text;
        self.join_touching(first, |next| next.kind.is_operator() && !next.is_sign(text))
    }

    /// Takes tokens for as long as each touches the last and passes `belongs`. Returns the range of
    /// them all, with `first`.
    pub(super) fn join_touching(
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
}

/// Skipping. A method that returns an `Option` returns `None` if the text ends first.
impl TokenCursor<'_> {
    /// Skips tokens for as long as their kinds pass `test`.
    pub(super) fn skip_kinds(&mut self, test: impl Fn(TokenKind) -> bool) {
        while self.peek().is_some_and(|token| test(token.kind)) {
            self.next();
        }
    }

    /// Skips tokens up to and including the first whose kind passes `is_last`.
    pub(super) fn skip_through(&mut self, is_last: impl Fn(TokenKind) -> bool) -> Option<()> {
        self.find(|token| is_last(token.kind))?;
        Some(())
    }

    /// Skips the rest of a pragma whose `<` has been taken.
    pub(super) fn skip_pragma(&mut self) -> Option<()> {
        loop {
            let token = self.next()?;
            if token.kind == TokenKind::OpenArray {
                self.skip_array()?;
            } else if self.ends_pragma(&token) {
                return Some(());
            }
        }
    }

    /// Skips the rest of a literal array whose `#(` has been taken.
    pub(super) fn skip_array(&mut self) -> Option<()> {
        let mut depth = 1;
        while depth > 0 {
            depth = self.next()?.kind.array_depth_after(depth);
        }
        Some(())
    }
}

impl Iterator for TokenCursor<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let token = self.ahead.take()?;
        self.previous_end = token.range.end;
        self.ahead = self.skip_comments();
        Some(token)
    }
}
