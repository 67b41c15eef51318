//! Rasterises glyphs for a one-bit screen. It runs the typeface's own hinting, which fits stems to
//! whole pixels. Cutting smooth glyphs off at half coverage would leave them uneven.

use cosmic_text::skrifa::instance::{LocationRef, Size};
use cosmic_text::skrifa::outline::{HintingInstance, OutlinePen, Target};
use cosmic_text::skrifa::{FontRef, GlyphId, MetadataProvider};
use cosmic_text::{FontSystem, fontdb};
use rustc_hash::FxHashMap;
use tiny_skia::{FillRule, Mask, PathBuilder, Transform};

use super::{GlyphImage, GlyphPixels};
use crate::drawing::GlyphMask;

/// With more bitmaps than this, all are dropped.
const MOST_CACHED: usize = 4096;
/// The least coverage that makes a pixel black. It is under half, so that a thin diagonal does not
/// break up.
const LEAST_COVERAGE: u8 = 112;
/// How far a slanted glyph leans to the right for each pixel of its height.
const SLANT: f32 = 0.25;

/// All that decides a bitmap.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct BitmapKey {
    pub face: fontdb::ID,
    pub glyph: u16,
    /// In whole pixels.
    pub size: u16,
    pub is_slanted: bool,
}

/// A glyph in which each pixel is either inked or blank.
#[derive(Default)]
pub(super) struct Bitmap {
    /// In pixels. `None` if the typeface's hinting leaves it as it is.
    pub advance: Option<f32>,
    /// From the pen to the mask's left, in pixels.
    left: i32,
    /// From the pen down to the mask's top, in pixels.
    top: i32,
    /// `None` for a glyph with no outline, such as a space.
    mask: Option<Mask>,
}

/// The hinter for each face and size, or `None` where one could not be made.
type Hinters = FxHashMap<(fontdb::ID, u16), Option<HintingInstance>>;

/// The bitmaps that have been made so far.
#[derive(Default)]
pub(super) struct BitmapCache {
    hinters: Hinters,
    bitmaps: FxHashMap<BitmapKey, Bitmap>,
}

impl BitmapCache {
    /// Returns the bitmap for `key`, which is blank if the glyph cannot be rasterised.
    pub(super) fn get(&mut self, system: &FontSystem, key: BitmapKey) -> &Bitmap {
        if self.bitmaps.len() > MOST_CACHED {
            *self = Self::default();
        }
        self.bitmaps.entry(key).or_insert_with(|| {
            let bitmap = system.db().with_face_data(key.face, |data, index| {
                let face = FontRef::from_index(data, index).ok()?;
                Bitmap::of(&face, key, &mut self.hinters)
            });
            bitmap.flatten().unwrap_or_default()
        })
    }
}

impl Bitmap {
    /// Hints and rasterises one glyph of `face`.
    fn of(face: &FontRef<'_>, key: BitmapKey, hinters: &mut Hinters) -> Option<Self> {
        let outlines = face.outline_glyphs();
        let make_hinter = || {
            let size = Size::new(key.size.into());
            HintingInstance::new(&outlines, size, LocationRef::default(), Target::Mono).ok()
        };
        let hinter = hinters
            .entry((key.face, key.size))
            .or_insert_with(make_hinter)
            .as_ref()?;

        let mut pen = PathPen(PathBuilder::new());
        let outline = outlines.get(GlyphId::from(key.glyph))?;
        let metrics = outline.draw(hinter, &mut pen).ok()?;

        // A font's y grows upwards, and ours downwards.
        let slant = if key.is_slanted { SLANT } else { 0.0 };
        let flip_and_slant = Transform::from_row(1.0, 0.0, slant, -1.0, 0.0, 0.0);
        let path = pen
            .0
            .finish()
            .and_then(|path| path.transform(flip_and_slant));

        let mut bitmap = path.as_ref().and_then(Self::filling).unwrap_or_default();
        bitmap.advance = metrics.advance_width;
        Some(bitmap)
    }

    /// Returns the pixels that `path` covers enough of.
    fn filling(path: &tiny_skia::Path) -> Option<Self> {
        let bounds = path.bounds().round_out()?;
        let mut mask = Mask::new(bounds.width(), bounds.height())?;
        let shift = Transform::from_translate(-bounds.x() as f32, -bounds.y() as f32);
        let is_smoothed = true;
        mask.fill_path(path, FillRule::Winding, is_smoothed, shift);

        for coverage in mask.data_mut() {
            *coverage = if *coverage < LEAST_COVERAGE { 0 } else { 255 };
        }
        Some(Self {
            advance: None,
            left: bounds.x(),
            top: bounds.y(),
            mask: Some(mask),
        })
    }

    /// Returns its pixels, unless it is blank.
    pub(super) fn image(&self) -> Option<GlyphImage<'_>> {
        let mask = self.mask.as_ref()?;
        Some(GlyphImage {
            left: self.left,
            top: self.top,
            width: mask.width(),
            height: mask.height(),
            pixels: GlyphPixels::Mask(GlyphMask {
                coverage: mask.data(),
                inked: &[],
            }),
        })
    }
}

/// Builds a path for tiny-skia from the outline that skrifa draws.
struct PathPen(PathBuilder);

impl OutlinePen for PathPen {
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
