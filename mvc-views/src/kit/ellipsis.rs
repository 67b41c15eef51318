//! Where a line that is too long is cut, and how what is left of it is drawn.

use std::ops::Range;

use mvc_core::{Canvas, Point, ShapedLine};
use unicode_segmentation::UnicodeSegmentation;

use super::Ink;

pub(crate) const ELLIPSIS: &str = "…";
/// In bytes. A longer run of digits is a code or a list, which nobody reads as one number.
const LONGEST_NUMBER: usize = 48;

/// The start of a line, and an ellipsis for the rest.
pub(super) struct ShortenedLine {
    start: ShapedLine,
    ellipsis: ShapedLine,
    is_right_to_left: bool,
}

impl ShortenedLine {
    /// Keeps as much of `line` as fits in `room` beside an ellipsis, which may be none of it.
    pub(super) fn new(line: &ShapedLine, room: f64) -> Self {
        let text = line.text();
        let ellipsis = ShapedLine::new(ELLIPSIS, line.font());
        let room = room - ellipsis.width().ceil();

        let mut end = place_to_cut(text, line.bytes_within(room));
        let mut start = line.part(0..end);
        // A letter can be wider at the end of a word than inside one, as in Arabic.
        while end > 0 && start.width() > room + 0.5 {
            end = place_to_cut(text, end - 1);
            start = line.part(0..end);
        }
        Self {
            start,
            ellipsis,
            is_right_to_left: ShapedLine::is_right_to_left(text),
        }
    }

    pub(super) fn size(&self) -> Point {
        let width = self.start.width().round() + self.ellipsis.width().ceil();
        Point::new(width, self.start.height())
    }

    /// Draws it with its top left at `origin`. The ellipsis is at the end at which reading stops.
    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, origin: Point, ink: Ink) {
        let (start_x, ellipsis_x) = if self.is_right_to_left {
            (self.ellipsis.width().ceil(), 0.0)
        } else {
            (0.0, self.start.width().round())
        };
        let ellipsis_y = self.start.height() - self.ellipsis.height();
        ink.draw(canvas, &self.start, origin + Point::new(start_x, 0.0));
        let ellipsis_origin = origin + Point::new(ellipsis_x, ellipsis_y);
        ink.draw(canvas, &self.ellipsis, ellipsis_origin);
    }
}

/// Returns the last place to cut `text` that is not after `limit`. That is between graphemes, after
/// no blank, and not inside a number, since the start of a number reads as a smaller one.
fn place_to_cut(text: &str, limit: usize) -> usize {
    let mut end = limit;
    if !text.is_ascii() {
        let starts = text.grapheme_indices(true).map(|(offset, _)| offset);
        let boundaries = starts.chain([text.len()]);
        let earlier = boundaries.take_while(|&offset| offset <= limit);
        end = earlier.last().unwrap_or(0);
    }
    if let Some(number) = number_around(text, end) {
        end = number.start;
    }
    text[..end].trim_end().len()
}

/// Returns the number that a cut at `offset` would part, if any.
pub(crate) fn number_around(text: &str, offset: usize) -> Option<Range<usize>> {
    let mut start = 0;
    while let Some(gap) = text[start..offset].find(char::is_numeric) {
        start += gap;
        let end = start + number_length(&text[start..]);
        if end > offset {
            return (end - start <= LONGEST_NUMBER).then_some(start..end);
        }
        start = end;
    }
    None
}

/// Returns the length of the number that `text` starts with, with its groups, its decimals and its
/// exponent.
fn number_length(text: &str) -> usize {
    const JOINS: [char; 11] = [
        '.', ',', '_', '\'', '’', '\u{a0}', '\u{2009}', '\u{202f}', '\u{66b}', '\u{66c}', '·',
    ];

    let mut rest = text.trim_start_matches(char::is_numeric);
    loop {
        let mut least_digits = 1;
        let next = if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
            exponent.strip_prefix(['+', '-']).unwrap_or(exponent)
        } else if let Some(group) = rest.strip_prefix(' ') {
            least_digits = 3;
            group
        } else {
            rest.strip_prefix(JOINS).unwrap_or(rest)
        };
        let digits = next.chars().take_while(|digit| digit.is_numeric());
        if digits.count() < least_digits {
            return text.len() - rest.len();
        }
        rest = next.trim_start_matches(char::is_numeric);
    }
}
