//! What all the editors of a program share.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::Control;
use mvc_views::Text;

use super::again::Replacement;

/// What one user's commands remember from pane to pane.
#[derive(Default)]
pub(super) struct SharedState {
    /// What was last copied or cut.
    pub copied: Text,
    /// What *again* repeats.
    pub again: Option<Replacement>,
    /// What *find* last looked for.
    pub sought: String,
}

/// Guests have a state of their own. With one for all, they could paste what the local user copied
/// in a window that is not shared.
#[derive(Default)]
struct StateByUser {
    local: RefCell<SharedState>,
    guests: RefCell<SharedState>,
}

impl SharedState {
    /// Lends `access` the state of the user whose input is being served.
    pub(super) fn with<R>(cx: Control<'_>, access: impl FnOnce(&mut Self) -> R) -> R {
        // `global` does not keep a default that it has made, so it is stored here.
        let states: Rc<StateByUser> = cx.ui().global();
        cx.ui().set_global(Rc::clone(&states));

        let state = if cx.sensor().is_guest() {
            &states.guests
        } else {
            &states.local
        };
        access(&mut state.borrow_mut())
    }
}
