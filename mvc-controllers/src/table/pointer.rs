//! Working a table with the red button.

use mvc_core::{Control, Modifiers, Point};
use mvc_views::{TableCell, TablePart};

use super::TableController;
use super::commands::SelectionChange;
use crate::rows::{DragBounds, RowDrag};

impl TableController {
    pub(super) fn part_under_pointer(&self, cx: Control<'_>) -> Option<TablePart> {
        self.part_at(cx, cx.sensor().cursor_point())
    }

    fn part_at(&self, cx: Control<'_>, point: Point) -> Option<TablePart> {
        self.table
            .read(cx, |table, view| table.part_at(view, point))
    }

    /// Sorts by `column`, if the button is released on its title.
    pub(super) async fn press_title(&self, cx: Control<'_>, column: usize) {
        cx.wait_no_button().await;
        if cx.sensor().is_cursor_in_window()
            && self.part_under_pointer(cx) == Some(TablePart::Title { column })
        {
            self.toggle_sort(cx, column).await;
        }
    }

    /// Makes the right edge of `column` follow the pointer until red is released.
    pub(super) async fn resize_column(&self, cx: Control<'_>, column: usize) {
        let start = cx.sensor().cursor_point().x;
        let first_width = self
            .table
            .read(cx, |table, view| table.cell_area(view, (0, column)).width());

        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            let width = first_width + cx.sensor().cursor_point().x - start;
            self.table.perform(cx, |table, view| {
                table.set_column_width(view, column, width);
            });
        }
    }

    /// Selects the row of `cell`, and then follows a double click or a drag.
    pub(super) async fn press_cell(&self, cx: Control<'_>, cell: TableCell) {
        let modifiers = cx.sensor().modifiers();
        let change = if modifiers.contains(Modifiers::SHIFT) {
            SelectionChange::Extend
        } else if modifiers.contains(Modifiers::COMMAND) {
            SelectionChange::Toggle
        } else {
            SelectionChange::Replace
        };

        if change == SelectionChange::Replace && self.table.is_draggable(cx) {
            return self.click_or_carry(cx, cell).await;
        }
        let mut drag = RowDrag::start(&self.table, cx, DragBounds::HeightOfRows);
        if !self.go_to(cx, cell, change).await || change == SelectionChange::Toggle {
            return;
        }

        if change == SelectionChange::Replace && cx.sensor().click_count() == 2 {
            cx.wait_no_button().await;
            if cx.sensor().is_cursor_in_window() {
                self.edit_or_open(cx).await;
            }
            return;
        }

        while let Some(point) = drag.next_point(cx).await {
            if let Some(cell) = self.part_at(cx, point).and_then(TablePart::cell) {
                self.go_to(cx, cell, SelectionChange::Extend).await;
            }
        }
    }

    /// Follows a press on `cell` of a table whose rows can be dragged. A selected row is selected
    /// alone only if the press turns out to be a click, since a drag carries the whole selection.
    async fn click_or_carry(&self, cx: Control<'_>, cell: TableCell) {
        let was_selected = self.table.perform(cx, |table, view| {
            let is_selected = table.selection().contains(cell.row);
            if is_selected {
                table.move_cursor(view, cell.into());
            }
            is_selected
        });
        if !was_selected && !self.select_cell(cx, cell).await {
            return;
        }

        if cx.wait_for_drag().await {
            return self.table.drag_selection(cx).await;
        }
        let is_selected = cx.sensor().is_cursor_in_window()
            && (!was_selected || self.select_cell(cx, self.cursor(cx)).await);
        if is_selected && cx.sensor().click_count() == 2 {
            self.edit_or_open(cx).await;
        }
    }

    /// Does what a double click stands for. It edits the cell at the cursor, or else runs the open
    /// action, or else opens or closes the row.
    async fn edit_or_open(&self, cx: Control<'_>) {
        if !self.edit_at_cursor(cx).await && !self.run_open_action(cx).await {
            let row = self.cursor(cx).row;
            self.toggle_expanded(cx, row).await;
        }
    }
}
