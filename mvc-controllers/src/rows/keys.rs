//! The keys that move up and down among rows.

use mvc_core::{Key, Keystroke, Modifiers, ViewRef};
use mvc_views::RowView;

/// A move from one row to another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum RowStep {
    Up,
    Down,
    PageUp,
    PageDown,
    First,
    Last,
}

impl RowStep {
    /// Returns the step that `key` stands for. Keys with Alt, and the page keys with Ctrl, are left
    /// for other uses, such as changing tabs.
    pub(crate) fn for_key(key: &Keystroke) -> Option<Self> {
        if key.modifiers.contains(Modifiers::ALT) {
            return None;
        }
        let has_control = key.modifiers.contains(Modifiers::CONTROL);
        match key.key {
            Key::Up => Some(Self::Up),
            Key::Down => Some(Self::Down),
            Key::PageUp if !has_control => Some(Self::PageUp),
            Key::PageDown if !has_control => Some(Self::PageDown),
            Key::Home => Some(Self::First),
            Key::End => Some(Self::Last),
            _ => None,
        }
    }

    /// Returns whether this is the step of an arrow key.
    pub(crate) fn is_single(self) -> bool {
        matches!(self, Self::Up | Self::Down)
    }

    /// Returns the row of `pane` that this step leads to from `row`, or `None` if it has no rows.
    pub(crate) fn destination(
        self,
        pane: &impl RowView,
        view: ViewRef<'_>,
        row: usize,
    ) -> Option<usize> {
        let last = pane.row_count(view).checked_sub(1)?;
        let destination = match self {
            Self::Up => row.saturating_sub(1),
            Self::Down => row.saturating_add(1),
            Self::PageUp => row.saturating_sub(pane.rows_per_page(view)),
            Self::PageDown => row.saturating_add(pane.rows_per_page(view)),
            Self::First => 0,
            Self::Last => last,
        };
        Some(destination.min(last))
    }
}
