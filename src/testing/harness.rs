use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::time::Duration;

use mvc_core::host::{Clock, Event, SurfaceId};
use mvc_core::{Control, Fault, Form, Point, Ui, ViewRef};

use crate::system::System;

/// Far more than any program needs. One that is still busy after this many passes never rests.
const MOST_PASSES: usize = 100_000;

/// Runs a program with no display. See the [module](super) for an example.
///
/// Input goes to the *present window*: the one that opened last, unless another was
/// [switched to](Self::switch_to). After each input the loops run until they park, and the damage
/// is repainted.
///
/// A panic in a controller or a view opens a notifier, as it does for a user. So that a test
/// cannot pass over one, dropping the harness panics if a fault was never [taken](Self::take_faults).
pub struct Harness {
    pub(super) system: System,
    /// Back to front.
    windows: Vec<SurfaceId>,
    pub(super) frames: HashMap<SurfaceId, Form>,
    scale_factor: f64,
    faults: Vec<Fault>,
    pub(super) in_burst: bool,
    pub(super) repainted_pixels: u64,
}

/// Running.
impl Harness {
    /// A program with no windows yet. Build them on [`ui`](Self::ui), and then [`settle`](Self::settle).
    pub fn new() -> Self {
        let system = System::new(Clock::Virtual);
        Self {
            system,
            windows: Vec::new(),
            frames: HashMap::new(),
            scale_factor: 1.0,
            faults: Vec::new(),
            in_burst: false,
            repainted_pixels: 0,
        }
    }

    /// Starts a program with the function that [`App::run`](crate::App::run) would be given.
    pub fn open(open: impl FnOnce(&Ui)) -> Self {
        let mut harness = Self::new();
        open(harness.ui());
        harness.settle();
        harness
    }

    /// The models and views. The harness itself also serves where a `cx` is asked for.
    pub fn ui(&self) -> &Ui {
        self.system.runtime.ui()
    }

    /// Runs the loops until they park, and repaints. Needed only after a change made from outside.
    ///
    /// # Panics
    /// If the program never comes to rest.
    pub fn settle(&mut self) -> &mut Self {
        for _ in 0..MOST_PASSES {
            self.system.runtime.run();
            self.follow_windows();
            let repainted = self.windows.iter().flat_map(|window| {
                let frame = self.frames.entry(*window).or_default();
                self.system.runtime.repaint(*window, frame.pixels_mut())
            });
            self.repainted_pixels += repainted.map(|area| area.area()).sum::<u64>();
            self.record_faults();
            let has_new_window = self.system.runtime.surfaces().len() != self.windows.len();
            if !has_new_window && self.next_wake_up() != Some(Duration::ZERO) {
                return self;
            }
        }
        panic!("the program never comes to rest");
    }

    /// Lets `time` pass, firing each timer at its moment.
    pub fn advance(&mut self, time: Duration) -> &mut Self {
        let end = self.ui().now() + time;
        while let Some(due) = self.settle().system.runtime.next_deadline().filter(|&due| due <= end) {
            self.system.runtime.advance_to(due);
        }
        self.system.runtime.advance_to(end);
        self
    }

    /// How long the program would sleep with no input. `None` means for ever: it is idle.
    pub fn next_wake_up(&self) -> Option<Duration> {
        self.system.runtime.next_deadline().map(|due| due.saturating_sub(self.ui().now()))
    }

    /// The number of events that no controller has taken yet.
    pub fn pending_events(&self) -> usize {
        self.system.runtime.pending_events()
    }

    /// Runs `body` with control in the present window. The answer is `None` if it is still waiting,
    /// as it would be at a prompt.
    pub fn with_control<R: 'static>(&mut self, body: impl AsyncFnOnce(Control<'_>) -> R + 'static) -> Option<R> {
        let answer = Rc::new(RefCell::new(None));
        let slot = answer.clone();
        self.settle().top_view().take_turn(async move |cx| _ = slot.replace(Some(body(cx).await)));
        self.settle();
        answer.take()
    }

    /// The different faults since the last call.
    pub fn take_faults(&mut self) -> Vec<Fault> {
        self.record_faults();
        std::mem::take(&mut self.faults)
    }

    fn record_faults(&mut self) {
        for fault in self.system.notify_faults() {
            if !self.faults.contains(&fault) {
                self.faults.push(fault);
            }
        }
    }
}

/// Windows. Those of these that need a window panic if none is open.
impl Harness {
    /// The labels of the open windows, the present one last.
    pub fn window_labels(&self) -> Vec<String> {
        let options = self.windows.iter().filter_map(|&window| self.system.runtime.window_options(window));
        options.map(|options| options.label).collect()
    }

    /// The top view of the present window.
    #[track_caller]
    pub fn top_view(&self) -> ViewRef<'_> {
        self.system.runtime.top_view(self.window()).expect("the present window was closed: call `settle`")
    }

    /// Makes the frontmost window with this label the present one.
    #[track_caller]
    pub fn switch_to(&mut self, label: &str) -> &mut Self {
        let labels = self.window_labels();
        let Some(index) = labels.iter().rposition(|own| own == label) else {
            panic!("no window is labelled {label:?}; there are {labels:?}");
        };
        self.system.runtime.post(self.window(), Event::Focus(false));
        self.windows[index..].rotate_left(1);
        self.send(Event::Focus(true))
    }

    /// Resizes the present window, within its limits, as a user would.
    #[track_caller]
    pub fn resize(&mut self, width: impl Into<f64>, height: impl Into<f64>) -> &mut Self {
        self.set_size(self.window(), Some((width, height).into()));
        self.settle()
    }

    /// Sets the number of device pixels to a logical pixel, for all windows.
    pub fn set_scale_factor(&mut self, scale_factor: f64) -> &mut Self {
        assert!(scale_factor > 0.0 && scale_factor.is_finite(), "a scale factor must be positive, not {scale_factor}");
        self.scale_factor = scale_factor;
        self.windows.clone().into_iter().for_each(|window| self.set_size(window, None));
        self.settle()
    }

    /// Asks the present window to close, as its close button would.
    #[track_caller]
    pub fn close_window(&mut self) -> &mut Self {
        self.send(Event::Close)
    }

    #[track_caller]
    pub(super) fn window(&self) -> SurfaceId {
        *self.windows.last().expect("no window is open; after opening one from outside, call `settle`")
    }

    fn set_size(&mut self, window: SurfaceId, size: Option<Point>) {
        let Some(options) = self.system.runtime.window_options(window) else { return };
        let pixels = options.limit(size.or(options.size).unwrap_or_default()) * self.scale_factor;
        let [width, height] = [pixels.x, pixels.y].map(|side| (side as u32).clamp(1, Form::MAX_SIDE));
        self.system.runtime.resize(window, width, height, self.scale_factor);
        self.system.runtime.invalidate(window);
        self.frames.insert(window, Form::new(width, height));
    }

    /// Does what a window manager would: sizes new windows, and activates the frontmost.
    fn follow_windows(&mut self) {
        let (open, was_present) = (self.system.runtime.surfaces(), self.windows.last().copied());
        self.windows.retain(|window| open.contains(window));
        self.frames.retain(|window, _| open.contains(window));
        for window in open {
            if !self.windows.contains(&window) {
                self.set_size(window, None);
                self.windows.push(window);
            }
        }
        if let Some((old, &new)) = was_present.zip(self.windows.last()).filter(|(old, new)| old != *new) {
            self.system.runtime.post(old, Event::Focus(false));
            self.system.runtime.post(new, Event::Focus(true));
        }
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
