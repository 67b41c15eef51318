//! The scroll bars that lie inside a view.

use std::ops::Range;

use mvc_core::{Canvas, Path, Point, Rect, ScrollBarPlace};

use super::marker::{fraction_for, hidden_fraction};
use crate::kit::{ButtonState, Spacing};
use crate::{Theme, looks};

const SHORTEST_MARKER: f64 = 24.0;
/// How much less than the marker is drawn, at each of its ends.
const END_GAP: f64 = Spacing::HAIR;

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
        if self.is_shown_in(theme) {
            self.display_marker(theme, canvas);
        }
    }

    /// Draws the marker in any look. It is for a view that has no flop-out bar, such as a menu.
    pub fn display_marker(self, theme: &Theme, canvas: &mut Canvas<'_>) {
        self.display_marker_in_state(theme, canvas, ButtonState::default());
    }

    pub(crate) fn is_shown_in(self, theme: &Theme) -> bool {
        self.is_across || theme.look.habits().scroll_bars == ScrollBarPlace::Inside
    }

    pub(crate) fn display_marker_in_state(
        self,
        theme: &Theme,
        canvas: &mut Canvas<'_>,
        state: ButtonState,
    ) {
        let painter = looks::painter(theme.look);
        let grip = painter.grip(theme, state);
        let side_gap = (Self::WIDTH - grip.thickness) / 2.0;
        let area = if self.is_across {
            self.marker.inset((END_GAP, side_gap, END_GAP, side_gap))
        } else {
            self.marker.inset((side_gap, END_GAP, side_gap, END_GAP))
        };
        let shape = Path::rounded_rect(area, painter.radius(grip.thickness / 2.0));
        canvas
            .in_display_coordinates()
            .fill_path(&shape, grip.color);
    }
}

/// Returns the track of the first of `bars` that is at `point`.
pub(crate) fn track_at(
    bars: impl IntoIterator<Item = Option<ScrollBar>>,
    point: Point,
) -> Option<Rect> {
    let mut tracks = bars.into_iter().flatten().map(ScrollBar::track);
    tracks.find(|track| track.contains(point))
}

/// Returns `area` with its two axes exchanged.
fn transposed(area: Rect) -> Rect {
    Rect::new(area.top, area.left, area.bottom, area.right)
}
