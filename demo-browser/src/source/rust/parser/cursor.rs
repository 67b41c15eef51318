//! Steps through the tokens of Rust code, past its comments.

use std::mem;

use crate::source::rust::lexer::{Kind, LineEndByte, Token, Tokens};

/// A place in a text's tokens. It never goes back.
pub(super) struct Cursor<'a> {
    text: &'a str,
    /// The tokens after the current one.
    rest: Tokens<'a>,
    /// The token that is to be taken next.
    pub token: Token,
    /// Where the last token that was taken ends.
    pub previous_end: usize,
    /// Where the doc comments before the current token start, or else where it does.
    pub documented_start: usize,
}

impl<'a> Cursor<'a> {
    /// Makes one at the first token of `text`, after any byte-order mark and `#!` line.
    pub(super) fn new(text: &'a str, line_end: LineEndByte) -> Self {
        let mut code = text.strip_prefix('\u{feff}').unwrap_or(text);
        if let Some(line) = code.strip_prefix("#!")
            && !line.trim_start().starts_with('[')
        {
            code = line.trim_start_matches(|c| c != char::from(line_end.0));
        }

        let mut cursor = Self {
            text,
            rest: Tokens::within(text, text.len() - code.len()..text.len(), line_end),
            token: end_of(""),
            previous_end: 0,
            documented_start: 0,
        };
        cursor.take();
        cursor
    }

    pub(super) fn kind(&self) -> Kind {
        self.token.kind
    }

    pub(super) fn is_at(&self, kind: Kind) -> bool {
        self.token.kind == kind
    }

    /// Returns the text of the current token.
    pub(super) fn word(&self) -> &'a str {
        self.text_of(self.token)
    }

    pub(super) fn text_of(&self, token: Token) -> &'a str {
        &self.text[token.range()]
    }

    /// Returns whether nothing lies between the current token and the one before it.
    pub(super) fn touches_previous(&self) -> bool {
        self.token.start == self.previous_end
    }

    /// Returns the kinds of the tokens after the current one.
    pub(super) fn ahead(&self) -> impl Iterator<Item = Kind> + use<'a> {
        let kinds = self.rest.clone().map(|token| token.kind);
        kinds.filter(|kind| !kind.is_comment())
    }

    /// Returns the kind of the token after the current one.
    pub(super) fn second(&self) -> Kind {
        self.ahead().next().unwrap_or(Kind::End)
    }

    /// Returns the kind of the token after that.
    pub(super) fn third(&self) -> Kind {
        self.ahead().nth(1).unwrap_or(Kind::End)
    }

    /// Returns the current token, and moves to the next.
    pub(super) fn take(&mut self) -> Token {
        let mut first_doc_comment = None;
        let next = loop {
            let token = self.rest.next().unwrap_or_else(|| end_of(self.text));
            match token.kind {
                Kind::Comment => {}
                Kind::DocComment => first_doc_comment = first_doc_comment.or(Some(token.start)),
                _ => break token,
            }
        };
        self.documented_start = first_doc_comment.unwrap_or(next.start);
        self.previous_end = self.token.end;
        mem::replace(&mut self.token, next)
    }

    /// Takes the current token if it is of `kind`, and returns whether it was.
    pub(super) fn accept(&mut self, kind: Kind) -> bool {
        let is_there = self.is_at(kind);
        if is_there {
            self.take();
        }
        is_there
    }

    /// Moves to the end of the text, without reading what is left.
    pub(super) fn give_up(&mut self) {
        self.rest = Tokens::new("");
        self.token = end_of(self.text);
    }
}

fn end_of(text: &str) -> Token {
    Token {
        kind: Kind::End,
        start: text.len(),
        end: text.len(),
    }
}
