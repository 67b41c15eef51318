//! The cache of rasterised glyphs.

use cosmic_text::{CacheKey, Placement, SwashContent, SwashImage};
use rustc_hash::FxHashMap;
use swash::scale::Source;

use super::glyph::{GlyphImage, GlyphPixels};
use crate::drawing::{Color, Dot};

const MOST_SPRITES: usize = 8192;
/// Room for ASCII at each of the four places within a pixel.
const SHORT_CUTS: usize = 512;

pub(super) struct Sprites {
    all: Vec<(CacheKey, Sprite)>,
    by_key: FxHashMap<CacheKey, u16>,
    /// Which was last found for a glyph and a place. Hashing whole keys took as long as painting.
    short_cuts: [u16; SHORT_CUTS],
}

impl Sprites {
    pub(super) fn new() -> Self {
        Self {
            all: Vec::new(),
            by_key: FxHashMap::default(),
            short_cuts: [0; SHORT_CUTS],
        }
    }

    #[inline]
    pub(super) fn image(
        &mut self,
        key: CacheKey,
        rasterise: impl FnOnce() -> Option<SwashImage>,
    ) -> GlyphImage<'_> {
        let slot = (usize::from(key.glyph_id) * 4 + key.x_bin as usize) % SHORT_CUTS;
        if self
            .all
            .get(usize::from(self.short_cuts[slot]))
            .is_none_or(|(known, _)| *known != key)
        {
            self.short_cuts[slot] = self.find(key, rasterise);
        }
        self.all[usize::from(self.short_cuts[slot])].1.image()
    }

    #[cold]
    fn find(&mut self, key: CacheKey, rasterise: impl FnOnce() -> Option<SwashImage>) -> u16 {
        if self.all.len() > MOST_SPRITES {
            *self = Self::new();
        }
        *self.by_key.entry(key).or_insert_with(|| {
            self.all
                .push((key, rasterise().map(Sprite::of).unwrap_or_default()));
            self.all.len() as u16 - 1
        })
    }
}

#[derive(Default)]
struct Sprite {
    place: Placement,
    coverage: Vec<u8>,
    dots: Vec<Dot>,
    colored: Vec<u32>,
}

impl Sprite {
    fn of(image: SwashImage) -> Self {
        // swash premultiplies as it blends the layers of a COLR glyph, but leaves a bitmap as its
        // PNG has it.
        let is_premultiplied = matches!(image.source, Source::ColorOutline(_));
        let to_pixel = |&[red, green, blue, alpha]: &[u8; 4]| {
            if is_premultiplied {
                u32::from_be_bytes([alpha, red, green, blue])
            } else {
                Color {
                    red,
                    green,
                    blue,
                    alpha,
                }
                .to_pixel()
            }
        };
        let place = image.placement;
        match image.content {
            SwashContent::Mask => Self {
                place,
                dots: Dot::all_in(&image.data, place.width),
                coverage: image.data,
                colored: Vec::new(),
            },
            SwashContent::Color => Self {
                place,
                colored: image.data.as_chunks().0.iter().map(to_pixel).collect(),
                ..Self::default()
            },
            SwashContent::SubpixelMask => Self::default(),
        }
    }

    fn image(&self) -> GlyphImage<'_> {
        let Placement {
            left,
            top,
            width,
            height,
        } = self.place;
        let pixels = if self.colored.is_empty() {
            GlyphPixels::Coverage(&self.coverage, &self.dots)
        } else {
            GlyphPixels::Colored(&self.colored)
        };
        GlyphImage {
            left,
            top: -top,
            width,
            height,
            pixels,
        }
    }
}

#[cfg(test)]
mod tests {
    use cosmic_text::skrifa::Tag;
    use cosmic_text::{CacheKeyFlags, FontSystem, SwashCache, Weight, fontdb};

    use super::*;
    use crate::drawing::Form;
    use crate::text::test_fonts::{Tables, collection, face, glyph_of, words};

    const HALF_RED: Color = Color {
        red: 255,
        green: 0,
        blue: 0,
        alpha: 128,
    };

    /// Returns the alpha, red, green and blue of each pixel of the letter O, at 40 pixels.
    fn rasterised(tables: Tables) -> Vec<[u8; 4]> {
        let mut database = fontdb::Database::new();
        database.load_font_data(collection(&[tables]));
        let id = database.faces().next().unwrap().id;
        let (key, ..) = CacheKey::new(
            id,
            glyph_of('O'),
            40.0,
            (0.0, 0.0),
            Weight::NORMAL,
            CacheKeyFlags::empty(),
        );
        let mut system = FontSystem::new_with_locale_and_db("en-US".into(), database);
        let image = SwashCache::new()
            .get_image_uncached(&mut system, key)
            .unwrap();
        Sprite::of(image)
            .colored
            .iter()
            .map(|pixel| pixel.to_be_bytes())
            .collect()
    }

    #[test]
    fn a_glyph_of_colored_layers_is_premultiplied_once() {
        let mut tables = face("Layers", "O", &[]);
        let letter = glyph_of('O');
        tables.insert(
            Tag::new(b"COLR"),
            words(&[0, 1, 0, 14, 0, 20, 1, letter, 0, 1, letter, 0]),
        );
        let blue_green_red_alpha = vec![0, 0, HALF_RED.red, HALF_RED.alpha];
        tables.insert(
            Tag::new(b"CPAL"),
            [words(&[0, 1, 1, 1, 0, 14, 0]), blue_green_red_alpha].concat(),
        );
        let pixels = rasterised(tables);
        // swash divides by 256 twice, where 255 would be exact.
        assert_eq!(pixels.iter().max(), Some(&[126, 126, 0, 0]));
        assert!(
            pixels.iter().all(|[alpha, red, ..]| red == alpha),
            "the edges are as red as the middle"
        );
    }

    #[test]
    fn a_bitmap_glyph_is_premultiplied_once() {
        let mut picture = Form::new(2, 2);
        picture.pixels_mut().fill(HALF_RED.to_pixel());
        let bitmap = [words(&[0, 0]), b"png ".to_vec(), picture.to_png().unwrap()].concat();
        // One strike of 40 pixels, in which each glyph before ours is empty.
        let letter = glyph_of('O');
        let start = 4 + 4 * (letter + 2);
        let offsets = [
            words(&[0, start]).repeat(usize::from(letter) + 1),
            words(&[0, start + bitmap.len() as u16]),
        ];
        let mut tables = face("Bitmaps", "O", &[]);
        tables.insert(
            Tag::new(b"sbix"),
            [
                words(&[1, 1, 0, 1, 0, 12, 40, 72]),
                offsets.concat(),
                bitmap,
            ]
            .concat(),
        );
        assert_eq!(rasterised(tables), [[128, 128, 0, 0]; 4]);
    }
}
