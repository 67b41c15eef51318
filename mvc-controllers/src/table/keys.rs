//! Working a table with the keyboard.

use mvc_core::{Control, Key, Keystroke, Modifiers, Point, Rect, ViewRef};
use mvc_views::{Sort, TableCell, TableKind, TableView};

use super::TableController;
use super::commands::SelectionChange;
use crate::EditCommand;
use crate::menu::asks_for_menu;
use crate::rows::RowStep;

/// How much Alt with Left or Right changes a column's width.
const WIDTH_STEP: f64 = 16.0;

impl TableController {
    /// Does what `key` stands for, and returns whether the table had a use for it.
    pub(super) async fn follow_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if asks_for_menu(key) {
            let cell = self.cursor_area(cx);
            let point = Point::new(cell.left, cell.bottom);
            self.table.open_menu(self, cx, point).await;
            return true;
        }
        let is_tree = self.table.read(cx, |table, _| table.kind()) == TableKind::Tree;
        if self.table.move_by_key(cx, key, is_tree).await || self.follow_column_key(cx, key).await {
            return true;
        }
        self.table.row_count(cx) > 0 && self.follow_row_key(cx, key).await
    }

    /// Alt with an arrow sorts or resizes the cursor's column, and so does Alt-Shift where Alt
    /// alone moves rows. Returns whether `key` did either.
    async fn follow_column_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let is_shifted_alt = key.modifiers == Modifiers::ALT | Modifiers::SHIFT;
        if key.modifiers != Modifiers::ALT && !(is_shifted_alt && self.table.is_reorderable(cx)) {
            return false;
        }
        let column = self.cursor(cx).column;
        match key.key {
            Key::Up | Key::Down if self.table.read(cx, |table, _| table.can_sort_by(column)) => {
                let order = Sort {
                    column,
                    is_descending: key.key == Key::Down,
                };
                self.sort(cx, order).await;
            }
            Key::Left => self.widen_column(cx, column, -WIDTH_STEP),
            Key::Right => self.widen_column(cx, column, WIDTH_STEP),
            _ => return false,
        }
        true
    }

    /// Follows the keys that need a row, and returns whether `key` is one of them.
    async fn follow_row_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let cursor = self.cursor(cx);
        let is_tree = self.table.read(cx, |table, _| table.kind()) == TableKind::Tree;
        let selects_many = self.table.read(cx, |table, _| table.selects_many());

        match (key.key, key.modifiers) {
            (Key::Left, Modifiers::NONE) if is_tree => self.step_outwards(cx).await,
            (Key::Right, Modifiers::NONE) if is_tree => self.step_inwards(cx).await,
            _ if EditCommand::for_key(key) == Some(EditCommand::Copy) => {
                return self.copy(cx).await;
            }
            (Key::Char('a'), Modifiers::COMMAND) if selects_many => self.select_all(cx).await,
            (Key::Char(' '), Modifiers::NONE) => {
                // In the middle of a name, Space is one of its letters.
                if !self.spell(cx, key).await && !self.work_control_at_cursor(cx).await {
                    self.go_to(cx, cursor, SelectionChange::Toggle).await;
                }
            }
            (Key::Char(' '), Modifiers::COMMAND) => {
                self.go_to(cx, cursor, SelectionChange::Toggle).await;
            }
            (Key::Enter, Modifiers::NONE) => return self.open_or_edit(cx).await,
            (Key::Function(2), Modifiers::NONE) => return self.edit_at_cursor(cx).await,
            _ if !key.text.is_empty() => return self.edit_by_typing(cx, key).await,
            _ => return self.navigate(cx, key).await,
        }
        true
    }

    fn cursor_area(&self, cx: Control<'_>) -> Rect {
        self.table
            .read(cx, |table, view| table.cell_area(view, table.cursor()))
    }

    /// Adds `pixels` to the width of `column`, which is the cursor's.
    fn widen_column(&self, cx: Control<'_>, column: usize, pixels: f64) {
        let width = self.cursor_area(cx).width() + pixels;
        self.table.perform(cx, |table, view| {
            table.set_column_width(view, column, width);
        });
    }

    /// Does what Enter stands for. It runs the open action, or else edits the cell at the cursor,
    /// or else opens or closes the row. Returns whether it could do any.
    async fn open_or_edit(&self, cx: Control<'_>) -> bool {
        if self.run_open_action(cx).await || self.edit_at_cursor(cx).await {
            return true;
        }
        let row = self.cursor(cx).row;
        let has_children = self.is_expanded(cx, row).is_some();
        if has_children {
            self.toggle_expanded(cx, row).await;
        }
        has_children
    }

    /// Moves the cursor by `key`, and returns whether it is a key that does so. The selection goes
    /// too, except sideways or with Ctrl and an arrow, after which Space can add the row.
    async fn navigate(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let destination = self
            .table
            .read(cx, |table, view| cell_after(key, table, view));
        let Some(cell) = destination else {
            return false;
        };

        let moves_cursor_alone = matches!(
            (key.key, key.modifiers),
            (Key::Left | Key::Right, _) | (Key::Up | Key::Down, Modifiers::COMMAND)
        );
        if moves_cursor_alone {
            self.table
                .perform(cx, |table, view| table.move_cursor(view, cell.into()));
        } else if key.modifiers.contains(Modifiers::SHIFT) {
            self.go_to(cx, cell, SelectionChange::Extend).await;
        } else {
            self.select_cell(cx, cell).await;
        }
        true
    }

    /// Opens the cursor's row, or goes to its first child if it is open.
    async fn step_inwards(&self, cx: Control<'_>) {
        let TableCell { row, column } = self.cursor(cx);
        match self.is_expanded(cx, row) {
            Some(false) => self.expand(cx, row),
            Some(true) => {
                self.select_cell(cx, TableCell::new(row + 1, column)).await;
            }
            None => {}
        }
    }

    /// Closes the cursor's row, or goes to its parent if it is not open.
    async fn step_outwards(&self, cx: Control<'_>) {
        let TableCell { row, column } = self.cursor(cx);
        if self.is_expanded(cx, row) == Some(true) {
            self.collapse(cx, row).await;
        } else if let Some(parent) = self.table.read(cx, |table, _| parent_row(table, row)) {
            self.select_cell(cx, TableCell::new(parent, column)).await;
        }
    }
}

fn parent_row(table: &TableView, row: usize) -> Option<usize> {
    let mut path = table.path_of(row)?;
    path.pop();
    table.row_of(&path)
}

/// Returns the cell that `key` moves the cursor to.
fn cell_after(key: &Keystroke, table: &TableView, view: ViewRef<'_>) -> Option<TableCell> {
    let (row, column) = table.cursor();
    let can_go_sideways = table.column_count() > 1 && !key.modifiers.contains(Modifiers::ALT);
    match key.key {
        Key::Left if can_go_sideways => return Some(TableCell::new(row, column.saturating_sub(1))),
        Key::Right if can_go_sideways => return Some(TableCell::new(row, column + 1)),
        _ => {}
    }

    let step = RowStep::for_key(key)?;
    // With nothing selected, the first plain arrow selects the row that the cursor is already on.
    let stays = step.is_single()
        && key.modifiers == Modifiers::NONE
        && table.selection().is_empty()
        && table.kind() != TableKind::Sheet;
    if stays {
        return Some(TableCell::new(row, column));
    }
    Some(TableCell::new(step.destination(table, view, row)?, column))
}
