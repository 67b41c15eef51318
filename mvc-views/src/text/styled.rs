use std::any::Any;
use std::fmt;
use std::ops::Range;

use mvc_core::{Alignment, Font, ShapedLine, TextRun, TextStyle};

use super::runs::Runs;
use crate::kit::first_line;

/// A string with fonts, sizes and emphasis in runs, and an alignment. A plain string converts into
/// one.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::Text;
/// let text = Text::new().with("Note", TextStyle::PLAIN.bold().size(20)).with(": read me", TextStyle::PLAIN);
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
    /// No text.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same text, and then `string` in `style`.
    pub fn with(mut self, string: &str, style: TextStyle) -> Self {
        self.runs
            .push(self.string.len()..self.string.len() + string.len(), style);
        self.string.push_str(string);
        self
    }

    /// The same text, with each style in the bytes `range` changed by `change`.
    pub fn restyled(
        mut self,
        range: Range<usize>,
        change: impl Fn(TextStyle) -> TextStyle,
    ) -> Self {
        let [start, end] =
            [range.start.min(range.end), range.end].map(|at| self.string.floor_char_boundary(at));
        self.runs.restyle(start..end, change);
        self
    }

    /// The same text, with another alignment for all its lines.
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
    /// The characters.
    pub fn as_str(&self) -> &str {
        &self.string
    }

    /// The stretches that are not plain, in order.
    pub fn runs(&self) -> &[TextRun] {
        self.runs.as_slice()
    }

    /// The style of the byte at `offset`.
    pub fn style_at(&self, offset: usize) -> TextStyle {
        self.runs.style_at(offset)
    }

    /// Where its lines go across a view.
    pub fn alignment(&self) -> Alignment {
        self.alignment
    }

    /// A `Text` has `Display` too, and must not lose its styles by way of that.
    pub(crate) fn of(value: &(impl fmt::Display + 'static)) -> Self {
        (value as &dyn Any)
            .downcast_ref()
            .cloned()
            .unwrap_or_else(|| value.to_string().into())
    }

    /// Its first line, as a row or a cell shows it.
    pub(crate) fn shape_as_label(&self, font: Font) -> ShapedLine {
        let line = first_line(&self.string);
        ShapedLine::styled(
            line,
            font,
            &Vec::from_iter(self.runs.within(0..line.len())),
            None,
            Alignment::Left,
        )
    }

    pub(crate) fn shape(&self, font: Font, width: Option<f64>) -> Vec<ShapedLine> {
        let mut next = 0;
        let shape = |whole: &str| {
            let start = next;
            next = start + whole.len();
            let line = whole.trim_end_matches(['\r', '\n']);
            let runs: Vec<_> = self.runs.within(start..start + line.len()).collect();
            ShapedLine::styled(line, font, &runs, width, self.alignment)
        };
        self.string.split_inclusive('\n').map(shape).collect()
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
        let mut fields = f.debug_struct("Text");
        fields
            .field("string", &self.string)
            .field("alignment", &self.alignment)
            .field("runs", &self.runs())
            .finish()
    }
}
