use super::{Alignment, Font, TextRun};

/// All that decides how a line is shaped.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Source {
    pub text: String,
    pub font: Font,
    pub runs: Vec<TextRun>,
    pub width: Option<u32>,
    pub alignment: Alignment,
}
