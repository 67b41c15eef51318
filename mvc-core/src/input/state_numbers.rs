//! The numbering of the sensor's states, which the yield rule needs: a controller that has not seen
//! the present state may act in it, and only one that has may move the sensor on.

use std::cell::Cell;
use std::task::Waker;

use super::Input;

/// How many new states there can be between two events. Without a limit, a controller that moves
/// views on every pass would make new states for ever, and never take an event or park.
const MOST_RENEWALS_PER_EVENT: u32 = 64;

/// The sensor only moves on at a yield, so a loop that reads it this often without one is stuck.
const MOST_READS_WITHOUT_A_YIELD: u32 = 10_000_000;

/// Counts states and events, and holds the controllers' waker while they wait for the next.
#[derive(Default)]
pub(crate) struct StateNumbers {
    states_ended: Cell<u64>,
    /// Whether any controller has seen the present state.
    is_state_seen: Cell<bool>,
    /// How many states have begun since the last event.
    renewals: Cell<u32>,
    events_taken: Cell<u64>,
    /// The message loop allows one step in each round, so that input takes turns with requests.
    may_step: Cell<bool>,
    reads_since_yield: Cell<u32>,
    parked: Cell<Option<Waker>>,
}

impl StateNumbers {
    /// Returns the present state's number. It counts from 1, so that 0 can mean none.
    pub(crate) fn present(&self) -> u64 {
        self.states_ended.get() + 1
    }

    /// Returns the same, for a controller that is about to act in that state.
    pub(crate) fn see(&self) -> u64 {
        self.is_state_seen.set(true);
        self.reads_since_yield.set(0);
        self.present()
    }

    pub(crate) fn events_taken(&self) -> u64 {
        self.events_taken.get()
    }

    /// Lets the sensor move on by one event.
    pub(crate) fn allow_one_step(&self) {
        self.may_step.set(true);
        self.reads_since_yield.set(0);
    }

    pub(super) fn may_step(&self) -> bool {
        self.may_step.get()
    }

    /// Notes that the sensor has moved on.
    pub(super) fn count_step(&self) {
        self.may_step.set(false);
        self.renewals.set(0);
        self.events_taken.update(|count| count + 1);
    }

    /// Notes that a controller has read the sensor. Panics if it seems to do so for ever.
    pub(crate) fn count_read(&self) {
        self.reads_since_yield.update(|count| count + 1);
        if self.reads_since_yield.get() > MOST_READS_WITHOUT_A_YIELD {
            self.reads_since_yield.set(0);
            panic!(
                "this loop polls the sensor and never yields, so the sensor cannot change: add \
                 `cx.yield_now().await`"
            );
        }
    }

    pub(super) fn wake_controllers(&self) {
        if let Some(waker) = self.parked.take() {
            waker.wake();
        }
    }
}

impl Input {
    /// Notes that a view has moved, come or gone.
    pub(crate) fn layout_changed(&self) {
        self.target.forget_view_under_pointer();
        self.renew_state();
    }

    /// Notes something other than an event that can move control. It counts as a new state.
    pub(crate) fn renew_state(&self) {
        let numbers = &self.numbers;
        self.target.forget_target();
        if numbers.is_state_seen.get() && numbers.renewals.get() < MOST_RENEWALS_PER_EVENT {
            numbers.renewals.update(|count| count + 1);
            self.begin_state();
        }
        numbers.wake_controllers();
    }

    pub(super) fn begin_state(&self) {
        self.numbers.states_ended.update(|count| count + 1);
        self.numbers.is_state_seen.set(false);
        self.target.forget_target();
    }

    /// Has `waker` woken when there is something new. If events are waiting, that is now.
    pub(crate) fn park(&self, waker: &Waker) {
        self.numbers.renewals.set(0);
        if self.has_events() {
            waker.wake_by_ref();
        } else {
            self.numbers.parked.set(Some(waker.clone()));
        }
    }
}
