//! The state that the sensor shows, and the numbering of states that the yield rule needs.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use std::task::Waker;
use std::time::Duration;

use mvc_graphics::Point;

use super::composition::InputMethod;
use super::interruption::Typing;
use super::queue::{Queue, Queued, TurnBody};
use super::tooltip::Tooltips;
use super::{Event, Keystroke, Modifiers, MouseButton, Requester, Source, Turn, Wheel};
use crate::AccessRequest;
use crate::control::Dismissal;
use crate::model::Call;
use crate::runtime::SurfaceId;
use crate::view::ViewKey;

/// A controller that moves views on every pass would otherwise make new states for ever, and never
/// take an event or park.
const MOST_RENEWALS_PER_EVENT: u32 = 64;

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

/// A key that could not be delivered when it was typed.
pub(super) struct HeldKey {
    pub key: Keystroke,
    pub view: ViewKey,
    /// It waits while more pop-ups than this are up.
    pub pop_ups: usize,
    /// Whether it stands for an input method's unfinished text.
    pub finishes_composition: bool,
}

/// Turns of the wheel in quick succession. They all go where the first did.
#[derive(Clone, Copy)]
pub(super) struct WheelRun {
    pub view: ViewKey,
    pub last_turn: Duration,
    /// Where the pointer was at the last turn.
    pub pointer: Point,
}

/// Where one user's pointer is, and the modifiers that they hold.
#[derive(Clone, Copy, Default)]
pub(super) struct Hand {
    pub pointer: Point,
    /// The window that the pointer is in, or that a drag began in.
    pub surface: Option<SurfaceId>,
    pub modifiers: Modifiers,
}

#[derive(Default)]
pub(super) struct State {
    /// Who made the present event, and holds any button that is down.
    pub source: Source,
    pub hand: Hand,
    /// The local user's, while a guest's is showing.
    pub local_hand: Hand,
    pub buttons: [bool; 3],
    pub click_count: u8,
    /// What was under the pointer at the last press.
    pub pressed_view: Option<ViewKey>,
    pub offer: Option<Offer>,
    /// From a key until the next pointer event: the view that the key was for.
    pub typing_into: Option<ViewKey>,
    /// Keys that wait for a drag or a pop-up to end, or that finish a composition. They come before
    /// other input.
    pub held_keys: VecDeque<HeldKey>,
    /// Until the pointer is moved away or pressed.
    pub wheel_run: Option<WheelRun>,
    pub due_turns: VecDeque<Turn>,
}

impl State {
    pub fn any_button(&self) -> bool {
        self.buttons.contains(&true)
    }

    /// Ends a drag that its user did not finish. The pointer is then nowhere, as after a release
    /// outside the window, so that no button fires and no menu item is chosen.
    pub fn interrupt_drag(&mut self) {
        if std::mem::take(&mut self.buttons).contains(&true) {
            self.hand.surface = None;
        }
    }
}

#[derive(Default)]
pub(crate) struct Input {
    pub(super) queue: RefCell<Queue>,
    pub(super) state: RefCell<State>,
    /// Numbers the states. Each controller remembers the last one that it saw.
    serial: Cell<u64>,
    serial_was_seen: Cell<bool>,
    pub(super) renewals: Cell<u32>,
    pub events_taken: Cell<u64>,
    /// Where the last of them happened.
    pub last_surface: Cell<Option<SurfaceId>>,
    /// The message loop allows one step in each round, so that input takes turns with requests.
    pub(super) may_step: Cell<bool>,
    /// Cached: the innermost view that has the cursor.
    pub(super) target: Cell<Option<Option<ViewKey>>>,
    /// Cached until the layout changes: a pointer, and the view under it.
    pub(super) last_hit: Cell<Option<(SurfaceId, Point, Option<ViewKey>)>>,
    parked: Cell<Option<Waker>>,
    pub(super) reads_since_yield: Cell<u32>,
    /// Menus and prompts, outermost first. The last one gets all input.
    pub(crate) pop_ups: RefCell<Vec<ViewKey>>,
    pub pop_ups_shown: std::cell::Cell<u64>,
    pub dismissal: RefCell<Option<Dismissal>>,
    pub keys_passed_up: Cell<u64>,
    pub(super) method: RefCell<InputMethod>,
    pub(super) typing: RefCell<Typing>,
    pub(super) tooltips: RefCell<Tooltips>,
    pub(super) generation_is_off: Cell<bool>,
    pub(super) reader: Cell<Option<ViewKey>>,
}

impl Input {
    pub(crate) fn post_turn(&self, turn: Turn) {
        self.queue.borrow_mut().items.push_back(Queued::Turn(turn));
        self.wake();
    }

    pub(crate) fn post_request(&self, view: ViewKey, request: AccessRequest) {
        self.queue
            .borrow_mut()
            .items
            .push_back(Queued::Request(view, request));
        self.wake();
    }

    /// As `post_turn`, but ahead of the input that is waiting.
    pub(crate) fn post_next_turn(&self, view: ViewKey, body: TurnBody) {
        let turn = Turn {
            view,
            body,
            waiter: Rc::new(|| None),
            requester: Requester::User,
        };
        self.state.borrow_mut().due_turns.push_back(turn);
        self.renew_state();
    }

    /// Has `call` run ahead of the input that is waiting, once the controllers have done with the
    /// present event.
    pub(crate) fn post_next_call(&self, call: Call) {
        self.queue.borrow_mut().items.push_front(Queued::Call(call));
        self.wake();
    }

    /// Whether the user is in mid-word or mid-gesture, and would not expect the keyboard to move.
    pub(crate) fn is_user_occupied(&self) -> bool {
        self.is_busy() || self.state.borrow().typing_into.is_some()
    }

    /// Where the pointer is, if that is in `surface`.
    pub(crate) fn pointer_in(&self, surface: SurfaceId) -> Option<Point> {
        let hand = self.state.borrow().hand;
        (hand.surface == Some(surface)).then_some(hand.pointer)
    }

    /// A view has moved, come or gone.
    pub(crate) fn layout_changed(&self) {
        self.last_hit.set(None);
        self.renew_state();
    }

    /// Something other than an event happened that can move control.
    pub(crate) fn renew_state(&self) {
        self.target.set(None);
        if self.serial_was_seen.get() && self.renewals.get() < MOST_RENEWALS_PER_EVENT {
            self.renewals.set(self.renewals.get() + 1);
            self.next_state();
        }
        self.wake();
    }

    pub(super) fn next_state(&self) {
        self.serial.set(self.serial.get() + 1);
        self.serial_was_seen.set(false);
        self.target.set(None);
    }

    /// The present state's number, for a controller that is about to act in it.
    pub(crate) fn see(&self) -> u64 {
        self.serial_was_seen.set(true);
        self.reads_since_yield.set(0);
        self.state_number()
    }

    /// From 1, so that a new controller has seen no state.
    pub(crate) fn state_number(&self) -> u64 {
        self.serial.get() + 1
    }

    pub(crate) fn allow_one_step(&self) {
        self.may_step.set(true);
        self.reads_since_yield.set(0);
    }

    pub(crate) fn park(&self, waker: &Waker) {
        self.renewals.set(0);
        if self.has_events() {
            waker.wake_by_ref();
        } else {
            self.parked.set(Some(waker.clone()));
        }
    }

    pub(crate) fn has_events(&self) -> bool {
        !self.queue.borrow().items.is_empty() || self.next_held_key().is_some()
    }

    pub(super) fn wake(&self) {
        if let Some(waker) = self.parked.take() {
            waker.wake();
        }
    }

    /// A turn waits for a drag, a menu or a prompt to end.
    pub(crate) fn is_busy(&self) -> bool {
        self.state.borrow().any_button() || !self.pop_ups.borrow().is_empty()
    }

    pub(crate) fn pop_up_count(&self) -> usize {
        self.pop_ups.borrow().len()
    }

    /// The index of the first held key that can be delivered now.
    pub(super) fn next_held_key(&self) -> Option<usize> {
        let state = self.state.borrow();
        state
            .held_keys
            .iter()
            .position(|held| !state.any_button() && held.pop_ups >= self.pop_up_count())
    }

    pub(super) fn is_key_waiting(&self) -> bool {
        self.queue
            .borrow()
            .items
            .iter()
            .any(|item| matches!(item, Queued::Event(_, _, Event::Key(_))))
    }

    /// Takes out the turns that meet `test`, wherever they wait.
    pub(crate) fn take_turns_if(&self, test: impl Fn(&Turn) -> bool) -> Vec<Turn> {
        let (mut queue, mut state, mut taken) =
            (self.queue.borrow_mut(), self.state.borrow_mut(), Vec::new());
        while let Some(index) = queue
            .items
            .iter()
            .position(|item| matches!(item, Queued::Turn(turn) if test(turn)))
            && let Some(Queued::Turn(turn)) = queue.items.remove(index)
        {
            taken.push(turn);
        }
        while let Some(index) = state.due_turns.iter().position(&test) {
            taken.extend(state.due_turns.remove(index));
            self.target.set(None);
        }
        taken
    }

    pub(crate) fn take_due_turn(&self) -> Option<Turn> {
        let turn = if self.is_busy() {
            None
        } else {
            self.state.borrow_mut().due_turns.pop_front()
        };
        turn.inspect(|_| self.next_state())
    }
}

/// For catching mistakes.
impl Input {
    pub(crate) fn is_dragging(&self) -> bool {
        self.state.borrow().any_button()
    }

    /// The view under a press that has just been made.
    pub(crate) fn new_press(&self) -> Option<ViewKey> {
        let state = self.state.borrow();
        state
            .pressed_view
            .filter(|_| matches!(state.offer, Some(Offer::Press(_))))
    }

    /// The window that the next event asks to close.
    pub(crate) fn next_to_close(&self) -> Option<SurfaceId> {
        match self.queue.borrow().items.front()? {
            Queued::Event(surface, _, Event::Close) => Some(*surface),
            _ => None,
        }
    }

    pub(crate) fn is_press_waiting(&self) -> bool {
        self.queue
            .borrow()
            .items
            .iter()
            .any(|item| matches!(item, Queued::Event(_, _, Event::Press(..))))
    }
}
