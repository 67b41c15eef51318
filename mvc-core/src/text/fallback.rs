//! The system's fonts, for what the embedded ones lack. Scanning them can take seconds, so nothing
//! is looked at until a glyph is missing, and then only the faces that are needed are taken on.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::OnceLock;

use cosmic_text::fontdb::{Database, FaceInfo, Style};
use cosmic_text::skrifa::raw::TableProvider;
use cosmic_text::skrifa::{FontRef, MetadataProvider};
use rustc_hash::FxHashSet;
use unicode_segmentation::UnicodeSegmentation;

use super::{shaped_line, with_fonts};

/// Stands for all emoji, which want a face with colours even where another has their outlines.
const EMOJI: char = '😀';
/// Tried first, in this order.
const GOOD_FAMILIES: [&str; 8] = [
    "Noto Sans",
    "Source Han Sans",
    "WenQuanYi",
    "Droid Sans",
    "Segoe UI",
    "Microsoft YaHei",
    "PingFang",
    "Hiragino Sans",
];

#[derive(Default)]
pub(super) struct Fallback {
    asked: FxHashSet<char>,
    unsought: Vec<char>,
    taken: Vec<String>,
    pub emoji_family: Option<String>,
}

impl Fallback {
    pub(super) fn note_missing(&mut self, text: &str) {
        self.unsought.extend(text.chars().filter(|&it| !it.is_control() && self.asked.insert(it)));
    }

    /// The emoji in `text`. It notes that a face is wanted for them.
    pub(super) fn emoji_in(&mut self, text: &str) -> Vec<Range<usize>> {
        let is_emoji = |it: char| matches!(it, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f300}'..='\u{1faff}' | '\u{fe0f}');
        if !text.contains(is_emoji) {
            return Vec::new();
        }
        self.note_missing(EMOJI.encode_utf8(&mut [0; 4]));
        let graphemes = text.grapheme_indices(true).filter(|(_, it)| it.contains(is_emoji) && !it.contains('\u{fe0e}'));
        graphemes.map(|(at, grapheme)| at..at + grapheme.len()).collect()
    }
}

/// A look through the system's fonts for some characters. [Run](Self::run) it on another thread.
#[derive(Debug)]
pub struct FontSearch(Vec<char>);

/// What a [`FontSearch`] found.
#[derive(Debug, Default)]
pub struct FoundFonts {
    faces: Vec<FaceInfo>,
    emoji_family: Option<String>,
}

impl FontSearch {
    /// For the characters that this thread has failed to show since the last call, if there are any.
    pub fn take_due() -> Option<Self> {
        Some(Self(with_fonts(|fonts| std::mem::take(&mut fonts.fallback.unsought)))).filter(|it| !it.0.is_empty())
    }

    /// This blocks.
    pub fn run(self) -> FoundFonts {
        static SYSTEM: OnceLock<Database> = OnceLock::new();
        let system = SYSTEM.get_or_init(|| {
            let mut database = Database::new();
            database.load_system_fonts();
            database
        });
        let (mut wanted, mut found, mut faces) = (self.0, FoundFonts::default(), Vec::from_iter(system.faces()));
        faces.sort_by_cached_key(|face| Reverse(merit(face)));
        for face in faces {
            let mut left = wanted.clone();
            system.with_face_data(face.id, |data, index| {
                FontRef::from_index(data, index).map(|it| left.retain(|&c| !can_draw(&it, c)))
            });
            if wanted.contains(&EMOJI) && !left.contains(&EMOJI) {
                found.emoji_family = face.families.first().map(|family| family.0.clone());
            }
            found.faces.extend((left.len() < wanted.len()).then(|| face.clone()));
            if left.is_empty() {
                break;
            }
            wanted = left;
        }
        found
    }
}

fn merit(face: &FaceInfo) -> impl Ord + use<> {
    let family = face.families.first().map_or("", |family| &family.0);
    let rank = GOOD_FAMILIES.iter().position(|good| family.starts_with(good)).unwrap_or(GOOD_FAMILIES.len());
    (
        face.style == Style::Normal,
        face.weight.0 == 400,
        Reverse(rank),
        !face.monospaced,
        Reverse(face.post_script_name.clone()),
    )
}

/// swash draws bitmap emoji and the first version of COLR, and would leave the second blank.
fn can_draw(face: &FontRef<'_>, character: char) -> bool {
    let layers = face.colr().ok().map(|colr| colr.num_base_glyph_records() > 0);
    let has_colors = layers == Some(true) || face.cbdt().is_ok() || face.sbix().is_ok();
    let has_glyph = face.charmap().map(character).is_some_and(|glyph| glyph.to_u32() != 0);
    has_glyph && layers != Some(false) && (has_colors || character != EMOJI)
}

impl FoundFonts {
    /// Makes them this thread's, and answers whether text may now look different.
    pub fn install(self) -> bool {
        let has_news = with_fonts(|fonts| {
            let is_new = |face: &FaceInfo| !fonts.fallback.taken.contains(&face.post_script_name);
            let new: Vec<_> = self.faces.into_iter().filter(is_new).collect();
            let has_news = !new.is_empty() || self.emoji_family.is_some();
            fonts.fallback.taken.extend(new.iter().map(|face| face.post_script_name.clone()));
            fonts.fallback.emoji_family = self.emoji_family.or(fonts.fallback.emoji_family.take());
            fonts.add_faces(new);
            has_news
        });
        if has_news {
            shaped_line::forget_all();
        }
        has_news
    }
}
