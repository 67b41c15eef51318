//! Draws text on a canvas.

use std::cell::RefCell;

use super::glyph_painter::GlyphPainter;
use super::pixel_rect::to_pixel;
use super::transformed::Operation;
use super::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Point, Rect};
use crate::text::{Alignment, Font, Fonts, Glyph, GlyphPixels, ShapedLine, ShapedRow, with_fonts};

thread_local! {
    /// Kept between rows, so that its table is made again only when the colours change.
    static PAINTER: RefCell<GlyphPainter> = const { RefCell::new(GlyphPainter::new()) };
}

/// A line of text that a view drew. The test harness finds labels this way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DrawnText {
    /// The whole line, even if it was wrapped or clipped.
    pub text: String,
    /// The part that shows, in display coordinates.
    pub area: Rect,
    /// What was drawn [in its place](Canvas::in_place_of), if it was not drawn as it is.
    pub shown_as: Vec<String>,
    /// Whether it only repeats other text, as the tooltip of a label that is cut off does.
    pub is_repeat: bool,
}

/// How the glyphs of a line get their colours.
#[derive(Clone, Copy)]
pub(super) enum Coloring {
    /// A glyph has the colour of its run, or else this one.
    RunsOr(Color),
    /// Every glyph has this colour.
    Only(Color),
}

impl Coloring {
    /// Returns the colour of a glyph whose run has `run_color`.
    pub(super) fn resolve(self, run_color: Option<Color>) -> Color {
        match self {
            Self::RunsOr(color) => run_color.unwrap_or(color),
            Self::Only(color) => color,
        }
    }
}

/// Drawing text.
impl Canvas<'_> {
    /// Draws `text` with its top left at `at`. Only a line break starts a new line.
    pub fn text(&mut self, text: &str, at: impl Into<Point>, font: Font, color: Color) {
        let at = at.into();
        if self.has_affine() {
            self.perform(Operation::Text(text, at, font, color));
            return;
        }
        let mut at = self.state.transformation.apply(at);
        for line in text.lines() {
            self.in_display_coordinates()
                .shaped_line(&ShapedLine::new(line, font), at, color);
            at.y += font.line_height();
        }
    }

    /// Draws `text` wrapped to the width of `area`, and centred in its height if it fits.
    pub fn text_in(
        &mut self,
        text: &str,
        area: Rect,
        alignment: Alignment,
        font: Font,
        color: Color,
    ) {
        if self.has_affine() {
            self.perform(Operation::TextIn(text, area, alignment, font, color));
            return;
        }
        let area = self.state.transformation.apply(area).normalized();
        let shape = |line| ShapedLine::styled(line, font, &[], Some(area.width()), alignment);
        let lines: Vec<_> = text.lines().map(shape).collect();
        self.in_display_coordinates()
            .shaped_lines(&lines, area, color);
    }

    /// Draws `lines` one under another from the left of `area`, centred in its height if they fit.
    pub fn shaped_lines(&mut self, lines: &[ShapedLine], area: Rect, color: Color) {
        if self.has_affine() {
            self.perform(Operation::Lines(lines, area, color));
            return;
        }
        let area = self.state.transformation.apply(area).normalized();
        let spare_height = area.height() - lines.iter().map(ShapedLine::height).sum::<f64>();
        let mut top = area.top + (spare_height / 2.0).max(0.0).round();
        for line in lines {
            self.in_display_coordinates()
                .shaped_line(line, (area.left, top), color);
            top += line.height();
        }
    }

    /// Draws `line` with its top left at `at`, in `color` where no run gives another.
    pub fn shaped_line(&mut self, line: &ShapedLine, at: impl Into<Point>, color: Color) {
        self.draw_line(line, at.into(), Coloring::RunsOr(color));
    }

    /// As [`shaped_line`](Self::shaped_line), but all in `color`.
    pub fn shaped_line_in_one_color(
        &mut self,
        line: &ShapedLine,
        at: impl Into<Point>,
        color: Color,
    ) {
        self.draw_line(line, at.into(), Coloring::Only(color));
    }

    /// Has `draw` show `text` in another form, such as cut short. The test harness then finds
    /// `text` itself in `area`, and not the text that `draw` draws.
    pub fn in_place_of(&mut self, text: &str, area: Rect, draw: impl FnOnce(&mut Canvas<'_>)) {
        let Some(log) = self.state.text_log else {
            return draw(self);
        };
        let earlier_count = log.borrow().len();
        draw(self);
        let drawn = log.borrow_mut().split_off(earlier_count);

        self.log(text, self.affine().bounds_of(area));
        if let Some(entry) = log.borrow_mut().get_mut(earlier_count) {
            for line in drawn {
                entry.shown_as.push(line.text);
                entry.shown_as.extend(line.shown_as);
            }
        }
    }

    /// Draws those rows of `line` that are near the clip.
    fn draw_line(&mut self, line: &ShapedLine, at: Point, coloring: Coloring) {
        if self.has_affine() {
            self.perform(Operation::Line(line, at, coloring));
            return;
        }
        let at = self.state.transformation.apply(at);
        let shown = self.state.clip.to_logical(self.state.scale);
        let is_bitmap = self.state.one_bit || line.font().is_bitmap;

        let mut drawn: Option<Rect> = None;
        for row in line.rows() {
            let area = row.area.translated(at);
            // Accents and marks can reach well beyond their row.
            let margin = 2.0 * row.area.height();
            let nearby = shown.expanded(margin);
            if area.bottom > nearby.top && area.top < nearby.bottom {
                let pen = at + Point::new(0.0, row.baseline);
                let reach = PixelRect::covering(area.expanded(margin), self.state.scale);
                self.through_mask(reach, |canvas| {
                    canvas.draw_row(row, pen, nearby, coloring, is_bitmap);
                });
                drawn = Some(drawn.map_or(area, |so_far| so_far.union(area)));
            }
        }

        if let Some(area) = drawn {
            self.log(line.text(), area);
        }
    }

    /// Draws those glyphs of `row` that start between the sides of `nearby`. `pen` is the left end
    /// of the baseline, in display coordinates. This is the innermost loop of most repaints.
    fn draw_row(
        &mut self,
        row: &ShapedRow,
        pen: Point,
        nearby: Rect,
        coloring: Coloring,
        is_bitmap: bool,
    ) {
        let scale = self.state.scale;
        let clip = self.state.clip;
        let left = to_pixel((pen.x * scale).round());
        let baseline = to_pixel((pen.y * scale).round());
        let plain_ink = self.ink(coloring.resolve(None));
        let is_near =
            |glyph: &&Glyph| (nearby.left..nearby.right).contains(&(pen.x + f64::from(glyph.x)));

        with_painter_and_fonts(|painter, fonts| {
            // The painter is prepared once for the row, from the first glyph that shows.
            let mut is_prepared = false;
            for glyph in row.glyphs.iter().filter(is_near) {
                let ink = if glyph.color.is_none() {
                    plain_ink
                } else {
                    self.ink(coloring.resolve(glyph.color))
                };

                if let Some(image) = fonts.image(glyph, scale as f32, is_bitmap) {
                    let place = image.place(left, baseline);
                    let shown = place.intersection(clip);
                    match image.pixels {
                        _ if shown.is_empty() => {}
                        GlyphPixels::Mask(mask) => {
                            if !is_prepared {
                                painter.prepare(&mut self.raster, shown, ink);
                                is_prepared = true;
                            }
                            painter.paint(&mut self.raster, clip, place, mask, ink);
                        }
                        GlyphPixels::Colored(pixels) => {
                            raster::blit(&mut self.raster, clip, place, pixels);
                        }
                    }
                }

                if glyph.is_underlined {
                    let line = PixelRect::nearest(underline_of(glyph, pen), scale);
                    raster::fill(&mut self.raster, line.intersection(clip), ink);
                }
            }
        });
    }

    /// Returns the pixel to paint letters of `color` with. On a one-bit canvas that is black or
    /// white, since halftoned letters cannot be read.
    pub(super) fn ink(&self, color: Color) -> u32 {
        /// The greatest lightness that becomes black.
        const LIGHTEST_BLACK: u32 = 200;

        let pixel = color.to_pixel();
        if !self.state.one_bit {
            pixel
        } else if raster::lightness(pixel) > LIGHTEST_BLACK {
            raster::WHITE
        } else {
            raster::BLACK
        }
    }

    /// Notes that `text` was drawn in `area`, if there is a log and any of the text shows.
    pub(super) fn log(&self, text: &str, area: Rect) {
        let Some(log) = self.state.text_log else {
            return;
        };
        let area = area.intersection(self.state.limit.to_logical(self.state.scale));
        if !area.is_empty() {
            log.borrow_mut().push(DrawnText {
                text: text.to_owned(),
                area,
                shown_as: Vec::new(),
                is_repeat: false,
            });
        }
    }
}

/// Lends this thread's glyph painter and its fonts.
#[inline]
fn with_painter_and_fonts(draw: impl FnOnce(&mut GlyphPainter, &mut Fonts)) {
    PAINTER.with_borrow_mut(|painter| with_fonts(|fonts| draw(painter, fonts)));
}

/// Returns the line under `glyph`, which is as far below the baseline as it is thick.
pub(super) fn underline_of(glyph: &Glyph, pen: Point) -> Rect {
    let thickness = (f64::from(glyph.size) / 16.0).round().max(1.0);
    let origin = pen + Point::new(glyph.x.into(), thickness);
    Rect::from_extent(origin, (glyph.width, thickness))
}
