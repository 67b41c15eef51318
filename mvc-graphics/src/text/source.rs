//! The input to shaping, which is also the key of the cache of lines.

use super::{Alignment, Font, TextRun};

/// All that decides how a line is shaped.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct LineSource {
    pub text: String,
    pub font: Font,
    pub runs: Vec<TextRun>,
    /// The width to wrap to, in whole logical pixels.
    pub width: Option<u32>,
    pub alignment: Alignment,
}

impl LineSource {
    /// `text` in one font, on one row.
    pub(super) fn plain(text: String, font: Font) -> Self {
        Self {
            text,
            font,
            runs: Vec::new(),
            width: None,
            alignment: Alignment::Left,
        }
    }
}
