//! The controller of lists.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, EditAction, EditState, Habits, Key,
    Keystroke, Modifiers, Point, ViewId, ViewRef, Wheel, defaults,
};
use mvc_views::{RowView, SelectionInListView};

use crate::menu::asks_for_menu;
use crate::rows::{DragBounds, RowDrag, RowPane, RowStep, find_row_starting_with, may_change};
use crate::{Notice, PasteBuffer};

/// How far from the list's left edge a key opens the menu.
const MENU_INDENT: f64 = 24.0;

/// The controller of a [`SelectionInListView`].
///
/// The highlight follows the pointer while red is held, and the model hears on release, once its
/// dependents agree. Yellow selects the row under it and opens the menu. The arrows, Page Up, Page
/// Down, Home and End move the selection; Ctrl and a click on it clears it, and so does Escape
/// outside a dialog. In the classic look a plain click clears it, and yellow leaves the selection
/// as it is. Typing the start of a row's text selects it, and *copy* copies that of the selection.
pub struct SelectionInListController {
    list: RowPane<SelectionInListView>,
}

/// Where a drag over a list ended.
struct DragEnd {
    row: usize,
    /// Whether any row but the first was highlighted on the way.
    has_strayed: bool,
}

impl SelectionInListController {
    /// The controller for `list`.
    pub fn new(list: ViewId<SelectionInListView>) -> Self {
        Self {
            list: RowPane::new(list),
        }
    }

    fn selection(&self, cx: Control<'_>) -> Option<usize> {
        self.list.read(cx, |list, _| list.selection())
    }

    fn highlight(&self, cx: Control<'_>, row: Option<usize>) {
        self.list
            .perform(cx, |list, view| list.highlight(view, row));
    }

    fn row_at(&self, cx: Control<'_>, point: Point) -> Option<usize> {
        self.list.read(cx, |list, view| list.row_at(view, point.y))
    }

    /// Returns the row under the pointer, or the nearest that shows if the pointer is above or
    /// below.
    fn row_near_pointer(&self, cx: Control<'_>) -> Option<usize> {
        self.row_at(cx, self.list.point_near_pointer(cx))
    }

    fn has_open_action(&self, cx: Control<'_>) -> bool {
        self.list.read(cx, |list, _| list.open_action().is_some())
    }

    /// Selects the item in `row`, or nothing, and returns whether that is then the selection. Rows
    /// can move while the dependents are asked, and if the item cannot be found again nothing
    /// changes.
    async fn choose(&self, cx: Control<'_>, mut row: Option<usize>) -> bool {
        self.highlight(cx, row);
        if row == self.selection(cx) {
            return true;
        }

        if self.list.read(cx, |list, _| list.selects_in_model()) {
            let is_allowed = match row {
                Some(clicked) => {
                    row = self.list.ask_to_select(cx, clicked).await;
                    row.is_some()
                }
                None => may_change(cx).await,
            };
            if !is_allowed {
                self.highlight(cx, self.selection(cx));
                return false;
            }
        }

        let outcome = self.list.perform(cx, |list, view| list.select(view, row));
        Notice::show_refusal(cx, outcome).await;
        self.selection(cx) == row
    }

    /// Highlights the row under the pointer until red is released. Returns `None` if the item that
    /// was highlighted last has gone by then.
    async fn follow_drag(&self, cx: Control<'_>, first: usize) -> Option<DragEnd> {
        let mut drag = RowDrag::start(&self.list, cx, DragBounds::View);
        let mut row = first;
        let mut has_strayed = false;
        self.highlight(cx, Some(row));
        let mut mark = self.list.mark_if_keyed(cx, row);

        while let Some(point) = drag.next_point(cx).await {
            row = self.row_at(cx, point).unwrap_or(row);
            has_strayed |= row != first;
            self.highlight(cx, Some(row));
            mark = self.list.mark_if_keyed(cx, row);
        }

        if let Some(mark) = &mark {
            row = self.list.find_row(cx, mark)?;
        } else if row >= self.list.row_count(cx) {
            return None;
        }
        Some(DragEnd { row, has_strayed })
    }

    /// Follows a press on `row` of a list whose rows can be dragged. A drag selects the item and
    /// carries it. Returns the end of a click, unless the item has gone by then.
    async fn click_or_carry(&self, cx: Control<'_>, row: usize) -> Option<DragEnd> {
        self.highlight(cx, Some(row));
        let mark = self.list.mark_row(cx, row)?;
        let is_drag = cx.wait_for_drag().await;
        let row = self.list.find_row(cx, &mark)?;
        if !is_drag {
            return Some(DragEnd {
                row,
                has_strayed: false,
            });
        }
        if self.choose(cx, Some(row)).await {
            self.list.drag_selection(cx).await;
        }
        None
    }

    /// Returns whether a click or a drag that ends at `end` deselects its row.
    fn clears_selection(&self, cx: Control<'_>, end: &DragEnd) -> bool {
        if self.selection(cx) != Some(end.row) {
            return false;
        }
        let toggles =
            Habits::of(cx).click_toggles_row || self.list.read(cx, |list, _| list.always_toggles());
        (toggles && !end.has_strayed) || cx.sensor().modifiers().contains(Modifiers::COMMAND)
    }

    /// Selects `row`, and runs the list's open action on it.
    async fn open(&self, cx: Control<'_>, row: usize) {
        if self.choose(cx, Some(row)).await
            && let Some(action) = self.list.read(cx, |list, _| list.open_action())
        {
            action.run((), cx).await;
        }
    }

    /// Does what `key` stands for, and returns whether the list had a use for it.
    async fn follow_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if self.list.move_by_key(cx, key, false).await {
            return true;
        }
        match (key.key, key.modifiers, self.selection(cx)) {
            // A dialog is not an open window, and needs Escape for itself.
            (Key::Escape, Modifiers::NONE, Some(_)) if cx.view().is_open() => {
                self.choose(cx, None).await;
            }
            (Key::Enter, Modifiers::NONE, Some(row)) if self.has_open_action(cx) => {
                self.open(cx, row).await;
            }
            _ if asks_for_menu(key) => {
                let point = self.list.read(cx, menu_point);
                self.list.open_menu(self, cx, point).await;
            }
            _ => {
                let row = self.list.read(cx, |list, view| row_after(key, list, view));
                if row.is_none() {
                    return false;
                }
                self.choose(cx, row).await;
            }
        }
        true
    }

    /// Selects the row whose text `key` helps to spell, if there is one.
    async fn spell(&self, cx: Control<'_>, key: &Keystroke) {
        let row = self.list.read(cx, |list, view| {
            let find = |prefix: &str, first| {
                let text = |row| list.row_text(view, row);
                find_row_starting_with(prefix, first, list.row_count(view), text)
            };
            self.list
                .type_ahead
                .search(cx.ui(), key, list.selection(), find)
        });
        if row.is_some() && self.choose(cx, row).await {
            self.list.reveal_if_hidden(cx);
        }
    }
}

/// Returns the row that `key` moves the selection to.
fn row_after(key: &Keystroke, list: &SelectionInListView, view: ViewRef<'_>) -> Option<usize> {
    let step = RowStep::for_key(key)?;
    // Ctrl with an arrow moves a table's cursor alone. A list has no cursor.
    if step.is_single() && key.modifiers.contains(Modifiers::CONTROL) {
        return None;
    }
    match list.selection() {
        Some(row) => step.destination(list, view, row),
        // With nothing selected, every key but End goes to the first row.
        None if step == RowStep::Last => step.destination(list, view, 0),
        None => RowStep::First.destination(list, view, 0),
    }
}

/// Returns where a key opens the menu: under the selected row, or else at the top.
fn menu_point(list: &SelectionInListView, view: ViewRef<'_>) -> Point {
    let body = list.body_area(view);
    let y = match list.selection() {
        Some(row) => list.row_area(view, row).bottom,
        None => body.top,
    };
    Point::new(body.left + MENU_INDENT, y)
}

impl Controller for SelectionInListController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.list.scroller.control_initialize(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.list.scroller.control_activity_for(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.list.scroller.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.list.scroller.track_scroll_bar(cx).await {
            return;
        }
        self.list.type_ahead.clear();
        let Some(first) = self.row_near_pointer(cx) else {
            return;
        };

        let end = if self.list.is_draggable(cx) {
            self.click_or_carry(cx, first).await
        } else {
            self.follow_drag(cx, first).await
        };
        match end {
            Some(end) if cx.sensor().is_cursor_in_window() => {
                if cx.sensor().click_count() == 2 && self.has_open_action(cx) {
                    self.open(cx, end.row).await;
                } else if self.clears_selection(cx, &end) {
                    self.choose(cx, None).await;
                } else {
                    self.choose(cx, Some(end.row)).await;
                }
            }
            // The item has gone or been carried off, or the user has left the window.
            _ => self.highlight(cx, self.selection(cx)),
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        if Habits::of(cx).yellow_selects_row
            && let Some(row) = self.row_near_pointer(cx)
            && !self.choose(cx, Some(row)).await
        {
            return;
        }
        self.list.open_menu(self, cx, pointer).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.list.scroller.wheel_activity(cx, wheel).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let follow_key = self.follow_key(cx, &key);
        if self.list.offer_key(cx, &key, follow_key).await {
            return;
        }
        if self.list.pass_key_on(cx, &key).await {
            self.spell(cx, &key).await;
        }
    }

    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        match action {
            EditAction::Copy => EditState::enabled_if(self.selection(cx).is_some()),
            _ => EditState::NotHandled,
        }
    }

    async fn edit_activity(&self, cx: Control<'_>, action: EditAction) {
        let selected_text = self
            .list
            .read(cx, |list, view| list.row_text(view, list.selection()?));
        if let (EditAction::Copy, Some(text)) = (action, selected_text) {
            PasteBuffer::set(cx, text);
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        self.list.shortcut_activity(cx, key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let row = request.item.map(|item| item as usize);
        let is_row = row.is_some_and(|row| row < self.list.row_count(cx));
        if is_row && matches!(request.action, AccessAction::Press | AccessAction::Focus) {
            self.choose(cx, row).await;
        } else {
            defaults::access_activity(self, cx, request).await;
        }
    }
}
