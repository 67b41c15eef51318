//! The bounds of a path, and whether a point hits it.

use kurbo::{Line, ParamCurveExtrema, ParamCurveNearest, PathEl};

use super::Path;
use crate::drawing::outline::{Flattener, Step};
use crate::geometry::{Affine, Point, Rect};

/// How far a hit-test may be out, as a fraction of the size of the path.
const PRECISION: f64 = 1e-7;

/// Measuring and hit-testing. A path with a coordinate that is not finite is not drawn, and so has
/// empty bounds and is never hit.
impl Path {
    /// The smallest rectangle around its lines and curves. For the area that it covers when it is
    /// stroked, see [`Stroke::bounds`](crate::Stroke::bounds).
    pub fn bounds(&self) -> Rect {
        hull_of(&self.elements)
            .and_then(|_| bounds_of(self.elements.iter().copied()))
            .unwrap_or_default()
    }

    /// Whether `point` is in what filling the path would paint.
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        let point = point.into();
        let Some(flattener) = self.flattener_around(point, 0.0) else {
            return false;
        };

        // Counts the edges that pass left of the point: those going down, less those going up.
        let point = point.to_kurbo();
        let mut winding = 0;
        flattener.edges(&self.elements, Affine::IDENTITY, |from, to| {
            let side = (to - from).cross(point - from);
            if (from.y..to.y).contains(&point.y) && side <= 0.0 {
                winding += 1;
            } else if (to.y..from.y).contains(&point.y) && side >= 0.0 {
                winding -= 1;
            }
        });
        if self.is_even_odd {
            winding % 2 != 0
        } else {
            winding != 0
        }
    }

    /// Whether `point` is within `distance` of its line. With half of a stroke's width, that is
    /// what the stroke paints, if it has round ends and corners and no dashes.
    pub fn is_near(&self, point: impl Into<Point>, distance: impl Into<f64>) -> bool {
        let point = point.into();
        let distance = distance.into();
        let Some(flattener) = self.flattener_around(point, distance) else {
            return false;
        };

        let mut is_near = false;
        let mut start = kurbo::Point::ZERO;
        let mut from = start;
        flattener.steps(&self.elements, Affine::IDENTITY, |step| {
            let to = step.end().unwrap_or(start);
            if let Step::Move(_) = step {
                start = to;
            } else {
                let nearest = Line::new(from, to).nearest(point.to_kurbo(), PRECISION);
                is_near |= nearest.distance_sq <= distance * distance;
            }
            from = to;
        });
        is_near
    }

    /// Returns what follows the path closely within `distance` of `point`, or `None` if the path is
    /// nowhere near.
    fn flattener_around(&self, point: Point, distance: f64) -> Option<Flattener> {
        let hull = hull_of(&self.elements)?;
        let reach = hull.expanded(distance);
        let is_in_reach = distance >= 0.0
            && (reach.left..=reach.right).contains(&point.x)
            && (reach.top..=reach.bottom).contains(&point.y);
        let room = Rect::from_corners(point, point).expanded(distance);
        let tolerance = hull.width().max(hull.height()) * PRECISION;
        is_in_reach.then(|| Flattener::new(room, tolerance))
    }
}

/// Returns the rectangle around all points and handles, which is quick to find and holds the whole
/// path. Returns `None` if there are none, or if one cannot be computed with.
pub(in crate::drawing) fn hull_of(elements: &[PathEl]) -> Option<Rect> {
    let first = elements.first()?.end_point()?;
    let mut hull = kurbo::Rect::from_points(first, first);
    let mut has_nan = false;
    let mut include = |points: &[kurbo::Point]| {
        for &point in points {
            hull = hull.union_pt(point);
            has_nan |= point.is_nan();
        }
    };
    for &element in elements {
        match element {
            PathEl::MoveTo(end) | PathEl::LineTo(end) => include(&[end]),
            PathEl::QuadTo(handle, end) => include(&[handle, end]),
            PathEl::CurveTo(first, second, end) => include(&[first, second, end]),
            PathEl::ClosePath => {}
        }
    }
    let hull = Rect::from_kurbo(hull);
    (!has_nan && hull.is_computable()).then_some(hull)
}

/// Returns the smallest rectangle around the lines and curves, or else around the first point.
pub(in crate::drawing) fn bounds_of(elements: impl Iterator<Item = PathEl>) -> Option<Rect> {
    let mut elements = elements.peekable();
    let first = Point::from_kurbo(elements.peek()?.end_point()?);
    let bounds = kurbo::segments(elements)
        .map(|segment| Rect::from_kurbo(segment.bounding_box()))
        .reduce(Rect::union);
    Some(bounds.unwrap_or(Rect::from_corners(first, first)))
}
