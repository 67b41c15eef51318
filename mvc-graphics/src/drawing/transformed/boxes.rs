//! Rectangles, borders and shadows under an affine transformation.

use kurbo::PathEl;

use crate::drawing::canvas::finite;
use crate::drawing::canvas_brushes::Paint;
use crate::drawing::path::sides_of;
use crate::drawing::{Canvas, Color, raster};
use crate::geometry::{Affine, Insets, Point, Rect};

/// A rectangle of a canvas, measured in device pixels along its own sides, however those are
/// turned.
#[derive(Clone, Copy)]
pub(super) struct PlacedBox {
    /// Its left and top are those of text that is written in it.
    pub area: Rect,
    /// From the coordinates of `area` to device pixels. It does not scale or move.
    pub to_device: Affine,
    /// How many device pixels a pen unit is, across and down.
    pub pen_unit: Point,
    /// Whether the edges of `area` are on whole pixels.
    is_snapped: bool,
}

impl PlacedBox {
    /// Places `area` just where it falls.
    pub(super) fn exact(canvas: &Canvas<'_>, area: Rect) -> Self {
        let flips = canvas.flips();
        let upright_to_device = flips.then(canvas.to_device());
        let unit = upright_to_device.unit_lengths();
        let to_device = Affine::stretch(unit.x.recip(), unit.y.recip())
            .then(upright_to_device)
            .with_origin_at(Point::ZERO);

        let from_device = to_device.inverse().unwrap_or(Affine::scale(0));
        let origin = from_device.apply(upright_to_device.apply(Point::ZERO));
        let to_box = flips.then(Affine::stretch(unit.x, unit.y));
        Self {
            area: to_box.bounds_of(finite(area)).translated(origin),
            to_device,
            pen_unit: canvas.pen_at(Point::ZERO).unit_lengths(),
            is_snapped: false,
        }
    }

    /// Places `area` on whole pixels as a plain canvas would, unless its sides slant. Returns
    /// `None` if it is empty.
    pub(super) fn snapped(canvas: &Canvas<'_>, area: Rect) -> Option<Self> {
        if area.is_empty() && !canvas.is_flipped() {
            return None;
        }
        let mut placed = Self::exact(canvas, area);
        if !canvas.is_slanted() {
            let pixels = canvas.pixels_of(area).to_logical(1.0);
            placed.area = placed.to_device.inverse()?.bounds_of(pixels);
            placed.is_snapped = true;
        }
        (!placed.area.is_empty()).then_some(placed)
    }

    /// Returns `widths` in device pixels. If the box is on whole pixels they are too, and none
    /// vanishes.
    fn device_widths(&self, widths: Insets) -> Insets {
        let convert = |width: f64, unit: f64| {
            let pixels = (width * unit).max(0.0);
            if self.is_snapped && pixels > 0.0 {
                // The little more keeps an error of rounding from costing a whole pixel.
                (pixels + 1e-6).floor().max(1.0)
            } else {
                pixels
            }
        };
        Insets::new(
            convert(widths.left, self.pen_unit.x),
            convert(widths.top, self.pen_unit.y),
            convert(widths.right, self.pen_unit.x),
            convert(widths.bottom, self.pen_unit.y),
        )
    }
}

pub(super) fn fill(canvas: &mut Canvas<'_>, area: Rect, color: Color) {
    if let Some(placed) = PlacedBox::snapped(canvas, area) {
        let rule = canvas.coverage_rule_for_line(placed.area.width().min(placed.area.height()));
        let paint = Paint::Solid(color.to_pixel());
        canvas.fill_outline(&sides_of(placed.area), placed.to_device, rule, paint);
    }
}

pub(super) fn border(canvas: &mut Canvas<'_>, area: Rect, widths: Insets, color: Color) {
    let Some(placed) = PlacedBox::snapped(canvas, area) else {
        return;
    };
    let widths = placed.device_widths(widths);
    let sides = [widths.left, widths.top, widths.right, widths.bottom];
    let drawn_sides = sides.into_iter().filter(|&width| width > 0.0);
    if let Some(thinnest) = drawn_sides.reduce(f64::min) {
        let outline = ring(placed.area, placed.area.inset(widths));
        let rule = canvas.coverage_rule_for_line(thinnest);
        let paint = Paint::Solid(color.to_pixel());
        canvas.fill_outline(outline.as_flattened(), placed.to_device, rule, paint);
    }
}

pub(super) fn shadow(canvas: &mut Canvas<'_>, area: Rect, reach: f64, color: Color) {
    let Some(placed) = PlacedBox::snapped(canvas, area) else {
        return;
    };
    let Some(from_device) = placed.to_device.inverse() else {
        return;
    };
    let reach = placed.pen_unit * reach.max(0.0);
    let outer = placed.area.expanded((reach.x, reach.y, reach.x, reach.y));

    let pixel = color.to_pixel();
    let mut shade = |point| {
        let Point { x, y } = from_device.apply(point);
        let across = (x - outer.left).min(outer.right - x);
        let down = (y - outer.top).min(outer.bottom - y);
        let row_pixel = raster::fade(pixel, raster::shadow_strength(down as f32, reach.y as f32));
        raster::fade(
            row_pixel,
            raster::shadow_strength(across as f32, reach.x as f32),
        )
    };
    let outline = ring(outer, placed.area);
    let rule = canvas.coverage_rule(false);
    let paint = Paint::Shaded(&mut shade);
    canvas.fill_outline(outline.as_flattened(), placed.to_device, rule, paint);
}

/// Returns the outline of what is in `outer` and not in `inner`.
fn ring(outer: Rect, inner: Rect) -> [[PathEl; 5]; 2] {
    // With its sides swapped it goes round the other way, and so makes a hole.
    let hole = if inner.is_empty() {
        Rect::from_corners(outer.origin(), outer.origin())
    } else {
        Rect::new(inner.right, inner.top, inner.left, inner.bottom)
    };
    [sides_of(outer), sides_of(hole)]
}
