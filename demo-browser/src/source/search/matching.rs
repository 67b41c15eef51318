//! How well one typed word matches one name.
//!
//! A *hump* is a part of a name that reads as a word: `OrderedCollection`, `at:put:` and
//! `yield_now` each have two.

use std::ops::Range;

use memchr::memmem;

use super::folding::{folded, push_folded};
use super::letters::{Letters, Pairs};

/// A set of the offsets 0 to 63 in a name. Beyond those it has no humps.
type Offsets = u64;

/// How well a word matches. The best come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    Exact,
    Prefix,
    /// It is made of the starts of humps, from the first: `oc` or `OrdColl`.
    Humps,
    /// It is in the name, and starts where a hump does: `Collection`.
    LaterHump,
    Substring,
    /// It is made of the starts of humps, but not from the first.
    LaterHumps,
}

/// A word that is looked for, in lower case.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Needle {
    text: String,
    letters: Letters,
    pairs: Pairs,
}

/// Names in lower case, side by side in memory.
#[derive(Default)]
pub(super) struct Names {
    folded: String,
}

/// One of the [`Names`].
#[derive(Clone, Default)]
pub(super) struct Name {
    span: Range<usize>,
    humps: Offsets,
    letters: Letters,
    /// The letters that its humps start with.
    initials: Letters,
    pairs: Pairs,
}

impl Needle {
    pub(super) fn new(word: &str) -> Self {
        let text = folded(word);
        Self {
            letters: Letters::of(text.bytes()),
            pairs: Pairs::of(text.as_bytes()),
            text,
        }
    }

    pub(super) fn as_str(&self) -> &str {
        &self.text
    }
}

impl Name {
    pub(super) fn len(&self) -> usize {
        self.span.len()
    }
}

impl Names {
    pub(super) fn add(&mut self, name: &str) -> Name {
        let start = self.folded.len();
        push_folded(&mut self.folded, name);
        let text = &self.folded.as_bytes()[start..];
        let humps = humps_of(name);
        Name {
            span: start..self.folded.len(),
            humps,
            letters: Letters::of(text.iter().copied()),
            initials: Letters::of(each_offset(humps).map(|offset| text[offset])),
            pairs: Pairs::of(text),
        }
    }

    /// Returns how well `needle` matches `name`, if it does.
    pub(super) fn rank(&self, name: &Name, needle: &Needle) -> Option<Rank> {
        if !name.letters.has_all(needle.letters) {
            return None;
        }
        let text = self.text(name);
        let word = needle.text.as_bytes();
        let Some(&first) = word.first() else {
            return Some(Rank::Prefix);
        };

        if text.first() == Some(&first) {
            if text.starts_with(word) {
                let is_whole = text.len() == word.len();
                return Some(if is_whole { Rank::Exact } else { Rank::Prefix });
            }
            if is_made_of_humps(text, name.humps, word, 1) {
                return Some(Rank::Humps);
            }
        }
        let has_initial = name.initials.has_all(Letters::of([first]));
        // For one letter the sets say it all. This is the key that matches the most names.
        if word.len() == 1 && first.is_ascii_lowercase() {
            return Some(if has_initial {
                Rank::LaterHump
            } else {
                Rank::Substring
            });
        }
        let has_humps = has_initial && is_made_of_humps(text, name.humps, word, name.humps);
        let is_inside = name.pairs.has_all(needle.pairs) && contains(text, word);
        match (is_inside, has_humps) {
            (true, true) => Some(Rank::LaterHump),
            (true, false) => Some(Rank::Substring),
            (false, true) => Some(Rank::LaterHumps),
            (false, false) => None,
        }
    }

    /// Returns the bytes of `name` that `needle` matches.
    pub(super) fn matched(&self, name: &Name, needle: &Needle) -> Vec<Range<usize>> {
        let text = self.text(name);
        let word = needle.text.as_bytes();
        let starts = match self.rank(name, needle) {
            None => return Vec::new(),
            Some(Rank::Humps) => 1,
            Some(Rank::LaterHump | Rank::LaterHumps) => name.humps,
            Some(Rank::Exact | Rank::Prefix | Rank::Substring) => {
                let found = memmem::find(text, word).map(|start| start..start + word.len());
                return found.into_iter().collect();
            }
        };

        // Goes back from the last byte, and keeps each piece as long as it can be.
        let steps: Vec<_> = follow_humps(text, name.humps, word, starts).collect();
        let mut pieces: Vec<Range<usize>> = Vec::new();
        for offsets in steps.into_iter().rev() {
            match pieces.last_mut() {
                Some(piece) if offsets & (1 << (piece.start - 1)) != 0 => piece.start -= 1,
                _ => {
                    let offset = offsets.trailing_zeros() as usize;
                    pieces.push(offset..offset + 1);
                }
            }
        }
        pieces.reverse();
        pieces
    }

    fn text(&self, name: &Name) -> &[u8] {
        &self.folded.as_bytes()[name.span.clone()]
    }
}

/// Returns the offsets at which the humps of `name` start.
fn humps_of(name: &str) -> Offsets {
    let mut humps = 0;
    let mut previous = ' ';
    for (offset, character) in name.char_indices() {
        if offset >= Offsets::BITS as usize {
            break;
        }
        let starts_hump = offset == 0
            || character.is_uppercase()
            || (character.is_alphabetic() && !previous.is_alphabetic())
            || (character.is_ascii_digit() && !previous.is_ascii_digit());
        humps |= Offsets::from(starts_hump) << offset;
        previous = character;
    }
    humps
}

fn each_offset(mut offsets: Offsets) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = offsets.trailing_zeros() as usize;
        // Clears the lowest bit.
        offsets &= offsets.checked_sub(1)?;
        Some(first)
    })
}

/// Returns whether `word` is made of the starts of humps of `text`, from one of `starts`.
fn is_made_of_humps(text: &[u8], humps: Offsets, word: &[u8], starts: Offsets) -> bool {
    follow_humps(text, humps, word, starts).all(|offsets| offsets != 0)
}

/// Returns, for each byte of `word`, the offsets in `text` that it can stand for. The first is at
/// one of `starts`, and each other is right after the one before, or starts a later hump. All the
/// ways are followed at once, so nothing is tried twice.
fn follow_humps(
    text: &[u8],
    humps: Offsets,
    word: &[u8],
    starts: Offsets,
) -> impl Iterator<Item = Offsets> {
    let mut candidates = starts;
    word.iter().map(move |byte| {
        let mut matched: Offsets = 0;
        for offset in each_offset(candidates) {
            matched |= Offsets::from(text.get(offset) == Some(byte)) << offset;
        }
        let after_first = Offsets::MAX.unbounded_shl(matched.trailing_zeros() + 1);
        candidates = (matched << 1) | (humps & after_first);
        matched
    })
}

/// Returns whether `word`, which is not empty, is in `text`. In a name of the usual length, a plain
/// loop ends before `memmem` has set up.
fn contains(text: &[u8], word: &[u8]) -> bool {
    const LONGEST_USUAL_NAME: usize = 128;

    if text.len() > LONGEST_USUAL_NAME {
        return memmem::find(text, word).is_some();
    }
    let ends = |bytes: &[u8]| u16::from_le_bytes([bytes[0], bytes[bytes.len() - 1]]);
    text.windows(word.len())
        .any(|window| ends(window) == ends(word) && window == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the rank, and the pieces of `name` that match with a `+` between them.
    fn matching(word: &str, name: &str) -> Option<(Rank, String)> {
        let mut names = Names::default();
        let entry = names.add(name);
        let needle = Needle::new(word);
        let matched = names.matched(&entry, &needle).into_iter();
        let pieces: Vec<_> = matched.map(|range| &name[range]).collect();
        Some((names.rank(&entry, &needle)?, pieces.join("+")))
    }

    #[test]
    fn a_word_has_a_rank_and_matches_pieces_of_a_name() {
        for (word, name, rank, pieces) in [
            ("POINT", "Point", Rank::Exact, "Point"),
            ("at:", "at:put:", Rank::Prefix, "at:"),
            ("oc", "OrderedCollection", Rank::Humps, "O+C"),
            ("OrdColl", "OrderedCollection", Rank::Humps, "Ord+Coll"),
            ("atput:", "at:put:", Rank::Humps, "at+put:"),
            ("yn", "yield_now", Rank::Humps, "y+n"),
            ("abc", "abxBc", Rank::Humps, "a+Bc"),
            ("üä", "ÜberÄrger", Rank::Humps, "Ü+Ä"),
            ("coll", "OrderedCollection", Rank::LaterHump, "Coll"),
            ("c", "BlockClosure", Rank::LaterHump, "C"),
            ("l", "BlockClosure", Rank::Substring, "l"),
            ("red", "OrderedCollection", Rank::Substring, "red"),
            ("=", "~=", Rank::Substring, "="),
            ("butpre", "SpButtonPresenter", Rank::LaterHumps, "But+Pre"),
        ] {
            assert_eq!(matching(word, name), Some((rank, pieces.into())), "{word}");
        }
        assert_eq!(matching("odc", "OrderedCollection"), None);
        assert_eq!(matching("points", "Point"), None);
        assert_eq!(matching("a", ""), None);
    }

    #[test]
    fn a_long_name_matches_at_its_end_and_no_humps_take_long() {
        let name = "Ab".repeat(100) + "End";
        assert_eq!(
            matching("end", &name),
            Some((Rank::Substring, "End".into()))
        );
        assert_eq!(matching(&"a".repeat(32), &name).unwrap().0, Rank::Humps);
        assert_eq!(matching(&"a".repeat(200), &name), None);
    }
}
