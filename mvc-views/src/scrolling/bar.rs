//! The scroll bars that lie inside a view.

use std::ops::Range;

use mvc_core::{Canvas, Path, Rect, ScrollBarPlace};

use super::marker::{fraction_for, hidden_fraction};
use crate::{Theme, looks};

const SHORTEST_MARKER: f64 = 24.0;
/// How much less than the marker is drawn, at each of its sides and at each of its ends.
const SIDE_GAP: f64 = 3.0;
const END_GAP: f64 = 2.0;
const MARKER_RADIUS: f64 = 3.0;
const MARKER_ALPHA: u8 = 120;

/// Where a scroll bar and its marker are, in display coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScrollBar {
    track: Rect,
    marker: Rect,
    /// The fraction of the content that does not show.
    hidden: f64,
    is_across: bool,
}

impl ScrollBar {
    /// The room that a view should leave at its right.
    pub const WIDTH: f64 = 12.0;

    /// The bar along the right edge of `area`, unless `visible_part` is everything.
    pub fn new(area: Rect, visible_part: Range<f64>) -> Option<Self> {
        let hidden = hidden_fraction(&visible_part);
        if hidden <= 0.0 || area.is_empty() {
            return None;
        }
        let track = Rect {
            left: area.right - Self::WIDTH,
            ..area
        };

        let shortest = SHORTEST_MARKER.min(track.height() / 2.0);
        let length = (track.height() * (1.0 - hidden)).max(shortest);
        let top = track.top + (track.height() - length) * visible_part.start / hidden;
        let marker = Rect {
            top,
            bottom: top + length,
            ..track
        };
        Some(Self {
            track,
            marker: marker.rounded(),
            hidden,
            is_across: false,
        })
    }

    /// The bar along the bottom edge of `area`, unless `visible_part` is everything.
    pub fn across(area: Rect, visible_part: Range<f64>) -> Option<Self> {
        let upright = Self::new(transposed(area), visible_part)?;
        Some(Self {
            track: transposed(upright.track),
            marker: transposed(upright.marker),
            is_across: true,
            ..upright
        })
    }

    /// The whole bar.
    pub fn track(self) -> Rect {
        self.track
    }

    /// The part that shows the position, and can be dragged.
    pub fn marker(self) -> Rect {
        self.marker
    }

    /// What to [scroll to](super::Scrollable::scroll_to) so that the marker's top is at `y`.
    pub fn fraction_at(self, y: f64) -> f64 {
        let travel = self.track.height() - self.marker.height();
        fraction_for(y - self.track.top, travel, self.hidden)
    }

    /// Draws the marker, unless this is an upright bar in a look whose bars flop out beside the
    /// view.
    pub fn display(self, theme: &Theme, canvas: &mut Canvas<'_>) {
        if self.is_across || theme.look.habits().scroll_bars == ScrollBarPlace::Inside {
            self.display_marker(theme, canvas);
        }
    }

    /// Draws the marker in any look. It is for a view that has no flop-out bar, such as a menu.
    pub fn display_marker(self, theme: &Theme, canvas: &mut Canvas<'_>) {
        let area = if self.is_across {
            self.marker.inset((END_GAP, SIDE_GAP, END_GAP, SIDE_GAP))
        } else {
            self.marker.inset((SIDE_GAP, END_GAP, SIDE_GAP, END_GAP))
        };
        let radius = looks::painter(theme.look).radius(MARKER_RADIUS);
        let color = theme.quiet_text.with_alpha(MARKER_ALPHA);
        canvas
            .in_display_coordinates()
            .fill_path(&Path::rounded_rect(area, radius), color);
    }
}

/// Returns `area` with its two axes exchanged.
fn transposed(area: Rect) -> Rect {
    Rect::new(area.top, area.left, area.bottom, area.right)
}
