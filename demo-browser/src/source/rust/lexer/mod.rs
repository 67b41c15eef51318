//! Cuts Rust into tokens, one at a time. Any text can be cut, however broken.

mod long_tokens;

use std::ops::Range;

use logos::Logos;

use self::long_tokens::{
    rest_of_block_comment, rest_of_character_or_lifetime, rest_of_line_comment, rest_of_number,
    rest_of_raw_string, rest_of_string,
};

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
    /// `break` or `continue`, either of which can have a label after it.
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
    /// `return`, or another word that can have a value after it.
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
