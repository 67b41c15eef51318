//! Laying out a figure's label. The screen and the exports share this, so their lines break alike.

use smalltalk_mvc::graphics::ShapedLine;
use smalltalk_mvc::prelude::*;

use super::{Figure, Shape};

/// The room on each side of a label.
const PADDING: f64 = 4.0;

/// One row of a label, and where its top left is.
pub struct Row<'a> {
    pub text: &'a str,
    pub origin: Point,
}

impl Figure {
    /// Returns the rows of its label, wrapped to its width. Text hangs from the top left, and any
    /// other label is centred.
    pub fn label_rows(&self) -> Vec<Row<'_>> {
        let font = self.style.font();
        let area = self.label_area();
        let texts = self.wrapped_label();
        let is_centred = self.shape != Shape::Text;

        let mut y = area.top;
        if is_centred {
            y = area.center().y - texts.len() as f64 * font.line_height() / 2.0;
        }
        let mut rows = Vec::new();
        for text in texts {
            let x = if is_centred {
                area.center().x - font.measure(text, None).x / 2.0
            } else {
                area.left
            };
            let origin = Point::new(x, y);
            rows.push(Row { text, origin });
            y += font.line_height();
        }
        rows
    }

    pub fn set_label(&mut self, label: String) {
        self.label = label;
        self.fit_label();
    }

    /// Makes room for the label. Text and a connector's label take just the room that they need,
    /// and any other figure grows downwards if it must.
    pub fn fit_label(&mut self) {
        let font = self.style.font();
        let padding = Point::new(PADDING, PADDING) * 2.0;
        let size = || font.measure(&self.label, None) + padding;
        match &self.shape {
            Shape::Text => self.frame = Rect::from_extent(self.frame.origin(), size()),
            Shape::Connector(connector) => {
                let size = if self.label.is_empty() {
                    Point::ZERO
                } else {
                    size()
                };
                self.frame = Rect::from_extent(connector.bounds().center() - size / 2.0, size);
            }
            _ if self.label.is_empty() => {}
            _ => {
                let height = self.wrapped_label().len() as f64 * font.line_height() + padding.y;
                self.frame.bottom = self.frame.bottom.max(self.frame.top + height);
            }
        }
    }

    fn label_area(&self) -> Rect {
        self.frame.inset(PADDING)
    }

    fn wrapped_label(&self) -> Vec<&str> {
        // The extra unit keeps a label that just fits from wrapping when the frame's edges round.
        let width = self.label_area().width() + 1.0;
        let paragraphs = self.label.lines();
        paragraphs
            .flat_map(|paragraph| wrap(paragraph, self.style.font(), width))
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
