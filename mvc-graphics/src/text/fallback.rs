//! Notes the characters that the loaded fonts lack, and tells the library where to look for them.

use std::ops::Range;

use cosmic_text::{Fallback as FamilyLists, PlatformFallback};
use rustc_hash::FxHashSet;
use unicode_script::Script;
use unicode_segmentation::UnicodeSegmentation;

/// Stands for all emoji, which want a face with colours even where another has their outlines.
pub(super) const EMOJI: char = '😀';
/// Asks that the character before it be shown as text.
const TEXT_SELECTOR: char = '\u{fe0e}';
/// Asks that the character before it be shown as an emoji.
const EMOJI_SELECTOR: char = '\u{fe0f}';

/// What one thread has wanted from the system's fonts, and what it has been given.
#[derive(Default)]
pub(super) struct Fallback {
    /// Every character that has been missing, so that none is looked for twice.
    ever_missing: FxHashSet<char>,
    /// The missing characters that no search has yet been made for.
    pub to_search_for: Vec<char>,
    /// The PostScript names of the system's faces that have been added.
    pub added_faces: Vec<String>,
    /// The family to show emoji in, once one has been found.
    pub emoji_family: Option<String>,
}

impl Fallback {
    /// Notes that no loaded face has the characters of `text`.
    pub(super) fn note_missing(&mut self, text: &str) {
        for character in text.chars() {
            if !character.is_control() && self.ever_missing.insert(character) {
                self.to_search_for.push(character);
            }
        }
    }

    /// Returns the bytes of each emoji in `text`. If there are any, it notes that a face is wanted.
    pub(super) fn emoji_in(&mut self, text: &str) -> Vec<Range<usize>> {
        if !text.contains(marks_emoji) {
            return Vec::new();
        }
        self.note_missing(EMOJI.encode_utf8(&mut [0; 4]));

        text.grapheme_indices(true)
            .filter(|(_, grapheme)| {
                grapheme.contains(marks_emoji) && !grapheme.contains(TEXT_SELECTOR)
            })
            .map(|(start, grapheme)| start..start + grapheme.len())
            .collect()
    }
}

/// Whether `character` makes its grapheme an emoji: it is half of a flag, a pictograph or the emoji
/// selector.
fn marks_emoji(character: char) -> bool {
    matches!(character, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f300}'..='\u{1faff}' | EMOJI_SELECTOR)
}

/// cosmic-text's lists of families to fall back on, less those for East Asia. It then tries those
/// faces in the order in which they were added, which starts with the user's region's. Its own
/// lists need the locale at start-up, and know only one family for each region.
pub(super) struct FallbackFamilies;

impl FamilyLists for FallbackFamilies {
    fn common_fallback(&self) -> &[&'static str] {
        PlatformFallback.common_fallback()
    }

    fn forbidden_fallback(&self) -> &[&'static str] {
        PlatformFallback.forbidden_fallback()
    }

    fn script_fallback(&self, script: Script, locale: &str) -> &[&'static str] {
        match script {
            Script::Han
            | Script::Hiragana
            | Script::Katakana
            | Script::Hangul
            | Script::Bopomofo => &[],
            _ => PlatformFallback.script_fallback(script, locale),
        }
    }
}
