//! Everything that runs on the UI thread, and the message loop that takes it in turn: the control
//! loop, requests from other threads, tasks, timer procs and work procs.

mod clock;
mod control_loop;
mod delay;
mod message_loop;
mod procs;
mod promise;
mod requests;
mod signal;
mod tasks;
mod today;

use std::sync::Arc;

pub use clock::Clock;
pub use delay::Delay;
pub use message_loop::AppContext;
pub use procs::{TimerProcId, WorkProcId};
pub use promise::{Promise, on_thread};
pub(crate) use promise::{Waiter, promise};
pub use requests::{RequestError, UiHandle};
use signal::{Flag, Signal};
pub use tasks::{Task, TaskId};
pub use today::{on_today, set_today};

use crate::base::DeferredCall;

/// What the scheduler needs from the layers above it.
pub(crate) trait SchedulerHooks {
    /// Called after each round of the message loop, when no application code is running.
    fn round_ended(&self);

    /// Called after a round in which nothing was ready. Returns whether it has made something so.
    fn round_was_idle(&self) -> bool;

    /// Called when a task has run as far as its next `await`, or to its end.
    fn task_paused(&self);

    /// Runs `call` as soon as it can use any model or view.
    fn run_when_safe(&self, call: DeferredCall);
}

/// The scheduler's part of a `Ui`.
pub(crate) struct Scheduler {
    pub time: clock::Time,
    pub signal: Arc<Signal>,
    pub control_loop: control_loop::ControlLoop,
    pub requests: Arc<requests::Requests>,
    pub tasks: tasks::Tasks,
    alarms: delay::Alarms,
    procs: procs::Procs,
    message_loop: message_loop::LoopState,
}

impl Scheduler {
    pub(crate) fn new(clock: Clock) -> Self {
        let signal = Arc::new(Signal::for_this_thread());
        Self {
            time: clock::Time::new(clock),
            control_loop: control_loop::ControlLoop::new(&signal),
            requests: Arc::new(requests::Requests::new(&signal)),
            tasks: tasks::Tasks::new(&signal),
            alarms: delay::Alarms::default(),
            procs: procs::Procs::default(),
            message_loop: message_loop::LoopState::new(&signal),
            signal,
        }
    }

    /// Returns whether the caller is a task, a proc or a request from another thread.
    pub(crate) fn is_running_background(&self) -> bool {
        self.message_loop.is_running() && !self.control_loop.is_running()
    }
}
