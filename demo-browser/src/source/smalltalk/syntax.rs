//! Checks that a method is well formed. It allows what any of the dialects would.
#![expect(
    clippy::unnecessary_box_returns,
    reason = "`Checked` has a boxed error"
)]

use std::ops::Range;

use super::cursor::TokenCursor;
use super::lexer::{Token, TokenKind};
use super::pattern::Pattern;
use crate::source::{DEEPEST_NESTING, Language, SyntaxError, TOO_DEEP};

/// The result of checking one part. The error is boxed to keep stack frames small, since the
/// checker recurses for each bracket.
type Checked = Result<(), Box<SyntaxError>>;

pub(in crate::source) fn check(text: &str, language: Language) -> Result<(), SyntaxError> {
    let mut checker = Checker::new(text, language);
    checker.method().map_err(|error| *error)
}

/// Returns whether `text` is well-formed statements, with no pattern before them.
pub(super) fn is_do_it(text: &str, language: Language) -> bool {
    let mut checker = Checker::new(text, language);
    checker.body().is_ok() && checker.cursor.peek().is_none()
}

/// A recursive-descent parser that builds nothing.
struct Checker<'a> {
    cursor: TokenCursor<'a>,
    /// How many brackets are open.
    depth: usize,
}

impl<'a> Checker<'a> {
    fn new(text: &'a str, language: Language) -> Self {
        Self {
            cursor: TokenCursor::starting_at(text, 0, language),
            depth: 0,
        }
    }
}

/// The grammar. Each method takes the part that it is named for.
impl Checker<'_> {
    fn method(&mut self) -> Checked {
        if Pattern::read(&mut self.cursor).is_none() {
            return Err(self.expected("A message pattern, such as `at: index put: value`,"));
        }
        self.body()?;

        let Some(extra) = self.cursor.peek() else {
            return Ok(());
        };
        match extra.kind {
            TokenKind::Close(_) => Err(error(extra.range.clone(), "This closes nothing.")),
            _ => Err(self.expected("A message or a full stop")),
        }
    }

    /// Takes pragmas and temporaries in any order, and then statements.
    fn body(&mut self) -> Checked {
        loop {
            self.skip_all(TokenKind::Period);
            if self.javascript()? {
                continue;
            }
            if let Some(opener) = self.cursor.accept(TokenKind::Operator('<')) {
                self.cursor.skip_pragma().ok_or_else(|| unclosed(&opener))?;
            } else if self.eat(TokenKind::Operator('|')) {
                self.skip_all(TokenKind::Name);
                self.require(TokenKind::Operator('|'), "A name or a bar")?;
            } else {
                return self.statements();
            }
        }
    }

    fn statements(&mut self) -> Checked {
        loop {
            self.skip_all(TokenKind::Period);
            if self.is_at_closer_or_end() {
                return Ok(());
            }
            self.eat(TokenKind::Return);
            self.expression()?;
            if !self.cursor.is_at(TokenKind::Period) {
                return Ok(());
            }
        }
    }

    fn expression(&mut self) -> Checked {
        self.skip_assignments();
        self.primary()?;
        self.messages()?;
        while self.eat(TokenKind::Cascade) {
            let start = self.cursor.offset();
            self.messages()?;
            if self.cursor.offset() == start {
                return Err(self.expected("A message"));
            }
        }
        Ok(())
    }

    /// Takes each `name :=` that is next.
    fn skip_assignments(&mut self) {
        let assignment = |cursor: &mut TokenCursor<'_>| {
            cursor.accept(TokenKind::Name)?;
            cursor.accept(TokenKind::Assign)
        };
        while self.cursor.attempt(assignment).is_some() {}
    }

    /// Takes any number of messages. After an operand each kind can follow any other, so precedence
    /// does not matter.
    fn messages(&mut self) -> Checked {
        while let Some(selector) = self.cursor.next_if(|token| token.kind.starts_selector()) {
            if selector.kind != TokenKind::Name {
                self.cursor.whole_operator(selector);
                self.primary()?;
            }
        }
        Ok(())
    }

    /// Takes a variable, a literal, or something in brackets.
    fn primary(&mut self) -> Checked {
        if self.javascript()? {
            return Ok(());
        }
        let text = self.cursor.text;
        self.cursor.next_if(|token| token.is_sign(text));

        let starts_primary = |token: &Token| {
            matches!(
                token.kind,
                TokenKind::Name
                    | TokenKind::Quoted
                    | TokenKind::Constant
                    | TokenKind::Symbol
                    | TokenKind::OpenArray
                    | TokenKind::Open(_)
                    | TokenKind::Backtick
            )
        };
        let Some(token) = self.cursor.next_if(starts_primary) else {
            return Err(self.expected("An expression"));
        };
        match token.kind {
            TokenKind::OpenArray => self.cursor.skip_array().ok_or_else(|| unclosed(&token)),
            TokenKind::Open(_) | TokenKind::Backtick => self.bracketed(&token),
            TokenKind::Name => {
                self.skip_path(token.range.end);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Takes the rest of a `GemStone` path, such as `aClass.classVars`, whose first name ends at
    /// `end`. Before an assignment the dot ends a statement instead.
    fn skip_path(&mut self, mut end: usize) {
        let next_part = |cursor: &mut TokenCursor<'_>, end: usize| {
            cursor.accept(TokenKind::Period)?;
            let name = cursor.accept(TokenKind::Name)?.range;
            let is_touching = name.start == end + ".".len();
            (is_touching && !cursor.is_at(TokenKind::Assign)).then_some(name.end)
        };
        while let Some(next_end) = self.cursor.attempt(|cursor| next_part(cursor, end)) {
            end = next_end;
        }
    }

    /// Takes Amber's JavaScript if that is next, and returns whether it was.
    fn javascript(&mut self) -> Result<bool, Box<SyntaxError>> {
        match self.cursor.accept_javascript() {
            Some(javascript) if javascript.is_closed => Ok(true),
            Some(javascript) => Err(error(javascript.range, "This is never closed.")),
            None => Ok(false),
        }
    }

    /// Takes what follows `opener`, through the bracket that closes it.
    fn bracketed(&mut self, opener: &Token) -> Checked {
        if self.depth == DEEPEST_NESTING {
            return Err(error(opener.range.clone(), format!("Here {TOO_DEEP}.")));
        }
        self.depth += 1;
        match self.cursor.text_of(opener) {
            "(" => self.expression()?,
            "[" => self.block()?,
            "{" | "#{" => self.statements()?,
            // A backtick or `##(`, whose code runs when the method is compiled.
            _ => self.body()?,
        }
        self.depth -= 1;

        let closer = match opener.kind {
            TokenKind::Open('[') => TokenKind::Close(']'),
            TokenKind::Open('{') => TokenKind::Close('}'),
            TokenKind::Backtick => TokenKind::Backtick,
            _ => TokenKind::Close(')'),
        };
        if self.eat(closer) {
            Ok(())
        } else if self.is_at_closer_or_end() {
            Err(unclosed(opener))
        } else {
            Err(self.expected("A message or a closing bracket"))
        }
    }

    /// Takes what is between a block's brackets.
    fn block(&mut self) -> Checked {
        let has_arguments = self.cursor.is_at(TokenKind::Colon);
        while self.eat(TokenKind::Colon) {
            // In `[:a:b |` the lexer has seen a keyword.
            self.skip_all(TokenKind::Keyword);
            if !self.cursor.accept_unused_argument() {
                self.require(TokenKind::Name, "The name of an argument")?;
            }
        }
        if has_arguments && !self.cursor.is_at(TokenKind::Close(']')) {
            self.require(TokenKind::Operator('|'), "A bar")?;
        }
        self.body()
    }
}

/// Single tokens.
impl Checker<'_> {
    fn is_at_closer_or_end(&self) -> bool {
        self.cursor
            .peek()
            .is_none_or(|token| matches!(token.kind, TokenKind::Close(_)))
    }

    /// Takes a token of `kind` if one is next, and returns whether it was.
    fn eat(&mut self, kind: TokenKind) -> bool {
        self.cursor.accept(kind).is_some()
    }

    fn skip_all(&mut self, kind: TokenKind) {
        self.cursor.skip_kinds(|next| next == kind);
    }

    /// Takes a token of `kind`, or fails with a message that `what` is expected.
    fn require(&mut self, kind: TokenKind, what: &str) -> Checked {
        if self.eat(kind) {
            Ok(())
        } else {
            Err(self.expected(what))
        }
    }

    /// Makes the error that `what` is expected. It selects the next token, or else the last
    /// character.
    fn expected(&self, what: &str) -> Box<SyntaxError> {
        match self.cursor.peek() {
            Some(token) if token.kind == TokenKind::Unclosed => unclosed(token),
            Some(token) => error(token.range.clone(), format!("{what} is expected here.")),
            None => {
                let end = self.cursor.previous_end;
                let start = self.cursor.text.floor_char_boundary(end.saturating_sub(1));
                error(start..end, format!("{what} is expected after this."))
            }
        }
    }
}

fn unclosed(opener: &Token) -> Box<SyntaxError> {
    error(opener.range.clone(), "This is never closed.")
}

fn error(range: Range<usize>, problem: impl Into<String>) -> Box<SyntaxError> {
    Box::new(SyntaxError {
        range,
        problem: problem.into(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_forms_of_each_dialect_pass() {
        for text in [
            "m",
            r"m a := b.c := (d.e.f at: 16#10 put: $\0). ^[:_ :g | g]",
            "at: i put: v <primitive: 61> | a b | <x: #+> a := b _ -1. \
             ^a - -2 foo: #(1 ( ] $) )) ; bar; + 3.",
            "+ x ^[:a :b || t | t ← {1. 2}. ↑t] value: [] value: [:a] \
             value: ##(| q | 1. 2) value: `3 + 4` :: size",
        ] {
            assert_eq!(check(text, Language::Smalltalk), Ok(()), "{text}");
        }
    }

    #[test]
    fn the_fault_is_what_gets_selected() {
        for (text, selected) in [
            ("^3", "^"),
            ("", ""),
            ("m a foo: ]", "]"),
            ("m (a foo", "("),
            ("m [(a]", "("),
            ("m a]", "]"),
            ("m a 3", "3"),
            ("m a foo: 'b", "'b"),
            ("m \"b", "\"b"),
            ("m a at:", ":"),
            ("m a foo; .", "."),
            ("m a foo := 1", ":="),
            ("m | a 1", "1"),
            ("m [:a a]", "a"),
        ] {
            let error = check(text, Language::Smalltalk).unwrap_err();
            assert_eq!(&text[error.range], selected, "{text}");
        }
    }

    #[test]
    fn nesting_stops_at_the_limit_and_not_at_the_end_of_the_stack() {
        let check_nested = |depth| {
            let text = format!("m {}1{}", "[a b: ".repeat(depth), "]".repeat(depth));
            check(&text, Language::Smalltalk)
        };
        assert!(check_nested(1000).is_ok());
        assert!(check_nested(100_000).unwrap_err().problem.contains("1,000"));
    }
}
