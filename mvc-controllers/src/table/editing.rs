//! Editing a cell, in a field that pops up over it.

use mvc_core::{
    AnyModel, Control, Controller, Frame, Key, Keystroke, Model, Modifiers, Update, View, ViewId,
    ViewRef, defaults,
};
use mvc_views::{Bind, DisplayTextView, FieldView, RowMark, Selection, TableView};

use super::{Selecting, TableController};
use crate::selecting::Rows;
use crate::{Dialog, EditCommand, Notice};

#[derive(Debug)]
struct Draft {
    text: String,
    /// The key that ended the editing. A click elsewhere, or anything else, accepts too.
    ended_by: Option<Keystroke>,
}

/// The cell that is being edited. Its row can move meanwhile.
#[derive(Clone)]
struct EditedCell {
    item: RowMark,
    column: usize,
    /// What it held when the editing began.
    before: Option<String>,
}

impl TableController {
    /// Edits the cell at the cursor, starting from `text`, until the model takes it or the user
    /// gives up.
    pub(super) async fn edit(&self, cx: Control<'_>, text: String, selects_all: bool) {
        let (row, column) = self.with(cx, |table, _| table.cursor());
        let Some(item) = self.mark_row(cx, row) else {
            return;
        };
        let before = self.with(cx, |table, view| table.text_to_edit(view, (row, column)));
        let cell = EditedCell {
            item,
            column,
            before,
        };
        let draft = cx.ui().scratch_model(Draft {
            text,
            ended_by: None,
        });
        loop {
            self.show_field(cx, &cell, *draft, selects_all).await;
            let key = draft.change_quietly(cx, |draft| draft.ended_by.take());
            if key.as_ref().is_some_and(|key| key.key == Key::Escape) || cx.view().is_released() {
                return;
            }
            if draft.read(cx, |draft| cell.before.as_ref() == Some(&draft.text)) {
                return self.move_on(cx, key).await;
            }
            let Some(row) = self.find_or_ask(cx, &cell, *draft).await else {
                return;
            };
            let text = draft.read(cx, |draft| draft.text.clone());
            match self.with(cx, |table, view| {
                table.accept_cell(view, (row, column), &text)
            }) {
                Ok(()) => return self.move_on(cx, key).await,
                Err(refusal) => Notice::show(cx, refusal).await,
            }
        }
    }

    async fn show_field(
        &self,
        cx: Control<'_>,
        cell: &EditedCell,
        draft: Model<Draft>,
        selects_all: bool,
    ) {
        self.with(cx, |table, view| table.move_cursor(view, table.cursor()));
        // The table itself may have been scrolled out of sight.
        let area = self.with(cx, |table, view| {
            table
                .cell_area(view, table.cursor())
                .intersection(view.display_box())
        });
        if area.intersection(cx.view().shown_box()) != area {
            cx.view().reveal();
        }
        let frame = self.with(cx, |table, view| frame_over(table, view, table.cursor()));
        let editor = CellEditor {
            table: self.table,
            model: cx.view().model(),
            cell: cell.clone(),
        };
        let editor = cx
            .ui()
            .view(editor)
            .set_frame(frame)
            .set_controller(CellController(draft));
        let field = editor
            .add_sub_view(
                FieldView::on(draft.field(|draft| &mut draft.text)),
                Frame::FULL,
            )
            .set_accessible_name("Cell");
        field.perform(|it, view| {
            let end = it.paragraph().len();
            it.select(
                view,
                Selection {
                    anchor: if selects_all { 0 } else { end },
                    caret: end,
                },
            );
        });
        cx.pop_up(editor).await;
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
        // Without keys, a cell that has changed meanwhile is one more sign that the row holds
        // another item.
        let is_unchanged = |row| {
            self.with(cx, |it, view| it.text_to_edit(view, (row, cell.column))) == cell.before
        };
        if let Some(row) = self
            .find_row(cx, &cell.item)
            .filter(|&row| self.has_keys(cx) || is_unchanged(row))
        {
            return Some(row);
        }
        let lookalike = || self.with(cx, |table, view| table.find_lookalike_row(view, &cell.item));
        let typed = || DisplayTextView::new(draft.read(cx, |draft| draft.text.clone()));
        if lookalike().is_some() {
            let question = Dialog::new(
                "The rows changed while you were typing. Is this still for the same row?",
            );
            match question
                .buttons(["Copy", "Enter it", "Discard"])
                .start_up(cx, typed())
                .await
            {
                Some(0) => {
                    copy(cx, draft);
                    return None;
                }
                Some(1) if lookalike().is_some() => return lookalike(),
                Some(1) => {}
                _ => return None,
            }
        }
        let notice =
            Dialog::new("The row moved or went while you were typing, so this was not entered.");
        if notice
            .buttons(["Copy", "Discard"])
            .start_up(cx, typed())
            .await
            == Some(0)
        {
            copy(cx, draft);
        }
        None
    }

    /// Does what the key that ended the editing stands for.
    async fn move_on(&self, cx: Control<'_>, key: Option<Keystroke>) {
        let Some(key) = key else { return };
        if !moves_cursor(&key) {
            return cx.controller_of(cx.view()).key_activity(key).await;
        }
        let (row, column) = self.with(cx, |table, _| table.cursor());
        let is_sheet = self.with(cx, |table, _| table.is_sheet());
        let next = match key.key {
            Key::Tab if key.modifiers == Modifiers::SHIFT => (row, column.saturating_sub(1)),
            Key::Tab => (row, column + 1),
            Key::Up => (row.saturating_sub(1), column),
            Key::Down => (row + 1, column),
            _ if is_sheet => (row + 1, column),
            _ => return,
        };
        self.go_to(cx, next, Selecting::Just).await;
    }
}

fn copy(cx: Control<'_>, draft: Model<Draft>) {
    EditCommand::put_in_paste_buffer(cx, draft.read(cx, |draft| draft.text.clone()));
}

fn frame_over(table: &TableView, view: ViewRef<'_>, cell: (usize, usize)) -> Frame {
    Frame::fixed(
        table
            .cell_area(view, cell)
            .intersection(table.body_area(view))
            .expanded(1),
    )
}

fn moves_cursor(key: &Keystroke) -> bool {
    matches!(key.key, Key::Enter | Key::Tab | Key::Up | Key::Down)
        && matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT)
}

/// Whether `key` may be for the table or its window. Undo, copy and cut are not, though the field
/// has no use for them just now. Nor is F2, which would only begin the editing again.
fn may_be_shortcut(key: &Keystroke) -> bool {
    use EditCommand::{Copy, Cut, Redo, Undo};
    let has_modifier = !matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT);
    let is_for_text = matches!(EditCommand::for_key(key), Some(Undo | Redo | Copy | Cut))
        || key.matches(&Key::Function(2).into());
    (has_modifier || matches!(key.key, Key::Function(_) | Key::PageUp | Key::PageDown))
        && !is_for_text
}

/// The pop-up that holds the field. It stays over its item as rows move.
struct CellEditor {
    table: ViewId<TableView>,
    model: Option<AnyModel>,
    cell: EditedCell,
}

impl View for CellEditor {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let editor = view.id();
        let table = self.table;
        let cell = self.cell.clone();
        // The table must have heard of the change first.
        view.ui().after_updates(move |ui| {
            if ui.view(table).is_released() {
                return;
            }
            let frame = ui.view(table).perform(|table, view| {
                let row = table.find_row(view, &cell.item)?;
                table.move_cursor(view, (row, cell.column));
                Some(frame_over(table, view, (row, cell.column)))
            });
            if let Some(frame) = frame {
                ui.view(editor).set_frame(frame);
            }
        });
    }
}

struct CellController(Model<Draft>);

impl Controller for CellController {
    /// A press elsewhere is left for what is there.
    async fn control_activity(&self, cx: Control<'_>) {
        let is_inside = cx.sensor().is_cursor_in_window()
            && cx.view().contains_point(cx.sensor().cursor_point());
        if cx.sensor().has_press() && !is_inside {
            cx.view().release();
        } else {
            defaults::control_activity(self, cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.key == Key::Escape || moves_cursor(&key) || may_be_shortcut(&key) {
            self.0
                .change_quietly(cx, |draft| draft.ended_by = Some(key));
            cx.view().release();
        }
    }
}
