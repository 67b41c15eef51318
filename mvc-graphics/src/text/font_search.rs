//! Searches the system's fonts for what the embedded ones lack. Scanning them can take seconds, so
//! nothing is looked at until a glyph is missing, and then only the faces that are needed are
//! added.

use std::sync::OnceLock;

use cosmic_text::fontdb::{Database, FaceInfo, Style, Weight};
use cosmic_text::skrifa::raw::TableProvider;
use cosmic_text::skrifa::{FontRef, MetadataProvider};
use rustc_hash::FxHashSet;

use super::fallback::EMOJI;
use super::han::HanRegion;
use super::{Fonts, line_cache, with_fonts};

/// Stands for all Han characters. Every face that has any has this one.
const HAN: char = '一';
/// The families that are tried first, in this order.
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

/// A look through the system's fonts for some characters. [Run](Self::run) it on another thread.
#[derive(Debug)]
pub struct FontSearch {
    wanted: Vec<char>,
}

/// What a [`FontSearch`] found.
#[derive(Debug, Default)]
pub struct FoundFonts {
    faces: Vec<FaceInfo>,
    emoji_family: Option<String>,
}

impl FontSearch {
    /// Returns a search for the characters that this thread has failed to show since the last call,
    /// if there are any.
    pub fn take_due() -> Option<Self> {
        let wanted = with_fonts(|fonts| std::mem::take(&mut fonts.fallback.to_search_for));
        if wanted.is_empty() {
            None
        } else {
            Some(Self { wanted })
        }
    }

    /// Makes the search. This blocks, and the first one in a program scans all the system's fonts.
    pub fn run(self) -> FoundFonts {
        static SYSTEM: OnceLock<Database> = OnceLock::new();
        let system = SYSTEM.get_or_init(|| {
            let mut database = Database::new();
            database.load_system_fonts();
            database
        });
        self.run_in(system, HanRegion::of_user())
    }

    /// Goes through the faces from the best to the worst, and takes each that has a character which
    /// is still wanted.
    fn run_in(mut self, system: &Database, region: HanRegion) -> FoundFonts {
        let mut faces: Vec<_> = system.faces().collect();
        faces.sort_by_cached_key(|face| Demerits::of(face));

        let mut found = FoundFonts::default();
        let mut has_han_face = false;
        for &face in &faces {
            if self.wanted.is_empty() {
                break;
            }
            if drawn_by(system, face, &self.wanted).is_empty() {
                continue;
            }

            // Put the region's face before any other that has Han characters, whatever that one is
            // wanted for. They would never be missing again, so there would be no second search.
            if !has_han_face && !drawn_by(system, face, &[HAN]).is_empty() {
                has_han_face = true;
                let han_face = best_han_face(system, &faces, region).unwrap_or(face);
                self.cross_off(system, han_face);
                // Call its weight normal. cosmic-text goes by weight before order, and some
                // families have no weight of just 400.
                found.faces.push(FaceInfo {
                    weight: Weight::NORMAL,
                    ..han_face.clone()
                });
            }

            let drawn = self.cross_off(system, face);
            if drawn.contains(&EMOJI) {
                found.emoji_family = face.families.first().map(|(name, _)| name.clone());
            }
            if !drawn.is_empty() {
                found.faces.push(face.clone());
            }
        }
        found
    }

    /// Stops wanting the characters that `face` can draw, and returns them.
    fn cross_off(&mut self, system: &Database, face: &FaceInfo) -> FxHashSet<char> {
        let drawn = drawn_by(system, face, &self.wanted);
        self.wanted.retain(|character| !drawn.contains(character));
        drawn
    }
}

impl FoundFonts {
    /// Adds the faces to this thread's fonts, and returns whether text may now look different.
    pub fn install(self) -> bool {
        let has_changed = with_fonts(|fonts| self.add_to(fonts));
        if has_changed {
            line_cache::clear();
        }
        has_changed
    }

    /// Adds what `fonts` does not have already. Returns whether there was any such thing.
    fn add_to(mut self, fonts: &mut Fonts) -> bool {
        let fallback = &mut fonts.fallback;
        self.faces
            .retain(|face| !fallback.added_faces.contains(&face.post_script_name));
        let has_changed = !self.faces.is_empty() || self.emoji_family.is_some();

        for face in &self.faces {
            fallback.added_faces.push(face.post_script_name.clone());
        }
        if self.emoji_family.is_some() {
            fallback.emoji_family = self.emoji_family;
        }
        fonts.add_faces(self.faces);
        has_changed
    }
}

/// What counts against a face, most important first. Sorting by this puts the best face first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Demerits {
    is_slanted: bool,
    distance_from_normal_weight: u16,
    /// Its place in [`GOOD_FAMILIES`], or one past the end.
    family_rank: usize,
    is_monospaced: bool,
    /// Settles a tie, so that the choice does not depend on the order of the files.
    name: String,
}

impl Demerits {
    fn of(face: &FaceInfo) -> Self {
        let family = face.families.first().map_or("", |(name, _)| name);
        let rank = GOOD_FAMILIES
            .iter()
            .position(|good| family.starts_with(good));
        Self {
            is_slanted: face.style != Style::Normal,
            distance_from_normal_weight: face.weight.0.abs_diff(Weight::NORMAL.0),
            family_rank: rank.unwrap_or(GOOD_FAMILIES.len()),
            is_monospaced: face.monospaced,
            name: face.post_script_name.clone(),
        }
    }
}

/// Lends the tables of `face` to `read`. Returns `None` if its file cannot be read or parsed.
fn read_face<R>(
    system: &Database,
    face: &FaceInfo,
    read: impl FnOnce(&FontRef<'_>) -> R,
) -> Option<R> {
    let parse_and_read = |data: &[u8], index| {
        let font = FontRef::from_index(data, index).ok()?;
        Some(read(&font))
    };
    system.with_face_data(face.id, parse_and_read).flatten()
}

/// Returns those of `characters` that `face` can draw.
fn drawn_by(system: &Database, face: &FaceInfo, characters: &[char]) -> FxHashSet<char> {
    let select = |font: &FontRef<'_>| {
        let all = characters.iter().copied();
        all.filter(|&character| can_draw(font, character)).collect()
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
    let mut least_distance = u8::MAX;
    for &face in faces {
        let measure = |font: &FontRef<'_>| {
            can_draw(font, HAN).then(|| region.distance_to(HanRegion::of_face(face, font)))
        };
        let Some(distance) = read_face(system, face, measure).flatten() else {
            continue;
        };

        if distance < least_distance {
            best = Some(face);
            least_distance = distance;
        }
        // No face can be better, so the other files need not be read.
        if distance == 0 {
            break;
        }
    }
    best
}

/// Whether `face` has a glyph for `character` that swash can draw. An emoji must be in colour.
fn can_draw(face: &FontRef<'_>, character: char) -> bool {
    let has_colors = match face.colr() {
        // swash draws the first version of COLR. A face with only the second would be left blank.
        Ok(table) if table.num_base_glyph_records() == 0 => return false,
        Ok(_) => true,
        // These are the two formats of bitmap emoji.
        Err(_) => face.cbdt().is_ok() || face.sbix().is_ok(),
    };
    let glyph = face.charmap().map(character);
    let has_glyph = glyph.is_some_and(|glyph| glyph.to_u32() != 0);
    has_glyph && (has_colors || character != EMOJI)
}

#[cfg(test)]
mod tests {
    use super::HanRegion::{China, HongKong, Japan, Korea, Taiwan};
    use super::*;
    use crate::text::Font;
    use crate::text::source::LineSource;
    use crate::text::test_fonts::{Tables, collection, face};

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
            let source = LineSource::plain(text.into(), font);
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
            let family = format!("Noto Sans CJK {suffix}");
            face(&family, "一直の。", &[17, 18, 19])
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
