//! A quick way to paint a glyph. Over half of its pixels are blank, and nearly all text is on one
//! colour.

use super::PixelRect;
use super::raster::{Raster, fade, over, stencil};

/// A pixel of a glyph that has some ink.
#[derive(Clone, Copy)]
pub(crate) struct Dot {
    x: u8,
    y: u8,
    amount: u8,
}

impl Dot {
    /// None, for a glyph that is too large to gain by them.
    pub(crate) fn all_in(coverage: &[u8], width: u32) -> Vec<Self> {
        let width = width.max(1) as usize;
        let dot = |(at, &amount): (usize, &u8)| {
            Some(Self {
                x: (at % width).try_into().ok()?,
                y: (at / width).try_into().ok()?,
                amount,
            })
        };
        coverage
            .iter()
            .enumerate()
            .filter(|(_, amount)| **amount > 0)
            .map(dot)
            .collect::<Option<_>>()
            .unwrap_or_default()
    }
}

/// What each amount of one ink makes of one paper.
pub(super) struct Stamp {
    ink: u32,
    paper: u32,
    mixed: [u32; 256],
}

impl Stamp {
    pub(super) const fn new() -> Self {
        Self {
            ink: 0,
            paper: 0,
            mixed: [0; 256],
        }
    }

    /// Gets ready for `ink` on whatever is at the corner of `place`. Other colours are only slower.
    pub(super) fn prepare(&mut self, raster: &mut Raster<'_>, place: PixelRect, ink: u32) {
        let paper = raster
            .pixels_from(place)
            .first()
            .copied()
            .unwrap_or_default();
        if (self.ink, self.paper) != (ink, paper) {
            *self = Self {
                ink,
                paper,
                mixed: std::array::from_fn(|amount| over(fade(ink, amount as u8), paper)),
            };
        }
    }

    /// The same as [`stencil`].
    #[inline]
    pub(super) fn press(
        &self,
        raster: &mut Raster<'_>,
        clip: PixelRect,
        place: PixelRect,
        glyph: (&[u8], &[Dot]),
        ink: u32,
    ) {
        if ink != self.ink || glyph.1.is_empty() || clip.intersection(place) != place {
            return stencil(raster, clip, place, glyph.0, ink);
        }
        let width = raster.width as usize;
        let pixels = raster.pixels_from(place);
        for &Dot { x, y, amount } in glyph.1 {
            let target = &mut pixels[usize::from(y) * width + usize::from(x)];
            *target = if *target == self.paper {
                self.mixed[usize::from(amount)]
            } else {
                over(fade(ink, amount), *target)
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_paints_what_a_stencil_does_on_any_paper_and_through_any_clip() {
        let coverage: Vec<u8> = (0..=255).collect();
        let (place, dots, mut stamp) = (
            PixelRect::at(3, 2, 16, 16),
            Dot::all_in(&coverage, 16),
            Stamp::new(),
        );
        for (ink, clip) in [(0xff10_2030, 24), (0x8040_0080, 24), (0xff10_2030, 9)] {
            let paper = Vec::from_iter((0..24 * 24_u32).map(|n| {
                if n % 5 == 4 {
                    n.wrapping_mul(0x0101_3579)
                } else {
                    0xfff0_e0d0
                }
            }));
            let ([mut quick, mut plain], clip) =
                ([paper.clone(), paper], PixelRect::at(0, 0, clip, clip));
            stamp.prepare(&mut Raster::new(&mut quick, 24), place, ink);
            stamp.press(
                &mut Raster::new(&mut quick, 24),
                clip,
                place,
                (&coverage, &dots),
                ink,
            );
            stencil(
                &mut Raster::new(&mut plain, 24),
                clip,
                place,
                &coverage,
                ink,
            );
            assert_eq!(quick, plain);
        }
    }
}
