//! Splits Smalltalk into tokens. It never fails: an unclosed quote runs to the end.

mod token;

pub(super) use self::token::{Token, TokenKind, unquoted};
use super::is_blank;
use crate::source::Language;

fn is_operator(character: char) -> bool {
    "+-*/\\<>=~@%|&?!,×÷±·".contains(character)
}

fn is_digit(character: char) -> bool {
    character.is_ascii_digit()
}

/// Returns whether `word` completes one of Dolphin's characters, such as `$\0`, `$\n` or `$\x1F`.
/// Any other word after `$\` is a message to the backslash.
fn is_escape(word: &str) -> bool {
    match word.strip_prefix('x') {
        Some(digits) => !digits.is_empty() && digits.chars().all(|digit| digit.is_ascii_hexdigit()),
        None => matches!(word, "0" | "a" | "b" | "f" | "n" | "r" | "t" | "v"),
    }
}

/// Returns whether `text` starts with a capital, after any underscores.
fn starts_capitalised(text: &str) -> bool {
    text.trim_start_matches('_').starts_with(char::is_uppercase)
}

/// An iterator over the tokens of a text, comments included.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    /// The length of the whole text.
    length: usize,
    /// What is still to be read.
    rest: &'a str,
    language: Language,
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.eat_while(is_blank);
        let start = self.offset();
        let kind = self.token()?;
        Some(Token {
            kind,
            range: start..self.offset(),
        })
    }
}

/// Tokens. Apart from `token`, each method starts after its token's first character.
impl<'a> Lexer<'a> {
    pub(super) fn starting_at(text: &'a str, start: usize, language: Language) -> Self {
        Self {
            length: text.len(),
            rest: &text[start..],
            language,
        }
    }

    pub(super) fn language(&self) -> Language {
        self.language
    }

    fn token(&mut self) -> Option<TokenKind> {
        let first = self.next_char()?;
        let kind = match first {
            '"' if self.language == Language::SmalltalkX && self.eat("/") => self.line_comment(),
            '%' if self.language == Language::SmalltalkX && self.eat("{") => self.inline_c(),
            '"' => self.until('"', TokenKind::Comment),
            '\'' => self.string(TokenKind::Quoted),
            '$' => self.character(),
            '#' => self.after_hash(),
            '0'..='9' => self.number(),
            '(' | '[' | '{' => TokenKind::Open(first),
            ')' | ']' | '}' => TokenKind::Close(first),
            '^' | '↑' => TokenKind::Return,
            '`' => TokenKind::Backtick,
            '.' => TokenKind::Period,
            ';' => TokenKind::Cascade,
            ':' => self.after_colon(),
            '←' => TokenKind::Assign,
            '_' if !self.underscore_starts_name() => TokenKind::Assign,
            _ if is_operator(first) => TokenKind::Operator(first),
            _ if self.name_character_test()(first) => self.name(first),
            _ => TokenKind::Other,
        };
        Some(kind)
    }

    fn line_comment(&mut self) -> TokenKind {
        self.eat_while(|character| !matches!(character, '\r' | '\n'));
        TokenKind::Comment
    }

    fn inline_c(&mut self) -> TokenKind {
        let Some((_, after)) = self.rest.split_once("%}") else {
            self.rest = "";
            return TokenKind::Unclosed;
        };
        self.rest = after;
        TokenKind::Comment
    }

    fn character(&mut self) -> TokenKind {
        match self.next_char() {
            Some('\\') if self.has_modern_names() => {
                self.eat_word_if(is_escape);
                TokenKind::Quoted
            }
            Some(_) => TokenKind::Quoted,
            None => TokenKind::Other,
        }
    }

    fn after_colon(&mut self) -> TokenKind {
        if self.eat("=") {
            TokenKind::Assign
        } else if self.eat(":") {
            TokenKind::Cascade
        } else {
            TokenKind::Colon
        }
    }

    /// Returns whether names can have underscores and dots in them, as they can after Smalltalk-80.
    fn has_modern_names(&self) -> bool {
        self.language != Language::Smalltalk80
    }

    /// Returns whether the `_` just read starts a name or a keyword. If not, it is the old
    /// assignment arrow.
    fn underscore_starts_name(&self) -> bool {
        self.has_modern_names()
            && (self.rest.starts_with(self.name_character_test()) || self.is_at_keyword_colon())
    }

    /// Returns a test of whether a character can be part of a name. It does not borrow the lexer.
    fn name_character_test(&self) -> impl Fn(char) -> bool + use<> {
        let allows_underscore = self.has_modern_names();
        move |character| character.is_alphanumeric() || (allows_underscore && character == '_')
    }

    fn name(&mut self, first: char) -> TokenKind {
        let is_capitalised =
            first.is_uppercase() || (first == '_' && starts_capitalised(self.rest));
        self.eat_while(self.name_character_test());
        if is_capitalised && self.has_modern_names() {
            while self.eat_name_joiner() {
                self.eat_while(self.name_character_test());
            }
        }
        if self.is_at_keyword_colon() {
            self.next_char();
            TokenKind::Keyword
        } else {
            TokenKind::Name
        }
    }

    /// Takes the `.` of `UI.View` or the `::` of `Crane::Hook`, if one is next, and returns whether
    /// it was. Before anything else they end a statement, or are Cuis's chain mark.
    fn eat_name_joiner(&mut self) -> bool {
        if self.rest.strip_prefix('.').is_some_and(starts_capitalised) {
            self.eat(".")
        } else {
            self.eat_before("::", char::is_uppercase)
        }
    }

    fn is_at_keyword_colon(&self) -> bool {
        self.rest.starts_with(':') && !self.rest.starts_with(":=") && !self.rest.starts_with("::")
    }

    fn number(&mut self) -> TokenKind {
        const FRACTION: &[&str] = &["."];
        const EXPONENT: &[&str] = &["e", "e-", "d", "d-", "q", "q-"];
        const SCALE: &[&str] = &["s"];

        self.eat_while(is_digit);
        let is_radix_digit = |character: char| character.is_ascii_alphanumeric();
        if self.eat_before("r", is_radix_digit) || self.eat_before("r-", is_radix_digit) {
            self.eat_while(is_radix_digit);
        }
        // GemStone writes `16r1F` as `16#1F` too.
        if self.eat_before("#", |next| is_digit(next) || ('A'..='F').contains(&next)) {
            self.eat_while(is_radix_digit);
        }
        for marks in [FRACTION, EXPONENT, SCALE] {
            if marks.iter().any(|mark| self.eat_before(mark, is_digit)) {
                self.eat_while(is_digit);
            }
        }
        // A scaled decimal need not give its scale.
        if let Some(after) = self.rest.strip_prefix('s')
            && !after.starts_with(self.name_character_test())
        {
            self.rest = after;
        }
        TokenKind::Constant
    }

    fn after_hash(&mut self) -> TokenKind {
        // `##(` opens an expression that is evaluated when the method is compiled.
        if self.eat("#(") {
            return TokenKind::Open('(');
        }
        self.eat_while(|character| character == '#');
        let is_in_name = self.name_character_test();
        match self.next_char() {
            Some('(') => TokenKind::OpenArray,
            Some('[') => self.until(']', TokenKind::Constant),
            Some('{') if self.language == Language::Amber => TokenKind::Open('{'),
            Some('{') => self.until('}', TokenKind::Constant),
            Some('\'') => self.string(TokenKind::Symbol),
            Some(first) if is_operator(first) => {
                self.eat_while(is_operator);
                TokenKind::Symbol
            }
            Some(first) if is_in_name(first) => {
                self.eat_while(|character| is_in_name(character) || character == ':');
                TokenKind::Symbol
            }
            _ => TokenKind::Other,
        }
    }

    /// Reads to the end of a quoted token of `kind`, in which a doubled quote stands for one.
    fn string(&mut self, kind: TokenKind) -> TokenKind {
        loop {
            let found = self.until('\'', kind);
            if found == TokenKind::Unclosed || !self.eat("'") {
                return found;
            }
        }
    }

    /// Reads through `closer` and returns `kind`, or to the end and returns
    /// [`TokenKind::Unclosed`].
    fn until(&mut self, closer: char, kind: TokenKind) -> TokenKind {
        let Some((_, after)) = self.rest.split_once(closer) else {
            self.rest = "";
            return TokenKind::Unclosed;
        };
        self.rest = after;
        kind
    }
}

/// Characters.
impl Lexer<'_> {
    fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn next_char(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let first = characters.next();
        self.rest = characters.as_str();
        first
    }

    fn eat_while(&mut self, test: impl Fn(char) -> bool) {
        self.rest = self.rest.trim_start_matches(test);
    }

    /// Takes the letters, digits and colons that are next, if together they pass `test`.
    fn eat_word_if(&mut self, test: impl Fn(&str) -> bool) {
        let is_in_word = |character: char| character.is_alphanumeric() || "_:".contains(character);
        let after = self.rest.trim_start_matches(is_in_word);
        if test(&self.rest[..self.rest.len() - after.len()]) {
            self.rest = after;
        }
    }

    /// Takes `prefix` if it is next, and returns whether it was.
    fn eat(&mut self, prefix: &str) -> bool {
        let Some(after) = self.rest.strip_prefix(prefix) else {
            return false;
        };
        self.rest = after;
        true
    }

    /// Takes `prefix` if it is next and the character after it passes `test`.
    fn eat_before(&mut self, prefix: &str, test: impl Fn(char) -> bool) -> bool {
        match self.rest.strip_prefix(prefix) {
            Some(after) if after.starts_with(test) => {
                self.rest = after;
                true
            }
            _ => false,
        }
    }
}
