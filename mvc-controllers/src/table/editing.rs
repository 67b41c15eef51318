//! Editing a cell, from showing the editor until the model has the text or the user gives up.

use std::rc::Rc;

use mvc_core::{Control, Key, Keystroke, Model, Modifiers, tr};
use mvc_views::{CellInput, DisplayTextView, RowView, TableCell, TableKind};

use super::TableController;
use super::cell_editor::{CellEditor, Draft, EditedCell, moves_cursor};
use crate::{Dialog, Notice, PasteBuffer};

/// The indices of the buttons in the dialogs about an edit whose row is in doubt.
const COPY_BUTTON: usize = 0;
const ENTER_BUTTON: usize = 1;

/// What is selected in a cell's editor when it opens.
#[derive(Clone, Copy)]
pub(super) enum FirstSelection {
    All,
    CaretAtEnd,
}

impl TableController {
    /// Opens the field or the drop-down of the cell at the cursor, and returns whether it has
    /// either.
    pub(super) async fn edit_at_cursor(&self, cx: Control<'_>) -> bool {
        let cursor = self.cursor(cx);
        match self.cell_input(cx, cursor) {
            Some(CellInput::Field) => {
                let text = self.text_to_edit(cx, cursor).unwrap_or_default();
                self.edit(cx, text, FirstSelection::All).await;
                true
            }
            Some(CellInput::DropDown { .. }) => self.drop_down(cx, None).await,
            _ => false,
        }
    }

    /// Edits the cell at the cursor, starting from `text`, until the model takes it or the user
    /// gives up.
    pub(super) async fn edit(&self, cx: Control<'_>, text: String, selection: FirstSelection) {
        let Some(cell) = self.mark_cursor(cx) else {
            return;
        };
        let cell = Rc::new(cell);
        let draft = cx.ui().scratch_model(Draft {
            text,
            ended_by: None,
        });

        loop {
            self.reveal_cursor(cx);
            CellEditor::pop_up(cx, self.table.id, Rc::clone(&cell), *draft, selection).await;

            let key = draft.change_quietly(cx, |draft| draft.ended_by.take());
            let is_cancelled = key.as_ref().is_some_and(|key| key.key == Key::Escape);
            if is_cancelled || cx.view().is_released() {
                return;
            }
            if draft.read(cx, |draft| cell.original.as_ref() == Some(&draft.text)) {
                return self.follow_ending_key(cx, key).await;
            }

            let Some(row) = self.find_or_ask(cx, &cell, *draft).await else {
                return;
            };
            let text = text_of(cx, *draft);
            let outcome = self.table.perform(cx, |table, view| {
                table.accept_cell(view, TableCell::new(row, cell.column), &text)
            });
            match outcome {
                Ok(()) => return self.follow_ending_key(cx, key).await,
                Err(refusal) => Notice::show(cx, refusal).await,
            }
        }
    }

    /// Remembers the cell at the cursor, if there is one.
    pub(super) fn mark_cursor(&self, cx: Control<'_>) -> Option<EditedCell> {
        let cursor = self.cursor(cx);
        Some(EditedCell {
            item: self.table.mark_row(cx, cursor.row)?,
            column: cursor.column,
            original: self.text_to_edit(cx, cursor),
        })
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

    /// Returns the row that the edit is for. If its item has gone or is in doubt, the user is shown
    /// the text and can copy it. A row that still looks like the item gets it only if the user says
    /// so.
    async fn find_or_ask(
        &self,
        cx: Control<'_>,
        cell: &EditedCell,
        draft: Model<Draft>,
    ) -> Option<usize> {
        if let Some(row) = self.find_for_sure(cx, cell) {
            return Some(row);
        }

        if self.find_lookalike(cx, cell).is_some() {
            let question = Dialog::new(tr(
                "The rows changed while you were typing. Is this still for the same row?",
            ));
            let question = question.buttons([tr("Copy"), tr("Enter it"), tr("Discard")]);
            if show_draft(cx, question, draft).await != Some(ENTER_BUTTON) {
                return None;
            }
            // Looks again, since the rows can also change while the question is up.
            if let Some(row) = self.find_lookalike(cx, cell) {
                return Some(row);
            }
        }

        let notice = Dialog::new(tr(
            "The row moved or went while you were typing, so this was not entered.",
        ));
        show_draft(cx, notice.buttons([tr("Copy"), tr("Discard")]), draft).await;
        None
    }

    /// Returns the row that surely holds the edited item. Without keys, a cell that has changed
    /// meanwhile is a sign that its row holds another.
    pub(super) fn find_for_sure(&self, cx: Control<'_>, cell: &EditedCell) -> Option<usize> {
        let row = self.table.find_row(cx, &cell.item)?;
        let has_keys = self.table.read(cx, |table, _| table.has_keys());
        let is_sure =
            has_keys || self.text_to_edit(cx, TableCell::new(row, cell.column)) == cell.original;
        is_sure.then_some(row)
    }

    fn find_lookalike(&self, cx: Control<'_>, cell: &EditedCell) -> Option<usize> {
        self.table
            .read(cx, |table, view| table.find_lookalike_row(view, &cell.item))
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

/// Shows the draft's text in `dialog`, copies it if the user asks, and returns the button that was
/// pressed.
async fn show_draft(cx: Control<'_>, dialog: Dialog, draft: Model<Draft>) -> Option<usize> {
    let typed = DisplayTextView::new(text_of(cx, draft));
    let button = dialog.start_up(cx, typed).await;
    if button == Some(COPY_BUTTON) {
        PasteBuffer::set(cx, text_of(cx, draft));
    }
    button
}

fn text_of(cx: Control<'_>, draft: Model<Draft>) -> String {
    draft.read(cx, |draft| draft.text.clone())
}
