//! Alignment, and the styles that parts of a text can have.

use std::ops::Range;

use super::{Font, Typeface};
use crate::drawing::Color;

/// Where each row of text goes across the width that it has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Alignment {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// Against the right edge.
    Right,
    /// Against both edges, apart from the last row of a line.
    Justified,
}

/// How a stretch of text differs from the font and colour of the rest.
///
/// ```
/// # use mvc_graphics::{TextStyle, Typeface};
/// let heading = TextStyle::PLAIN.typeface(Typeface::Serif).size(24).bold();
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[must_use]
pub struct TextStyle {
    /// Its typeface, if it has one of its own.
    pub typeface: Option<Typeface>,
    /// Its size in logical pixels, if it has one of its own.
    pub size: Option<u16>,
    /// Its colour, if it has one of its own.
    pub color: Option<Color>,
    /// Whether it is bold.
    pub bold: bool,
    /// Whether it is slanted.
    pub italic: bool,
    /// Whether it is underlined.
    pub underlined: bool,
}

impl TextStyle {
    /// No difference.
    pub const PLAIN: Self = Self {
        typeface: None,
        size: None,
        color: None,
        bold: false,
        italic: false,
        underlined: false,
    };

    /// In this typeface.
    pub const fn typeface(self, typeface: Typeface) -> Self {
        Self {
            typeface: Some(typeface),
            ..self
        }
    }

    /// In this size.
    pub const fn size(self, size: u16) -> Self {
        Self {
            size: Some(size),
            ..self
        }
    }

    /// In this colour.
    pub const fn color(self, color: Color) -> Self {
        Self {
            color: Some(color),
            ..self
        }
    }

    /// In bold.
    pub const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    /// Slanted.
    pub const fn italic(self) -> Self {
        Self {
            italic: true,
            ..self
        }
    }

    /// Underlined.
    pub const fn underlined(self) -> Self {
        Self {
            underlined: true,
            ..self
        }
    }

    /// Returns `font` with this style's differences.
    pub(super) fn applied_to(self, mut font: Font) -> Font {
        font.typeface = self.typeface.unwrap_or(font.typeface);
        if self.bold {
            font = font.bold();
        }
        font.italic |= self.italic;
        match self.size {
            Some(size) => font.with_size(size),
            None => font,
        }
    }
}

/// A stretch of text in a style of its own.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TextRun {
    /// The bytes that it covers.
    pub range: Range<usize>,
    /// How they look.
    pub style: TextStyle,
}
