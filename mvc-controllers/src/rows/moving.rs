//! Dragging the selected rows, and moving them by keys, where the application has asked for that.

use mvc_core::{Control, Key, Keystroke, Modifiers};
use mvc_views::RowView;
use mvc_views::kit::Direction;

use super::RowPane;
use crate::Notice;

/// Returns the way that `key` moves a row or a tab: it is Alt with an arrow.
pub(crate) fn move_direction(key: &Keystroke) -> Option<Direction> {
    match (key.key, key.modifiers) {
        (Key::Up, Modifiers::ALT) => Some(Direction::Up),
        (Key::Down, Modifiers::ALT) => Some(Direction::Down),
        (Key::Left, Modifiers::ALT) => Some(Direction::Left),
        (Key::Right, Modifiers::ALT) => Some(Direction::Right),
        _ => None,
    }
}

impl<V: RowView> RowPane<V> {
    pub(crate) fn is_draggable(&self, cx: Control<'_>) -> bool {
        self.read(cx, |pane, _| pane.drag_action().is_some())
    }

    pub(crate) fn is_reorderable(&self, cx: Control<'_>) -> bool {
        self.read(cx, |pane, _| pane.move_action().is_some())
    }

    /// Drags the selected rows until they are dropped.
    pub(crate) async fn drag_selection(&self, cx: Control<'_>) {
        if let Some(action) = self.read(cx, |pane, _| pane.drag_action()) {
            Notice::show_refusal(cx, action.run((), cx).await).await;
        }
    }

    /// Moves the selected rows if `key` stands for that, and returns whether it does. Only the rows
    /// of a tree move sideways.
    pub(crate) async fn move_by_key(
        &self,
        cx: Control<'_>,
        key: &Keystroke,
        is_tree: bool,
    ) -> bool {
        let is_possible =
            |direction: &Direction| is_tree || matches!(direction, Direction::Up | Direction::Down);
        let Some(direction) = move_direction(key).filter(is_possible) else {
            return false;
        };
        let Some(action) = self.read(cx, |pane, _| pane.move_action()) else {
            return false;
        };
        Notice::show_refusal(cx, action.run(direction, cx).await).await;
        true
    }
}
