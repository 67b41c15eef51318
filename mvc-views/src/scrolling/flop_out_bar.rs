//! The classic scroll bar.

use std::ops::Range;

use mvc_core::{Canvas, Color, Colors, Habits, Point, Rect, ScrollBarPlace, View, ViewId, ViewRef};

use super::Scrollable;
use super::marker::{fraction_for, hidden_fraction};

const WIDTH: f64 = 32.0;
const BORDER: f64 = 2.0;
const MARKER_WIDTH: f64 = 10.0;
const SHORTEST_MARKER: f64 = 8.0;
const MARKER_COLOR: Color = Color::hex(0x808080);
/// The share of the width that each of the two outer regions has.
const OUTER_SHARE: f64 = 0.4;

/// The classic scroll bar, which is outside the left edge of its pane while that has control.
///
/// A `ScrollController` shows and works it. You need it only to write another such controller.
#[derive(Debug)]
pub struct FlopOutBar<V> {
    pane: ViewId<V>,
}

/// The three columns of a [`FlopOutBar`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScrollRegion {
    /// On the left: a click brings the top line down to the pointer.
    Down,
    /// In the middle: the marker follows a drag.
    Marker,
    /// On the right: a click brings the line beside the pointer to the top.
    Up,
}

/// What a controller asks.
///
/// The bar has no controller of its own. The pane's controller shows one [beside](Self::beside) the
/// pane as it gains control, and releases it as it loses control. In between it replaces a bar that
/// is no longer [in place](Self::is_in_place), and scrolls the pane by the
/// [region](Self::region_at) that is pressed.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn jump<V: Scrollable>(pane: ViewRef<'_, V>, bar: ViewRef<'_, FlopOutBar<V>>, point: Point) {
///     let region = bar.perform(|bar, view| bar.region_at(view, point));
///     if region == Some(ScrollRegion::Marker) {
///         let fraction = bar.perform(|bar, view| bar.fraction_at(view, point.y));
///         pane.perform(|pane, view| pane.scroll_to(view, fraction));
///     }
/// }
/// ```
impl<V: Scrollable> FlopOutBar<V> {
    /// Shows a bar for `pane`, until it is released.
    pub fn beside(pane: ViewRef<'_, V>) -> ViewRef<'_, Self> {
        let bar = Self { pane: pane.id() };
        pane.show_overlay(bar, area_beside(pane)).set_border(BORDER)
    }

    /// Returns whether the bar is still beside its pane. It is not once a window or the pane has
    /// moved.
    pub fn is_in_place(&self, view: ViewRef<'_>) -> bool {
        self.pane(view)
            .is_some_and(|pane| view.display_box() == area_beside(pane).rounded())
    }

    /// Returns the region at `point`, in display coordinates, if that is in the bar.
    pub fn region_at(&self, view: ViewRef<'_>, point: Point) -> Option<ScrollRegion> {
        if !view.contains_point(point) {
            return None;
        }
        let share = (point.x - view.display_box().left) / WIDTH;
        if share < OUTER_SHARE {
            Some(ScrollRegion::Down)
        } else if share < 1.0 - OUTER_SHARE {
            Some(ScrollRegion::Marker)
        } else {
            Some(ScrollRegion::Up)
        }
    }

    /// Returns what to [scroll to](Scrollable::scroll_to) so that the marker's middle is at `y`.
    pub fn fraction_at(&self, view: ViewRef<'_>, y: f64) -> f64 {
        let track = view.inset_display_box();
        let visible_part = self.visible_part(view);
        let length = marker_area(track, &visible_part).height();

        let distance = y - length / 2.0 - track.top;
        let travel = track.height() - length;
        fraction_for(distance, travel, hidden_fraction(&visible_part))
    }
}

impl<V: Scrollable> FlopOutBar<V> {
    /// Returns the pane, unless it has been released.
    fn pane<'ui>(&self, view: ViewRef<'ui>) -> Option<ViewRef<'ui, V>> {
        let pane = view.ui().view(self.pane);
        if pane.is_released() { None } else { Some(pane) }
    }

    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        match self.pane(view) {
            Some(pane) => pane.read(|scrollable| scrollable.visible_part(pane.as_any())),
            None => 0.0..1.0,
        }
    }
}

/// Returns how much of the right end of `pane` its [`FlopOutBar`] covers. It is 0 unless the look
/// has such bars and there is no room at the pane's left.
pub(crate) fn covered_width(pane: ViewRef<'_>) -> f64 {
    let most = most_covered_width(pane);
    if most > 0.0 && pane.inset_display_box().left < WIDTH {
        most
    } else {
        0.0
    }
}

/// Returns the same for a pane that has no place yet, and so may have no room at its left.
pub(crate) fn most_covered_width(pane: ViewRef<'_>) -> f64 {
    if Habits::of(pane).scroll_bars == ScrollBarPlace::FlopOut {
        WIDTH - BORDER
    } else {
        0.0
    }
}

/// Returns where the bar of `pane` goes. With no room at the left, it covers the pane's own right
/// end, where it hides the least.
fn area_beside<V>(pane: ViewRef<'_, V>) -> Rect {
    let inside = pane.inset_display_box();
    let right = if inside.left >= WIDTH {
        inside.left
    } else {
        inside.right + BORDER
    };
    let top = inside.top - BORDER;
    let bottom = inside.bottom + BORDER;
    Rect::new(right - WIDTH, top, right, bottom)
}

fn marker_area(track: Rect, visible_part: &Range<f64>) -> Rect {
    let hidden = hidden_fraction(visible_part);
    let shortest = SHORTEST_MARKER.min(track.height());
    let length = (track.height() * (1.0 - hidden)).max(shortest);

    // With nothing hidden the marker fills the track, and there must be no division by zero.
    let travel = track.height() - length;
    let top = track.top + travel * visible_part.start / hidden.max(f64::MIN_POSITIVE);
    let left = track.center().x - MARKER_WIDTH / 2.0;
    Rect::from_extent((left, top), (MARKER_WIDTH, length)).rounded()
}

impl<V: Scrollable> View for FlopOutBar<V> {
    fn default_colors(&self, _: ViewRef<'_>) -> Colors {
        Colors::default().inside(Color::WHITE)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let marker = marker_area(view.inset_display_box(), &self.visible_part(view));
        canvas
            .in_display_coordinates()
            .fill_rect(marker, MARKER_COLOR);
    }
}
