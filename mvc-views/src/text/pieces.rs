//! Layout works on *pieces*: whole lines, except that a very long line is cut into several. So a
//! key costs the same in a line of a megabyte as in a short one. The price is that a row ends at
//! each cut. Cuts move with the text, so that an edit leaves the other pieces as they were shaped.

use std::ops::Range;

use unicode_segmentation::GraphemeCursor;

use super::Paragraph;

/// In bytes. A line up to this long is never cut.
pub(super) const LONGEST_WHOLE_LINE: usize = 3000;
/// In bytes: about how far apart cuts are made.
const PIECE_LENGTH: usize = 800;
/// How far back from its place a cut looks for a blank.
const BLANK_REACH: usize = 100;
/// A cut this near an edit is made afresh, so that it cannot come to lie at a line's end.
const NEAR_EDIT: usize = 4;

/// A line, or part of a very long one.
pub(super) struct Piece {
    /// Without any line break.
    pub bytes: Range<usize>,
    /// Whether its line goes on in the next piece.
    pub is_cut: bool,
}

impl Paragraph {
    pub(super) fn piece_count(&self) -> usize {
        self.line_count() + self.cuts.len()
    }

    /// Returns the index of the piece that `offset` is in.
    pub(super) fn piece_at(&self, offset: usize) -> usize {
        self.line_at(offset) + self.cuts.partition_point(|&cut| cut <= offset)
    }

    pub(super) fn piece(&self, index: usize) -> Piece {
        // A text that has an excerpt has no cuts.
        if let Some(excerpt) = self.excerpt_with(index) {
            return Piece {
                bytes: excerpt.range_of(index),
                is_cut: false,
            };
        }

        let cuts_before = self
            .cuts
            .partition_point(|&cut| self.piece_at(cut) <= index);
        let line = self.line_range(index - cuts_before);
        let bytes = self.between_cuts(cuts_before, line.clone());
        Piece {
            is_cut: bytes.end < line.end,
            bytes,
        }
    }

    /// Narrows `range` to what lies before the cut at `index`, and after the cut before that.
    fn between_cuts(&self, index: usize, mut range: Range<usize>) -> Range<usize> {
        if let Some(&previous) = self.cuts[..index].last() {
            range.start = range.start.max(previous);
        }
        if let Some(&next) = self.cuts.get(index) {
            range.end = range.end.min(next);
        }
        range
    }

    /// Brings the cuts up to date, after the bytes `old` have given way to `length` others.
    pub(super) fn update_cuts(&mut self, old: Range<usize>, length: usize) {
        let first_line = self.line_range(self.line_at(old.start));
        let last_line = self.line_range(self.line_at(old.start + length));

        // Cuts near the edit go, and those after it move with their text.
        self.cuts
            .retain(|&cut| cut + NEAR_EDIT < old.start || cut > old.end + NEAR_EDIT);
        let first_moved = self.cuts.partition_point(|&cut| cut < old.start);
        for cut in &mut self.cuts[first_moved..] {
            *cut = *cut - old.len() + length;
        }

        // A line that the edit has made short needs none.
        for line in [&first_line, &last_line] {
            if line.len() <= PIECE_LENGTH {
                self.cuts.retain(|cut| !line.contains(cut));
            }
        }

        // The stretch around the edit is cut afresh if it has grown too long.
        let index = self.cuts.partition_point(|&cut| cut < old.start);
        let edited_lines = first_line.start..last_line.end;
        let uncut = self.between_cuts(index, edited_lines.clone());
        if uncut.len() > 2 * PIECE_LENGTH {
            let is_cut_already = uncut != edited_lines;
            let longest_whole = if is_cut_already {
                0
            } else {
                LONGEST_WHOLE_LINE
            };
            let cuts = cuts_in(&self.slice(uncut.clone()), uncut.start, longest_whole);
            self.cuts.splice(index..index, cuts);
        }
    }
}

/// Returns the cuts for `text`, which starts at the offset `start`. Lines of up to `longest_whole`
/// bytes get none.
pub(super) fn cuts_in(text: &str, start: usize, longest_whole: usize) -> Vec<usize> {
    let mut cuts = Vec::new();
    let mut line_start = start;
    for line in text.split('\n') {
        if line.len() > longest_whole {
            let mut last_cut = 0;
            while line.len() - last_cut > PIECE_LENGTH + BLANK_REACH {
                last_cut = cut_before(line, last_cut + PIECE_LENGTH);
                cuts.push(line_start + last_cut);
            }
        }
        line_start += line.len() + 1;
    }
    cuts
}

/// Returns where to cut `line` shortly before `place`: after a blank if there is one near, and
/// otherwise between graphemes.
fn cut_before(line: &str, place: usize) -> usize {
    let start = line.floor_char_boundary(place - BLANK_REACH);
    let near = &line[start..line.floor_char_boundary(place)];
    if let Some(blank) = near.rfind(' ') {
        return start + blank + 1;
    }
    let mut cursor = GraphemeCursor::new(near.len(), near.len(), true);
    match cursor.prev_boundary(near, 0) {
        Ok(Some(boundary)) => start + boundary,
        _ => start,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FAMILY: &str = "👩‍👧";

    #[test]
    fn pieces_stay_short_and_cover_the_text_through_any_edits() {
        let mut seed = 1983_usize;
        let mut random = |below: usize| {
            seed = seed.wrapping_mul(1_103_515_245).wrapping_add(12_345) % (1 << 31);
            (seed >> 8) % below
        };
        let long_word = "x".repeat(3100);
        let families = FAMILY.repeat(150);
        let insertions = ["", "\n", "\r", "\r\n", "x", FAMILY, &long_word, &families];
        let deletions = [0, 1, 900];

        let mut text = Paragraph::from("é word ".repeat(3000).as_str());
        for _ in 0..150 {
            let cut = text.cuts.get(random(text.cuts.len() + 1));
            let anywhere = random(text.len() + 1);
            let start = cut.map_or(anywhere, |cut| cut - 3 + random(7));
            let inserted = insertions[random(insertions.len())];
            let deleted = deletions[random(deletions.len())];
            text.splice(start..start + deleted, &inserted.into());
            assert_pieces_are_short_and_cover(&text);
        }
    }

    fn assert_pieces_are_short_and_cover(text: &Paragraph) {
        let mut next = 0;
        for index in 0..text.piece_count() {
            let Piece { bytes, is_cut } = text.piece(index);
            assert_eq!(bytes.start, next);
            assert!(bytes.len() <= LONGEST_WHOLE_LINE);
            assert_eq!(text.piece_at(next), index);
            next = if is_cut {
                bytes.end
            } else {
                text.whole_line_at(bytes.end).end
            };
        }
        assert_eq!(next, text.len());
    }
}
