//! The bytes that a change replaced in a file, by which it can be undone or done again exactly.

use std::borrow::Cow;
use std::ops::Range;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};
use similar::{Algorithm, DiffTag, capture_diff_slices_deadline};

/// How long a comparison runs before it settles for larger pieces.
const LONGEST_COMPARISON: Duration = Duration::from_secs(2);

/// The difference between two versions of a file, and the means to recognise each.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Patch {
    /// `None` if the change made the file.
    before: Option<Checksum>,
    /// `None` if the change deleted the file.
    after: Option<Checksum>,
    pieces: Vec<Piece>,
}

/// What tells one version of a file from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Checksum {
    length: usize,
    crc32: u32,
}

/// One run of bytes that was replaced.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Piece {
    /// How many unchanged bytes lie between the last piece, or the file's start, and this one.
    skip: usize,
    old: Bytes,
    new: Bytes,
}

/// Bytes, which JSON holds as a string of some kind.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
enum Bytes {
    /// Valid UTF-8.
    Text(String),
    /// Any other bytes, each as the character with its number.
    Other { bytes: String },
}

impl Patch {
    /// Compares two versions of a file. `None` stands for no file.
    pub(super) fn between(before: Option<&[u8]>, after: Option<&[u8]>) -> Self {
        Self {
            before: before.map(Checksum::of),
            after: after.map(Checksum::of),
            pieces: pieces_between(before.unwrap_or_default(), after.unwrap_or_default()),
        }
    }

    /// Returns the patch that undoes this one.
    pub(super) fn reversed(&self) -> Self {
        let reverse = |piece: &Piece| Piece {
            skip: piece.skip,
            old: piece.new.clone(),
            new: piece.old.clone(),
        };
        Self {
            before: self.after,
            after: self.before,
            pieces: self.pieces.iter().map(reverse).collect(),
        }
    }

    /// Returns whether it deletes its file.
    pub(super) fn deletes_file(&self) -> bool {
        self.after.is_none()
    }

    /// Returns the bytes after the change, or `None` unless `file` is exactly as it was before.
    pub(super) fn apply(&self, file: Option<&[u8]>) -> Option<Vec<u8>> {
        if file.map(Checksum::of) != self.before {
            return None;
        }
        let mut rest = file.unwrap_or_default();
        let mut patched = Vec::new();
        for piece in &self.pieces {
            let (unchanged, changed) = rest.split_at_checked(piece.skip)?;
            rest = changed.strip_prefix(&*piece.old.decoded())?;
            patched.extend_from_slice(unchanged);
            patched.extend_from_slice(&piece.new.decoded());
        }
        patched.extend_from_slice(rest);

        let expected = self.after.unwrap_or_else(|| Checksum::of(&[]));
        (Checksum::of(&patched) == expected).then_some(patched)
    }
}

impl Checksum {
    fn of(bytes: &[u8]) -> Self {
        Self {
            length: bytes.len(),
            crc32: crc32fast::hash(bytes),
        }
    }
}

impl Bytes {
    fn new(bytes: &[u8]) -> Self {
        match str::from_utf8(bytes) {
            Ok(text) => Self::Text(text.into()),
            Err(_) => Self::Other {
                bytes: bytes.iter().copied().map(char::from).collect(),
            },
        }
    }

    fn decoded(&self) -> Cow<'_, [u8]> {
        match self {
            Self::Text(text) => text.as_bytes().into(),
            Self::Other { bytes } => bytes.chars().map(|character| character as u8).collect(),
        }
    }
}

/// Returns the pieces in which `old` and `new` differ. One change can touch places that are far
/// apart, such as a method and its entry in a table, and what lies between them is left out.
fn pieces_between(old: &[u8], new: &[u8]) -> Vec<Piece> {
    let (start, end) = common_ends(old, new);
    let old_lines = Lines::of(old, start..old.len() - end);
    let new_lines = Lines::of(new, start..new.len() - end);
    let deadline = Some(Instant::now() + LONGEST_COMPARISON);
    let blocks = capture_diff_slices_deadline(
        Algorithm::Myers,
        &old_lines.lines,
        &new_lines.lines,
        deadline,
    );

    // Counts the lines itself, since the comparison gives an empty range no exact place.
    let mut pieces = Vec::new();
    let mut old_line = 0;
    let mut new_line = 0;
    let mut covered = 0;
    for block in blocks {
        let from = old_lines.take(&mut old_line, block.old_range().len());
        let to = new_lines.take(&mut new_line, block.new_range().len());
        if block.tag() == DiffTag::Equal {
            continue;
        }
        let (start, end) = common_ends(&old[from.clone()], &new[to.clone()]);
        pieces.push(Piece {
            skip: from.start + start - covered,
            old: Bytes::new(&old[from.start + start..from.end - end]),
            new: Bytes::new(&new[to.start + start..to.end - end]),
        });
        covered = from.end - end;
    }
    pieces
}

/// Returns how many bytes `old` and `new` share at their starts, and how many more at their ends.
/// Neither count splits a character of UTF-8.
fn common_ends(old: &[u8], new: &[u8]) -> (usize, usize) {
    let is_same = |(old_byte, new_byte): &(&u8, &u8)| old_byte == new_byte;
    // Each byte of a character but its first starts with the bits 10.
    let is_in_character = |index: usize| old.get(index).is_some_and(|byte| byte & 0xc0 == 0x80);

    let mut start = old.iter().zip(new).take_while(is_same).count();
    while start > 0 && is_in_character(start) {
        start -= 1;
    }
    let from_ends = old[start..].iter().rev().zip(new[start..].iter().rev());
    let mut end = from_ends.take_while(is_same).count();
    while end > 0 && is_in_character(old.len() - end) {
        end -= 1;
    }
    (start, end)
}

/// A part of a file, cut after each line end. It is cut after each bang too, since a file of
/// chunks can be all one line.
struct Lines<'a> {
    lines: Vec<&'a [u8]>,
    /// Where in the file each line starts, and then where the last ends.
    starts: Vec<usize>,
}

impl<'a> Lines<'a> {
    fn of(file: &'a [u8], part: Range<usize>) -> Self {
        let mut end = part.start;
        let mut starts = vec![end];
        let lines: Vec<_> = file[part]
            .split_inclusive(|byte| matches!(byte, b'\n' | b'\r' | b'!'))
            .collect();
        for line in &lines {
            end += line.len();
            starts.push(end);
        }
        Self { lines, starts }
    }

    /// Returns the bytes of `count` lines from the line `next`, and moves that on.
    fn take(&self, next: &mut usize, count: usize) -> Range<usize> {
        let start = self.starts[*next];
        *next += count;
        start..self.starts[*next]
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config {
            rng_seed: RngSeed::Fixed(1983),
            failure_persistence: None,
            ..Config::default()
        })]

        #[test]
        fn a_patch_leads_each_way_and_fits_no_other_file(
            old in "[abéè!\r\n]{0,30}",
            new in "[abéè!\r\n]{0,30}",
        ) {
            let patch = Patch::between(Some(old.as_bytes()), Some(new.as_bytes()));
            prop_assert_eq!(patch.apply(Some(old.as_bytes())), Some(new.clone().into()));
            prop_assert_eq!(patch.reversed().apply(Some(new.as_bytes())), Some(old.clone().into()));
            prop_assert_eq!(patch.apply(Some((old + " ").as_bytes())), None);
        }
    }

    #[test]
    fn what_lies_between_two_changes_is_left_out() {
        let middle = "unchanged!".repeat(1000);
        let old = format!("one{middle}two");
        let new = format!("1{middle}2");
        let patch = Patch::between(Some(old.as_bytes()), Some(new.as_bytes()));
        assert!(serde_json::to_string(&patch).unwrap().len() < 200);
    }
}
