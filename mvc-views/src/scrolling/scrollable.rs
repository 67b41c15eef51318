//! What a controller asks of a view that scrolls.

use std::ops::Range;

use mvc_core::{View, ViewRef};

use super::ScrollBar;

/// A view that shows part of something tall. A `ScrollController` can drive any such view.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Tall {
///     height: f64,
///     scrolled: f64,
/// }
///
/// impl View for Tall {}
///
/// impl Scrollable for Tall {
///     fn visible_part(&self, view: ViewRef<'_>) -> std::ops::Range<f64> {
///         let bottom = self.scrolled + view.window().height();
///         self.scrolled / self.height..(bottom / self.height).min(1.0)
///     }
///
///     fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
///         self.scroll_to(view, (self.scrolled + pixels) / self.height);
///     }
///
///     fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
///         let furthest = self.height - view.window().height();
///         self.scrolled = (fraction * self.height).min(furthest).max(0.0);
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

    /// The part of the width that shows, for a view that is also wide. By default it all fits.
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
