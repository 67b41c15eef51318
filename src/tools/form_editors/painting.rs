//! Putting a source form on another.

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
    fn mix(self, paint: Color, there: Color) -> Color {
        let there = if there.alpha == 0 {
            Color::WHITE
        } else {
            there
        };
        by_channel(paint, there, |paint, there| match self {
            Self::Over => paint,
            Self::Under => paint.min(there),
            Self::Reverse => there ^ !paint,
            Self::Erase => there.max(!paint),
        })
    }
}

fn by_channel(a: Color, b: Color, mix: impl Fn(u8, u8) -> u8) -> Color {
    Color::rgb(
        mix(a.red, b.red),
        mix(a.green, b.green),
        mix(a.blue, b.blue),
    )
}

/// A source, no darker than a shade, and a rule to put it down by.
pub(super) struct Brush {
    pub source: Form,
    pub shade: Color,
    pub rule: PaintRule,
}

impl Brush {
    /// What a copy centred on the pixel `at` covers.
    pub(super) fn area_at(&self, at: Point) -> Rect {
        self.source
            .bounds()
            .translated(at - (self.source.width() / 2, self.source.height() / 2).into())
    }

    pub(super) fn stamp(&self, form: &mut Form, at: Point) {
        let area = self.area_at(at);
        self.paint(form, area, |x, y| {
            self.source.color_at(
                (f64::from(x) - area.left) as u32,
                (f64::from(y) - area.top) as u32,
            )
        });
    }

    /// With the shade alone.
    pub(super) fn fill(&self, form: &mut Form, area: Rect) {
        self.paint(form, area, |_, _| Some(Color::BLACK));
    }

    fn paint(&self, form: &mut Form, area: Rect, source: impl Fn(u32, u32) -> Option<Color>) {
        for (x, y) in pixels_in(area.intersection(form.bounds())) {
            if let Some((paint, there)) = source(x, y)
                .filter(|paint| paint.alpha > 0)
                .zip(form.color_at(x, y))
            {
                form.set_color_at(
                    x,
                    y,
                    self.rule.mix(by_channel(paint, self.shade, u8::max), there),
                );
            }
        }
    }
}

fn pixels_in(area: Rect) -> impl Iterator<Item = (u32, u32)> {
    (area.top as u32..area.bottom as u32)
        .flat_map(move |y| (area.left as u32..area.right as u32).map(move |x| (x, y)))
}

/// Takes `area` of `form` back to how it is in `earlier`, unless the two no longer have one size.
pub(super) fn restore(form: &mut Form, earlier: &Form, area: Rect) {
    if form.bounds() == earlier.bounds() {
        for at in pixels_in(area.intersection(form.bounds()))
            .map(|(x, y)| (y * earlier.width() + x) as usize)
        {
            form.pixels_mut()[at] = earlier.pixels()[at];
        }
    }
}

/// The pixels on the way from `from` to `to`, both included.
pub(super) fn line(from: Point, to: Point) -> Vec<Point> {
    let steps = (to.x - from.x).abs().max((to.y - from.y).abs());
    (0..=steps as u32)
        .map(|step| (from + (to - from) * (f64::from(step) / steps.max(1.0))).rounded())
        .collect()
}

/// The same along the parabola that has `through` half way.
pub(super) fn curve(from: Point, through: Point, to: Point) -> Vec<Point> {
    const PIECES: u8 = 32;
    let handle = through * 2.0 - (from + to) * 0.5;
    let at = |t: f64| {
        (from * (1.0 - t).powi(2) + handle * (2.0 * t * (1.0 - t)) + to * t.powi(2)).rounded()
    };
    let corner = |piece: u8| at(f64::from(piece) / f64::from(PIECES));
    let mut pixels: Vec<_> = (0..PIECES)
        .flat_map(|piece| line(corner(piece), corner(piece + 1)))
        .collect();
    pixels.dedup();
    pixels
}
