//! The state that the UI and the guests' threads share, behind one lock. All of it is bounded.

use std::collections::{BTreeMap, VecDeque};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::task::Waker;
use std::time::Instant;

use mvc_core::host::{Event, MirroredPointer, Source};
use mvc_core::{Cursor, Form, Point};

use super::guest::{Guest, GuestId};
use super::listener;
use super::messages::Encodings;
use super::password::{Challenge, Password, Throttle};

const MOST_GUESTS: usize = 8;
/// The most connections that have yet to give the password. The oldest makes way for a new one, so
/// silent ones lock nobody out.
const MOST_PENDING: usize = 8;
/// When this many messages wait for the UI, readers stop reading and TCP holds the guests back.
const INBOX_SIZE: usize = 256;
/// The event that cancels any drag that a guest is in. Releasing its buttons would finish the drag.
const CANCEL_DRAG: Event = Event::Focus(false);

/// Where the UI and the threads of one shared window meet.
pub(super) struct Hub {
    /// Where the listener is.
    pub address: SocketAddr,
    /// The window's label.
    pub name: String,
    password: Password,
    state: Mutex<State>,
    /// Wakes the guests' threads when the state changes.
    changed: Condvar,
}

/// What the hub's lock guards.
#[derive(Default)]
pub(super) struct State {
    /// Whether sharing has stopped.
    pub is_closed: bool,
    grants_control: bool,
    throttle: Throttle,
    last_id: GuestId,
    /// The connections that have yet to give the password, oldest first.
    pending: BTreeMap<GuestId, TcpStream>,
    pub guests: BTreeMap<GuestId, Guest>,
    /// The input that waits for the UI. The events of an entry belong together, such as a move and
    /// the press at its end.
    pub inbox: VecDeque<(GuestId, Vec<Event>)>,
    /// The window's latest pixels. A slow guest keeps an old frame alive, and never more than one.
    pub frame: Arc<Form>,
    /// Whether a new guest is waiting for a fresh frame. Nothing is painted while no guest is here.
    pub wants_frame: bool,
    /// The window's one pointer, as of the last frame.
    pub pointer: Option<MirroredPointer>,
    /// Wakes the relay, if that is asleep.
    pub ui_waker: Option<Waker>,
}

impl State {
    /// Returns the shape of the guests' pointers.
    pub(super) fn pointer_shape(&self) -> Cursor {
        self.pointer.map_or(Cursor::Normal, |pointer| pointer.shape)
    }

    /// Brings the pointers among each guest's pixels up to date. With control, the guest that has
    /// the window's pointer follows that. Without, all guests watch the local user's.
    pub(super) fn place_pointers(&mut self) {
        let mut watched = None;
        if let Some(pointer) = self.pointer {
            match pointer.source {
                Source::Local if !self.grants_control => watched = Some(pointer.position),
                Source::Guest(id) if self.grants_control => {
                    if let Some(guest) = self.guests.get_mut(&id) {
                        guest.position = Some(pointer.position);
                    }
                }
                _ => {}
            }
        }

        let shape = self.pointer_shape();
        for guest in self.guests.values_mut() {
            guest.place_pointers(shape, watched);
        }
    }

    /// Drops the guests' waiting input, and cancels their drags.
    fn take_back_control(&mut self) {
        // A guest that has left may still have a drag to be cancelled.
        self.inbox
            .retain(|(_, events)| events.contains(&CANCEL_DRAG));
        for &id in self.guests.keys() {
            self.inbox.push_back((id, vec![CANCEL_DRAG]));
        }
    }
}

/// Locking and waking.
impl Hub {
    pub(super) fn new(address: SocketAddr, name: String, password: Password) -> Self {
        Self {
            address,
            name,
            password,
            state: Mutex::default(),
            changed: Condvar::new(),
        }
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes a change, and wakes the threads that wait for one.
    pub(super) fn change<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        let result = change(&mut self.lock());
        self.changed.notify_all();
        result
    }

    /// Makes a change, and wakes the UI as well as the threads.
    fn change_for_ui<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        let (result, waker) = self.change(|state| {
            let result = change(state);
            (result, state.ui_waker.take())
        });
        if let Some(waker) = waker {
            waker.wake();
        }
        result
    }

    /// Waits until `is_ready`, and returns the lock. Returns `None` if the guest goes first.
    pub(super) fn wait(
        &self,
        id: GuestId,
        is_ready: impl Fn(&State) -> bool,
    ) -> Option<MutexGuard<'_, State>> {
        let mut state = self.lock();
        while state.guests.contains_key(&id) {
            if is_ready(&state) {
                return Some(state);
            }
            let woken = self.changed.wait(state);
            state = woken.unwrap_or_else(PoisonError::into_inner);
        }
        None
    }
}

/// What the program asks.
impl Hub {
    pub(super) fn set_control(&self, granted: bool) {
        self.change_for_ui(|state| {
            if state.grants_control && !granted {
                state.take_back_control();
            }
            state.grants_control = granted;
            state.place_pointers();
        });
    }

    /// Disconnects everyone, and ends the listener.
    pub(super) fn close(&self) {
        let was_closed = self.change_for_ui(|state| std::mem::replace(&mut state.is_closed, true));
        let everyone: Vec<_> = self.change(|state| {
            let ids = state.pending.keys().chain(state.guests.keys());
            ids.copied().collect()
        });
        for id in everyone {
            self.disconnect(id);
        }
        if !was_closed {
            listener::interrupt(self.address);
        }
    }
}

/// Joining and leaving.
impl Hub {
    /// Takes a new connection and returns its id, unless sharing has stopped.
    pub(super) fn add_pending(&self, socket: TcpStream) -> Option<GuestId> {
        self.change(|state| {
            if state.pending.len() == MOST_PENDING
                && let Some((_, oldest)) = state.pending.pop_first()
            {
                _ = oldest.shutdown(Shutdown::Both);
            }
            if state.is_closed {
                return None;
            }

            state.last_id = state.last_id.wrapping_add(1);
            state.pending.insert(state.last_id, socket);
            Some(state.last_id)
        })
    }

    /// Judges a response once the throttle allows, and makes the connection a guest if it is right.
    /// An error is the reason to give the viewer.
    pub(super) fn admit(
        &self,
        id: GuestId,
        challenge: Challenge,
        response: Challenge,
    ) -> Result<(), &'static str> {
        let is_right = self.password.response_to(challenge) == response;

        let mut state = self.wait_for_throttle(id);
        let socket = state.pending.remove(&id).ok_or("too many connections")?;
        state.throttle.note_guess(is_right, Instant::now());
        if !is_right {
            return Err("wrong password");
        }
        if state.guests.len() >= MOST_GUESTS {
            return Err("this window has as many guests as it can take");
        }

        state.guests.insert(id, Guest::new(socket));
        Ok(())
    }

    /// Returns the lock once a guess may be judged, or the connection has been dropped.
    fn wait_for_throttle(&self, id: GuestId) -> MutexGuard<'_, State> {
        let mut state = self.lock();
        loop {
            let delay = state.throttle.time_to_wait(Instant::now());
            if delay.is_zero() || !state.pending.contains_key(&id) {
                return state;
            }
            let woken = self.changed.wait_timeout(state, delay);
            (state, _) = woken.unwrap_or_else(PoisonError::into_inner);
        }
    }

    /// Has the UI paint a frame for a new guest, and waits for it.
    pub(super) fn fresh_frame(&self, id: GuestId) -> Option<Arc<Form>> {
        self.change_for_ui(|state| state.wants_frame = true);
        let state = self.wait(id, |state| !state.wants_frame)?;
        Some(state.frame.clone())
    }

    /// Shuts the connection of a guest, or of one that is still pending.
    pub(super) fn disconnect(&self, id: GuestId) {
        self.change_for_ui(|state| {
            if let Some(guest) = state.guests.remove(&id) {
                if state.grants_control {
                    state.inbox.push_back((id, vec![CANCEL_DRAG]));
                }
                _ = guest.socket.shutdown(Shutdown::Both);
            } else if let Some(socket) = state.pending.remove(&id) {
                _ = socket.shutdown(Shutdown::Both);
            }
        });
    }
}

/// What a guest's messages do.
impl Hub {
    pub(super) fn has_guest(&self, id: GuestId) -> bool {
        self.lock().guests.contains_key(&id)
    }

    /// Changes a guest, unless it has gone.
    pub(super) fn change_guest(&self, id: GuestId, change: impl FnOnce(&mut Guest)) {
        self.change(|state| {
            if let Some(guest) = state.guests.get_mut(&id) {
                change(guest);
            }
        });
    }

    pub(super) fn set_encodings(&self, id: GuestId, encodings: Encodings) {
        self.change(|state| {
            if let Some(guest) = state.guests.get_mut(&id) {
                guest.encodings = encodings;
                guest.sent_shape = None;
            }
            state.place_pointers();
        });
    }

    /// Moves the pointer of a guest that only watches. With control, it moves when the UI takes the
    /// event.
    pub(super) fn move_watcher(&self, id: GuestId, position: Point) {
        self.change(|state| {
            if !state.grants_control
                && let Some(guest) = state.guests.get_mut(&id)
            {
                guest.position = Some(position);
                state.place_pointers();
            }
        });
    }

    /// Passes input to the UI if control is granted, waiting for room in the inbox.
    pub(super) fn submit(&self, id: GuestId, events: Vec<Event>) {
        let has_room = |state: &State| !state.grants_control || state.inbox.len() < INBOX_SIZE;
        let Some(mut state) = self.wait(id, has_room) else {
            return;
        };
        if !state.grants_control || events.is_empty() {
            return;
        }

        state.inbox.push_back((id, events));
        if let Some(waker) = state.ui_waker.take() {
            waker.wake();
        }
    }
}
