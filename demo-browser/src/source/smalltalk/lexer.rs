//! Splits Smalltalk into tokens. It never fails: an unclosed quote runs to the end.

use std::borrow::Cow;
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
    Assign,
    /// A string, a comment or a literal that runs to the end of the text.
    Unclosed,
    /// A character that means nothing.
    Other,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub range: Range<usize>,
}

/// The tokens of a text, with its comments.
#[derive(Clone)]
pub(super) struct Tokens<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
}

impl<'a> Tokens<'a> {
    pub(super) fn starting_at(text: &'a str, start: usize, language: Language) -> Self {
        Self {
            text,
            lexer: Lexer {
                rest: &text[start..],
                underscore_in_names: language != Language::Smalltalk80,
            },
        }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.lexer.skip_while(is_blank);
        let start = self.text.len() - self.lexer.rest.len();
        let kind = self.lexer.token()?;
        Some(Token {
            kind,
            range: start..self.text.len() - self.lexer.rest.len(),
        })
    }
}

impl Token {
    /// Whether it is a minus right before a digit.
    pub(super) fn is_sign(&self, text: &str) -> bool {
        self.kind == Kind::Operator('-')
            && text[self.range.end..].starts_with(|c: char| c.is_ascii_digit())
    }
}

impl Kind {
    pub(super) fn change_of_array_depth(self) -> isize {
        isize::from(matches!(self, Self::OpenArray | Self::Open('(')))
            - isize::from(self == Self::Close(')'))
    }
}

/// What a symbol or a string stands for.
pub(super) fn unquoted(token: &str) -> Cow<'_, str> {
    let name = token.trim_start_matches('#');
    name.strip_prefix('\'').map_or(name.into(), |quoted| {
        quoted
            .strip_suffix('\'')
            .unwrap_or(quoted)
            .replace("''", "'")
            .into()
    })
}

fn is_operator(character: char) -> bool {
    "+-*/\\<>=~@%|&?!,×÷±·".contains(character)
}

#[derive(Clone)]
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
            ':' if self.eat("=") => Kind::Assign,
            '←' => Kind::Assign,
            ':' if self.eat(":") => Kind::Cascade,
            ':' => Kind::Colon,
            '_' if !self.next_is(self.in_name()) && !self.at_keyword_colon() => Kind::Assign,
            '_' if !self.underscore_in_names => Kind::Assign,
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
        while first.is_uppercase()
            && self.underscore_in_names
            && self.eat_before(".", char::is_uppercase)
        {
            self.skip_while(self.in_name());
        }
        if self.at_keyword_colon() && self.eat(":") {
            Kind::Keyword
        } else {
            Kind::Name
        }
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
        if self
            .rest
            .strip_prefix('s')
            .is_some_and(|after| !after.starts_with(self.in_name()))
        {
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
            Some(first) if in_name(first) => {
                self.skip_while(|character| in_name(character) || character == ':')
            }
            _ => return Kind::Other,
        }
        Kind::Symbol
    }

    fn string(&mut self, kind: Kind) -> Kind {
        loop {
            let found = self.until('\'', kind);
            if found != kind || !self.eat("'") {
                return found;
            }
        }
    }

    fn until(&mut self, closer: char, kind: Kind) -> Kind {
        let (rest, kind) = self
            .rest
            .split_once(closer)
            .map_or(("", Kind::Unclosed), |(_, after)| (after, kind));
        self.rest = rest;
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
        self.rest
            .strip_prefix(prefix)
            .map(|after| self.rest = after)
            .is_some()
    }

    fn eat_before(&mut self, prefix: &str, next: impl Fn(char) -> bool) -> bool {
        self.rest
            .strip_prefix(prefix)
            .is_some_and(|after| after.starts_with(next))
            && self.eat(prefix)
    }
}
