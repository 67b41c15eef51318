//! Waiting for a time.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use crate::Ui;

/// Orders the alarms by when they are due, and then by when they were made.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct AlarmKey {
    due: Duration,
    serial: u64,
}

/// The wakers of the delays that are being awaited.
#[derive(Default)]
pub(super) struct Alarms {
    waiting: RefCell<BTreeMap<AlarmKey, Waker>>,
    next_serial: Cell<u64>,
}

impl Alarms {
    /// Returns when the first one is due.
    pub(super) fn next_due(&self) -> Option<Duration> {
        self.waiting
            .borrow()
            .first_key_value()
            .map(|(key, _)| key.due)
    }

    /// Wakes whoever awaits a delay that has ended by `now`.
    pub(super) fn ring(&self, now: Duration) {
        while self.next_due().is_some_and(|due| due <= now) {
            let first = self.waiting.borrow_mut().pop_first();
            if let Some((_, waker)) = first {
                waker.wake();
            }
        }
    }
}

/// A wait, for a task or a controller to await. It never ends early, and the program sleeps
/// meanwhile. Input waits in the queue while a controller awaits one.
#[must_use = "a delay does nothing unless it is awaited"]
pub struct Delay<'ui> {
    ui: &'ui Ui,
    key: AlarmKey,
}

/// Delays.
impl Ui {
    /// Waits for `duration`.
    pub fn delay(&self, duration: Duration) -> Delay<'_> {
        self.delay_until(self.now().saturating_add(duration))
    }

    /// Waits until [`now`](Self::now) is `time`. A loop that ticks this way does not drift.
    pub fn delay_until(&self, time: Duration) -> Delay<'_> {
        let alarms = &self.scheduler.alarms;
        let serial = alarms.next_serial.get();
        alarms.next_serial.set(serial + 1);
        let key = AlarmKey { due: time, serial };
        Delay { ui: self, key }
    }
}

impl Future for Delay<'_> {
    type Output = ();

    fn poll(self: Pin<&mut Self>, task: &mut Context<'_>) -> Poll<()> {
        if self.ui.now() >= self.key.due {
            return Poll::Ready(());
        }
        let mut waiting = self.ui.scheduler.alarms.waiting.borrow_mut();
        waiting.insert(self.key, task.waker().clone());
        Poll::Pending
    }
}

/// Removes the alarm, so that an abandoned delay does not wake the program.
impl Drop for Delay<'_> {
    fn drop(&mut self) {
        let mut waiting = self.ui.scheduler.alarms.waiting.borrow_mut();
        waiting.remove(&self.key);
    }
}
