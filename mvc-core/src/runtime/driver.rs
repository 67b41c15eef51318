use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Context, Waker};
use std::time::Duration;

use super::{Clock, SurfaceId, WindowOptions};
use crate::control::{Activity, Controller, ControllerRef};
use crate::geometry::Point;
use crate::graphics::{Canvas, DrawnText, Form, PixelRect};
use crate::input::Event;
use crate::view::{PlainView, ViewRef};
use crate::{Fault, Ui};

/// Owns a [`Ui`] and runs it for a host. The host posts events, calls [`run`](Self::run), paints,
/// and sleeps until the next event or [`next_deadline`](Self::next_deadline).
pub struct Runtime {
    /// Before `ui`, so that the loops end while all that they use is still there.
    control: Activity<'static, ()>,
    waker: Waker,
    ui: Rc<Ui>,
}

/// Running.
impl Runtime {
    /// A runtime with no windows, whose flow of control starts from `control_manager`.
    pub fn new(clock: Clock, control_manager: impl Controller) -> Self {
        let ui = Rc::new(Ui::new(clock));
        let root = ui.view(PlainView).set_controller(control_manager).id();
        let shared = ui.clone();
        let control = Box::pin(async move {
            loop {
                ControllerRef::of(shared.view(root).as_any()).start_up().await;
                crate::Control::of(shared.view(root).as_any()).yield_now().await;
            }
        });
        Self { control, waker: ui.scheduler.waker(), ui }
    }

    /// The models and views.
    pub fn ui(&self) -> &Ui {
        &self.ui
    }

    /// Sets what wakes the host when another thread has work for it. Only the first call counts.
    pub fn on_wake(&self, wake: impl Fn() + Send + Sync + 'static) {
        self.ui.scheduler.signal.wake_host.get_or_init(|| Box::new(wake));
    }

    /// Queues `event`.
    pub fn post(&self, surface: SurfaceId, event: Event) {
        self.ui.input.post(surface, event);
    }

    /// The number of events that no controller has taken yet.
    pub fn pending_events(&self) -> usize {
        self.ui.input.pending()
    }

    /// Fires the timers that are due, and runs the control loops until they wait.
    pub fn run(&mut self) {
        self.ui.fire_due_timers();
        if self.ui.scheduler.signal.take() {
            self.ui.input.reset_watchdog();
            let _never_ends = self.control.as_mut().poll(&mut Context::from_waker(&self.waker));
        }
        // A panic can end a loan without delivering what it held back.
        self.ui.deliver_held_back();
        self.ui.unmeasured.take().into_iter().for_each(|key| _ = ViewRef::at(&self.ui, key).unlock());
    }

    /// When [`run`](Self::run) next has work, on the clock of [`Ui::now`]. `None` means only after
    /// an event or a wake-up.
    pub fn next_deadline(&self) -> Option<Duration> {
        let scheduler = &self.ui.scheduler;
        if scheduler.signal.is_raised() { Some(Duration::ZERO) } else { scheduler.timers.next_due() }
    }

    /// Moves a virtual clock forwards to `time`.
    pub fn advance_to(&self, time: Duration) {
        let clock = &self.ui.scheduler.virtual_time;
        clock.set(clock.get().max(time));
    }

    /// What has gone wrong since the last call.
    pub fn take_faults(&self) -> Vec<Fault> {
        self.ui.faults.take()
    }
}

/// Surfaces.
impl Runtime {
    /// The surface of each open window.
    pub fn surfaces(&self) -> Vec<SurfaceId> {
        self.ui.surfaces.borrow().keys().collect()
    }

    /// The top view that shows on `surface`, unless its window has closed.
    pub fn top_view(&self, surface: SurfaceId) -> Option<ViewRef<'_>> {
        self.ui.top_view_on(surface)
    }

    /// How the window of `surface` should be, with its present size filled in.
    pub fn window_options(&self, surface: SurfaceId) -> Option<WindowOptions> {
        self.ui.with_surface(surface, |surface| WindowOptions { size: Some(surface.size), ..surface.options.clone() })
    }

    /// Tells a surface its size in device pixels and its scale factor.
    pub fn resize(&self, surface: SurfaceId, width: u32, height: u32, scale: f64) {
        let (width, height) = (width.min(Form::MAX_SIDE), height.min(Form::MAX_SIDE));
        let bounds = PixelRect::at(0, 0, width, height);
        let changed = self.ui.with_surface(surface, |it| {
            let changed = (it.bounds, it.scale) != (bounds, scale);
            if changed {
                // Rounded up, or a fractional scale would leave a bare strip at the edge.
                it.size = Point::new((f64::from(width) / scale).ceil(), (f64::from(height) / scale).ceil());
                (it.bounds, it.scale) = (bounds, scale);
                it.damage.take();
                it.damage.add(it.bounds);
            }
            changed
        });
        if changed == Some(true) {
            self.top_view(surface).into_iter().chain(self.ui.pop_ups_on(surface)).for_each(|root| _ = root.unlock());
        }
    }

    /// Whether any of `surface` is out of date.
    pub fn is_damaged(&self, surface: SurfaceId) -> bool {
        self.ui.with_surface(surface, |surface| !surface.damage.is_empty()).unwrap_or(false)
    }

    /// Has all of `surface` repainted, because the host has lost its pixels.
    pub fn invalidate(&self, surface: SurfaceId) {
        self.ui.with_surface(surface, |surface| surface.damage.add(surface.bounds));
    }

    /// Repaints what is damaged, and answers where that was. `pixels` are laid out as a [`Form`]'s,
    /// have the size last given to [`resize`](Self::resize), and hold the last frame.
    pub fn repaint(&self, surface: SurfaceId, pixels: &mut [u32]) -> Vec<PixelRect> {
        let taken = self.ui.with_surface(surface, |it| (it.damage.take(), it.bounds.width(), it.scale));
        let Some((damage, width, scale)) = taken else { return Vec::new() };
        for &area in &damage {
            self.ui.display_surface(surface, &mut Canvas::new(pixels, width, scale).repainting(area));
        }
        crate::text::age_caches();
        damage
    }

    /// Paints all of `surface` afresh on a new form, and lists the text on it from back to front.
    pub fn paint_afresh(&self, surface: SurfaceId) -> Option<(Form, Vec<DrawnText>)> {
        let (bounds, scale) = self.ui.with_surface(surface, |surface| (surface.bounds, surface.scale))?;
        let (mut form, log) = (Form::new(bounds.width(), bounds.height()), RefCell::default());
        self.ui.display_surface(surface, &mut form.canvas(scale).logging_text(&log));
        Some((form, log.into_inner()))
    }
}
