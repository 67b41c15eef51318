//! Draws on forms, and measures what was drawn.

pub use proptest::prelude::RngExt;
pub use proptest::test_runner::TestRng;
pub use smalltalk_mvc::graphics::{
    Affine, Brush, Gradient, LineCap, LineJoin, ShapedLine, Stroke, TextRun,
};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

pub const BLACK: Color = Color::BLACK;
pub const RED: Color = Color::hex(0xff0000);
pub const BLUE: Color = Color::hex(0x0000ff);
/// All of a form from [`drawn`].
pub const PAGE: Rect = Rect {
    left: 0.0,
    top: 0.0,
    right: 100.0,
    bottom: 100.0,
};

pub fn seeded(seed: u32) -> TestRng {
    let algorithm = proptest::test_runner::RngAlgorithm::ChaCha;
    TestRng::from_seed(algorithm, &seed.to_le_bytes().repeat(8))
}

/// Returns a transparent form of 100 by 100 pixels, after `draw` has drawn on it.
pub fn drawn(draw: impl FnOnce(&mut Canvas<'_>)) -> Form {
    let mut form = Form::new(100, 100);
    draw(&mut form.canvas(1.0));
    form
}

/// Returns the transformation of a view that is zoomed in by `factor`.
pub fn zoom(factor: f64) -> WindowingTransformation {
    WindowingTransformation::IDENTITY.scale_by((factor, factor))
}

/// Returns how many pixels are covered, counting a translucent one in part.
pub fn ink(form: &Form) -> f64 {
    let total: u32 = form.pixels().iter().map(|pixel| pixel >> 24).sum();
    f64::from(total) / 255.0
}

pub fn alpha(form: &Form, x: u32, y: u32) -> u8 {
    form.color_at(x, y).unwrap().alpha
}

/// Returns the centre and the opacity of each pixel.
pub fn opacities(form: &Form) -> impl Iterator<Item = (Point, u8)> {
    (0..).zip(form.pixels()).map(|(index, pixel): (u32, _)| {
        let corner = Point::from((index % form.width(), index / form.width()));
        (corner + Point::new(0.5, 0.5), (pixel >> 24) as u8)
    })
}

/// Returns the rectangle around the pixels that are not blank.
pub fn inked_area(form: &Form) -> Rect {
    opacities(form)
        .filter(|&(_, opacity)| opacity > 0)
        .map(|(center, _)| Rect::from_corners(center, center).expanded(0.5))
        .reduce(Rect::union)
        .unwrap_or_default()
}

/// Returns the most that a channel of a pixel differs by.
pub fn greatest_difference(first: &Form, second: &Form) -> u8 {
    let mut greatest = 0;
    for (one, other) in first.pixels().iter().zip(second.pixels()) {
        if one != other {
            for (one, other) in one.to_be_bytes().into_iter().zip(other.to_be_bytes()) {
                greatest = greatest.max(one.abs_diff(other));
            }
        }
    }
    greatest
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, within: f64) {
    let is_close = (actual - expected).abs() <= within;
    assert!(is_close, "{actual} is not within {within} of {expected}");
}

#[track_caller]
pub fn assert_same_area(actual: Rect, expected: Rect, within: f64) {
    let error = f64::max(
        actual.origin().distance_to(expected.origin()),
        actual.corner().distance_to(expected.corner()),
    );
    assert!(error <= within, "{actual:?} is not {expected:?}");
}

/// A view that is drawn by a closure.
pub struct Drawn<F>(pub F);

impl<F: Fn(&mut Canvas<'_>) + 'static> View for Drawn<F> {
    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::WHITE);
        (self.0)(canvas);
    }
}

/// Opens a window of 100 by 100 that is all drawn by `draw`.
pub fn showing(theme: Theme, draw: impl Fn(&mut Canvas<'_>) + 'static) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        let top = ui.top_view(ui.model(()), "Drawing").size(100, 100);
        top.add_sub_view(Drawn(draw), Frame::FULL);
        top.open();
    })
}

/// Returns how many pixels of `area` are black.
pub fn black_pixels(form: &Form, area: Rect) -> usize {
    let part = form.part(area);
    let is_black = |pixel: &&u32| **pixel == 0xff00_0000;
    part.pixels().iter().filter(is_black).count()
}
