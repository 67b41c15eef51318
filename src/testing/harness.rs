//! The [`Harness`] itself: starting a program, running it, its clock and its faults.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use mvc_core::host::tracer::watch_for_mistakes;
use mvc_core::host::{Clock, SurfaceId, set_today};
use mvc_core::{AppContext, CalendarDate, Control, Fault, Form, Ui};

use crate::system::System;
use crate::tools::Inspector;

/// The most slices of the message loop, of a thousand rounds each, that one settling may take. A
/// program whose input needs more never rests.
const MOST_SLICES: usize = 10_000;
/// How many requests from other threads a slice is counted on to run. It can run twice as many.
const REQUESTS_PER_SLICE: usize = 500;
/// How much virtual time a busy program's slice takes.
const TIME_PER_SLICE: Duration = Duration::from_millis(10);
/// How long, in real time, to wait for a condition that may never hold.
const WAIT_TIMEOUT: Duration = Duration::from_mins(1);
/// The longest sleep between two looks at such a condition.
const POLL_INTERVAL: Duration = Duration::from_millis(5);
/// Today's date, until a test sets another.
const FIRST_TODAY: &str = "2030-01-15";

/// Runs a program with no display.
///
/// Input goes to the *present window*: the one that opened last, unless another was
/// [switched to](Self::switch_to). After each input the loops run until they park, and the damage
/// is repainted.
///
/// A panic in a controller or a view opens a notifier, as it does for a user. So that a test cannot
/// pass over one, dropping the harness panics if a fault was never [taken](Self::take_faults). The
/// [classic mistakes](Self::set_catching_mistakes) are faults too.
///
/// ```
/// # use smalltalk_mvc::prelude::*;
/// # use smalltalk_mvc::testing::*;
/// let (mut app, name) = Harness::open_returning(|ui| {
///     let name = ui.model(String::new());
///     ui.top_view(name, "Name").content(FieldView::on(name)).open();
///     name
/// });
/// assert_eq!(name.get(app.type_text("Adele")), "Adele");
/// ```
pub struct Harness {
    pub(super) system: System,
    /// The native windows, back to front.
    pub(super) windows: Vec<SurfaceId>,
    /// The pixels of each window.
    pub(super) frames: HashMap<SurfaceId, Form>,
    pub(super) scale_factor: f64,
    /// The faults that the test has yet to take.
    faults: Vec<Fault>,
    /// Whether input is only queued, and not yet handled.
    pub(super) in_burst: bool,
    pub(super) catches_mistakes: bool,
    pub(super) repainted_pixels: u64,
}

/// Running.
impl Harness {
    /// Returns a program with no windows yet. Build them on [`ui`](Self::ui), and then
    /// [`settle`](Self::settle).
    pub fn new() -> Self {
        let system = System::new(Clock::Virtual);
        let thread = std::thread::current();
        Inspector::add_to_window_menu(system.runtime.ui());
        system.runtime.on_wake(move || thread.unpark());
        watch_for_mistakes(system.runtime.ui(), true);
        set_today(system.runtime.ui(), FIRST_TODAY.parse().ok());
        Self {
            system,
            windows: Vec::new(),
            frames: HashMap::new(),
            scale_factor: 1.0,
            faults: Vec::new(),
            in_burst: false,
            catches_mistakes: true,
            repainted_pixels: 0,
        }
    }

    /// Starts a program with the function that [`App::run`](crate::App::run) would be given.
    pub fn open(open: impl FnOnce(&Ui)) -> Self {
        let (harness, ()) = Self::open_returning(open);
        harness
    }

    /// Starts a program as [`open`](Self::open) does, and also returns what the function does, such
    /// as the handles of its models.
    pub fn open_returning<R>(open: impl FnOnce(&Ui) -> R) -> (Self, R) {
        let mut harness = Self::new();
        let handles = open(harness.ui());
        harness.settle();
        (harness, handles)
    }

    /// The models and views. The harness itself also serves where a `cx` is asked for.
    pub fn ui(&self) -> &Ui {
        self.system.runtime.ui()
    }

    /// Sets the date that [`CalendarDate::today`] returns, which is 2030-01-15 at first.
    ///
    /// # Panics
    /// If `date` does not print as a date in ISO 8601.
    #[track_caller]
    pub fn set_today(&mut self, date: impl std::fmt::Display) -> &mut Self {
        let date: CalendarDate = date.to_string().parse().expect("today must be a date");
        set_today(self.ui(), Some(date));
        self
    }

    /// Runs `policy` in place of the standard message loop, as
    /// [`App::message_loop`](crate::App::message_loop) does.
    pub fn set_message_loop(
        &mut self,
        policy: impl AsyncFnOnce(AppContext<'_>) + 'static,
    ) -> &mut Self {
        self.system.runtime.set_message_loop(policy);
        self
    }

    /// Runs the program until its input and the requests made so far are dealt with, and repaints.
    /// Needed only after a change made from outside. Tasks and work procs that are still busy after
    /// a thousand steps are left for next time; see [`wait_until`](Self::wait_until).
    ///
    /// # Panics
    /// If the control loops never come to rest.
    pub fn settle(&mut self) -> &mut Self {
        let slices_for_requests = self.system.runtime.pending_requests() / REQUESTS_PER_SLICE;
        for slice in 0..MOST_SLICES + slices_for_requests {
            self.system.runtime.run();
            self.system.close_tracer_if_alone();
            let has_resized = self.follow_windows();
            let has_requests_left = slice < slices_for_requests;
            if has_resized || has_requests_left || self.system.runtime.is_handling_input() {
                continue;
            }

            self.repaint();
            let has_notified = self.record_faults();
            let runtime = &self.system.runtime;
            let has_same_windows = runtime.surfaces().len() == self.windows.len();
            if has_same_windows && !runtime.is_handling_input() && !has_notified {
                return self;
            }
        }
        panic!("the program never comes to rest");
    }

    fn repaint(&mut self) {
        for (&window, frame) in &mut self.frames {
            let repainted = self.system.runtime.repaint(window, frame.pixels_mut());
            for rectangle in repainted {
                self.repainted_pixels += rectangle.area();
            }
        }
    }

    /// Runs `body` with control in the present window. Returns its result, or `None` if it is still
    /// waiting, as it would be at a prompt.
    pub fn with_control<R: 'static>(
        &mut self,
        body: impl AsyncFnOnce(Control<'_>) -> R + 'static,
    ) -> Option<R> {
        let outcome = self.settle().top_view().take_turn(body);
        self.settle();
        outcome.try_take()
    }
}

/// Time.
impl Harness {
    /// Lets `time` pass, ending each delay and firing each timer proc at its moment. Tasks and work
    /// procs that are busy get a thousand steps for each 10 ms.
    pub fn advance(&mut self, time: Duration) -> &mut Self {
        let end = self.ui().now() + time;
        while self.settle().ui().now() < end {
            self.system.runtime.advance_to(self.next_stop(end));
        }
        self
    }

    /// Returns the time at which the program must next run, or `end` if that is sooner.
    fn next_stop(&self, end: Duration) -> Duration {
        let now = self.ui().now();
        let mut stop = end;
        if self.is_busy() {
            stop = stop.min(now + TIME_PER_SLICE);
        }
        // An overdue timer is waiting for a busy program, and must not hold the clock back.
        if let Some(due) = self.system.runtime.next_timer()
            && due > now
        {
            stop = stop.min(due);
        }
        stop
    }

    /// Whether the program has work that it could do at once.
    fn is_busy(&self) -> bool {
        self.next_wake_up() == Some(Duration::ZERO)
    }

    /// Runs the program until `condition` holds, waiting for other threads as need be. While it
    /// waits for them, the virtual clock keeps pace with the real one.
    ///
    /// # Panics
    /// After a minute.
    #[track_caller]
    pub fn wait_until(&mut self, condition: impl FnMut(&Self) -> bool) -> &mut Self {
        assert!(
            self.holds_within(WAIT_TIMEOUT, condition),
            "the condition did not come to hold"
        );
        self
    }

    /// Runs the program until `condition` holds, and returns false if `timeout` passes first.
    pub(super) fn holds_within(
        &mut self,
        timeout: Duration,
        mut condition: impl FnMut(&Self) -> bool,
    ) -> bool {
        let start = Instant::now();
        while !condition(self.settle()) {
            if start.elapsed() > timeout {
                return false;
            }
            if !self.is_busy() {
                let asleep_since = Instant::now();
                std::thread::park_timeout(POLL_INTERVAL);
                self.advance(asleep_since.elapsed());
            }
        }
        true
    }

    /// How long the program would sleep with no input. `None` means for ever: it is idle.
    pub fn next_wake_up(&self) -> Option<Duration> {
        self.system
            .runtime
            .next_deadline()
            .map(|due| due.saturating_sub(self.ui().now()))
    }
}

/// Faults.
impl Harness {
    /// Returns each different fault since the last call.
    pub fn take_faults(&mut self) -> Vec<Fault> {
        self.record_faults();
        std::mem::take(&mut self.faults)
    }

    /// Shows and keeps any new faults. Returns whether a notifier opened or changed.
    fn record_faults(&mut self) -> bool {
        let (faults, has_notified) = self.system.notify_faults();
        for fault in faults {
            if !self.faults.contains(&fault) {
                self.faults.push(fault);
            }
        }
        has_notified
    }
}

impl Default for Harness {
    fn default() -> Self {
        Self::new()
    }
}

impl AsRef<Ui> for Harness {
    fn as_ref(&self) -> &Ui {
        self.ui()
    }
}

impl Drop for Harness {
    fn drop(&mut self) {
        self.faults.extend(self.system.runtime.take_faults());
        if let Some(fault) = self.faults.first()
            && !std::thread::panicking()
        {
            panic!("the program had a fault that the test did not take: {fault}");
        }
    }
}
