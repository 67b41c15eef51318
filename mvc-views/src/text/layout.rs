//! Wrapping and scrolling. Positions are kept relative to a line, so that only the lines near them
//! are ever laid out. A *line* here is a [piece](super::pieces), and it wraps into *rows*.

use std::borrow::Cow;
use std::ops::Range;

use mvc_core::{Alignment, Font, Point, Rect, ShapedLine, TextRun};

use super::excerpt::Shaping;
use super::{Paragraph, Selection, Syntax};
use crate::Theme;

/// A text and its selection as they show: a password is masked, and an input method's unfinished
/// text is in place.
pub(super) struct ShownText<'a> {
    pub text: Cow<'a, Paragraph>,
    pub selection: Selection,
}

/// A height in the text: so many pixels below the top of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct VerticalPosition {
    pub line: usize,
    pub pixels: f64,
}

impl VerticalPosition {
    /// Returns the position that is `pixels` further down.
    pub(super) fn plus(self, pixels: f64) -> Self {
        Self {
            pixels: self.pixels + pixels,
            ..self
        }
    }
}

/// Where a caret is in a layout.
#[derive(Clone, Copy)]
pub(super) struct CaretPlace {
    /// How far across its line it is.
    pub x: f64,
    /// The top of its row.
    top: VerticalPosition,
    /// The height of its row.
    height: f64,
}

/// A [shown text](ShownText), wrapped to the width of `area`.
pub(super) struct Layout<'a> {
    pub text: Cow<'a, Paragraph>,
    pub selection: Selection,
    /// Only for a field, which does not wrap: how far it is scrolled sideways.
    pub shift: Option<f64>,
    /// In order, and not overlapping.
    pub syntax: &'a [(Range<usize>, Syntax)],
    pub theme: Theme,
    pub font: Font,
    pub area: Rect,
}

/// Shaping.
impl Layout<'_> {
    /// Returns the glyphs of `line`, wrapped into rows.
    pub(super) fn shape(&self, line: usize) -> ShapedLine {
        let is_plain = self.syntax.is_empty() && self.text.runs.as_slice().is_empty();
        if is_plain && let Some(shaped) = self.text.already_shaped(line, self.shaping()) {
            return shaped;
        }
        self.shape_afresh(line)
    }

    fn is_field(&self) -> bool {
        self.shift.is_some()
    }

    fn shaping(&self) -> Shaping {
        let width = if self.is_field() {
            None
        } else {
            Some(self.area.width().max(self.font.line_height()))
        };
        Shaping {
            font: self.font,
            width,
        }
    }

    fn shape_afresh(&self, line: usize) -> ShapedLine {
        let bytes = self.text.piece(line).bytes;
        let runs = self.runs_in(bytes.clone());
        let shaping = self.shaping();
        let shape = |text: &str| {
            let alignment = self.alignment_of(text);
            ShapedLine::styled(text, shaping.font, &runs, shaping.width, alignment)
        };
        match self.text.excerpt_with(line) {
            Some(excerpt) if runs.is_empty() => excerpt.shaped(line, shaping, shape),
            Some(excerpt) => shape(excerpt.text_of(line)),
            None => shape(&self.text.slice(bytes)),
        }
    }

    /// Returns the syntax's runs and then the text's own, counted from the start of `bytes`.
    fn runs_in(&self, bytes: Range<usize>) -> Vec<TextRun> {
        let Range { start, end } = bytes;
        let within = |offset: usize| offset.clamp(start, end) - start;
        let first = self.syntax.partition_point(|(range, _)| range.end <= start);
        self.syntax[first..]
            .iter()
            .take_while(|(range, _)| range.start < end)
            .map(|(range, kind)| kind.run(within(range.start)..within(range.end), &self.theme))
            .chain(self.text.runs.within(start..end))
            .collect()
    }

    /// Returns the alignment of one line. In a left-aligned pane, a line that reads from the right
    /// starts at the right.
    fn alignment_of(&self, line: &str) -> Alignment {
        match self.text.alignment {
            Alignment::Left if !self.is_field() && ShapedLine::is_right_to_left(line) => {
                Alignment::Right
            }
            alignment => alignment,
        }
    }
}

/// Between offsets and places.
impl Layout<'_> {
    /// Returns where a line's own coordinates start, across the display.
    pub(super) fn left(&self) -> f64 {
        self.area.left - self.shift.unwrap_or(0.0)
    }

    /// Returns where a caret at `offset` is.
    pub(super) fn locate(&self, offset: usize) -> CaretPlace {
        let line = self.text.piece_at(offset);
        let shaped = self.shape(line);
        let area = shaped.caret_at(offset - self.text.piece(line).bytes.start);
        CaretPlace {
            x: area.left,
            top: VerticalPosition {
                line,
                pixels: area.top,
            },
            height: area.height(),
        }
    }

    /// Returns the offset nearest to a place. Above the text it is the start, and below it the end.
    pub(super) fn offset_at(&self, x: f64, position: VerticalPosition) -> usize {
        let VerticalPosition { line, pixels } = self.normalize(position);
        if pixels < 0.0 {
            return 0;
        }
        let shaped = self.shape(line);
        if pixels >= shaped.height() {
            return self.text.len();
        }

        let piece = self.text.piece(line);
        let offset = piece.bytes.start + shaped.offset_at(Point::new(x, pixels));
        // A caret at a cut would show on the next row, so it stops one short.
        if piece.is_cut && offset == piece.bytes.end {
            self.text.previous_grapheme(offset)
        } else {
            offset
        }
    }

    /// Returns the offset nearest to `x` that is so many `rows` above `caret`.
    pub(super) fn offset_above(&self, caret: CaretPlace, rows: usize, x: f64) -> usize {
        let distance = rows as f64 * self.font.line_height();
        self.offset_at(x, caret.top.plus(-distance))
    }

    /// Returns the offset nearest to `x` that is so many `rows` below `caret`. Its own row may be
    /// taller than the font's.
    pub(super) fn offset_below(&self, caret: CaretPlace, rows: usize, x: f64) -> usize {
        let row_height = self.font.line_height();
        let distance = rows as f64 * row_height + (caret.height - row_height);
        self.offset_at(x, caret.top.plus(distance))
    }

    /// Returns the bytes of the row that `caret` is on.
    pub(super) fn row_at(&self, caret: CaretPlace) -> Range<usize> {
        if self.is_field() {
            return 0..self.text.len();
        }
        let leftmost = self.offset_at(f64::MIN, caret.top);
        let rightmost = self.offset_at(f64::MAX, caret.top);
        leftmost.min(rightmost)..leftmost.max(rightmost)
    }

    /// Returns how many whole rows fit in the area, or 1 if none does.
    pub(super) fn rows_per_page(&self) -> usize {
        let rows = self.area.height() / self.font.line_height();
        (rows as usize).max(1)
    }

    /// Returns the same height, counted from the line that it falls on. Only on the first line can
    /// it be negative, and only on the last can it be past the line's end.
    fn normalize(&self, position: VerticalPosition) -> VerticalPosition {
        let last = self.text.piece_count() - 1;
        let mut line = position.line.min(last);
        let mut pixels = position.pixels;
        while pixels < 0.0 && line > 0 {
            line -= 1;
            pixels += self.shape(line).height();
        }
        while line < last {
            let height = self.shape(line).height();
            if pixels >= height {
                line += 1;
                pixels -= height;
            } else {
                break;
            }
        }
        VerticalPosition { line, pixels }
    }
}

/// Scrolling.
impl Layout<'_> {
    /// Scrolls a field as little as shows its caret. A short text that reads from the right goes
    /// against the right edge.
    pub(super) fn shift_to_caret(&mut self) {
        let Some(shift) = self.shift else { return };
        let caret = self.locate(self.selection.caret);
        let room = self.area.width();
        let line = self.shape(caret.top.line);

        let overflow = line.width() - room;
        let least = if ShapedLine::is_right_to_left(line.text()) {
            overflow.min(0.0)
        } else {
            0.0
        };
        let showing_caret = shift.max(caret.x - room).min(caret.x);
        self.shift = Some(showing_caret.min(overflow).max(least).round());
    }

    /// Returns the nearest position to `top` that the view can scroll to: with no blank above, nor
    /// below a text that could fill the view.
    pub(super) fn limit(&self, top: VerticalPosition) -> VerticalPosition {
        let top = self.normalize(top);
        let bottom = self.normalize(top.plus(self.area.height()));
        let blank_below = (bottom.pixels - self.shape(bottom.line).height()).max(0.0);

        let mut top = self.normalize(top.plus(-blank_below));
        top.pixels = top.pixels.max(0.0);
        top
    }

    /// Returns the nearest position to `top` from which the row of `offset` shows.
    pub(super) fn reveal(&self, top: VerticalPosition, offset: usize) -> VerticalPosition {
        let row = self.locate(offset);
        // After a resize, `top` can lie below the end of its own line.
        let mut top = self.normalize(top);

        let with_row_at_bottom = self.normalize(row.top.plus(row.height - self.area.height()));
        if with_row_at_bottom > top {
            top = with_row_at_bottom;
        }
        if row.top < top {
            top = row.top;
        }
        self.limit(top)
    }

    /// Returns the fractions of the text that show from `top`, for a scroll bar.
    pub(super) fn visible_part(&self, top: VerticalPosition) -> Range<f64> {
        self.fraction_at(top)..self.fraction_at(top.plus(self.area.height()))
    }

    /// Returns how far through the text `position` is, counting each line as equal.
    fn fraction_at(&self, position: VerticalPosition) -> f64 {
        let VerticalPosition { line, pixels } = self.normalize(position);
        let part_of_line = (pixels / self.shape(line).height()).clamp(0.0, 1.0);
        (line as f64 + part_of_line) / self.text.piece_count() as f64
    }

    /// Returns the position that is `fraction` of the way through the text.
    pub(super) fn position_at(&self, fraction: f64) -> VerticalPosition {
        let count = self.text.piece_count();
        let lines = fraction.clamp(0.0, 1.0) * count as f64;
        let line = (lines as usize).min(count - 1);
        let part_of_line = lines - line as f64;
        VerticalPosition {
            line,
            pixels: (part_of_line * self.shape(line).height()).round(),
        }
    }
}
