//! Between byte offsets and positions in a shaped line.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::{Row, ShapedLine};
use crate::geometry::{Point, Rect};

/// One grapheme on a row. In right-to-left text `leading` is right of `trailing`.
struct Cell {
    bytes: Range<usize>,
    leading: f64,
    trailing: f64,
}

impl ShapedLine {
    /// A caret before the byte at `offset`, from the line's top left: as high as its row, with no
    /// width.
    pub fn caret_at(&self, offset: usize) -> Rect {
        let row = &self.rows()[self
            .rows()
            .iter()
            .rposition(|row| row.start <= offset)
            .unwrap_or(0)];
        let cells = self.cells(row);
        let x = match cells.iter().find(|cell| cell.bytes.contains(&offset)) {
            Some(cell) => cell.leading,
            None => cells
                .iter()
                .max_by_key(|cell| cell.bytes.end)
                .map_or(row.area.left, |last| last.trailing),
        };
        Rect {
            left: x,
            right: x,
            ..row.area
        }
    }

    /// The boundary between graphemes that is nearest to `point`.
    pub fn offset_at(&self, point: Point) -> usize {
        let index = self
            .rows()
            .partition_point(|row| row.area.bottom <= point.y)
            .min(self.rows().len() - 1);
        let row = &self.rows()[index];
        // The offset at which the next row starts would put the caret on that row.
        let next_row = self.rows().get(index + 1).map(|next| next.start);
        let edges = self
            .cells(row)
            .into_iter()
            .flat_map(|c| [(c.bytes.start, c.leading), (c.bytes.end, c.trailing)]);
        let x = point.x.clamp(row.area.left - 1.0, row.area.right + 1.0);
        let nearest = edges
            .filter(|&(offset, _)| Some(offset) != next_row)
            .min_by(|a, b| (a.1 - x).abs().total_cmp(&(b.1 - x).abs()));
        nearest.map_or(row.start, |(offset, _)| offset)
    }

    /// The rectangles that cover `bytes`. Mixed directions can give several on a row.
    pub fn areas_of(&self, bytes: Range<usize>) -> Vec<Rect> {
        let mut areas: Vec<Rect> = Vec::new();
        for row in self.rows() {
            let Rect { top, bottom, .. } = row.area;
            for cell in self
                .cells(row)
                .iter()
                .filter(|cell| bytes.contains(&cell.bytes.start))
            {
                let area = Rect::new(cell.leading, top, cell.trailing, bottom).normalized();
                match areas.last_mut() {
                    Some(last)
                        if last.top == top && !last.expanded(0.5).intersection(area).is_empty() =>
                    {
                        *last = last.union(area);
                    }
                    _ => areas.push(area),
                }
            }
        }
        areas
    }

    /// Several glyphs can make one grapheme, and a ligature shares its width among several.
    fn cells(&self, row: &Row) -> Vec<Cell> {
        let mut cells = Vec::with_capacity(row.glyphs.len());
        for cluster in row.glyphs.chunk_by(|a, b| a.bytes() == b.bytes()) {
            let first = &cluster[0];
            let left = f64::from(cluster.iter().map(|glyph| glyph.x).fold(f32::MAX, f32::min));
            let right = f64::from(
                cluster
                    .iter()
                    .map(|glyph| glyph.x + glyph.width)
                    .fold(f32::MIN, f32::max),
            );
            let (from, to) = if first.is_right_to_left {
                (right, left)
            } else {
                (left, right)
            };
            if first.bytes().len() == 1 {
                cells.push(Cell {
                    bytes: first.bytes(),
                    leading: from,
                    trailing: to,
                });
                continue;
            }
            let text = self.text().get(first.bytes()).unwrap_or_default();
            let step = (to - from) / text.graphemes(true).count() as f64;
            for (index, (offset, grapheme)) in text.grapheme_indices(true).enumerate() {
                let (start, leading) = (first.bytes().start + offset, from + step * index as f64);
                cells.push(Cell {
                    bytes: start..start + grapheme.len(),
                    leading,
                    trailing: leading + step,
                });
            }
        }
        cells
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Font;

    #[test]
    fn every_caret_position_is_found_again_from_its_point() {
        for text in [
            "office\tfit",
            "cafe\u{301} au lait",
            "שלום עולם",
            "one two three four five six seven",
            "",
        ] {
            let line = ShapedLine::styled(
                text,
                Font::default(),
                &[],
                Some(90.0),
                crate::Alignment::Right,
            );
            for offset in text
                .grapheme_indices(true)
                .map(|(offset, _)| offset)
                .chain([text.len()])
            {
                assert_eq!(
                    line.offset_at(line.caret_at(offset).origin()),
                    offset,
                    "in {text:?}"
                );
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
