//! The field that pops up over a cell while it is edited.

use std::rc::Rc;

use mvc_core::{
    AnyModel, Bind, Control, Controller, Frame, Key, Keystroke, Model, Modifiers, Update, View,
    ViewId, ViewRef, defaults, tr,
};
use mvc_views::{FieldView, RowMark, RowView, Selection, TableView};

use super::editing::FirstSelection;
use crate::EditCommand;

/// The model of a cell's editor.
#[derive(Debug)]
pub(super) struct Draft {
    pub text: String,
    /// The key that ended the editing, if one did. Any other ending, such as a click elsewhere,
    /// accepts the text too.
    pub ended_by: Option<Keystroke>,
}

/// The cell that is being edited. Its row can move meanwhile.
pub(super) struct EditedCell {
    pub item: RowMark,
    pub column: usize,
    /// What it held when the editing began.
    pub original: Option<String>,
}

/// The pop-up that holds the field. It depends on the table's model, to stay over its item as rows
/// move.
pub(super) struct CellEditor {
    table: ViewId<TableView>,
    model: Option<AnyModel>,
    cell: Rc<EditedCell>,
}

impl CellEditor {
    /// Shows a field on `draft` over the cell at the table's cursor, and returns once it has
    /// closed.
    pub(super) async fn pop_up(
        cx: Control<'_>,
        table: ViewId<TableView>,
        cell: Rc<EditedCell>,
        draft: Model<Draft>,
        selection: FirstSelection,
    ) {
        let ui = cx.ui();
        let frame = ui
            .view(table)
            .read(|table| frame_over(table, cx.view(), table.cursor()));
        let editor = Self {
            table,
            model: cx.view().model(),
            cell,
        };
        let editor = ui
            .view(editor)
            .set_frame(frame)
            .set_controller(CellController { draft });

        let field = FieldView::on(draft.field(|draft| &mut draft.text));
        let field = editor
            .add_sub_view(field, Frame::FULL)
            .set_accessible_name(tr("Cell"));
        field.perform(|field, view| {
            let caret = field.paragraph().len();
            let anchor = match selection {
                FirstSelection::All => 0,
                FirstSelection::CaretAtEnd => caret,
            };
            field.select(view, Selection { anchor, caret });
        });

        cx.pop_up(editor).await;
    }
}

impl View for CellEditor {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let editor = view.id();
        let table = self.table;
        let cell = Rc::clone(&self.cell);

        // Moves only after all the updates, since the table must hear of the change first.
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

/// Returns the frame of an editor that covers what shows of `cell`.
fn frame_over(table: &TableView, view: ViewRef<'_>, cell: (usize, usize)) -> Frame {
    let area = table.cell_area(view, cell);
    let shown = area.intersection(table.body_area(view));
    Frame::fixed(shown.expanded(1))
}

/// The controller of a [`CellEditor`]. It ends the editing, and leaves the rest to the field.
struct CellController {
    draft: Model<Draft>,
}

impl Controller for CellController {
    /// Closes the editor on a press elsewhere, and leaves the press for the view that is there.
    async fn control_activity(&self, cx: Control<'_>) {
        let sensor = cx.sensor();
        let is_inside =
            sensor.is_cursor_in_window() && cx.view().contains_point(sensor.cursor_point());
        if sensor.has_press() && !is_inside {
            cx.view().release();
        } else {
            defaults::control_activity(self, cx).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.key == Key::Escape || moves_cursor(&key) || may_be_shortcut(&key) {
            self.draft
                .change_quietly(cx, |draft| draft.ended_by = Some(key));
            cx.view().release();
        }
    }
}

/// Returns whether `key` accepts the text and goes on to another cell, or stays as Enter may.
pub(super) fn moves_cursor(key: &Keystroke) -> bool {
    matches!(key.key, Key::Enter | Key::Tab | Key::Up | Key::Down)
        && matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT)
}

/// Returns whether `key` may be for the table or its window. Undo, redo, copy and cut are not, even
/// when the field has no use for them. Nor is F2, which would only begin the editing again.
fn may_be_shortcut(key: &Keystroke) -> bool {
    use EditCommand::{Copy, Cut, Redo, Undo};

    let has_modifier = !matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT);
    let is_command_key = matches!(key.key, Key::Function(_) | Key::PageUp | Key::PageDown);
    let is_for_text = matches!(EditCommand::for_key(key), Some(Undo | Redo | Copy | Cut))
        || key.matches(&Key::Function(2).into());
    (has_modifier || is_command_key) && !is_for_text
}
