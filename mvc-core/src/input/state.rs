//! The state that the sensor shows.

use std::collections::VecDeque;

use mvc_graphics::Point;

use super::drag_position::DragState;
use super::keys::HeldKey;
use super::pointer::WheelRun;
use super::{
    AccessRequest, Input, Key, Keystroke, Modifiers, MouseButton, Source, TurnRequest, Wheel,
};
use crate::base::ViewKey;
use crate::view::SurfaceId;

/// The part of the present event that one controller can take.
pub(super) enum Offer {
    Move,
    Press(MouseButton),
    Release(MouseButton),
    Wheel(Wheel),
    Key(Keystroke, ViewKey),
    /// For a view behind the pop-up that has all input.
    KeyFromBehind(Keystroke, ViewKey),
    Request(AccessRequest, ViewKey),
}

/// Where one user's pointer is, and the modifiers that they hold.
#[derive(Clone, Copy, Default)]
pub(super) struct PointerState {
    pub position: Point,
    /// The window that the pointer is in, or that a drag began in.
    pub surface: Option<SurfaceId>,
    pub modifiers: Modifiers,
}

/// How things stand after the present event.
#[derive(Default)]
pub(super) struct State {
    /// Who made the present event, and holds any button that is down.
    pub source: Source,
    /// Where the last event happened.
    pub last_surface: Option<SurfaceId>,
    pub offer: Option<Offer>,

    pub pointer: PointerState,
    /// The local user's, while a guest's is showing.
    pub local_pointer: PointerState,
    /// Whether each button is down, in the order of [`MouseButton`].
    pub buttons: [bool; 3],
    pub click_count: u8,
    /// What was under the pointer at the last press.
    pub pressed_view: Option<ViewKey>,
    pub drag: DragState,
    /// It lasts until the pointer is moved away or pressed.
    pub wheel_run: Option<WheelRun>,

    /// From a key until the next pointer event: the view that the key was for.
    pub typing_into: Option<ViewKey>,
    /// How many pop-ups had ever been shown at the last press.
    pub pop_ups_at_press: u64,
    /// Keys that wait for a drag or a pop-up to end, or that finish a composition. They come before
    /// other input.
    pub held_keys: VecDeque<HeldKey>,
    /// Requests for a turn that the sensor has reached.
    pub due_turns: VecDeque<TurnRequest>,
}

impl State {
    pub fn any_button(&self) -> bool {
        self.buttons.contains(&true)
    }

    /// Ends a drag that its user did not finish. The pointer is then nowhere, as after a release
    /// outside the window, so that no button fires and no menu item is chosen.
    pub fn interrupt_drag(&mut self) {
        if self.any_button() {
            self.buttons = [false; 3];
            self.pointer.surface = None;
        }
    }
}

impl Input {
    /// Returns whether any button is down.
    pub(crate) fn is_dragging(&self) -> bool {
        self.state.borrow().any_button()
    }

    /// Returns whether a drag, a menu or a prompt is under way.
    pub(crate) fn is_busy(&self) -> bool {
        self.is_dragging() || self.pop_ups.count() > 0
    }

    /// Returns whether the user is in mid-word or mid-gesture, and would not expect the keyboard to
    /// move.
    pub(crate) fn is_user_occupied(&self) -> bool {
        self.is_busy() || self.state.borrow().typing_into.is_some()
    }

    /// Returns where the pointer is, if that is in `surface`.
    pub(crate) fn pointer_in(&self, surface: SurfaceId) -> Option<Point> {
        let pointer = self.state.borrow().pointer;
        (pointer.surface == Some(surface)).then_some(pointer.position)
    }

    /// Returns the window in which the last event happened.
    pub(crate) fn last_surface(&self) -> Option<SurfaceId> {
        self.state.borrow().last_surface
    }

    /// Returns whether a button has just gone down, and no controller has taken the press.
    pub(super) fn has_untaken_press(&self) -> bool {
        matches!(self.state.borrow().offer, Some(Offer::Press(_)))
    }

    /// Returns whether the pointer has just moved, and no controller has taken the move.
    pub(crate) fn has_untaken_move(&self) -> bool {
        matches!(self.state.borrow().offer, Some(Offer::Move))
    }

    /// Returns whether Escape has just been pressed, and no controller has taken it.
    pub(crate) fn has_untaken_escape(&self) -> bool {
        matches!(&self.state.borrow().offer, Some(Offer::Key(key, _)) if key.key == Key::Escape)
    }

    /// Ends the drag, as a new state. The Escape that cancelled it goes no further.
    pub(crate) fn cancel_drag(&self) {
        let mut state = self.state.borrow_mut();
        state.interrupt_drag();
        state.offer = None;
        drop(state);
        self.target.forget_view_under_pointer();
        self.begin_state();
    }

    /// Returns the view under a press that no controller has taken.
    pub(crate) fn newly_pressed_view(&self) -> Option<ViewKey> {
        if self.has_untaken_press() {
            self.state.borrow().pressed_view
        } else {
            None
        }
    }
}
