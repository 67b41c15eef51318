//! Events, the queue that holds them, the sensor that controllers poll, and who has the keyboard.
//!
//! An event waits in the `queue`. When a controller yields, `stepping` takes one and applies it to
//! the `state`, which the `sensor` shows. `target` then says which view that state is meant for.

mod access_request;
mod clipboard;
mod composition;
mod cursor;
mod cut_off;
mod drag_position;
mod event;
mod event_queue;
mod guests;
mod hover;
mod interruption;
mod keyboard;
mod keyboard_use;
mod keys;
mod keystroke;
mod modifiers;
mod pointer;
mod pop_ups;
mod queue;
mod sensor;
mod state;
mod state_numbers;
mod stepping;
mod target;
mod tooltip;
mod turn_requests;

use std::cell::RefCell;

use mvc_graphics::{Canvas, Point};

pub use access_request::{AccessAction, AccessRequest};
pub use clipboard::{Clipboard, SystemClipboard};
pub use cursor::Cursor;
pub(crate) use drag_position::Position;
pub use event::{Event, FileDrag, MouseButton, Source, Wheel};
pub use event_queue::{EventQueue, ReaderClaim};
pub use hover::Hover;
pub(crate) use interruption::Requester;
pub use keystroke::{Key, Keystroke};
pub use modifiers::Modifiers;
pub use sensor::Sensor;
pub(crate) use turn_requests::{TurnKey, TurnRequest};

use crate::base::ViewKey;
use crate::view::{SurfaceId, ViewRef};

/// What the input layer needs from the layers above it.
pub(crate) trait InputHooks {
    /// Returns whether the controller of `view` has a use for the keyboard.
    fn wants_keyboard(&self, view: ViewRef<'_>) -> bool;

    /// Called when `view` may have gained or lost the keyboard.
    fn keyboard_moved(&self, view: ViewRef<'_>);

    /// Returns the innermost view that can take input at `point`, of all that shows on `surface`.
    fn view_at(&self, surface: SurfaceId, point: Point) -> Option<ViewRef<'_>>;

    /// Returns the root of the active window, if `top` fills a desktop that has one.
    fn active_root<'ui>(&self, top: ViewRef<'ui>) -> Option<ViewRef<'ui>>;

    /// Returns whether `view` is in a window of a desktop on which another window is active.
    fn is_in_inactive_window(&self, view: ViewRef<'_>) -> bool;

    /// Returns whether `view` is in a window that takes no input.
    fn is_in_unscheduled_window(&self, view: ViewRef<'_>) -> bool;

    /// Displays `view` on a canvas that nobody will see, and leaves that out of any trace.
    fn display_unseen(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>);

    /// Called when the user turns to `view`, as by a click.
    fn view_chosen(&self, view: ViewRef<'_>);

    /// Called when a screen reader turns to `view`, which may be out of sight.
    fn view_requested(&self, view: ViewRef<'_>);

    /// Called when a native window has become active, or stopped being so.
    fn focus_changed(&self);

    /// Called when the user asks to close the native window that `top` fills.
    fn close_requested(&self, top: ViewRef<'_>);

    /// Called when another program drags files over `surface`, or drops them there.
    fn files_dragged(&self, surface: SurfaceId, drag: FileDrag);
}

/// The input layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Input {
    queue: RefCell<queue::Queue>,
    state: RefCell<state::State>,
    pub numbers: state_numbers::StateNumbers,
    target: target::TargetCache,
    pub pop_ups: pop_ups::PopUps,
    keyboards: RefCell<keyboard::Keyboards>,
    composing: RefCell<composition::CompositionState>,
    typing: RefCell<interruption::Typing>,
    cursors: RefCell<cursor::Cursors>,
    tooltips: RefCell<tooltip::Tooltips>,
    cut_offs: cut_off::CutOffs,
    hovers: hover::Hovers,
    keyboard_use: keyboard_use::KeyboardUse,
    generation: event_queue::Generation,
}

impl Input {
    /// Drops all that is kept for a view that has been freed.
    pub(crate) fn forget_view(&self, view: ViewKey) {
        self.keyboards.borrow_mut().forget_view(view);
        self.cursors.borrow_mut().remove(&view);
        self.tooltips.borrow_mut().forget_view(view);
        self.hovers.forget_view(view);
        self.keyboard_use.forget_view(view);
        self.cut_offs.forget_view(view);
    }
}
