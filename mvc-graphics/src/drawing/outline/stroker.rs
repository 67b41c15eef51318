//! Gives a run of straight lines a width, with its joins and caps.
//!
//! The outline goes out along one side of the lines, round the end, and back along the other.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use super::Edges;
use crate::drawing::{LineCap, LineJoin, Stroke};
use crate::geometry::Affine;

/// The most edges in half a circle, however wide the line.
const MOST_EDGES_IN_A_CAP: f64 = 256.0;

/// A point that a run of lines goes through.
#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub point: Point,
    /// Whether the path has a corner here. If not, this is the middle of a curve.
    pub is_corner: bool,
}

/// The way from one vertex to the next.
#[derive(Clone, Copy)]
struct Leg {
    /// Of length 1.
    direction: Vec2,
    length: f64,
}

impl Leg {
    fn between(from: Vertex, to: Vertex) -> Self {
        let way = to.point - from.point;
        let length = way.hypot();
        Self {
            direction: way / length,
            length,
        }
    }
}

/// Adds the outlines of runs of lines to some edges.
pub(super) struct Stroker<'a> {
    edges: &'a mut Edges,
    stroke: &'a Stroke,
    to_device: Affine,
    radius: f64,
    tolerance: f64,
    /// The angle that one edge of a round cap or join stands for, in radians.
    arc_step: f64,
    /// The first and the latest point of the loop that is being added, in device pixels.
    ends: Option<[Point; 2]>,
}

impl<'a> Stroker<'a> {
    pub(super) fn new(
        edges: &'a mut Edges,
        stroke: &'a Stroke,
        to_device: Affine,
        tolerance: f64,
    ) -> Self {
        let radius = stroke.width / 2.0;
        let arc_step = (8.0 * tolerance / radius).sqrt();
        Self {
            edges,
            stroke,
            to_device,
            radius,
            tolerance,
            arc_step: arc_step.clamp(PI / MOST_EDGES_IN_A_CAP, PI / 4.0),
            ends: None,
        }
    }

    /// Adds a run that has two ends. No two neighbours may be at one point. A run of one vertex is
    /// a dot, whose caps face along `direction`.
    pub(super) fn add_open(&mut self, run: &mut [Vertex], direction: Vec2) {
        match *run {
            [] => {}
            [dot] => {
                self.cap(dot.point, direction);
                self.cap(dot.point, -direction);
            }
            _ => {
                self.side_and_cap(run);
                run.reverse();
                self.side_and_cap(run);
            }
        }
        self.close_loop();
    }

    /// Adds a run of at least two vertices, whose last is joined to its first.
    pub(super) fn add_closed(&mut self, run: &mut [Vertex]) {
        for _side in 0..2 {
            let mut arriving = Leg::between(run[run.len() - 1], run[0]);
            for (index, &vertex) in run.iter().enumerate() {
                let leaving = Leg::between(vertex, *run.get(index + 1).unwrap_or(&run[0]));
                self.join(vertex, arriving, leaving);
                arriving = leaving;
            }
            self.close_loop();
            run.reverse();
        }
    }

    /// Goes along the left of `run`, and round its end.
    fn side_and_cap(&mut self, run: &[Vertex]) {
        let mut arriving = Leg::between(run[0], run[1]);
        for pair in run[1..].windows(2) {
            let leaving = Leg::between(pair[0], pair[1]);
            self.join(pair[0], arriving, leaving);
            arriving = leaving;
        }
        self.cap(run[run.len() - 1].point, arriving.direction);
    }

    /// Goes round `end`, from the left of `direction` to its right.
    fn cap(&mut self, end: Point, direction: Vec2) {
        let left = self.left_of(direction);
        let beyond = match self.stroke.cap {
            LineCap::Square => end + direction * self.radius,
            LineCap::Butt | LineCap::Round => end,
        };
        self.go_to(beyond + left);
        if self.stroke.cap == LineCap::Round {
            self.arc(end, left, PI);
        }
        self.go_to(beyond - left);
    }

    /// Goes past `vertex` on the left.
    fn join(&mut self, vertex: Vertex, arriving: Leg, leaving: Leg) {
        let center = vertex.point;
        let before = self.left_of(arriving.direction);
        let after = self.left_of(leaving.direction);
        let sine = arriving.direction.cross(leaving.direction);
        let cosine = arriving.direction.dot(leaving.direction);
        let is_outside = sine >= 0.0;

        // The two sides, drawn on, cross `overshoot` along each leg from the vertex.
        let overshoot = self.radius * sine.abs() / (1.0 + cosine);
        let can_meet = if is_outside {
            let is_slight = cosine > 0.0 && overshoot.powi(2) < self.radius * self.tolerance;
            is_slight || (vertex.is_corner && self.stroke.is_mitered(cosine))
        } else {
            cosine > -0.999 && 2.0 * overshoot <= arriving.length.min(leaving.length)
        };
        if can_meet {
            self.go_to(center + (before + after) / (1.0 + cosine));
            return;
        }

        self.go_to(center + before);
        if !is_outside {
            // The legs are too short for the sides to cross. Going by way of the vertex keeps each
            // leg a whole rectangle, where a short cut would leave a hole.
            self.go_to(center);
        } else if !vertex.is_corner || self.stroke.join == LineJoin::Round {
            self.arc(center, before, sine.abs().atan2(cosine));
        }
        self.go_to(center + after);
    }

    /// Goes clockwise round `center` by `angle`, from the offset `start`. It leaves out both ends.
    fn arc(&mut self, center: Point, start: Vec2, angle: f64) {
        let count = (angle / self.arc_step) as u32 + 1;
        let (sine, cosine) = (angle / f64::from(count)).sin_cos();
        let mut offset = start;
        for _ in 1..count {
            offset = offset * cosine + offset.turn_90() * sine;
            self.go_to(center + offset);
        }
    }

    /// Returns the offset from the path to the left side of the line.
    fn left_of(&self, direction: Vec2) -> Vec2 {
        direction.turn_90() * -self.radius
    }

    fn go_to(&mut self, point: Point) {
        let point = self.to_device.0 * point;
        match &mut self.ends {
            Some([_, latest]) => self.edges.add(std::mem::replace(latest, point), point),
            None => self.ends = Some([point, point]),
        }
    }

    fn close_loop(&mut self) {
        if let Some([first, latest]) = self.ends.take() {
            self.edges.add(latest, first);
        }
    }
}
