//! Glyphs for a one-bit screen. A typeface's own instructions fit its stems to whole pixels, which
//! cutting smooth glyphs off at half coverage does not.

use cosmic_text::skrifa::instance::{LocationRef, Size};
use cosmic_text::skrifa::outline::{HintingInstance, OutlinePen, Target};
use cosmic_text::skrifa::{FontRef, GlyphId, MetadataProvider};
use cosmic_text::{FontSystem, fontdb};
use rustc_hash::FxHashMap;
use tiny_skia::{FillRule, Mask, PathBuilder, Transform};

use super::{GlyphImage, GlyphPixels};

const MOST_CACHED: usize = 4096;
/// Low enough that a thin diagonal does not break up.
const LEAST_COVERAGE: u8 = 112;
const SLANT: f32 = 0.25;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct BitmapKey {
    pub face: fontdb::ID,
    pub glyph: u16,
    /// In whole pixels.
    pub size: u16,
    pub is_slanted: bool,
}

#[derive(Default)]
pub(super) struct Bitmap {
    /// In pixels. `None` if the typeface's instructions leave it as it is.
    pub advance: Option<f32>,
    origin: (i32, i32),
    mask: Option<Mask>,
}

#[derive(Default)]
pub(super) struct Bitmaps {
    fitters: FxHashMap<(fontdb::ID, u16), Option<HintingInstance>>,
    glyphs: FxHashMap<BitmapKey, Bitmap>,
}

impl Bitmaps {
    pub(super) fn get(&mut self, system: &FontSystem, key: BitmapKey) -> &Bitmap {
        if self.glyphs.len() > MOST_CACHED {
            *self = Self::default();
        }
        self.glyphs.entry(key).or_insert_with(|| {
            let fit = |data: &[u8], index| {
                fit(
                    &FontRef::from_index(data, index).ok()?,
                    key,
                    &mut self.fitters,
                )
            };
            system
                .db()
                .with_face_data(key.face, fit)
                .flatten()
                .unwrap_or_default()
        })
    }
}

fn fit(
    face: &FontRef<'_>,
    key: BitmapKey,
    fitters: &mut FxHashMap<(fontdb::ID, u16), Option<HintingInstance>>,
) -> Option<Bitmap> {
    let outlines = face.outline_glyphs();
    let fitter = || {
        HintingInstance::new(
            &outlines,
            Size::new(key.size.into()),
            LocationRef::default(),
            Target::Mono,
        )
        .ok()
    };
    let fitter = fitters
        .entry((key.face, key.size))
        .or_insert_with(fitter)
        .as_ref()?;
    let mut outline = Outline(PathBuilder::new());
    let metrics = outlines
        .get(GlyphId::from(key.glyph))?
        .draw(fitter, &mut outline)
        .ok()?;
    let upright = Transform::from_row(
        1.0,
        0.0,
        if key.is_slanted { SLANT } else { 0.0 },
        -1.0,
        0.0,
        0.0,
    );
    let (origin, mask) = outline
        .0
        .finish()
        .and_then(|path| rasterise(&path.transform(upright)?))
        .unzip();
    Some(Bitmap {
        advance: metrics.advance_width,
        origin: origin.unwrap_or_default(),
        mask,
    })
}

fn rasterise(path: &tiny_skia::Path) -> Option<((i32, i32), Mask)> {
    let bounds = path.bounds().round_out()?;
    let mut mask = Mask::new(bounds.width(), bounds.height())?;
    mask.fill_path(
        path,
        FillRule::Winding,
        true,
        Transform::from_translate(-bounds.x() as f32, -bounds.y() as f32),
    );
    mask.data_mut()
        .iter_mut()
        .for_each(|coverage| *coverage = if *coverage < LEAST_COVERAGE { 0 } else { 255 });
    Some(((bounds.x(), bounds.y()), mask))
}

impl Bitmap {
    pub(super) fn image(&self) -> Option<GlyphImage<'_>> {
        let ((left, top), mask) = (self.origin, self.mask.as_ref()?);
        Some(GlyphImage {
            left,
            top,
            width: mask.width(),
            height: mask.height(),
            pixels: GlyphPixels::Coverage(mask.data(), &[]),
        })
    }
}

struct Outline(PathBuilder);

impl OutlinePen for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
