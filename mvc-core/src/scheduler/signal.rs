//! Waking the UI thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::task::Wake;
use std::thread::{self, ThreadId};

thread_local! {
    // Asked at each wake-up, and `thread::current` counts a reference.
    static THIS_THREAD: ThreadId = thread::current().id();
}

/// Brings the host out of its sleep in the operating system.
pub(crate) struct Signal {
    ui_thread: ThreadId,
    /// Set from one wake-up until the host has run, so that a flood makes one system call.
    sent: AtomicBool,
    pub wake_host: OnceLock<Box<dyn Fn() + Send + Sync>>,
}

impl Signal {
    pub(super) fn for_this_thread() -> Self {
        Self {
            ui_thread: thread::current().id(),
            sent: AtomicBool::new(false),
            wake_host: OnceLock::new(),
        }
    }

    /// Call it after making the work visible. The UI thread looks for work before it sleeps, so it
    /// need not signal itself.
    pub(super) fn send(&self) {
        if THIS_THREAD.with(|id| *id != self.ui_thread)
            && let Some(wake_host) = self.wake_host.get()
            && !self.sent.swap(true, Ordering::SeqCst)
        {
            wake_host();
        }
    }

    /// Call it before looking for work.
    pub(crate) fn acknowledge(&self) {
        self.sent.store(false, Ordering::SeqCst);
    }
}

/// A waker that says that one future is worth polling.
pub(crate) struct Flag {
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

    pub(crate) fn raise(&self) {
        self.raised.store(true, Ordering::SeqCst);
        self.signal.send();
    }

    pub(crate) fn is_raised(&self) -> bool {
        self.raised.load(Ordering::SeqCst)
    }

    pub(crate) fn take(&self) -> bool {
        self.is_raised() && self.raised.swap(false, Ordering::SeqCst)
    }
}

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.raise();
    }
}
