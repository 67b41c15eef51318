use std::cell::RefCell;

use super::pixel_rect::to_pixel;
use super::stamp::Stamp;
use super::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Point, Rect};
use crate::text::{Alignment, Font, Glyph, GlyphPixels, Row, ShapedLine, with_fonts};

thread_local! {
    static STAMP: RefCell<Stamp> = const { RefCell::new(Stamp::new()) };
}

/// A line of text that a view drew. The test harness finds labels this way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DrawnText {
    /// The whole line, even if it was wrapped or clipped.
    pub text: String,
    /// The part that shows, in display coordinates.
    pub area: Rect,
}

/// Drawing text.
impl Canvas<'_> {
    /// Draws `text` with its top left at `at`. Only a line break starts a new line.
    pub fn text(&mut self, text: &str, at: impl Into<Point>, font: Font, color: Color) {
        let mut at = self.state.transformation.apply(at.into());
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
        let area = self.state.transformation.apply(area).normalized();
        let shape = |line| ShapedLine::styled(line, font, &[], Some(area.width()), alignment);
        self.in_display_coordinates().shaped_lines(
            &text.lines().map(shape).collect::<Vec<_>>(),
            area,
            color,
        );
    }

    /// Draws `lines` one under another from the left of `area`, centred in its height if they fit.
    pub fn shaped_lines(&mut self, lines: &[ShapedLine], area: Rect, color: Color) {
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
        self.draw_line(line, at.into(), &|own| own.unwrap_or(color));
    }

    /// As [`shaped_line`](Self::shaped_line), but all in `color`.
    pub fn shaped_line_in_one_color(
        &mut self,
        line: &ShapedLine,
        at: impl Into<Point>,
        color: Color,
    ) {
        self.draw_line(line, at.into(), &|_| color);
    }

    fn draw_line(&mut self, line: &ShapedLine, at: Point, color: &impl Fn(Option<Color>) -> Color) {
        let at = self.state.transformation.apply(at);
        let (shown, one_bit) = (
            self.state.clip.to_logical(self.state.scale),
            self.state.one_bit || line.font().is_bitmap,
        );
        let mut drawn: Option<Rect> = None;
        for row in line.rows() {
            // Accents and marks can reach well beyond their row.
            let (area, reach) = (
                row.area.translated(at),
                shown.expanded(2.0 * row.area.height()),
            );
            if area.bottom > reach.top && area.top < reach.bottom {
                self.draw_row(
                    row,
                    at + Point::new(0.0, row.baseline),
                    reach,
                    color,
                    one_bit,
                );
                drawn = Some(drawn.map_or(area, |so_far| so_far.union(area)));
            }
        }
        if let Some(area) = drawn {
            self.log(line.text(), area);
        }
    }

    fn draw_row(
        &mut self,
        row: &Row,
        pen: Point,
        reach: Rect,
        color: &impl Fn(Option<Color>) -> Color,
        one_bit: bool,
    ) {
        let (scale, clip) = (self.state.scale, self.state.clip);
        let (left, baseline) = (
            to_pixel((pen.x * scale).round()),
            to_pixel((pen.y * scale).round()),
        );
        let near = row
            .glyphs
            .iter()
            .filter(|glyph| (reach.left..reach.right).contains(&(pen.x + f64::from(glyph.x))));
        let (plain_ink, mut is_prepared) = (self.ink(color(None)), false);
        STAMP.with_borrow_mut(|stamp| {
            with_fonts(|fonts| {
                for glyph in near {
                    let ink = if glyph.color.is_none() {
                        plain_ink
                    } else {
                        self.ink(color(glyph.color))
                    };
                    let image = fonts
                        .image(glyph, scale as f32, one_bit)
                        .map(|it| (it.place(left, baseline), it.pixels));
                    match image.filter(|(place, _)| !place.intersection(clip).is_empty()) {
                        Some((place, GlyphPixels::Coverage(coverage, dots))) => {
                            if !std::mem::replace(&mut is_prepared, true) {
                                stamp.prepare(&mut self.raster, place.intersection(clip), ink);
                            }
                            stamp.press(&mut self.raster, clip, place, (coverage, dots), ink);
                        }
                        Some((place, GlyphPixels::Colored(pixels))) => {
                            raster::blit(&mut self.raster, clip, place, pixels)
                        }
                        None => {}
                    }
                    if glyph.is_underlined {
                        raster::fill(
                            &mut self.raster,
                            underline(glyph, pen, scale).intersection(clip),
                            ink,
                        );
                    }
                }
            })
        });
    }

    /// Grey letters cannot be read on a one-bit screen.
    fn ink(&self, color: Color) -> u32 {
        const LIGHTEST_BLACK: u32 = 200;
        match color.to_pixel() {
            pixel if !self.state.one_bit => pixel,
            pixel if raster::lightness(pixel) > LIGHTEST_BLACK => Color::WHITE.to_pixel(),
            _ => Color::BLACK.to_pixel(),
        }
    }

    fn log(&self, text: &str, area: Rect) {
        let Some(log) = self.state.text_log else {
            return;
        };
        let area = area.intersection(self.state.limit.to_logical(self.state.scale));
        if !area.is_empty() {
            log.borrow_mut().push(DrawnText {
                text: text.to_owned(),
                area,
            });
        }
    }
}

fn underline(glyph: &Glyph, pen: Point, scale: f64) -> PixelRect {
    let thickness = (f64::from(glyph.size) / 16.0).round().max(1.0);
    PixelRect::nearest(
        Rect::from_extent(pen + (glyph.x, thickness).into(), (glyph.width, thickness)),
        scale,
    )
}
