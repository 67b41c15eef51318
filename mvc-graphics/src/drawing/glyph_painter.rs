//! A quick way to paint a glyph, with the same result as [`stencil`].
//!
//! It saves work in two ways. Over half of a glyph's pixels are blank, so it visits only the
//! others. And nearly all text is one colour on one colour, so it looks each blend up in a table.

use super::PixelRect;
use super::raster::{Raster, fade, over, stencil};

/// A pixel of a glyph that is not blank.
#[derive(Clone, Copy)]
pub(crate) struct InkedPixel {
    x: u8,
    y: u8,
    /// Its coverage.
    amount: u8,
}

impl InkedPixel {
    /// Returns the inked pixels in rows of `width`. Returns none for a glyph whose coordinates do
    /// not fit in a byte, which is too large to gain by them.
    pub(crate) fn all_in(coverage: &[u8], width: u32) -> Vec<Self> {
        let width = width.max(1) as usize;
        let mut inked = Vec::new();
        for (index, &amount) in coverage.iter().enumerate() {
            if amount == 0 {
                continue;
            }
            match (u8::try_from(index % width), u8::try_from(index / width)) {
                (Ok(x), Ok(y)) => inked.push(Self { x, y, amount }),
                _ => return Vec::new(),
            }
        }
        inked
    }
}

/// The shape of a glyph that has no colours of its own.
#[derive(Clone, Copy)]
pub(crate) struct GlyphMask<'a> {
    /// How much of each pixel is inked, row by row.
    pub coverage: &'a [u8],
    /// The same without the blank pixels, or nothing if the quick way is not to be used.
    pub inked: &'a [InkedPixel],
}

/// Paints glyphs, most quickly in the ink and on the background that it was prepared for.
pub(super) struct GlyphPainter {
    ink: u32,
    background: u32,
    /// What each amount of the ink makes of the background.
    blends: [u32; 256],
}

impl GlyphPainter {
    pub(super) const fn new() -> Self {
        Self {
            ink: 0,
            background: 0,
            blends: [0; 256],
        }
    }

    /// Gets ready for `ink` on whatever colour is at the top left of `place`. Other colours can
    /// still be painted, only more slowly.
    pub(super) fn prepare(&mut self, raster: &mut Raster<'_>, place: PixelRect, ink: u32) {
        let background = raster
            .pixels_from(place)
            .first()
            .copied()
            .unwrap_or_default();
        if self.ink != ink || self.background != background {
            self.ink = ink;
            self.background = background;
            self.blends = std::array::from_fn(|amount| over(fade(ink, amount as u8), background));
        }
    }

    /// Paints `ink` through `mask`, which is at `place`.
    // Its loop runs slower when it is inlined into that over the glyphs.
    #[inline(never)]
    pub(super) fn paint(
        &self,
        raster: &mut Raster<'_>,
        clip: PixelRect,
        place: PixelRect,
        mask: GlyphMask<'_>,
        ink: u32,
    ) {
        // The quick loop knows one ink, and does not clip.
        if ink != self.ink || mask.inked.is_empty() || clip.intersection(place) != place {
            stencil(raster, clip, place, mask.coverage, ink);
            return;
        }

        let width = raster.width as usize;
        let pixels = raster.pixels_from(place);
        for &InkedPixel { x, y, amount } in mask.inked {
            let target = &mut pixels[usize::from(y) * width + usize::from(x)];
            *target = if *target == self.background {
                self.blends[usize::from(amount)]
            } else {
                over(fade(ink, amount), *target)
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIDE: u32 = 24;

    /// Returns a square of one colour, in which every fifth pixel is of some other.
    fn speckled_background() -> Vec<u32> {
        let pixel_at = |index: u32| {
            if index % 5 == 4 {
                index.wrapping_mul(0x0101_3579)
            } else {
                0xfff0_e0d0
            }
        };
        (0..SIDE * SIDE).map(pixel_at).collect()
    }

    #[test]
    fn it_paints_what_a_stencil_does_on_any_background_and_through_any_clip() {
        let coverage: Vec<u8> = (0..=255).collect();
        let inked = InkedPixel::all_in(&coverage, 16);
        let mask = GlyphMask {
            coverage: &coverage,
            inked: &inked,
        };
        let place = PixelRect::at(3, 2, 16, 16);
        let mut painter = GlyphPainter::new();

        for (ink, clip_side) in [(0xff10_2030, SIDE), (0x8040_0080, SIDE), (0xff10_2030, 9)] {
            let clip = PixelRect::at(0, 0, clip_side, clip_side);

            let mut quick = speckled_background();
            let mut raster = Raster::new(&mut quick, SIDE);
            painter.prepare(&mut raster, place, ink);
            painter.paint(&mut raster, clip, place, mask, ink);

            let mut plain = speckled_background();
            let mut raster = Raster::new(&mut plain, SIDE);
            stencil(&mut raster, clip, place, &coverage, ink);

            assert_eq!(quick, plain);
        }
    }
}
