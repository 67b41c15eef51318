use std::cell::RefCell;
use std::sync::Arc;

use cosmic_text::{
    Align, Attrs, AttrsList, CacheKeyFlags, Family, FontSystem, Hinting, LayoutLine, Metrics,
    ShapeLine, Shaping, SwashCache, Weight, Wrap, fontdb,
};

use super::bitmap::{BitmapKey, Bitmaps};
use super::fallback::{Fallback, FallbackFamilies};
use super::source::Source;
use super::sprites::Sprites;
use super::{Alignment, Font, Glyph, GlyphImage, TextStyle, Typeface};

const TAB_WIDTH_IN_SPACES: u16 = 4;

thread_local! {
    // Per thread rather than per `Ui`, so that text can be measured and drawn without one.
    static FONTS: RefCell<Fonts> = RefCell::new(Fonts::embedded());
}

pub(crate) fn with_fonts<R>(use_fonts: impl FnOnce(&mut Fonts) -> R) -> R {
    FONTS.with_borrow_mut(use_fonts)
}

/// The loaded typefaces and their rasterised glyphs.
pub(crate) struct Fonts {
    system: FontSystem,
    glyphs: SwashCache,
    sprites: Sprites,
    bitmaps: Bitmaps,
    pub(super) fallback: Fallback,
}

impl Fonts {
    /// Scanning the system's fonts can take seconds, so only the embedded ones are loaded.
    fn embedded() -> Self {
        let mut database = fontdb::Database::new();
        let regular = [
            dejavu::sans::regular(),
            dejavu::sans_mono::regular(),
            dejavu::serif::regular(),
        ];
        for face in regular.into_iter().chain([
            dejavu::sans::bold(),
            dejavu::sans_mono::bold(),
            dejavu::serif::bold(),
        ]) {
            database.load_font_source(fontdb::Source::Binary(Arc::new(face)));
        }
        let system = FontSystem::new_with_locale_and_db_and_fallback(
            "en-US".into(),
            database,
            FallbackFamilies,
        );
        Self {
            system,
            glyphs: SwashCache::new(),
            sprites: Sprites::new(),
            bitmaps: Bitmaps::default(),
            fallback: Fallback::default(),
        }
    }

    pub(super) fn add_faces(&mut self, faces: Vec<fontdb::FaceInfo>) {
        faces
            .into_iter()
            .for_each(|face| _ = self.system.db_mut().push_face_info(face));
        self.system.shape_run_cache = Default::default();
    }

    #[cfg(test)]
    pub(super) fn family_of(&self, face: fontdb::ID) -> String {
        self.system.db().face(face).unwrap().families[0].0.clone()
    }

    pub(super) fn lay_out(&mut self, source: &Source) -> Vec<LayoutLine> {
        let (text, size) = (&source.text, source.font.size() as f32);
        let plain = attributes(source.font, TextStyle::PLAIN);
        let mut styles = AttrsList::new(&plain);
        // cosmic-text 0.19 lets bold run on to the end of a word unless a span follows it.
        styles.add_span(0..text.len(), &plain);
        source.runs.iter().for_each(|run| {
            styles.add_span(run.range.clone(), &attributes(source.font, run.style))
        });
        for emoji in self.fallback.emoji_in(text) {
            if let Some(family) = self
                .fallback
                .emoji_family
                .as_deref()
                .filter(|_| !source.font.is_bitmap)
            {
                let style = source
                    .runs
                    .iter()
                    .rfind(|run| run.range.contains(&emoji.start))
                    .map(|run| run.style);
                let upright = attributes(source.font, style.unwrap_or_default())
                    .cache_key_flags(CacheKeyFlags::empty());
                styles.add_span(
                    emoji,
                    &upright.family(Family::Name(family)).weight(Weight::NORMAL),
                );
            }
        }
        let text = text
            .replace(ends_a_paragraph, "\u{1}")
            .replace('\u{85}', "\u{80}")
            .replace('\u{2029}', "\u{fffd}");
        let mut line = ShapeLine::new(
            &mut self.system,
            &text,
            &styles,
            Shaping::Advanced,
            TAB_WIDTH_IN_SPACES,
        );
        let glyphs = line
            .spans
            .iter()
            .flat_map(|span| &span.words)
            .flat_map(|word| &word.glyphs);
        for missing in glyphs.filter(|glyph| glyph.glyph_id == 0) {
            self.fallback
                .note_missing(text.get(missing.start..missing.end).unwrap_or_default());
        }
        if source.font.is_bitmap {
            self.fit_advances(&mut line, &text, size);
        }
        let width = source.width.map(|width| width as f32);
        line.layout(
            size,
            width,
            Wrap::WordOrGlyph,
            Some(align(source.alignment)),
            None,
            Hinting::Disabled,
        )
    }

    /// Done before wrapping, which cosmic-text's own rounding comes too late for.
    fn fit_advances(&mut self, line: &mut ShapeLine, text: &str, plain_size: f32) {
        for word in line.spans.iter_mut().flat_map(|span| &mut span.words) {
            for glyph in word
                .glyphs
                .iter_mut()
                .filter(|glyph| glyph.x_advance != 0.0)
            {
                let size = glyph
                    .metrics_opt
                    .map_or(plain_size, |metrics| metrics.font_size);
                let key = BitmapKey {
                    face: glyph.font_id,
                    glyph: glyph.glyph_id,
                    size: size.round() as u16,
                    is_slanted: false,
                };
                // A tab is a space with a width of its own.
                let is_tab = text.get(glyph.start..glyph.end) == Some("\t");
                let fitted = self
                    .bitmaps
                    .get(&self.system, key)
                    .advance
                    .filter(|_| !is_tab);
                glyph.x_advance = fitted.unwrap_or(glyph.x_advance * size).round() / size;
            }
        }
    }

    /// Forgets the shapes of words that were not used since the last call.
    pub(super) fn trim(&mut self) {
        self.system.shape_run_cache.trim(1);
    }

    /// The image of `glyph`, placed from the pen at the start of its row.
    #[inline]
    pub(crate) fn image(
        &mut self,
        glyph: &Glyph,
        scale: f32,
        one_bit: bool,
    ) -> Option<GlyphImage<'_>> {
        if one_bit {
            let (key, right, down) = glyph.placed_as_bitmap(scale);
            return Some(
                self.bitmaps
                    .get(&self.system, key)
                    .image()?
                    .moved(right, down),
            );
        }
        let (key, right, down) = glyph.placed(scale);
        Some(
            self.sprites
                .image(key, || {
                    self.glyphs.get_image_uncached(&mut self.system, key)
                })
                .moved(right, down),
        )
    }
}

/// cosmic-text panics on a line that holds paragraphs of both directions. So each character that
/// ends one gives way to a stand-in of the same length in bytes.
fn ends_a_paragraph(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{1c}'..='\u{1e}')
}

fn attributes(plain: Font, style: TextStyle) -> Attrs<'static> {
    let font = style.applied_to(plain);
    let family = match font.typeface {
        Typeface::Sans => "DejaVu Sans",
        Typeface::Serif => "DejaVu Serif",
        Typeface::Mono => "DejaVu Sans Mono",
    };
    let mut attributes = Attrs::new()
        .family(Family::Name(family))
        .weight(if font.bold {
            Weight::BOLD
        } else {
            Weight::NORMAL
        })
        .metadata(style.underlined.into())
        .cache_key_flags(if font.italic {
            CacheKeyFlags::FAKE_ITALIC
        } else {
            CacheKeyFlags::empty()
        });
    attributes.color_opt = style
        .color
        .map(|c| cosmic_text::Color::rgba(c.red, c.green, c.blue, c.alpha));
    if style.size.is_some() {
        attributes.metrics(Metrics::relative(font.size() as f32, 1.0))
    } else {
        attributes
    }
}

fn align(alignment: Alignment) -> Align {
    match alignment {
        Alignment::Left => Align::Left,
        Alignment::Center => Align::Center,
        Alignment::Right => Align::Right,
        Alignment::Justified => Align::Justified,
    }
}
