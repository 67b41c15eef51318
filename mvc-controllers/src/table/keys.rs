//! A table without the mouse.

use mvc_core::{Control, Key, Keystroke, Modifiers, Point, ViewRef};
use mvc_views::TableView;

use super::{Selecting, TableController};
use crate::menu::asks_for_menu;
use crate::selecting::may_change;
use crate::{EditCommand, Notice};

/// How much Alt with Left or Right changes a column's width.
const WIDTH_STEP: f64 = 16.0;

impl TableController {
    /// Returns whether the table had a use for `key`.
    pub(super) async fn follow_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let table = cx.ui().view(self.table);
        let cursor = table.read(TableView::cursor);
        let cell = self.with(cx, |table, view| table.cell_area(view, cursor));
        let has_rows = table.read(TableView::row_count) > 0;
        let is_editable = || {
            self.with(cx, |table, view| table.text_to_edit(view, cursor))
                .is_some()
        };
        match (key.key, key.modifiers) {
            _ if asks_for_menu(key) => {
                self.offer_menu(cx, Point::new(cell.left, cell.bottom))
                    .await
            }
            (Key::Up | Key::Down, Modifiers::ALT) if table.read(TableView::can_sort) => {
                self.sort(cx, cursor.1, Some(key.key == Key::Down)).await;
            }
            (Key::Left | Key::Right, Modifiers::ALT) => {
                let width = cell.width()
                    + if key.key == Key::Left {
                        -WIDTH_STEP
                    } else {
                        WIDTH_STEP
                    };
                self.with(cx, |table, view| {
                    table.set_column_width(view, cursor.1, width)
                });
            }
            _ if !has_rows => return false,
            (Key::Left | Key::Right, Modifiers::NONE) if table.read(TableView::is_tree) => {
                self.step_in_tree(cx, cursor, key.key == Key::Right).await;
            }
            _ if EditCommand::for_key(key) == Some(EditCommand::Copy) => {
                return self.copy(cx).await;
            }
            (Key::Char('a'), Modifiers::COMMAND) if table.read(TableView::selects_many) => {
                self.select_all(cx).await
            }
            (Key::Char(' '), Modifiers::NONE | Modifiers::COMMAND) => {
                self.go_to(cx, cursor, Selecting::Toggle).await;
            }
            (Key::Enter, Modifiers::NONE)
                if is_editable() || self.with(cx, |table, view| can_open(table, view)) =>
            {
                self.activate(cx, false).await;
            }
            (Key::Function(2), Modifiers::NONE) if is_editable() => self.activate(cx, true).await,
            _ if !key.text.is_empty() && is_editable() => {
                self.edit(cx, key.text.clone(), false).await
            }
            _ => return self.navigate(cx, key).await,
        }
        true
    }

    /// Returns whether anything is selected.
    async fn copy(&self, cx: Control<'_>) -> bool {
        match self.with(cx, |table, view| table.selected_text(view)) {
            Ok(Some(text)) => EditCommand::put_in_paste_buffer(cx, text),
            Ok(None) => return false,
            Err(refusal) => Notice::show(cx, refusal).await,
        }
        true
    }

    /// With Ctrl the arrows move the cursor alone, so that Space can then add a row.
    async fn navigate(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let Some(cell) = self.with(cx, |table, view| destination(table, view, key)) else {
            return false;
        };
        if matches!(key.key, Key::Left | Key::Right)
            || (matches!(key.key, Key::Up | Key::Down) && key.modifiers == Modifiers::COMMAND)
        {
            self.with(cx, |table, view| table.move_cursor(view, cell));
        } else {
            self.go_to(
                cx,
                cell,
                if key.modifiers.contains(Modifiers::SHIFT) {
                    Selecting::Extend
                } else {
                    Selecting::Just
                },
            )
            .await;
        }
        true
    }

    /// Inwards opens a row, or goes to its first child. Outwards closes it, or goes to its parent.
    async fn step_in_tree(&self, cx: Control<'_>, (row, column): (usize, usize), inwards: bool) {
        let parent = self.with(cx, |table, _| {
            table.row_of(table.path_of(row)?.split_last()?.1)
        });
        match (
            self.with(cx, |table, view| table.is_expanded(view, row)),
            parent,
        ) {
            (Some(is_expanded), _) if is_expanded != inwards => {
                self.set_expanded(cx, row, inwards).await
            }
            (Some(_), _) if inwards => _ = self.go_to(cx, (row + 1, column), Selecting::Just).await,
            (_, Some(parent)) if !inwards => {
                _ = self.go_to(cx, (parent, column), Selecting::Just).await
            }
            _ => {}
        }
    }

    async fn select_all(&self, cx: Control<'_>) {
        if may_change(cx).await {
            self.tell_model(cx, (0..self.with(cx, |table, _| table.row_count())).into())
                .await;
        }
    }
}

/// Whether Enter has something to open: the row at the cursor for the application, or its children.
fn can_open(table: &TableView, view: ViewRef<'_>) -> bool {
    table.opener().is_some() || table.is_expanded(view, table.cursor().0).is_some()
}

fn destination(table: &TableView, view: ViewRef<'_>, key: &Keystroke) -> Option<(usize, usize)> {
    let (row, column) = table.cursor();
    let page = ((table.body_area(view).height() / table.cell_area(view, (0, 0)).height()) as usize)
        .max(2)
        - 1;
    // With nothing selected, the first step lands where the cursor already is.
    let step = usize::from(
        !table.selection().is_empty() || key.modifiers != Modifiers::NONE || table.is_sheet(),
    );
    Some(match key.key {
        _ if key.modifiers.contains(Modifiers::ALT) => return None,
        Key::Left | Key::Right if table.column_count() < 2 => return None,
        Key::PageUp | Key::PageDown if key.modifiers.contains(Modifiers::CONTROL) => return None,
        Key::Up => (row.saturating_sub(step), column),
        Key::Down => (row + step, column),
        Key::PageUp => (row.saturating_sub(page), column),
        Key::PageDown => (row.saturating_add(page), column),
        Key::Home => (0, column),
        Key::End => (usize::MAX, column),
        Key::Left => (row, column.saturating_sub(1)),
        Key::Right => (row, column + 1),
        _ => return None,
    })
}
