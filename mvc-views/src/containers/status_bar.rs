//! Status bars.

use std::fmt;

use mvc_core::{
    Canvas, Description, Frame, IntoView, Point, Rect, Role, Stretch, Ui, View, ViewId, ViewRef,
};

use super::{Child, child};
use crate::kit::Spacing;
use crate::{DisplayTextView, Kit};

/// Before the first view, and after the last.
const PADDING: f64 = Spacing::LARGE;
const GAP: f64 = Spacing::LARGE;
/// The line above the bar.
const RULE: f64 = 1.0;
/// The least room above and below the views.
const MARGIN: f64 = Spacing::HAIR;

/// A strip for the bottom of a window, which says how things stand. When a label in it changes, a
/// screen reader reads that out, once it has finished what it was saying. A label that is too long
/// ends in an ellipsis.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn status(hint: Model<String>, words: Model<usize>) -> impl IntoView {
///     let count = DisplayTextView::showing(words, |words| format!("{words} words"));
///     StatusBar::new().with(DisplayTextView::on(hint)).space().with(count.quiet())
/// }
/// ```
#[derive(Default)]
#[must_use]
pub struct StatusBar<'a> {
    /// `None` is a space.
    items: Vec<Option<Child<'a>>>,
}

impl<'a> StatusBar<'a> {
    /// Returns a bar with no views yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a view at the right of those so far.
    pub fn with(mut self, view: impl IntoView + 'a) -> Self {
        self.items.push(Some(child(view)));
        self
    }

    /// Adds a blank that takes spare room, and so pushes what follows to the far end.
    pub fn space(mut self) -> Self {
        self.items.push(None);
        self
    }
}

impl IntoView for StatusBar<'_> {
    type View = StatusBarView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, StatusBarView> {
        let make = |item: Option<Child<'_>>| item.map(|make_view| make_view(ui));
        let items: Vec<_> = self.items.into_iter().map(make).collect();
        let bar = ui.view(StatusBarView {
            items: items.clone(),
        });
        for item in items.into_iter().flatten() {
            bar.add_sub_view(item, Frame::FULL);
        }
        for label in bar.with_all_sub_views().filter_map(ViewRef::of_type) {
            label.change_quietly(DisplayTextView::stop_growing);
        }
        bar.arrange_on_resize()
    }
}

impl fmt::Debug for StatusBar<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StatusBar").finish_non_exhaustive()
    }
}

/// The view that a [`StatusBar`] makes.
#[derive(Debug)]
pub struct StatusBarView {
    /// `None` is a space.
    items: Vec<Option<ViewId>>,
}

/// Returns the views that show in `bar`.
fn shown_views(bar: ViewRef<'_>) -> impl Iterator<Item = ViewRef<'_>> {
    bar.sub_views().filter(|view| view.is_visible())
}

/// Returns the width that the padding and the gaps of `bar` take.
fn blank_width(bar: ViewRef<'_>) -> f64 {
    let gap_count = shown_views(bar).count().saturating_sub(1);
    2.0 * PADDING + gap_count as f64 * GAP
}

/// Returns the most width that any view of `bar` can have, if all are to fit in `room`. So the
/// widest give way first, as a long message should before a short figure.
fn width_limit(bar: ViewRef<'_>, mut room: f64) -> f64 {
    let mut widths: Vec<_> = shown_views(bar)
        .map(|view| view.preferred_size().x)
        .collect();
    widths.sort_by(f64::total_cmp);
    for (index, width) in widths.iter().enumerate() {
        let even_share = room / (widths.len() - index) as f64;
        if *width > even_share {
            return even_share.floor().max(0.0);
        }
        room -= width;
    }
    f64::INFINITY
}

impl View for StatusBarView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let mut size = Point::new(blank_width(view), Kit::of(view).control_height());
        for own in shown_views(view).map(ViewRef::preferred_size) {
            size.x += own.x;
            size.y = size.y.max(own.y + 2.0 * MARGIN + RULE);
        }
        size
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let size = view.inset_display_box().extent();
        let limit = width_limit(view, size.x - blank_width(view));
        let spare = (size.x - self.preferred_size(view).x).max(0.0);
        let space_count = self.items.iter().filter(|item| item.is_none()).count();

        let mut left = PADDING;
        for item in &self.items {
            match item.map(|item| view.ui().view(item)) {
                None => left += (spare / space_count as f64).floor(),
                Some(item) if item.is_released() || !item.is_visible() => {}
                Some(item) => {
                    let own = item.preferred_size();
                    let width = own.x.min(limit);
                    let top = ((size.y + RULE - own.y) / 2.0).round();
                    item.set_frame(Frame::fixed(Rect::from_extent((left, top), (width, own.y))));
                    left += width + GAP;
                }
            }
        }
        view.remeasure_quietly();
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Status)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Kit::of(view).theme();
        let canvas = &mut canvas.in_display_coordinates();
        canvas.fill(theme.background);
        canvas.border(view.inset_display_box(), (0, RULE, 0, 0), theme.border);
    }
}
