//! What the tracer's two diagrams draw alike.

use mvc_core::{
    Alignment, Canvas, Color, Font, Party, PartyKind, Path, Point, Rect, ShapedLine, ViewRef,
};
use mvc_views::kit::Ink;
use mvc_views::{Kit, Theme};

/// Whether a box stands out, as it does when its party has control or receives a message.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Emphasis {
    Plain,
    Lit,
}

impl Emphasis {
    pub(super) fn lit_if(condition: bool) -> Self {
        if condition { Self::Lit } else { Self::Plain }
    }
}

/// The colours and the font of the diagrams.
pub(super) struct Inks<'ui> {
    view: ViewRef<'ui>,
    kit: Kit<'ui>,
    pub theme: Theme,
    pub font: Font,
}

impl<'ui> Inks<'ui> {
    pub(super) fn of(view: ViewRef<'ui>) -> Self {
        let kit = Kit::of(view);
        let theme = kit.theme();
        Self {
            view,
            kit,
            theme,
            font: theme.font.with_size(12),
        }
    }

    /// Returns the colour that marks `party` as a model, a view or a controller.
    pub(super) fn color_of(&self, party: &Party) -> Color {
        match party.kind {
            PartyKind::Model(_) => self.theme.syntax.string,
            PartyKind::View(_) => self.theme.syntax.call,
            PartyKind::Controller(_) => self.theme.syntax.constant,
            _ => self.theme.quiet_text,
        }
    }

    /// Draws a tinted box with an edge. A lit box has a stronger tint, and also a thicker edge,
    /// since a one-bit look has no tints.
    pub(super) fn plate(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        color: Color,
        emphasis: Emphasis,
    ) {
        let is_lit = emphasis == Emphasis::Lit;
        let tint = if is_lit { 70 } else { 18 };
        let edge = if is_lit { 2 } else { 1 };
        canvas.fill_rect(area, self.theme.pane);
        canvas.fill_rect(area, self.kit.tint(color, tint));
        canvas.border(area, edge, color);
    }

    /// Returns the width of `text` as a label, in whole pixels.
    pub(super) fn width_of(&self, text: &str) -> f64 {
        ShapedLine::new(text, self.font).width().ceil()
    }

    /// Draws one line of text at the left of `area`, cut short with an ellipsis if it does not fit.
    pub(super) fn label(&self, canvas: &mut Canvas<'_>, text: &str, area: Rect, color: Color) {
        let line = ShapedLine::new(text, self.font);
        let area = self.view.display_transformation().apply(area);
        self.kit
            .shaped_label(canvas, &line, area, Alignment::Left, Ink::Plain(color));
    }
}

/// The way that an arrow points.
#[derive(Clone, Copy)]
pub(super) enum ArrowDirection {
    Left,
    Right,
}

/// Draws the head of a level arrow, with its point at `tip`.
pub(super) fn arrowhead(
    canvas: &mut Canvas<'_>,
    tip: Point,
    direction: ArrowDirection,
    color: Color,
) {
    const LENGTH: f64 = 7.0;
    const HALF_WIDTH: f64 = 3.5;

    let back = match direction {
        ArrowDirection::Left => LENGTH,
        ArrowDirection::Right => -LENGTH,
    };
    let upper = tip + Point::new(back, -HALF_WIDTH);
    let lower = tip + Point::new(back, HALF_WIDTH);
    canvas.fill_path(&Path::through([tip, upper, lower]).close(), color);
}
