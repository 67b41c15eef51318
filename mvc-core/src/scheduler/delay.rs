use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use crate::Ui;

/// When it is due, and a serial number.
type AlarmKey = (Duration, u64);

/// The wakers of the delays that are being awaited.
#[derive(Default)]
pub(crate) struct Alarms {
    waiting: RefCell<BTreeMap<AlarmKey, Waker>>,
    next_serial: Cell<u64>,
}

impl Alarms {
    pub(crate) fn next_due(&self) -> Option<Duration> {
        self.waiting
            .borrow()
            .first_key_value()
            .map(|((due, _), _)| *due)
    }

    pub(crate) fn ring(&self, now: Duration) {
        while self.next_due().is_some_and(|due| due <= now) {
            let alarm = self.waiting.borrow_mut().pop_first();
            alarm.into_iter().for_each(|(_, waker)| waker.wake());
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
        let serial = &self.scheduler.alarms.next_serial;
        Delay {
            ui: self,
            key: (time, serial.replace(serial.get() + 1)),
        }
    }
}

impl Future for Delay<'_> {
    type Output = ();

    fn poll(self: Pin<&mut Self>, task: &mut Context<'_>) -> Poll<()> {
        if self.ui.now() >= self.key.0 {
            return Poll::Ready(());
        }
        self.ui
            .scheduler
            .alarms
            .waiting
            .borrow_mut()
            .insert(self.key, task.waker().clone());
        Poll::Pending
    }
}

/// An abandoned delay must not wake the program.
impl Drop for Delay<'_> {
    fn drop(&mut self) {
        self.ui
            .scheduler
            .alarms
            .waiting
            .borrow_mut()
            .remove(&self.key);
    }
}
