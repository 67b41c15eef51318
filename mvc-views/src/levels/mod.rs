//! A number between two limits.

mod number;
mod progress_bar;
mod slider;

use mvc_core::{Canvas, Color, Path, Rect};
pub use number::Number;
pub use progress_bar::ProgressBarView;
pub use slider::SliderView;

use crate::Theme;
use crate::drawing::plate;

const LENGTH: f64 = 160.0;

/// 0 for what is not a number.
fn as_fraction(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

fn display_track(
    canvas: &mut Canvas<'_>,
    theme: &Theme,
    along: Rect,
    thickness: f64,
    fraction: f64,
) {
    let top = (along.center().y - thickness / 2.0).round();
    let (track, radius) = (
        Rect {
            top,
            bottom: top + thickness,
            ..along
        },
        theme.radius(thickness / 2.0),
    );
    plate(
        canvas,
        track,
        radius,
        (1.0, theme.border),
        if theme.is_classic() {
            Color::WHITE
        } else {
            theme.border
        },
    );
    let filled = Rect {
        right: track.left + track.width() * fraction,
        ..track
    };
    canvas
        .clipped(filled)
        .fill_path(&Path::rounded_rect(track, radius), theme.accent);
}
