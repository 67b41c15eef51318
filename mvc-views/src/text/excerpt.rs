//! Some lines of a text, copied out. Layout asks for the lines that show many times at each key,
//! and each question to a rope is a search.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Font, ShapedLine};

use super::Paragraph;

/// How many lines before and after the one that is asked for.
const REACH: (usize, usize) = (48, 80);

pub(super) struct Excerpt {
    lines: Range<usize>,
    /// Where it starts in the whole.
    start: usize,
    text: String,
    /// Each line in `text`, without its line break.
    bytes: Vec<Range<usize>>,
    /// Each line as it was first shaped, and in which font and width.
    shaped: Vec<OnceCell<(Font, Option<f64>, ShapedLine)>>,
}

impl Excerpt {
    fn around(whole: &Paragraph, line: usize) -> Self {
        let lines = line.saturating_sub(REACH.0)..(line + REACH.1).min(whole.line_count());
        let start = whole.line_range(lines.start).start;
        let (text, mut bytes, mut from) = (
            whole.slice(start..whole.line_range(lines.end - 1).end),
            Vec::with_capacity(lines.len()),
            0,
        );
        for (at, _) in text.match_indices('\n') {
            bytes.push(from..at - usize::from(text[from..at].ends_with('\r')));
            from = at + 1;
        }
        bytes.push(from..text.len());
        Self {
            shaped: vec![OnceCell::new(); lines.len()],
            lines,
            start,
            text,
            bytes,
        }
    }

    pub(super) fn range_of(&self, line: usize) -> Range<usize> {
        let bytes = &self.bytes[line - self.lines.start];
        self.start + bytes.start..self.start + bytes.end
    }

    /// For a line with no runs. Only ASCII is kept, as other text can gain fonts later.
    pub(super) fn shaped(
        &self,
        line: usize,
        font: Font,
        width: Option<f64>,
        shape: impl Fn(&str) -> ShapedLine,
    ) -> ShapedLine {
        let kept = &self.shaped[line - self.lines.start];
        match kept.get() {
            Some(it) if (it.0, it.1) == (font, width) => it.2.clone(),
            None if self.text_of(line).is_ascii() => kept
                .get_or_init(|| (font, width, shape(self.text_of(line))))
                .2
                .clone(),
            _ => shape(self.text_of(line)),
        }
    }

    pub(super) fn text_of(&self, line: usize) -> &str {
        &self.text[self.bytes[line - self.lines.start].clone()]
    }
}

impl Paragraph {
    #[inline]
    pub(super) fn already_shaped(
        &self,
        line: usize,
        font: Font,
        width: Option<f64>,
    ) -> Option<ShapedLine> {
        let excerpt = self.excerpt.borrow();
        let excerpt = excerpt.as_deref()?;
        let kept = excerpt
            .shaped
            .get(line.checked_sub(excerpt.lines.start)?)?
            .get()?;
        ((kept.0, kept.1) == (font, width)).then(|| kept.2.clone())
    }

    /// One that holds `line`. A text with very long lines has none, as it could be of any size.
    pub(super) fn excerpt_with(&self, line: usize) -> Option<Rc<Excerpt>> {
        let mut kept = self.excerpt.borrow_mut();
        if !kept.as_ref().is_some_and(|it| it.lines.contains(&line)) {
            *kept = (self.cuts.is_empty() && line < self.line_count())
                .then(|| Rc::new(Excerpt::around(self, line)));
        }
        kept.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn its_lines_are_the_ropes_also_after_an_edit() {
        let mut text = Paragraph::from(&*"é\r\n\n\ra\r\r\nb\n".repeat(70));
        for edit in ["", "\n", "x\r"] {
            text.splice(text.len()..text.len(), &edit.into());
            for line in (0..text.line_count()).rev() {
                let (excerpt, range) = (text.excerpt_with(line).unwrap(), text.line_range(line));
                assert_eq!(
                    (excerpt.range_of(line), excerpt.text_of(line)),
                    (range.clone(), &*text.slice(range))
                );
            }
        }
    }
}
