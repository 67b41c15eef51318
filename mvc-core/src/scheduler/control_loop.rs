//! The one future in which all controllers run.

use std::cell::RefCell;
use std::sync::Arc;
use std::task::{Context, Waker};

use super::{Flag, Scheduler, Signal, Waiter};
use crate::base::BoxFuture;

/// The control manager's loop, with every running turn nested inside it. To the scheduler it is
/// only a future that comes first in each round, and never ends.
pub(crate) struct ControlLoop {
    /// `None` while it is being polled.
    future: RefCell<Option<BoxFuture<'static, ()>>>,
    is_ready: Arc<Flag>,
}

impl ControlLoop {
    pub(super) fn new(signal: &Arc<Signal>) -> Self {
        Self {
            future: RefCell::default(),
            is_ready: Flag::raised(signal),
        }
    }

    /// Makes `future` the loop.
    pub(crate) fn start(&self, future: BoxFuture<'static, ()>) {
        self.future.replace(Some(future));
    }

    /// Drops the loop, which ends every turn.
    pub(crate) fn stop(&self) {
        self.future.take();
    }

    /// Returns whether the caller is a controller, or code that one called.
    pub(crate) fn is_running(&self) -> bool {
        self.future.borrow().is_none()
    }

    /// Returns whether it will be polled in the next round.
    pub(crate) fn is_ready(&self) -> bool {
        self.is_ready.is_raised()
    }

    /// Has it polled in the next round, whatever it is waiting for.
    pub(crate) fn wake(&self) {
        self.is_ready.raise();
    }

    /// Runs the controllers until they wait, if they are ready. Returns whether they were.
    pub(super) fn run(&self) -> bool {
        if !self.is_ready.take() {
            return false;
        }
        let Some(mut future) = self.future.take() else {
            return false;
        };
        let waker = Waker::from(self.is_ready.clone());
        let _always_pending = future.as_mut().poll(&mut Context::from_waker(&waker));
        self.future.replace(Some(future));
        true
    }
}

impl Scheduler {
    /// Returns whether the control loop awaits the promise of `waiter`, itself or through tasks.
    pub(crate) fn control_loop_awaits(&self, waiter: &Waiter) -> bool {
        let control_waker = Arc::as_ptr(&self.control_loop.is_ready).cast();
        let wakers = std::iter::successors(waiter.waker(), |&waker| {
            self.tasks.waiter_on_task_of(waker)?.waker()
        });
        // The search is cut short because tasks can also await each other in a ring.
        wakers
            .take(self.tasks.len() + 1)
            .any(|waker| waker == control_waker)
    }
}
