use std::ops::Range;

use cosmic_text::{CacheKey, CacheKeyFlags, LayoutGlyph, Weight, fontdb};

use crate::graphics::Color;

/// What is kept of a laid-out glyph. Cached lines hold thousands, at half the library's size each.
pub(crate) struct Glyph {
    bytes: Range<u32>,
    pub x: f32,
    pub width: f32,
    /// From the pen to where it is drawn, in ems.
    offset: [f32; 2],
    face: fontdb::ID,
    id: u16,
    weight: Weight,
    is_slanted: bool,
    pub is_right_to_left: bool,
    pub color: Option<Color>,
}

impl Glyph {
    /// The cluster of text that it belongs to.
    pub(crate) fn bytes(&self) -> Range<usize> {
        self.bytes.start as usize..self.bytes.end as usize
    }

    /// Which image to draw, and how many device pixels right of and below the row's pen.
    pub(crate) fn placed(&self, font_size: f32, scale: f32) -> (CacheKey, i32, i32) {
        let [right, up] = self.offset.map(|ems| ems * font_size);
        let at = ((self.x + right) * scale, (-up * scale).round());
        let flags = if self.is_slanted { CacheKeyFlags::FAKE_ITALIC } else { CacheKeyFlags::empty() };
        CacheKey::new(self.face, self.id, font_size * scale, at, self.weight, flags)
    }
}

impl From<&LayoutGlyph> for Glyph {
    fn from(glyph: &LayoutGlyph) -> Self {
        Self {
            bytes: glyph.start as u32..glyph.end as u32,
            x: glyph.x,
            width: glyph.w,
            offset: [glyph.x_offset, glyph.y_offset],
            face: glyph.font_id,
            id: glyph.glyph_id,
            weight: glyph.font_weight,
            is_slanted: glyph.cache_key_flags.contains(CacheKeyFlags::FAKE_ITALIC),
            is_right_to_left: glyph.level.is_rtl(),
            color: glyph.color_opt.map(|color| Color::hex(color.0).with_alpha(color.a())),
        }
    }
}
