//! The embedded faces, and which of them a font is set in.

use super::{Font, Typeface, line_cache, with_fonts};

/// The family that [`Typeface::Sans`] stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SansFamily {
    /// The usual one.
    #[default]
    Inter,
    /// The one that older recordings were made in. It is wider.
    DejaVu,
}

impl SansFamily {
    /// Returns the one that this thread uses.
    pub fn current() -> Self {
        with_fonts(|fonts| fonts.sans_family)
    }

    /// Uses it on this thread from now on, and returns whether text may now look different.
    pub fn install(self) -> bool {
        let has_changed =
            with_fonts(|fonts| std::mem::replace(&mut fonts.sans_family, self) != self);
        if has_changed {
            line_cache::clear();
        }
        has_changed
    }
}

pub(super) const INTER: &str = "Inter";

/// Returns the files of the embedded faces. What a family lacks is looked for in this order.
/// `fonts/make.py` makes those of Inter.
pub(super) fn files() -> [&'static [u8]; 10] {
    [
        dejavu::sans::regular(),
        dejavu::sans_mono::regular(),
        dejavu::serif::regular(),
        dejavu::sans::bold(),
        dejavu::sans_mono::bold(),
        dejavu::serif::bold(),
        include_bytes!("../../fonts/Inter-Regular.ttf"),
        include_bytes!("../../fonts/Inter-Italic.ttf"),
        include_bytes!("../../fonts/Inter-Medium.ttf"),
        include_bytes!("../../fonts/Inter-SemiBold.ttf"),
    ]
}

/// Returns the name of the family that `font` is set in. A bitmap font is never in Inter, whose
/// hints are not made for a one-bit screen.
pub(super) fn family_name(font: Font, sans: SansFamily) -> &'static str {
    match font.typeface {
        Typeface::Sans if sans == SansFamily::Inter && !font.is_bitmap => INTER,
        Typeface::Sans => "DejaVu Sans",
        Typeface::Serif => "DejaVu Serif",
        Typeface::Mono => "DejaVu Sans Mono",
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::source::LineSource;
    use crate::{Color, Form, ShapedLine};

    fn emphases() -> [Font; 5] {
        let font = Font::default();
        [
            font,
            font.bold(),
            font.italic(),
            font.bold().italic(),
            font.medium(),
        ]
    }

    /// Returns the number of each glyph of `text`, and the name of its face.
    fn glyphs_of(text: &str, font: Font) -> Vec<(u16, String)> {
        with_fonts(|fonts| {
            let rows = fonts.lay_out(&LineSource::plain(text.into(), font));
            let glyphs = rows.iter().flat_map(|row| &row.glyphs);
            glyphs
                .map(|glyph| (glyph.glyph_id, fonts.name_of(glyph.font_id)))
                .collect()
        })
    }

    #[test]
    fn each_emphasis_is_in_its_face_of_inter() {
        let faces = emphases().map(|font| glyphs_of("a", font).remove(0).1);
        let expected = ["Regular", "SemiBold", "Italic", "SemiBold", "Medium"];
        assert_eq!(faces, expected.map(|style| format!("Inter-{style}")));
    }

    #[test]
    fn what_inter_lacks_shows_without_the_fonts_of_the_system() {
        let samples = [
            "Ελληνικά ἀρχή",
            "Русский ђѓї",
            "Tiếng Việt",
            "العربية فارسی",
            "עברית",
            "Հայերեն",
            "ქართული",
            "ພາສາລາວ",
            "ᐃᓄᒃᑎᑐᑦ",
            "∀∃∈∮⊕ℵ≅𝔸",
            "←⇒↦⇄↺",
            "┌─┬╬▓█",
            "☎♞⚙✂⠿",
        ];
        for font in emphases() {
            for sample in samples {
                let glyphs = glyphs_of(sample, font);
                let is_whole = glyphs.iter().all(|&(glyph, _)| glyph != 0);
                assert!(is_whole, "{sample} in {font:?}");
            }
        }
    }

    #[test]
    fn what_inter_lacks_is_bold_and_slanted_with_the_rest() {
        let pictures = emphases().map(|font| {
            let mut form = Form::new(60, 20);
            form.canvas(1.0).text("עברית", (0, 0), font, Color::BLACK);
            form
        });
        let [distinct @ .., medium] = &pictures;
        for (index, picture) in distinct.iter().enumerate() {
            assert!(!distinct[..index].contains(picture), "emphasis {index}");
        }
        assert_eq!(*medium, distinct[0]);
    }

    #[test]
    fn signs_stay_as_they_were_typed() {
        for font in emphases() {
            for text in ["->", "<=>", "-->", "3x9", "A:B", "(A)", "!=", "1/2"] {
                let letters = text.split_inclusive(|_| true);
                let one_by_one: Vec<_> =
                    letters.flat_map(|letter| glyphs_of(letter, font)).collect();
                assert_eq!(glyphs_of(text, font), one_by_one, "{text}");
            }
        }
    }

    #[test]
    fn figures_are_all_of_one_width() {
        for font in emphases() {
            let widths =
                ["1111", "7474", "2035", "9860"].map(|text| ShapedLine::new(text, font).width());
            assert_eq!(widths, [widths[0]; 4]);
        }
    }
}
