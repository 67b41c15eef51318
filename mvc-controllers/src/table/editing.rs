//! Editing a cell, in a field that pops up over it.

use mvc_core::{Control, Controller, Frame, Key, Keystroke, Model, Modifiers, PlainView, defaults};
use mvc_views::{Bind, FieldView, Selection};

use super::{Selecting, TableController};
use crate::Notice;
use crate::temporary::Temporary;

#[derive(Debug)]
struct Draft {
    text: String,
    /// The key that ended the editing. A click elsewhere, or anything else, accepts too.
    ended_by: Option<Keystroke>,
}

impl TableController {
    /// Edits the cell at the cursor, starting from `text`, until the model takes it or the user gives up.
    pub(super) async fn edit(&self, cx: Control<'_>, text: String, selects_all: bool) {
        let (cell, path) = self.with(cx, |table, view| {
            table.move_cursor(view, table.cursor());
            (table.cursor(), table.path_of(table.cursor().0).unwrap_or_default())
        });
        let (before, draft) = (
            self.with(cx, |it, view| it.text_to_edit(view, cell)),
            Temporary::new(cx.ui(), Draft { text, ended_by: None }),
        );
        loop {
            self.show_field(cx, draft.model, selects_all).await;
            let (text, key) = draft.model.change_quietly(cx, |draft| (draft.text.clone(), draft.ended_by.take()));
            if key.as_ref().is_some_and(|key| key.key == Key::Escape) || cx.view().is_released() {
                return;
            }
            let is_unchanged = before.as_ref() == Some(&text);
            match if is_unchanged {
                Ok(())
            } else {
                self.with(cx, |table, view| table.accept_cell(view, &path, cell.1, &text))
            } {
                Ok(()) => return self.move_on(cx, key).await,
                Err(refusal) => Notice::show(cx, refusal).await,
            }
        }
    }

    async fn show_field(&self, cx: Control<'_>, draft: Model<Draft>, selects_all: bool) {
        let area = self.with(cx, |it, view| it.cell_area(view, it.cursor()).intersection(it.body_area(view)));
        let holder =
            cx.ui().view(PlainView).set_frame(Frame::fixed(area.expanded(1))).set_controller(CellController(draft));
        let field = holder
            .add_sub_view(FieldView::on(draft.field(|draft| &mut draft.text)), Frame::FULL)
            .set_accessible_name("Cell");
        field.change_quietly(|it| {
            let end = it.paragraph().len();
            it.select(field.as_any(), Selection { anchor: if selects_all { 0 } else { end }, caret: end });
        });
        cx.pop_up(holder).await;
    }

    async fn move_on(&self, cx: Control<'_>, key: Option<Keystroke>) {
        let ((row, column), is_sheet) = self.with(cx, |table, _| (table.cursor(), table.is_sheet()));
        let next = match key.map(|key| (key.key, key.modifiers.contains(Modifiers::SHIFT))) {
            Some((Key::Tab, false)) => (row, column + 1),
            Some((Key::Tab, true)) => (row, column.saturating_sub(1)),
            Some((Key::Up, _)) => (row.saturating_sub(1), column),
            Some((key, _)) if key == Key::Down || is_sheet => (row + 1, column),
            _ => return,
        };
        self.go_to(cx, next, Selecting::Just).await;
    }
}

struct CellController(Model<Draft>);

impl Controller for CellController {
    /// A press elsewhere is left for what is there.
    async fn control_activity(&self, cx: Control<'_>) {
        let is_inside = cx.sensor().is_cursor_in_window() && cx.view().contains_point(cx.sensor().cursor_point());
        if cx.sensor().has_press() && !is_inside {
            cx.view().release()
        } else {
            defaults::control_activity(self, cx).await
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if matches!(key.key, Key::Enter | Key::Escape | Key::Tab | Key::Up | Key::Down) {
            self.0.change_quietly(cx, |draft| draft.ended_by = Some(key));
            cx.view().release();
        }
    }
}
