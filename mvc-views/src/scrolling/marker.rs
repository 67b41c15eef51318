//! The arithmetic of a scroll bar's marker, which both kinds of bar share.

use std::ops::Range;

/// Returns the fraction of the content that lies outside `visible_part`.
pub(super) fn hidden_fraction(visible_part: &Range<f64>) -> f64 {
    visible_part.start + (1.0 - visible_part.end)
}

/// Returns the fraction to scroll to, for a marker that is `distance` along the `travel` that its
/// track leaves it. The end of the travel gives exactly 1, so that rounding cannot stop short.
pub(super) fn fraction_for(distance: f64, travel: f64, hidden: f64) -> f64 {
    let progress = distance / travel.max(1.0);
    if progress >= 1.0 {
        1.0
    } else {
        progress.max(0.0) * hidden
    }
}
