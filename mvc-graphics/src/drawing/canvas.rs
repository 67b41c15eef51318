//! The canvas: its clip and transformation, and the shapes that it draws.

use std::cell::RefCell;

use tiny_skia::{FillRule, LineCap, LineJoin, Mask, Stroke, Transform};

use super::raster::{self, Raster};
use super::{Color, DrawnText, Path, PixelRect, Repaint};
use crate::geometry::{Insets, Point, Rect, WindowingTransformation};

/// Draws on a window or a [`Form`](super::Form), through a transformation and inside a clip.
///
/// The canvas that a view is given takes the view's own coordinates. Line widths and font sizes
/// are always in logical pixels, and the scale factor of the screen is applied for you.
///
/// ```
/// # use mvc_graphics::*;
/// fn display_sign(canvas: &mut Canvas<'_>) {
///     let sign = Rect::new(10, 10, 130, 50);
///     canvas.fill_path(&Path::rounded_rect(sign, 8), Color::hex(0x2f6fde));
///     canvas.text_in("Open", sign, Alignment::Center, Font::sans(18).bold(), Color::WHITE);
///     canvas.line((70, 50), (70, 90), 3, Color::BLACK);
/// }
/// ```
pub struct Canvas<'a> {
    pub(super) raster: Raster<'a>,
    pub(super) state: CanvasState<'a>,
}

/// All of a canvas but its pixels. A canvas that is made from another starts with a copy.
#[derive(Clone, Copy)]
pub(super) struct CanvasState<'a> {
    /// The clip that a full repaint would have. Shapes are rasterised against this one, since
    /// tiny-skia's edges shift with its bounds and a partial repaint must give the same pixels.
    pub limit: PixelRect,
    /// The part of `limit` that is being repainted.
    pub clip: PixelRect,
    /// From the canvas's coordinates to display coordinates.
    pub transformation: WindowingTransformation,
    /// Device pixels to a logical pixel.
    pub scale: f64,
    /// Whether what is drawn will be [halftoned](Repaint::halftone), so that nothing should be
    /// smoothed.
    pub one_bit: bool,
    /// Where each line of text that is drawn is noted, if anywhere.
    pub text_log: Option<&'a RefCell<Vec<DrawnText>>>,
}

/// Making canvases.
#[expect(
    clippy::elidable_lifetime_names,
    reason = "the listing of the released API has the name"
)]
impl<'a> Canvas<'a> {
    /// The same canvas, drawing nothing outside `area`.
    pub fn clipped(&mut self, area: Rect) -> Canvas<'_> {
        self.within(self.pixels_of(area))
    }

    /// The same canvas, applying `inner` to coordinates first.
    pub fn transformed(&mut self, inner: WindowingTransformation) -> Canvas<'_> {
        self.with_transformation(self.state.transformation.compose(inner))
    }

    /// The same canvas in display coordinates: the logical pixels that display boxes and the
    /// sensor use. Draw here what must not stretch with the view.
    pub fn in_display_coordinates(&mut self) -> Canvas<'_> {
        self.with_transformation(WindowingTransformation::IDENTITY)
    }

    /// The same canvas, drawing nothing outside these device pixels.
    pub(super) fn within(&mut self, area: PixelRect) -> Canvas<'_> {
        let state = CanvasState {
            limit: self.state.limit.intersection(area),
            clip: self.state.clip.intersection(area),
            ..self.state
        };
        self.with_state(state)
    }

    /// A canvas on the same pixels, with another state.
    #[inline]
    pub(super) fn with_state<'b>(&'b mut self, state: CanvasState<'b>) -> Canvas<'b> {
        Canvas {
            raster: self.raster.reborrow(),
            state,
        }
    }
}

/// Asking.
impl Canvas<'_> {
    /// What is being repainted, in this canvas's coordinates. Anything outside can be skipped.
    pub fn visible_area(&self) -> Rect {
        let clip = self.state.clip.to_logical(self.state.scale);
        self.state.transformation.apply_inverse(clip).normalized()
    }

    /// Device pixels to a logical pixel.
    pub fn scale_factor(&self) -> f64 {
        self.state.scale
    }

    /// Returns the device pixels of `area`. A rectangle whose edges have crossed has none, unless
    /// the canvas is flipped.
    pub(super) fn pixels_of(&self, area: Rect) -> PixelRect {
        if area.is_empty() && !self.is_flipped() {
            return PixelRect::default();
        }
        let mapped = self.state.transformation.apply(area).normalized();
        PixelRect::nearest(mapped, self.state.scale)
    }

    /// Whether an axis runs backwards. In such a window, rectangles are written backwards too.
    fn is_flipped(&self) -> bool {
        let scale = self.state.transformation.scale();
        scale.x < 0.0 || scale.y < 0.0
    }

    /// Maps `point` to device pixels, unrounded.
    pub(super) fn to_device(&self, point: Point) -> Point {
        self.state.transformation.apply(point) * self.state.scale
    }
}

/// Drawing shapes.
impl Canvas<'_> {
    /// Fills all that this canvas can reach.
    pub fn fill(&mut self, color: Color) {
        raster::fill(&mut self.raster, self.state.clip, color.to_pixel());
    }

    /// Fills a rectangle, with its edges on whole device pixels.
    pub fn fill_rect(&mut self, area: Rect, color: Color) {
        self.clipped(area).fill(color);
    }

    /// Draws a border just inside `area`, on whole device pixels.
    pub fn border(&mut self, area: Rect, widths: impl Into<Insets>, color: Color) {
        let outer = self.pixels_of(area);
        let inner = outer.inside(widths.into(), self.state.scale);
        for strip in outer.around(inner) {
            self.within(strip).fill(color);
        }
    }

    /// Draws a straight line with round ends.
    pub fn line(
        &mut self,
        from: impl Into<Point>,
        to: impl Into<Point>,
        width: impl Into<f64>,
        color: Color,
    ) {
        self.stroke_path(&Path::through([from.into(), to.into()]), width, color);
    }

    /// Fills the inside of `path`, by the non-zero winding rule.
    pub fn fill_path(&mut self, path: &Path, color: Color) {
        if let Some(outline) = path.to_skia(|point| self.to_device(point)) {
            self.fill_outline(&outline, color);
        }
    }

    /// Draws along `path`, with round ends and joins.
    pub fn stroke_path(&mut self, path: &Path, width: impl Into<f64>, color: Color) {
        let width = (width.into() * self.state.scale) as f32;
        let pen = Stroke {
            width,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        if let Some(center_line) = path.to_skia(|point| self.to_device(point))
            && let Some(outline) = center_line.stroke(&pen, 1.0)
        {
            self.fill_outline(&outline, color);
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
        let CanvasState { clip, scale, .. } = self.state;
        let inner = self.pixels_of(area);
        let outer = PixelRect::nearest(inner.to_logical(scale).expanded(reach.into()), scale);
        raster::shadow(&mut self.raster, clip, inner, outer, color.to_pixel());
    }

    /// Fills an outline that is in device pixels: tiny-skia computes its coverage, and `color` is
    /// painted through that.
    fn fill_outline(&mut self, outline: &tiny_skia::Path, color: Color) {
        let bounds = outline.bounds();
        let bounds = Rect::new(bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
        let Some(place) = self.part_to_rasterise(PixelRect::covering(bounds, 1.0)) else {
            return;
        };
        let Some(mut mask) = Mask::new(place.width(), place.height()) else {
            return;
        };

        let shift = Transform::from_translate(-place.left as f32, -place.top as f32);
        let is_smoothed = !self.state.one_bit;
        mask.fill_path(outline, FillRule::Winding, is_smoothed, shift);

        let clip = self.state.clip;
        raster::stencil(&mut self.raster, clip, place, mask.data(), color.to_pixel());
    }

    /// Returns the part of `bounds` that a full repaint would rasterise, or `None` if none of
    /// `bounds` is being repainted. [`CanvasState::limit`] says why the clip would not do.
    pub(super) fn part_to_rasterise(&self, bounds: PixelRect) -> Option<PixelRect> {
        if bounds.intersection(self.state.clip).is_empty() {
            return None;
        }
        Some(bounds.intersection(self.state.limit))
    }
}
