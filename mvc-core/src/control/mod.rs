//! Controllers and the flow of control.
//!
//! Control starts in the `root_loop`, goes to one of the `scheduled` controllers, and from there
//! down the tree, each `turn` nested in the last. A controller waits for input in `yielding`.

mod action;
mod closing;
mod context;
mod controller;
mod controller_link;
mod controller_ref;
pub(crate) mod defaults;
mod dismissal;
mod edit_actions;
mod erased;
mod key_route;
mod pop_up;
mod requested_turns;
mod root_loop;
mod scheduled;
mod supervision;
mod turn;
mod undo_keys;
mod undo_steps;
mod veto;
mod veto_reason;
mod yielding;

use std::cell::{Cell, RefCell};

pub use action::Action;
pub use context::Control;
pub use controller::{BaseController, Controller};
pub use controller_ref::ControllerRef;
pub use edit_actions::{EditAction, EditState};
pub(crate) use erased::ErasedController;
pub use scheduled::ScheduledControllers;
pub use veto_reason::VetoReason;

use crate::base::{BoxFuture, ViewKey};
use crate::view::{SurfaceId, ViewRef};

/// What the control layer needs from the layers above it.
pub(crate) trait ControlHooks {
    /// Returns the view of the desktop's control manager, if `view` is in a window on a desktop.
    fn desktop_manager_of<'ui>(&self, view: ViewRef<'ui>) -> Option<ViewRef<'ui>>;

    /// Returns the view that draws the label and edges of `top`, if that is a window on a desktop.
    fn chrome_of<'ui>(&self, top: ViewRef<'ui>) -> Option<ViewRef<'ui>>;

    /// Returns the surface on which the menus and prompts of `view` should show.
    fn surface_for_pop_ups(&self, view: ViewRef<'_>) -> Option<SurfaceId>;

    /// Returns the closing of the whole desktop, if the view of `cx` fills one.
    fn desktop_closing<'a>(&self, cx: Control<'a>) -> Option<BoxFuture<'a, ()>>;
}

/// The control layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Controllers {
    states: RefCell<controller_link::ControllerStates>,
    defaults: RefCell<controller_link::DefaultControllers>,
    /// The view of the outermost control manager. It shows nowhere.
    root: Cell<ViewKey>,
    schedules: RefCell<scheduled::Schedules>,
    /// The views whose controllers are running, outermost first.
    path: RefCell<Vec<ViewKey>>,
    requested_turns: RefCell<requested_turns::RequestedTurns>,
    vetoes: veto::Vetoes,
    /// Top views whose panes have all agreed to a closing that is under way.
    agreed_to_close: RefCell<Vec<ViewKey>>,
    closing_questions: RefCell<closing::ClosingQuestions>,
    dismissal: RefCell<Option<dismissal::Dismissal>>,
    /// How often a controller has left a key to the one above it.
    keys_passed_up: Cell<u64>,
    /// How often a key has climbed through a whole window, and nothing there has taken it.
    keys_unclaimed: Cell<u64>,
}

impl Controllers {
    /// Drops all that is kept for a view that has been freed, its controller included.
    pub(crate) fn forget_view(&self, view: ViewKey) {
        self.schedules.borrow_mut().forget_view(view);
        // They are dropped once no table is borrowed, since that can run application code.
        let _state = self.states.borrow_mut().remove(view);
        let _questions = self.closing_questions.borrow_mut().remove(&view);
    }
}
