use std::cell::RefCell;
use std::sync::Arc;

use cosmic_text::{
    Align, Attrs, AttrsList, CacheKey, CacheKeyFlags, Family, FontSystem, Hinting, LayoutLine, ShapeLine, Shaping,
    SwashCache, SwashContent, SwashImage, Weight, Wrap, fontdb,
};

use super::{Font, TextRun};

const TAB_WIDTH_IN_SPACES: u16 = 4;
const MOST_CACHED_GLYPHS: usize = 8192;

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
}

impl Fonts {
    /// Scanning the system's fonts can take seconds, so only the embedded ones are loaded.
    fn embedded() -> Self {
        let mut database = fontdb::Database::new();
        for face in
            [dejavu::sans::regular(), dejavu::sans::bold(), dejavu::sans_mono::regular(), dejavu::sans_mono::bold()]
        {
            database.load_font_source(fontdb::Source::Binary(Arc::new(face)));
        }
        Self { system: FontSystem::new_with_locale_and_db("en-US".into(), database), glyphs: SwashCache::new() }
    }

    pub(super) fn lay_out(&mut self, text: &str, font: Font, runs: &[TextRun], width: Option<f32>) -> Vec<LayoutLine> {
        let mut styles = AttrsList::new(&attributes(font));
        // cosmic-text 0.19 lets bold run on to the end of a word unless a span follows it.
        styles.add_span(0..text.len(), &attributes(font));
        for run in runs {
            let font = if run.bold { font.bold() } else { font };
            let mut style = attributes(if run.italic { font.italic() } else { font });
            style.color_opt = run.color.map(|c| cosmic_text::Color::rgba(c.red, c.green, c.blue, c.alpha));
            styles.add_span(run.range.clone(), &style);
        }
        let text = text.replace(ends_a_paragraph, "\u{1}").replace('\u{85}', "\u{80}").replace('\u{2029}', "\u{fffd}");
        let line = ShapeLine::new(&mut self.system, &text, &styles, Shaping::Advanced, TAB_WIDTH_IN_SPACES);
        line.layout(font.size() as f32, width, Wrap::WordOrGlyph, Some(Align::Left), None, Hinting::Disabled)
    }

    /// Forgets the shapes of words that were not used since the last call.
    pub(super) fn trim(&mut self) {
        self.system.shape_run_cache.trim(1);
    }

    pub(crate) fn coverage(&mut self, glyph: CacheKey) -> Option<&SwashImage> {
        if self.glyphs.image_cache.len() > MOST_CACHED_GLYPHS {
            self.glyphs.image_cache.clear();
        }
        self.glyphs.get_image(&mut self.system, glyph).as_ref().filter(|image| image.content == SwashContent::Mask)
    }
}

/// cosmic-text panics on a line that holds paragraphs of both directions. So each character that
/// ends one gives way to a stand-in of the same length in bytes.
fn ends_a_paragraph(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{1c}'..='\u{1e}')
}

fn attributes(font: Font) -> Attrs<'static> {
    Attrs::new()
        .family(Family::Name(if font.monospaced { "DejaVu Sans Mono" } else { "DejaVu Sans" }))
        .weight(if font.bold { Weight::BOLD } else { Weight::NORMAL })
        .cache_key_flags(if font.italic { CacheKeyFlags::FAKE_ITALIC } else { CacheKeyFlags::empty() })
}
