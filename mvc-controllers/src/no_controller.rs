//! The controller of a view that takes no input.

use mvc_core::{Control, Controller};

/// Refuses control, so that the controller above handles input for this view and all under it.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoController;

impl Controller for NoController {
    fn is_control_wanted(&self, _: Control<'_>) -> bool {
        false
    }

    fn is_control_active(&self, _: Control<'_>) -> bool {
        false
    }
}
