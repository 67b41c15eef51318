//! Finding the controller that takes an Edit command when no text does.

use mvc_core::{Control, EditAction, EditState, ViewRef};

use super::EditCommand;

/// The controller that has claimed a command, by its view.
pub(super) struct Handler<'a> {
    view: ViewRef<'a>,
    action: EditAction,
    pub is_enabled: bool,
}

impl<'a> Handler<'a> {
    /// Returns the first controller that handles `command`, from that of `target` outwards.
    pub(super) fn find(command: EditCommand, target: ViewRef<'a>) -> Option<Self> {
        let action = command.action()?;
        target.with_ancestors().find_map(|view| {
            let state = view.edit_state(action);
            (state != EditState::NotHandled).then(|| Self {
                view,
                action,
                is_enabled: state == EditState::Enabled && view.is_enabled(),
            })
        })
    }

    /// Has the controller do the command if it can, and returns whether it could.
    pub(super) async fn run(self, cx: Control<'a>) -> bool {
        if self.is_enabled {
            cx.controller_of(self.view).edit_activity(self.action).await;
        }
        self.is_enabled
    }
}

impl EditCommand {
    /// Returns what any controller can be asked to do for it. The rest are for text alone.
    pub(crate) fn action(self) -> Option<EditAction> {
        Some(match self {
            Self::Undo => EditAction::Undo,
            Self::Redo => EditAction::Redo,
            Self::Cut => EditAction::Cut,
            Self::Copy => EditAction::Copy,
            Self::Paste => EditAction::Paste,
            Self::SelectAll => EditAction::SelectAll,
            _ => return None,
        })
    }
}
