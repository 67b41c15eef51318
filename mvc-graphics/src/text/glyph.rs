use std::ops::Range;

use cosmic_text::{CacheKey, CacheKeyFlags, LayoutGlyph, SubpixelBin, Weight, fontdb};

use super::bitmap::BitmapKey;
use crate::drawing::{Color, Dot, PixelRect};

/// What is kept of a laid-out glyph. Cached lines hold thousands, at half the library's size each.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Glyph {
    bytes: Range<u32>,
    pub x: f32,
    pub width: f32,
    pub size: f32,
    /// From the pen to where it is drawn, in ems.
    offset: [f32; 2],
    face: fontdb::ID,
    id: u16,
    weight: Weight,
    is_slanted: bool,
    pub is_underlined: bool,
    pub is_right_to_left: bool,
    pub color: Option<Color>,
}

impl Glyph {
    /// The cluster of text that it belongs to.
    pub(crate) fn bytes(&self) -> Range<usize> {
        self.bytes.start as usize..self.bytes.end as usize
    }

    /// The same image, for the one byte at `index`.
    pub(super) fn as_letter(&self, index: usize, x: f32, width: f32) -> Self {
        Self {
            bytes: index as u32..index as u32 + 1,
            x,
            width,
            ..self.clone()
        }
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        (self.face, self.id, self.offset) == (other.face, other.id, other.offset)
    }

    /// Which image to draw, and how many device pixels right of and below the row's pen.
    #[inline]
    pub(super) fn placed(&self, scale: f32) -> (CacheKey, i32, i32) {
        let flags = if self.is_slanted {
            CacheKeyFlags::FAKE_ITALIC
        } else {
            CacheKeyFlags::empty()
        };
        let (right, down) = self.position(scale);
        let (x, x_bin) = nearest_quarter(right);
        let (font_id, glyph_id, font_size_bits, font_weight) = (
            self.face,
            self.id,
            (self.size * scale).to_bits(),
            self.weight,
        );
        (
            CacheKey {
                font_id,
                glyph_id,
                font_size_bits,
                x_bin,
                y_bin: SubpixelBin::Zero,
                font_weight,
                flags,
            },
            x,
            down as i32,
        )
    }

    /// The same, for a one-bit screen.
    pub(super) fn placed_as_bitmap(&self, scale: f32) -> (BitmapKey, i32, i32) {
        let ((right, down), size) = (self.position(scale), (self.size * scale).round() as u16);
        (
            BitmapKey {
                face: self.face,
                glyph: self.id,
                size,
                is_slanted: self.is_slanted,
            },
            right.round() as i32,
            down as i32,
        )
    }

    fn position(&self, scale: f32) -> (f32, f32) {
        let [right, up] = self.offset.map(|ems| ems * self.size);
        (
            (self.x + right) * scale,
            if up == 0.0 {
                0.0
            } else {
                (-up * scale).round()
            },
        )
    }
}

/// As `SubpixelBin::new`, without its branches, which cannot be predicted.
fn nearest_quarter(x: f32) -> (i32, SubpixelBin) {
    const BINS: [SubpixelBin; 4] = [
        SubpixelBin::Zero,
        SubpixelBin::One,
        SubpixelBin::Two,
        SubpixelBin::Three,
    ];
    let quarters = (f64::from(x) * 4.0 + 0.5_f64.copysign(x.into())) as i32;
    (quarters >> 2, BINS[(quarters & 3) as usize])
}

/// A glyph's pixels. `left` and `top` are from the pen, in device pixels.
pub(crate) struct GlyphImage<'a> {
    pub(super) left: i32,
    pub(super) top: i32,
    pub(super) width: u32,
    pub(super) height: u32,
    pub pixels: GlyphPixels<'a>,
}

pub(crate) enum GlyphPixels<'a> {
    /// How much of each pixel is inked, and those that are inked at all.
    Coverage(&'a [u8], &'a [Dot]),
    /// An emoji's, as a form has them.
    Colored(&'a [u32]),
}

impl GlyphImage<'_> {
    pub(super) fn moved(self, right: i32, down: i32) -> Self {
        Self {
            left: self.left + right,
            top: self.top + down,
            ..self
        }
    }

    pub(crate) fn place(&self, pen_x: i32, pen_y: i32) -> PixelRect {
        PixelRect::at(pen_x + self.left, pen_y + self.top, self.width, self.height)
    }
}

impl From<&LayoutGlyph> for Glyph {
    fn from(glyph: &LayoutGlyph) -> Self {
        Self {
            bytes: glyph.start as u32..glyph.end as u32,
            x: glyph.x,
            width: glyph.w,
            size: glyph.font_size,
            is_underlined: glyph.metadata != 0,
            offset: [glyph.x_offset, glyph.y_offset],
            face: glyph.font_id,
            id: glyph.glyph_id,
            weight: glyph.font_weight,
            is_slanted: glyph.cache_key_flags.contains(CacheKeyFlags::FAKE_ITALIC),
            is_right_to_left: glyph.level.is_rtl(),
            color: glyph
                .color_opt
                .map(|color| Color::hex(color.0).with_alpha(color.a())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_glyph_is_placed_where_the_library_would_place_it() {
        for x in (-4000..4000).map(|step| step as f32 / 160.0) {
            assert_eq!(nearest_quarter(x), SubpixelBin::new(x), "at {x}");
        }
    }
}
