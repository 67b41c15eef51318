use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::future::poll_fn;
use std::task::Poll;
use std::time::Duration;

use crate::Ui;

/// Names a timer, for [`Ui::cancel_timer`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimerId {
    due: Duration,
    serial: u64,
}

type Callback = Box<dyn FnOnce(&Ui)>;

#[derive(Default)]
pub(super) struct Timers {
    waiting: RefCell<BTreeMap<TimerId, Callback>>,
    next_serial: Cell<u64>,
}

impl Timers {
    pub(super) fn next_due(&self) -> Option<Duration> {
        self.waiting.borrow().first_key_value().map(|(id, _)| id.due)
    }
}

/// Time.
impl Ui {
    /// The time since the program began. In the test harness it moves only when told to.
    pub fn now(&self) -> Duration {
        self.scheduler.now()
    }

    /// Calls `callback` once, no sooner than `delay` from now.
    pub fn after(&self, delay: Duration, callback: impl FnOnce(&Ui) + 'static) -> TimerId {
        let timers = &self.scheduler.timers;
        let id = TimerId { due: self.now().saturating_add(delay), serial: timers.next_serial.get() };
        timers.next_serial.set(id.serial + 1);
        timers.waiting.borrow_mut().insert(id, Box::new(callback));
        id
    }

    /// Drops a timer that has not yet fired.
    pub fn cancel_timer(&self, timer: TimerId) {
        let _callback = self.scheduler.timers.waiting.borrow_mut().remove(&timer);
    }

    /// Waits for `duration`. Input waits in the queue while a controller awaits this.
    pub async fn delay(&self, duration: Duration) {
        let due = self.now().saturating_add(duration);
        let mut alarm = None;
        poll_fn(|task| {
            let Some(left) = due.checked_sub(self.now()).filter(|left| !left.is_zero()) else { return Poll::Ready(()) };
            let waker = task.waker().clone();
            alarm.replace(CancelOnDrop(self, self.after(left, |_| waker.wake())));
            Poll::Pending
        })
        .await;
    }

    /// Fires what is due, but not the timers that those set, so that this always ends.
    pub(super) fn fire_due_timers(&self) {
        let timers = &self.scheduler.timers;
        let last = TimerId { due: self.now(), serial: timers.next_serial.get() };
        let due: Vec<_> = timers.waiting.borrow().range(..last).map(|(id, _)| *id).collect();
        for id in due {
            let Some(callback) = timers.waiting.borrow_mut().remove(&id) else { continue };
            self.contain("Running", "a timer", || callback(self));
        }
    }
}

/// An abandoned delay must not wake the program.
struct CancelOnDrop<'a>(&'a Ui, TimerId);

impl Drop for CancelOnDrop<'_> {
    fn drop(&mut self) {
        self.0.cancel_timer(self.1);
    }
}
