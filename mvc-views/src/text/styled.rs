//! A string with styles, as a value.

use std::any::Any;
use std::fmt;
use std::ops::Range;

use mvc_core::{Alignment, Font, ShapedLine, TextRun, TextStyle};

use super::numbers;
use super::runs::Runs;
use crate::kit::first_line;

/// A string with fonts, sizes and emphasis in runs, and an alignment. A plain string converts into
/// one.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::Text;
/// let text = Text::new()
///     .with("Note", TextStyle::PLAIN.bold().size(20))
///     .with(": read me", TextStyle::PLAIN);
/// assert_eq!(text.as_str(), "Note: read me");
/// assert!(text.style_at(0).bold && !text.style_at(4).bold);
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
#[must_use]
pub struct Text {
    pub(super) string: String,
    pub(super) runs: Runs,
    pub(super) alignment: Alignment,
}

/// Building.
impl Text {
    /// Returns an empty text.
    pub fn new() -> Self {
        Self::default()
    }

    /// Returns the same text, and then `string` in `style`.
    pub fn with(mut self, string: &str, style: TextStyle) -> Self {
        let start = self.string.len();
        self.runs.push(start..start + string.len(), style);
        self.string.push_str(string);
        self
    }

    /// Returns the same text, with each style in the bytes `range` changed by `change`.
    pub fn restyled(
        mut self,
        range: Range<usize>,
        change: impl Fn(TextStyle) -> TextStyle,
    ) -> Self {
        let start = self.string.floor_char_boundary(range.start.min(range.end));
        let end = self.string.floor_char_boundary(range.end);
        self.runs.restyle(start..end, change);
        self
    }

    /// Returns the same text, with another alignment for all its lines.
    pub fn aligned(self, alignment: Alignment) -> Self {
        Self { alignment, ..self }
    }

    /// Adds `more` at the end, with its styles.
    pub fn append(&mut self, more: &Self) {
        self.runs
            .append(more.runs().iter().cloned(), self.string.len());
        self.string.push_str(&more.string);
    }
}

/// Asking.
impl Text {
    /// Returns the characters.
    pub fn as_str(&self) -> &str {
        &self.string
    }

    /// Returns the stretches that are not plain, in order.
    pub fn runs(&self) -> &[TextRun] {
        self.runs.as_slice()
    }

    /// Returns the style of the byte at `offset`.
    pub fn style_at(&self, offset: usize) -> TextStyle {
        self.runs.style_at(offset)
    }

    /// Returns where its lines go across a view.
    pub fn alignment(&self) -> Alignment {
        self.alignment
    }
}

// For the views that show a text without editing it.
impl Text {
    /// Returns `value` as a view shows it. A `Text` is cloned, since to print it would lose its
    /// styles.
    pub(crate) fn of(value: &(impl fmt::Display + 'static)) -> Self {
        match (value as &dyn Any).downcast_ref::<Self>() {
            Some(text) => text.clone(),
            None => numbers::print(value).into(),
        }
    }

    /// Shapes its first line, with its styles, as a row or a cell shows it. Draw the result with
    /// [`Kit::shaped_label`](crate::Kit::shaped_label). `font` is for the parts that have none.
    pub fn shape_as_label(&self, font: Font) -> ShapedLine {
        let line = first_line(&self.string);
        let runs: Vec<_> = self.runs.within(0..line.len()).collect();
        ShapedLine::styled(line, font, &runs, None, Alignment::Left)
    }

    /// Shapes each of its lines, wrapped to `width` if there is one.
    pub(crate) fn shape(&self, font: Font, width: Option<f64>) -> Vec<ShapedLine> {
        let mut shaped = Vec::new();
        let mut start = 0;
        for whole_line in self.string.split_inclusive('\n') {
            let line = whole_line.trim_end_matches(['\r', '\n']);
            let runs: Vec<_> = self.runs.within(start..start + line.len()).collect();
            shaped.push(ShapedLine::styled(line, font, &runs, width, self.alignment));
            start += whole_line.len();
        }
        shaped
    }
}

impl From<String> for Text {
    fn from(string: String) -> Self {
        Self {
            string,
            ..Self::default()
        }
    }
}

impl From<&String> for Text {
    fn from(string: &String) -> Self {
        string.clone().into()
    }
}

impl From<&str> for Text {
    fn from(string: &str) -> Self {
        string.to_owned().into()
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.string.fmt(f)
    }
}

/// A plain text prints as a string does.
impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.runs().is_empty() && self.alignment == Alignment::Left {
            return self.string.fmt(f);
        }
        f.debug_struct("Text")
            .field("string", &self.string)
            .field("alignment", &self.alignment)
            .field("runs", &self.runs())
            .finish()
    }
}
