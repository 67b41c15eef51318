//! Status bars.

use std::fmt;

use mvc_core::{
    Align, Canvas, Description, Frame, IntoView, Point, Role, Stretch, Ui, View, ViewRef,
};

use crate::kit::Spacing;
use crate::{DisplayTextView, Kit, Row};

/// Before the first view, and after the last.
const PADDING: f64 = Spacing::LARGE;
const GAP: f64 = Spacing::LARGE;
/// The line above the bar.
const RULE: f64 = 1.0;
/// The least room above and below the views.
const MARGIN: f64 = Spacing::HAIR;

/// A strip for the bottom of a window, which says how things stand. When a label in it changes, a
/// screen reader reads that out, once it has finished what it was saying. A label that is too long ends in an ellipsis.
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
pub struct StatusBar<'a>(Row<'a>);

impl<'a> StatusBar<'a> {
    /// Returns a bar with no views yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a view at the right of those so far.
    pub fn with(self, view: impl IntoView + 'a) -> Self {
        Self(self.0.with(view))
    }

    /// Adds a blank that takes spare room, and so pushes what follows to the far end.
    pub fn space(self) -> Self {
        Self(self.0.space())
    }
}

impl IntoView for StatusBar<'_> {
    type View = StatusBarView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, StatusBarView> {
        let bar = ui.view(StatusBarView);
        let row = self.0.gap(GAP).align_y(Align::Center);
        bar.add_sub_view(row, Frame::FULL.inset((PADDING, RULE, PADDING, 0)));
        for label in bar.with_all_sub_views().filter_map(ViewRef::of_type) {
            label.change_quietly(DisplayTextView::stop_growing);
        }
        bar
    }
}

impl fmt::Debug for StatusBar<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StatusBar").finish_non_exhaustive()
    }
}

/// The view that a [`StatusBar`] makes. Its one subview is a row.
#[derive(Debug)]
#[non_exhaustive]
pub struct StatusBarView;

impl View for StatusBarView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let row = view.sub_views().next();
        let content = row.map(ViewRef::preferred_size).unwrap_or_default();
        let height = Kit::of(view)
            .control_height()
            .max(content.y + 2.0 * MARGIN + RULE);
        Point::new(content.x + 2.0 * PADDING, height)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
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
