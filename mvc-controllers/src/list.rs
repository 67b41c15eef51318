use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Look, Modifiers, Point,
    ViewId, ViewRef, Wheel, defaults,
};
use mvc_views::{RowMark, SelectionInListView};

use crate::menu::{asks_for_menu, offer_to_menu_and_pane, try_late_shortcut};
use crate::selecting::{Rows, ask_to_select, may_change};
use crate::{Notice, ScrollController};

/// The controller of a [`SelectionInListView`].
///
/// The highlight follows the pointer while red is held, and the model hears on release, once its
/// dependents agree. Yellow selects the row under it and opens the menu. The arrows, Page Up, Page
/// Down, Home and End move the selection; Ctrl and a click on it clears it, and so does Escape
/// outside a dialog. In the classic look a plain click clears it, and yellow leaves the selection
/// as it is.
pub struct SelectionInListController {
    list: ViewId<SelectionInListView>,
    scroller: ScrollController<SelectionInListView>,
}

impl SelectionInListController {
    /// The controller for `list`.
    pub fn new(list: ViewId<SelectionInListView>) -> Self {
        Self {
            list,
            scroller: ScrollController::new(list),
        }
    }

    fn with_list<R>(
        &self,
        cx: Control<'_>,
        use_list: impl FnOnce(&mut SelectionInListView, ViewRef<'_>) -> R,
    ) -> R {
        cx.ui()
            .view(self.list)
            .change_quietly(|list| use_list(list, cx.view()))
    }

    /// Returns whether the item that was in `row` is now selected. Rows can move while the
    /// dependents are asked, and if the item cannot be found again nothing changes.
    async fn choose(&self, cx: Control<'_>, mut row: Option<usize>) -> bool {
        let (old, in_model) =
            self.with_list(cx, |list, _| (list.selection(), list.selects_in_model()));
        self.with_list(cx, |list, view| list.highlight(view, row));
        if row == old {
            return true;
        }
        if in_model {
            let is_allowed = match row {
                Some(clicked) => {
                    row = ask_to_select(cx, self, clicked).await;
                    row.is_some()
                }
                None => may_change(cx).await,
            };
            if !is_allowed {
                self.with_list(cx, |list, view| list.highlight(view, list.selection()));
                return false;
            }
        }
        Notice::show_refusal(cx, self.with_list(cx, |list, view| list.select(view, row))).await;
        self.with_list(cx, |list, _| list.selection() == row)
    }

    /// The row under the pointer, or the nearest that shows if the pointer is above or below.
    fn row_near_pointer(&self, cx: Control<'_>) -> Option<usize> {
        let inside = cx.view().inset_display_box();
        let y = cx
            .sensor()
            .cursor_point()
            .y
            .min(inside.bottom - 1.0)
            .max(inside.top);
        self.with_list(cx, |list, view| list.row_at(view, y))
    }

    /// Returns the row at the release, unless its item has gone, and whether any other was
    /// highlighted on the way.
    async fn follow_drag(&self, cx: Control<'_>, first: usize) -> (Option<usize>, bool) {
        let highlight = |row: usize| {
            self.with_list(cx, |list, view| list.highlight(view, Some(row)));
            self.has_keys(cx).then(|| self.mark_row(cx, row)).flatten()
        };
        let mut pointer = cx.sensor().cursor_point();
        let mut row = first;
        let mut mark = highlight(row);
        let mut has_strayed = false;
        while cx.sensor().red_button_pressed() {
            self.scroller.yield_while_dragging(cx).await;
            // Highlighting a half-hidden row scrolls another under a pointer that has not moved.
            let moved = std::mem::replace(&mut pointer, cx.sensor().cursor_point()) != pointer;
            if moved || !cx.view().contains_point(pointer) {
                row = self.row_near_pointer(cx).unwrap_or(row);
                has_strayed |= row != first;
                mark = highlight(row);
            }
        }
        let row = self.with_list(cx, |list, view| match &mark {
            Some(mark) => list.find_row(view, mark),
            None => (row < list.row_count(view)).then_some(row),
        });
        (row, has_strayed)
    }

    async fn open(&self, cx: Control<'_>, row: usize) {
        if self.choose(cx, Some(row)).await
            && let Some(opener) = self.with_list(cx, |list, _| list.opener())
        {
            opener.run((), cx).await;
        }
    }

    /// Returns whether the list had a use for `key`.
    async fn follow_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let selection = self.with_list(cx, |list, _| list.selection());
        let has_opener = self.with_list(cx, |list, _| list.opener().is_some());
        match (key.key, key.modifiers, selection) {
            // In a dialog, Escape is for that.
            (Key::Escape, Modifiers::NONE, Some(_)) if cx.view().is_open() => {
                _ = self.choose(cx, None).await
            }
            (Key::Enter, Modifiers::NONE, Some(row)) if has_opener => self.open(cx, row).await,
            _ if asks_for_menu(key) => {
                self.offer_menu(cx, self.with_list(cx, |list, view| menu_point(list, view)))
                    .await;
            }
            _ => {
                let Some(row) = self.with_list(cx, |list, view| row_after(key, list, view)) else {
                    return false;
                };
                self.choose(cx, Some(row)).await;
            }
        }
        true
    }

    async fn offer_menu(&self, cx: Control<'_>, at: Point) {
        match self.with_list(cx, |list, _| list.menu()) {
            Some(menu) => _ = menu.open(cx, at).await,
            None => defaults::button_activity(self, cx, mvc_core::MouseButton::Yellow).await,
        }
    }
}

impl Rows for SelectionInListController {
    fn has_keys(&self, cx: Control<'_>) -> bool {
        self.with_list(cx, |list, _| list.has_keys())
    }

    fn mark_row(&self, cx: Control<'_>, row: usize) -> Option<RowMark> {
        self.with_list(cx, |list, view| list.mark_row(view, row))
    }

    fn find_row(&self, cx: Control<'_>, mark: &RowMark) -> Option<usize> {
        self.with_list(cx, |list, view| list.find_row(view, mark))
    }
}

/// The row that `key` moves the selection to.
fn row_after(key: &Keystroke, list: &SelectionInListView, view: ViewRef<'_>) -> Option<usize> {
    let last = list.row_count(view).checked_sub(1)?;
    let page = ((view.inset_display_box().height() / list.row_area(view, 0).height()) as usize)
        .saturating_sub(1)
        .max(1);
    let row = match (key.key, list.selection()) {
        _ if key.modifiers.contains(Modifiers::ALT) => return None,
        (Key::Up | Key::Down | Key::PageUp | Key::PageDown, _)
            if key.modifiers.contains(Modifiers::CONTROL) =>
        {
            return None;
        }
        (Key::Home, _) | (Key::Up | Key::Down | Key::PageUp | Key::PageDown, None) => 0,
        (Key::End, _) => last,
        (Key::Up, Some(row)) => row.saturating_sub(1),
        (Key::Down, Some(row)) => row + 1,
        (Key::PageUp, Some(row)) => row.saturating_sub(page),
        (Key::PageDown, Some(row)) => row.saturating_add(page),
        _ => return None,
    };
    Some(row.min(last))
}

fn menu_point(list: &SelectionInListView, view: ViewRef<'_>) -> Point {
    let corner = view.inset_display_box().origin();
    Point::new(
        corner.x + 24.0,
        list.selection()
            .map_or(corner.y, |row| list.row_area(view, row).bottom),
    )
}

impl Controller for SelectionInListController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.scroller.control_initialize(cx);
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.scroller.control_activity_for(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.scroller.control_terminate(cx);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.scroller.track_scroll_bar(cx).await {
            return;
        }
        let Some(first) = self.row_near_pointer(cx) else {
            return;
        };
        let (row, has_strayed) = self.follow_drag(cx, first).await;
        let Some(row) = row.filter(|_| cx.sensor().is_cursor_in_window()) else {
            return self.with_list(cx, |list, view| list.highlight(view, list.selection()));
        };
        let (is_selected, toggles, opens) = self.with_list(cx, |list, view| {
            (
                list.selection() == Some(row),
                list.toggles(view),
                list.opener().is_some(),
            )
        });
        if opens && cx.sensor().click_count() == 2 {
            return self.open(cx, row).await;
        }
        let clears = is_selected
            && ((toggles && !has_strayed) || cx.sensor().modifiers().contains(Modifiers::COMMAND));
        self.choose(cx, (!clears).then_some(row)).await;
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let at = cx.sensor().cursor_point();
        let row = self.row_near_pointer(cx).filter(|_| !Look::is_classic(cx));
        if row.is_none() || self.choose(cx, row).await {
            self.offer_menu(cx, at).await;
        }
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let menu = self.with_list(cx, |list, _| list.menu());
        if !offer_to_menu_and_pane(cx, menu, &key, self.follow_key(cx, &key)).await {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, self.with_list(cx, |list, _| list.menu()), key).await
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match (request.item, &request.action) {
            (Some(row), AccessAction::Press | AccessAction::Focus)
                if (row as usize) < self.with_list(cx, |it, view| it.row_count(view)) =>
            {
                self.choose(cx, Some(row as usize)).await;
            }
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}
