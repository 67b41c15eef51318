//! Everything that runs on the UI thread, and the message loop that takes it in turn: the control
//! loops, requests from other threads, tasks, timer procs and work procs.

mod clock;
mod deadlock;
mod delay;
mod message_loop;
mod procs;
mod promise;
mod requests;
mod signal;
mod tasks;

use std::cell::{Cell, RefCell};
use std::sync::Arc;

pub use clock::Clock;
pub(crate) use clock::Time;
pub use delay::Delay;
pub use message_loop::AppContext;
pub use procs::{TimerProcId, WorkProcId};
pub use promise::{Promise, on_thread};
pub(crate) use promise::{Waiter, promise};
pub use requests::{RequestError, UiHandle};
pub(crate) use signal::{Flag, Signal};
pub(crate) use tasks::TaskKey;
pub use tasks::{Task, TaskId};

use crate::control::Activity;

pub(crate) struct Scheduler {
    pub time: clock::Time,
    pub signal: Arc<Signal>,
    /// The ControlManager's loop, with every running turn nested inside it.
    pub control: RefCell<Option<Activity<'static, ()>>>,
    pub control_flag: Arc<Flag>,
    pub alarms: delay::Alarms,
    pub procs: procs::Procs,
    pub requests: Arc<requests::Requests>,
    pub tasks: tasks::Tasks,
    pub message_loop: message_loop::LoopState,
    /// Whether the host is running the message loop just now.
    pub is_running: Cell<bool>,
}

impl Scheduler {
    /// Whether the caller is a controller, or code that one called.
    pub(crate) fn is_running_control(&self) -> bool {
        self.control.borrow().is_none()
    }

    /// Whether the caller is a task, a proc or a request from another thread.
    pub(crate) fn is_running_background(&self) -> bool {
        self.is_running.get() && !self.is_running_control()
    }

    pub(crate) fn new(clock: Clock) -> Self {
        let signal = Arc::new(Signal::for_this_thread());
        Self {
            time: clock::Time::new(clock),
            control: RefCell::default(),
            control_flag: Flag::raised(&signal),
            alarms: delay::Alarms::default(),
            procs: procs::Procs::default(),
            requests: Arc::new(requests::Requests::new(&signal)),
            tasks: tasks::Tasks::new(&signal),
            message_loop: message_loop::LoopState::new(&signal),
            is_running: Cell::new(false),
            signal,
        }
    }
}
