//! Views of a number between two limits.

mod job_view;
mod number;
mod progress_bar;
mod slider;

pub use job_view::JobView;
use mvc_core::{Canvas, Rect};
pub use number::Number;
pub use progress_bar::ProgressBarView;
pub use slider::SliderView;

use crate::Kit;

/// The width that a slider or a progress bar would like.
const LENGTH: f64 = 160.0;

/// Draws a track across the middle of `area`, and fills `fraction` of it from the left.
fn display_track(
    kit: &Kit<'_>,
    canvas: &mut Canvas<'_>,
    area: Rect,
    thickness: f64,
    fraction: f64,
) {
    let top = (area.center().y - thickness / 2.0).round();
    let track = Rect::new(area.left, top, area.right, top + thickness);
    kit.track(canvas, track, fraction);
}
