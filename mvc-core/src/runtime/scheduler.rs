use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::task::{Wake, Waker};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use super::timers::Timers;

/// Where a [`Ui`](crate::Ui) gets the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    /// The system's monotonic clock.
    Real,
    /// Stands still until [`Runtime::advance_to`](super::Runtime::advance_to) moves it.
    Virtual,
}

pub(crate) struct Scheduler {
    /// `None` for a virtual clock.
    started: Option<Instant>,
    pub(super) virtual_time: Cell<Duration>,
    pub(super) timers: Timers,
    pub(super) signal: Arc<Signal>,
}

/// Says that the control loops have something to do.
pub(super) struct Signal {
    raised: AtomicBool,
    ui_thread: ThreadId,
    pub wake_host: OnceLock<Box<dyn Fn() + Send + Sync>>,
}

impl Scheduler {
    pub(crate) fn new(clock: Clock) -> Self {
        let signal =
            Signal { raised: AtomicBool::new(true), ui_thread: thread::current().id(), wake_host: OnceLock::new() };
        Self {
            started: (clock == Clock::Real).then(Instant::now),
            virtual_time: Cell::default(),
            timers: Timers::default(),
            signal: Arc::new(signal),
        }
    }

    pub(super) fn now(&self) -> Duration {
        self.started.map_or(self.virtual_time.get(), |started| started.elapsed())
    }

    pub(crate) fn wake_control(&self) {
        self.signal.wake_by_ref();
    }

    pub(super) fn waker(&self) -> Waker {
        self.signal.clone().into()
    }
}

impl Signal {
    pub(super) fn take(&self) -> bool {
        self.raised.swap(false, Ordering::AcqRel)
    }

    pub(super) fn is_raised(&self) -> bool {
        self.raised.load(Ordering::Acquire)
    }
}

impl Wake for Signal {
    fn wake(self: Arc<Self>) {
        self.wake_by_ref();
    }

    fn wake_by_ref(self: &Arc<Self>) {
        // The UI thread looks at the flag before it sleeps, so it needs no system call.
        if !self.raised.swap(true, Ordering::AcqRel)
            && thread::current().id() != self.ui_thread
            && let Some(wake_host) = self.wake_host.get()
        {
            wake_host();
        }
    }
}
