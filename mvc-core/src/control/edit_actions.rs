//! How the commands of an Edit menu reach a controller.

use super::erased::Message;
use super::{Control, ControllerRef};
use crate::view::ViewRef;

/// A command of the Edit menu that any controller can take. See
/// [`Controller::edit_state`](super::Controller::edit_state).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "these are the usual names of the commands")]
pub enum EditAction {
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    SelectAll,
}

/// What a controller would make of an [`EditAction`] at this moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditState {
    /// It leaves the action to the views around it.
    NotHandled,
    /// The action is its own, but there is nothing to do. The menu's item is dimmed.
    Disabled,
    /// It can do it.
    Enabled,
}

impl EditState {
    /// Returns `Enabled` if `condition` holds, and otherwise `Disabled`.
    pub fn enabled_if(condition: bool) -> Self {
        if condition {
            Self::Enabled
        } else {
            Self::Disabled
        }
    }
}

/// The Edit menu.
impl<V> ViewRef<'_, V> {
    /// Asks the view's controller what it would make of `action`. A panic counts as disabled.
    pub fn edit_state(self, action: EditAction) -> EditState {
        let view = self.as_any();
        let Some(controller) = view.controller() else {
            return EditState::NotHandled;
        };
        let ask = || controller.edit_state(Control::of(view), action);
        self.ui
            .contain("Running", controller.type_name(), ask)
            .unwrap_or(EditState::Disabled)
    }
}

/// The Edit menu.
impl ControllerRef<'_> {
    /// Has it do `action`. Ask its view's [`edit_state`](ViewRef::edit_state) first.
    pub async fn edit_activity(self, action: EditAction) {
        self.send(Message::Edit(action)).await;
    }
}
