//! What the UI and the guests' threads share. All of it is bounded.

use std::collections::{BTreeMap, VecDeque};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, Shutdown, SocketAddr, TcpStream};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::task::Waker;
use std::thread;
use std::time::{Duration, Instant};

use mvc_core::host::{Event, MirroredPointer, Source};
use mvc_core::{Cursor, Form, Point, Rect};

use super::cursors::CursorImage;
use super::password::{Challenge, Password, Throttle};
use super::pixels::PixelFormat;

const MOST_GUESTS: usize = 8;
/// Connections that have not given the password. The oldest makes way, so silent ones lock nobody
/// out.
const MOST_STRANGERS: usize = 8;
/// When this many messages wait for the UI, readers stop reading and TCP holds the guests back.
const INBOX_SIZE: usize = 256;

pub(super) type GuestId = u32;

pub(super) struct Hub {
    pub address: SocketAddr,
    pub name: String,
    password: Password,
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
pub(super) struct State {
    pub is_closed: bool,
    grants_control: bool,
    throttle: Throttle,
    next_id: GuestId,
    strangers: BTreeMap<GuestId, TcpStream>,
    pub guests: BTreeMap<GuestId, Guest>,
    /// Each entry's events belong together, such as a move and the press at its end.
    pub inbox: VecDeque<(GuestId, Vec<Event>)>,
    /// A slow guest keeps an old one alive, and never more than one.
    pub frame: Arc<Form>,
    /// Nothing is painted while no guest is here, so a new one waits for a fresh frame.
    pub wants_frame: bool,
    /// As of the last frame.
    pub pointer: Option<MirroredPointer>,
    pub ui_waker: Option<Waker>,
}

pub(super) struct Guest {
    socket: TcpStream,
    pub format: PixelFormat,
    pub encodings: Encodings,
    pub has_asked: bool,
    /// One rectangle, however far behind the guest is.
    pub unsent: Option<Rect>,
    /// The shape that its viewer was last given, and in what format.
    pub sent_shape: Option<(Cursor, PixelFormat)>,
    /// Where its own pointer last was.
    position: Option<Point>,
    /// The pointers that are drawn over its pixels.
    pub drawn_pointers: Vec<(Cursor, Point)>,
}

/// What a viewer can take besides raw pixels.
#[derive(Clone, Copy, Default)]
pub(super) struct Encodings {
    pub desktop_size: bool,
    pub cursor: bool,
}

impl Guest {
    fn new(socket: TcpStream) -> Self {
        Self {
            socket,
            format: PixelFormat::NATIVE,
            encodings: Encodings::default(),
            has_asked: false,
            unsent: None,
            sent_shape: None,
            position: None,
            drawn_pointers: Vec::new(),
        }
    }

    pub(super) fn owe(&mut self, area: Rect) {
        self.unsent = Some(self.unsent.map_or(area, |so_far| so_far.union(area)));
    }

    /// Whether its viewer draws the pointer, and has yet to be given `shape`.
    pub(super) fn lacks_shape(&self, shape: Cursor) -> bool {
        self.encodings.cursor && self.sent_shape != Some((shape, self.format))
    }

    fn draw_pointers(&mut self, pointers: Vec<(Cursor, Point)>) {
        if self.drawn_pointers != pointers {
            let old = std::mem::replace(&mut self.drawn_pointers, pointers.clone());
            for (shape, position) in old.into_iter().chain(pointers) {
                self.owe(CursorImage::of(shape).area_at(position));
            }
        }
    }
}

impl State {
    /// Returns the shape of the guests' pointers.
    pub(super) fn shape(&self) -> Cursor {
        self.pointer.map_or(Cursor::Normal, |pointer| pointer.shape)
    }

    /// Decides which pointers go into each guest's pixels: its own if its viewer cannot draw that,
    /// and the local user's if it only watches.
    pub(super) fn draw_pointers(&mut self) {
        let shape = self.shape();
        let watched = self
            .pointer
            .filter(|pointer| pointer.source == Source::Local && !self.grants_control);
        for (&id, guest) in &mut self.guests {
            if let Some(pointer) = self
                .pointer
                .filter(|pointer| pointer.source == Source::Guest(id) && self.grants_control)
            {
                guest.position = Some(pointer.position);
            }
            let own = guest.position.filter(|_| !guest.encodings.cursor);
            let positions = watched
                .map(|pointer| pointer.position)
                .into_iter()
                .chain(own);
            guest.draw_pointers(positions.map(|position| (shape, position)).collect());
        }
    }

    /// Cancels any drag that the guest is in. Releasing its buttons would finish the drag.
    fn interrupt_drag(&mut self, guest: GuestId) {
        self.inbox.push_back((guest, vec![Event::Focus(false)]));
    }
}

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

    /// The same, for a change that the UI must hear of too.
    fn change_for_ui<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        let (result, waker) = self.change(|state| (change(state), state.ui_waker.take()));
        waker.into_iter().for_each(Waker::wake);
        result
    }

    /// Waits until `is_ready`. The answer is `None` if the guest has gone.
    pub(super) fn wait(
        &self,
        guest: GuestId,
        is_ready: impl Fn(&State) -> bool,
    ) -> Option<MutexGuard<'_, State>> {
        let waits = |state: &mut State| state.guests.contains_key(&guest) && !is_ready(state);
        let state = self
            .changed
            .wait_while(self.lock(), waits)
            .unwrap_or_else(PoisonError::into_inner);
        state.guests.contains_key(&guest).then_some(state)
    }

    pub(super) fn set_control(&self, granted: bool) {
        self.change_for_ui(|state| {
            if std::mem::replace(&mut state.grants_control, granted) && !granted {
                state
                    .inbox
                    .retain(|(_, events)| events.contains(&Event::Focus(false)));
                state
                    .guests
                    .keys()
                    .copied()
                    .collect::<Vec<_>>()
                    .into_iter()
                    .for_each(|guest| state.interrupt_drag(guest));
            }
            state.draw_pointers();
        });
    }

    pub(super) fn close(&self) {
        let was_closed = self.change_for_ui(|state| std::mem::replace(&mut state.is_closed, true));
        let everyone: Vec<_> = self.change(|state| {
            state
                .strangers
                .keys()
                .chain(state.guests.keys())
                .copied()
                .collect()
        });
        everyone.into_iter().for_each(|id| self.disconnect(id));
        if !was_closed {
            interrupt_listener(self.address);
        }
    }
}

/// A connection's life.
impl Hub {
    pub(super) fn add_stranger(&self, socket: TcpStream) -> Option<GuestId> {
        self.change(|state| {
            if state.strangers.len() == MOST_STRANGERS {
                state
                    .strangers
                    .pop_first()
                    .map(|(_, oldest)| oldest.shutdown(Shutdown::Both));
            }
            state.next_id = state.next_id.wrapping_add(1);
            (!state.is_closed)
                .then(|| state.strangers.insert(state.next_id, socket))
                .map(|_| state.next_id)
        })
    }

    /// Judges a response when the throttle allows, and makes the stranger a guest if it is right.
    pub(super) fn admit(
        &self,
        id: GuestId,
        challenge: Challenge,
        response: Challenge,
    ) -> Result<(), &'static str> {
        let is_right = self.password.response_to(challenge) == response;
        let mut state = self.lock();
        while state.strangers.contains_key(&id)
            && state.throttle.time_to_wait(Instant::now()) > Duration::ZERO
        {
            let wait = state.throttle.time_to_wait(Instant::now());
            state = self
                .changed
                .wait_timeout(state, wait)
                .unwrap_or_else(PoisonError::into_inner)
                .0;
        }
        let socket = state.strangers.remove(&id).ok_or("too many connections")?;
        state.throttle.note_guess(is_right, Instant::now());
        match (is_right, state.guests.len() < MOST_GUESTS) {
            (false, _) => return Err("wrong password"),
            (true, false) => return Err("this window has as many guests as it can take"),
            (true, true) => {}
        }
        state.guests.insert(id, Guest::new(socket));
        Ok(())
    }

    pub(super) fn fresh_frame(&self, guest: GuestId) -> Option<Arc<Form>> {
        self.change_for_ui(|state| state.wants_frame = true);
        Some(self.wait(guest, |state| !state.wants_frame)?.frame.clone())
    }

    /// Moves the pointer of a guest that only watches. With control, it moves when the UI takes the
    /// event.
    pub(super) fn move_watcher(&self, id: GuestId, position: Point) {
        self.change(|state| {
            if let Some(guest) = state.guests.get_mut(&id).filter(|_| !state.grants_control) {
                guest.position = Some(position);
                state.draw_pointers();
            }
        });
    }

    /// Passes input to the UI if control is granted, waiting for room.
    pub(super) fn submit(&self, guest: GuestId, events: Vec<Event>) {
        let has_room = |state: &State| !state.grants_control || state.inbox.len() < INBOX_SIZE;
        if let Some(mut state) = self
            .wait(guest, has_room)
            .filter(|state| state.grants_control && !events.is_empty())
        {
            state.inbox.push_back((guest, events));
            state.ui_waker.take().into_iter().for_each(Waker::wake);
        }
    }

    pub(super) fn disconnect(&self, id: GuestId) {
        self.change_for_ui(|state| {
            let guest = state.guests.remove(&id).map(|guest| guest.socket);
            if guest.is_some() && state.grants_control {
                state.interrupt_drag(id);
            }
            guest
                .or_else(|| state.strangers.remove(&id))
                .map(|socket| socket.shutdown(Shutdown::Both));
        });
    }
}

/// Only a connection can end the listener's wait. The UI must not wait for that.
fn interrupt_listener(mut address: SocketAddr) {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    _ = thread::Builder::new()
        .spawn(move || TcpStream::connect_timeout(&address, Duration::from_secs(1)));
}
