//! Editing a cell, from showing the editor until the model has the text or the user gives up.

use std::rc::Rc;

use mvc_core::{Control, Key, Keystroke, Model, Modifiers, ViewRef};
use mvc_views::{CellInput, TableCell, TableKind, TextView};

use super::TableController;
use super::cell_editor::{CellEditor, FirstSelection, moves_cursor, new_field};
use super::draft::{self, Draft, Entry};
use super::marked_cell::MarkedCell;

/// How a cell's editor came down.
enum Closing {
    /// Its text is to be entered. A key that closed it then does what it stands for.
    ToAccept(Option<Keystroke>),
    /// There is nothing more to do with its text.
    Done,
}

impl TableController {
    /// Opens the field or the drop-down of the cell at the cursor, and returns whether it has
    /// either.
    pub(super) async fn edit_at_cursor(&self, cx: Control<'_>) -> bool {
        let cursor = self.cursor(cx);
        match self.cell_input(cx, cursor) {
            Some(CellInput::Field) => {
                let text = self.text_to_edit(cx, cursor).unwrap_or_default();
                Box::pin(self.edit(cx, text, FirstSelection::All)).await;
                true
            }
            Some(CellInput::DropDown { .. }) => self.drop_down(cx, None).await,
            _ => false,
        }
    }

    /// Edits the cell at the cursor, starting from `text`, until the model takes it or the user
    /// gives up. Its future is large, so callers box it to keep that of every other key small.
    pub(super) async fn edit(&self, cx: Control<'_>, text: String, selection: FirstSelection) {
        let Some(cell) = self.mark_cursor(cx) else {
            return;
        };
        let draft = cx.ui().scratch_model(Draft {
            cell: Rc::new(cell),
            text,
            first_key: None,
            ended_by: None,
            wanted_menu: None,
        });

        while let Closing::ToAccept(key) = self.run_editor(cx, *draft, selection).await {
            match draft::enter(cx, *draft).await {
                Entry::Made => return self.follow_ending_key(cx, key).await,
                Entry::GivenUp => return,
                Entry::Refused => {}
            }
        }
    }

    /// Shows a field on `draft` until the user leaves it. It goes on through any visits to the Edit
    /// menu.
    async fn run_editor(
        &self,
        cx: Control<'_>,
        draft: Model<Draft>,
        selection: FirstSelection,
    ) -> Closing {
        let field = new_field(cx.ui(), draft, selection);
        loop {
            self.reveal_cursor(cx);
            CellEditor::pop_up(cx, draft, field).await;

            let key = draft.change_quietly(cx, |draft| draft.ended_by.take());
            let is_cancelled = key.as_ref().is_some_and(|key| key.key == Key::Escape);
            if is_cancelled || cx.view().is_released() {
                return Closing::Done;
            }
            if !open_wanted_menu(cx, draft, field).await {
                field.release();
                return Closing::ToAccept(key);
            }
            // An item that is not for the field has had it accepted.
            if field.is_released() {
                return Closing::Done;
            }
        }
    }

    /// Remembers the cell at the cursor, if there is one.
    pub(super) fn mark_cursor(&self, cx: Control<'_>) -> Option<MarkedCell> {
        MarkedCell::at_cursor(cx.ui().view(self.table.id))
    }

    /// Scrolls the cursor's cell into sight, and the table too if a view around it hides the cell.
    pub(super) fn reveal_cursor(&self, cx: Control<'_>) {
        let area = self.table.perform(cx, |table, view| {
            table.move_cursor(view, table.cursor());
            let cell = table.cell_area(view, table.cursor());
            cell.intersection(view.display_box())
        });
        if area.intersection(cx.view().shown_box()) != area {
            cx.view().reveal();
        }
    }

    /// Does what the key that ended the editing stands for, if a key did.
    async fn follow_ending_key(&self, cx: Control<'_>, key: Option<Keystroke>) {
        let Some(key) = key else {
            return;
        };
        if !moves_cursor(&key) {
            return cx.controller_of(cx.view()).key_activity(key).await;
        }

        let TableCell { row, column } = self.cursor(cx);
        let is_sheet = self.table.read(cx, |table, _| table.kind()) == TableKind::Sheet;
        let next = match key.key {
            Key::Tab if key.modifiers == Modifiers::SHIFT => (row, column.saturating_sub(1)),
            Key::Tab => (row, column + 1),
            Key::Up => (row.saturating_sub(1), column),
            Key::Down => (row + 1, column),
            Key::Enter if is_sheet => (row + 1, column),
            _ => return,
        };
        self.select_cell(cx, next.into()).await;
    }
}

/// Opens the menu that the editor has closed for, if there is one and it has any items for `field`.
/// Returns whether it did.
async fn open_wanted_menu(
    cx: Control<'_>,
    draft: Model<Draft>,
    field: ViewRef<'_, TextView>,
) -> bool {
    let Some(menu) = draft.change_quietly(cx, |draft| draft.wanted_menu.take()) else {
        return false;
    };
    let editor = CellEditor::put_in_table(cx, draft, field);
    let has_opened = menu.open_over(cx, editor.as_any().id()).await;
    if !editor.is_released() {
        cx.view().take_keyboard();
        field.remove_from_super_view();
        editor.release();
    }
    has_opened
}
