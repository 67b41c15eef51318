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

#[derive(Default)]
pub(crate) struct Procs {
    /// By serial number. One that is running has left its place empty.
    work: RefCell<BTreeMap<u64, Option<WorkProc>>>,
    waiting: RefCell<BTreeMap<(Duration, u64), TimerProc>>,
    /// By serial number, because the last added goes first.
    expired: RefCell<BTreeMap<u64, TimerProc>>,
    next_serial: Cell<u64>,
    disabled: Cell<bool>,
}

impl Procs {
    fn serial(&self) -> u64 {
        self.next_serial.replace(self.next_serial.get() + 1)
    }

    /// When a proc is next ready to run.
    pub(crate) fn next_due(&self) -> Option<Duration> {
        let has_work = !self.work.borrow().is_empty() && !self.disabled.get();
        if has_work {
            Some(Duration::ZERO)
        } else {
            self.next_timer()
        }
    }

    pub(crate) fn next_timer(&self) -> Option<Duration> {
        let expired = (!self.expired.borrow().is_empty()).then_some(Duration::ZERO);
        expired
            .or_else(|| {
                self.waiting
                    .borrow()
                    .first_key_value()
                    .map(|(key, _)| key.0)
            })
            .filter(|_| !self.disabled.get())
    }

    fn take_expired(&self, now: Duration) -> Option<TimerProc> {
        let (mut waiting, mut expired) = (self.waiting.borrow_mut(), self.expired.borrow_mut());
        while let Some(entry) = waiting.first_entry().filter(|entry| entry.key().0 <= now) {
            let ((_, serial), timer) = entry.remove_entry();
            expired.insert(serial, timer);
        }
        expired.pop_last().map(|(_, timer)| timer)
    }
}

/// Work procs and timer procs. They run when the UI is idle: no input and no request is waiting.
///
/// Only the UI thread can register them, since a `Ui` cannot reach another:
///
/// ```compile_fail,E0277
/// # use mvc_core::Ui;
/// fn from_a_thread(ui: &Ui) {
///     std::thread::scope(|scope| _ = scope.spawn(|| ui.add_work_proc(|_| true)));
/// }
/// ```
///
/// ```compile_fail,E0277
/// # use mvc_core::Ui;
/// fn from_a_thread(ui: &Ui) {
///     std::thread::scope(|scope| _ = scope.spawn(|| ui.add_timer_proc(Default::default(), |_| ())));
/// }
/// ```
impl Ui {
    /// Calls `work` whenever the UI is idle, until it answers true. Of several, the last added is
    /// called. Keep each call short: input waits for it, and the program does not sleep meanwhile.
    pub fn add_work_proc(&self, work: impl FnMut(&Ui) -> bool + 'static) -> WorkProcId {
        let (procs, serial) = (&self.scheduler.procs, self.scheduler.procs.serial());
        procs.work.borrow_mut().insert(serial, Some(Box::new(work)));
        WorkProcId(serial)
    }

    /// Removes a work proc, unless it has finished.
    pub fn remove_work_proc(&self, id: WorkProcId) {
        let _work = self.scheduler.procs.work.borrow_mut().remove(&id.0);
    }

    /// Calls `timer` once, no sooner than `delay` from now. Of several that are due, the last added
    /// goes first.
    pub fn add_timer_proc(
        &self,
        delay: Duration,
        timer: impl FnOnce(&Ui) + 'static,
    ) -> TimerProcId {
        let id = TimerProcId {
            due: self.now().saturating_add(delay),
            serial: self.scheduler.procs.serial(),
        };
        self.scheduler
            .procs
            .waiting
            .borrow_mut()
            .insert((id.due, id.serial), Box::new(timer));
        id
    }

    /// Removes a timer proc, unless it has run.
    pub fn remove_timer_proc(&self, id: TimerProcId) {
        let procs = &self.scheduler.procs;
        let _waiting = procs.waiting.borrow_mut().remove(&(id.due, id.serial));
        let _expired = procs.expired.borrow_mut().remove(&id.serial);
    }

    /// Holds back all work procs and timer procs, so that the program can sleep, or lets them run
    /// again. Requests, tasks and delays go on.
    pub fn enable_procs(&self, enabled: bool) {
        self.scheduler.procs.disabled.set(!enabled);
    }

    /// Runs one timer proc that is due, or else one work proc.
    pub(super) fn run_one_proc(&self, now: Duration) -> bool {
        let procs = &self.scheduler.procs;
        if procs.next_due().is_none_or(|due| due > now) {
            return false;
        }
        if let Some(timer) = procs.take_expired(now) {
            self.contain("Running", "a timer proc", || timer(self));
            return true;
        }
        let last = procs
            .work
            .borrow_mut()
            .last_entry()
            .and_then(|mut last| Some((*last.key(), last.get_mut().take()?)));
        let Some((serial, mut work)) = last else {
            return false;
        };
        if self
            .contain("Running", "a work proc", || work(self))
            .unwrap_or(true)
        {
            self.remove_work_proc(WorkProcId(serial));
        } else if let Some(place) = procs.work.borrow_mut().get_mut(&serial) {
            *place = Some(work);
        }
        true
    }
}
