//! The event queue, and the state that the sensor shows as it steps through it.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::task::Waker;

use super::{Event, Keystroke, Modifiers, MouseButton, Wheel};
use crate::Ui;
use crate::control::{Activity, Control};
use crate::geometry::Point;
use crate::runtime::SurfaceId;
use crate::view::{ViewKey, ViewRef};

/// A controller that moves views on every pass would otherwise make new states for ever, and never
/// take an event or park.
const MOST_RENEWALS_PER_EVENT: u32 = 64;

type TurnBody = Box<dyn for<'a> FnOnce(Control<'a>) -> Activity<'a, ()>>;

/// Something that is to run with control, on behalf of a view.
pub(crate) struct Turn {
    pub view: ViewKey,
    pub body: TurnBody,
}

enum Queued {
    Event(SurfaceId, Event),
    Turn(Turn),
}

/// The part of the present event that one controller can take.
pub(super) enum Offer {
    Press(MouseButton),
    Wheel(Wheel),
    Key(Keystroke, ViewKey),
}

#[derive(Default)]
pub(super) struct State {
    pub pointer: Point,
    /// The window that the pointer is in, or that a drag began in.
    pub pointer_surface: Option<SurfaceId>,
    pub buttons: [bool; 3],
    pub click_count: u8,
    pub modifiers: Modifiers,
    pub offer: Option<Offer>,
    /// From a key until the next pointer event: the view that the key was for.
    pub typing_into: Option<ViewKey>,
    /// Typed during a drag, and offered again after it.
    held_keys: VecDeque<(Keystroke, ViewKey)>,
    due_turns: VecDeque<Turn>,
}

impl State {
    pub fn any_button(&self) -> bool {
        self.buttons.contains(&true)
    }
}

#[derive(Default)]
pub(crate) struct Input {
    queue: RefCell<VecDeque<Queued>>,
    pub(super) state: RefCell<State>,
    /// Numbers the states. Each controller remembers the last one that it saw.
    serial: Cell<u64>,
    serial_was_seen: Cell<bool>,
    renewals: Cell<u32>,
    /// Cached: the innermost view that has the cursor.
    target: Cell<Option<Option<ViewKey>>>,
    parked: Cell<Option<Waker>>,
    pub(super) reads_since_yield: Cell<u32>,
    /// Menus and prompts, outermost first. The last one gets all input.
    pub(crate) pop_ups: RefCell<Vec<ViewKey>>,
}

impl Input {
    pub(crate) fn post(&self, surface: SurfaceId, event: Event) {
        self.queue.borrow_mut().push_back(Queued::Event(surface, event));
        self.wake();
    }

    pub(crate) fn post_turn(&self, turn: Turn) {
        self.queue.borrow_mut().push_back(Queued::Turn(turn));
        self.wake();
    }

    pub(crate) fn pending(&self) -> usize {
        self.queue.borrow().len()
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

    fn next_state(&self) {
        self.serial.set(self.serial.get() + 1);
        self.serial_was_seen.set(false);
        self.target.set(None);
    }

    /// The present state's number, for a controller that is about to act in it.
    pub(crate) fn see(&self) -> u64 {
        self.serial_was_seen.set(true);
        self.reset_watchdog();
        self.state_number()
    }

    /// From 1, so that a new controller has seen no state.
    pub(crate) fn state_number(&self) -> u64 {
        self.serial.get() + 1
    }

    pub(crate) fn reset_watchdog(&self) {
        self.reads_since_yield.set(0);
    }

    pub(crate) fn park(&self, waker: &Waker) {
        self.renewals.set(0);
        self.parked.set(Some(waker.clone()));
    }

    fn wake(&self) {
        if let Some(waker) = self.parked.take() {
            waker.wake();
        }
    }

    /// A turn waits for a drag, a menu or a prompt to end.
    fn is_busy(&self) -> bool {
        self.state.borrow().any_button() || !self.pop_ups.borrow().is_empty()
    }

    pub(crate) fn take_due_turn(&self) -> Option<Turn> {
        let turn = if self.is_busy() { None } else { self.state.borrow_mut().due_turns.pop_front() };
        turn.inspect(|_| self.next_state())
    }
}

/// Stepping.
impl Ui {
    /// Moves the sensor on by one event, if there is one.
    pub(crate) fn step_sensor(&self) -> bool {
        let input = &self.input;
        if !self.offer_held_key() {
            let Some(next) = input.queue.borrow_mut().pop_front() else { return false };
            self.withdraw_offer();
            match next {
                Queued::Event(surface, event) => self.apply(surface, event),
                Queued::Turn(turn) => input.state.borrow_mut().due_turns.push_back(turn),
            }
        }
        input.renewals.set(0);
        input.next_state();
        true
    }

    /// What nobody took is dropped, so that it cannot land elsewhere later. A key that was typed
    /// during a drag has not been offered to its view yet.
    fn withdraw_offer(&self) {
        let mut state = self.input.state.borrow_mut();
        if let Some(Offer::Key(key, view)) = state.offer.take()
            && state.any_button()
        {
            state.held_keys.push_back((key, view));
        }
    }

    fn offer_held_key(&self) -> bool {
        let held = if self.input.is_busy() { None } else { self.input.state.borrow_mut().held_keys.pop_front() };
        held.map(|(key, view)| self.offer_key(key, view)).is_some()
    }

    fn offer_key(&self, key: Keystroke, view: ViewKey) {
        let mut state = self.input.state.borrow_mut();
        state.typing_into = (!state.any_button()).then_some(view);
        state.offer = Some(Offer::Key(key, view));
    }

    fn apply(&self, surface: SurfaceId, event: Event) {
        let top = self.top_view_on(surface);
        match (event, top) {
            (Event::Key(key), Some(top)) => self.offer_key(key, self.key_receiver(top).key),
            (Event::Focus(active), Some(top)) => self.apply_focus(surface, top, active),
            (Event::Close, Some(top)) => self.apply_close(top),
            (Event::Modifiers(modifiers), _) => self.input.state.borrow_mut().modifiers = modifiers,
            (event, _) => self.apply_pointer(surface, &event),
        }
    }

    fn apply_pointer(&self, surface: SurfaceId, event: &Event) {
        let mut state = self.input.state.borrow_mut();
        state.typing_into = None;
        match *event {
            Event::Move(point) => (state.pointer, state.pointer_surface) = (point, Some(surface)),
            // X11 reports leaving even with a button down, and that must not end a drag.
            Event::Leave if !state.any_button() && state.pointer_surface == Some(surface) => {
                state.pointer_surface = None
            }
            Event::Release(button) => state.buttons[button as usize] = false,
            Event::Wheel(wheel) => (state.offer, state.pointer_surface) = (Some(Offer::Wheel(wheel)), Some(surface)),
            Event::Press(button, count) => {
                (state.buttons[button as usize], state.click_count) = (true, count);
                (state.offer, state.pointer_surface) = (Some(Offer::Press(button)), Some(surface));
                drop(state);
                self.move_keyboard_to_click();
            }
            _ => {}
        }
    }

    fn apply_focus(&self, surface: SurfaceId, top: ViewRef<'_>, active: bool) {
        top.set_emphasis(active);
        let mut state = self.input.state.borrow_mut();
        // The releases will go to another program.
        if !active && state.pointer_surface == Some(surface) {
            state.buttons = [false; 3];
        }
    }

    fn apply_close(&self, top: ViewRef<'_>) {
        for pop_up in self.input.pop_ups.take() {
            top.other(pop_up).release();
        }
        let body: TurnBody = Box::new(|cx| Box::pin(cx.controller_of(cx.view()).close()));
        self.input.state.borrow_mut().due_turns.push_back(Turn { view: top.key, body });
    }

    /// A window that closes in mid-click will never report the release.
    pub(crate) fn forget_pointer_in(&self, surface: SurfaceId) {
        let mut state = self.input.state.borrow_mut();
        if state.pointer_surface == Some(surface) {
            (state.pointer_surface, state.buttons) = (None, [false; 3]);
        }
    }
}

/// Who has the cursor.
impl Ui {
    /// The innermost view that the present state is meant for.
    pub(crate) fn input_target(&self) -> Option<ViewKey> {
        let target = self.input.target.get().unwrap_or_else(|| self.find_input_target());
        self.input.target.set(Some(target));
        target
    }

    fn find_input_target(&self) -> Option<ViewKey> {
        if !self.input.is_busy() && !self.input.state.borrow().due_turns.is_empty() {
            return None;
        }
        let typing_into = self.input.state.borrow().typing_into;
        let target = typing_into.or_else(|| self.view_under_pointer().map(|view| view.key));
        match self.innermost_pop_up() {
            Some(pop_up) => Some(target.filter(|&key| pop_up.encloses(key)).unwrap_or(pop_up.key)),
            None => target,
        }
    }

    pub(super) fn view_under_pointer(&self) -> Option<ViewRef<'_>> {
        let (surface, point) = {
            let state = self.input.state.borrow();
            (state.pointer_surface?, state.pointer)
        };
        let root = self.innermost_pop_up().or_else(|| self.top_view_on(surface))?;
        root.view_at(point).filter(|_| root.surface() == Some(surface))
    }

    pub(crate) fn innermost_pop_up(&self) -> Option<ViewRef<'_>> {
        self.input.pop_ups.borrow().last().map(|&key| ViewRef::at(self, key))
    }
}
