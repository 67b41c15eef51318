//! Text under an affine transformation.
//!
//! A line is shaped at its font's own size, and each glyph is then put where the transformation
//! takes it. Small upright glyphs come from the cache of images, as on a plain canvas. Others are
//! filled from their outlines, which serve for every size and angle.

use super::boxes::PlacedBox;
use super::forms;
use crate::drawing::canvas_brushes::Paint;
use crate::drawing::canvas_text::{Coloring, underline_of};
use crate::drawing::path::sides_of;
use crate::drawing::pixel_rect::floor;
use crate::drawing::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Affine, Point, Rect};
use crate::text::{
    Alignment, Font, Glyph, GlyphPixels, GlyphShape, ShapedLine, ShapedRow, with_fonts,
    with_glyph_shape,
};

/// Smaller text is not drawn. It could not be told from dust, and a far view can hold thousands of
/// labels, each of which would be shaped. This and the other sizes are in device pixels.
const SMALLEST_SIZE: f64 = 2.0;
/// Smaller text is cut off at its row, out of which fitting it to whole pixels could push it.
const SMALLEST_UNCLIPPED_SIZE: f64 = 8.0;
/// The largest glyph that is kept as an image.
const LARGEST_IMAGE_SIZE: f64 = 48.0;
/// Images are made in this many sizes to a pixel, so that a zoom comes upon the same ones again.
const SIZES_PER_PIXEL: f64 = 4.0;

/// Draws `text` with its top left at `at`.
pub(super) fn at_point(canvas: &mut Canvas<'_>, text: &str, at: Point, font: Font, color: Color) {
    let mut to_device = canvas.pen_at(at);
    if is_too_small(font, to_device) {
        return;
    }
    for string in text.lines() {
        let shaped = ShapedLine::new(string, font);
        line(canvas, &shaped, to_device, Coloring::RunsOr(color));
        to_device = Affine::translation((0.0, font.line_height())).then(to_device);
    }
}

/// Draws `text` wrapped to the width of `area`, and centred in its height if it fits.
pub(super) fn in_area(
    canvas: &mut Canvas<'_>,
    text: &str,
    area: Rect,
    alignment: Alignment,
    font: Font,
    color: Color,
) {
    if is_too_small(font, canvas.pen_at(Point::ZERO)) {
        return;
    }
    let text_box = TextBox::new(canvas, area);
    let width = text_box.extent.x;

    // Most labels are one short line. That is much quicker to shape if it is not also aligned.
    if !text.contains('\n') {
        let label = ShapedLine::new(text, font);
        let spare_width = width - label.width();
        if spare_width >= 0.0 {
            let left = match alignment {
                Alignment::Left | Alignment::Justified => 0.0,
                Alignment::Center => spare_width / 2.0,
                Alignment::Right => spare_width,
            };
            text_box.draw(canvas, &[label], left, color);
            return;
        }
    }

    let shape = |string| ShapedLine::styled(string, font, &[], Some(width), alignment);
    let wrapped: Vec<_> = text.lines().map(shape).collect();
    text_box.draw(canvas, &wrapped, 0.0, color);
}

/// Draws `lines` one under another from the left of `area`, centred in its height if they fit.
pub(super) fn lines(canvas: &mut Canvas<'_>, lines: &[ShapedLine], area: Rect, color: Color) {
    TextBox::new(canvas, area).draw(canvas, lines, 0.0, color);
}

fn is_too_small(font: Font, to_device: Affine) -> bool {
    font.size() * to_device.magnification() < SMALLEST_SIZE
}

/// A rectangle to write in, in pen units from its top left.
struct TextBox {
    extent: Point,
    to_device: Affine,
}

impl TextBox {
    fn new(canvas: &Canvas<'_>, area: Rect) -> Self {
        let placed = PlacedBox::exact(canvas, area);
        let unit = placed.pen_unit;
        // Errors of rounding differ with the zoom, and must not change where the text wraps.
        let tidied = |length: f64| (length * 1024.0).round() / 1024.0;
        Self {
            extent: Point::new(
                tidied(placed.area.width() / unit.x),
                tidied(placed.area.height() / unit.y),
            ),
            to_device: Affine::stretch(unit.x, unit.y)
                .with_origin_at(placed.area.origin())
                .then(placed.to_device),
        }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, lines: &[ShapedLine], left: f64, color: Color) {
        let spare_height = self.extent.y - lines.iter().map(ShapedLine::height).sum::<f64>();
        let mut top = (spare_height / 2.0).max(0.0);
        for shaped in lines {
            let to_device = Affine::translation((left, top)).then(self.to_device);
            line(canvas, shaped, to_device, Coloring::RunsOr(color));
            top += shaped.height();
        }
    }
}

/// Draws those rows of `line` that are near the clip. `to_device` maps from its top left.
pub(super) fn line(
    canvas: &mut Canvas<'_>,
    line: &ShapedLine,
    to_device: Affine,
    coloring: Coloring,
) {
    let Some(from_device) = to_device.inverse() else {
        return;
    };
    let shown = from_device.bounds_of(canvas.state.clip.to_logical(1.0).expanded(2));
    let painter = RowPainter {
        to_device,
        magnification: to_device.magnification(),
        is_upright: is_upright(to_device),
        is_bitmap: canvas.state.one_bit || line.font().is_bitmap,
        coloring,
    };

    let mut drawn: Option<Rect> = None;
    for row in line.rows() {
        // Accents and marks can reach well beyond their row.
        let nearby = shown.expanded(2.0 * row.area.height());
        if row.area.bottom > nearby.top && row.area.top < nearby.bottom {
            let area = to_device.bounds_of(row.area);
            if line.font().size() * painter.magnification < SMALLEST_UNCLIPPED_SIZE {
                let mut clipped = canvas.within(PixelRect::covering(area, 1.0));
                painter.draw_row(&mut clipped, row, nearby);
            } else {
                painter.draw_row(canvas, row, nearby);
            }
            drawn = Some(drawn.map_or(area, |so_far| so_far.union(area)));
        }
    }

    if let Some(area) = drawn {
        let to_display = Affine::scale(canvas.state.scale.recip());
        canvas.log(line.text(), to_display.bounds_of(area));
    }
}

/// Whether `to_device` only moves glyphs and scales them, alike both ways as far as one can see.
fn is_upright(to_device: Affine) -> bool {
    let [across, _, _, down, ..] = to_device.coefficients();
    to_device.keeps_axes() && across > 1e-6 && (across - down).abs() < across / 100.0
}

/// Draws the rows of one line.
struct RowPainter {
    to_device: Affine,
    magnification: f64,
    is_upright: bool,
    is_bitmap: bool,
    coloring: Coloring,
}

impl RowPainter {
    /// Draws those glyphs of `row` that are between the sides of `nearby`, and their underlines.
    fn draw_row(&self, canvas: &mut Canvas<'_>, row: &ShapedRow, nearby: Rect) {
        for glyph in &row.glyphs {
            let size = f64::from(glyph.size) * self.magnification;
            let is_near =
                f64::from(glyph.x + glyph.width) > nearby.left && f64::from(glyph.x) < nearby.right;
            if !is_near || size < SMALLEST_SIZE {
                continue;
            }
            let ink = canvas.ink(self.coloring.resolve(glyph.color));
            if self.is_upright && size <= LARGEST_IMAGE_SIZE {
                self.draw_image(canvas, glyph, row.baseline, ink);
            } else {
                self.draw_shape(canvas, glyph, row.baseline, ink);
            }
        }

        // One line goes under a whole run. A line for each glyph would show its seams.
        let is_same_run = |one: &Glyph, next: &Glyph| {
            one.is_underlined == next.is_underlined && one.color == next.color
        };
        for run in row.glyphs.chunk_by(is_same_run) {
            let underlined = run.iter().filter(|glyph| glyph.is_underlined);
            let pen = Point::new(0.0, row.baseline);
            let parts = underlined.map(|glyph| underline_of(glyph, pen));
            if let Some(underline) = parts.reduce(Rect::union) {
                let rule = canvas.coverage_rule_for_line(underline.height() * self.magnification);
                let paint = Paint::Solid(canvas.ink(self.coloring.resolve(run[0].color)));
                canvas.fill_outline(&sides_of(underline), self.to_device, rule, paint);
            }
        }
    }

    /// Draws `glyph` from the cache of images, with its baseline on a whole pixel.
    fn draw_image(&self, canvas: &mut Canvas<'_>, glyph: &Glyph, baseline: f64, ink: u32) {
        let pen = self.to_device.apply((glyph.x, baseline));
        let left = floor(pen.x);
        let sizes = f64::from(glyph.size) * self.magnification * SIZES_PER_PIXEL;
        let mut scaled = glyph.clone();
        scaled.x = (pen.x - f64::from(left)).clamp(0.0, 1.0) as f32;
        scaled.size = (f64::from(floor(sizes + 0.5)) / SIZES_PER_PIXEL) as f32;

        with_fonts(|fonts| {
            let Some(image) = fonts.image(&scaled, 1.0, self.is_bitmap) else {
                return;
            };
            let place = image.place(left, floor(pen.y + 0.5));
            canvas.through_mask(place, |canvas| {
                let clip = canvas.state.clip;
                match image.pixels {
                    GlyphPixels::Mask(mask) => {
                        raster::stencil(&mut canvas.raster, clip, place, mask.coverage, ink);
                    }
                    GlyphPixels::Colored(pixels) => {
                        raster::blit(&mut canvas.raster, clip, place, pixels);
                    }
                }
            });
        });
    }

    /// Draws `glyph` from its outline, or from its picture if it is an emoji.
    fn draw_shape(&self, canvas: &mut Canvas<'_>, glyph: &Glyph, baseline: f64, ink: u32) {
        /// On a one-bit canvas, stems as thin as this many device pixels do not break up.
        const STEM_WIDTH: f64 = 0.8;

        let from_ems = Affine::scale(glyph.size)
            .with_origin_at(glyph.origin() + Point::new(0.0, baseline))
            .then(self.to_device);
        with_glyph_shape(glyph, |shape| match shape {
            GlyphShape::Outline(elements) => {
                let rule = canvas.coverage_rule_for_line(STEM_WIDTH);
                canvas.fill_outline(elements, from_ems, rule, Paint::Solid(ink));
            }
            GlyphShape::Picture { image, to_ems } => {
                forms::smooth_through(canvas, image, to_ems.then(from_ems));
            }
        });
    }
}
