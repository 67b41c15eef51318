use std::ops::Range;

use mvc_core::{Canvas, Path, Rect, ScrollBars, View, ViewRef};

use crate::Theme;

const SHORTEST_MARKER: f64 = 24.0;

/// A view that shows part of something tall. A `ScrollController` can drive any such view.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Tall { height: f64, scrolled: f64 }
///
/// impl View for Tall {}
///
/// impl Scrollable for Tall {
///     fn visible_part(&self, view: ViewRef<'_>) -> std::ops::Range<f64> {
///         self.scrolled / self.height..((self.scrolled + view.window().height()) / self.height).min(1.0)
///     }
///
///     fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
///         self.scroll_to(view, (self.scrolled + pixels) / self.height);
///     }
///
///     fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
///         self.scrolled = (fraction * self.height).min(self.height - view.window().height()).max(0.0);
///         view.invalidate();
///     }
/// }
/// ```
pub trait Scrollable: View {
    /// The part that shows, as fractions of the whole: `0.0..1.0` when it all fits.
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64>;

    /// Scrolls towards the end by `pixels`, or back if negative, as far as there is content.
    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64);

    /// Scrolls so that the visible part starts at `fraction`, as far as there is content. 1 is the
    /// end.
    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64);

    /// The scroll bar, unless everything fits. By default it lies along the inside's right edge.
    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::new(view.inset_display_box(), self.visible_part(view))
    }

    /// The same across, for a view that is also wide. By default it all fits.
    fn visible_part_across(&self, _view: ViewRef<'_>) -> Range<f64> {
        0.0..1.0
    }

    /// Scrolls right by `pixels`, or left if negative, as far as there is content.
    fn scroll_across_by(&mut self, _view: ViewRef<'_>, _pixels: f64) {}

    /// The bar along the bottom edge, unless the whole width fits.
    fn scroll_bar_across(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::across(view.inset_display_box(), self.visible_part_across(view))
    }
}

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
        let hidden = visible_part.start + (1.0 - visible_part.end);
        if hidden <= 0.0 || area.is_empty() {
            return None;
        }
        let track = Rect {
            left: area.right - Self::WIDTH,
            ..area
        };
        let length =
            (track.height() * (1.0 - hidden)).max(SHORTEST_MARKER.min(track.height() / 2.0));
        let top = track.top + (track.height() - length) * visible_part.start / hidden;
        Some(Self {
            track,
            marker: Rect {
                top,
                bottom: top + length,
                ..track
            }
            .rounded(),
            hidden,
            is_across: false,
        })
    }

    /// The same along the bottom edge.
    pub fn across(area: Rect, visible_part: Range<f64>) -> Option<Self> {
        let turned = |it: Rect| Rect::new(it.top, it.left, it.bottom, it.right);
        let bar = Self::new(turned(area), visible_part)?;
        Some(Self {
            track: turned(bar.track),
            marker: turned(bar.marker),
            is_across: true,
            ..bar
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

    /// What to [scroll to](Scrollable::scroll_to) so that the marker's top is at `y`.
    pub fn fraction_at(self, y: f64) -> f64 {
        let progress = (y - self.track.top) / (self.track.height() - self.marker.height()).max(1.0);
        if progress >= 1.0 {
            1.0
        } else {
            progress.max(0.0) * self.hidden
        }
    }

    /// Draws the marker, unless the look is classic: then a bar flops out beside the view.
    pub fn display(self, theme: &Theme, canvas: &mut Canvas<'_>) {
        if theme.look.habits().scroll_bars == ScrollBars::Inside || self.is_across {
            self.display_marker(theme, canvas);
        }
    }

    pub(crate) fn display_marker(self, theme: &Theme, canvas: &mut Canvas<'_>) {
        let marker = Path::rounded_rect(
            self.marker.inset(if self.is_across {
                (2, 3, 2, 3)
            } else {
                (3, 2, 3, 2)
            }),
            theme.radius(3.0),
        );
        canvas
            .in_display_coordinates()
            .fill_path(&marker, theme.quiet_text.with_alpha(120));
    }
}
