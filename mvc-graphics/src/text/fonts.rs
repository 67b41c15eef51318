//! The loaded typefaces: shapes text with the library, and finds each glyph's image.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use cosmic_text::{
    Align, Attrs, AttrsList, CacheKeyFlags, Family, FontSystem, Hinting, LayoutLine, Metrics,
    ShapeLine, ShapeRunCache, Shaping, Style, Weight, Wrap, fontdb,
};

use super::bitmap::{BitmapCache, BitmapKey};
use super::faces::{self, SansFamily};
use super::fallback::{Fallback, FallbackFamilies};
use super::rasteriser::Rasteriser;
use super::source::LineSource;
use super::sprites::SpriteCache;
use super::{Alignment, Font, Glyph, GlyphImage, TextStyle, font};
use crate::drawing::Color;

const TAB_WIDTH_IN_SPACES: u16 = 4;

thread_local! {
    // Per thread rather than per `Ui`, so that text can be measured and drawn without one.
    static FONTS: RefCell<Fonts> = RefCell::new(Fonts::embedded());
}

/// Lends this thread's fonts, which are loaded at first use.
pub(crate) fn with_fonts<R>(use_fonts: impl FnOnce(&mut Fonts) -> R) -> R {
    FONTS.with_borrow_mut(use_fonts)
}

/// The loaded typefaces and their rasterised glyphs.
pub(crate) struct Fonts {
    system: FontSystem,
    /// Used only to rasterise. `sprites` keeps the results.
    rasteriser: Rasteriser,
    sprites: SpriteCache,
    bitmaps: BitmapCache,
    pub(super) fallback: Fallback,
    pub(super) sans_family: SansFamily,
}

impl Fonts {
    /// Loads only the embedded faces, since scanning the system's can take seconds.
    fn embedded() -> Self {
        let mut database = fontdb::Database::new();
        for face in faces::files() {
            database.load_font_source(fontdb::Source::Binary(Arc::new(face)));
        }

        let embedded_faces = database.faces().map(|face| face.id).collect();

        let locale = "en-US".into();
        Self {
            system: FontSystem::new_with_locale_and_db_and_fallback(
                locale,
                database,
                FallbackFamilies,
            ),
            rasteriser: Rasteriser::new(embedded_faces),
            sprites: SpriteCache::new(),
            bitmaps: BitmapCache::default(),
            fallback: Fallback::default(),
            sans_family: SansFamily::default(),
        }
    }

    /// Returns all the faces that are loaded.
    #[cfg(feature = "svg")]
    pub(super) fn loaded_faces(&self) -> impl Iterator<Item = &fontdb::FaceInfo> {
        self.system.db().faces()
    }

    /// Adds faces to fall back on, and forgets the words that were shaped without them.
    pub(super) fn add_faces(&mut self, faces: Vec<fontdb::FaceInfo>) {
        for face in faces {
            self.system.db_mut().push_face_info(face);
        }
        self.system.shape_run_cache = ShapeRunCache::default();
    }

    #[cfg(test)]
    pub(super) fn family_of(&self, face: fontdb::ID) -> String {
        self.system.db().face(face).unwrap().families[0].0.clone()
    }

    #[cfg(test)]
    pub(super) fn name_of(&self, face: fontdb::ID) -> String {
        self.system
            .db()
            .face(face)
            .unwrap()
            .post_script_name
            .clone()
    }

    /// Shapes `source` with the library, and wraps it into rows.
    pub(super) fn lay_out(&mut self, source: &LineSource) -> Vec<LayoutLine> {
        let styles = self.styles_of(source);
        let text = without_paragraph_breaks(&source.text);
        let size = source.font.size() as f32;

        let mut line = ShapeLine::new(
            &mut self.system,
            &text,
            &styles,
            Shaping::Advanced,
            TAB_WIDTH_IN_SPACES,
        );
        self.note_missing_glyphs(&line, &text);
        if source.font.is_bitmap {
            self.fit_advances(&mut line, &text, size);
        }

        let width = source.width.map(|width| width as f32);
        let alignment = Some(align(source.alignment));
        line.layout(
            size,
            width,
            Wrap::WordOrGlyph,
            alignment,
            None,
            Hinting::Disabled,
        )
    }

    /// Returns the library's attributes for each part of `source`.
    fn styles_of(&mut self, source: &LineSource) -> AttrsList {
        let sans = self.sans_family;
        let plain = attributes(source.font, TextStyle::PLAIN, sans);
        let mut styles = AttrsList::new(&plain);
        // cosmic-text 0.19 lets bold run on to the end of a word unless a span follows it.
        styles.add_span(0..source.text.len(), &plain);
        for run in &source.runs {
            styles.add_span(run.range.clone(), &attributes(source.font, run.style, sans));
        }

        // Emoji are set in a face with colours, once one has been found, except on a one-bit
        // screen.
        let all_emoji = self.fallback.emoji_in(&source.text);
        if let Some(family) = &self.fallback.emoji_family
            && !source.font.is_bitmap
        {
            for emoji in all_emoji {
                let attributes = emoji_attributes(source, &emoji, family);
                styles.add_span(emoji, &attributes);
            }
        }
        styles
    }

    /// Notes the characters that no loaded face has, for the next search of the system's fonts.
    fn note_missing_glyphs(&mut self, line: &ShapeLine, text: &str) {
        const MISSING_GLYPH: u16 = 0;

        let words = line.spans.iter().flat_map(|span| &span.words);
        for glyph in words.flat_map(|word| &word.glyphs) {
            if glyph.glyph_id == MISSING_GLYPH {
                let characters = text.get(glyph.start..glyph.end).unwrap_or_default();
                self.fallback.note_missing(characters);
            }
        }
    }

    /// Makes each advance a whole number of pixels, as the glyph's bitmap wants. This must be done
    /// before wrapping, and cosmic-text's own rounding comes too late for that.
    fn fit_advances(&mut self, line: &mut ShapeLine, text: &str, plain_size: f32) {
        let words = line.spans.iter_mut().flat_map(|span| &mut span.words);
        for glyph in words.flat_map(|word| &mut word.glyphs) {
            if glyph.x_advance == 0.0 {
                continue;
            }
            let size = glyph
                .metrics_opt
                .map_or(plain_size, |metrics| metrics.font_size);
            let key = BitmapKey {
                face: glyph.font_id,
                glyph: glyph.glyph_id,
                size: size.round() as u16,
                is_slanted: false,
            };

            // A tab is a space with a width of its own, which it keeps.
            let is_tab = text.get(glyph.start..glyph.end) == Some("\t");
            let pixels = match self.bitmaps.get(&self.system, key).advance {
                Some(fitted) if !is_tab => fitted,
                _ => glyph.x_advance * size,
            };
            // The library keeps advances in ems.
            glyph.x_advance = pixels.round() / size;
        }
    }

    /// Forgets the shapes of words that were not used since the last call.
    pub(super) fn trim(&mut self) {
        self.system.shape_run_cache.trim(1);
    }

    /// Returns the image of `glyph`, placed from the pen at the start of its row.
    #[expect(
        clippy::inline_always,
        reason = "a call for each glyph slows text by a tenth"
    )]
    #[inline(always)]
    pub(crate) fn image(
        &mut self,
        glyph: &Glyph,
        scale: f32,
        is_bitmap: bool,
    ) -> Option<GlyphImage<'_>> {
        if is_bitmap {
            let placed = glyph.placed_as_bitmap(scale);
            let image = self.bitmaps.get(&self.system, placed.key).image()?;
            Some(image.moved(placed.right, placed.down))
        } else {
            let placed = glyph.placed(scale);
            Some(self.sprite(placed.key).moved(placed.right, placed.down))
        }
    }

    /// Returns the smooth image for `key`, placed from the glyph's own origin.
    #[expect(
        clippy::inline_always,
        reason = "a call for each glyph slows text by a tenth"
    )]
    #[inline(always)]
    pub(super) fn sprite(&mut self, key: cosmic_text::CacheKey) -> GlyphImage<'_> {
        let rasterise = || self.rasteriser.image(&mut self.system, key);
        self.sprites.image(key, rasterise)
    }

    /// Returns the outline for `key`, which is empty if the glyph has none.
    pub(super) fn outline(&mut self, key: cosmic_text::CacheKey) -> Box<[cosmic_text::Command]> {
        self.rasteriser.outline(&mut self.system, key)
    }
}

/// Replaces each character that ends a paragraph with a stand-in of the same length in bytes.
/// cosmic-text panics on a line that holds paragraphs of both directions.
fn without_paragraph_breaks(text: &str) -> String {
    let is_one_byte_break = |character| matches!(character, '\n' | '\r' | '\u{1c}'..='\u{1e}');
    text.replace(is_one_byte_break, "\u{1}")
        .replace('\u{85}', "\u{80}")
        .replace('\u{2029}', "\u{fffd}")
}

/// Returns the library's attributes for `style` in a line whose font is `plain`.
fn attributes(plain: Font, style: TextStyle, sans: SansFamily) -> Attrs<'static> {
    let font = style.applied_to(plain);
    let family = faces::family_name(font, sans);
    let weight = match font.weight {
        font::Weight::Bold => Weight::BOLD,
        font::Weight::Medium if family == faces::INTER && !font.italic => Weight::MEDIUM,
        _ => Weight::NORMAL,
    };

    // The library has no underline, so that goes as metadata, which it hands back on each glyph.
    let mut attributes = Attrs::new()
        .family(Family::Name(family))
        .weight(weight)
        .metadata(usize::from(style.underlined));
    if font.italic && family == faces::INTER {
        // The library slants whatever it must take from an upright face.
        attributes = attributes.style(Style::Italic);
    } else if font.italic {
        // The other families have no italic face, so the upright one is slanted.
        attributes = attributes.cache_key_flags(CacheKeyFlags::FAKE_ITALIC);
    }
    if let Some(Color {
        red,
        green,
        blue,
        alpha,
    }) = style.color
    {
        attributes = attributes.color(cosmic_text::Color::rgba(red, green, blue, alpha));
    }
    if style.size.is_some() {
        attributes = attributes.metrics(Metrics::relative(font.size() as f32, 1.0));
    }
    attributes
}

/// Returns the attributes for the emoji in the bytes `emoji`: those of its run, but in `family`,
/// and neither bold nor slanted.
fn emoji_attributes<'a>(source: &LineSource, emoji: &Range<usize>, family: &'a str) -> Attrs<'a> {
    let run = source
        .runs
        .iter()
        .rfind(|run| run.range.contains(&emoji.start));
    let style = run.map_or(TextStyle::PLAIN, |run| run.style);
    attributes(source.font, style, SansFamily::default())
        .style(Style::Normal)
        .cache_key_flags(CacheKeyFlags::empty())
        .family(Family::Name(family))
        .weight(Weight::NORMAL)
}

fn align(alignment: Alignment) -> Align {
    match alignment {
        Alignment::Left => Align::Left,
        Alignment::Center => Align::Center,
        Alignment::Right => Align::Right,
        Alignment::Justified => Align::Justified,
    }
}
