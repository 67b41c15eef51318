//! Cuts Rust into tokens, one at a time. Any text can be cut, however broken.

use std::ops::Range;

use logos::Logos;
use memchr::{memchr, memchr2};

type Lexer<'a> = logos::Lexer<'a, Kind>;

/// What a token is. A word that is reserved only in some places or editions, such as `union` or
/// `async`, is a name. `&&`, `||`, `<<`, `>>` and `>=` are two tokens each, since a type or a
/// closure can begin or end between the two.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(utf8 = false, extras = LineEndByte, skip r"[ \t\r\n\x0b\x0c]+")]
#[rustfmt::skip]
pub(super) enum Kind {
    // Every character outside ASCII counts as a letter.
    #[regex(r"(?-u)(r#)?[a-zA-Z_\x80-\xff][a-zA-Z0-9_\x80-\xff]*")] Name,
    #[regex("[0-9][a-zA-Z0-9_]*", rest_of_number)] Number,
    #[token("true")] #[token("false")] Boolean,
    /// A string or a character.
    #[regex(r#"[bc]?""#, rest_of_string)]
    #[regex(r#"[bc]?r#*""#, rest_of_raw_string)]
    #[regex("b?'", rest_of_character_or_lifetime)] String,
    /// A lifetime or a label.
    Lifetime,
    #[token("//", rest_of_line_comment)] #[token("/*", rest_of_block_comment)] Comment,
    /// A comment that documents what follows it.
    DocComment,

    #[token("as")] As,
    #[token("box")] Box,
    #[token("break")] #[token("continue")] Break,
    #[token("const")] Const,
    #[token("crate")] Crate,
    #[token("else")] Else,
    #[token("enum")] Enum,
    #[token("extern")] Extern,
    #[token("fn")] Fn,
    #[token("for")] For,
    #[token("if")] If,
    #[token("impl")] Impl,
    #[token("in")] In,
    #[token("let")] Let,
    #[token("loop")] Loop,
    #[token("macro")] Macro,
    #[token("match")] Match,
    #[token("mod")] Mod,
    #[token("move")] Move,
    #[token("mut")] Mut,
    #[token("pub")] Pub,
    #[token("ref")] Ref,
    #[token("return")] #[token("yield")] #[token("become")] Return,
    #[token("self")] SelfValue,
    #[token("static")] Static,
    #[token("struct")] Struct,
    #[token("super")] Super,
    #[token("trait")] Trait,
    #[token("type")] Type,
    #[token("unsafe")] Unsafe,
    #[token("use")] Use,
    #[token("where")] Where,
    #[token("while")] While,

    #[token("(")] OpenParen,
    #[token(")")] CloseParen,
    #[token("[")] OpenBracket,
    #[token("]")] CloseBracket,
    #[token("{")] OpenBrace,
    #[token("}")] CloseBrace,
    #[token("&")] Ampersand,
    #[token("->")] Arrow,
    #[token("@")] At,
    #[token("!")] Bang,
    #[token("|")] Bar,
    #[token(":")] Colon,
    #[token(",")] Comma,
    #[token("$")] Dollar,
    #[token(".")] Dot,
    #[token("..")] #[token("..=")] #[token("...")] Dots,
    #[token("=")] Equals,
    #[token("=>")] FatArrow,
    #[token(">")] Greater,
    #[token("#")] Hash,
    #[token("<")] Less,
    #[token("-")] Minus,
    #[token("::")] PathSeparator,
    #[token("+")] Plus,
    #[token("?")] Question,
    #[token(";")] Semicolon,
    #[token("*")] Star,
    #[token("~")] Tilde,
    #[token("_", priority = 3)] Underscore,
    /// Any other operator. Each stands between two operands.
    #[regex(r"[/%^]|[-+*/%^&|=!<]=|<<=")] Operator,

    /// A string that runs to the end of the text.
    UnclosedString,
    /// A comment that runs to the end of the text.
    UnclosedComment,
    /// A character that Rust has no use for.
    Unknown,
    /// The end of the text.
    End,
}

impl Kind {
    /// Returns the bracket that closes it, if it opens one.
    pub(super) fn closer(self) -> Option<Self> {
        match self {
            Self::OpenParen => Some(Self::CloseParen),
            Self::OpenBracket => Some(Self::CloseBracket),
            Self::OpenBrace => Some(Self::CloseBrace),
            _ => None,
        }
    }

    pub(super) fn is_closer(self) -> bool {
        matches!(
            self,
            Self::CloseParen | Self::CloseBracket | Self::CloseBrace
        )
    }

    pub(super) fn is_comment(self) -> bool {
        matches!(self, Self::Comment | Self::DocComment)
    }

    pub(super) fn is_literal(self) -> bool {
        matches!(self, Self::Number | Self::Boolean | Self::String)
    }
}

/// A token, and where it lies in the text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
}

impl Token {
    pub(super) fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

/// The byte that ends a text's lines.
#[derive(Clone, Copy)]
pub(super) struct LineEndByte(pub u8);

impl LineEndByte {
    pub(super) fn of(text: &str) -> Self {
        let has_only_cr = super::has_only_cr(text);
        Self(if has_only_cr { b'\r' } else { b'\n' })
    }
}

/// The tokens of a text, comments included. A clone goes on from the same place.
#[derive(Clone)]
pub(super) struct Tokens<'a>(Lexer<'a>);

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self::within(text, 0..text.len(), LineEndByte::of(text))
    }

    /// Makes the tokens of a part of `text`.
    pub(super) fn within(text: &'a str, part: Range<usize>, line_end: LineEndByte) -> Self {
        let mut lexer = Lexer::with_extras(&text.as_bytes()[..part.end], line_end);
        lexer.bump(part.start);
        Self(lexer)
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline]
    fn next(&mut self) -> Option<Token> {
        let kind = self.0.next()?.unwrap_or(Kind::Unknown);
        let Range { start, end } = self.0.span();
        Some(Token { kind, start, end })
    }
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// Takes the letters and digits that come next.
fn take_word(lexer: &mut Lexer<'_>) {
    let rest = lexer.remainder().iter();
    lexer.bump(rest.take_while(|&&byte| is_name_byte(byte)).count());
}

/// Takes a fraction and an exponent. The dots of `1..2`, `1.max(2)` and `pair.0.1` are left.
fn rest_of_number(lexer: &mut Lexer<'_>) {
    let before = &lexer.source()[..lexer.span().start];
    if before.ends_with(b".") && !before.ends_with(b"..") {
        return;
    }
    match lexer.remainder() {
        [b'.', b'0'..=b'9', ..] => {
            lexer.bump(1);
            take_word(lexer);
        }
        [b'.', next, ..] if *next == b'.' || is_name_byte(*next) => {}
        [b'.', ..] => lexer.bump(1),
        _ => {}
    }
    if matches!(lexer.slice(), [.., b'e' | b'E'])
        && matches!(lexer.remainder(), [b'+' | b'-', b'0'..=b'9', ..])
        && !lexer.slice().starts_with(b"0x")
    {
        lexer.bump(1);
        take_word(lexer);
    }
}

/// Takes the rest of the text, as a token of `kind`.
fn take_all(lexer: &mut Lexer<'_>, kind: Kind) -> Kind {
    lexer.bump(lexer.remainder().len());
    kind
}

fn rest_of_string(lexer: &mut Lexer<'_>) -> Kind {
    while let Some(offset) = memchr2(b'"', b'\\', lexer.remainder()) {
        match lexer.remainder()[offset..] {
            [b'"', ..] => {
                lexer.bump(offset + 1);
                return Kind::String;
            }
            [_, _, ..] => lexer.bump(offset + 2),
            _ => break,
        }
    }
    take_all(lexer, Kind::UnclosedString)
}

fn rest_of_raw_string(lexer: &mut Lexer<'_>) -> Kind {
    let count_hashes = |bytes: &[u8]| bytes.iter().take_while(|&&byte| byte == b'#').count();
    let prefix_length = if lexer.slice()[0] == b'r' { 1 } else { 2 };
    let hashes = count_hashes(&lexer.slice()[prefix_length..]);
    while let Some(offset) = memchr(b'"', lexer.remainder()) {
        lexer.bump(offset + 1);
        if count_hashes(lexer.remainder()) >= hashes {
            lexer.bump(hashes);
            return Kind::String;
        }
    }
    take_all(lexer, Kind::UnclosedString)
}

fn rest_of_character_or_lifetime(lexer: &mut Lexer<'_>) -> Kind {
    /// The most bytes that can follow `\u`, up to the closing quote.
    const LONGEST_ESCAPE: usize = 16;

    let rest = lexer.remainder();
    let length = match rest {
        [b'\\', _, escape @ ..] => {
            let mut bytes = escape.iter().take(LONGEST_ESCAPE);
            bytes.position(|&byte| byte == b'\'').map(|end| end + 2)
        }
        // The first byte of a character in UTF-8 tells its length.
        [first, ..] => Some(first.leading_ones().max(1) as usize),
        [] => None,
    };
    if let Some(length) = length
        && rest.get(length) == Some(&b'\'')
    {
        lexer.bump(length + 1);
        return Kind::String;
    }

    if !rest.first().is_some_and(|&byte| is_name_byte(byte)) {
        return Kind::Unknown;
    }
    if rest.starts_with(b"r#") {
        lexer.bump(2);
    }
    take_word(lexer);
    Kind::Lifetime
}

fn rest_of_line_comment(lexer: &mut Lexer<'_>) -> Kind {
    let rest = lexer.remainder();
    let line = &rest[..memchr(lexer.extras.0, rest).unwrap_or(rest.len())];
    lexer.bump(line.strip_suffix(b"\r").unwrap_or(line).len());
    if line.starts_with(b"/") && !line.starts_with(b"//") {
        Kind::DocComment
    } else {
        Kind::Comment
    }
}

fn rest_of_block_comment(lexer: &mut Lexer<'_>) -> Kind {
    let kind = match lexer.remainder() {
        [b'*', next, ..] if !matches!(next, b'*' | b'/') => Kind::DocComment,
        _ => Kind::Comment,
    };
    let mut depth = 1_usize;
    while depth > 0 {
        let Some(offset) = memchr2(b'*', b'/', lexer.remainder()) else {
            return take_all(lexer, Kind::UnclosedComment);
        };
        lexer.bump(offset);
        match lexer.remainder() {
            [b'/', b'*', ..] => depth += 1,
            [b'*', b'/', ..] => depth -= 1,
            _ => {
                lexer.bump(1);
                continue;
            }
        }
        lexer.bump(2);
    }
    kind
}
