//! Paints on a form: the rules, the brush, and the paths that a brush follows.

use mvc_core::{Color, Form, Point, Rect};

/// How paint meets what is there. On black and white these are Smalltalk's four rules; a colour
/// follows them channel by channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum PaintRule {
    /// The paint replaces it, white included.
    #[default]
    Over,
    /// The darker of the two stays.
    Under,
    /// Black paint inverts it.
    Reverse,
    /// Black paint whitens it.
    Erase,
}

impl PaintRule {
    /// Returns the colour that `paint` leaves on a pixel. A transparent pixel counts as white.
    fn mix(self, paint: Color, mut existing: Color) -> Color {
        if existing.alpha == 0 {
            existing = Color::WHITE;
        }
        // Smalltalk's black is 1 and ours is 0, so `!paint` is the amount of ink.
        by_channel(paint, existing, |paint, existing| match self {
            Self::Over => paint,
            Self::Under => paint.min(existing),
            Self::Reverse => existing ^ !paint,
            Self::Erase => existing.max(!paint),
        })
    }
}

/// Returns the opaque colour that `mix` makes of the red, green and blue of two colours.
fn by_channel(a: Color, b: Color, mix: impl Fn(u8, u8) -> u8) -> Color {
    Color::rgb(
        mix(a.red, b.red),
        mix(a.green, b.green),
        mix(a.blue, b.blue),
    )
}

/// What to paint with.
pub(super) struct Brush {
    /// The picture that is stamped. Its transparent pixels paint nothing.
    pub source: Form,
    /// The darkest that the source paints.
    pub shade: Color,
    pub rule: PaintRule,
}

impl Brush {
    /// Returns the area that a copy of the source covers, when it is centred on the pixel `at`.
    pub(super) fn area_at(&self, at: Point) -> Rect {
        let middle = Point::from((self.source.width() / 2, self.source.height() / 2));
        self.source.bounds().translated(at - middle)
    }

    /// Paints one copy of the source, centred on the pixel `at`.
    pub(super) fn stamp(&self, form: &mut Form, at: Point) {
        let area = self.area_at(at);
        self.paint(form, area, |x, y| {
            let source_x = (f64::from(x) - area.left) as u32;
            let source_y = (f64::from(y) - area.top) as u32;
            self.source.color_at(source_x, source_y)
        });
    }

    /// Paints all of `area` with the shade, and ignores the source.
    pub(super) fn fill(&self, form: &mut Form, area: Rect) {
        self.paint(form, area, |_, _| Some(Color::BLACK));
    }

    /// Paints each pixel of `area` with the colour that `source` gives for it.
    fn paint(&self, form: &mut Form, area: Rect, source: impl Fn(u32, u32) -> Option<Color>) {
        for (x, y) in pixels_in(area.intersection(form.bounds())) {
            if let Some(paint) = source(x, y)
                && paint.alpha > 0
                && let Some(existing) = form.color_at(x, y)
            {
                let shaded = by_channel(paint, self.shade, u8::max);
                form.set_color_at(x, y, self.rule.mix(shaded, existing));
            }
        }
    }
}

/// Returns the column and row of each pixel in `area`, row by row.
fn pixels_in(area: Rect) -> impl Iterator<Item = (u32, u32)> {
    let rows = area.top as u32..area.bottom as u32;
    let columns = area.left as u32..area.right as u32;
    rows.flat_map(move |y| columns.clone().map(move |x| (x, y)))
}

/// Takes `area` of `form` back to how it is in `earlier`, unless the two differ in size.
pub(super) fn restore(form: &mut Form, earlier: &Form, area: Rect) {
    if form.bounds() != earlier.bounds() {
        return;
    }
    for (x, y) in pixels_in(area.intersection(form.bounds())) {
        let index = (y * earlier.width() + x) as usize;
        form.pixels_mut()[index] = earlier.pixels()[index];
    }
}

/// Returns the rectangle that has these two pixels at opposite corners, and includes both.
pub(super) fn block(from: Point, to: Point) -> Rect {
    Rect::from_corners(from, to)
        .normalized()
        .expanded((0, 0, 1, 1))
}

/// Returns the pixels on the straight way from `from` to `to`, both included.
pub(super) fn line(from: Point, to: Point) -> Vec<Point> {
    let offset = to - from;
    let steps = offset.x.abs().max(offset.y.abs());
    let pixel_at = |step: u32| {
        let fraction = f64::from(step) / steps.max(1.0);
        (from + offset * fraction).rounded()
    };
    (0..=steps as u32).map(pixel_at).collect()
}

/// Returns the pixels from `from` to `to` along the parabola that has `through` half way.
pub(super) fn curve(from: Point, through: Point, to: Point) -> Vec<Point> {
    /// How many straight lines stand for the curve.
    const PIECES: u8 = 32;

    // The control point of the quadratic Bézier curve that passes `through` at t = 1/2.
    let control = through * 2.0 - (from + to) * 0.5;
    let corner = |piece: u8| {
        let t = f64::from(piece) / f64::from(PIECES);
        (from * (1.0 - t).powi(2) + control * (2.0 * t * (1.0 - t)) + to * t.powi(2)).rounded()
    };

    let mut pixels: Vec<_> = (0..PIECES)
        .flat_map(|piece| line(corner(piece), corner(piece + 1)))
        .collect();
    pixels.dedup();
    pixels
}
