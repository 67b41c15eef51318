//! The fonts for the text of an SVG picture. They are the embedded ones, so that a picture looks
//! the same on every machine.

use std::sync::OnceLock;

use resvg::usvg::{Font, FontData, FontFamily, FontKey, FontResolver, FontStyle};

use crate::text::{EmbeddedFace, Typeface};

/// The least weight that is shown as bold.
const BOLD: u16 = 600;

/// Gives usvg the embedded faces. A key is an index into them.
pub(super) struct EmbeddedFonts(OnceLock<Vec<EmbeddedFace>>);

impl EmbeddedFonts {
    pub fn new() -> Self {
        Self(OnceLock::new())
    }

    fn faces(&self) -> &[EmbeddedFace] {
        self.0.get_or_init(EmbeddedFace::all)
    }

    /// Returns the face that is most like `font`, among those that `is_usable`.
    fn nearest(
        &self,
        font: &Font,
        is_usable: impl Fn(FontKey, &EmbeddedFace) -> bool,
    ) -> Option<FontKey> {
        let typeface = font.families().iter().find_map(typeface_for);
        let typeface = typeface.unwrap_or(Typeface::Sans);
        let unlikeness = |face: &EmbeddedFace| {
            [
                face.typeface != typeface,
                (face.weight >= BOLD) != (font.weight() >= BOLD),
                face.is_italic != (font.style() != FontStyle::Normal),
            ]
        };
        let (key, _) = (0..)
            .map(FontKey)
            .zip(self.faces())
            .filter(|&(key, face)| is_usable(key, face))
            .min_by_key(|(_, face)| unlikeness(face))?;
        Some(key)
    }
}

impl FontResolver for EmbeddedFonts {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        self.nearest(font, |_, _| true)
    }

    fn select_fallback(&self, letter: char, font: &Font, used: &[FontKey]) -> Option<FontKey> {
        self.nearest(font, |key, face| {
            !used.contains(&key) && has_letter(face, letter)
        })
    }

    fn load(&self, FontKey(index): FontKey) -> Option<FontData> {
        let data = self.faces().get(index as usize)?.data.clone();
        Some(FontData { data, index: 0 })
    }
}

fn has_letter(face: &EmbeddedFace, letter: char) -> bool {
    let font = swash::FontRef::from_index((*face.data).as_ref(), 0);
    font.is_some_and(|font| font.charmap().map(letter) != 0)
}

/// Returns the typeface that stands in for `family`, if its name gives a hint.
fn typeface_for(family: &FontFamily) -> Option<Typeface> {
    const HINTS: [(&str, Typeface); 7] = [
        ("mono", Typeface::Mono),
        ("courier", Typeface::Mono),
        ("consolas", Typeface::Mono),
        ("sans", Typeface::Sans),
        ("serif", Typeface::Serif),
        ("times", Typeface::Serif),
        ("georgia", Typeface::Serif),
    ];
    let name = family.to_string().to_lowercase();
    let (_, typeface) = HINTS.into_iter().find(|(hint, _)| name.contains(hint))?;
    Some(typeface)
}
