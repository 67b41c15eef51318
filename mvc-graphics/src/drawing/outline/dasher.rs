//! Cuts a path into the runs of lines that are stroked: its pieces, or their dashes.

use std::cell::RefCell;
use std::ops::Range;

use kurbo::{ParamCurveArclen, PathEl, Point, Vec2};

use super::stroker::{Stroker, Vertex};
use super::{Edges, Flattener, Step, TOLERANCE};
use crate::drawing::{LineCap, LineJoin, Stroke};
use crate::geometry::{Affine, Rect};

/// After this many dashes in sight, the rest of a path is unbroken.
const MOST_DASHES: usize = 50_000;

thread_local! {
    /// Kept between shapes, so that drawing one allocates nothing.
    static RUNS: RefCell<Runs> = RefCell::default();
}

/// Returns how much of the line is ink, if its dashes are too fine to tell apart. It is then drawn
/// unbroken, and that much fainter. A unit of the stroke is `magnification` device pixels.
pub(in crate::drawing) fn tint_of_fine_dashes(stroke: &Stroke, magnification: f64) -> Option<f64> {
    let period: f64 = stroke.dashes().iter().sum();
    if stroke.dashes().is_empty() || period * magnification >= 1.0 {
        return None;
    }
    let caps = match stroke.cap {
        LineCap::Butt => 0.0,
        LineCap::Round | LineCap::Square => stroke.width,
    };
    let (pairs, _) = stroke.dashes().as_chunks();
    let ink: f64 = pairs.iter().map(|[dash, gap]| dash + gap.min(caps)).sum();
    Some(ink / period)
}

/// A path, and all that decides the outline of its stroke.
pub(in crate::drawing) struct StrokedPath<'a> {
    pub elements: &'a [PathEl],
    pub stroke: &'a Stroke,
    /// The stroke's dashes, or none if they are too fine.
    pub dashes: &'a [f64],
    /// From the path's coordinates to the stroke's units.
    pub to_pen: Affine,
    /// From the stroke's units to device pixels.
    pub to_device: Affine,
    /// What a full repaint would show, in the stroke's units.
    pub shown: Rect,
}

impl StrokedPath<'_> {
    /// Adds the outline of the stroke to `edges`.
    pub(in crate::drawing) fn add_to(&self, edges: &mut Edges) {
        let stroke = self.stroke;
        let tolerance = TOLERANCE / self.to_device.magnification();
        let room = self.shown.expanded(stroke.reach() + tolerance);
        let mut flattener = Flattener::new(room, tolerance);
        if stroke.cap != LineCap::Round || stroke.join != LineJoin::Round {
            // A square end is set across the last line, so that must point as the curve does.
            flattener = flattener.turning_by(12.0 * tolerance / stroke.width);
        }

        RUNS.with_borrow_mut(|runs| {
            let mut dasher = Dasher {
                stroker: Stroker::new(edges, stroke, self.to_device, flattener.tolerance),
                runs,
                room,
                least_length: flattener.tolerance / 1000.0,
                dashes: self.dashes,
                period: self.dashes.iter().sum(),
                dash_offset: stroke.dash_offset,
                dashes_left: MOST_DASHES,
                piece: Piece::default(),
            };
            flattener.steps(self.elements, self.to_pen, |step| dasher.take(step));
            dasher.finish_piece(false);
        });
    }
}

/// The runs that have not been stroked yet.
#[derive(Default)]
struct Runs {
    /// The one that is growing.
    present: Vec<Vertex>,
    /// The dash at the very start of the piece. If that is closed, its last dash may join this.
    first: Vec<Vertex>,
}

/// How far the dasher has come along one piece of a path.
#[derive(Default)]
struct Piece {
    start: Point,
    position: Point,
    /// That of the latest line, of length 1. It is `None` until there is a line with a length.
    direction: Option<Vec2>,
    /// How far into the pattern of dashes `position` is.
    phase: f64,
    /// Whether the present run began at `start`.
    is_in_first_run: bool,
}

struct Dasher<'a> {
    stroker: Stroker<'a>,
    runs: &'a mut Runs,
    /// What is outside this cannot reach into sight.
    room: Rect,
    /// A shorter line is only an error of rounding, and has no direction.
    least_length: f64,
    dashes: &'a [f64],
    period: f64,
    dash_offset: f64,
    dashes_left: usize,
    piece: Piece,
}

impl Dasher<'_> {
    fn take(&mut self, step: Step) {
        match step {
            Step::Move(start) => {
                self.finish_piece(false);
                self.piece = Piece {
                    start,
                    position: start,
                    ..Piece::default()
                };
                self.advance(self.dash_offset);
            }
            Step::Line(end) => self.line_to(end, true),
            Step::Bend(end) => self.line_to(end, false),
            Step::Hidden(curve) if self.dashes.is_empty() => self.line_to(curve.p3, true),
            Step::Hidden(curve) => {
                let size = curve.p0.distance(curve.p1) + curve.p1.distance(curve.p2);
                self.finish_run();
                self.advance(curve.arclen((size * 1e-6).max(self.least_length)));
                self.piece.position = curve.p3;
                self.piece.direction = Some(Vec2::new(1.0, 0.0));
            }
            Step::Close => {
                self.line_to(self.piece.start, true);
                self.finish_piece(true);
            }
        }
    }

    fn line_to(&mut self, end: Point, is_corner: bool) {
        let from = std::mem::replace(&mut self.piece.position, end);
        let is_first_line = self.piece.direction.is_none();
        let length = from.distance(end);
        if self.dashes.is_empty() || self.dashes_left == 0 || length <= self.least_length {
            // A line of no length is a dot if it is all there is, and otherwise adds no dash.
            if self.runs.present.is_empty() && (is_first_line || length > self.least_length) {
                self.piece.is_in_first_run = is_first_line;
                self.push(from, true);
            }
            if !self.runs.present.is_empty() {
                self.push(end, is_corner);
            }
            return;
        }

        let direction = (end - from) / length;
        self.piece.direction = Some(direction);
        if is_first_line {
            self.runs.present.clear();
        }
        let seen = part_within(self.room, from, direction, length);
        if seen.start > 0.0 || seen.is_empty() {
            self.finish_run();
        }
        if !seen.is_empty() {
            let is_at_start = is_first_line && seen.start == 0.0;
            self.cut(from, direction, &seen, is_at_start);
        }
        if seen.end < length {
            self.finish_run();
        } else if let Some(last) = self.runs.present.last_mut() {
            last.is_corner = is_corner;
        }
        self.advance(length);
    }

    /// Makes the dashes of a line, between the distances `seen` along it. The last is left as the
    /// present run if it goes on beyond them.
    fn cut(&mut self, from: Point, direction: Vec2, seen: &Range<f64>, is_at_start: bool) {
        let origin = from + direction * seen.start;
        let length = seen.end - seen.start;
        let mut dash_start = -((self.piece.phase + seen.start) % self.period);

        let (pairs, _) = self.dashes.as_chunks();
        for [dash, gap] in pairs.iter().cycle() {
            if dash_start >= length || self.dashes_left == 0 {
                break;
            }
            let dash_end = dash_start + dash;
            if dash_start >= 0.0 {
                self.finish_run();
            }
            if dash_start >= 0.0 || dash_end > 0.0 {
                if self.runs.present.is_empty() {
                    self.piece.is_in_first_run = is_at_start && dash_start <= 0.0;
                    self.push(origin + direction * dash_start.max(0.0), true);
                }
                self.push(origin + direction * dash_end.min(length), false);
                if dash_end < length {
                    self.finish_run();
                    self.dashes_left -= 1;
                }
            } else if dash_end + gap > 0.0 {
                self.finish_run();
            }
            dash_start = dash_end + gap;
        }
    }

    /// Moves on by `distance` in the pattern of dashes.
    fn advance(&mut self, distance: f64) {
        if !self.dashes.is_empty() && distance.is_finite() {
            self.piece.phase = (self.piece.phase + distance).rem_euclid(self.period);
        }
    }

    /// Adds a vertex to the present run, unless that ends there already.
    fn push(&mut self, point: Point, is_corner: bool) {
        match self.runs.present.last_mut() {
            Some(last) if last.point.distance(point) <= self.least_length => {
                last.is_corner |= is_corner;
            }
            _ => self.runs.present.push(Vertex { point, is_corner }),
        }
    }

    /// Strokes the present run, or keeps it if it is the first.
    fn finish_run(&mut self) {
        let is_first = std::mem::take(&mut self.piece.is_in_first_run);
        if is_first && self.runs.present.len() > 1 {
            self.runs.first.append(&mut self.runs.present);
        } else {
            let direction = self.piece.direction.unwrap_or(Vec2::new(1.0, 0.0));
            self.stroker.add_open(&mut self.runs.present, direction);
            self.runs.present.clear();
        }
    }

    /// Strokes all that is left of the piece.
    fn finish_piece(&mut self, is_closed: bool) {
        let is_unbroken = std::mem::take(&mut self.piece.is_in_first_run);
        if is_closed && is_unbroken && self.runs.present.len() > 2 {
            // The last vertex is the first again.
            self.runs.present.pop();
            self.stroker.add_closed(&mut self.runs.present);
            self.runs.present.clear();
            return;
        }

        if !is_closed {
            self.finish_run();
        }
        for index in 0..self.runs.first.len() {
            let Vertex { point, is_corner } = self.runs.first[index];
            self.push(point, is_corner);
        }
        self.runs.first.clear();
        self.finish_run();
    }
}

/// Returns the distances along a line between which it is in `room`.
fn part_within(room: Rect, from: Point, direction: Vec2, length: f64) -> Range<f64> {
    let axes = [
        (from.x, direction.x, room.left..room.right),
        (from.y, direction.y, room.top..room.bottom),
    ];
    let mut part = 0.0..length;
    for (start, speed, sides) in axes {
        if speed != 0.0 {
            let at_one_side = (sides.start - start) / speed;
            let at_the_other = (sides.end - start) / speed;
            part.start = part.start.max(at_one_side.min(at_the_other));
            part.end = part.end.min(at_one_side.max(at_the_other));
        } else if !sides.contains(&start) {
            return 0.0..0.0;
        }
    }
    part
}
