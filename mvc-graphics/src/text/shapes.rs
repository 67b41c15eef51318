//! The cache of glyphs' shapes, from which they are drawn when they are large or turned. One shape
//! serves for every size, so zooming adds nothing here.

use std::cell::RefCell;

use cosmic_text::{CacheKey, CacheKeyFlags, Command, SubpixelBin};
use kurbo::PathEl;
use rustc_hash::FxHashMap;

use super::{Fonts, Glyph, GlyphPixels, with_fonts};
use crate::drawing::Form;
use crate::geometry::Affine;

/// With more shapes than this, all are dropped.
const MOST_SHAPES: usize = 1024;
/// The size at which outlines are asked for. It is large, since their points may be rounded.
const OUTLINE_SIZE: f32 = 2048.0;
/// The size at which an emoji's picture is made. Fonts of pictures have none much larger.
const PICTURE_SIZE: f32 = 128.0;

thread_local! {
    static SHAPES: RefCell<FxHashMap<CacheKey, GlyphShape>> = RefCell::default();
}

/// A glyph of no size in particular. It is measured in ems from its origin, with `y` downwards.
pub(crate) enum GlyphShape {
    Outline(Vec<PathEl>),
    /// An emoji, and the mapping from its pixels.
    Picture {
        image: Form,
        to_ems: Affine,
    },
}

/// Lends the shape of `glyph`.
pub(crate) fn with_glyph_shape(glyph: &Glyph, draw: impl FnOnce(&GlyphShape)) {
    let mut key = glyph.placed(1.0).key;
    key.font_size_bits = PICTURE_SIZE.to_bits();
    key.x_bin = SubpixelBin::Zero;
    key.flags |= CacheKeyFlags::DISABLE_HINTING;

    SHAPES.with_borrow_mut(|shapes| {
        if shapes.len() > MOST_SHAPES {
            shapes.clear();
        }
        let make =
            || with_fonts(|fonts| picture(fonts, key).unwrap_or_else(|| outline(fonts, key)));
        draw(shapes.entry(key).or_insert_with(make));
    });
}

/// Returns the picture of a glyph, if it has colours of its own.
fn picture(fonts: &mut Fonts, key: CacheKey) -> Option<GlyphShape> {
    let sprite = fonts.sprite(key);
    let GlyphPixels::Colored(pixels) = sprite.pixels else {
        return None;
    };
    if sprite.width.max(sprite.height) > Form::MAX_SIDE {
        return None;
    }
    let mut image = Form::new(sprite.width, sprite.height);
    image.pixels_mut().copy_from_slice(pixels);
    let to_ems =
        Affine::translation((sprite.left, sprite.top)).then(Affine::scale(PICTURE_SIZE.recip()));
    Some(GlyphShape::Picture { image, to_ems })
}

/// Returns the outline of a glyph, which is empty if it has none.
fn outline(fonts: &mut Fonts, mut key: CacheKey) -> GlyphShape {
    key.font_size_bits = OUTLINE_SIZE.to_bits();
    // A font's y grows upwards.
    let in_ems =
        |x: f32, y: f32| kurbo::Point::new((x / OUTLINE_SIZE).into(), (-y / OUTLINE_SIZE).into());
    let convert = |command: &Command| match *command {
        Command::MoveTo(end) => PathEl::MoveTo(in_ems(end.x, end.y)),
        Command::LineTo(end) => PathEl::LineTo(in_ems(end.x, end.y)),
        Command::QuadTo(handle, end) => {
            PathEl::QuadTo(in_ems(handle.x, handle.y), in_ems(end.x, end.y))
        }
        Command::CurveTo(first, second, end) => PathEl::CurveTo(
            in_ems(first.x, first.y),
            in_ems(second.x, second.y),
            in_ems(end.x, end.y),
        ),
        Command::Close => PathEl::ClosePath,
    };
    GlyphShape::Outline(fonts.outline(key).iter().map(convert).collect())
}
