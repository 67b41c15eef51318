//! Waking the UI thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::task::Wake;
use std::thread::{self, ThreadId};

thread_local! {
    /// Cached, because it is needed at each wake-up and `thread::current` counts a reference.
    static THIS_THREAD: ThreadId = thread::current().id();
}

/// Brings the host out of its sleep in the operating system.
pub(crate) struct Signal {
    ui_thread: ThreadId,
    /// Set from one wake-up until the host has run, so that a flood makes one system call.
    sent: AtomicBool,
    wake_host: OnceLock<Box<dyn Fn() + Send + Sync>>,
}

impl Signal {
    pub(super) fn for_this_thread() -> Self {
        Self {
            ui_thread: thread::current().id(),
            sent: AtomicBool::new(false),
            wake_host: OnceLock::new(),
        }
    }

    /// Says how to wake the host. Only the first call counts.
    pub(crate) fn connect(&self, wake_host: impl Fn() + Send + Sync + 'static) {
        self.wake_host.get_or_init(|| Box::new(wake_host));
    }

    /// Wakes the host. Call it after making the work visible. On the UI thread it does nothing,
    /// since that looks for work before it sleeps.
    pub(super) fn send(&self) {
        if THIS_THREAD.with(|id| *id != self.ui_thread)
            && let Some(wake_host) = self.wake_host.get()
            && !self.sent.swap(true, Ordering::SeqCst)
        {
            wake_host();
        }
    }

    /// Lets the next `send` wake the host again. Call it before looking for work.
    pub(super) fn acknowledge(&self) {
        self.sent.store(false, Ordering::SeqCst);
    }
}

/// A waker that says that one future is worth polling.
pub(super) struct Flag {
    raised: AtomicBool,
    signal: Arc<Signal>,
}

impl Flag {
    pub(super) fn lowered(signal: &Arc<Signal>) -> Arc<Self> {
        Arc::new(Self {
            raised: AtomicBool::new(false),
            signal: signal.clone(),
        })
    }

    pub(super) fn raised(signal: &Arc<Signal>) -> Arc<Self> {
        Arc::new(Self {
            raised: AtomicBool::new(true),
            signal: signal.clone(),
        })
    }

    pub(super) fn raise(&self) {
        self.raised.store(true, Ordering::SeqCst);
        self.signal.send();
    }

    pub(super) fn is_raised(&self) -> bool {
        self.raised.load(Ordering::SeqCst)
    }

    /// Lowers it, and returns whether it was raised.
    pub(super) fn take(&self) -> bool {
        self.is_raised() && self.raised.swap(false, Ordering::SeqCst)
    }
}

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.raise();
    }
}
