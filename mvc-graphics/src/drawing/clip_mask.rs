//! Clips a canvas to a path, with a mask of how much of each pixel can still be drawn on.

use std::rc::Rc;

use kurbo::PathEl;

use super::outline::{Edges, rasterise};
use super::path::{bounds_of, hull_of};
use super::{Canvas, Path, PixelRect, raster};

/// How much of each pixel is inside all the paths that a canvas has been clipped to.
pub(super) struct ClipMask {
    /// It holds the canvas's clip.
    area: PixelRect,
    /// One byte for each pixel of `area`, row by row.
    coverage: Vec<u8>,
}

impl ClipMask {
    /// Returns how much of a pixel of the clip can be drawn on, out of 255.
    #[inline]
    fn coverage_at(&self, x: i32, y: i32) -> u8 {
        let row = (y - self.area.top) as usize;
        let column = (x - self.area.left) as usize;
        self.coverage[row * self.area.width() as usize + column]
    }

    /// Returns what the mask leaves of `coverage` at a pixel of the clip.
    #[inline]
    pub(super) fn reduce(&self, coverage: u8, x: i32, y: i32) -> u8 {
        raster::fade(coverage.into(), self.coverage_at(x, y)) as u8
    }
}

/// What is put aside while something is drawn with no regard to the mask.
struct Unmasked {
    mask: Rc<ClipMask>,
    clip: PixelRect,
    /// The pixels as they were.
    under: Vec<u32>,
}

/// Clipping to paths.
impl Canvas<'_> {
    /// The same canvas, drawing nothing outside `path`. The edge is smooth, and any earlier clip
    /// still holds.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// fn display_portrait(canvas: &mut Canvas<'_>, photo: &Form, area: Rect) {
    ///     canvas.clipped_to(&Path::ellipse(area)).form(photo, area);
    /// }
    /// ```
    pub fn clipped_to(&mut self, path: &Path) -> Canvas<'_> {
        let mut canvas = self.with_state(self.state);
        canvas.clip_to_outline(path.elements(), path.is_even_odd());
        canvas
    }

    /// Narrows this canvas to what `elements` enclose.
    pub(super) fn clip_to_outline(&mut self, elements: &[PathEl], is_even_odd: bool) {
        let to_device = self.to_device();
        let bounds = hull_of(elements)
            .filter(|&hull| to_device.bounds_of(hull).is_computable())
            .and_then(|_| bounds_of(elements.iter().map(|&element| to_device.0 * element)));
        let bounds = PixelRect::covering(bounds.unwrap_or_default(), 1.0);
        self.state.limit = self.state.limit.intersection(bounds);
        self.state.clip = self.state.clip.intersection(bounds);

        let area = self.state.clip;
        if area.is_empty() {
            return;
        }
        let width = area.width() as usize;
        let mut coverage = vec![0; area.area() as usize];
        let outline = |edges: &mut Edges| edges.add_outline(elements, to_device);
        rasterise(area, self.coverage_rule(is_even_odd), &outline, |span| {
            coverage[span.row * width..][span.columns].fill(span.coverage);
        });

        if let Some(earlier) = &self.mask {
            for (row, y) in coverage.chunks_exact_mut(width).zip(area.top..) {
                for (amount, x) in row.iter_mut().zip(area.left..) {
                    *amount = earlier.reduce(*amount, x, y);
                }
            }
        }
        self.mask = Some(Rc::new(ClipMask { area, coverage }));
    }

    /// Runs `draw`, which knows only of the rectangular clip and draws only in `area`. If there is
    /// a mask, what `draw` did outside that is undone afterwards.
    #[inline]
    pub(super) fn through_mask(&mut self, area: PixelRect, draw: impl FnOnce(&mut Self)) {
        let unmasked = self.mask.take().map(|mask| self.unmask(mask, area));
        draw(self);
        if let Some(unmasked) = unmasked {
            self.mask_again(unmasked);
        }
    }

    #[cold]
    fn unmask(&mut self, mask: Rc<ClipMask>, area: PixelRect) -> Unmasked {
        let clip = self.state.clip;
        self.state.clip = clip.intersection(area);
        let under = raster::copy_of(&mut self.raster, self.state.clip);
        Unmasked { mask, clip, under }
    }

    #[cold]
    fn mask_again(&mut self, Unmasked { mask, clip, under }: Unmasked) {
        let area = std::mem::replace(&mut self.state.clip, clip);
        let rows_under = under.chunks_exact(area.width().max(1) as usize);
        for ((row, row_under), y) in self.raster.rows_mut(area).zip(rows_under).zip(area.top..) {
            for ((target, &under), x) in row.iter_mut().zip(row_under).zip(area.left..) {
                match mask.coverage_at(x, y) {
                    0 => *target = under,
                    u8::MAX => {}
                    amount => *target = raster::mix(under, *target, f64::from(amount) / 255.0),
                }
            }
        }
        self.mask = Some(mask);
    }
}
