//! What the controllers of lists and tables share: scrolling, the menu, and moving a selection by
//! keys, by typing and by dragging.

mod drag;
mod keys;
mod moving;
mod search;
mod selecting;

use mvc_core::{Control, Controller, Keystroke, MouseButton, Point, ViewId, ViewRef, defaults};
use mvc_views::{MenuSource, RowView};

pub(crate) use drag::{DragBounds, RowDrag};
pub(crate) use keys::RowStep;
pub(crate) use moving::move_direction;
pub(crate) use search::find_row_starting_with;
pub(crate) use selecting::may_change;

use crate::menu::{offer_to_menu_and_pane, try_late_shortcut};
use crate::type_ahead::TypeAhead;
use crate::{EditCommand, ScrollController};

/// A list or a table, as its controller reaches it.
pub(crate) struct RowPane<V> {
    pub id: ViewId<V>,
    pub scroller: ScrollController<V>,
    pub type_ahead: TypeAhead,
}

impl<V: RowView> RowPane<V> {
    pub(crate) fn new(id: ViewId<V>) -> Self {
        Self {
            id,
            scroller: ScrollController::new(id),
            type_ahead: TypeAhead::default(),
        }
    }

    /// Lends the view to `query`.
    pub(crate) fn read<R>(&self, cx: Control<'_>, query: impl FnOnce(&V, ViewRef<'_>) -> R) -> R {
        cx.ui().view(self.id).read(|pane| query(pane, cx.view()))
    }

    /// Lends the view to `change`, which marks whatever damage it does.
    pub(crate) fn perform<R>(
        &self,
        cx: Control<'_>,
        change: impl FnOnce(&mut V, ViewRef<'_>) -> R,
    ) -> R {
        cx.ui()
            .view(self.id)
            .change_quietly(|pane| change(pane, cx.view()))
    }

    pub(crate) fn row_count(&self, cx: Control<'_>) -> usize {
        self.read(cx, V::row_count)
    }

    /// Returns the pointer's position, moved up or down as little as puts it among the rows that
    /// show.
    pub(crate) fn point_near_pointer(&self, cx: Control<'_>) -> Point {
        let pointer = cx.sensor().cursor_point();
        let body = self.read(cx, V::body_area);
        Point::new(pointer.x, pointer.y.min(body.bottom - 1.0).max(body.top))
    }

    /// Opens the view's menu at `point`. If it has none, the yellow button goes to the controller
    /// above `owner`.
    pub(crate) async fn open_menu(&self, owner: &impl Controller, cx: Control<'_>, point: Point) {
        if let Some(menu) = self.menu(cx) {
            menu.open(cx, point).await;
        } else {
            defaults::button_activity(owner, cx, MouseButton::Yellow).await;
        }
    }

    /// Offers `key` to the menu's shortcuts and to the controller's `follow_key`, and returns
    /// whether either took it.
    pub(crate) async fn offer_key(
        &self,
        cx: Control<'_>,
        key: &Keystroke,
        follow_key: impl Future<Output = bool>,
    ) -> bool {
        if key.text.is_empty() {
            self.type_ahead.clear();
        }
        offer_to_menu_and_pane(cx, self.menu(cx), key, follow_key).await
    }

    /// Passes on a `key` that the pane had no use for. If nothing in the window takes it, it may
    /// still cut, copy or paste. Returns whether it is left for type-ahead.
    pub(crate) async fn pass_key_on(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if cx.pass_key_on(key.clone()).await || cx.view().is_released() || cx.is_behind_pop_up() {
            self.type_ahead.clear();
            return false;
        }
        if let Some(command @ (EditCommand::Cut | EditCommand::Copy | EditCommand::Paste)) =
            EditCommand::for_key(key)
        {
            command.run_for_key(cx, key).await;
        }
        !key.text.is_empty()
    }

    /// Offers the menu a shortcut that nothing else in the window has claimed, and returns whether
    /// it took it.
    pub(crate) async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        try_late_shortcut(cx, self.menu(cx), key).await
    }

    /// Has the views around the pane show it, if they hide a part. A key that has been passed on
    /// does not do so by itself.
    pub(crate) fn reveal_if_hidden(&self, cx: Control<'_>) {
        let view = cx.ui().view(self.id);
        if view.shown_box() != view.display_box() {
            view.reveal();
        }
    }

    fn menu(&self, cx: Control<'_>) -> Option<MenuSource> {
        self.read(cx, |pane, _| pane.menu())
    }
}
