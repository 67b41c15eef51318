//! What the tracer's two diagrams draw alike.

use mvc_core::{Canvas, Color, Font, Party, PartyKind, Path, Point, Rect, ShapedLine, ViewRef};
use mvc_views::{Kit, Theme};

pub(super) struct Inks<'ui> {
    kit: Kit<'ui>,
    pub theme: Theme,
    pub font: Font,
}

impl<'ui> Inks<'ui> {
    pub(super) fn of(view: ViewRef<'ui>) -> Self {
        let kit = Kit::of(view);
        let theme = *kit.theme();
        Self {
            kit,
            theme,
            font: theme.font.with_size(12),
        }
    }

    pub(super) fn color_of(&self, party: &Party) -> Color {
        match party.kind {
            PartyKind::Model(_) => self.theme.syntax.string,
            PartyKind::View(_) => self.theme.syntax.call,
            PartyKind::Controller(_) => self.theme.syntax.constant,
            _ => self.theme.quiet_text,
        }
    }

    /// In one bit a tint would hide the letters, so there a lit box has a thicker edge.
    pub(super) fn plate(&self, canvas: &mut Canvas<'_>, area: Rect, color: Color, is_lit: bool) {
        let tint = if is_lit { 70 } else { 18 };
        canvas.fill_rect(area, self.theme.pane);
        canvas.fill_rect(area, self.kit.tint(color, tint));
        canvas.border(area, if is_lit { 2 } else { 1 }, color);
    }

    pub(super) fn width_of(&self, text: &str) -> f64 {
        ShapedLine::new(text, self.font).width().ceil()
    }

    /// One line at the left of `area`, cut short with an ellipsis if it does not fit.
    pub(super) fn label(&self, canvas: &mut Canvas<'_>, text: &str, area: Rect, color: Color) {
        let mut line = ShapedLine::new(text, self.font);
        if line.width() > area.width() {
            let end = line.offset_at(Point::new(area.width() - self.width_of("……"), 0.0));
            line = ShapedLine::new(&format!("{}…", &text[..end]), self.font);
        }
        canvas.clipped(area).shaped_lines(&[line], area, color);
    }
}

/// `direction` is 1 for an arrow to the right, and -1 for one to the left.
pub(super) fn arrowhead(canvas: &mut Canvas<'_>, tip: Point, direction: f64, color: Color) {
    let barb = |down| tip + Point::new(-7.0 * direction, down);
    canvas.fill_path(&Path::through([tip, barb(-3.5), barb(3.5)]).close(), color);
}
