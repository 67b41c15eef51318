//! Converts between byte offsets and positions in a shaped line.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::{ShapedLine, ShapedRow};
use crate::geometry::{Point, Rect};

/// Where one grapheme is on its row. In right-to-left text `leading` is right of `trailing`.
struct GraphemeSpan {
    bytes: Range<usize>,
    /// The x of a caret before it.
    leading: f64,
    /// The x of a caret after it.
    trailing: f64,
}

/// A place between graphemes, where a caret can be.
struct CaretStop {
    offset: usize,
    x: f64,
}

impl GraphemeSpan {
    fn caret_stops(self) -> [CaretStop; 2] {
        let before = CaretStop {
            offset: self.bytes.start,
            x: self.leading,
        };
        let after = CaretStop {
            offset: self.bytes.end,
            x: self.trailing,
        };
        [before, after]
    }
}

impl ShapedLine {
    /// A caret before the byte at `offset`, from the line's top left: as high as its row, with no
    /// width. An offset beyond the text gives a caret at the end.
    pub fn caret_at(&self, offset: usize) -> Rect {
        let rows = self.rows();
        let index = rows.iter().rposition(|row| row.start <= offset);
        let row = &rows[index.unwrap_or(0)];

        let spans = self.grapheme_spans(row);
        let x = if let Some(span) = spans.iter().find(|span| span.bytes.contains(&offset)) {
            span.leading
        } else if let Some(last) = spans.iter().max_by_key(|span| span.bytes.end) {
            last.trailing
        } else {
            row.area.left
        };
        Rect {
            left: x,
            right: x,
            ..row.area
        }
    }

    /// The boundary between graphemes that is nearest to `point`.
    pub fn offset_at(&self, point: Point) -> usize {
        let rows = self.rows();
        let rows_above = rows.partition_point(|row| row.area.bottom <= point.y);
        let index = rows_above.min(rows.len() - 1);
        let row = &rows[index];

        // The offset at which the next row starts is left out, since it would put the caret there.
        let next_row_start = rows.get(index + 1).map(|next| next.start);
        let stops = self
            .grapheme_spans(row)
            .into_iter()
            .flat_map(GraphemeSpan::caret_stops)
            .filter(|stop| Some(stop.offset) != next_row_start);

        // From very far away all the distances would round to the same number.
        let x = point.x.clamp(row.area.left - 1.0, row.area.right + 1.0);
        let distance = |stop: &CaretStop| (stop.x - x).abs();
        let nearest = stops.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.map_or(row.start, |stop| stop.offset)
    }

    /// The rectangles that cover `bytes`. Mixed directions can give several on a row.
    pub fn areas_of(&self, bytes: Range<usize>) -> Vec<Rect> {
        /// Graphemes with less than this between them share a rectangle.
        const LEAST_GAP: f64 = 0.5;

        let mut areas: Vec<Rect> = Vec::new();
        for row in self.rows() {
            let Rect { top, bottom, .. } = row.area;
            for span in self.grapheme_spans(row) {
                if !bytes.contains(&span.bytes.start) {
                    continue;
                }
                let area = Rect::new(span.leading, top, span.trailing, bottom).normalized();
                if let Some(last) = areas.last_mut()
                    && last.top == top
                    && last.expanded(LEAST_GAP).intersects(area)
                {
                    *last = last.union(area);
                } else {
                    areas.push(area);
                }
            }
        }
        areas
    }

    /// Returns where each grapheme of `row` is. Glyphs that come from the same bytes are a cluster.
    /// Several glyphs can make one grapheme, and a ligature shares its width equally among several.
    fn grapheme_spans(&self, row: &ShapedRow) -> Vec<GraphemeSpan> {
        let mut spans = Vec::with_capacity(row.glyphs.len());
        for cluster in row.glyphs.chunk_by(|a, b| a.bytes() == b.bytes()) {
            let bytes = cluster[0].bytes();
            let left_edges = cluster.iter().map(|glyph| glyph.x);
            let right_edges = cluster.iter().map(|glyph| glyph.x + glyph.width);
            let mut leading = f64::from(left_edges.fold(f32::MAX, f32::min));
            let mut trailing = f64::from(right_edges.fold(f32::MIN, f32::max));
            if cluster[0].is_right_to_left {
                std::mem::swap(&mut leading, &mut trailing);
            }

            // One byte is one grapheme, so the usual case needs no segmentation.
            if bytes.len() == 1 {
                spans.push(GraphemeSpan {
                    bytes,
                    leading,
                    trailing,
                });
                continue;
            }

            let text = self.text().get(bytes.clone()).unwrap_or_default();
            let step = (trailing - leading) / text.graphemes(true).count() as f64;
            for (index, (offset, grapheme)) in text.grapheme_indices(true).enumerate() {
                let start = bytes.start + offset;
                let x = leading + step * index as f64;
                spans.push(GraphemeSpan {
                    bytes: start..start + grapheme.len(),
                    leading: x,
                    trailing: x + step,
                });
            }
        }
        spans
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Alignment, Font};

    #[test]
    fn every_caret_position_is_found_again_from_its_point() {
        let texts = [
            "office\tfit",
            "cafe\u{301} au lait",
            "שלום עולם",
            "one two three four five six seven",
            "",
        ];
        for text in texts {
            let line = ShapedLine::styled(text, Font::default(), &[], Some(90.0), Alignment::Right);
            let starts = text.grapheme_indices(true).map(|(offset, _)| offset);
            for offset in starts.chain([text.len()]) {
                let point = line.caret_at(offset).origin();
                assert_eq!(line.offset_at(point), offset, "in {text:?}");
            }
        }
    }

    #[test]
    fn hebrew_runs_from_the_right() {
        let line = ShapedLine::new("שלום", Font::default());
        assert!((line.caret_at(0).left - line.width()).abs() < 0.01);
        assert!(line.caret_at(line.text().len()).left.abs() < 0.01);
    }

    #[test]
    fn paragraph_separators_between_directions_stay_on_one_row() {
        for separator in ['\r', '\n', '\u{1c}', '\u{85}', '\u{2029}'] {
            let line = ShapedLine::new(&format!("abc{separator}שלום"), Font::default());
            assert_eq!(line.height(), Font::default().line_height());
        }
    }
}
