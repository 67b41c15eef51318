//! The tokens of Smalltalk.

use std::borrow::Cow;
use std::ops::Range;

use super::is_digit;

/// What a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::source::smalltalk) enum TokenKind {
    /// A comment, or the C in Smalltalk/X's `%{ %}`.
    Comment,
    /// A string or a character.
    Quoted,
    /// A number, `#[1 2]` or `#{A.B}`.
    Constant,
    Symbol,
    Name,
    /// A name and its colon, such as `at:`.
    Keyword,
    /// One character of a binary selector. Only the parser knows whether `|<` is one token or two.
    Operator(char),
    Return,
    /// `#(`
    OpenArray,
    /// `(`, `[`, `{`, `##(` or Amber's `#{`, known by its last character.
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

impl TokenKind {
    pub(in crate::source::smalltalk) fn is_operator(self) -> bool {
        matches!(self, Self::Operator(_))
    }

    /// Returns whether it can start a unary, a keyword or a binary selector.
    pub(in crate::source::smalltalk) fn starts_selector(self) -> bool {
        matches!(self, Self::Name | Self::Keyword | Self::Operator(_))
    }

    /// Returns how deep a literal array is after this token, if it was `depth` deep before. In a
    /// literal array only parentheses nest.
    pub(in crate::source::smalltalk) fn array_depth_after(self, depth: usize) -> usize {
        match self {
            Self::OpenArray | Self::Open('(') => depth + 1,
            Self::Close(')') => depth - 1,
            _ => depth,
        }
    }
}

/// A token, and its bytes in the text.
#[derive(Clone, Debug)]
pub(in crate::source::smalltalk) struct Token {
    pub kind: TokenKind,
    pub range: Range<usize>,
}

impl Token {
    /// Returns whether it is a minus right before a digit.
    pub(in crate::source::smalltalk) fn is_sign(&self, text: &str) -> bool {
        self.kind == TokenKind::Operator('-') && text[self.range.end..].starts_with(is_digit)
    }
}

/// Returns what a symbol or a string stands for.
pub(in crate::source::smalltalk) fn unquoted(token: &str) -> Cow<'_, str> {
    let name = token.trim_start_matches('#');
    let Some(quoted) = name.strip_prefix('\'') else {
        return name.into();
    };
    let content = quoted.strip_suffix('\'').unwrap_or(quoted);
    content.replace("''", "'").into()
}
