//! What a controller asks of a list and of a table alike.

use mvc_core::{Action, Rect, Refusal, ViewRef};

use crate::kit::Direction;
use crate::sealed::Sealed;
use crate::{MenuSource, RowMark, Scrollable};

/// What a controller asks of a view of rows: a [`SelectionInListView`](crate::SelectionInListView)
/// or a [`TableView`](crate::TableView). Each has further methods of its own, to find the row at a
/// point and to select it. A row that is not there is harmless in any of them.
///
/// If the view [selects in its model](Self::selects_in_model), ask the model's dependents before
/// you select. They may put a question to the user, and the rows can move meanwhile. So
/// [mark](Self::mark_row) the row first, and [find](Self::find_row) it again afterwards:
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// /// Returns the row to select in place of `row`, unless that is refused.
/// async fn ask<V: RowView>(cx: Control<'_>, pane: ViewRef<'_, V>, row: usize) -> Option<usize> {
///     let view = pane.as_any();
///     let mark = pane.read(|pane| pane.mark_row(view, row))?;
///     if pane.read(V::selects_in_model) {
///         let own = view.dependency()?;
///         if !own.model().change_request_from(cx, own).await {
///             return None;
///         }
///     }
///     pane.read(|pane| pane.find_row(view, &mark))
/// }
/// ```
pub trait RowView: Scrollable + Sealed {
    /// Returns the number of rows. In a tree, those under a closed row do not count.
    fn row_count(&self, view: ViewRef<'_>) -> usize;

    /// Returns where the rows show, in display coordinates. A table's headings lie outside this.
    fn body_area(&self, view: ViewRef<'_>) -> Rect;

    /// Returns how many rows Page Down moves by: one fewer than show whole, and at least one.
    fn rows_per_page(&self, view: ViewRef<'_>) -> usize;

    /// Returns whether the model keeps the selection, so that selecting changes the model.
    fn selects_in_model(&self) -> bool;

    /// Returns whether the application has given the items keys. Without them a mark reads many
    /// rows, and finds only an item that has not moved.
    fn has_keys(&self) -> bool;

    /// Remembers the item that is in `row`, if there is one.
    fn mark_row(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark>;

    /// Returns the row that the marked item is in, unless it has gone or cannot be told for sure.
    fn find_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize>;

    /// Returns the yellow button's menu, if the application has given one.
    fn menu(&self) -> Option<MenuSource>;

    /// Returns what a double click or Enter runs once the row is selected, if the application has
    /// given anything to `on_open`.
    fn open_action(&self) -> Option<Action<()>>;

    /// Returns what drags the selected rows, if they can be reordered or dragged out. Run it once
    /// [a drag has begun](mvc_core::Control::wait_for_drag), and show its refusal.
    fn drag_action(&self) -> Option<Action<(), Result<(), Refusal>>>;

    /// Returns what moves the selected rows by one place, or in a tree by one level, if they can be
    /// reordered.
    fn move_action(&self) -> Option<Action<Direction, Result<(), Refusal>>>;
}
