use super::pixel_rect::to_pixel;
use super::{Canvas, Color, PixelRect, raster};
use crate::geometry::{Point, Rect};
use crate::text::{Font, Row, ShapedLine, with_fonts};

/// Where text goes across a rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Alignment {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// Against the right edge.
    Right,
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
            self.in_display_coordinates().shaped_line(&ShapedLine::new(line, font), at, color);
            at.y += font.line_height();
        }
    }

    /// Draws `text` wrapped to the width of `area`, and centred in its height if it fits.
    pub fn text_in(&mut self, text: &str, area: Rect, alignment: Alignment, font: Font, color: Color) {
        let area = self.state.transformation.apply(area).normalized();
        let lines: Vec<_> = text.lines().map(|line| ShapedLine::styled(line, font, &[], Some(area.width()))).collect();
        let spare_height = area.height() - lines.iter().map(ShapedLine::height).sum::<f64>();
        let mut top = area.top + (spare_height / 2.0).max(0.0).round();
        let share = match alignment {
            Alignment::Left => 0.0,
            Alignment::Center => 0.5,
            Alignment::Right => 1.0,
        };
        for line in &lines {
            self.draw_rows(line, top, color, |row| area.left + ((area.width() - row.width) * share).round());
            top += line.height();
        }
    }

    /// Draws `line` with its top left at `at`, in `color` where no run gives another.
    pub fn shaped_line(&mut self, line: &ShapedLine, at: impl Into<Point>, color: Color) {
        let at = self.state.transformation.apply(at.into());
        self.draw_rows(line, at.y, color, |_| at.x);
    }

    fn draw_rows(&mut self, line: &ShapedLine, top: f64, color: Color, left_of: impl Fn(&Row) -> f64) {
        let height = line.font().line_height();
        // Accents and marks can reach well beyond their row.
        let reach = self.state.clip.to_logical(self.state.scale).expanded(2.0 * height);
        let mut drawn: Option<Rect> = None;
        for (index, row) in line.rows().iter().enumerate() {
            let area = Rect::from_extent((left_of(row), top + index as f64 * height), (row.width, height));
            if area.bottom > reach.top && area.top < reach.bottom {
                self.draw_glyphs(
                    row,
                    line.font(),
                    area.origin() + Point::new(0.0, line.font().baseline()),
                    reach,
                    color,
                );
                drawn = Some(drawn.map_or(area, |so_far| so_far.union(area)));
            }
        }
        if let Some(area) = drawn {
            self.log(line.text(), area);
        }
    }

    fn draw_glyphs(&mut self, row: &Row, font: Font, pen: Point, reach: Rect, color: Color) {
        let (scale, clip, plain) = (self.state.scale, self.state.clip, color.to_pixel());
        let (left, baseline) = (to_pixel((pen.x * scale).round()), to_pixel((pen.y * scale).round()));
        let near = row.glyphs.iter().filter(|glyph| (reach.left..reach.right).contains(&(pen.x + f64::from(glyph.x))));
        with_fonts(|fonts| {
            for glyph in near {
                let (key, right, down) = glyph.placed(font.size() as f32, scale as f32);
                let Some(image) = fonts.coverage(key) else { continue };
                let size = image.placement;
                let (x, y) = (left + right + size.left, baseline + down - size.top);
                let pixel = glyph.color.map_or(plain, Color::to_pixel);
                raster::stencil(
                    &mut self.raster,
                    clip,
                    PixelRect::at(x, y, size.width, size.height),
                    &image.data,
                    pixel,
                );
            }
        });
    }

    fn log(&self, text: &str, area: Rect) {
        let Some(log) = self.state.text_log else { return };
        let area = area.intersection(self.state.limit.to_logical(self.state.scale));
        if !area.is_empty() {
            log.borrow_mut().push(DrawnText { text: text.to_owned(), area });
        }
    }
}
