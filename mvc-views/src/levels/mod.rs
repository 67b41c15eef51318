//! Views of a number between two limits.

mod number;
mod progress_bar;
mod slider;

use mvc_core::{Canvas, Path, Rect};
pub use number::Number;
pub use progress_bar::ProgressBarView;
pub use slider::SliderView;

use crate::Kit;
use crate::kit::Edge;

/// The width that a slider or a progress bar would like.
const LENGTH: f64 = 160.0;

/// Limits `value` to between 0 and 1. Returns 0 for what is not a number.
fn as_fraction(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

/// Draws a track across the middle of `area`, and fills `fraction` of it from the left.
fn display_track(
    kit: &Kit<'_>,
    canvas: &mut Canvas<'_>,
    area: Rect,
    thickness: f64,
    fraction: f64,
) {
    let theme = kit.theme();
    let top = (area.center().y - thickness / 2.0).round();
    let track = Rect::new(area.left, top, area.right, top + thickness);
    let radius = kit.radius(thickness / 2.0);
    let empty_color = kit.painter().empty_track_color(theme);
    kit.edged_box(
        canvas,
        track,
        radius,
        Edge::new(1, theme.border),
        empty_color,
    );

    let filled = Rect {
        right: track.left + track.width() * fraction,
        ..track
    };
    canvas
        .in_display_coordinates()
        .clipped(filled)
        .fill_path(&Path::rounded_rect(track, radius), theme.accent);
}
