//! The list's state, and how it keeps in step with its model.

use std::cell::Cell;
use std::fmt;

use mvc_core::{Action, Canvas, Colors, Description, Point, Update, View, ViewRef};

use super::source::ListSource;
use crate::dragging::RowDragging;
use crate::rows::{
    EndFollower, RowCollection, RowView, ScrollPosition, SelectionAdaptors, TrackedRows,
};
use crate::{Kit, MenuSource};

const PREFERRED_SIZE: Point = Point::new(180.0, 120.0);

/// A pluggable list with one selected row or none. It asks the model only for the rows that show.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Pantry {
///     jars: Vec<String>,
///     chosen: Option<usize>,
/// }
///
/// const JARS: ListAspect<Pantry> = ListAspect::new(
///     "jars",
///     |pantry| pantry.jars.len(),
///     |pantry, row| pantry.jars[row].clone(),
/// );
/// const CHOSEN: Aspect<Pantry, Option<usize>> = Aspect::new("chosen", |pantry| pantry.chosen);
///
/// fn add_list(top: TopView<'_>, pantry: Model<Pantry>) {
///     let list = SelectionInListView::on(pantry)
///         .list(JARS)
///         .selection(CHOSEN, |pantry, row| pantry.chosen = row);
///     top.add_sub_view(list, Frame::FULL);
/// }
/// ```
#[derive(Default)]
pub struct SelectionInListView {
    pub(super) source: ListSource,
    pub(super) selection_adaptors: Option<SelectionAdaptors<Option<usize>>>,
    pub(super) menu: Option<MenuSource>,
    pub(super) open_action: Option<Action<()>>,
    pub(crate) dragging: RowDragging,
    pub(super) end_follower: Option<EndFollower>,
    /// Whether it was made as a [`ListView`](super::ListView).
    pub(super) is_list_view: bool,

    pub(super) selection: TrackedRows<Option<usize>>,
    /// The row that is lit. It follows the pointer while red is held, and is otherwise the
    /// selection.
    pub(super) highlight: TrackedRows<Option<usize>>,
    pub(super) position: ScrollPosition,
    /// A width that no label in sight exceeds. Scrolling repaints only that much.
    pub(super) widest_label: Cell<f64>,
}

impl SelectionInListView {
    /// Moves the selection and the highlight to where their items are, if there are keys. It
    /// scrolls only if the highlight was being kept in sight.
    fn follow_items(&mut self, view: ViewRef<'_>) {
        let rows = self.source.rows(view);
        self.selection.follow_items(&rows);

        let old_highlight = self.highlight.row();
        self.highlight.follow_items(&rows);
        if let (Some(old_row), Some(new_row)) = (old_highlight, self.highlight.row()) {
            self.position.follow_item(old_row, new_row);
        }
    }

    /// Returns the row that the model has selected, or the view's own if the view keeps it.
    pub(super) fn fetch_selection(&self, view: ViewRef<'_>) -> Option<usize> {
        match &self.selection_adaptors {
            Some(adaptors) => adaptors.fetch.ask(view, &()).flatten(),
            None => self.selection(),
        }
    }

    /// Makes `row` the selection, if it is there. A change is highlighted and scrolled to.
    pub(super) fn show_selection(&mut self, view: ViewRef<'_>, row: Option<usize>) {
        let old_row = self.selection();
        self.selection.set(row, &self.source.rows(view));
        if self.selection() != old_row {
            self.highlight(view, self.selection());
        }
    }

    /// Scrolls to the last row, if the list follows its end and that is due.
    fn follow_end(&mut self, view: ViewRef<'_>) {
        if self.end_follower.is_none() {
            return;
        }
        let geometry = self.geometry(view);
        if let Some(follower) = &mut self.end_follower
            && follower.is_due(view, geometry.count)
        {
            let mut position = geometry.viewport.position();
            position.pinned = geometry.count.checked_sub(1);
            self.scroll(view, &geometry, position);
        }
    }
}

impl View for SelectionInListView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(Self::hover_area);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        let affects_rows = self.source.is_affected_by(update);
        let affects_selection = self
            .selection_adaptors
            .as_ref()
            .is_some_and(|adaptors| adaptors.fetch.is_affected_by(update));

        if affects_rows {
            view.invalidate();
            self.follow_items(view);
        }
        if affects_rows || affects_selection {
            self.show_selection(view, self.fetch_selection(view));
        }
        self.follow_end(view);
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        if !self.selects_in_model() {
            return false;
        }
        let mut row = self.fetch_selection(view);
        row.truncate(self.row_count(view));
        row != self.selection()
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        PREFERRED_SIZE
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.describe_list(view)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.display_list(view, &mut canvas.in_display_coordinates());
    }

    fn type_name(&self) -> &'static str {
        if self.is_list_view {
            "ListView"
        } else {
            "SelectionInListView"
        }
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for SelectionInListView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.type_name())
            .field("selection", &self.selection())
            .field("scrolled", &self.position.offset)
            .finish()
    }
}
