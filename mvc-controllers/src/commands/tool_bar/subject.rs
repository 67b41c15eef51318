//! Which view the *Copy* button of a tool bar acts on, and so do the other Edit commands.

use std::cell::Cell;

use mvc_core::{Point, ViewId, ViewRef};

use super::ToolButton;
use crate::table::open_cell_field;
use crate::{Command, EditCommand};

/// Remembers the view that had the keyboard before Tab brought that to a tool bar.
#[derive(Debug, Default)]
pub(super) struct EditSubject(Cell<Option<ViewId>>);

impl EditSubject {
    /// Returns the view to ask about `command`, and to run it with. For any but an Edit command
    /// that is `button`.
    pub(super) fn for_command<'ui>(&self, button: ViewRef<'ui>, command: &Command) -> ViewRef<'ui> {
        if command.edit_command().is_none() {
            return button;
        }
        if let Some(field) = open_cell_field(button) {
            return field;
        }
        let holder = button.keyboard_holder();
        if holder.is_none_or(|holder| holder.of_type::<ToolButton>().is_none()) {
            self.0.set(holder.map(ViewRef::id));
            return button;
        }
        let earlier = self.0.get().map(|earlier| button.ui().view(earlier));
        earlier
            .filter(|earlier| !earlier.is_released() && earlier.is_enabled())
            .unwrap_or(button)
    }
}

/// Returns the Edit command of the tool bar's button at `point`, in the window of `view`. A cell's
/// editor asks, since it has all input.
pub(crate) fn edit_command_at(view: ViewRef<'_>, point: Point) -> Option<EditCommand> {
    let button = view.top_view().view_at(point)?.of_type::<ToolButton>()?;
    button.read(|button| button.tool.edit_command())
}
