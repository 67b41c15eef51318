use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use mvc_graphics::host::{DrawnText, PixelRect, Repaint};
use mvc_graphics::{Canvas, Form, Point, Rect};

use super::Surface;
use super::{SurfaceId, WindowOptions, WindowRequests};
use crate::control::{Activity, Control, Controller};
use crate::input::{Cursor, Event, Source};
use crate::scheduler::{AppContext, Clock, Time};
use crate::trace::Actor;
use crate::view::{PlainView, ViewId, ViewRef};
use crate::{AccessRequest, Description, Fault, Ui};

/// Owns a [`Ui`] and runs it for a host. The host posts events, calls [`run`](Self::run), paints,
/// and sleeps until the next event or [`next_deadline`](Self::next_deadline).
pub struct Runtime {
    /// `None` once an application's own loop has returned.
    message_loop: Option<Activity<'static, ()>>,
    ui: Rc<Ui>,
}

/// Running.
impl Runtime {
    /// A runtime with no windows, whose flow of control starts from `control_manager`.
    pub fn new(clock: Clock, control_manager: impl Controller) -> Self {
        let ui = Ui::new(clock);
        let (shared, root) = (
            ui.clone(),
            ui.view(PlainView).set_controller(control_manager).key,
        );
        ui.windows.root.set(root);
        ui.scheduler.control.replace(Some(Box::pin(async move {
            let cx = Control::of(ViewRef::at(&shared, root));
            loop {
                cx.controller_of(cx.view()).start_up().await;
                cx.yield_now().await;
            }
        })));
        let mut runtime = Self {
            message_loop: None,
            ui,
        };
        runtime.use_standard_loop();
        runtime
    }

    /// Replaces the message loop. If `policy` panics, the standard loop takes over.
    pub fn set_message_loop(&mut self, policy: impl AsyncFnOnce(AppContext<'_>) + 'static) {
        let ui = self.ui.clone();
        self.message_loop = Some(Box::pin(async move { policy(AppContext::of(&ui)).await }));
        self.ui.scheduler.message_loop.flag.raise();
    }

    fn use_standard_loop(&mut self) {
        self.set_message_loop(async |context| context.run_standard_loop().await);
    }

    /// Whether the message loop has returned, which ends the program.
    pub fn has_ended(&self) -> bool {
        self.message_loop.is_none()
    }

    /// The models and views.
    pub fn ui(&self) -> &Ui {
        &self.ui
    }

    /// Sets what wakes the host when another thread has work for it. Only the first call counts.
    pub fn on_wake(&self, wake: impl Fn() + Send + Sync + 'static) {
        self.ui
            .scheduler
            .signal
            .wake_host
            .get_or_init(|| Box::new(wake));
    }

    /// Queues `event`.
    pub fn post(&self, surface: SurfaceId, source: Source, event: Event) {
        self.ui.post(surface, source, event);
    }

    /// Has `observer` see each event as it is queued, with the [number](Self::window_number) of its
    /// window. It must not post any.
    pub fn observe_input(&self, observer: impl FnMut(&Ui, u32, Source, &Event) + 'static) {
        self.ui
            .windows
            .input_observer
            .replace(Some(Box::new(observer)));
    }

    /// Runs the message loop until it sleeps, or for one short slice of time.
    pub fn run(&mut self) {
        let (ui, Some(message_loop)) = (&self.ui, &mut self.message_loop) else {
            return;
        };
        ui.settle_layout();
        ui.begin_slice();
        let waker = Waker::from(ui.scheduler.message_loop.flag.clone());
        let poll = || message_loop.as_mut().poll(&mut Context::from_waker(&waker));
        ui.scheduler.is_running.set(true);
        let outcome = ui.contain("Running", "the message loop", poll);
        ui.scheduler.is_running.set(false);
        match outcome {
            Some(Poll::Pending) => {}
            Some(Poll::Ready(())) => self.message_loop = None,
            None => self.use_standard_loop(),
        }
        self.ui.mirror_pointer();
    }

    /// When [`run`](Self::run) next has work, on the clock of [`Ui::now`]. `None` means only after
    /// an event or a wake-up.
    pub fn next_deadline(&self) -> Option<Duration> {
        self.ui.next_poll()
    }

    /// When a delay or a timer proc is next due, whatever else there is to do before.
    pub fn next_timer(&self) -> Option<Duration> {
        [
            self.ui.scheduler.alarms.next_due(),
            self.ui.scheduler.procs.next_timer(),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    /// Whether events are waiting, and the control loops are ready to take them.
    pub fn is_handling_input(&self) -> bool {
        self.ui.scheduler.control_flag.is_raised()
            && self.ui.input.has_events()
            && !self.has_ended()
    }

    /// The number of requests from other threads that are waiting.
    pub fn pending_requests(&self) -> usize {
        self.ui.scheduler.requests.len()
    }

    /// Moves a virtual clock forwards to `time`.
    pub fn advance_to(&self, time: Duration) {
        if let Time::Virtual(now) = &self.ui.scheduler.time {
            now.set(now.get().max(time));
        }
    }

    /// What has gone wrong since the last call.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.ui.faults.take()
    }
}

/// The loops and the tasks each hold the `Ui`, so they must be dropped before it can be.
impl Drop for Runtime {
    fn drop(&mut self) {
        self.ui.scheduler.requests.close();
        self.message_loop = None;
        self.ui.scheduler.control.take();
        self.ui.end_all_tasks();
    }
}

/// Surfaces.
impl Runtime {
    /// The surface of each open window.
    pub fn surfaces(&self) -> Vec<SurfaceId> {
        self.ui.surfaces.borrow().keys().collect()
    }

    /// Which window `surface` is, counting from 1 in order of opening.
    pub fn window_number(&self, surface: SurfaceId) -> Option<u32> {
        self.ui.with_surface(surface, |surface| surface.number)?
    }

    /// How many windows have been opened, closed ones included.
    pub fn windows_opened(&self) -> u32 {
        self.ui.windows.opened.get()
    }

    /// The top view that shows on `surface`, unless its window has closed.
    pub fn top_view(&self, surface: SurfaceId) -> Option<ViewRef<'_>> {
        self.ui.top_view_on(surface)
    }

    /// How the window of `surface` should be, with its present size filled in.
    pub fn window_options(&self, surface: SurfaceId) -> Option<WindowOptions> {
        self.ui.with_surface(surface, |surface| WindowOptions {
            size: surface.requests.size.or(Some(surface.size)),
            ..surface.options.clone()
        })
    }

    /// What has been asked of the window since the last call.
    pub fn take_requests(&self, surface: SurfaceId) -> WindowRequests {
        self.ui
            .with_surface(surface, |surface| std::mem::take(&mut surface.requests))
            .unwrap_or_default()
    }

    /// Where the caret is in `surface`, if the view that has its keyboard takes text from an input
    /// method.
    pub fn text_input_area(&self, surface: SurfaceId) -> Option<Rect> {
        self.ui.text_input_area(self.top_view(surface)?)
    }

    /// All that a screen reader should know of `surface`.
    pub fn describe(&self, surface: SurfaceId) -> Option<Description> {
        self.ui.describe_surface(surface)
    }

    /// Queues a screen reader's request.
    pub fn post_request(&self, view: ViewId, request: AccessRequest) {
        self.ui.input.post_request(self.ui.view(view).key, request);
    }

    /// The shape that the pointer should have.
    pub fn cursor(&self) -> Cursor {
        self.ui.cursor()
    }

    /// Tells a surface its size in device pixels and its scale factor. If either is new, it answers
    /// the size in logical pixels.
    pub fn resize(&self, surface: SurfaceId, width: u32, height: u32, scale: f64) -> Option<Point> {
        let bounds = PixelRect::at(0, 0, width.min(Form::MAX_SIDE), height.min(Form::MAX_SIDE));
        self.ui
            .with_surface(surface, |it| (it.bounds, it.scale) != (bounds, scale))
            .filter(|&is_new| is_new)?;
        // Rounded up, or a fractional scale would leave a bare strip at the edge.
        let logical = |side: u32| (f64::from(side) / scale).ceil();
        let size = Point::new(logical(bounds.width()), logical(bounds.height()));
        self.ui.with_surface(surface, |it| {
            (it.size, it.bounds, it.scale) = (size, bounds, scale);
            it.damage.take();
            it.damage.add(bounds);
        });
        self.ui.lay_out_surface(surface);
        Some(size)
    }

    /// Whether any of `surface` is out of date.
    pub fn is_damaged(&self, surface: SurfaceId) -> bool {
        let is_damaged = |it: &mut Surface| {
            !it.damage.is_empty()
                || it
                    .kept
                    .as_ref()
                    .is_some_and(|kept| kept.has_flash_to_end(self.ui.now()))
        };
        self.ui.with_surface(surface, is_damaged).unwrap_or(false)
    }

    /// Has all of `surface` repainted, because the host has lost its pixels.
    pub fn invalidate(&self, surface: SurfaceId) {
        self.ui
            .with_surface(surface, |surface| surface.damage.add(surface.bounds));
    }

    /// Repaints what is damaged, and answers where that was. `pixels` are laid out as a [`Form`]'s,
    /// have the size last given to [`resize`](Self::resize), and hold the last frame.
    pub fn repaint(&self, surface: SurfaceId, pixels: &mut [u32]) -> Vec<PixelRect> {
        self.ui.settle_layout();
        let taken = self.ui.with_surface(surface, |it| {
            (it.damage.take(), it.bounds.width(), it.scale)
        });
        let Some((mut damage, width, scale)) = taken else {
            return Vec::new();
        };
        let _acting = self.ui.acting_as(|| Some(Actor::REPAINT));
        for &area in &damage {
            self.ui.display_surface(
                surface,
                Canvas::on_pixels(pixels, width, scale).repainting(area),
            );
        }
        if self.ui.is_watching() {
            self.ui.keep_frame(surface, pixels, &mut damage);
        }
        mvc_graphics::host::age_caches();
        damage
    }

    /// Paints all of `surface` afresh on a new form, and lists the text on it from back to front.
    pub fn paint_afresh(&self, surface: SurfaceId) -> Option<(Form, Vec<DrawnText>)> {
        let (bounds, scale) = self
            .ui
            .with_surface(surface, |surface| (surface.bounds, surface.scale))?;
        let mut form = Form::new(bounds.width(), bounds.height());
        let texts = self
            .ui
            .untraced(|| self.ui.display_surface_plainly(surface, form.canvas(scale)));
        Some((form, texts))
    }
}
