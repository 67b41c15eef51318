//! Layout works on *pieces*: whole lines, except that a very long line is cut into several. So a
//! key costs the same in a line of a megabyte as in a short one. The price is that a row ends at
//! each cut. Cuts move with the text, so that an edit leaves the other pieces as they were shaped.

use std::ops::Range;

use unicode_segmentation::GraphemeCursor;

use super::Paragraph;

/// In bytes. A line up to this long is never cut.
const LONGEST_WHOLE_LINE: usize = 3000;
const PIECE: usize = 800;
/// How far back from its place a cut looks for a blank.
const REACH: usize = 100;
/// A cut this near an edit is made afresh, so that it cannot come to lie at a line's end.
const NEAR: usize = 4;

pub(super) struct Piece {
    pub bytes: Range<usize>,
    /// Whether its line goes on in the next.
    pub is_cut: bool,
}

impl Paragraph {
    pub(super) fn piece_count(&self) -> usize {
        self.line_count() + self.cuts.len()
    }

    pub(super) fn piece_at(&self, offset: usize) -> usize {
        self.line_at(offset) + self.cuts.partition_point(|&cut| cut <= offset)
    }

    pub(super) fn piece(&self, index: usize) -> Piece {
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
        let start = self.cuts[..cuts_before]
            .last()
            .map_or(line.start, |&cut| cut.max(line.start));
        let cut = self
            .cuts
            .get(cuts_before)
            .copied()
            .filter(|&cut| cut < line.end);
        Piece {
            bytes: start..cut.unwrap_or(line.end),
            is_cut: cut.is_some(),
        }
    }

    /// For after `old` has given way to `length` bytes.
    pub(super) fn follow_edit_with_cuts(&mut self, old: Range<usize>, length: usize) {
        let [first, last] =
            [old.start, old.start + length].map(|offset| self.line_range(self.line_at(offset)));
        let is_in_short_line = |cut: &usize| {
            [&first, &last]
                .iter()
                .any(|line| line.len() <= PIECE && line.contains(cut))
        };
        self.cuts
            .retain(|&cut| cut + NEAR < old.start || cut > old.end + NEAR);
        let at = self.cuts.partition_point(|&cut| cut < old.start);
        self.cuts[at..]
            .iter_mut()
            .for_each(|cut| *cut = *cut - old.len() + length);
        self.cuts.retain(|cut| !is_in_short_line(cut));

        let at = self.cuts.partition_point(|&cut| cut < old.start);
        let from = self.cuts[..at]
            .last()
            .map_or(first.start, |&cut| cut.max(first.start));
        let to = self.cuts.get(at).map_or(last.end, |&cut| cut.min(last.end));
        if to - from > 2 * PIECE {
            self.cuts.splice(
                at..at,
                cuts_in(
                    &self.slice(from..to),
                    from,
                    from > first.start || to < last.end,
                ),
            );
        }
    }
}

/// For `text`, which starts at `start`. It may be part of a line that has cuts already.
pub(super) fn cuts_in(text: &str, start: usize, is_cut_already: bool) -> Vec<usize> {
    let (mut cuts, mut line_start) = (Vec::new(), start);
    for line in text.split('\n') {
        let mut done = 0;
        while (is_cut_already || line.len() > LONGEST_WHOLE_LINE)
            && line.len() - done > PIECE + REACH
        {
            done = cut_before(line, done + PIECE);
            cuts.push(line_start + done);
        }
        line_start += line.len() + 1;
    }
    cuts
}

/// After a blank if there is one near, and otherwise between graphemes.
fn cut_before(line: &str, place: usize) -> usize {
    let [from, to] = [place - REACH, place].map(|at| line.floor_char_boundary(at));
    let grapheme = || {
        GraphemeCursor::new(to - from, to - from, true)
            .prev_boundary(&line[from..to], 0)
            .ok()
            .flatten()
    };
    from + line[from..to]
        .rfind(' ')
        .map(|blank| blank + 1)
        .or_else(grapheme)
        .unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_stay_short_and_cover_the_text_through_any_edits() {
        let (mut text, mut seed) = (Paragraph::from(&*"é word ".repeat(3000)), 1983_usize);
        let mut random = |below: usize| {
            seed = seed.wrapping_mul(1_103_515_245).wrapping_add(12_345) % (1 << 31);
            (seed >> 8) % below
        };
        for _ in 0..150 {
            let near_cut = text
                .cuts
                .get(random(text.cuts.len() + 1))
                .map_or(random(text.len() + 1), |cut| cut - 3 + random(7));
            let inserted = [
                "",
                "\n",
                "\r",
                "\r\n",
                "x",
                "👩‍👧",
                &"x".repeat(3100),
                &"👩‍👧".repeat(150),
            ][random(8)]
            .to_owned();
            text.splice(
                near_cut..near_cut + [0, 1, 900][random(3)],
                &inserted.into(),
            );
            let mut next = 0;
            for index in 0..text.piece_count() {
                let Piece { bytes, is_cut } = text.piece(index);
                assert!(
                    bytes.start == next
                        && bytes.len() <= LONGEST_WHOLE_LINE
                        && text.piece_at(next) == index
                );
                next = if is_cut {
                    bytes.end
                } else {
                    text.whole_line_at(bytes.end).end
                };
            }
            assert_eq!(next, text.len());
        }
    }
}
