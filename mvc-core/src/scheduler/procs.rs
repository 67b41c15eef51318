//! Work procs and timer procs. They are registered on the [`Ui`], which only its own thread has.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::time::Duration;

use crate::Ui;

/// Names a work proc, for [`Ui::remove_work_proc`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WorkProcId(u64);

/// Names a timer proc, for [`Ui::remove_timer_proc`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TimerProcId {
    due: Duration,
    serial: u64,
}

type WorkProc = Box<dyn FnMut(&Ui) -> bool>;
type TimerProc = Box<dyn FnOnce(&Ui)>;

/// The procs that are registered.
#[derive(Default)]
pub(super) struct Procs {
    /// By serial number. One that is running has left its place empty.
    work: RefCell<BTreeMap<u64, Option<WorkProc>>>,
    /// By when they are due, and then by serial number.
    waiting_timers: RefCell<BTreeMap<(Duration, u64), TimerProc>>,
    /// By serial number, because the last added goes first.
    expired_timers: RefCell<BTreeMap<u64, TimerProc>>,
    next_serial: Cell<u64>,
    is_disabled: Cell<bool>,
}

impl Procs {
    fn new_serial(&self) -> u64 {
        let serial = self.next_serial.get();
        self.next_serial.set(serial + 1);
        serial
    }

    /// Returns when a proc of either kind is next ready to run.
    pub(super) fn next_due(&self) -> Option<Duration> {
        let has_work = !self.work.borrow().is_empty() && !self.is_disabled.get();
        if has_work {
            Some(Duration::ZERO)
        } else {
            self.next_timer()
        }
    }

    /// Returns when a timer proc is next ready to run.
    pub(super) fn next_timer(&self) -> Option<Duration> {
        if self.is_disabled.get() {
            return None;
        }
        if !self.expired_timers.borrow().is_empty() {
            return Some(Duration::ZERO);
        }
        let waiting = self.waiting_timers.borrow();
        waiting.first_key_value().map(|(&(due, _), _)| due)
    }

    /// Takes the last added of the timer procs that are due by `now`.
    fn take_expired_timer(&self, now: Duration) -> Option<TimerProc> {
        let mut waiting = self.waiting_timers.borrow_mut();
        let mut expired = self.expired_timers.borrow_mut();
        while let Some(first) = waiting.first_entry() {
            let (due, serial) = *first.key();
            if due > now {
                break;
            }
            expired.insert(serial, first.remove());
        }
        expired.pop_last().map(|(_, timer)| timer)
    }

    /// Takes the last added work proc out of its place, and returns it with its serial number.
    fn take_work(&self) -> Option<(u64, WorkProc)> {
        let mut all = self.work.borrow_mut();
        let mut last = all.last_entry()?;
        Some((*last.key(), last.get_mut().take()?))
    }
}

/// Work procs and timer procs. They run when the UI is idle: no input and no request is waiting.
///
/// Only the UI thread can register them, since a `Ui` cannot reach another:
///
/// ```compile_fail,E0277
/// # use mvc_core::Ui;
/// fn from_a_thread(ui: &Ui) {
///     std::thread::scope(|scope| {
///         scope.spawn(|| ui.add_work_proc(|_| true));
///     });
/// }
/// ```
///
/// ```compile_fail,E0277
/// # use mvc_core::Ui;
/// fn from_a_thread(ui: &Ui) {
///     std::thread::scope(|scope| {
///         scope.spawn(|| ui.add_timer_proc(Default::default(), |_| ()));
///     });
/// }
/// ```
impl Ui {
    /// Calls `work` whenever the UI is idle, until it returns true. Of several, the last added is
    /// called. Keep each call short: input waits for it, and the program does not sleep meanwhile.
    pub fn add_work_proc(&self, work: impl FnMut(&Ui) -> bool + 'static) -> WorkProcId {
        let procs = &self.scheduler.procs;
        let serial = procs.new_serial();
        procs.work.borrow_mut().insert(serial, Some(Box::new(work)));
        WorkProcId(serial)
    }

    /// Removes a work proc, unless it has finished.
    pub fn remove_work_proc(&self, id: WorkProcId) {
        // It is dropped once the table is no longer borrowed, since that can run application code.
        let _work = self.scheduler.procs.work.borrow_mut().remove(&id.0);
    }

    /// Calls `timer` once, no sooner than `delay` from now. Of several that are due, the last added
    /// goes first.
    pub fn add_timer_proc(
        &self,
        delay: Duration,
        timer: impl FnOnce(&Ui) + 'static,
    ) -> TimerProcId {
        let procs = &self.scheduler.procs;
        let id = TimerProcId {
            due: self.now().saturating_add(delay),
            serial: procs.new_serial(),
        };
        let mut waiting = procs.waiting_timers.borrow_mut();
        waiting.insert((id.due, id.serial), Box::new(timer));
        id
    }

    /// Removes a timer proc, unless it has run.
    pub fn remove_timer_proc(&self, id: TimerProcId) {
        let procs = &self.scheduler.procs;
        let _waiting = procs
            .waiting_timers
            .borrow_mut()
            .remove(&(id.due, id.serial));
        let _expired = procs.expired_timers.borrow_mut().remove(&id.serial);
    }

    /// Holds back all work procs and timer procs, so that the program can sleep, or lets them run
    /// again. Requests, tasks and delays go on.
    pub fn enable_procs(&self, enabled: bool) {
        self.scheduler.procs.is_disabled.set(!enabled);
    }

    /// Runs one timer proc that is due, or else one work proc. Returns whether there was one.
    pub(super) fn run_one_proc(&self, now: Duration) -> bool {
        let procs = &self.scheduler.procs;
        if procs.next_due().is_none_or(|due| due > now) {
            return false;
        }
        if let Some(timer) = procs.take_expired_timer(now) {
            self.contain("Running", "a timer proc", || timer(self));
            return true;
        }
        let Some((serial, mut work)) = procs.take_work() else {
            return false;
        };
        let is_finished = self
            .contain("Running", "a work proc", || work(self))
            .unwrap_or(true);
        if is_finished {
            self.remove_work_proc(WorkProcId(serial));
        } else if let Some(place) = procs.work.borrow_mut().get_mut(&serial) {
            *place = Some(work);
        }
        true
    }
}
