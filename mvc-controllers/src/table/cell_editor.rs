//! The field that pops up over a cell while it is edited.

use std::rc::Rc;

use mvc_core::{
    AnyModel, Bind, Control, Controller, EditAction, EditState, Frame, Key, Keystroke, Model,
    Modifiers, Ui, Update, View, ViewId, ViewRef, defaults, tr,
};
use mvc_views::{FieldView, RowView, Selection, TextView};

use super::draft::{self, Draft, Entry};
use super::marked_cell::MarkedCell;
use crate::EditCommand;
use crate::commands::edit_command_at;
use crate::menu::BarOpening;
use crate::window::is_user_in_another_window;

/// What is selected in a cell's editor when it opens.
#[derive(Clone, Copy)]
pub(super) enum FirstSelection {
    All,
    CaretAtEnd,
}

/// Makes a field on the text of `draft`.
pub(super) fn new_field(
    ui: &Ui,
    draft: Model<Draft>,
    mut selection: FirstSelection,
) -> ViewRef<'_, TextView> {
    let own_field = field_of_column(ui, draft);
    let field = own_field
        .unwrap_or_else(|| ui.view(FieldView::on(draft.field(|draft| &mut draft.text))))
        .set_accessible_name(tr("Cell"));

    // A column's own field gets what was typed as a key, so that a combo box opens its list.
    let text = draft.read(ui, |draft| draft.text.clone());
    if own_field.is_some()
        && matches!(selection, FirstSelection::CaretAtEnd)
        && let Some(first) = text.chars().next()
    {
        let key = Keystroke::from(first).typing(text);
        draft.change_quietly(ui, |draft| draft.first_key = Some(key));
        selection = FirstSelection::All;
    }
    field.perform(|field, view| {
        let caret = field.paragraph().len();
        let anchor = match selection {
            FirstSelection::All => 0,
            FirstSelection::CaretAtEnd => caret,
        };
        field.select(view, Selection { anchor, caret });
    });
    field
}

/// Makes the field that the column asks for, if it does. That shows the cell's value in its own
/// way, unless something has been typed already.
fn field_of_column(ui: &Ui, draft: Model<Draft>) -> Option<ViewRef<'_, TextView>> {
    let marked = draft.read(ui, |draft| Rc::clone(&draft.cell));
    let typed = draft.field(|draft| &mut draft.text);
    let text = typed.get(ui);
    let table = ui.view(marked.table);
    let field = table.read(|rows| {
        let cell = marked.find(ui).unwrap_or(rows.cursor().into());
        rows.make_cell_field(table.as_any(), cell, typed)
    })?;
    let field = ui.view(field);
    if marked.original.as_ref() != Some(&text) {
        field.perform(|field, view| field.retype(view, &text));
    }
    Some(field)
}

/// The last field that popped up over a cell, and the top view of its table.
#[derive(Clone, Copy)]
struct OpenField {
    window: ViewId,
    field: ViewId<TextView>,
}

/// Returns the field of the cell that is being edited in the window of `view`, if there is one.
pub(crate) fn open_cell_field(view: ViewRef<'_>) -> Option<ViewRef<'_>> {
    let open = view.ui().global::<Option<OpenField>>()?;
    let field = view.ui().view(open.field).as_any();
    (!field.is_released() && open.window == view.top_view().id()).then_some(field)
}

/// The view that holds the field. It depends on the table's model, to stay over its item as rows
/// move. It is a pop-up, except that it waits inside the table while a menu is open for it.
pub(super) struct CellEditor {
    model: Option<AnyModel>,
    cell: Rc<MarkedCell>,
}

impl CellEditor {
    /// Shows `field` over the cell at the table's cursor, and returns once it has closed. The field
    /// is released, unless the user has asked for a menu.
    pub(super) async fn pop_up(cx: Control<'_>, draft: Model<Draft>, field: ViewRef<'_, TextView>) {
        let editor = Self::around(cx, draft, field);
        Self::cover_cursor(editor);
        cx.ui().set_global(Some(OpenField {
            window: cx.view().top_view().id(),
            field: field.id(),
        }));
        cx.pop_up(editor).await;
    }

    /// Shows `field` in the same place as a part of the table, and gives it the window's keyboard.
    /// The commands of the Edit menu then find it as they find any field.
    pub(super) fn put_in_table<'a>(
        cx: Control<'a>,
        draft: Model<Draft>,
        field: ViewRef<'_, TextView>,
    ) -> ViewRef<'a, Self> {
        let editor = Self::around(cx, draft, field);
        cx.view().add_sub_view(editor, Frame::FULL);
        Self::cover_cursor(editor);
        field.take_keyboard();
        editor
    }

    fn around<'a>(
        cx: Control<'a>,
        draft: Model<Draft>,
        field: ViewRef<'_, TextView>,
    ) -> ViewRef<'a, Self> {
        let editor = Self {
            model: cx.view().model(),
            cell: draft.read(cx, |draft| Rc::clone(&draft.cell)),
        };
        let controller = CellController {
            draft,
            field: field.id(),
        };
        let editor = cx.ui().view(editor).set_controller(controller);
        editor.add_sub_view(field, Frame::FULL);
        editor
    }

    /// Places `editor` over what shows of the cell at the table's cursor.
    fn cover_cursor(editor: ViewRef<'_, Self>) {
        let table = editor.ui().view(editor.read(|editor| editor.cell.table));
        let view = table.as_any();
        let shown = table.read(|table| {
            let area = table.cell_area(view, table.cursor());
            area.intersection(table.body_area(view))
        });
        let mut area = shown.expanded(1);
        if editor.super_view().is_some() {
            area = area.translated(view.display_box().origin() * -1.0);
        }
        editor.set_frame(Frame::fixed(area));
    }
}

impl View for CellEditor {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let editor = view.id();
        let cell = Rc::clone(&self.cell);

        // Moves only after all the updates, since the table must hear of the change first.
        view.ui().after_updates(move |ui| {
            let table = ui.view(cell.table);
            if table.is_released() {
                return;
            }
            let row = table.read(|rows| rows.find_row(table.as_any(), &cell.item));
            if let Some(row) = row
                && let Some(editor) = ui.view(editor).of_type::<Self>()
            {
                table.perform(|table, view| table.move_cursor(view, (row, cell.column)));
                Self::cover_cursor(editor);
            }
        });
    }
}

/// The controller of a [`CellEditor`]. It ends the editing, and leaves the rest to the field.
struct CellController {
    draft: Model<Draft>,
    field: ViewId<TextView>,
}

impl CellController {
    fn table<'a>(&self, cx: Control<'a>) -> ViewRef<'a> {
        let table = self.draft.read(cx, |draft| draft.cell.table);
        cx.ui().view(table).as_any()
    }

    /// Takes the editor down. If that is for a `menu`, the field is kept, with its selection and
    /// its own undo.
    fn close_for(&self, cx: Control<'_>, menu: Option<BarOpening>) {
        if menu.is_some() {
            let field = cx.ui().view(self.field).remove_from_super_view();
            self.table(cx).own(field);
            self.draft
                .change_quietly(cx, |draft| draft.wanted_menu = menu);
        }
        cx.view().release();
    }
}

impl Controller for CellController {
    async fn start_up(&self, cx: Control<'_>) {
        let take_key = |draft: &mut Draft| draft.first_key.take();
        if let Some(key) = self.draft.change_quietly(cx, take_key) {
            cx.controller_of(cx.ui().view(self.field))
                .key_activity(key)
                .await;
        }
        defaults::start_up(self, cx).await;
    }

    /// Closes the editor on a press elsewhere, and leaves the press for the view that is there. It
    /// also closes when the user goes to another window, whose keys it would hold back.
    async fn control_activity(&self, cx: Control<'_>) {
        if is_user_in_another_window(cx) {
            return self.close_for(cx, None);
        }
        let sensor = cx.sensor();
        let pointer = sensor.cursor_point();
        // A list of suggestions counts as its field, though it lies outside.
        let is_inside = sensor.is_cursor_in_window()
            && (cx.view().contains_point(pointer) || cx.pointer_over_view().is_some());
        if !sensor.has_press() || is_inside {
            defaults::control_activity(self, cx).await;
        } else if sensor.is_cursor_in_window() && sensor.red_button_pressed() {
            match edit_command_at(self.table(cx), pointer) {
                // A tool bar's Copy or Paste is for the field, which stays open.
                Some(edit) => {
                    sensor.take_press();
                    let field = cx.controller_of(cx.ui().view(self.field));
                    field.run(async |cx| Box::pin(edit.run(cx)).await).await;
                }
                None => self.close_for(cx, BarOpening::at(self.table(cx), pointer)),
            }
        } else {
            self.close_for(cx, None);
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.key == Key::Escape || moves_cursor(&key) || may_be_shortcut(&key) {
            let menu = BarOpening::for_key(self.table(cx), &key);
            self.draft
                .change_quietly(cx, |draft| draft.ended_by = Some(key));
            self.close_for(cx, menu);
        }
    }

    /// Keeps what the field has no use for from the table, and from the window's history.
    fn edit_state(&self, _: Control<'_>, _: EditAction) -> EditState {
        EditState::Disabled
    }

    /// Enters the text, when another item than the field's own is chosen from a menu.
    async fn accept_pending_input(&self, cx: Control<'_>) -> bool {
        let is_over = draft::enter(cx, self.draft).await != Entry::Refused;
        if is_over {
            self.table(cx).take_keyboard();
            cx.view().release();
        }
        is_over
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
