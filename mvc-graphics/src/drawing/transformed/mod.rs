//! Draws on a canvas that has been magnified, or given an affine transformation.
//!
//! The plain ways of drawing take it that a line's width and a glyph's size are in logical pixels,
//! and that a rectangle stays one. Where that is not so, they pass an [`Operation`] on to here.

mod boxes;
mod forms;
mod text;

use super::canvas::finite;
use super::canvas_text::Coloring;
use super::path::sides_of;
use super::{Canvas, Color, Form, PixelRect};
use crate::geometry::{Affine, Insets, Point, Rect, WindowingTransformation};
use crate::text::{Alignment, Font, ShapedLine};

/// How such a canvas maps what it is given.
#[derive(Clone, Copy)]
pub(super) struct AffineState {
    /// From the canvas's coordinates to display coordinates.
    pub to_display: Affine,
    /// From *pen units*, which line widths and font sizes are in, to logical pixels. It turns with
    /// the canvas, but an axis that runs backwards does not mirror it. Its translation is not used.
    pen: Affine,
    /// Whether pen units are the canvas's own.
    is_magnified: bool,
    /// Always [`perform`]. The plain ways of drawing reach that only through this pointer, so that
    /// the linker leaves it out of a program that makes no such canvas.
    perform: fn(&mut Canvas<'_>, Operation<'_>),
}

impl AffineState {
    /// Returns the state after `inner` has made the canvas's windowing transformation `whole`.
    pub(super) fn windowed(
        mut self,
        inner: WindowingTransformation,
        whole: WindowingTransformation,
    ) -> Self {
        self.to_display = Affine::from(inner).then(self.to_display);
        if self.is_magnified {
            self.pen = flips_of(whole).then(self.to_display);
        }
        self
    }
}

/// Returns what mirrors each axis that runs backwards in `transformation`. It is its own inverse.
fn flips_of(transformation: WindowingTransformation) -> Affine {
    let scale = transformation.scale();
    Affine::stretch(scale.x.signum(), scale.y.signum())
}

/// A call of one of the plain ways of drawing, with its arguments.
#[derive(Clone, Copy)]
pub(super) enum Operation<'a> {
    Clip(Rect),
    Rect(Rect, Color),
    Border(Rect, Insets, Color),
    Shadow(Rect, f64, Color),
    Form(&'a Form, Rect),
    MagnifiedForm(&'a Form, Rect),
    Text(&'a str, Point, Font, Color),
    TextIn(&'a str, Rect, Alignment, Font, Color),
    Line(&'a ShapedLine, Point, Coloring),
    Lines(&'a [ShapedLine], Rect, Color),
}

fn perform(canvas: &mut Canvas<'_>, operation: Operation<'_>) {
    match operation {
        Operation::Clip(area) if area.is_empty() && !canvas.is_flipped() => canvas.clip_away(),
        Operation::Clip(area) => canvas.clip_to_outline(&sides_of(finite(area)), false),
        Operation::Rect(area, color) => boxes::fill(canvas, area, color),
        Operation::Border(area, widths, color) => boxes::border(canvas, area, widths, color),
        Operation::Shadow(area, reach, color) => boxes::shadow(canvas, area, reach, color),
        Operation::Form(image, area) => forms::smooth(canvas, image, area),
        Operation::MagnifiedForm(image, area) => forms::sharp(canvas, image, area),
        Operation::Text(string, at, font, color) => text::at_point(canvas, string, at, font, color),
        Operation::TextIn(string, area, alignment, font, color) => {
            text::in_area(canvas, string, area, alignment, font, color);
        }
        Operation::Line(line, at, coloring) => {
            text::line(canvas, line, canvas.pen_at(at), coloring);
        }
        Operation::Lines(lines, area, color) => text::lines(canvas, lines, area, color),
    }
}

/// Magnifying and turning.
impl Canvas<'_> {
    /// The same canvas, with line widths, dashes, borders, shadows and font sizes in its own units.
    /// They then grow and shrink with a zoom, as all else does.
    ///
    /// Text is laid out at its font's size and then scaled, so it breaks at the same words and
    /// fills the same part of its box at each zoom. It is left out when under two device pixels
    /// high, and stays upright in a window whose `y` grows upwards.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// fn display_node(canvas: &mut Canvas<'_>, area: Rect) {
    ///     let mut page = canvas.magnified();
    ///     page.stroke_with(&Path::rounded_rect(area, 6), &Stroke::new(2), Color::BLACK);
    ///     page.text_in("Start", area, Alignment::Center, Font::sans(14), Color::BLACK);
    /// }
    /// ```
    pub fn magnified(&mut self) -> Canvas<'_> {
        let mut affine = self.affine_state_or_plain();
        affine.is_magnified = true;
        affine.pen = self.flips().then(affine.to_display);
        self.with_affine_state(affine)
    }

    /// The same canvas, applying `inner` first to all that is drawn: to text, forms and the widths
    /// of lines, as well as to coordinates. If `inner` has no inverse, nothing is drawn.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// fn display_stamp(canvas: &mut Canvas<'_>, area: Rect) {
    ///     let mut turned = canvas.with_affine(Affine::rotation(-15).about(area.center()));
    ///     turned.border(area, 2, Color::BLACK);
    ///     turned.text_in("PAID", area, Alignment::Center, Font::sans(20), Color::BLACK);
    /// }
    /// ```
    pub fn with_affine(&mut self, inner: Affine) -> Canvas<'_> {
        let flips = self.flips();
        let mut affine = self.affine_state_or_plain();
        affine.to_display = inner.then(affine.to_display);
        affine.pen = flips.then(inner).then(flips).then(affine.pen);
        self.with_affine_state(affine)
    }

    fn with_affine_state(&mut self, affine: AffineState) -> Canvas<'_> {
        let mut canvas = self.with_state(self.state);
        canvas.own_affine = Some(affine);
        if affine.to_display.inverse().is_none() {
            canvas.clip_away();
        }
        canvas
    }

    /// Returns its affine state, or the one that amounts to a plain canvas.
    fn affine_state_or_plain(&self) -> AffineState {
        self.affine_state().copied().unwrap_or_else(|| AffineState {
            to_display: self.state.transformation.into(),
            pen: Affine::IDENTITY,
            is_magnified: false,
            perform,
        })
    }

    pub(super) fn flips(&self) -> Affine {
        flips_of(self.state.transformation)
    }

    /// Leaves nothing to draw on.
    fn clip_away(&mut self) {
        self.state.limit = PixelRect::default();
        self.state.clip = PixelRect::default();
    }

    /// Returns the mapping to device pixels from pen units whose origin is at `point`.
    pub(super) fn pen_at(&self, point: Point) -> Affine {
        let affine = self.affine_state();
        let pen = affine.map_or(Affine::IDENTITY, |affine| affine.pen);
        pen.then(Affine::scale(self.state.scale))
            .with_origin_at(self.to_device().apply(point))
    }

    /// Whether the plain ways of drawing must pass their work on to [`perform`](Self::perform).
    #[inline]
    pub(super) fn has_affine(&self) -> bool {
        self.affine_state().is_some()
    }

    /// Carries out `operation`, on a canvas that [has an affine state](Self::has_affine).
    pub(super) fn perform(&mut self, operation: Operation<'_>) {
        if let Some(affine) = self.affine_state() {
            (affine.perform)(self, operation);
        }
    }
}
