//! Working the check boxes and drop-downs in a table's cells.

use mvc_core::{Control, Keystroke, Modifiers, tr};
use mvc_views::{CellInput, MenuPlace, RowView, TableCell, TablePart};

use super::TableController;
use super::marked_cell::edit_as_step;
use crate::type_ahead::TypeAhead;
use crate::{Notice, PopUpMenu};

impl TableController {
    /// Follows a press on the check box or the arrow of `cell`. With a modifier it only selects.
    pub(super) async fn press_control(&self, cx: Control<'_>, cell: TableCell) {
        if cx.sensor().modifiers() != Modifiers::NONE {
            return self.press_cell(cx, cell).await;
        }
        if !self.put_cursor_on(cx, cell).await || self.drop_down(cx, None).await {
            return;
        }

        // A check box is toggled if the button is released on it. Selecting can scroll a
        // half-hidden row from under the pointer, so a pointer that has not moved counts too.
        let Some(pressed) = self.mark_cursor(cx) else {
            return;
        };
        let pressed_at = cx.sensor().cursor_point();
        cx.wait_no_button().await;
        let Some(TableCell { row, column }) = pressed.find(cx.ui()) else {
            cx.view().flash();
            return;
        };
        let is_on_box = cx.sensor().cursor_point() == pressed_at
            || self.part_under_pointer(cx) == Some(TablePart::CellControl { row, column });
        if is_on_box && cx.sensor().is_cursor_in_window() {
            self.toggle_check_box(cx, TableCell { row, column }).await;
        }
    }

    /// Selects `cell`, and toggles its check box or opens its drop-down.
    pub(super) async fn work_control(&self, cx: Control<'_>, cell: TableCell) {
        // A screen reader can name a row that has gone, and the nearest must not be changed for it.
        if self.cell_input(cx, cell).is_some() && self.put_cursor_on(cx, cell).await {
            self.work_control_at_cursor(cx).await;
        }
    }

    /// Selects `cell`, and returns whether the cursor is then on its item. A model that selects
    /// another row in its place takes the cursor there.
    async fn put_cursor_on(&self, cx: Control<'_>, cell: TableCell) -> bool {
        let mark = self.table.mark_if_keyed(cx, cell.row);
        if !self.select_cell(cx, cell).await {
            return false;
        }
        let row = match &mark {
            Some(mark) => self.table.find_row(cx, mark),
            None => Some(cell.row),
        };
        row == Some(self.cursor(cx).row)
    }

    /// Toggles the check box at the cursor or opens the drop-down there, and returns whether there
    /// is either.
    pub(super) async fn work_control_at_cursor(&self, cx: Control<'_>) -> bool {
        self.toggle_check_box(cx, self.cursor(cx)).await || self.drop_down(cx, None).await
    }

    /// Toggles the check box of `cell`, and returns whether it has one that can be changed.
    async fn toggle_check_box(&self, cx: Control<'_>, cell: TableCell) -> bool {
        let Some(CellInput::CheckBox { is_checked }) = self.cell_input(cx, cell) else {
            return false;
        };
        self.reveal_cursor(cx);
        let outcome = edit_as_step(cx, self.table.id, cell.column, |table, view| {
            table.check_cell(view, cell, !is_checked)
        });
        Notice::show_refusal(cx, outcome).await;
        true
    }

    /// Opens the drop-down of the cell at the cursor, and gives the model what is picked. Returns
    /// whether it opened one.
    ///
    /// `first_letter` starts to spell a label, which the user can go on with in the menu. If no
    /// label starts with it, the drop-down stays shut.
    pub(super) async fn drop_down(
        &self,
        cx: Control<'_>,
        first_letter: Option<&Keystroke>,
    ) -> bool {
        let Some(CellInput::DropDown { labels, chosen }) = self.cell_input(cx, self.cursor(cx))
        else {
            return false;
        };
        let Some(marked) = self.mark_cursor(cx) else {
            return false;
        };

        let type_ahead = TypeAhead::default();
        let mut highlight = chosen;
        if let Some(key) = first_letter {
            let offered: Vec<_> = labels.iter().map(|label| Some(label.as_str())).collect();
            highlight = type_ahead.follow(cx.ui(), key, &offered, None);
            if highlight.is_none() {
                return false;
            }
        }

        let mut menu = PopUpMenu::default();
        for (index, label) in labels.iter().enumerate() {
            menu = menu.item(label).checked(chosen == Some(index));
        }
        self.reveal_cursor(cx);
        let mut place = self.place_under_cursor(cx);
        place.highlight = highlight;
        let picked = menu.start_up_spelling(cx, place, type_ahead).await;

        if let Some(index) = picked
            && !cx.view().is_released()
        {
            if let Some(cell) = marked.find(cx.ui()) {
                self.choose(cx, cell, index).await;
            } else {
                let notice = tr("The row moved or went, so your choice was not entered.");
                Notice::show(cx, notice).await;
            }
        }
        true
    }

    /// Gives the model the choice that has `index` in `cell`, unless the cell has it already.
    async fn choose(&self, cx: Control<'_>, cell: TableCell, index: usize) {
        if let Some(CellInput::DropDown { chosen, .. }) = self.cell_input(cx, cell)
            && chosen == Some(index)
        {
            return;
        }
        let outcome = edit_as_step(cx, self.table.id, cell.column, |table, view| {
            table.choose_in_cell(view, cell, index)
        });
        Notice::show_refusal(cx, outcome).await;
    }

    /// Returns the place for a menu that hangs from what shows of the cursor's cell.
    fn place_under_cursor(&self, cx: Control<'_>) -> MenuPlace {
        self.table.read(cx, |table, view| {
            let cell = table.cell_area(view, table.cursor());
            cell.intersection(table.body_area(view)).into()
        })
    }
}
