//! A glyph in a line, where it goes on the screen, and its image.

use std::ops::Range;

use cosmic_text::{CacheKey, CacheKeyFlags, LayoutGlyph, SubpixelBin, Weight, fontdb};

use super::bitmap::BitmapKey;
use crate::drawing::{Color, GlyphMask, PixelRect};
use crate::geometry::Point;

/// What is kept of a laid-out glyph. It is half the size of the library's, which matters because
/// cached lines hold thousands. Distances are in logical pixels.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Glyph {
    bytes: Range<u32>,
    /// From the line's left to the glyph's.
    pub x: f32,
    pub width: f32,
    /// The size of its font.
    pub size: f32,
    /// How far right of and above the pen it is drawn, in ems.
    offset: [f32; 2],
    face: fontdb::ID,
    id: u16,
    weight: Weight,
    is_slanted: bool,
    pub is_underlined: bool,
    pub is_right_to_left: bool,
    /// The colour of its run, if that has one.
    pub color: Option<Color>,
}

/// The key of a glyph's image, and where that image goes.
pub(super) struct PlacedGlyph<K> {
    pub key: K,
    /// Device pixels to the right of the row's pen.
    pub right: i32,
    /// Device pixels below the row's pen.
    pub down: i32,
}

impl Glyph {
    /// The cluster of text that it belongs to.
    pub(crate) fn bytes(&self) -> Range<usize> {
        self.bytes.start as usize..self.bytes.end as usize
    }

    /// Returns where its shape is drawn from, measured from the left end of its row's baseline.
    pub(crate) fn origin(&self) -> Point {
        let [ems_right, ems_up] = self.offset;
        Point::from((self.x + ems_right * self.size, -ems_up * self.size))
    }

    /// Returns a copy that stands for the one byte at `index`, with this position and advance.
    pub(super) fn as_letter(&self, index: usize, x: f32, width: f32) -> Self {
        Self {
            bytes: index as u32..index as u32 + 1,
            x,
            width,
            ..self.clone()
        }
    }

    /// Whether the two have one shape, at the same offset from the pen.
    pub(super) fn looks_like(&self, other: &Self) -> bool {
        self.face == other.face && self.id == other.id && self.offset == other.offset
    }

    /// Places a smooth glyph. It has an image for each quarter of a pixel across.
    #[inline]
    pub(super) fn placed(&self, scale: f32) -> PlacedGlyph<CacheKey> {
        let flags = if self.is_slanted {
            CacheKeyFlags::FAKE_ITALIC
        } else {
            CacheKeyFlags::empty()
        };
        let (right, x_bin) = nearest_quarter(self.device_x(scale));
        let key = CacheKey {
            font_id: self.face,
            glyph_id: self.id,
            font_size_bits: (self.size * scale).to_bits(),
            x_bin,
            y_bin: SubpixelBin::Zero,
            font_weight: self.weight,
            flags,
        };
        let down = self.device_y(scale);
        PlacedGlyph { key, right, down }
    }

    /// Places a glyph for a one-bit screen, where its size and position are whole pixels.
    pub(super) fn placed_as_bitmap(&self, scale: f32) -> PlacedGlyph<BitmapKey> {
        let key = BitmapKey {
            face: self.face,
            glyph: self.id,
            size: (self.size * scale).round() as u16,
            is_slanted: self.is_slanted,
        };
        PlacedGlyph {
            key,
            right: self.device_x(scale).round() as i32,
            down: self.device_y(scale),
        }
    }

    /// Returns how many device pixels right of the row's pen it is drawn.
    #[inline]
    fn device_x(&self, scale: f32) -> f32 {
        let [ems_right, _] = self.offset;
        (self.x + ems_right * self.size) * scale
    }

    /// Returns how many device pixels below the row's pen it is drawn.
    #[inline]
    fn device_y(&self, scale: f32) -> i32 {
        let [_, ems_up] = self.offset;
        let up = ems_up * self.size;
        // Nearly every glyph is on the baseline, and rounding is a call into the C library.
        if up == 0.0 {
            0
        } else {
            (-up * scale).round() as i32
        }
    }
}

/// Rounds `x` to a quarter of a pixel, and returns the whole pixels and the quarters left over. It
/// equals `SubpixelBin::new`, without its branches, which the processor cannot predict.
fn nearest_quarter(x: f32) -> (i32, SubpixelBin) {
    const BINS: [SubpixelBin; 4] = [
        SubpixelBin::Zero,
        SubpixelBin::One,
        SubpixelBin::Two,
        SubpixelBin::Three,
    ];
    // Adding a half away from zero makes the cast round.
    let quarters = (f64::from(x) * 4.0 + 0.5_f64.copysign(x.into())) as i32;
    // The shift and the mask divide by four and round down, for a negative number too.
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

/// The pixels of a glyph's image.
pub(crate) enum GlyphPixels<'a> {
    /// Those of an ordinary glyph, which is painted in the colour of its text.
    Mask(GlyphMask<'a>),
    /// Those of an emoji, as a form stores them.
    Colored(&'a [u32]),
}

impl GlyphImage<'_> {
    /// Returns the same image, moved by whole device pixels.
    pub(super) fn moved(self, right: i32, down: i32) -> Self {
        Self {
            left: self.left + right,
            top: self.top + down,
            ..self
        }
    }

    /// Returns the device pixels that it covers when the pen is here.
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
            // The library has no underline, so a style's comes through as metadata.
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
