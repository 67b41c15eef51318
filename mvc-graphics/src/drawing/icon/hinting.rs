//! Fitting a small icon to the pixels, as a font's hints fit its letters.
//!
//! An icon that is designed on a grid of 24 and shown at 16 has strokes of 1⅓ pixels that lie
//! anywhere, and so is blurred. Here the pen gets a whole width, each upright or level stroke (a
//! *stem*) moves onto the nearest pixels, and all other points move with the stems around them.

use tiny_skia::{Path, PathBuilder, PathSegment, Point};

use super::outline::{Inking, Shape};

/// A stroke is a stem if it strays by less than this share of its length.
const STEM_SLOPE: f32 = 0.02;
/// In device pixels. A shorter line is a dot, which is a stem both ways.
const DOT_LENGTH: f32 = 0.1;

/// How the points of an icon move. They are in device pixels from its middle, so that what is
/// symmetrical stays so.
pub(super) struct Hinting {
    /// Where the icon's middle goes, across and down. For a pen of odd width that is the middle of
    /// a pixel, and otherwise a corner.
    pub middle: f32,
    /// The furthest that a stem can be from the middle, and still show whole.
    reach: f32,
    /// Where the upright stems are, from left to right.
    upright: Vec<f32>,
    /// Where the level stems are, from the top down.
    level: Vec<f32>,
}

impl Hinting {
    /// Returns the hinting for an icon that is `side` pixels square, unless it has no strokes.
    pub(super) fn of(shapes: &[Shape], side: u32) -> Option<Self> {
        let pen_widths = shapes.iter().filter_map(|shape| match &shape.inking {
            Inking::Stroke(pen) => Some(whole_width(pen.width)),
            Inking::Fill(_) => None,
        });
        let pen_width = pen_widths.reduce(f32::min)?;
        let middle = (side / 2) as f32 + (pen_width / 2.0).fract();
        let mut hinting = Self {
            middle,
            reach: (side as f32 - middle - pen_width / 2.0).floor().max(0.0),
            upright: Vec::new(),
            level: Vec::new(),
        };
        for shape in shapes {
            hinting.find_stems(&shape.path);
        }
        hinting.upright.sort_by(f32::total_cmp);
        hinting.level.sort_by(f32::total_cmp);
        Some(hinting)
    }

    fn find_stems(&mut self, path: &Path) {
        let mut start = Point::zero();
        let mut last = start;
        for segment in path.segments() {
            last = match segment {
                PathSegment::MoveTo(end) => {
                    start = end;
                    end
                }
                PathSegment::LineTo(end) if end.distance(last) < DOT_LENGTH => {
                    self.upright.push(end.x);
                    self.level.push(end.y);
                    end
                }
                PathSegment::LineTo(end) => {
                    self.note_stem(last, end);
                    end
                }
                PathSegment::QuadTo(handle, end) => {
                    self.note_stem(last, handle);
                    self.note_stem(end, handle);
                    end
                }
                PathSegment::CubicTo(first_handle, second_handle, end) => {
                    self.note_stem(last, first_handle);
                    self.note_stem(end, second_handle);
                    end
                }
                PathSegment::Close => {
                    self.note_stem(last, start);
                    start
                }
            };
        }
    }

    /// Notes a stem at `point`, if the way from there to `towards` is upright or level.
    fn note_stem(&mut self, point: Point, towards: Point) {
        let across = (towards.x - point.x).abs();
        let down = (towards.y - point.y).abs();
        if across < down * STEM_SLOPE {
            self.upright.push(point.x);
        } else if down < across * STEM_SLOPE {
            self.level.push(point.y);
        }
    }

    pub(super) fn apply(&self, shape: &mut Shape) {
        if let Inking::Stroke(pen) = &mut shape.inking {
            pen.width = whole_width(pen.width);
        }
        let x = |point: Point| self.fit(&self.upright, point.x);
        let y = |point: Point| self.fit(&self.level, point.y);

        let mut builder = PathBuilder::new();
        for segment in shape.path.segments() {
            match segment {
                PathSegment::MoveTo(end) => builder.move_to(x(end), y(end)),
                PathSegment::LineTo(end) => builder.line_to(x(end), y(end)),
                PathSegment::QuadTo(handle, end) => {
                    builder.quad_to(x(handle), y(handle), x(end), y(end));
                }
                PathSegment::CubicTo(first, second, end) => {
                    builder.cubic_to(x(first), y(first), x(second), y(second), x(end), y(end));
                }
                PathSegment::Close => builder.close(),
            }
        }
        if let Some(path) = builder.finish() {
            shape.path = path;
        }
    }

    /// Returns where `place` goes, when the `stems` along its axis have moved onto whole pixels.
    fn fit(&self, stems: &[f32], place: f32) -> f32 {
        let shift_of = |stem: f32| stem.round().clamp(-self.reach, self.reach) - stem;
        let (before, after) = stems.split_at(stems.partition_point(|&stem| stem <= place));
        let shift = match (before.last(), after.first()) {
            (Some(&low), Some(&high)) => {
                let share = (place - low) / (high - low);
                shift_of(low) * (1.0 - share) + shift_of(high) * share
            }
            (Some(&nearest), None) | (None, Some(&nearest)) => shift_of(nearest),
            (None, None) => 0.0,
        };
        place + shift
    }
}

fn whole_width(width: f32) -> f32 {
    width.round().max(1.0)
}
