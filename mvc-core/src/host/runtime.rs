//! Running a `Ui`: posting its input, and giving its loops their time.

use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use crate::Ui;
use crate::base::{BoxFuture, Fault};
use crate::control::Controller;
use crate::input::{AccessRequest, Clipboard, Cursor, Event, Source, SystemClipboard};
use crate::scheduler::{AppContext, Clock};
use crate::triad::PlainView;
use crate::view::{SurfaceId, ViewId, ViewRef};

/// Owns a [`Ui`] and runs it for a host. The host [posts](Self::post) events, calls
/// [`run`](Self::run), [repaints](Self::repaint), and sleeps until the next event or
/// [`next_deadline`](Self::next_deadline).
pub struct Runtime {
    /// `None` once an application's own loop has returned.
    message_loop: Option<BoxFuture<'static, ()>>,
    ui: Rc<Ui>,
}

/// Running.
impl Runtime {
    /// Makes a runtime with no windows, whose flow of control starts from `control_manager`.
    pub fn new(clock: Clock, control_manager: impl Controller) -> Self {
        let ui = Ui::new(clock);
        let root = ui.view(PlainView).set_controller(control_manager);
        ui.start_control_loop(root.as_any());
        let mut runtime = Self {
            message_loop: None,
            ui,
        };
        runtime.use_standard_loop();
        runtime
    }

    /// Returns the models and views, and makes their language the thread's.
    pub fn ui(&self) -> &Ui {
        self.ui.conventions.resume();
        &self.ui
    }

    /// Replaces the message loop. If `policy` panics, the standard loop takes over.
    pub fn set_message_loop(&mut self, policy: impl AsyncFnOnce(AppContext<'_>) + 'static) {
        let ui = self.ui.clone();
        self.message_loop = Some(Box::pin(async move { policy(AppContext::of(&ui)).await }));
        self.ui.scheduler.wake_message_loop();
    }

    fn use_standard_loop(&mut self) {
        self.set_message_loop(async |context| context.run_standard_loop().await);
    }

    /// Runs the message loop until it sleeps, or for one short slice of time.
    pub fn run(&mut self) {
        let Some(message_loop) = &mut self.message_loop else {
            return;
        };
        self.ui.conventions.resume();
        self.ui.settle_layout();
        self.ui.hide_outdated_tooltip();
        match self.ui.run_slice(message_loop) {
            Some(Poll::Pending) => {}
            Some(Poll::Ready(())) => self.message_loop = None,
            None => self.use_standard_loop(),
        }
        self.ui.mirror_pointer();
        self.ui.hide_outdated_tooltip();
    }

    /// Returns whether the message loop has returned, which ends the program.
    pub fn has_ended(&self) -> bool {
        self.message_loop.is_none()
    }

    /// Sets what wakes the host when another thread has work for it. Only the first call counts.
    pub fn on_wake(&self, wake: impl Fn() + Send + Sync + 'static) {
        self.ui.scheduler.signal.connect(wake);
    }

    /// Returns the number of requests from other threads that are waiting.
    pub fn pending_requests(&self) -> usize {
        self.ui.scheduler.requests.len()
    }

    /// Turns any mistakes that are watched for into faults. Call it after repainting.
    pub fn look_for_mistakes(&self) {
        self.ui.report_mistakes();
    }

    /// Returns what has gone wrong since the last call.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.ui.faults.take()
    }
}

/// Time, on the clock of [`Ui::now`].
impl Runtime {
    /// Returns when [`run`](Self::run) next has work. `None` means only after an event or a
    /// wake-up.
    pub fn next_deadline(&self) -> Option<Duration> {
        self.ui.scheduler.next_poll()
    }

    /// Returns when a delay or a timer proc is next due, whatever else there is to do before.
    pub fn next_timer(&self) -> Option<Duration> {
        self.ui.scheduler.next_timer()
    }

    /// Moves a virtual clock forwards to `time`.
    pub fn advance_to(&self, time: Duration) {
        self.ui.scheduler.time.advance_to(time);
    }
}

/// Input.
impl Runtime {
    /// Queues `event`.
    pub fn post(&self, surface: SurfaceId, source: Source, event: Event) {
        self.ui.post_to_window(surface, source, event);
    }

    /// Queues a screen reader's request.
    pub fn post_request(&self, view: ViewId, request: AccessRequest) {
        let view = self.ui.view(view);
        self.ui.input.post_access_request(view.key, request);
    }

    /// Has `recorder` see each event as it is queued, with the [number](Self::window_number) of its
    /// window. It must not post any.
    pub fn observe_input(&self, recorder: impl FnMut(&Ui, u32, Source, &Event) + 'static) {
        self.ui.set_input_recorder(Box::new(recorder));
    }

    /// Returns whether events are waiting, and the controllers are ready to take them.
    pub fn is_handling_input(&self) -> bool {
        self.ui.scheduler.control_loop.is_ready() && self.ui.input.has_events() && !self.has_ended()
    }

    /// Returns the innermost view under the pointer, as of the last event that was taken.
    pub fn view_under_pointer(&self) -> Option<ViewRef<'_>> {
        self.ui.view_under_pointer()
    }

    /// Returns whether any view takes drops. Only then need a host find which window a drag is
    /// [over](Event::Over).
    pub fn has_drop_targets(&self) -> bool {
        self.ui.drops.has_targets()
    }

    /// Returns the shape that the pointer should have.
    pub fn cursor(&self) -> Cursor {
        self.ui.cursor()
    }

    /// Returns whether the program has ended an input method's composition since the last call. The
    /// host must then make the input method forget it.
    pub fn take_ended_composition(&self) -> bool {
        self.ui.take_ended_composition()
    }

    /// Makes `system` the program's [`Clipboard`].
    pub fn set_clipboard(&self, system: impl SystemClipboard) {
        Clipboard::install(&self.ui, system);
    }
}

/// Drops the loops and the tasks. Each of them holds the `Ui`, which cannot go until they have.
impl Drop for Runtime {
    fn drop(&mut self) {
        self.ui.scheduler.requests.close();
        self.message_loop = None;
        self.ui.scheduler.control_loop.stop();
        self.ui.end_all_tasks();
    }
}
