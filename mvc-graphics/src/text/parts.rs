//! Takes parts of a shaped line, for a view that has no room for all of it.

use std::ops::Range;

use super::{Alignment, ShapedLine, TextRun};

impl ShapedLine {
    /// Returns `bytes` of its text, with their styles, on one row. Each end is moved back to the
    /// start of its character, or to the end of the text.
    pub fn part(&self, bytes: Range<usize>) -> Self {
        let source = self.source();
        let end = source.text.floor_char_boundary(bytes.end);
        let start = source.text.floor_char_boundary(bytes.start.min(end));
        let within = |offset: usize| offset.clamp(start, end) - start;
        let moved = |run: &TextRun| TextRun {
            range: within(run.range.start)..within(run.range.end),
            style: run.style,
        };
        let runs: Vec<_> = source.runs.iter().map(moved).collect();
        let text = &source.text[start..end];
        Self::styled(text, source.font, &runs, None, Alignment::Left)
    }

    /// Returns how many bytes, from the start of its text, take no more than `width` together.
    /// They are counted in the order of reading, whichever way that runs.
    pub fn bytes_within(&self, width: f64) -> usize {
        let glyphs = self.rows().iter().flat_map(|row| &row.glyphs);
        let mut glyphs: Vec<_> = glyphs.collect();
        glyphs.sort_by_key(|glyph| glyph.bytes().start);

        let mut taken = 0.0;
        for glyph in glyphs {
            taken += f64::from(glyph.width);
            if taken > width {
                return glyph.bytes().start;
            }
        }
        self.text().len()
    }

    /// Returns the first byte of each row.
    pub fn row_starts(&self) -> impl Iterator<Item = usize> {
        self.rows().iter().map(|row| row.start)
    }
}
