//! Fills and strokes paths with any brush, and paints the spans that `outline` finds.

use kurbo::PathEl;

use super::brush::Shader;
use super::outline::{CoverageRule, Edges, StrokedPath, rasterise, tint_of_fine_dashes};
use super::path::hull_of;
use super::raster::{fade, is_opaque, over};
use super::{Brush, Canvas, Path, PixelRect, Stroke};
use crate::geometry::{Affine, Point, Rect};

/// On a one-bit canvas, a pixel is inked if it is half covered.
const HALF_COVERED: u8 = 128;

/// Where the pixels of a shape get their colours.
pub(super) enum Paint<'a> {
    Solid(u32),
    /// Returns the pixel for a point, which is in device pixels.
    Shaded(&'a mut dyn FnMut(Point) -> u32),
}

/// A shape that is ready to paint.
struct Shape<'a> {
    /// The pixels that it can touch, of those being repainted.
    area: PixelRect,
    rule: CoverageRule,
    outline: &'a dyn Fn(&mut Edges),
}

/// Drawing paths with brushes. A repaint of part of a shape costs only that part.
impl Canvas<'_> {
    /// Fills the inside of `path` with a [`Color`](crate::Color) or a
    /// [`Gradient`](crate::Gradient).
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// fn display_ball(canvas: &mut Canvas<'_>) {
    ///     let shine = Gradient::radial((40, 40), 50)
    ///         .stop(0.0, Color::WHITE)
    ///         .stop(1.0, Color::hex(0x2f6fde));
    ///     canvas.fill_with(&Path::circle((50, 50), 30), shine);
    /// }
    /// ```
    pub fn fill_with(&mut self, path: &Path, brush: impl Into<Brush>) {
        self.fill_with_brush(path, &brush.into());
    }

    /// Draws along `path` as `stroke` says, with a [`Color`](crate::Color) or a
    /// [`Gradient`](crate::Gradient). It stays within [`Stroke::bounds`].
    pub fn stroke_with(&mut self, path: &Path, stroke: &Stroke, brush: impl Into<Brush>) {
        self.stroke_with_brush(path, stroke, &brush.into());
    }

    fn fill_with_brush(&mut self, path: &Path, brush: &Brush) {
        let to_device = self.to_device();
        if let Some(area) = self.area_of(path.elements(), to_device) {
            let shape = Shape {
                area,
                rule: self.coverage_rule(path.is_even_odd()),
                outline: &|edges| edges.add_outline(path.elements(), to_device),
            };
            self.paint_with_brush(&shape, brush, u8::MAX);
        }
    }

    fn stroke_with_brush(&mut self, path: &Path, stroke: &Stroke, brush: &Brush) {
        // The outline is made in the stroke's own units, in which the pen is round.
        let pen = self.pen_at(Point::ZERO);
        let (Some(from_device), Some(hull)) = (pen.inverse(), hull_of(path.elements())) else {
            return;
        };
        let to_pen = self.to_device().then(from_device);
        let to_pen = to_pen.with_origin_at(Point::ZERO);

        // The hull is quicker to find than the bounds, and rules out most of what does not show.
        let hull = to_pen.bounds_of(hull).expanded(stroke.reach());
        let Some(area) = self
            .repainted_part(pen.bounds_of(hull))
            .and_then(|_| stroke.bounds_through(path, to_pen))
            .and_then(|bounds| self.repainted_part(pen.bounds_of(bounds)))
        else {
            return;
        };

        let tint = tint_of_fine_dashes(stroke, pen.magnification());
        let stroked = StrokedPath {
            elements: path.elements(),
            stroke,
            dashes: if tint.is_some() { &[] } else { stroke.dashes() },
            to_pen,
            to_device: pen,
            shown: from_device.bounds_of(self.state.limit.to_logical(1.0).expanded(1)),
        };
        let shape = Shape {
            area,
            rule: self.coverage_rule_for_line(stroke.width * pen.magnification()),
            outline: &|edges| stroked.add_to(edges),
        };
        let opacity = tint.map_or(u8::MAX, |tint| (tint * 255.0) as u8);
        self.paint_with_brush(&shape, brush, opacity);
    }

    /// Fills what `elements` enclose, once `to_device` has been applied.
    pub(super) fn fill_outline(
        &mut self,
        elements: &[PathEl],
        to_device: Affine,
        rule: CoverageRule,
        paint: Paint<'_>,
    ) {
        if let Some(area) = self.area_of(elements, to_device) {
            let shape = Shape {
                area,
                rule,
                outline: &|edges| edges.add_outline(elements, to_device),
            };
            match paint {
                Paint::Solid(pixel) => self.paint_solid(&shape, pixel),
                Paint::Shaded(pixel_at) => self.paint_shaded(&shape, u8::MAX, pixel_at),
            }
        }
    }

    /// Returns the rule for filling a shape on this canvas.
    pub(super) fn coverage_rule(&self, is_even_odd: bool) -> CoverageRule {
        CoverageRule {
            is_even_odd,
            threshold: self.state.one_bit.then_some(HALF_COVERED),
        }
    }

    /// Returns the rule for lines that are `width` device pixels wide. On a one-bit canvas, one
    /// that never covers half a pixel must still show.
    pub(super) fn coverage_rule_for_line(&self, width: f64) -> CoverageRule {
        let mut rule = self.coverage_rule(false);
        if self.state.one_bit && width < 1.0 {
            rule.threshold = Some(((width * 120.0) as u8).max(1));
        }
        rule
    }

    /// Returns the pixels being repainted that `elements` can enclose, if there are any.
    fn area_of(&self, elements: &[PathEl], to_device: Affine) -> Option<PixelRect> {
        self.repainted_part(to_device.bounds_of(hull_of(elements)?))
    }

    /// Returns the pixels being repainted that `bounds` touches, if there are any.
    fn repainted_part(&self, bounds: Rect) -> Option<PixelRect> {
        let area = PixelRect::covering(bounds, 1.0).intersection(self.state.clip);
        (bounds.is_computable() && !area.is_empty()).then_some(area)
    }

    fn paint_with_brush(&mut self, shape: &Shape<'_>, brush: &Brush, opacity: u8) {
        match brush {
            Brush::Solid(color) => self.paint_solid(shape, fade(color.to_pixel(), opacity)),
            Brush::Gradient(gradient) => {
                if let Some(from_device) = self.to_device().inverse() {
                    let mut shader = Shader::new(gradient, from_device);
                    self.paint_shaded(shape, opacity, |point| shader.pixel_at(point));
                }
            }
        }
    }

    fn paint_solid(&mut self, shape: &Shape<'_>, pixel: u32) {
        if self.mask.is_some() {
            self.paint_shaded(shape, u8::MAX, |_| pixel);
            return;
        }
        let width = self.raster.width as usize;
        let pixels = self.raster.pixels_from(shape.area);
        rasterise(shape.area, shape.rule, shape.outline, |span| {
            let targets = &mut pixels[span.row * width..][span.columns];
            let source = fade(pixel, span.coverage);
            if is_opaque(source) {
                targets.fill(source);
            } else {
                for target in targets {
                    *target = over(source, *target);
                }
            }
        });
    }

    /// Paints each pixel of `shape` with what `pixel_at` returns for its centre, as far as the
    /// shape and the mask cover it.
    fn paint_shaded(
        &mut self,
        shape: &Shape<'_>,
        opacity: u8,
        mut pixel_at: impl FnMut(Point) -> u32,
    ) {
        let area = shape.area;
        let mask = self.mask.as_deref();
        let width = self.raster.width as usize;
        let pixels = self.raster.pixels_from(area);

        rasterise(area, shape.rule, shape.outline, |span| {
            let left = area.left + span.columns.start as i32;
            let y = area.top + span.row as i32;
            let coverage = fade(span.coverage.into(), opacity) as u8;
            let targets = &mut pixels[span.row * width..][span.columns];
            for (target, x) in targets.iter_mut().zip(left..) {
                let amount = mask.map_or(coverage, |mask| mask.reduce(coverage, x, y));
                let source = pixel_at(Point::from((x, y)) + Point::new(0.5, 0.5));
                *target = if amount == u8::MAX && is_opaque(source) {
                    source
                } else {
                    over(fade(source, amount), *target)
                };
            }
        });
    }
}
