//! Labels: single lines of text, cut short if they do not fit.

use mvc_core::{Alignment, Canvas, Color, Font, Point, Rect, ShapedLine};

use super::Kit;

/// In bytes. It is more than any window can show, and shaping the rest would only take time.
const LONGEST_LABEL: usize = 1024;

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

    /// Draws the first line of `text` in the theme's font, halfway down `area`. If it is too long
    /// it ends in an ellipsis.
    pub fn label(
        &self,
        canvas: &mut Canvas<'_>,
        text: &str,
        area: Rect,
        alignment: Alignment,
        color: Color,
    ) {
        let line = ShapedLine::new(first_line(text), self.theme.font);
        self.shaped_label(canvas, &line, area, alignment, Ink::Plain(color));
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
        let spare_width = area.width() - line.width();
        let left = match alignment {
            Alignment::Center => (spare_width.max(0.0) / 2.0).round(),
            Alignment::Right => spare_width.max(0.0).round(),
            _ => 0.0,
        };
        let top = ((area.height() - line.height()) / 2.0).round();
        let origin = area.origin() + Point::new(left, top);

        let mut canvas = canvas.in_display_coordinates();
        let mut canvas = canvas.clipped(area);
        if spare_width <= -1.0
            && let Some(cut) = Cut::of(line, area.width())
        {
            let kept = Rect {
                right: area.left + cut.width,
                ..area
            };
            let to_ellipsis = Point::new(cut.width, line.height() - cut.ellipsis.height());
            ink.draw(&mut canvas.clipped(kept), line, origin);
            ink.draw(&mut canvas, &cut.ellipsis, origin + to_ellipsis);
        } else {
            ink.draw(&mut canvas, line, origin);
        }
    }

    /// Draws the hint that an empty field shows, so that it cannot be taken for text in `font`.
    pub fn placeholder(&self, canvas: &mut Canvas<'_>, text: &str, area: Rect, font: Font) {
        let line = ShapedLine::new(first_line(text), self.painter().placeholder_font(font));
        let ink = Ink::Plain(self.theme.quiet_text.with_alpha(190));
        self.shaped_label(canvas, &line, area, Alignment::Left, ink);
    }
}

/// Where a line that is too long is cut, and what follows the cut.
struct Cut {
    /// The width of the part that is kept.
    width: f64,
    ellipsis: ShapedLine,
}

impl Cut {
    /// Cuts `line` between letters so that an ellipsis fits after it in `room`. Returns `None` if
    /// that would leave no letter, or if the line runs from right to left.
    fn of(line: &ShapedLine, room: f64) -> Option<Self> {
        let ellipsis = ShapedLine::new("…", line.font());
        let limit = room - ellipsis.width() - line.font().size() / 2.0;
        let end = line.offset_at(Point::new(limit, 0.0));
        if end == 0 || ShapedLine::is_right_to_left(line.text()) {
            return None;
        }
        let width = line.caret_at(end).left.round();
        Some(Self { width, ellipsis })
    }
}
