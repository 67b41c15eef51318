//! Colouring source code.

use std::ops::Range;

use mvc_core::{TextRun, TextStyle};

use crate::Theme;

/// The stretches of a text that are coloured, as byte ranges that do not overlap.
pub(super) type SyntaxSpans = Vec<(Range<usize>, Syntax)>;

/// What a stretch of source code is. The theme says how each looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// The name that is being defined. It is bold.
    Heading,
    /// A comment.
    Comment,
    /// A reserved word.
    Keyword,
    /// A string or a character.
    String,
    /// A number, a symbol or another literal.
    Constant,
    /// A class or a type.
    TypeName,
    /// A message that is sent, or a function that is called.
    Call,
    /// A line that a difference adds.
    Added,
    /// A line that a difference removes.
    Removed,
}

impl Syntax {
    /// Returns the run that shows `range` as this kind of code.
    pub(super) fn run(self, range: Range<usize>, theme: &Theme) -> TextRun {
        let mut style = TextStyle::PLAIN;
        style.bold = self == Self::Heading;
        style.color = match self {
            Self::Heading => None,
            Self::Comment => Some(theme.syntax.comment),
            Self::Keyword => Some(theme.syntax.keyword),
            Self::String | Self::Added => Some(theme.syntax.string),
            Self::Constant => Some(theme.syntax.constant),
            Self::TypeName => Some(theme.syntax.type_name),
            Self::Call => Some(theme.syntax.call),
            Self::Removed => Some(theme.error),
        };
        TextRun { range, style }
    }
}
