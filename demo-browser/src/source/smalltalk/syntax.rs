//! Whether a method is well formed. It takes what any of the dialects would.

use std::ops::Range;

use super::code::Code;
use super::lexer::{Kind, Token};
use super::pattern::Pattern;
use crate::source::{DEEPEST_NESTING, Language, SyntaxError, TOO_DEEP};

type Checked = Result<(), Box<SyntaxError>>;

pub(in crate::source) fn check(text: &str, language: Language) -> Result<(), SyntaxError> {
    let mut checker = Checker {
        code: Code::starting_at(text, 0, language),
        depth: 0,
    };
    checker.method().map_err(|error| *error)
}

struct Checker<'a> {
    code: Code<'a>,
    depth: usize,
}

fn fault(range: Range<usize>, problem: impl Into<String>) -> Checked {
    Err(Box::new(SyntaxError {
        range,
        problem: problem.into(),
    }))
}

impl Checker<'_> {
    fn method(&mut self) -> Checked {
        if Pattern::read(&mut self.code).is_none() {
            return self.expected("A message pattern, such as `at: index put: value`,");
        }
        self.body()?;
        match self.code.peek() {
            None => Ok(()),
            Some(Token {
                kind: Kind::Close(_),
                range,
            }) => fault(range.clone(), "This closes nothing."),
            Some(_) => self.expected("A message or a full stop"),
        }
    }

    fn body(&mut self) -> Checked {
        loop {
            while self.has(Kind::Period) {}
            if let Some(opener) = self.code.accept(Kind::Operator('<')) {
                self.code
                    .skip_pragma()
                    .map_or_else(|| unclosed(opener), Ok)?;
            } else if self.has(Kind::Operator('|')) {
                while self.has(Kind::Name) {}
                self.need(Kind::Operator('|'), "A name or a bar")?;
            } else {
                return self.statements();
            }
        }
    }

    fn statements(&mut self) -> Checked {
        loop {
            while self.has(Kind::Period) {}
            if self
                .code
                .peek()
                .is_none_or(|token| matches!(token.kind, Kind::Close(_)))
            {
                return Ok(());
            }
            self.has(Kind::Return);
            self.expression()?;
            if !self.code.is_at(Kind::Period) {
                return Ok(());
            }
        }
    }

    fn expression(&mut self) -> Checked {
        while self
            .code
            .attempt(|code| {
                code.accept(Kind::Name)
                    .and_then(|_| code.accept(Kind::Assign))
            })
            .is_some()
        {}
        self.primary()?;
        self.messages()?;
        while self.has(Kind::Cascade) {
            let start = self.code.offset();
            self.messages()?;
            if self.code.offset() == start {
                return self.expected("A message");
            }
        }
        Ok(())
    }

    /// Once an operand is there, each kind of message can follow any other, so precedence does not
    /// matter.
    fn messages(&mut self) -> Checked {
        while let Some(token) = self
            .code
            .next_if(|it| matches!(it.kind, Kind::Name | Kind::Keyword | Kind::Operator(_)))
        {
            if token.kind != Kind::Name {
                self.code.whole_operator(token);
                self.primary()?;
            }
        }
        Ok(())
    }

    fn primary(&mut self) -> Checked {
        use Kind::*;
        let text = self.code.text;
        self.code.next_if(|token| token.is_sign(text));
        let starts = |it: &Token| {
            matches!(
                it.kind,
                Name | Quoted | Constant | Symbol | OpenArray | Open(_) | Backtick
            )
        };
        let Some(token) = self.code.next_if(starts) else {
            return self.expected("An expression");
        };
        match token.kind {
            OpenArray => self.code.skip_array().map_or_else(|| unclosed(token), Ok),
            Open(_) | Backtick => self.nested(token),
            _ => Ok(()),
        }
    }

    fn nested(&mut self, opener: Token) -> Checked {
        self.depth += 1;
        let (closer, inside): (_, fn(&mut Self) -> Checked) =
            match &self.code.text[opener.range.clone()] {
                _ if self.depth > DEEPEST_NESTING => {
                    return fault(opener.range, format!("Here {TOO_DEEP}."));
                }
                "(" => (Kind::Close(')'), Self::expression),
                "[" => (Kind::Close(']'), Self::block),
                "{" => (Kind::Close('}'), Self::statements),
                "`" => (Kind::Backtick, Self::body),
                _ => (Kind::Close(')'), Self::body),
            };
        inside(self)?;
        self.depth -= 1;
        match self.code.peek().map(|token| token.kind) {
            None | Some(Kind::Close(_)) if !self.code.is_at(closer) => unclosed(opener),
            _ => self.need(closer, "A message or a closing bracket"),
        }
    }

    fn block(&mut self) -> Checked {
        let mut has_arguments = false;
        while self.has(Kind::Colon) {
            // In `[:a:b |` the lexer has seen a keyword.
            while self.has(Kind::Keyword) {}
            self.need(Kind::Name, "The name of an argument")?;
            has_arguments = true;
        }
        if has_arguments && !self.code.is_at(Kind::Close(']')) {
            self.need(Kind::Operator('|'), "A bar")?;
        }
        self.body()
    }

    fn has(&mut self, kind: Kind) -> bool {
        self.code.accept(kind).is_some()
    }

    fn need(&mut self, kind: Kind, what: &str) -> Checked {
        if self.has(kind) {
            Ok(())
        } else {
            self.expected(what)
        }
    }

    fn expected(&self, what: &str) -> Checked {
        match self.code.peek() {
            Some(token) if token.kind == Kind::Unclosed => unclosed(token.clone()),
            Some(token) => fault(token.range.clone(), format!("{what} is expected here.")),
            None => {
                let last = self.code.text[..self.code.passed]
                    .char_indices()
                    .next_back()
                    .map_or(0, |(at, _)| at);
                fault(
                    last..self.code.passed,
                    format!("{what} is expected after this."),
                )
            }
        }
    }
}

fn unclosed(opener: Token) -> Checked {
    fault(opener.range, "This is never closed.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_forms_of_each_dialect_pass() {
        for text in [
            "m",
            "at: i put: v <primitive: 61> | a b | <x: #+> a := b _ -1. ^a - -2 foo: #(1 ( ] $) )) ; bar; + 3.",
            "+ x ^[:a :b || t | t ← {1. 2}. ↑t] value: [] value: [:a] value: ##(| q | 1. 2) value: `3 + 4` :: size",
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
            assert_eq!(
                &text[check(text, Language::Smalltalk).unwrap_err().range],
                selected,
                "{text}"
            );
        }
    }

    #[test]
    fn nesting_stops_at_the_limit_and_not_at_the_end_of_the_stack() {
        let nested = |depth| {
            check(
                &format!(
                    "m {}{}",
                    "[a b: ".repeat(depth),
                    "1".to_owned() + &"]".repeat(depth)
                ),
                Language::Smalltalk,
            )
        };
        assert!(nested(1000).is_ok() && nested(100_000).unwrap_err().problem.contains("1,000"));
    }
}
