use std::collections::HashMap;
use std::time::{Duration, Instant};

use mvc_core::host::{Clock, SurfaceId};
use mvc_core::{AppContext, Control, Fault, Form, Ui};

use crate::system::System;
use crate::tools::Inspector;

/// Of a thousand rounds each. A program whose input needs more never rests.
const MOST_SLICES: usize = 10_000;
/// Half of what a slice can run, to leave a margin.
const REQUESTS_PER_SLICE: usize = 500;
const TIME_PER_SLICE: Duration = Duration::from_millis(10);
/// In real time. It only bounds a wait for something that will never happen.
const PATIENCE: Duration = Duration::from_secs(60);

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
    /// Back to front.
    pub(super) windows: Vec<SurfaceId>,
    pub(super) frames: HashMap<SurfaceId, Form>,
    pub(super) scale_factor: f64,
    faults: Vec<Fault>,
    pub(super) in_burst: bool,
    pub(super) catches_mistakes: bool,
    pub(super) repainted_pixels: u64,
}

/// Running.
impl Harness {
    /// A program with no windows yet. Build them on [`ui`](Self::ui), and then
    /// [`settle`](Self::settle).
    pub fn new() -> Self {
        let (system, thread) = (System::new(Clock::Virtual), std::thread::current());
        Inspector::add_to_window_menu(system.runtime.ui());
        system.runtime.on_wake(move || thread.unpark());
        system.runtime.ui().watch_for_mistakes(true);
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
        Self::open_returning(open).0
    }

    /// The same, with what `open` answers, such as the handles of its models.
    pub fn open_returning<R>(open: impl FnOnce(&Ui) -> R) -> (Self, R) {
        let mut harness = Self::new();
        let answer = open(harness.ui());
        harness.settle();
        (harness, answer)
    }

    /// The models and views. The harness itself also serves where a `cx` is asked for.
    pub fn ui(&self) -> &Ui {
        self.system.runtime.ui()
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
            if self.follow_windows()
                || slice < slices_for_requests
                || self.system.runtime.is_handling_input()
            {
                continue;
            }
            self.repaint();
            let has_notified = self.record_faults();
            if self.system.runtime.surfaces().len() == self.windows.len()
                && !self.system.runtime.is_handling_input()
                && !has_notified
            {
                return self;
            }
        }
        panic!("the program never comes to rest");
    }

    fn repaint(&mut self) {
        for (&window, frame) in &mut self.frames {
            let repainted = self.system.runtime.repaint(window, frame.pixels_mut());
            self.repainted_pixels += repainted.into_iter().map(|area| area.area()).sum::<u64>();
        }
    }

    /// Lets `time` pass, ending each delay and firing each timer proc at its moment. Tasks and work
    /// procs that are busy get a thousand steps for each 10 ms.
    pub fn advance(&mut self, time: Duration) -> &mut Self {
        let end = self.ui().now() + time;
        while self.settle().ui().now() < end {
            let (runtime, now) = (&self.system.runtime, self.ui().now());
            let end_of_slice =
                (self.next_wake_up() == Some(Duration::ZERO)).then(|| now + TIME_PER_SLICE);
            // One that is overdue is waiting for a busy program, and must not hold the clock back.
            let timer = runtime.next_timer().filter(|&due| due > now);
            runtime.advance_to(
                [end_of_slice, timer]
                    .into_iter()
                    .flatten()
                    .fold(end, Duration::min),
            );
        }
        self
    }

    /// Runs the program until `condition` holds, waiting for other threads as need be. While it
    /// waits for them, the virtual clock keeps pace with the real one.
    ///
    /// # Panics
    /// After a minute.
    #[track_caller]
    pub fn wait_until(&mut self, condition: impl FnMut(&Self) -> bool) -> &mut Self {
        assert!(
            self.holds_within(PATIENCE, condition),
            "the condition did not come to hold"
        );
        self
    }

    pub(super) fn holds_within(
        &mut self,
        patience: Duration,
        mut condition: impl FnMut(&Self) -> bool,
    ) -> bool {
        const NAP: Duration = Duration::from_millis(5);
        let start = Instant::now();
        while !condition(self.settle()) {
            if start.elapsed() > patience {
                return false;
            }
            if self.next_wake_up() != Some(Duration::ZERO) {
                let nap = Instant::now();
                std::thread::park_timeout(NAP);
                self.advance(nap.elapsed());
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

    /// Runs `body` with control in the present window. The answer is `None` if it is still waiting,
    /// as it would be at a prompt.
    pub fn with_control<R: 'static>(
        &mut self,
        body: impl AsyncFnOnce(Control<'_>) -> R + 'static,
    ) -> Option<R> {
        let answer = self.settle().top_view().take_turn(body);
        self.settle();
        answer.try_take()
    }

    /// The different faults since the last call.
    pub fn take_faults(&mut self) -> Vec<Fault> {
        self.record_faults();
        std::mem::take(&mut self.faults)
    }

    /// Answers whether a notifier opened or changed.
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
        if let (Some(fault), false) = (self.faults.first(), std::thread::panicking()) {
            panic!("the program had a fault that the test did not take: {fault}");
        }
    }
}
