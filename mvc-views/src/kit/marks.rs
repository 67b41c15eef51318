//! Small signs: ticks, chevrons, check boxes and radio buttons.

use mvc_core::{Canvas, Color, Path, Point, Rect};

use super::{ButtonState, Edge, Kit, Radius};
use crate::looks::washed;

const TICK_CORNERS: [Point; 3] = [
    Point::new(-4.0, 0.0),
    Point::new(-1.2, 3.0),
    Point::new(4.0, -3.2),
];
const TICK_THICKNESS: f64 = 1.8;
/// From the middle of a chevron to its tip.
const CHEVRON_DEPTH: f64 = 2.0;
/// From the middle of a chevron to either side.
const CHEVRON_SPREAD: f64 = 4.0;
const CHEVRON_THICKNESS: f64 = 1.5;
/// From the edge of a radio button to its dot.
const DOT_INSET: f64 = 5.0;

/// The way that a [chevron](Kit::chevron) points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Direction {
    Left,
    Up,
    Right,
    Down,
}

impl Direction {
    fn unit_vector(self) -> Point {
        match self {
            Self::Left => Point::new(-1.0, 0.0),
            Self::Up => Point::new(0.0, -1.0),
            Self::Right => Point::new(1.0, 0.0),
            Self::Down => Point::new(0.0, 1.0),
        }
    }
}

/// Marks. Each is placed by its middle.
impl Kit<'_> {
    /// The width and the height of a check box or a radio button.
    pub const MARK_SIZE: f64 = 16.0;

    /// Draws a tick.
    pub fn tick(&self, canvas: &mut Canvas<'_>, middle: impl Into<Point>, color: Color) {
        let middle = middle.into();
        let path = Path::through(TICK_CORNERS.map(|corner| middle + corner));
        let mut canvas = canvas.in_display_coordinates();
        canvas.stroke_path(&path, TICK_THICKNESS, color);
    }

    /// Draws an open arrowhead, as on a drop-down or beside a node of a tree.
    pub fn chevron(
        &self,
        canvas: &mut Canvas<'_>,
        middle: impl Into<Point>,
        direction: Direction,
        color: Color,
    ) {
        let middle = middle.into();
        let unit = direction.unit_vector();
        let along = unit * CHEVRON_DEPTH;
        let across = Point::new(unit.y, unit.x) * CHEVRON_SPREAD;
        let path = Path::through([
            middle - along - across,
            middle + along,
            middle - along + across,
        ]);
        let mut canvas = canvas.in_display_coordinates();
        canvas.stroke_path(&path, CHEVRON_THICKNESS, color);
    }

    /// Draws the box of a check box, which is ticked if `state` is on.
    pub fn check_box(&self, canvas: &mut Canvas<'_>, middle: impl Into<Point>, state: ButtonState) {
        let area = square_at(middle.into(), Self::MARK_SIZE);
        self.mark_box(canvas, area, self.radius(Radius::SMALL), state);
        if state.is_on {
            self.tick(canvas, area.center(), self.theme.on_accent);
        }
    }

    /// Draws the circle of a radio button, which has a dot if `state` is on.
    pub fn radio_button(
        &self,
        canvas: &mut Canvas<'_>,
        middle: impl Into<Point>,
        state: ButtonState,
    ) {
        let area = square_at(middle.into(), Self::MARK_SIZE);
        self.mark_box(canvas, area, Self::MARK_SIZE / 2.0, state);
        if state.is_on {
            let dot = Path::ellipse(area.inset(DOT_INSET));
            let mut canvas = canvas.in_display_coordinates();
            canvas.fill_path(&dot, self.theme.on_accent);
        }
    }

    /// Draws what lies behind a tick or a dot.
    fn mark_box(&self, canvas: &mut Canvas<'_>, area: Rect, radius: f64, state: ButtonState) {
        let theme = &self.theme;
        let (edge, face) = if state.is_on {
            let face = self.painter().lit_face(theme, state);
            (face, face)
        } else if state.is_hovered || state.is_pressed {
            let wash = self.painter().wash(theme, state);
            (theme.accent, washed(theme.pane, wash))
        } else {
            (theme.outline(), theme.pane)
        };
        self.edged_box(canvas, area, radius, Edge::new(1, edge), face);
    }
}

/// Returns the square around `middle`, moved to start on a whole pixel.
pub(crate) fn square_at(middle: Point, side: f64) -> Rect {
    let extent = Point::new(side, side);
    Rect::from_extent((middle - extent * 0.5).rounded(), extent)
}
