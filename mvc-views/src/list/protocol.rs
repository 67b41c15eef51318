//! What a controller asks of a list.

use mvc_core::{Action, Rect, Refusal, ViewRef};

use super::SelectionInListView;
use crate::MenuSource;
use crate::identity::RowMark;
use crate::kit::Direction;
use crate::rows::{RowSource, RowView};
use crate::sealed::Sealed;

/// What a controller asks. The rest is in [`RowView`], which a table has too.
///
/// Find the [row at](Self::row_at) the pointer, and [highlight](Self::highlight) it for as long as
/// the user may still change their mind. Then [select](Self::select) it, or give up by highlighting
/// the [selection](Self::selection) again. A row that is not there shows as `None`.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn drag(cx: Control<'_>, list: ViewRef<'_, SelectionInListView>) -> Result<(), Refusal> {
///     let mut row = None;
///     while cx.sensor().red_button_pressed() {
///         let y = cx.sensor().cursor_point().y;
///         row = list.perform(|list, view| list.row_at(view, y));
///         list.perform(|list, view| list.highlight(view, row));
///         cx.yield_now().await;
///     }
///     list.perform(|list, view| list.select(view, row))
/// }
/// ```
impl SelectionInListView {
    /// The selected row.
    pub fn selection(&self) -> Option<usize> {
        self.selection.row()
    }

    /// The row at the height `y` in display coordinates, whether or not it is scrolled out of
    /// sight.
    pub fn row_at(&self, view: ViewRef<'_>, y: f64) -> Option<usize> {
        self.geometry(view).row_at(y)
    }

    /// The text of `row`, if there is such a row.
    pub fn row_text(&self, view: ViewRef<'_>, row: usize) -> Option<String> {
        let rows = self.source.rows(view);
        (row < rows.row_count()).then(|| rows.label(row).to_string())
    }

    /// Where `row` is, in display coordinates.
    pub fn row_area(&self, view: ViewRef<'_>, row: usize) -> Rect {
        self.geometry(view).row_area(row)
    }

    /// Highlights `row` and scrolls to it, without telling the model.
    pub fn highlight(&mut self, view: ViewRef<'_>, row: Option<usize>) {
        let old_row = self.highlight.row();
        self.highlight.set(row, &self.source.rows(view));
        let new_row = self.highlight.row();

        let geometry = self.geometry(view);
        if old_row != new_row {
            for row in [old_row, new_row].into_iter().flatten() {
                view.invalidate_display_area(geometry.row_area(row));
            }
        }
        if let Some(row) = new_row {
            self.scroll(view, &geometry, geometry.viewport.pinning(row));
        }
    }

    /// Tells the model that `row` is chosen, and then shows whatever the model has selected.
    ///
    /// The model is given `row` as it is, even if there is no such row. The list itself shows that
    /// as no selection.
    pub fn select(&mut self, view: ViewRef<'_>, mut row: Option<usize>) -> Result<(), Refusal> {
        let mut outcome = Ok(());
        if let Some(adaptors) = &self.selection_adaptors {
            outcome = adaptors.change.send(view, &row);
            row = self.fetch_selection(view);
        }
        self.show_selection(view, row);

        // Brings the highlight back too, if the model has kept its old selection.
        self.highlight(view, self.selection());
        outcome
    }

    /// Whether a click on the selected row should deselect it in every look, as in a
    /// [`ListView`](super::ListView). In any other list that is one of the look's
    /// [`Habits`](mvc_core::Habits).
    pub fn always_toggles(&self) -> bool {
        self.is_list_view
    }
}

impl Sealed for SelectionInListView {}

impl RowView for SelectionInListView {
    fn row_count(&self, view: ViewRef<'_>) -> usize {
        self.source.rows(view).row_count()
    }

    fn body_area(&self, view: ViewRef<'_>) -> Rect {
        view.inset_display_box()
    }

    fn rows_per_page(&self, view: ViewRef<'_>) -> usize {
        self.geometry(view).rows_per_page()
    }

    fn selects_in_model(&self) -> bool {
        self.selection_adaptors.is_some()
    }

    fn has_keys(&self) -> bool {
        self.source.key.is_some()
    }

    fn mark_row(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark> {
        self.source.rows(view).mark_row(row)
    }

    fn find_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.source.rows(view).find_row(mark)
    }

    fn menu(&self) -> Option<MenuSource> {
        self.menu.clone()
    }

    fn open_action(&self) -> Option<Action<()>> {
        self.open_action.clone()
    }

    fn drag_action(&self) -> Option<Action<(), Result<(), Refusal>>> {
        self.dragging.drag_action.clone()
    }

    fn move_action(&self) -> Option<Action<Direction, Result<(), Refusal>>> {
        self.dragging.move_action.clone()
    }
}
