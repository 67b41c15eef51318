//! The cache of smooth glyphs that have been rasterised.

use cosmic_text::{CacheKey, Placement, SwashContent, SwashImage};
use rustc_hash::FxHashMap;
use swash::scale::Source;

use super::glyph::{GlyphImage, GlyphPixels};
use crate::drawing::{Color, GlyphMask, InkedPixel};

/// With more sprites than this, all are dropped.
const MOST_SPRITES: usize = 8192;
/// A glyph has a sprite for each quarter of a pixel that it can start at.
const PLACES_IN_A_PIXEL: usize = 4;
/// Room for ASCII at each of those places.
const GUESS_COUNT: usize = 128 * PLACES_IN_A_PIXEL;

/// The sprites that have been made so far.
///
/// Hashing a whole key takes as long as painting the glyph. So a sprite is first guessed from its
/// glyph and place alone, and the hash map is used only if the guess has another key.
pub(super) struct SpriteCache {
    sprites: Vec<(CacheKey, Sprite)>,
    /// The index in `sprites` for each key.
    indices: FxHashMap<CacheKey, u16>,
    /// The index that was last found for each glyph and place.
    guesses: [u16; GUESS_COUNT],
}

impl SpriteCache {
    pub(super) fn new() -> Self {
        Self {
            sprites: Vec::new(),
            indices: FxHashMap::default(),
            guesses: [0; GUESS_COUNT],
        }
    }

    /// Returns the image for `key`, and calls `rasterise` if there is none yet.
    #[expect(
        clippy::inline_always,
        reason = "a call for each glyph slows text by a tenth"
    )]
    #[inline(always)]
    pub(super) fn image(
        &mut self,
        key: CacheKey,
        rasterise: impl FnOnce() -> Option<SwashImage>,
    ) -> GlyphImage<'_> {
        let slot =
            (usize::from(key.glyph_id) * PLACES_IN_A_PIXEL + key.x_bin as usize) % GUESS_COUNT;
        let guess = self.sprites.get(usize::from(self.guesses[slot]));
        if guess.is_none_or(|(guessed_key, _)| *guessed_key != key) {
            self.guesses[slot] = self.index_of(key, rasterise);
        }

        let (_, sprite) = &self.sprites[usize::from(self.guesses[slot])];
        sprite.image()
    }

    /// Finds the sprite for `key` by hashing, or makes it. One that cannot be made is blank.
    #[cold]
    fn index_of(&mut self, key: CacheKey, rasterise: impl FnOnce() -> Option<SwashImage>) -> u16 {
        if self.sprites.len() > MOST_SPRITES {
            *self = Self::new();
        }
        *self.indices.entry(key).or_insert_with(|| {
            let index = self.sprites.len() as u16;
            let sprite = rasterise().map(Sprite::of).unwrap_or_default();
            self.sprites.push((key, sprite));
            index
        })
    }
}

/// A rasterised glyph. An ordinary one has `coverage` and `inked`, and an emoji has `colored`.
#[derive(Default)]
struct Sprite {
    place: Placement,
    coverage: Vec<u8>,
    inked: Vec<InkedPixel>,
    colored: Vec<u32>,
}

impl Sprite {
    fn of(image: SwashImage) -> Self {
        let place = image.placement;
        match image.content {
            SwashContent::Mask => Self {
                place,
                inked: InkedPixel::all_in(&image.data, place.width),
                coverage: image.data,
                colored: Vec::new(),
            },
            SwashContent::Color => Self {
                place,
                colored: colored_pixels(&image),
                ..Self::default()
            },
            // We never ask for this kind.
            SwashContent::SubpixelMask => Self::default(),
        }
    }

    fn image(&self) -> GlyphImage<'_> {
        let pixels = if self.colored.is_empty() {
            GlyphPixels::Mask(GlyphMask {
                coverage: &self.coverage,
                inked: &self.inked,
            })
        } else {
            GlyphPixels::Colored(&self.colored)
        };
        GlyphImage {
            left: self.place.left,
            // swash measures upwards.
            top: -self.place.top,
            width: self.place.width,
            height: self.place.height,
            pixels,
        }
    }
}

/// Converts swash's bytes of red, green, blue and alpha to premultiplied pixels.
fn colored_pixels(image: &SwashImage) -> Vec<u32> {
    // swash premultiplies as it blends the layers of a COLR glyph, but leaves a bitmap as its PNG
    // has it.
    let is_premultiplied = matches!(image.source, Source::ColorOutline(_));
    let to_pixel = |&[red, green, blue, alpha]: &[u8; 4]| {
        if is_premultiplied {
            u32::from_be_bytes([alpha, red, green, blue])
        } else {
            Color::rgb(red, green, blue).with_alpha(alpha).to_pixel()
        }
    };
    let (quadruples, _) = image.data.as_chunks();
    quadruples.iter().map(to_pixel).collect()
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

        // Version 0, with one glyph, whose one layer is itself in colour 0.
        let colr_header = words(&[0, 1, 0, 14, 0, 20, 1]);
        let base_glyph = words(&[letter, 0, 1]);
        let layer = words(&[letter, 0]);
        tables.insert(Tag::new(b"COLR"), [colr_header, base_glyph, layer].concat());

        // One palette of one colour.
        let cpal_header = words(&[0, 1, 1, 1, 0, 14, 0]);
        let blue_green_red_alpha = vec![0, 0, HALF_RED.red, HALF_RED.alpha];
        tables.insert(
            Tag::new(b"CPAL"),
            [cpal_header, blue_green_red_alpha].concat(),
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
        let header = words(&[1, 1, 0, 1, 0, 12, 40, 72]);
        let letter = glyph_of('O');
        let start = 4 + 4 * (letter + 2);
        let starts = words(&[0, start]).repeat(usize::from(letter) + 1);
        let end = words(&[0, start + bitmap.len() as u16]);

        let mut tables = face("Bitmaps", "O", &[]);
        tables.insert(Tag::new(b"sbix"), [header, starts, end, bitmap].concat());
        assert_eq!(rasterised(tables), [[128, 128, 0, 0]; 4]);
    }
}
