//! Draws rectangles on a canvas: fills, borders and shadows.

use super::transformed::Operation;
use super::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Insets, Rect};

/// Drawing rectangles. Their edges are on whole device pixels, unless the canvas is turned so that
/// they slant.
impl Canvas<'_> {
    /// Fills all that this canvas can reach.
    pub fn fill(&mut self, color: Color) {
        self.fill_pixels(self.state.clip, color.to_pixel());
    }

    /// Fills a rectangle.
    pub fn fill_rect(&mut self, area: Rect, color: Color) {
        if self.is_slanted() {
            self.perform(Operation::Rect(area, color));
        } else {
            self.fill_pixels(self.pixels_of(area), color.to_pixel());
        }
    }

    /// Draws a border just inside `area`.
    pub fn border(&mut self, area: Rect, widths: impl Into<Insets>, color: Color) {
        let widths = widths.into();
        if self.has_affine() {
            self.perform(Operation::Border(area, widths, color));
            return;
        }
        let outer = self.pixels_of(area);
        let inner = outer.inside(widths, self.state.scale);
        for strip in outer.around(inner) {
            self.fill_pixels(strip, color.to_pixel());
        }
    }

    /// Draws with `draw` at `opacity` out of 255, so that what was there before shows through.
    pub fn faded(&mut self, opacity: u8, draw: impl FnOnce(&mut Canvas<'_>)) {
        let under = raster::copy_of(&mut self.raster, self.state.clip);
        draw(self);
        raster::mix_with(&mut self.raster, self.state.clip, &under, opacity);
    }

    /// Draws a soft shadow that reaches `reach` pixels beyond `area`, and nothing inside it.
    pub fn shadow(&mut self, area: Rect, reach: impl Into<f64>, color: Color) {
        let reach = reach.into();
        if self.has_affine() {
            self.perform(Operation::Shadow(area, reach, color));
            return;
        }
        let scale = self.state.scale;
        let inner = self.pixels_of(area);
        let outer = PixelRect::nearest(inner.to_logical(scale).expanded(reach), scale);
        self.through_mask(outer, |canvas| {
            let clip = canvas.state.clip;
            raster::shadow(&mut canvas.raster, clip, inner, outer, color.to_pixel());
        });
    }

    /// Paints what shows of `area` with `pixel`.
    #[inline]
    fn fill_pixels(&mut self, area: PixelRect, pixel: u32) {
        let area = area.intersection(self.state.clip);
        self.through_mask(area, |canvas| raster::fill(&mut canvas.raster, area, pixel));
    }
}
