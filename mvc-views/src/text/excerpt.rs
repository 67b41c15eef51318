//! Some lines of a text, copied out. Layout asks for the lines that show many times at each key,
//! and each question to a rope is a search.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Font, ShapedLine};

use super::Paragraph;

/// How many lines an excerpt holds before the one that is asked for.
const LINES_BEFORE: usize = 48;
/// How many it holds from that one on.
const LINES_AFTER: usize = 80;

/// What the shape of a line with no runs depends on, besides its text.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shaping {
    pub font: Font,
    /// The width to wrap at, if any.
    pub width: Option<f64>,
}

/// A copy of some neighbouring lines. Lines and offsets are those of the whole text.
pub(super) struct Excerpt {
    lines: Range<usize>,
    /// Where it starts in the whole.
    start: usize,
    text: String,
    /// Where each line is in `text`, without its line break.
    bytes: Vec<Range<usize>>,
    /// Each line as it was first shaped, and how.
    shaped: Vec<OnceCell<(Shaping, ShapedLine)>>,
}

impl Excerpt {
    fn around(whole: &Paragraph, line: usize) -> Self {
        let lines = line.saturating_sub(LINES_BEFORE)..(line + LINES_AFTER).min(whole.line_count());
        let start = whole.line_range(lines.start).start;
        let text = whole.slice(start..whole.line_range(lines.end - 1).end);

        let mut bytes = Vec::with_capacity(lines.len());
        let mut line_start = 0;
        for (line_feed, _) in text.match_indices('\n') {
            let line = &text[line_start..line_feed];
            let content = line.strip_suffix('\r').unwrap_or(line);
            bytes.push(line_start..line_start + content.len());
            line_start = line_feed + 1;
        }
        bytes.push(line_start..text.len());

        Self {
            shaped: vec![OnceCell::new(); lines.len()],
            lines,
            start,
            text,
            bytes,
        }
    }

    /// Returns the bytes of `line`, without its line break.
    pub(super) fn range_of(&self, line: usize) -> Range<usize> {
        let bytes = &self.bytes[line - self.lines.start];
        self.start + bytes.start..self.start + bytes.end
    }

    pub(super) fn text_of(&self, line: usize) -> &str {
        &self.text[self.bytes[line - self.lines.start].clone()]
    }

    /// Returns the shape of `line`, which has no runs, calling `shape` unless it is kept. Only
    /// ASCII is kept, as other text can gain fonts later.
    pub(super) fn shaped(
        &self,
        line: usize,
        shaping: Shaping,
        shape: impl Fn(&str) -> ShapedLine,
    ) -> ShapedLine {
        if let Some(shaped) = self.kept_shape(line, shaping) {
            return shaped;
        }
        let text = self.text_of(line);
        let shaped = shape(text);
        if text.is_ascii() {
            self.shaped[line - self.lines.start].get_or_init(|| (shaping, shaped.clone()));
        }
        shaped
    }

    #[inline]
    fn kept_shape(&self, line: usize, shaping: Shaping) -> Option<ShapedLine> {
        let index = line.checked_sub(self.lines.start)?;
        let (kept_for, shaped) = self.shaped.get(index)?.get()?;
        (*kept_for == shaping).then(|| shaped.clone())
    }
}

impl Paragraph {
    /// Returns the shape of `line`, if the present excerpt has kept it.
    #[inline]
    pub(super) fn already_shaped(&self, line: usize, shaping: Shaping) -> Option<ShapedLine> {
        self.excerpt.borrow().as_ref()?.kept_shape(line, shaping)
    }

    /// Drops the shapes that are kept, which are wrong once the typeface has changed.
    pub(super) fn forget_shapes(&self) {
        self.excerpt.take();
    }

    /// Returns an excerpt that holds `line`. A text with very long lines has none, as it could be
    /// of any size.
    pub(super) fn excerpt_with(&self, line: usize) -> Option<Rc<Excerpt>> {
        let mut kept = self.excerpt.borrow_mut();
        if let Some(excerpt) = &*kept
            && excerpt.lines.contains(&line)
        {
            return Some(Rc::clone(excerpt));
        }
        *kept = if self.cuts.is_empty() && line < self.line_count() {
            Some(Rc::new(Excerpt::around(self, line)))
        } else {
            None
        };
        kept.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn its_lines_are_the_ropes_also_after_an_edit() {
        let mut text = Paragraph::from("é\r\n\n\ra\r\r\nb\n".repeat(70).as_str());
        for edit in ["", "\n", "x\r"] {
            text.splice(text.len()..text.len(), &edit.into());
            for line in (0..text.line_count()).rev() {
                let excerpt = text.excerpt_with(line).unwrap();
                let range = text.line_range(line);
                assert_eq!(excerpt.range_of(line), range);
                assert_eq!(excerpt.text_of(line), text.slice(range));
            }
        }
    }
}
