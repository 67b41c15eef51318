//! Labels: text that ends in an ellipsis, and has a tooltip, if it does not fit.

use std::cmp::Ordering;

use mvc_core::{Alignment, Canvas, Color, Font, Point, Rect, ShapedLine};

use super::Kit;
use super::ellipsis::{ELLIPSIS, ShortenedLine};
use crate::Text;

/// In bytes. It is more than any window can show, and shaping the rest would only take time.
const LONGEST_LABEL: usize = 1024;
/// The share of a row's height that is blank under its letters, and so need not fit.
const BLANK_SHARE: f64 = 0.25;

/// The colour in which a line of text is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Ink {
    /// For the parts that have no colour of their own.
    Plain(Color),
    /// For all of it, as on a selection, where its own colours could not be read.
    Only(Color),
}

impl Ink {
    /// Draws `line` with its top left corner at `origin`, in the coordinates of `canvas`.
    pub fn draw(self, canvas: &mut Canvas<'_>, line: &ShapedLine, origin: Point) {
        match self {
            Self::Plain(color) => canvas.shaped_line(line, origin, color),
            Self::Only(color) => canvas.shaped_line_in_one_color(line, origin, color),
        }
    }
}

/// Returns as much of `text` as a label shows: its first line, up to a length that no window
/// reaches.
pub fn first_line(text: &str) -> &str {
    let start = &text[..text.floor_char_boundary(LONGEST_LABEL)];
    start.lines().next().unwrap_or_default()
}

/// Labels.
impl Kit<'_> {
    /// Returns the width that a [label](Self::label) needs to show `text`, in whole pixels.
    pub fn label_width(&self, text: &str) -> f64 {
        let line = ShapedLine::new(first_line(text), self.theme.font);
        line.width().ceil()
    }

    /// Draws the first line of `text` in the theme's font, halfway down `area`. If that is too
    /// long, or more lines follow, it ends in an ellipsis and a tooltip shows the whole. A number
    /// is shown whole or not at all.
    pub fn label(
        &self,
        canvas: &mut Canvas<'_>,
        text: &str,
        area: Rect,
        alignment: Alignment,
        color: Color,
    ) {
        let line = ShapedLine::new(first_line(text), self.theme.font);
        self.label_for(canvas, text, &line, area, alignment, Ink::Plain(color));
    }

    /// Draws a [label](Self::label) that is already shaped, and so can have any font and styles.
    /// [`Text::shape_as_label`](crate::Text::shape_as_label) shapes a styled text for it.
    pub fn shaped_label(
        &self,
        canvas: &mut Canvas<'_>,
        line: &ShapedLine,
        area: Rect,
        alignment: Alignment,
        ink: Ink,
    ) {
        self.label_for(canvas, line.text(), line, area, alignment, ink);
    }

    /// Draws `line` as the [label](Self::label) for `whole`, which it is the start of. The ellipsis
    /// and the tooltip then also stand for the rest of `whole`.
    pub fn label_for(
        &self,
        canvas: &mut Canvas<'_>,
        whole: &str,
        line: &ShapedLine,
        area: Rect,
        alignment: Alignment,
        ink: Ink,
    ) {
        let mut canvas = canvas.in_display_coordinates();
        let size = Point::new(line.width(), line.height());
        if size.x < area.width() + 1.0 && !has_more(whole, line) {
            let origin = place(size, area, alignment).origin();
            ink.draw(&mut canvas.clipped(area), line, origin);
        } else {
            draw_shortened(&mut canvas, line.text(), line, area, alignment, ink);
            self.view.note_cut_off(&mut canvas, whole, area);
        }
    }

    /// Draws as [`label_for`](Self::label_for) does. If `line` is too long, the test harness also
    /// lists the ellipsis as a text of its own.
    pub(crate) fn cell_label(
        &self,
        canvas: &mut Canvas<'_>,
        whole: &str,
        line: &ShapedLine,
        area: Rect,
        alignment: Alignment,
        ink: Ink,
    ) {
        self.label_for(canvas, whole, line, area, alignment, ink);
        if line.width() >= area.width() + 1.0 {
            let left = area.left.max(area.right - line.font().size());
            let end = Rect { left, ..area };
            canvas
                .in_display_coordinates()
                .in_place_of(ELLIPSIS, end, |_| {});
        }
    }

    /// Draws all of `text`, wrapped to the width of `area` and halfway down it. If it is too high,
    /// the last row that fits ends in an ellipsis, and a tooltip shows the whole.
    pub fn wrapped_label(
        &self,
        canvas: &mut Canvas<'_>,
        text: &Text,
        area: Rect,
        font: Font,
        color: Color,
    ) {
        let mut canvas = canvas.in_display_coordinates();
        let lines = text.shape(font, Some(area.width()));
        let Some(last) = last_row_before_cut(&lines, area.height()) else {
            return canvas.shaped_lines(&lines, area, color);
        };

        let spare_height = area.height() - last.line_top - last.area.bottom;
        let mut top = area.top + (spare_height / 2.0).round().max(0.0);
        for (index, line) in lines.iter().enumerate() {
            let line_area = Rect::new(area.left, top, area.right, top + line.height());
            top = line_area.bottom;
            match index.cmp(&last.line) {
                Ordering::Less => canvas.shaped_line(line, line_area.origin(), color),
                Ordering::Equal => last.draw(&mut canvas, line, line_area, text.alignment(), color),
                Ordering::Greater => canvas.in_place_of(line.text(), line_area, |_| {}),
            }
        }
        self.view.note_cut_off(&mut canvas, text.as_str(), area);
    }

    /// Returns `area` without what is beyond the view's right edge. A label that is given this is
    /// cut off with an ellipsis, and not by that edge.
    pub(crate) fn within_view(&self, area: Rect) -> Rect {
        let right = area.right.min(self.view.inset_display_box().right);
        Rect { right, ..area }
    }

    /// Draws the hint that an empty field shows, so that it cannot be taken for text in `font`.
    pub fn placeholder(&self, canvas: &mut Canvas<'_>, text: &str, area: Rect, font: Font) {
        let line = ShapedLine::new(first_line(text), self.painter().placeholder_font(font));
        let ink = Ink::Plain(self.painter().placeholder_color(&self.theme));
        self.shaped_label(canvas, &line, area, Alignment::Left, ink);
    }
}

/// Returns whether `whole` has more than blanks after `line`, which it starts with.
fn has_more(whole: &str, line: &ShapedLine) -> bool {
    let rest = whole.get(line.text().len()..).unwrap_or_default();
    rest.len() > LONGEST_LABEL || !rest.trim_start().is_empty()
}

/// Returns where text of `size` goes in `area`.
pub(super) fn place(size: Point, area: Rect, alignment: Alignment) -> Rect {
    let spare_width = (area.width() - size.x).max(0.0);
    let left = match alignment {
        Alignment::Center => (spare_width / 2.0).round(),
        Alignment::Right => spare_width.round(),
        _ => 0.0,
    };
    let top = ((area.height() - size.y) / 2.0).round();
    Rect::from_extent(area.origin() + Point::new(left, top), size)
}

/// Draws what fits of `line` in `area`, and an ellipsis. The test harness knows it as `name`.
fn draw_shortened(
    canvas: &mut Canvas<'_>,
    name: &str,
    line: &ShapedLine,
    area: Rect,
    alignment: Alignment,
    ink: Ink,
) {
    let shortened = ShortenedLine::new(line, area.width());
    let shown = place(shortened.size(), area, alignment);
    let uncut = place(Point::new(line.width(), line.height()), area, alignment);
    let named = if uncut.is_empty() { shown } else { uncut };
    canvas.clipped(area).in_place_of(name, named, |canvas| {
        shortened.draw(canvas, shown.origin(), ink);
    });
}

/// One row of a wrapped text.
struct WrappedRow {
    /// The index of its line, and how far down the text that line is.
    line: usize,
    line_top: f64,
    /// Its first byte in that line.
    start: usize,
    /// Its top and its bottom, from the top of that line.
    area: Rect,
}

impl WrappedRow {
    /// Draws `line`, which has `line_area`, down to this row, and ends that with an ellipsis.
    fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        line: &ShapedLine,
        line_area: Rect,
        alignment: Alignment,
        color: Color,
    ) {
        let above = Rect {
            bottom: line_area.top + self.area.top,
            ..line_area
        };
        let own = Rect {
            top: above.bottom,
            bottom: line_area.top + self.area.bottom,
            ..line_area
        };
        let rest = line.part(self.start..self.start + LONGEST_LABEL);
        let shown = Rect {
            top: above.top,
            ..own
        };
        canvas.in_place_of(line.text(), shown, |canvas| {
            let origin = line_area.origin();
            canvas.clipped(above).shaped_line(line, origin, color);
            let ink = Ink::Plain(color);
            draw_shortened(canvas, rest.text(), &rest, own, alignment, ink);
        });
    }
}

/// Returns the last row of `lines` that fits in `height`, if one with text on it does not. The
/// first row always counts as fitting.
fn last_row_before_cut(lines: &[ShapedLine], height: f64) -> Option<WrappedRow> {
    if lines.iter().map(ShapedLine::height).sum::<f64>() <= height {
        return None;
    }
    let mut last = None;
    let mut line_top = 0.0;
    for (index, line) in lines.iter().enumerate() {
        for start in line.row_starts() {
            let area = line.caret_at(start);
            let fits = line_top + area.bottom - BLANK_SHARE * area.height() <= height;
            if fits || last.is_none() {
                last = Some(WrappedRow {
                    line: index,
                    line_top,
                    start,
                    area,
                });
            } else if !line.text()[start..].trim_start().is_empty() {
                return last;
            }
        }
        line_top += line.height();
    }
    None
}
