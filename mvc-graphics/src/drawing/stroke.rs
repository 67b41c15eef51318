//! How a line is drawn: its width, ends, corners and dashes, and the area that those reach.

use std::f64::consts::SQRT_2;

use kurbo::{ParamCurve, PathEl, PathSeg, Vec2};
use smallvec::SmallVec;

use super::Path;
use super::path::{bounds_of, hull_of};
use crate::geometry::{Affine, Point, Rect};

/// How a line, and each dash of it, ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum LineCap {
    /// Cut off square, at the end.
    Butt,
    /// With half a circle beyond the end.
    #[default]
    Round,
    /// With half a square beyond the end.
    Square,
}

/// How a line turns a corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum LineJoin {
    /// With a point, unless that would pass the [limit](Stroke::miter_limit).
    Miter,
    /// With part of a circle.
    #[default]
    Round,
    /// With the point cut off.
    Bevel,
}

/// How a line is drawn. Its lengths are in logical pixels, or in the canvas's own units if that is
/// [magnified](crate::Canvas::magnified).
///
/// ```
/// # use mvc_graphics::*;
/// let dashed = Stroke::new(2).dashed([6, 4]).cap(LineCap::Butt).join(LineJoin::Miter);
/// let dotted = Stroke::new(2).dashed([0, 4]);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Stroke {
    /// How wide the line is. If that is not above zero, nothing is drawn.
    pub width: f64,
    /// How it ends.
    pub cap: LineCap,
    /// How it turns corners.
    pub join: LineJoin,
    /// How many widths long a miter can be, from its inner corner to its point.
    pub miter_limit: f64,
    /// How far into the pattern of dashes the line starts.
    pub dash_offset: f64,
    dashes: SmallVec<[f64; 4]>,
}

impl Stroke {
    /// An unbroken line, with round ends and corners.
    pub fn new(width: impl Into<f64>) -> Self {
        Self {
            width: width.into(),
            cap: LineCap::Round,
            join: LineJoin::Round,
            miter_limit: 4.0,
            dash_offset: 0.0,
            dashes: SmallVec::new(),
        }
    }

    /// With these ends.
    pub fn cap(self, cap: LineCap) -> Self {
        Self { cap, ..self }
    }

    /// With these corners.
    pub fn join(self, join: LineJoin) -> Self {
        Self { join, ..self }
    }

    /// Bevels a corner whose miter would be more than `limit` widths long. It is 4 unless this is
    /// called, and counts as at most 100.
    pub fn miter_limit(self, limit: impl Into<f64>) -> Self {
        Self {
            miter_limit: limit.into(),
            ..self
        }
    }

    /// Broken into dashes. `lengths` are those of a dash and a gap in turn, and are repeated. Caps
    /// are added to each dash, so one of length 0 is a dot.
    ///
    /// As in SVG, the line is unbroken if a length is negative or all are zero.
    pub fn dashed<L: Into<f64>>(mut self, lengths: impl IntoIterator<Item = L>) -> Self {
        self.dashes = lengths.into_iter().map(Into::into).collect();
        let period: f64 = self.dashes.iter().sum();
        if !(1e-100..1e100).contains(&period) || self.dashes.iter().any(|&length| length < 0.0) {
            self.dashes.clear();
        }
        if self.dashes.len() % 2 == 1 {
            let again = self.dashes.clone();
            self.dashes.extend(again);
        }
        self
    }

    /// Starts `offset` into the pattern of dashes. Change it over time, and they march.
    pub fn dash_offset(self, offset: impl Into<f64>) -> Self {
        Self {
            dash_offset: offset.into(),
            ..self
        }
    }

    /// The lengths of its dashes and gaps, in pairs. An unbroken line has none.
    pub fn dashes(&self) -> &[f64] {
        &self.dashes
    }

    /// Returns the area that stroking `path` can touch, with its caps and the points of its miters.
    /// No pixel that is wholly outside is painted, so this is what to invalidate.
    ///
    /// It takes the width to be in the path's units, as it is on a
    /// [magnified](crate::Canvas::magnified) canvas, and in a view that has set no window.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// let roof = Path::through([(0, 40), (30, 0), (60, 40)]);
    /// assert_eq!(Stroke::new(6).bounds(&roof).top, -3.0);
    /// assert_eq!(Stroke::new(6).join(LineJoin::Miter).bounds(&roof).top.round(), -5.0);
    /// ```
    pub fn bounds(&self, path: &Path) -> Rect {
        hull_of(path.elements())
            .and_then(|_| self.bounds_through(path, Affine::IDENTITY))
            .unwrap_or_default()
    }

    /// Returns the [bounds](Self::bounds) for `path` with `affine` applied, if anything is drawn.
    pub(super) fn bounds_through(&self, path: &Path, affine: Affine) -> Option<Rect> {
        let center_line = bounds_of(path.elements_through(affine))?;
        let mut bounds = center_line.expanded(self.cap_reach());
        if self.join == LineJoin::Miter {
            let is_move = |element: &PathEl| matches!(element, PathEl::MoveTo(_));
            for piece in path.elements().chunk_by(|_, next| !is_move(next)) {
                bounds = self.with_miters(bounds, piece, affine);
            }
        }
        (self.width > 0.0 && bounds.is_computable()).then_some(bounds)
    }

    /// Returns `bounds`, grown to hold the miters of one piece of a path.
    fn with_miters(&self, mut bounds: Rect, piece: &[PathEl], affine: Affine) -> Rect {
        let elements = piece.iter().map(|&element| affine.0 * element);
        let segments = kurbo::segments(elements)
            .filter_map(|segment| Some((segment.start(), directions_of(segment)?)));

        let mut add_corner = |corner: kurbo::Point, arriving: Vec2, leaving: Vec2| {
            if self.is_mitered(arriving.dot(leaving)) {
                let outwards = arriving - leaving;
                let length = self.width / 2.0 / arriving.cross(leaving).abs().max(1e-9);
                let tip = Point::from_kurbo(corner + outwards * length);
                bounds = bounds.union(Rect::from_corners(tip, tip));
            }
        };
        let mut first = None;
        let mut arriving = None;
        for (start, [at_start, at_end]) in segments {
            match arriving {
                Some(arriving) => add_corner(start, arriving, at_start),
                None => first = Some((start, at_start)),
            }
            arriving = Some(at_end);
        }
        if piece.last() == Some(&PathEl::ClosePath)
            && let (Some((start, leaving)), Some(arriving)) = (first, arriving)
        {
            add_corner(start, arriving, leaving);
        }
        bounds
    }

    /// Whether a corner comes to a point, if `cosine` is that of the angle that the line turns by.
    pub(super) fn is_mitered(&self, cosine: f64) -> bool {
        self.join == LineJoin::Miter && (1.0 + cosine) * self.longest_miter().powi(2) >= 2.0
    }

    /// Returns how far from its path any part of the line can be.
    pub(super) fn reach(&self) -> f64 {
        match self.join {
            LineJoin::Miter => self
                .cap_reach()
                .max(self.width / 2.0 * self.longest_miter()),
            LineJoin::Round | LineJoin::Bevel => self.cap_reach(),
        }
    }

    /// Returns how far from its path the line can be, apart from miters.
    fn cap_reach(&self) -> f64 {
        match self.cap {
            LineCap::Square => self.width / 2.0 * SQRT_2,
            LineCap::Butt | LineCap::Round => self.width / 2.0,
        }
    }

    fn longest_miter(&self) -> f64 {
        self.miter_limit.clamp(1.0, 100.0)
    }
}

/// Returns the directions at the start and the end of `segment`, each of length 1. One that is only
/// as long as an error of rounding has none.
fn directions_of(segment: PathSeg) -> Option<[Vec2; 2]> {
    let curve = segment.to_cubic();
    let noise = curve.p0.to_vec2().hypot() * 1e-12;
    let direction = |candidates: [Vec2; 3]| {
        let tangent = candidates.into_iter().find(|way| way.hypot() > noise)?;
        Some(tangent.normalize())
    };
    let at_start = direction([curve.p1, curve.p2, curve.p3].map(|point| point - curve.p0))?;
    let at_end = direction([curve.p2, curve.p1, curve.p0].map(|point| curve.p3 - point))?;
    Some([at_start, at_end])
}
