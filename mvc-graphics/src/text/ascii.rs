//! A quick way to shape plain ASCII on one row, which is most of what lists and editors show.
//!
//! There a glyph's advance depends only on the character after it. So the library is asked once for
//! each pair, and a line is then a sum. Anything else, such as a ligature, is left to the library.

use rustc_hash::FxHashMap;

use super::fonts::Fonts;
use super::source::LineSource;
use super::{Alignment, Font, Glyph};

/// With tables for more fonts than this, all are dropped. Each takes about 70 KB.
const MOST_FONTS: usize = 16;
const ASCII_COUNT: usize = 128;
/// Stands for the character after the last.
const END: u8 = 0;
/// The advance of a pair that the library has not been asked about.
const NOT_ASKED: f32 = 0.0;
/// The advance of a pair that only the library can shape.
const NEEDS_LIBRARY: f32 = f32::NAN;

/// Shapes plain ASCII from a table for each font.
#[derive(Default)]
pub(super) struct AsciiShaper {
    tables: FxHashMap<Font, PairTable>,
}

impl AsciiShaper {
    /// Returns the glyphs and their whole width, or `None` if `source` needs the library.
    pub(super) fn shape(
        &mut self,
        fonts: &mut Fonts,
        source: &LineSource,
    ) -> Option<(Vec<Glyph>, f32)> {
        if !is_plain_ascii(source) {
            return None;
        }

        let bytes = source.text.as_bytes();
        let table = self.table_for(source.font);
        let mut glyphs = Vec::with_capacity(bytes.len());
        let mut x = 0.0;
        for (index, &byte) in bytes.iter().enumerate() {
            let next = bytes.get(index + 1).copied().unwrap_or(END);
            let advance = table.advance(fonts, byte, next)?;
            glyphs.push(table.glyph(fonts, byte)?.as_letter(index, x, advance));
            x += advance;
        }

        // A line within a pixel of its width is left to the library too, whose sums may round the
        // other way and wrap it.
        let fits = source.width.is_none_or(|room| x + 1.0 < room as f32);
        fits.then_some((glyphs, x))
    }

    fn table_for(&mut self, font: Font) -> &mut PairTable {
        if self.tables.len() > MOST_FONTS {
            self.tables.clear();
        }
        self.tables
            .entry(font)
            .or_insert_with(|| PairTable::new(font))
    }
}

/// Whether `source` is printable ASCII in one font, against the left edge.
fn is_plain_ascii(source: &LineSource) -> bool {
    source.runs.is_empty()
        && source.alignment == Alignment::Left
        && source
            .text
            .as_bytes()
            .iter()
            .all(|byte| matches!(byte, b' '..=b'~'))
}

/// What the library has said so far about the characters of one font.
struct PairTable {
    font: Font,
    /// The glyph of each character when it stands alone.
    glyphs: Vec<Option<Glyph>>,
    /// The advance of each character before each other, or [`NOT_ASKED`] or [`NEEDS_LIBRARY`]. An
    /// enum would double the size of the table.
    advances: Vec<f32>,
}

impl PairTable {
    fn new(font: Font) -> Self {
        Self {
            font,
            glyphs: vec![None; ASCII_COUNT],
            advances: vec![NOT_ASKED; ASCII_COUNT * ASCII_COUNT],
        }
    }

    /// Returns the glyph of `byte` when it stands alone.
    fn glyph(&mut self, fonts: &mut Fonts, byte: u8) -> Option<&Glyph> {
        let index = usize::from(byte);
        if self.glyphs[index].is_none() {
            self.glyphs[index] = self.ask_library(fonts, &[byte]).pop();
        }
        self.glyphs[index].as_ref()
    }

    /// Returns how far `byte` moves the pen when `next` follows, or `None` if the pair needs the
    /// library.
    fn advance(&mut self, fonts: &mut Fonts, byte: u8, next: u8) -> Option<f32> {
        let index = usize::from(byte) * ASCII_COUNT + usize::from(next);
        if self.advances[index] == NOT_ASKED {
            self.advances[index] = self
                .learn_advance(fonts, byte, next)
                .unwrap_or(NEEDS_LIBRARY);
        }

        let advance = self.advances[index];
        if advance.is_nan() {
            None
        } else {
            Some(advance)
        }
    }

    /// Asks the library for the advance of a pair. Returns `None` if the pair does anything but
    /// kern, or if its kerning depends on what else is in the word.
    #[cold]
    fn learn_advance(&mut self, fonts: &mut Fonts, byte: u8, next: u8) -> Option<f32> {
        let first_alone = self.glyph(fonts, byte)?.clone();
        if next == END {
            return Some(first_alone.width);
        }
        let second_alone = self.glyph(fonts, next)?.clone();

        // The advance of the pair at the end of `text`, if shaping changes nothing else about it.
        let mut advance_in = |text: &[u8]| {
            let glyphs = self.ask_library(fonts, text);
            let [first, second] = glyphs.last_chunk()?;
            let only_kerns = glyphs.len() == text.len()
                && first.looks_like(&first_alone)
                && second.looks_like(&second_alone)
                && second.width == second_alone.width;
            only_kerns.then_some(first.width)
        };
        let advance = advance_in(&[byte, next])?;

        // Kerning goes by script, and signs and digits take their script from any letter in their
        // word. So a pair with no letter must kern alike with and without one before it.
        let has_letter = byte.is_ascii_alphabetic() || next.is_ascii_alphabetic();
        if !has_letter && advance_in(&[b'x', byte, next])? != advance {
            return None;
        }
        Some(advance)
    }

    fn ask_library(&self, fonts: &mut Fonts, text: &[u8]) -> Vec<Glyph> {
        let source = LineSource::plain(String::from_utf8_lossy(text).into(), self.font);
        let rows = fonts.lay_out(&source);
        rows.iter()
            .flat_map(|row| &row.glyphs)
            .map(Glyph::from)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Typeface, with_fonts};

    /// A linear congruential generator, so that every run tries the same lines.
    struct Random(usize);

    impl Random {
        fn below(&mut self, limit: usize) -> usize {
            self.0 = self.0.wrapping_mul(1_103_515_245).wrapping_add(12_345) % (1 << 31);
            (self.0 >> 8) % limit
        }

        fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
            choices[self.below(choices.len())]
        }
    }

    /// Where a line cannot break, as before a closing bracket, the library shapes a space together
    /// with its neighbours. A face that kerned there would differ from the table of pairs.
    #[test]
    fn a_space_is_as_wide_inside_a_word_as_between_words() {
        let font = Font::default();
        let mut shaper = AsciiShaper::default();
        for font in [font, font.medium(), font.bold(), font.italic()] {
            for character in '!'..='~' {
                let source = LineSource::plain(format!("a{character} }} ( {character}a"), font);
                if let Some((_, width)) = with_fonts(|fonts| shaper.shape(fonts, &source)) {
                    let rows = with_fonts(|fonts| fonts.lay_out(&source));
                    assert!((rows[0].w - width).abs() < 0.001, "{:?}", source.text);
                }
            }
        }
    }

    #[test]
    fn it_gives_the_glyphs_that_the_library_does() {
        // Spaces, and characters that kern or form ligatures, come up more often than the rest.
        let characters: Vec<_> = (' '..='~')
            .chain("    AAVVTTYY..,,--ffil1\"".chars())
            .collect();
        let fonts = [
            Font::sans(14),
            Font::sans(13).bold(),
            Font::sans(14).medium(),
            Font::sans(14).italic(),
            Font::sans(12).bold().italic(),
            Font::mono(13),
            Font::new(Typeface::Serif, 17),
            Font::new(Typeface::Serif, 13).bitmap(),
        ];
        let mut random = Random(1983);
        let mut shaper = AsciiShaper::default();
        let mut shaped_quickly = 0;

        for _ in 0..6000 {
            let length = random.below(24);
            let text: String = (0..length).map(|_| random.choose(&characters)).collect();
            let font = random.choose(&fonts);
            let mut source = LineSource::plain(text.clone(), font);
            source.width = random.choose(&[None, Some(150)]);

            let Some((glyphs, width)) = with_fonts(|fonts| shaper.shape(fonts, &source)) else {
                continue;
            };
            shaped_quickly += 1;

            let rows = with_fonts(|fonts| fonts.lay_out(&source));
            let expected: Vec<_> = rows[0].glyphs.iter().map(Glyph::from).collect();
            assert_eq!(glyphs, expected, "{text:?} in {font:?}");
            assert_eq!(rows.len(), 1, "{text:?}");
            assert!((rows[0].w - width).abs() < 0.001, "{text:?}");
        }
        assert!(shaped_quickly > 4000);
    }
}
