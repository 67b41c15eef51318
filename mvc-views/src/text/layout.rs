//! Wrapping and scrolling. Positions are kept relative to a line, so that only the lines near them
//! are ever laid out. A line here is a [piece](super::pieces).

use std::borrow::Cow;
use std::ops::Range;

use mvc_core::{Alignment, Font, Point, Rect, ShapedLine};

use super::{Paragraph, Selection, Syntax};
use crate::Theme;

/// A height in the text: so many pixels below the top of a line.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Depth {
    pub line: usize,
    pub pixels: f64,
}

impl Depth {
    pub(super) fn plus(self, pixels: f64) -> Self {
        Self {
            pixels: self.pixels + pixels,
            ..self
        }
    }
}

/// How far across a caret is, how deep its top is, and how high its row is.
pub(super) struct Caret {
    pub x: f64,
    pub depth: Depth,
    pub height: f64,
}

/// A text wrapped to the width of `area`.
pub(super) struct Layout<'a> {
    /// As it shows: a password is masked, and an input method's unfinished text is in place.
    pub text: Cow<'a, Paragraph>,
    pub selection: Selection,
    /// For a field, which does not wrap: how far it is scrolled sideways.
    pub shift: Option<f64>,
    /// In order, and not overlapping.
    pub syntax: &'a [(Range<usize>, Syntax)],
    pub theme: Theme,
    pub font: Font,
    pub area: Rect,
}

impl Layout<'_> {
    pub(super) fn shape(&self, line: usize) -> ShapedLine {
        let is_plain = self.syntax.is_empty() && self.text.runs.as_slice().is_empty();
        let kept = is_plain
            .then(|| self.text.already_shaped(line, self.font, self.width()))
            .flatten();
        kept.unwrap_or_else(|| self.shape_afresh(line))
    }

    fn width(&self) -> Option<f64> {
        self.shift
            .is_none()
            .then(|| self.area.width().max(self.font.line_height()))
    }

    fn shape_afresh(&self, line: usize) -> ShapedLine {
        let bytes = self.text.piece(line).bytes;
        let first = self
            .syntax
            .partition_point(|(range, _)| range.end <= bytes.start);
        let within_line = |offset: usize| offset.clamp(bytes.start, bytes.end) - bytes.start;
        let runs: Vec<_> = self.syntax[first..]
            .iter()
            .take_while(|(range, _)| range.start < bytes.end)
            .map(|(range, kind)| {
                kind.run(
                    within_line(range.start)..within_line(range.end),
                    &self.theme,
                )
            })
            .chain(self.text.runs.within(bytes.clone()))
            .collect();
        let width = self.width();
        let shape = |text: &str| {
            let starts_right = self.text.alignment == Alignment::Left
                && width.is_some()
                && ShapedLine::is_right_to_left(text);
            ShapedLine::styled(
                text,
                self.font,
                &runs,
                width,
                if starts_right {
                    Alignment::Right
                } else {
                    self.text.alignment
                },
            )
        };
        match self.text.excerpt_with(line) {
            Some(excerpt) if runs.is_empty() => excerpt.shaped(line, self.font, width, shape),
            Some(excerpt) => shape(excerpt.text_of(line)),
            None => shape(&self.text.slice(bytes)),
        }
    }

    /// Where a line's own coordinates start, across the display.
    pub(super) fn left(&self) -> f64 {
        self.area.left - self.shift.unwrap_or(0.0)
    }

    /// Scrolls a field as little as shows its caret. A short text from the right goes against the
    /// right edge.
    pub(super) fn shift_to_caret(&mut self) {
        let Some(shift) = self.shift else { return };
        let (caret, room) = (self.locate(self.selection.caret), self.area.width());
        let line = self.shape(caret.depth.line);
        let least = if ShapedLine::is_right_to_left(line.text()) {
            (line.width() - room).min(0.0)
        } else {
            0.0
        };
        self.shift = Some(
            shift
                .max(caret.x - room)
                .min(caret.x)
                .min(line.width() - room)
                .max(least)
                .round(),
        );
    }

    /// The same height, counted from the line that it falls on. Only on the first line can it be
    /// negative, and only on the last can it be past the line's end.
    pub(super) fn settle(&self, Depth { line, mut pixels }: Depth) -> Depth {
        let last = self.text.piece_count() - 1;
        let mut line = line.min(last);
        while pixels < 0.0 && line > 0 {
            line -= 1;
            pixels += self.shape(line).height();
        }
        while line < last
            && let Some(height) = Some(self.shape(line).height()).filter(|&height| pixels >= height)
        {
            (line, pixels) = (line + 1, pixels - height);
        }
        Depth { line, pixels }
    }

    /// The nearest place to `top` that the view can scroll to: no blank above, nor below a text
    /// that could fill the view.
    pub(super) fn limit(&self, top: Depth) -> Depth {
        let top = self.settle(top);
        let bottom = self.settle(top.plus(self.area.height()));
        let blank_below = (bottom.pixels - self.shape(bottom.line).height()).max(0.0);
        let top = self.settle(top.plus(-blank_below));
        Depth {
            pixels: top.pixels.max(0.0),
            ..top
        }
    }

    /// The least scroll from `top` that shows the row of `offset`.
    pub(super) fn reveal(&self, top: Depth, offset: usize) -> Depth {
        // After a resize, `top` can be deeper than its line now is.
        let (
            Caret {
                depth: row, height, ..
            },
            top,
        ) = (self.locate(offset), self.settle(top));
        let row_at_bottom = self.settle(row.plus(height - self.area.height()));
        let top = if row_at_bottom > top {
            row_at_bottom
        } else {
            top
        };
        self.limit(if row < top { row } else { top })
    }

    /// Where a caret at `offset` is.
    pub(super) fn locate(&self, offset: usize) -> Caret {
        let line = self.text.piece_at(offset);
        let area = self
            .shape(line)
            .caret_at(offset - self.text.piece(line).bytes.start);
        Caret {
            x: area.left,
            depth: Depth {
                line,
                pixels: area.top,
            },
            height: area.height(),
        }
    }

    /// The caret position nearest to a place. Above the text it is the start, and below it the end.
    pub(super) fn offset_at(&self, x: f64, depth: Depth) -> usize {
        let Depth { line, pixels } = self.settle(depth);
        let shaped = self.shape(line);
        match pixels {
            ..0.0 => 0,
            _ if pixels >= shaped.height() => self.text.len(),
            _ => {
                let piece = self.text.piece(line);
                let offset = piece.bytes.start + shaped.offset_at(Point::new(x, pixels));
                // A caret at a cut would show on the next row.
                if piece.is_cut && offset == piece.bytes.end {
                    self.text.previous_grapheme(offset)
                } else {
                    offset
                }
            }
        }
    }

    /// How far through the text `depth` is, counting each line as equal.
    pub(super) fn fraction_of(&self, depth: Depth) -> f64 {
        let Depth { line, pixels } = self.settle(depth);
        (line as f64 + (pixels / self.shape(line).height()).clamp(0.0, 1.0))
            / self.text.piece_count() as f64
    }

    pub(super) fn depth_of(&self, fraction: f64) -> Depth {
        let lines = fraction.clamp(0.0, 1.0) * self.text.piece_count() as f64;
        let line = (lines as usize).min(self.text.piece_count() - 1);
        Depth {
            line,
            pixels: ((lines - line as f64) * self.shape(line).height()).round(),
        }
    }
}
