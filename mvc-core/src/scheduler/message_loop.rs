//! The message loop: one round of what is ready, or else sleep.

use std::cell::Cell;
use std::future::poll_fn;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use super::clock::Time;
use super::{Flag, Scheduler, SchedulerHooks, Signal};
use crate::Ui;
use crate::base::BoxFuture;

/// How long the loop runs before it lets the host read new input and paint. Going to the operating
/// system costs microseconds, so this takes little from a task, and adds little to a key's latency.
const SLICE: Duration = Duration::from_millis(1);
/// The same for a virtual clock, which does not move meanwhile.
const VIRTUAL_SLICE_ROUNDS: u32 = 1000;

/// How the message loop stands.
pub(super) struct LoopState {
    /// Raised when the loop should be polled.
    is_ready: Arc<Flag>,
    /// Whether the host is running the loop just now.
    is_running: Cell<bool>,
    is_sleeping: Cell<bool>,
    slice_end: Cell<Duration>,
    rounds_in_slice: Cell<u32>,
}

impl LoopState {
    pub(super) fn new(signal: &Arc<Signal>) -> Self {
        Self {
            is_ready: Flag::raised(signal),
            is_running: Cell::new(false),
            is_sleeping: Cell::new(false),
            slice_end: Cell::default(),
            rounds_in_slice: Cell::new(0),
        }
    }

    pub(super) fn is_running(&self) -> bool {
        self.is_running.get()
    }
}

/// What the message loop is written with. The standard loop is
///
/// ```
/// # async fn standard(context: mvc_core::AppContext<'_>) {
/// loop {
///     if !context.read_and_dispatch().await {
///         context.sleep().await;
///     }
/// }
/// # }
/// ```
///
/// An application can put its own in place of that. Both calls are awaited because the window
/// system owns the thread: there it gets its turn to resize, redraw, close and quit, whatever the
/// policy is.
#[derive(Clone, Copy)]
pub struct AppContext<'ui> {
    ui: &'ui Ui,
}

impl<'ui> AppContext<'ui> {
    pub(crate) fn of(ui: &'ui Ui) -> Self {
        Self { ui }
    }

    /// The models and views.
    pub fn ui(self) -> &'ui Ui {
        self.ui
    }

    /// Does one round of what is ready, and returns whether there was anything: one input event,
    /// one request and one step of a task; and, if there was no event or request, one timer proc or
    /// work proc. So a flood of one kind cannot starve input, requests or tasks.
    pub async fn read_and_dispatch(self) -> bool {
        let ui = self.ui;
        let now = self.share_thread().await;
        ui.scheduler.alarms.ring(now);

        let ran_control = ui.scheduler.control_loop.run();
        let ran_request = ui.run_one_request();
        let ran_task = ui.run_one_task();
        let ran_proc = !ran_control && !ran_request && ui.run_one_proc(now);
        SchedulerHooks::round_ended(ui);

        ran_control || ran_request || ran_task || ran_proc || SchedulerHooks::round_was_idle(ui)
    }

    /// Sleeps in the operating system until there is input, a request, a runnable task or a
    /// deadline, or until [`wake`](Self::wake). If there is one already, it does not sleep.
    pub async fn sleep(self) {
        self.share_thread().await;
        let scheduler = &self.ui.scheduler;
        // No waker is kept, because the host polls the loop again whenever there is cause.
        poll_fn(|_| {
            let is_work_due = || {
                scheduler
                    .next_work()
                    .is_some_and(|due| due <= self.ui.now())
            };
            let wakes = scheduler.requests.wake_flag.take() || is_work_due();
            scheduler.message_loop.is_sleeping.set(!wakes);
            if wakes {
                Poll::Ready(())
            } else {
                Poll::Pending
            }
        })
        .await;
    }

    /// Ends the present or the next sleep. Other threads use
    /// [`UiHandle::wake`](crate::UiHandle::wake).
    pub fn wake(self) {
        self.ui.scheduler.requests.wake_flag.raise();
    }

    /// The standard loop.
    pub async fn run_standard_loop(self) {
        loop {
            if !self.read_and_dispatch().await {
                self.sleep().await;
            }
        }
    }

    /// Lets the host run if the slice is used up. Returns the time.
    async fn share_thread(self) -> Duration {
        let state = &self.ui.scheduler.message_loop;
        state
            .rounds_in_slice
            .update(|rounds| rounds.saturating_add(1));
        let now = self.ui.now();
        let is_used_up = match self.ui.scheduler.time {
            Time::Since(_) => now >= state.slice_end.get(),
            Time::Virtual(_) => state.rounds_in_slice.get() > VIRTUAL_SLICE_ROUNDS,
        };
        if !is_used_up {
            return now;
        }
        // This returns to the host. Unlike a controller's `yield_now`, it takes no input.
        self.ui.yield_now().await;
        self.ui.now()
    }
}

impl AsRef<Ui> for AppContext<'_> {
    fn as_ref(&self) -> &Ui {
        self.ui
    }
}

impl Ui {
    /// Polls `message_loop` until it sleeps, or for one slice of time. Returns `None` if it panics.
    pub(crate) fn run_slice(&self, message_loop: &mut BoxFuture<'static, ()>) -> Option<Poll<()>> {
        let state = &self.scheduler.message_loop;
        let now = self.now();
        self.scheduler.signal.acknowledge();
        self.scheduler.alarms.ring(now);
        state.is_ready.take();
        state.is_sleeping.set(false);
        state.slice_end.set(now + SLICE);
        state.rounds_in_slice.set(0);

        let waker = Waker::from(state.is_ready.clone());
        state.is_running.set(true);
        let outcome = self.contain("Running", "the message loop", || {
            message_loop.as_mut().poll(&mut Context::from_waker(&waker))
        });
        state.is_running.set(false);
        outcome
    }
}

/// When there is next something to do. `Duration::ZERO` means now, and `None` that nothing is due.
impl Scheduler {
    /// Has the message loop polled again at once.
    pub(crate) fn wake_message_loop(&self) {
        self.message_loop.is_ready.raise();
    }

    /// Returns when the message loop should next be polled.
    pub(crate) fn next_poll(&self) -> Option<Duration> {
        if self.message_loop.is_ready.is_raised() {
            Some(Duration::ZERO)
        } else if !self.message_loop.is_sleeping.get() {
            // The application's own loop is awaiting something else, which may be a delay.
            self.alarms.next_due()
        } else if self.requests.wake_flag.is_raised() {
            Some(Duration::ZERO)
        } else {
            self.next_work()
        }
    }

    /// Returns when a delay or a timer proc is next due, whatever else there is to do before.
    pub(crate) fn next_timer(&self) -> Option<Duration> {
        earliest([self.alarms.next_due(), self.procs.next_timer()])
    }

    /// Returns when `read_and_dispatch` will next have something to do.
    fn next_work(&self) -> Option<Duration> {
        if self.control_loop.is_ready() || self.requests.len() > 0 || self.tasks.has_runnable() {
            return Some(Duration::ZERO);
        }
        earliest([self.alarms.next_due(), self.procs.next_due()])
    }
}

fn earliest(times: [Option<Duration>; 2]) -> Option<Duration> {
    times.into_iter().flatten().min()
}
