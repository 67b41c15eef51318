//! The controller of tables and trees.

mod editing;
mod keys;

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Cursor, Keystroke, Modifiers, MouseButton,
    Point, ViewId, ViewRef, Wheel, defaults,
};
use mvc_views::{RowMark, RowSet, Sort, TablePart, TableView};

use crate::menu::{offer_to_menu_and_pane, try_late_shortcut};
use crate::selecting::{Rows, ask_to_select};
use crate::{Notice, ScrollController};

/// The controller of a [`TableView`], and so of a tree.
///
/// A click selects, with Shift extends and with Ctrl toggles. A click on a title sorts, a drag of
/// its edge resizes the column, and a double click edits a cell. Every one of these has a key.
#[doc(hidden)]
pub struct TableController {
    table: ViewId<TableView>,
    scroller: ScrollController<TableView>,
}

/// What a move of the cursor does to the selection.
#[derive(Clone, Copy, PartialEq)]
enum Selecting {
    Just,
    Extend,
    Toggle,
}

impl Selecting {
    /// Returns the selection once the cursor has gone to `row`.
    fn applied(self, table: &TableView, row: usize) -> RowSet {
        let mut rows = table.selection().clone();
        match self {
            Self::Extend if table.selects_many() => {
                rows = (table.anchor().min(row)..table.anchor().max(row) + 1).into();
            }
            Self::Toggle if rows.contains(row) => rows.remove(row..row + 1),
            Self::Toggle if table.selects_many() => rows.insert(row..row + 1),
            _ => rows = (row..row + 1).into(),
        }
        rows
    }
}

impl TableController {
    /// The controller for `table`.
    pub fn new(table: ViewId<TableView>) -> Self {
        Self {
            table,
            scroller: ScrollController::new(table),
        }
    }

    fn with<R>(
        &self,
        cx: Control<'_>,
        use_table: impl FnOnce(&mut TableView, ViewRef<'_>) -> R,
    ) -> R {
        cx.ui()
            .view(self.table)
            .change_quietly(|table| use_table(table, cx.view()))
    }

    fn part_under_pointer(&self, cx: Control<'_>) -> Option<TablePart> {
        self.with(cx, |table, view| {
            table.part_at(view, cx.sensor().cursor_point())
        })
    }

    /// Returns whether the cursor got there. The model's dependents can refuse. Rows can move while
    /// they are asked, and if the item cannot be found again nothing changes.
    async fn go_to(&self, cx: Control<'_>, (row, column): (usize, usize), how: Selecting) -> bool {
        let Some(last) = self.with(cx, |table, _| table.row_count().checked_sub(1)) else {
            return false;
        };
        let mut row = row.min(last);
        let must_ask = self.with(cx, |it, _| {
            it.selects_in_model() && how.applied(it, row) != *it.selection()
        });
        if must_ask {
            let Some(found) = ask_to_select(cx, self, row).await else {
                return false;
            };
            row = found;
        }
        let rows = self.with(cx, |table, view| {
            if how != Selecting::Extend {
                table.set_anchor(view, row);
            }
            table.move_cursor(view, (row, column));
            Some(how.applied(table, row)).filter(|rows| rows != table.selection())
        });
        match rows {
            Some(rows) => self.tell_model(cx, rows).await,
            None => true,
        }
    }

    async fn tell_model(&self, cx: Control<'_>, rows: RowSet) -> bool {
        let outcome = self.with(cx, |table, view| table.select(view, rows));
        Notice::show_refusal(cx, outcome.clone()).await;
        outcome.is_ok()
    }

    /// A row that closes takes over the selection from any under it.
    async fn set_expanded(&self, cx: Control<'_>, row: usize, is_expanded: bool) {
        let hides_selection = self.with(cx, |table, _| {
            let (own, next) = (
                table.path_of(row),
                table
                    .selection()
                    .iter()
                    .find(|&it| it > row)
                    .and_then(|it| table.path_of(it)),
            );
            own.zip(next)
                .is_some_and(|(own, next)| next.starts_with(&own))
        });
        if is_expanded || !hides_selection {
            self.with(cx, |table, view| table.set_expanded(view, row, is_expanded));
        } else if self.go_to(cx, (row, 0), Selecting::Just).await {
            self.with(cx, |table, view| {
                table.set_expanded(view, table.cursor().0, false)
            });
        }
    }

    async fn toggle(&self, cx: Control<'_>, row: usize) {
        if let Some(is_expanded) = self.with(cx, |table, view| table.is_expanded(view, row)) {
            self.set_expanded(cx, row, !is_expanded).await;
        }
    }

    /// By default the other way from how the column is sorted now.
    async fn sort(&self, cx: Control<'_>, column: usize, is_descending: Option<bool>) {
        let ascending = Sort {
            column,
            is_descending: false,
        };
        let is_descending = is_descending
            .unwrap_or(self.with(cx, |table, view| table.sort(view)) == Some(ascending));
        Notice::show_refusal(
            cx,
            self.with(cx, |table, view| {
                table.sort_by(
                    view,
                    Sort {
                        column,
                        is_descending,
                    },
                )
            }),
        )
        .await;
    }

    async fn resize_column(&self, cx: Control<'_>, column: usize) {
        let (start, width) = (
            cx.sensor().cursor_point().x,
            self.with(cx, |it, view| it.cell_area(view, (0, column)).width()),
        );
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            self.with(cx, |table, view| {
                table.set_column_width(view, column, width + cx.sensor().cursor_point().x - start)
            });
        }
    }

    async fn press_cell(&self, cx: Control<'_>, cell: (usize, usize)) {
        let how = match cx.sensor().modifiers() {
            held if held.contains(Modifiers::SHIFT) => Selecting::Extend,
            held if held.contains(Modifiers::COMMAND) => Selecting::Toggle,
            _ => Selecting::Just,
        };
        let mut last = cx.sensor().cursor_point();
        if !self.go_to(cx, cell, how).await {
            return;
        } else if cx.sensor().click_count() == 2 && how == Selecting::Just {
            cx.wait_no_button().await;
            return self.activate(cx, true).await;
        }
        while cx.sensor().red_button_pressed() && how != Selecting::Toggle {
            self.scroller.yield_while_dragging(cx).await;
            let (pointer, body) = (
                cx.sensor().cursor_point(),
                self.with(cx, |table, view| table.body_area(view)),
            );
            let nearest = Point::new(pointer.x, pointer.y.min(body.bottom - 1.0).max(body.top));
            // Going to a half-hidden row scrolls another under a pointer that has not moved.
            if (std::mem::replace(&mut last, pointer) != pointer || nearest != pointer)
                && let Some(TablePart::Cell(row, column)) =
                    self.with(cx, |table, view| table.part_at(view, nearest))
            {
                self.go_to(cx, (row, column), Selecting::Extend).await;
            }
        }
    }

    /// What a double click or Enter does.
    async fn activate(&self, cx: Control<'_>, prefers_editing: bool) {
        let (cursor, opener, text) = self.with(cx, |it, view| {
            (it.cursor(), it.opener(), it.text_to_edit(view, it.cursor()))
        });
        match (opener, text) {
            (opener, Some(text)) if prefers_editing || opener.is_none() => {
                self.edit(cx, text, true).await
            }
            (Some(opener), _) => opener.run((), cx).await,
            (None, _) => self.toggle(cx, cursor.0).await,
        }
    }

    async fn offer_menu(&self, cx: Control<'_>, at: Point) {
        match self.with(cx, |table, _| table.menu()) {
            Some(menu) => _ = menu.open(cx, at).await,
            None => defaults::button_activity(self, cx, MouseButton::Yellow).await,
        }
    }
}

impl Rows for TableController {
    fn has_keys(&self, cx: Control<'_>) -> bool {
        self.with(cx, |table, _| table.has_keys())
    }

    fn mark_row(&self, cx: Control<'_>, row: usize) -> Option<RowMark> {
        self.with(cx, |table, view| table.mark_row(view, row))
    }

    fn find_row(&self, cx: Control<'_>, mark: &RowMark) -> Option<usize> {
        self.with(cx, |table, view| table.find_row(view, mark))
    }
}

impl Controller for TableController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn control_activity(&self, cx: Control<'_>) {
        let is_on_edge = matches!(self.part_under_pointer(cx), Some(TablePart::TitleEdge(_)));
        self.scroller
            .control_activity_showing(self, cx, is_on_edge.then_some(Cursor::LeftRight))
            .await;
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.scroller.control_initialize(cx);
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.scroller.control_terminate(cx);
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.scroller.track_scroll_bar(cx).await {
            return;
        }
        match self.part_under_pointer(cx) {
            Some(TablePart::Title(column)) => {
                cx.wait_no_button().await;
                if cx.sensor().is_cursor_in_window()
                    && self.part_under_pointer(cx) == Some(TablePart::Title(column))
                {
                    self.sort(cx, column, None).await;
                }
            }
            Some(TablePart::TitleEdge(column)) => self.resize_column(cx, column).await,
            Some(TablePart::Expander(row)) => self.toggle(cx, row).await,
            Some(TablePart::Cell(row, column)) => self.press_cell(cx, (row, column)).await,
            None => {}
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let at = cx.sensor().cursor_point();
        match self.part_under_pointer(cx) {
            Some(TablePart::Cell(row, column))
                if !self.with(cx, |it, _| it.selection().contains(row))
                    && !self.go_to(cx, (row, column), Selecting::Just).await => {}
            _ => self.offer_menu(cx, at).await,
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let menu = self.with(cx, |table, _| table.menu());
        if !offer_to_menu_and_pane(cx, menu, &key, self.follow_key(cx, &key)).await {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, self.with(cx, |table, _| table.menu()), key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let Some(item) = request.item else {
            return defaults::access_activity(self, cx, request).await;
        };
        match (
            self.with(cx, |table, _| table.part_of_item(item)),
            request.action,
        ) {
            (TablePart::Title(column), AccessAction::Press) => self.sort(cx, column, None).await,
            (TablePart::Cell(row, _), AccessAction::Expand) => {
                self.set_expanded(cx, row, true).await
            }
            (TablePart::Cell(row, _), AccessAction::Collapse) => {
                self.set_expanded(cx, row, false).await
            }
            (TablePart::Cell(row, column), _) => {
                _ = self.go_to(cx, (row, column), Selecting::Just).await
            }
            _ => {}
        }
    }
}
