//! Turns paths into pixels, at a cost that follows the part that is being repainted.
//!
//! `flattener` makes straight lines of a path. For a stroke, `dasher` cuts those up and `stroker`
//! gives them a width. `coverage` works out how much of each pixel the resulting edges enclose.
//!
//! tiny-skia does all this too, but its pixels shift with the area that it is given, so that it
//! must be given the whole shape for the smallest damage. It also works in 32 bits, which a zoom
//! outruns.

mod coverage;
mod dasher;
mod flattener;
mod stroker;

pub(super) use coverage::{CoverageRule, Edges, rasterise};
pub(super) use dasher::{StrokedPath, tint_of_fine_dashes};
pub(super) use flattener::{Flattener, Step};

/// How far the lines that stand for a curve may be from it, in device pixels.
const TOLERANCE: f64 = 0.05;
