//! Splits Smalltalk into tokens. It never fails: an unclosed quote runs to the end.

use std::ops::Range;

use super::is_blank;
use crate::source::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Comment,
    /// A string or a character.
    Quoted,
    /// A number, `#[1 2]` or `#{A.B}`.
    Constant,
    Symbol,
    Name,
    Keyword,
    /// One character of a binary selector. Only the parser knows whether `|<` is one token or two.
    Operator(char),
    Return,
    /// `#(`
    OpenArray,
    /// `(`, `[`, `{` or `##(`, known by its last character.
    Open(char),
    Close(char),
    Backtick,
    Period,
    /// `;` or Cuis's `::`, after which comes a message.
    Cascade,
    Colon,
    /// An assignment, or a character that means nothing.
    Other,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub range: Range<usize>,
}

pub(super) fn tokens(text: &str, language: Language) -> impl Iterator<Item = Token> {
    let mut lexer = Lexer { rest: text, underscore_in_names: language != Language::Smalltalk80 };
    std::iter::from_fn(move || {
        lexer.skip_while(is_blank);
        let start = text.len() - lexer.rest.len();
        let kind = lexer.token()?;
        Some(Token { kind, range: start..text.len() - lexer.rest.len() })
    })
}

/// The name that a symbol token stands for.
pub(super) fn symbol_name(token: &str) -> String {
    let name = token.trim_start_matches('#');
    name.strip_prefix('\'').map_or(name.into(), |quoted| quoted.strip_suffix('\'').unwrap_or(quoted).replace("''", "'"))
}

fn is_operator(character: char) -> bool {
    "+-*/\\<>=~@%|&?!,×÷±·".contains(character)
}

struct Lexer<'a> {
    rest: &'a str,
    underscore_in_names: bool,
}

impl Lexer<'_> {
    fn token(&mut self) -> Option<Kind> {
        let first = self.bump()?;
        Some(match first {
            '"' => self.until('"', Kind::Comment),
            '\'' => self.string(Kind::Quoted),
            '$' => self.bump().map_or(Kind::Other, |_| Kind::Quoted),
            '#' => self.after_hash(),
            '0'..='9' => self.number(),
            '(' | '[' | '{' => Kind::Open(first),
            ')' | ']' | '}' => Kind::Close(first),
            '^' | '↑' => Kind::Return,
            '`' => Kind::Backtick,
            '.' => Kind::Period,
            ';' => Kind::Cascade,
            ':' if self.eat("=") => Kind::Other,
            ':' if self.eat(":") => Kind::Cascade,
            ':' => Kind::Colon,
            '_' if !self.next_is(self.in_name()) && !self.at_keyword_colon() => Kind::Other,
            _ if is_operator(first) => Kind::Operator(first),
            _ if self.in_name()(first) => self.name(first),
            _ => Kind::Other,
        })
    }

    fn in_name(&self) -> impl Fn(char) -> bool + use<> {
        let underscore = self.underscore_in_names;
        move |character| character.is_alphanumeric() || (underscore && character == '_')
    }

    fn name(&mut self, first: char) -> Kind {
        self.skip_while(self.in_name());
        // Newer dialects have dotted class names.
        while first.is_uppercase() && self.underscore_in_names && self.eat_before(".", char::is_uppercase) {
            self.skip_while(self.in_name());
        }
        if self.at_keyword_colon() && self.eat(":") { Kind::Keyword } else { Kind::Name }
    }

    fn at_keyword_colon(&self) -> bool {
        self.rest.starts_with(':') && !self.rest.starts_with(":=") && !self.rest.starts_with("::")
    }

    fn number(&mut self) -> Kind {
        let digit = |character: char| character.is_ascii_digit();
        self.skip_while(digit);
        let in_radix = |character: char| character.is_ascii_alphanumeric();
        if self.eat_before("r", in_radix) || self.eat_before("r-", in_radix) {
            self.skip_while(in_radix);
        }
        for marks in [&["."][..], &["e", "e-", "d", "d-", "q", "q-"], &["s"]] {
            if marks.iter().any(|mark| self.eat_before(mark, digit)) {
                self.skip_while(digit);
            }
        }
        // A scaled decimal need not give its scale.
        if self.rest.strip_prefix('s').is_some_and(|after| !after.starts_with(self.in_name())) {
            self.bump();
        }
        Kind::Constant
    }

    fn after_hash(&mut self) -> Kind {
        if self.eat("#(") {
            return Kind::Open('(');
        }
        self.skip_while(|character| character == '#');
        let in_name = self.in_name();
        match self.bump() {
            Some('(') => return Kind::OpenArray,
            Some('[') => return self.until(']', Kind::Constant),
            Some('{') => return self.until('}', Kind::Constant),
            Some('\'') => return self.string(Kind::Symbol),
            Some(first) if is_operator(first) => self.skip_while(is_operator),
            Some(first) if in_name(first) => self.skip_while(|character| in_name(character) || character == ':'),
            _ => return Kind::Other,
        }
        Kind::Symbol
    }

    fn string(&mut self, kind: Kind) -> Kind {
        while self.until('\'', kind) == kind && self.eat("'") {}
        kind
    }

    fn until(&mut self, closer: char, kind: Kind) -> Kind {
        self.rest = self.rest.split_once(closer).map_or("", |(_, after)| after);
        kind
    }

    fn bump(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next();
        self.rest = characters.as_str();
        first
    }

    fn next_is(&self, test: impl Fn(char) -> bool) -> bool {
        self.rest.starts_with(test)
    }

    fn skip_while(&mut self, test: impl Fn(char) -> bool) {
        self.rest = self.rest.trim_start_matches(test);
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|after| self.rest = after).is_some()
    }

    fn eat_before(&mut self, prefix: &str, next: impl Fn(char) -> bool) -> bool {
        self.rest.strip_prefix(prefix).is_some_and(|after| after.starts_with(next)) && self.eat(prefix)
    }
}
