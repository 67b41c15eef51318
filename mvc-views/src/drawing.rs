//! Shapes that several stock views draw, in display coordinates.

use mvc_core::{Alignment, Canvas, Color, Font, Path, Point, Rect, ShapedLine, ViewRef};

use crate::Theme;
use crate::theme::is_focused;

pub(crate) const CORNER_RADIUS: f64 = 6.0;
/// More than any window can show. Shaping the rest of a huge label would only take time.
const LONGEST_LABEL: usize = 1024;

/// A face with an edge. The edge is on whole device pixels, so that it is crisp at any scale.
pub(crate) fn plate(
    canvas: &mut Canvas<'_>,
    area: Rect,
    radius: f64,
    (width, edge): (f64, Color),
    face: Color,
) {
    let scale = canvas.scale_factor();
    let snap = |point: Point| (point * scale).rounded() * scale.recip();
    let (area, width) = (
        Rect::from_corners(snap(area.origin()), snap(area.corner())),
        (width * scale).floor().max(1.0) / scale,
    );
    canvas.fill_path(&Path::rounded_rect(area, radius), edge);
    canvas.fill_path(&Path::rounded_rect(area.inset(width), radius - width), face);
}

impl Theme {
    pub(crate) fn radius(&self, modern: f64) -> f64 {
        if self.is_classic() { 0.0 } else { modern }
    }

    /// The width and colour of a control's edge, which shows that it has the keyboard.
    pub(crate) fn edge_of(&self, view: ViewRef<'_>) -> (f64, Color) {
        if is_focused(view) {
            (2.0, self.accent)
        } else {
            (1.0, self.border)
        }
    }

    /// The height of a button, a field or the like.
    pub(crate) fn control_height(&self) -> f64 {
        self.font.line_height() + 12.0
    }
}

/// Round a label that has no edge of its own to show the keyboard with.
pub(crate) fn focus_ring(canvas: &mut Canvas<'_>, theme: &Theme, area: Rect) {
    if theme.is_classic() {
        canvas.border(area, 1, theme.accent);
    } else {
        canvas.stroke_path(
            &Path::rounded_rect(area.inset(1), CORNER_RADIUS - 1.0),
            2.0,
            theme.accent,
        );
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Ink {
    /// For the parts that have no colour of their own.
    Plain(Color),
    /// For all, as on a selection, where their own colours could not be read.
    Only(Color),
}

impl Ink {
    pub(crate) fn draw(self, canvas: &mut Canvas<'_>, line: &ShapedLine, at: Point) {
        match self {
            Self::Plain(color) => canvas.shaped_line(line, at, color),
            Self::Only(color) => canvas.shaped_line_in_one_color(line, at, color),
        }
    }
}

/// The first line of `text`, not wrapped, in the middle of the height of `area`.
pub(crate) fn label(
    canvas: &mut Canvas<'_>,
    text: &str,
    area: Rect,
    alignment: Alignment,
    font: Font,
    color: Color,
) {
    shaped_label(
        canvas,
        &ShapedLine::new(first_line(text), font),
        area,
        alignment,
        Ink::Plain(color),
    );
}

/// One that is too long ends in an ellipsis.
pub(crate) fn shaped_label(
    canvas: &mut Canvas<'_>,
    line: &ShapedLine,
    area: Rect,
    alignment: Alignment,
    ink: Ink,
) {
    let spare = area.width() - line.width();
    let left = match alignment {
        Alignment::Center => (spare.max(0.0) / 2.0).round(),
        Alignment::Right => spare.max(0.0).round(),
        _ => 0.0,
    };
    let at = area.origin() + Point::new(left, ((area.height() - line.height()) / 2.0).round());
    let mut canvas = canvas.clipped(area);
    let Some((cut, ellipsis)) = (spare <= -1.0)
        .then(|| cut_for(line, area.width()))
        .flatten()
    else {
        return ink.draw(&mut canvas, line, at);
    };
    ink.draw(
        &mut canvas.clipped(Rect {
            right: area.left + cut,
            ..area
        }),
        line,
        at,
    );
    ink.draw(
        &mut canvas,
        &ellipsis,
        at + Point::new(cut, line.height() - ellipsis.height()),
    );
}

/// Where to cut `line` between letters so that an ellipsis fits after it, if that leaves any.
fn cut_for(line: &ShapedLine, room: f64) -> Option<(f64, ShapedLine)> {
    let ellipsis = ShapedLine::new("…", line.font());
    let last = line.offset_at(Point::new(
        room - ellipsis.width() - line.font().size() / 2.0,
        0.0,
    ));
    (last > 0 && !ShapedLine::is_right_to_left(line.text()))
        .then(|| (line.caret_at(last).left.round(), ellipsis))
}

pub(crate) fn first_line(text: &str) -> &str {
    text[..text.floor_char_boundary(LONGEST_LABEL)]
        .lines()
        .next()
        .unwrap_or_default()
}

pub(crate) fn label_width(text: &str, font: Font) -> f64 {
    ShapedLine::new(first_line(text), font).width().ceil()
}

/// An arrowhead at `middle` that points along `direction`, which is one pixel long.
pub(crate) fn chevron(canvas: &mut Canvas<'_>, middle: Point, direction: (i8, i8), color: Color) {
    let (along, across) = (
        Point::from(direction) * 2.0,
        Point::from((direction.1, direction.0)) * 4.0,
    );
    canvas.stroke_path(
        &Path::through([
            middle - along - across,
            middle + along,
            middle - along + across,
        ]),
        1.6,
        color,
    );
}

pub(crate) fn tick(canvas: &mut Canvas<'_>, middle: Point, color: Color) {
    let corners = [(-4.0, 0.0), (-1.2, 3.0), (4.0, -3.2)].map(|offset| middle + offset.into());
    canvas.stroke_path(&Path::through(corners), 1.8, color);
}

pub(crate) fn square_at(middle: Point, side: f64) -> Rect {
    Rect::from_extent(
        (middle - Point::new(side, side) * 0.5).rounded(),
        (side, side),
    )
}
