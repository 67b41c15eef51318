//! The system's fonts, for what the embedded ones lack. Scanning them can take seconds, so nothing
//! is looked at until a glyph is missing, and then only the faces that are needed are taken on.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::OnceLock;

use cosmic_text::fontdb::{Database, FaceInfo, Style, Weight};
use cosmic_text::skrifa::raw::TableProvider;
use cosmic_text::skrifa::{FontRef, MetadataProvider};
use cosmic_text::{Fallback as FamilyLists, PlatformFallback};
use rustc_hash::FxHashSet;
use unicode_script::Script;
use unicode_segmentation::UnicodeSegmentation;

use super::han::HanRegion;
use super::{shaped_line, with_fonts};

/// Stands for all emoji, which want a face with colours even where another has their outlines.
const EMOJI: char = '😀';
/// Stands for all Han characters. Every face that has any has this one.
const HAN: char = '一';
/// Tried first, in this order.
const GOOD_FAMILIES: [&str; 12] = [
    "Noto Sans",
    "Source Han Sans",
    "WenQuanYi",
    "Droid Sans",
    "Segoe UI",
    "Microsoft YaHei",
    "Microsoft JhengHei",
    "Yu Gothic",
    "Malgun Gothic",
    "PingFang",
    "Hiragino Sans",
    "Apple SD Gothic",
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
        self.unsought.extend(
            text.chars()
                .filter(|&it| !it.is_control() && self.asked.insert(it)),
        );
    }

    /// The emoji in `text`. It notes that a face is wanted for them.
    pub(super) fn emoji_in(&mut self, text: &str) -> Vec<Range<usize>> {
        let is_emoji = |it: char| matches!(it, '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f300}'..='\u{1faff}' | '\u{fe0f}');
        if !text.contains(is_emoji) {
            return Vec::new();
        }
        self.note_missing(EMOJI.encode_utf8(&mut [0; 4]));
        let graphemes = text
            .grapheme_indices(true)
            .filter(|(_, it)| it.contains(is_emoji) && !it.contains('\u{fe0e}'));
        graphemes
            .map(|(at, grapheme)| at..at + grapheme.len())
            .collect()
    }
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
    /// For the characters that this thread has failed to show since the last call, if there are
    /// any.
    pub fn take_due() -> Option<Self> {
        Some(Self(with_fonts(|fonts| {
            std::mem::take(&mut fonts.fallback.unsought)
        })))
        .filter(|it| !it.0.is_empty())
    }

    /// This blocks.
    pub fn run(self) -> FoundFonts {
        static SYSTEM: OnceLock<Database> = OnceLock::new();
        let system = SYSTEM.get_or_init(|| {
            let mut database = Database::new();
            database.load_system_fonts();
            database
        });
        self.run_in(system, HanRegion::of_user())
    }

    fn run_in(self, system: &Database, region: HanRegion) -> FoundFonts {
        let mut wanted = self.0;
        let mut found = FoundFonts::default();
        let mut has_han_face = false;
        let mut faces = Vec::from_iter(system.faces());
        faces.sort_by_cached_key(|face| Reverse(merit(face)));
        for &face in &faces {
            if wanted.is_empty() {
                break;
            }
            if drawn_by(system, face, &wanted).is_empty() {
                continue;
            }
            // Puts the region's face before any other that has Han characters, whatever that one is
            // wanted for. They would never be missing again, so there would be no second search.
            if !has_han_face && !drawn_by(system, face, &[HAN]).is_empty() {
                has_han_face = true;
                let han_face = best_han_face(system, &faces, region).unwrap_or(face);
                let drawn = drawn_by(system, han_face, &wanted);
                wanted.retain(|character| !drawn.contains(character));
                // cosmic-text goes by weight before order, and some families have no weight of just
                // 400.
                found.faces.push(FaceInfo {
                    weight: Weight::NORMAL,
                    ..han_face.clone()
                });
            }
            let drawn = drawn_by(system, face, &wanted);
            if drawn.contains(&EMOJI) {
                found.emoji_family = face.families.first().map(|family| family.0.clone());
            }
            if !drawn.is_empty() {
                found.faces.push(face.clone());
            }
            wanted.retain(|character| !drawn.contains(character));
        }
        found
    }
}

fn read_face<R>(
    system: &Database,
    face: &FaceInfo,
    read: impl FnOnce(&FontRef<'_>) -> R,
) -> Option<R> {
    system.with_face_data(face.id, |data, index| {
        Some(read(&FontRef::from_index(data, index).ok()?))
    })?
}

/// Returns those of `characters` that `face` can draw.
fn drawn_by(system: &Database, face: &FaceInfo, characters: &[char]) -> FxHashSet<char> {
    let select = |font: &FontRef<'_>| {
        characters
            .iter()
            .copied()
            .filter(|&it| can_draw(font, it))
            .collect()
    };
    read_face(system, face, select).unwrap_or_default()
}

/// Returns the first of `faces` among those whose Han characters suit `region` best.
fn best_han_face<'a>(
    system: &Database,
    faces: &[&'a FaceInfo],
    region: HanRegion,
) -> Option<&'a FaceInfo> {
    let mut best = None;
    for &face in faces {
        let measure = |font: &FontRef<'_>| {
            can_draw(font, HAN).then(|| region.distance_to(HanRegion::of_face(face, font)))
        };
        match read_face(system, face, measure).flatten() {
            Some(0) => return Some(face),
            Some(distance) if best.is_none_or(|(least, _)| distance < least) => {
                best = Some((distance, face))
            }
            _ => {}
        }
    }
    best.map(|(_, face)| face)
}

fn merit(face: &FaceInfo) -> impl Ord + use<> {
    let family = face.families.first().map_or("", |family| &family.0);
    let rank = GOOD_FAMILIES
        .iter()
        .position(|good| family.starts_with(good))
        .unwrap_or(GOOD_FAMILIES.len());
    (
        face.style == Style::Normal,
        Reverse(face.weight.0.abs_diff(Weight::NORMAL.0)),
        Reverse(rank),
        !face.monospaced,
        Reverse(face.post_script_name.clone()),
    )
}

/// swash draws bitmap emoji and the first version of COLR, and would leave the second blank.
fn can_draw(face: &FontRef<'_>, character: char) -> bool {
    let layers = face
        .colr()
        .ok()
        .map(|colr| colr.num_base_glyph_records() > 0);
    let has_colors = layers == Some(true) || face.cbdt().is_ok() || face.sbix().is_ok();
    let has_glyph = face
        .charmap()
        .map(character)
        .is_some_and(|glyph| glyph.to_u32() != 0);
    has_glyph && layers != Some(false) && (has_colors || character != EMOJI)
}

impl FoundFonts {
    /// Makes them this thread's, and answers whether text may now look different.
    pub fn install(self) -> bool {
        let has_news = with_fonts(|fonts| {
            let is_new = |face: &FaceInfo| !fonts.fallback.taken.contains(&face.post_script_name);
            let new: Vec<_> = self.faces.into_iter().filter(is_new).collect();
            let has_news = !new.is_empty() || self.emoji_family.is_some();
            fonts
                .fallback
                .taken
                .extend(new.iter().map(|face| face.post_script_name.clone()));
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

#[cfg(test)]
mod tests {
    use super::HanRegion::*;
    use super::*;
    use crate::text::source::Source;
    use crate::text::test_fonts::{Tables, collection, face};
    use crate::text::{Alignment, Font};

    /// Shows each text in turn, with a search after each, and returns the family of each glyph of
    /// the last.
    fn families_shown(
        faces: &[Tables],
        region: HanRegion,
        font: Font,
        texts: &[&str],
    ) -> Vec<String> {
        let mut system = Database::new();
        system.load_font_data(collection(faces));
        let lay_out = |text: &str| {
            let source = Source {
                text: text.into(),
                font,
                runs: Vec::new(),
                width: None,
                alignment: Alignment::Left,
            };
            with_fonts(|fonts| fonts.lay_out(&source)).remove(0).glyphs
        };
        let show = || {
            for text in texts {
                lay_out(text);
                if let Some(search) = FontSearch::take_due() {
                    search.run_in(&system, region).install();
                }
            }
            let glyphs = lay_out(texts[texts.len() - 1]);
            glyphs
                .iter()
                .map(|glyph| with_fonts(|fonts| fonts.family_of(glyph.font_id)))
                .collect()
        };
        // A new thread starts with only the embedded fonts.
        std::thread::scope(|scope| scope.spawn(show).join().unwrap())
    }

    #[test]
    fn the_locale_chooses_among_the_faces_of_a_collection() {
        let regions = [
            (Japan, "JP"),
            (Korea, "KR"),
            (China, "SC"),
            (Taiwan, "TC"),
            (HongKong, "HK"),
        ];
        let faces = regions.map(|(_, suffix)| {
            face(
                &format!("Noto Sans CJK {suffix}"),
                "一直の。",
                &[17, 18, 19],
            )
        });
        for (region, suffix) in regions {
            for font in [Font::sans(14), Font::mono(14).bold()] {
                let family = format!("Noto Sans CJK {suffix}");
                assert_eq!(
                    families_shown(&faces, region, font, &["直の。"]),
                    [family.as_str(); 3]
                );
            }
        }
    }

    #[test]
    fn a_face_whose_name_has_no_region_is_known_by_its_code_pages() {
        let faces = [
            face("WenQuanYi Micro Hei", "一直", &[17, 18, 19, 20, 21]),
            face("IPAGothic", "一直", &[0, 17]),
            face("UnDotum", "一直", &[19, 21]),
            face("MingLiU", "一直", &[20]),
        ];
        let expected = [
            (Japan, "IPAGothic"),
            (Korea, "UnDotum"),
            (China, "WenQuanYi Micro Hei"),
            (HongKong, "MingLiU"),
        ];
        for (region, family) in expected {
            assert_eq!(
                families_shown(&faces, region, Font::default(), &["直"]),
                [family]
            );
        }
        assert_eq!(
            families_shown(&faces[..3], Taiwan, Font::default(), &["直"]),
            ["WenQuanYi Micro Hei"]
        );
    }

    #[test]
    fn a_foreign_face_supplies_only_what_the_regions_own_lacks_whichever_was_needed_first() {
        let faces = [
            face("Noto Sans CJK SC", "一直们한", &[18]),
            face("IPAGothic", "一直", &[17]),
        ];
        for first in ["한", "们", "直"] {
            let families = families_shown(&faces, Japan, Font::default(), &[first, "直们"]);
            assert_eq!(families, ["IPAGothic", "Noto Sans CJK SC"], "after {first}");
        }
    }
}
