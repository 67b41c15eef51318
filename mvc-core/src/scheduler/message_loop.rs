use std::cell::Cell;
use std::future::poll_fn;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use super::{Flag, Signal, Time};
use crate::Ui;

/// How long the loop runs before it lets the host read new input and paint. Going to the operating
/// system costs microseconds, so this takes little from a task, and adds little to a key's latency.
const SLICE: Duration = Duration::from_millis(1);
/// The same for a virtual clock, which does not move meanwhile.
const VIRTUAL_SLICE_ROUNDS: u32 = 1000;

pub(crate) struct LoopState {
    pub flag: Arc<Flag>,
    is_sleeping: Cell<bool>,
    slice_end: Cell<Duration>,
    rounds: Cell<u32>,
}

impl LoopState {
    pub(super) fn new(signal: &Arc<Signal>) -> Self {
        Self {
            flag: Flag::raised(signal),
            is_sleeping: Cell::new(false),
            slice_end: Cell::default(),
            rounds: Cell::new(0),
        }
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

    /// Does one round of what is ready, and answers whether there was anything: one input event,
    /// one request and one step of a task; and, if there was no event or request, one timer proc or
    /// work proc. So a flood of one kind cannot starve input, requests or tasks.
    pub async fn read_and_dispatch(self) -> bool {
        let (ui, now) = (self.ui, self.share_thread().await);
        ui.scheduler.alarms.ring(now);
        let is_busy = ui.run_control() | ui.run_one_request();
        let has_run = is_busy | ui.run_one_task() | (!is_busy && ui.run_one_proc(now));
        // A panic can end a loan without delivering what it held back.
        ui.deliver_held_back();
        ui.settle_layout();
        has_run || ui.break_deadlock()
    }

    /// Sleeps in the operating system until there is input, a request, a runnable task or a
    /// deadline, or until [`wake`](Self::wake). If there is one already, it does not sleep.
    pub async fn sleep(self) {
        self.share_thread().await;
        let scheduler = &self.ui.scheduler;
        poll_fn(|_| {
            let wakes = scheduler.requests.wake_flag.take()
                || self.ui.next_work().is_some_and(|due| due <= self.ui.now());
            // The host polls again when there is cause, so no waker is needed.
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

    /// Returns to the host if the slice is used up. Answers the time.
    async fn share_thread(self) -> Duration {
        let (state, now) = (&self.ui.scheduler.message_loop, self.ui.now());
        state.rounds.set(state.rounds.get().saturating_add(1));
        let is_used_up = match self.ui.scheduler.time {
            Time::Since(_) => now >= state.slice_end.get(),
            Time::Virtual(_) => state.rounds.get() > VIRTUAL_SLICE_ROUNDS,
        };
        if !is_used_up {
            return now;
        }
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
    pub(crate) fn begin_slice(&self) {
        let (scheduler, now) = (&self.scheduler, self.now());
        scheduler.signal.acknowledge();
        scheduler.alarms.ring(now);
        scheduler.message_loop.flag.take();
        scheduler.message_loop.is_sleeping.set(false);
        scheduler.message_loop.slice_end.set(now + SLICE);
        scheduler.message_loop.rounds.set(0);
    }

    /// When the message loop should next be polled.
    pub(crate) fn next_poll(&self) -> Option<Duration> {
        let (scheduler, state) = (&self.scheduler, &self.scheduler.message_loop);
        match state.is_sleeping.get() {
            _ if state.flag.is_raised() => Some(Duration::ZERO),
            true if scheduler.requests.wake_flag.is_raised() => Some(Duration::ZERO),
            true => self.next_work(),
            // The application's own loop is awaiting something else.
            false => scheduler.alarms.next_due(),
        }
    }

    /// When `read_and_dispatch` will next have something to do.
    fn next_work(&self) -> Option<Duration> {
        let scheduler = &self.scheduler;
        if scheduler.control_flag.is_raised()
            || scheduler.requests.len() > 0
            || scheduler.tasks.has_runnable()
        {
            return Some(Duration::ZERO);
        }
        [scheduler.alarms.next_due(), scheduler.procs.next_due()]
            .into_iter()
            .flatten()
            .min()
    }

    /// Runs the control loops until they have dealt with one event, or are waiting.
    fn run_control(&self) -> bool {
        let scheduler = &self.scheduler;
        let Some(mut control) = scheduler
            .control_flag
            .take()
            .then(|| scheduler.control.take())
            .flatten()
        else {
            return false;
        };
        self.input.allow_one_step();
        let _never_ends = control.as_mut().poll(&mut Context::from_waker(&Waker::from(
            scheduler.control_flag.clone(),
        )));
        scheduler.control.replace(Some(control));
        true
    }
}
