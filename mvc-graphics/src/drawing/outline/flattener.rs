//! Replaces curves with straight lines, and spends nothing on those that are out of sight.

use kurbo::{CubicBez, ParamCurve, PathEl, Point, QuadBez};

use crate::geometry::{Affine, Rect};

/// A curve that needs more lines than this is halved, since one half may be out of sight.
const MOST_LINES: f64 = 32.0;
/// The most lines that a curve is given for the sake of its [turning](Flattener::turning_by).
const MOST_LINES_FOR_TURNING: f64 = 128.0;

/// One step along a flattened path.
#[derive(Clone, Copy)]
pub(in crate::drawing) enum Step {
    Move(Point),
    /// A line that ends at a corner, or where the path does.
    Line(Point),
    /// A line that ends in the middle of a curve.
    Bend(Point),
    /// A curve that is out of sight. A line to its end will do, unless its length matters.
    Hidden(CubicBez),
    Close,
}

impl Step {
    /// Returns where it goes, unless that is back to the start of its piece.
    #[inline]
    pub(in crate::drawing) fn end(self) -> Option<Point> {
        match self {
            Self::Move(end) | Self::Line(end) | Self::Bend(end) => Some(end),
            Self::Hidden(curve) => Some(curve.p3),
            Self::Close => None,
        }
    }
}

/// Flattens paths. The lines that it gives for what is in its room do not depend on that room.
#[derive(Clone, Copy)]
pub(in crate::drawing) struct Flattener {
    /// What is in sight.
    pub room: Rect,
    /// How far a line may be from its curve.
    pub tolerance: f64,
    /// The greatest angle between two lines of a curve, in radians.
    greatest_turn: f64,
}

impl Flattener {
    /// The tolerance is raised if the room is so large, or so far off, that there would be no end
    /// to the lines. No room of device pixels is.
    pub(in crate::drawing) fn new(room: Rect, tolerance: f64) -> Self {
        let for_size = room.width().max(room.height()) * 1e-8;
        let for_distance = room.left.abs().max(room.top.abs()) * 1e-13;
        Self {
            room,
            tolerance: tolerance.max(for_size).max(for_distance),
            greatest_turn: f64::INFINITY,
        }
    }

    /// Has the lines of a curve turn by about `radians` at most.
    pub(super) fn turning_by(self, radians: f64) -> Self {
        Self {
            greatest_turn: radians,
            ..self
        }
    }

    /// Gives `visit` each edge of the area that `elements` enclose, with `affine` applied. A piece
    /// that is open is closed.
    pub(in crate::drawing) fn edges(
        &self,
        elements: &[PathEl],
        affine: Affine,
        mut visit: impl FnMut(Point, Point),
    ) {
        let mut start = Point::ZERO;
        let mut from = start;
        self.steps(elements, affine, |step| {
            let to = step.end().unwrap_or(start);
            if let Step::Move(_) = step {
                visit(from, start);
                start = to;
            } else {
                visit(from, to);
            }
            from = to;
        });
        visit(from, start);
    }

    /// Gives `visit` each step along `elements`, with `affine` applied.
    pub(in crate::drawing) fn steps(
        &self,
        elements: &[PathEl],
        affine: Affine,
        mut visit: impl FnMut(Step),
    ) {
        let mut from = Point::ZERO;
        for &element in elements {
            let element = affine.0 * element;
            match element {
                PathEl::MoveTo(to) => visit(Step::Move(to)),
                PathEl::LineTo(to) => visit(Step::Line(to)),
                PathEl::QuadTo(handle, to) => {
                    let curve = QuadBez::new(from, handle, to).raise();
                    self.curve(curve, Step::Line(to), &mut visit);
                }
                PathEl::CurveTo(first, second, to) => {
                    let curve = CubicBez::new(from, first, second, to);
                    self.curve(curve, Step::Line(to), &mut visit);
                }
                PathEl::ClosePath => visit(Step::Close),
            }
            from = element.end_point().unwrap_or(from);
        }
    }

    /// Gives `visit` the steps along `curve`, of which the last is `last_step`.
    fn curve(&self, curve: CubicBez, last_step: Step, visit: &mut impl FnMut(Step)) {
        let CubicBez { p0, p1, p2, p3 } = curve;
        let hull = kurbo::Rect::from_points(p0, p1).union(kurbo::Rect::from_points(p2, p3));
        let is_in_sight = hull.x1 >= self.room.left
            && hull.x0 <= self.room.right
            && hull.y1 >= self.room.top
            && hull.y0 <= self.room.bottom;
        if !is_in_sight {
            visit(Step::Hidden(curve));
            return;
        }

        // Wang's formula gives the number of equal steps that keep within the tolerance.
        let legs = [p1 - p0, p2 - p1, p3 - p2];
        let bend = (legs[1] - legs[0]).hypot().max((legs[2] - legs[1]).hypot());
        let for_distance = (0.75 * bend / self.tolerance).sqrt();
        if for_distance > MOST_LINES && for_distance.is_finite() {
            let (first_half, second_half) = curve.subdivide();
            self.curve(first_half, Step::Bend(first_half.p3), visit);
            self.curve(second_half, last_step, visit);
            return;
        }

        // This is about the angle that an arc of a circle turns by, in radians.
        let turn = 6.0 * bend / (hull.width() + hull.height());
        let for_turning = (turn / self.greatest_turn).clamp(0.0, MOST_LINES_FOR_TURNING);
        let count = for_distance.min(MOST_LINES).max(for_turning) as u32 + 1;
        if bend > 0.0 {
            for index in 1..count {
                visit(Step::Bend(curve.eval(f64::from(index) / f64::from(count))));
            }
        }
        visit(last_step);
    }
}
