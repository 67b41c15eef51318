//! Draws paths in one colour, with round ends and corners, by way of tiny-skia.

use kurbo::PathEl;
use tiny_skia::{FillRule, LineCap, LineJoin, Mask, PathBuilder, Transform};

use super::path::hull_of;
use super::{Canvas, Color, Path, PixelRect, Stroke, raster};
use crate::geometry::{Point, Rect};

/// Drawing plain paths.
impl Canvas<'_> {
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

    /// Fills the inside of `path`. For a gradient, or for many or large shapes, use
    /// [`fill_with`](Self::fill_with).
    pub fn fill_path(&mut self, path: &Path, color: Color) {
        if !self.suits_skia(path, 0.0) {
            self.fill_with(path, color);
        } else if let Some(outline) = self.to_skia(path) {
            let rule = if path.is_even_odd() {
                FillRule::EvenOdd
            } else {
                FillRule::Winding
            };
            self.fill_skia_path(&outline, rule, color);
        }
    }

    /// Draws along `path`, with round ends and joins. For other lines, or for many or large ones,
    /// use [`stroke_with`](Self::stroke_with).
    pub fn stroke_path(&mut self, path: &Path, width: impl Into<f64>, color: Color) {
        let width = width.into();
        if !self.suits_skia(path, width) {
            self.stroke_with(path, &Stroke::new(width), color);
            return;
        }
        let pen = tiny_skia::Stroke {
            width: (width * self.state.scale) as f32,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..tiny_skia::Stroke::default()
        };
        if let Some(center_line) = self.to_skia(path)
            && let Some(outline) = center_line.stroke(&pen, 1.0)
        {
            self.fill_skia_path(&outline, FillRule::Winding, color);
        }
    }

    /// Whether tiny-skia can draw `path` with a line of `width`. It is used only on a plain
    /// canvas, and near the origin: far from that its arithmetic breaks down, with a panic.
    fn suits_skia(&self, path: &Path, width: f64) -> bool {
        /// In device pixels.
        const FARTHEST: f64 = 100_000.0;

        let is_near = |hull: Rect| {
            let on_display = self.state.transformation.apply(hull).normalized();
            let reach = on_display.expanded(width / 2.0);
            let edges = [reach.left, reach.top, reach.right, reach.bottom];
            edges
                .iter()
                .all(|edge| edge.abs() * self.state.scale < FARTHEST)
        };
        !self.has_affine() && hull_of(path.elements()).is_some_and(is_near)
    }

    /// Fills an outline that is in device pixels: tiny-skia computes its coverage, and `color` is
    /// painted through that.
    fn fill_skia_path(&mut self, outline: &tiny_skia::Path, rule: FillRule, color: Color) {
        let bounds = outline.bounds();
        let bounds = Rect::new(bounds.left(), bounds.top(), bounds.right(), bounds.bottom());
        let Some(place) = self.part_to_rasterise(PixelRect::covering(bounds, 1.0)) else {
            return;
        };
        let Some(mut coverage) = Mask::new(place.width(), place.height()) else {
            return;
        };

        let shift = Transform::from_translate(-place.left as f32, -place.top as f32);
        let is_smoothed = !self.state.one_bit;
        coverage.fill_path(outline, rule, is_smoothed, shift);

        let pixel = color.to_pixel();
        self.through_mask(place, |canvas| {
            let clip = canvas.state.clip;
            raster::stencil(&mut canvas.raster, clip, place, coverage.data(), pixel);
        });
    }

    /// Returns `path` for tiny-skia, in device pixels. The mapping is done here in 64 bits, because
    /// a model's coordinates can be too large for tiny-skia's 32.
    fn to_skia(&self, path: &Path) -> Option<tiny_skia::Path> {
        let convert = |point| {
            let on_display = self.state.transformation.apply(Point::from_kurbo(point));
            let mapped = on_display * self.state.scale;
            tiny_skia::Point::from_xy(mapped.x as f32, mapped.y as f32)
        };

        let mut builder = PathBuilder::new();
        for &element in path.elements() {
            match element {
                PathEl::MoveTo(end) => {
                    let end = convert(end);
                    builder.move_to(end.x, end.y);
                }
                PathEl::LineTo(end) => {
                    let end = convert(end);
                    builder.line_to(end.x, end.y);
                }
                PathEl::QuadTo(handle, end) => {
                    let [handle, end] = [handle, end].map(convert);
                    builder.quad_to(handle.x, handle.y, end.x, end.y);
                }
                PathEl::CurveTo(first, second, end) => {
                    let [first, second, end] = [first, second, end].map(convert);
                    builder.cubic_to(first.x, first.y, second.x, second.y, end.x, end.y);
                }
                PathEl::ClosePath => builder.close(),
            }
        }
        builder.finish()
    }
}
