//! Laying out a figure's label. The screen and the exports share this, so their lines break alike.

use smalltalk_mvc::graphics::ShapedLine;
use smalltalk_mvc::prelude::*;

use super::{Figure, Shape};

/// The room on each side of a label.
const PADDING: f64 = 4.0;

/// A label is never wrapped to less than this many times the size of its letters.
const LEAST_WIDTH: f64 = 4.0;

/// One row of a label, and where its top left is.
pub struct Row<'a> {
    pub text: &'a str,
    pub origin: Point,
}

impl Figure {
    /// Returns the rows of its label. Text hangs from the top left, and any other label is centred.
    pub fn label_rows(&self) -> Vec<Row<'_>> {
        let font = self.style.font();
        let area = self.label_box().inset(PADDING);
        let mut origin = area.origin();
        let mut rows = Vec::new();
        for text in self.wrapped_label() {
            if self.shape != Shape::Text {
                origin.x = area.center().x - font.measure(text, None).x / 2.0;
            }
            rows.push(Row { text, origin });
            origin.y += font.line_height();
        }
        rows
    }

    /// Returns the box around its label. That sticks out of a figure which is too small for it.
    pub fn label_box(&self) -> Rect {
        let origin = match self.shape {
            Shape::Text => self.frame.origin(),
            _ => self.frame.center() - self.label_size / 2.0,
        };
        Rect::from_extent(origin, self.label_size)
    }

    pub fn set_label(&mut self, label: String) {
        self.label = label;
        self.fit_text();
    }

    pub fn set_text_size(&mut self, size: f64) {
        self.style.text_size = size;
        self.fit_text();
    }

    /// Measures the label again. Call it after any change to the label, its font or the width.
    pub fn measure_label(&mut self) {
        let font = self.style.font();
        let rows = self.wrapped_label();
        let widths = rows.iter().map(|row| font.measure(row, None).x);
        let height = rows.len() as f64 * font.line_height();
        self.label_size = match widths.reduce(f64::max) {
            Some(width) => Point::new(width + 2.0 * PADDING, height + 2.0 * PADDING),
            None => Point::ZERO,
        };
    }

    /// Measures the label, and gives a figure that is only text just the room that it needs.
    fn fit_text(&mut self) {
        if self.shape == Shape::Text {
            let padding = Point::new(PADDING, PADDING) * 2.0;
            let size = self.style.font().measure(&self.label, None) + padding;
            self.frame = Rect::from_extent(self.frame.origin(), size);
        }
        self.measure_label();
    }

    fn wrapped_label(&self) -> Vec<&str> {
        // A label keeps clear of the slanting edges.
        let share = match self.shape {
            Shape::Connector(_) => return self.label.lines().collect(),
            Shape::Ellipse => 0.85,
            Shape::Diamond => 0.7,
            _ => 1.0,
        };
        let font = self.style.font();
        // The extra unit keeps a label that just fits from wrapping.
        let room = self.frame.width().round() * share - 2.0 * PADDING + 1.0;
        let width = room.max(LEAST_WIDTH * font.size());
        let paragraphs = self.label.lines();
        paragraphs
            .flat_map(|paragraph| wrap(paragraph, font, width))
            .collect()
    }
}

/// Returns the rows that `paragraph` breaks into.
fn wrap(paragraph: &str, font: Font, width: f64) -> Vec<&str> {
    let line = ShapedLine::styled(paragraph, font, &[], Some(width), Alignment::Left);
    let ends = line.row_starts().skip(1).chain([paragraph.len()]);
    let rows = line
        .row_starts()
        .zip(ends)
        .map(|(start, end)| &paragraph[start..end]);
    rows.map(str::trim_end).collect()
}
