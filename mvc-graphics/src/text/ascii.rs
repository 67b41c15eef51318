//! A quick way to shape plain ASCII on one row, which is most of what lists and editors show.
//!
//! There a glyph's advance depends only on the character after it. So the library is asked once for
//! each pair, and a line is then a sum. Anything else, such as a ligature, is left to the library.

use rustc_hash::FxHashMap;

use super::fonts::Fonts;
use super::source::Source;
use super::{Alignment, Font, Glyph};

const MOST_FONTS: usize = 16;
/// Stands for the character after the last.
const END: u8 = 0;

#[derive(Default)]
pub(super) struct AsciiTables(FxHashMap<Font, Table>);

struct Table {
    font: Font,
    alone: Vec<Option<Glyph>>,
    /// For each pair: 0 until it is known, and not a number if it needs the library.
    advances: Vec<f32>,
}

impl AsciiTables {
    /// The glyphs and their whole width, if `source` is that simple.
    pub(super) fn shape(
        &mut self,
        fonts: &mut Fonts,
        source: &Source,
    ) -> Option<(Vec<Glyph>, f32)> {
        let bytes = source.text.as_bytes();
        if !source.runs.is_empty()
            || source.alignment != Alignment::Left
            || !bytes.iter().all(|it| matches!(it, b' '..=b'~'))
        {
            return None;
        }
        let (table, mut glyphs, mut x) = (
            self.table(source.font),
            Vec::with_capacity(bytes.len()),
            0.0,
        );
        for (index, &byte) in bytes.iter().enumerate() {
            let advance =
                table.advance(fonts, [byte, bytes.get(index + 1).copied().unwrap_or(END)])?;
            glyphs.push(table.alone(fonts, byte)?.as_letter(index, x, advance));
            x += advance;
        }
        source
            .width
            .is_none_or(|room| x + 1.0 < room as f32)
            .then_some((glyphs, x))
    }

    fn table(&mut self, font: Font) -> &mut Table {
        if self.0.len() > MOST_FONTS {
            self.0.clear();
        }
        self.0.entry(font).or_insert_with(|| Table {
            font,
            alone: vec![None; 128],
            advances: vec![0.0; 128 * 128],
        })
    }
}

impl Table {
    fn alone(&mut self, fonts: &mut Fonts, byte: u8) -> Option<&Glyph> {
        if self.alone[usize::from(byte)].is_none() {
            self.alone[usize::from(byte)] = self.ask_library(fonts, &[byte]).pop();
        }
        self.alone[usize::from(byte)].as_ref()
    }

    fn advance(&mut self, fonts: &mut Fonts, pair: [u8; 2]) -> Option<f32> {
        let index = usize::from(pair[0]) * 128 + usize::from(pair[1]);
        if self.advances[index] == 0.0 {
            self.advances[index] = self.learn(fonts, pair).unwrap_or(f32::NAN);
        }
        Some(self.advances[index]).filter(|it| !it.is_nan())
    }

    /// Signs and digits take their script from any letter in their word, and kerning goes by
    /// script.
    #[cold]
    fn learn(&mut self, fonts: &mut Fonts, pair: [u8; 2]) -> Option<f32> {
        let first = self.alone(fonts, pair[0])?.clone();
        if pair[1] == END {
            return Some(first.width);
        }
        let second = self.alone(fonts, pair[1])?.clone();
        let mut advance_in = |text: &[u8]| match &self.ask_library(fonts, text)[..] {
            all @ [.., a, b]
                if all.len() == text.len()
                    && a.looks_like(&first)
                    && b.looks_like(&second)
                    && b.width == second.width =>
            {
                Some(a.width)
            }
            _ => None,
        };
        let advance = advance_in(&pair)?;
        (pair.iter().any(u8::is_ascii_alphabetic)
            || advance_in(&[b'x', pair[0], pair[1]])? == advance)
            .then_some(advance)
    }

    fn ask_library(&self, fonts: &mut Fonts, text: &[u8]) -> Vec<Glyph> {
        let text = String::from_utf8_lossy(text).into();
        let source = Source {
            text,
            font: self.font,
            runs: Vec::new(),
            width: None,
            alignment: Alignment::Left,
        };
        fonts
            .lay_out(&source)
            .iter()
            .flat_map(|row| &row.glyphs)
            .map(Glyph::from)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Typeface, with_fonts};
    use super::*;

    #[test]
    fn it_gives_the_glyphs_that_the_library_does() {
        let (mut tables, mut seed, mut quick) = (AsciiTables::default(), 1983_usize, 0);
        let mut random = |below: usize| {
            seed = seed.wrapping_mul(1_103_515_245).wrapping_add(12_345) % (1 << 31);
            (seed >> 8) % below
        };
        let all: Vec<_> = (' '..='~')
            .chain("    AAVVTTYY..,,--ffil1\"".chars())
            .collect();
        let mut fonts = [
            Font::sans(14),
            Font::sans(12).bold().italic(),
            Font::mono(13),
            Font::sans(17),
            Font::sans(13),
        ];
        (fonts[3].typeface, fonts[4].typeface, fonts[4].is_bitmap) =
            (Typeface::Serif, Typeface::Serif, true);
        for _ in 0..6000 {
            let text = (0..random(24)).map(|_| all[random(all.len())]).collect();
            let (font, width) = (fonts[random(fonts.len())], [None, Some(150)][random(2)]);
            let source = Source {
                text,
                font,
                runs: Vec::new(),
                width,
                alignment: Alignment::Left,
            };
            let Some((glyphs, width)) = with_fonts(|fonts| tables.shape(fonts, &source)) else {
                continue;
            };
            let rows = with_fonts(|fonts| fonts.lay_out(&source));
            assert_eq!(
                glyphs,
                Vec::from_iter(rows[0].glyphs.iter().map(Glyph::from)),
                "{:?} in {font:?}",
                source.text
            );
            assert!(
                rows.len() == 1 && (rows[0].w - width).abs() < 0.001,
                "{:?}",
                source.text
            );
            quick += 1;
        }
        assert!(quick > 4000);
    }
}
