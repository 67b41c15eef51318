//! The backend through which plotters draws on a canvas.

use std::convert::Infallible;
use std::fmt;

use mvc_core::{
    Affine, Canvas, Color, Font, Form, Path, Point, Rect, Typeface, WindowingTransformation,
};
use mvc_views::Theme;
use plotters::coord::Shift;
use plotters::drawing::DrawingArea;
use plotters::style::RGBAColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontFamily, FontStyle, FontTransform,
};

/// To plotters a font's size is the height of a line, which is this many ems.
const EMS_TO_A_SIZE: f64 = 1.24;
/// By that rule its default size would be too small to read, so small sizes shrink only to this.
const READABLE_SIZE: f64 = 11.0;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// What a chart is drawn on. Give it to `ChartBuilder::on`.
pub type ChartArea<'a> = DrawingArea<CanvasBackend<'a>, Shift>;

/// Returns `color` as plotters takes it.
pub fn chart_color(color: Color) -> RGBAColor {
    let alpha = f64::from(color.alpha) / 255.0;
    RGBAColor(color.red, color.green, color.blue, alpha)
}

/// A backend for plotters that draws on a [`Canvas`]. A [`ChartView`](super::ChartView) makes its
/// own, so you need this only for a chart in a view of yours, or on a [`Form`].
///
/// Its pixels are logical ones, and are drawn as sharply as the screen allows. Pure black stands
/// for the theme's text and pure white for its pane, so that plotters' defaults suit every theme.
///
/// ```
/// use smalltalk_mvc::chart::CanvasBackend;
/// use smalltalk_mvc::chart::plotters::prelude::{IntoDrawingArea, RED};
/// use smalltalk_mvc::graphics::{Color, Form, Rect, Theme};
///
/// let mut form = Form::new(200, 100);
/// let mut canvas = form.canvas(2.0);
/// let backend = CanvasBackend::new(&mut canvas, Rect::new(0, 0, 100, 50), Theme::light());
/// backend.into_drawing_area().fill(&RED)?;
/// assert_eq!(form.color_at(199, 99), Some(Color::rgb(255, 0, 0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct CanvasBackend<'a> {
    canvas: Canvas<'a>,
    size: Point,
    theme: Theme,
}

impl<'a> CanvasBackend<'a> {
    /// A backend that draws on the part `area` of `canvas`.
    pub fn new(canvas: &'a mut Canvas<'_>, area: Rect, theme: Theme) -> Self {
        let from_top_left = WindowingTransformation::IDENTITY.translate_by(area.origin());
        Self {
            canvas: canvas.transformed(from_top_left),
            size: area.extent(),
            theme,
        }
    }

    /// Returns the canvas, clipped to the chart.
    fn canvas(&mut self) -> Canvas<'_> {
        self.canvas
            .clipped(Rect::from_extent(Point::ZERO, self.size))
    }

    fn color(&self, color: BackendColor) -> Color {
        let opaque = match color.rgb {
            (0, 0, 0) => self.theme.text,
            (255, 255, 255) => self.theme.pane,
            (red, green, blue) => Color::rgb(red, green, blue),
        };
        opaque.with_alpha((color.alpha * 255.0).round() as u8)
    }

    fn font(&self, style: &impl BackendTextStyle) -> Font {
        let size = (style.size() / EMS_TO_A_SIZE).max(style.size().min(READABLE_SIZE));
        let font = match style.family() {
            FontFamily::Serif => Font::new(Typeface::Serif, size),
            FontFamily::Monospace => self.theme.code_font.with_size(size),
            FontFamily::SansSerif | FontFamily::Name(_) => self.theme.font.with_size(size),
        };
        match style.style() {
            FontStyle::Normal => font,
            FontStyle::Bold => font.bold(),
            FontStyle::Italic | FontStyle::Oblique => font.italic(),
        }
    }

    fn stroke(&mut self, path: &Path, style: &impl BackendStyle) {
        let color = self.color(style.color());
        if style.stroke_width() > 0 {
            self.canvas().stroke_path(path, style.stroke_width(), color);
        }
    }

    fn fill(&mut self, path: &Path, style: &impl BackendStyle) {
        let color = self.color(style.color());
        self.canvas().fill_path(path, color);
    }

    /// Draws a line that is level or upright as a rectangle, so that its edges are sharp.
    fn stroke_straight(&mut self, from: BackendCoord, to: BackendCoord, style: &impl BackendStyle) {
        let color = self.color(style.color());
        let line = Rect::from_corners(middle_of(from), middle_of(to)).normalized();
        let area = line.expanded(f64::from(style.stroke_width()) / 2.0);
        self.canvas().fill_rect(area, color);
    }
}

/// Returns the middle of the pixel that plotters names.
fn middle_of(pixel: BackendCoord) -> Point {
    Point::from(pixel) + Point::new(0.5, 0.5)
}

/// Returns the pixels from one corner to the other, both included.
fn pixels_between(corner: BackendCoord, opposite: BackendCoord) -> Rect {
    let between_middles = Rect::from_corners(middle_of(corner), middle_of(opposite));
    between_middles.normalized().expanded(0.5)
}

impl DrawingBackend for CanvasBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.size.x as u32, self.size.y as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, pixel: BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect(pixel, pixel, &color, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        corner: BackendCoord,
        opposite: BackendCoord,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        let area = pixels_between(corner, opposite);
        let color = self.color(style.color());
        if is_filled {
            self.canvas().fill_rect(area, color);
        } else {
            let width = f64::from(style.stroke_width());
            self.canvas().border(area, width, color);
        }
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        pixels: I,
        style: &S,
    ) -> Drawn {
        let mut pixels: Vec<_> = pixels.into_iter().collect();
        // A long series has many points on each pixel.
        pixels.dedup();
        match pixels[..] {
            [from, to] if from.0 == to.0 || from.1 == to.1 => self.stroke_straight(from, to, style),
            _ => self.stroke(&Path::through(pixels.into_iter().map(middle_of)), style),
        }
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        center: BackendCoord,
        radius: u32,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        let circle = Path::circle(middle_of(center), radius);
        if is_filled {
            self.fill(&circle, style);
        } else {
            self.stroke(&circle, style);
        }
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        vertices: I,
        style: &S,
    ) -> Drawn {
        let polygon = Path::through(vertices.into_iter().map(middle_of)).close();
        self.fill(&polygon, style);
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let font = self.font(style);
        let color = self.color(style.color());
        let across = match style.anchor().h_pos {
            HPos::Left => 0.0,
            HPos::Center => 0.5,
            HPos::Right => 1.0,
        };
        let down = match style.anchor().v_pos {
            VPos::Top => 0.0,
            VPos::Center => 0.5,
            VPos::Bottom => 1.0,
        };
        let anchor = Point::from(at);
        let top_left = (anchor - font.measure(text, None) * Point::new(across, down)).rounded();

        let degrees = match style.transform() {
            FontTransform::None => 0,
            FontTransform::Rotate90 => 90,
            FontTransform::Rotate180 => 180,
            FontTransform::Rotate270 => 270,
        };
        let mut canvas = self.canvas();
        if degrees == 0 {
            canvas.text(text, top_left, font, color);
        } else {
            let mut turned = canvas.with_affine(Affine::rotation(degrees).about(anchor));
            turned.text(text, top_left, font, color);
        }
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(
        &self,
        text: &str,
        style: &S,
    ) -> Result<(u32, u32), DrawingErrorKind<Infallible>> {
        let size = self.font(style).measure(text, None);
        Ok((size.x.ceil() as u32, size.y.ceil() as u32))
    }

    /// `samples` has three bytes for each pixel.
    fn blit_bitmap(&mut self, at: BackendCoord, size: (u32, u32), samples: &[u8]) -> Drawn {
        let mut form = Form::new(size.0, size.1);
        for (pixel, &[red, green, blue]) in form.pixels_mut().iter_mut().zip(samples.as_chunks().0)
        {
            *pixel = u32::from_be_bytes([u8::MAX, red, green, blue]);
        }
        self.canvas()
            .magnified_form(&form, Rect::from_extent(at, size));
        Ok(())
    }
}

impl fmt::Debug for CanvasBackend<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CanvasBackend")
            .field("size", &self.size)
            .finish_non_exhaustive()
    }
}
