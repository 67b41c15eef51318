use std::ops::Range;

use mvc_core::{Canvas, Color, Colors, Rect, View, ViewId, ViewRef};

use crate::Scrollable;

const WIDTH: f64 = 32.0;
const MARKER_WIDTH: f64 = 10.0;
const SHORTEST_MARKER: f64 = 8.0;
/// The share of the width that each of the two outer regions has.
const OUTER_SHARE: f64 = 0.4;

/// The classic scroll bar, which is outside the left edge of its pane while that has control.
#[derive(Debug)]
#[doc(hidden)]
pub struct FlopOutBar<V> {
    pane: ViewId<V>,
}

/// The three columns of a [`FlopOutBar`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum ScrollRegion {
    /// On the left: a click brings the top line down to the pointer.
    Down,
    /// In the middle: the marker follows a drag.
    Marker,
    /// On the right: a click brings the line beside the pointer to the top.
    Up,
}

impl<V: Scrollable> FlopOutBar<V> {
    /// Shows the bar of `pane`, until it is released.
    pub fn flop_out(pane: ViewRef<'_, V>) -> ViewRef<'_, Self> {
        pane.show_overlay(Self { pane: pane.id() }, Self::place_for(pane))
            .set_border(2)
    }

    /// Where the bar of `pane` goes. With no room at the left, it covers the pane's own right end,
    /// where it hides the least.
    pub fn place_for(pane: ViewRef<'_, V>) -> Rect {
        let inside = pane.inset_display_box();
        let right = if inside.left >= WIDTH {
            inside.left
        } else {
            inside.right + 2.0
        };
        Rect::new(right - WIDTH, inside.top - 2.0, right, inside.bottom + 2.0)
    }

    /// The region at `x`, in display coordinates.
    pub fn region_at(bar: ViewRef<'_, Self>, x: f64) -> ScrollRegion {
        match (x - bar.display_box().left) / WIDTH {
            ..OUTER_SHARE => ScrollRegion::Down,
            share if share < 1.0 - OUTER_SHARE => ScrollRegion::Marker,
            _ => ScrollRegion::Up,
        }
    }

    /// What to [scroll to](Scrollable::scroll_to) so that the marker's middle is at `y`.
    pub fn fraction_at(&self, bar: ViewRef<'_>, y: f64) -> f64 {
        let (track, shown) = (bar.inset_display_box(), self.visible_part(bar));
        let length = marker(track, &shown).height();
        let progress = (y - length / 2.0 - track.top) / (track.height() - length).max(1.0);
        if progress >= 1.0 {
            1.0
        } else {
            progress.max(0.0) * hidden(&shown)
        }
    }

    fn visible_part(&self, bar: ViewRef<'_>) -> Range<f64> {
        let pane = bar.ui().view(self.pane);
        pane.read(|it| it.visible_part(pane.as_any()))
    }
}

fn hidden(shown: &Range<f64>) -> f64 {
    shown.start + (1.0 - shown.end)
}

fn marker(track: Rect, shown: &Range<f64>) -> Rect {
    let length = (track.height() * (1.0 - hidden(shown))).max(SHORTEST_MARKER.min(track.height()));
    let top =
        track.top + (track.height() - length) * shown.start / hidden(shown).max(f64::MIN_POSITIVE);
    Rect::from_extent(
        (track.center().x - MARKER_WIDTH / 2.0, top),
        (MARKER_WIDTH, length),
    )
    .rounded()
}

impl<V: Scrollable> View for FlopOutBar<V> {
    fn default_colors(&self, _: ViewRef<'_>) -> Colors {
        Colors::default().inside(Color::WHITE)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let marker = marker(view.inset_display_box(), &self.visible_part(view));
        canvas
            .in_display_coordinates()
            .fill_rect(marker, Color::hex(0x808080));
    }
}
