//! The event loop. winit owns the thread, and calls the [`Host`] in a cycle:
//!
//! 1. It calls `window_event` for each event that is waiting. The host only queues the input.
//! 2. It calls `about_to_wait` when it has no more. The host runs the message loop, and paints the
//!    damage.
//! 3. It sleeps until the next event, or until the deadline that the host has given it.

use std::collections::{HashMap, HashSet};
use std::time::{Duration, Instant};

use mvc_controllers::ZoomerView;
use mvc_core::host::{Event, SurfaceId};
use mvc_core::{Habits, ViewRef};
use mvc_views::Theme;
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalPosition;
use winit::event::{DeviceEvent, DeviceId, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow};
use winit::window::WindowId;

use super::cursors::Cursors;
use super::dragging::other_window_at;
use super::failures::Failures;
use super::input::Translator;
use super::pacing::Pacing;
use super::platform::{Platform, is_x11};
use super::player::Player;
use super::popups::PopupWindows;
use super::window::NativeWindow;
use crate::AppError;
use crate::recording::Recording;
use crate::system::System;

/// The most slices of the message loop that earlier input gets before a window takes a new size.
const SLICES_BEFORE_A_RESIZE: usize = 100;

/// Runs a program in native windows: one for each of its surfaces.
pub(super) struct Host {
    system: System,
    windows: HashMap<WindowId, NativeWindow>,
    popups: PopupWindows,
    platform: Platform,
    /// The surfaces whose windows failed to open, until the next retry.
    unopened: HashSet<SurfaceId>,
    failures: Failures,
    /// Whether any window has ever been shown, so that the user may have work to lose.
    has_presented: bool,
    translator: Translator,
    cursors: Cursors,
    pacing: Pacing,
    player: Player,
    outcome: Result<(), AppError>,
}

impl Host {
    pub(super) fn new(system: System, platform: Platform, replay: Recording) -> Self {
        Self {
            system,
            windows: HashMap::new(),
            popups: PopupWindows::default(),
            platform,
            unopened: HashSet::new(),
            failures: Failures::default(),
            has_presented: false,
            translator: Translator::default(),
            cursors: Cursors::default(),
            pacing: Pacing::default(),
            player: Player::new(replay),
            outcome: Ok(()),
        }
    }

    /// Returns the error that ended the event loop, if one did.
    pub(super) fn into_outcome(self) -> Result<(), AppError> {
        self.outcome
    }
}

/// What winit calls.
impl ApplicationHandler for Host {
    /// The program has started, and may open windows.
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if let Some(theme) = event_loop.system_theme() {
            self.follow_system_theme(theme);
        }
        self.match_windows_to_surfaces(event_loop);
    }

    /// Something has happened to a window. A click starts here.
    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        if self.popups.contains(id) {
            self.handle_popup_event(event_loop, id, event);
        } else {
            self.handle_window_event(event_loop, id, event);
        }
    }

    /// A device has reported something. A key comes here before an input method can take it.
    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        if let DeviceEvent::Key(key) = event {
            for window in self.windows.values_mut() {
                window.input_method.note_key(key.state);
            }
        }
    }

    /// No more events are waiting, so it is time for the program to run.
    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Err(error) = self.run_and_paint(event_loop) {
            self.outcome = Err(error);
            event_loop.exit();
        }
        if self.is_finished() {
            event_loop.exit();
        }
        event_loop.set_control_flow(self.how_long_to_sleep());
    }
}

/// Step 1: taking events.
impl Host {
    fn handle_window_event(
        &mut self,
        event_loop: &ActiveEventLoop,
        id: WindowId,
        event: WindowEvent,
    ) {
        let Some(window) = self.windows.get_mut(&id) else {
            return;
        };

        window.dragged_files.note(&event);
        let is_for_the_program = window.input_method.filter(&event);
        window.post_held_input(&self.system);
        if !is_for_the_program {
            return;
        }

        window.tell_screen_reader(&event);
        #[cfg(feature = "file-dialogs")]
        super::DialogParent::follow(self.system.runtime.ui(), &window.window, &event);
        // Only on X11 can a menu reach beyond its window. A replay brings its own room for that.
        if may_move_window(&event)
            && is_x11(event_loop)
            && !self.player.is_playing()
            && let Some(room) = window.room_beyond()
        {
            self.system.set_room_beyond(window.surface(), room);
        }

        match event {
            WindowEvent::RedrawRequested => self.redraw(id),
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } => {
                window.request_redraw();
            }
            WindowEvent::Occluded(is_occluded) => window.set_occluded(is_occluded),
            WindowEvent::ThemeChanged(theme) => self.follow_system_theme(theme),
            // Another program has destroyed the window. If the top view has a question to ask
            // before it closes, it gets a new one.
            WindowEvent::Destroyed => {
                self.system.post(window.surface(), Event::Close);
                self.windows.remove(&id);
            }
            WindowEvent::PinchGesture { delta, .. } => self.queue_pinch(id, delta),
            WindowEvent::CursorMoved { position, .. } => {
                self.queue_drag_over_other_window(id, position);
                self.queue_input(id, event);
            }
            input => self.queue_input(id, input),
        }
    }

    /// Translates a click, a key or other input, and puts it on the event queue.
    fn queue_input(&mut self, id: WindowId, input: WindowEvent) {
        let Some(window) = self.windows.get_mut(&id) else {
            return;
        };
        let ui = self.system.runtime.ui();
        let scale = window.scale_factor();
        let Some(event) = self.translator.translate(input, scale, Habits::of(ui)) else {
            return;
        };

        // During a replay the user can only close a window, so a stray click cannot spoil it.
        if self.player.is_playing() && event != Event::Close {
            return;
        }

        self.pacing.note_input(ui.now());
        if let Some(event) = window.input_method.pass_or_hold(event, ui.now()) {
            self.system.post(window.surface(), event);
        }
    }

    /// Queues a pinch on a touchpad, if it is over a zoomer. Any other view would take it for the
    /// wheel, and scroll.
    fn queue_pinch(&mut self, id: WindowId, growth: f64) {
        let is_zoomer = |view: ViewRef<'_>| view.of_type::<ZoomerView>().is_some();
        let runtime = &self.system.runtime;
        if let Some(window) = self.windows.get(&id)
            && let Some(view) = runtime.view_under_pointer()
            && view.with_ancestors().any(is_zoomer)
            && !self.player.is_playing()
        {
            self.pacing.note_input(runtime.ui().now());
            for event in self.translator.pinch(growth) {
                self.system.post(window.surface(), event);
            }
        }
    }

    /// Tells another of the program's windows that a drag from `source` is over it, if it is.
    fn queue_drag_over_other_window(&self, source: WindowId, position: PhysicalPosition<f64>) {
        let may_matter = self.translator.is_dragging()
            && self.windows.len() > 1
            && self.system.runtime.has_drop_targets()
            && !self.player.is_playing();
        if may_matter
            && let Some((window, point)) =
                other_window_at(&self.platform, &self.windows, source, position)
        {
            self.system.post(window.surface(), Event::Over(point));
        }
    }

    /// Queues what has become of the files that other programs drag over the windows.
    fn queue_dragged_files(&mut self) {
        for window in self.windows.values_mut() {
            if let Some(drag) = window
                .dragged_files
                .take_news(&self.platform, &window.window)
                && !self.player.is_playing()
            {
                self.system.post(window.surface(), Event::Files(drag));
            }
        }
    }

    /// Repaints a pop-up window, or passes its pointer's events to the window that owns it.
    fn handle_popup_event(
        &mut self,
        event_loop: &ActiveEventLoop,
        id: WindowId,
        event: WindowEvent,
    ) {
        if matches!(event, WindowEvent::RedrawRequested) {
            let runtime = &self.system.runtime;
            if let Err(error) = self.popups.redraw(runtime, id) {
                self.failures.note(runtime.ui(), "Showing a menu", error);
            }
        } else if let Some((owner, event)) = self.popups.event_for_owner(id, event) {
            self.handle_window_event(event_loop, owner, event);
        }
    }

    fn follow_system_theme(&self, theme: winit::window::Theme) {
        let is_dark = theme == winit::window::Theme::Dark;
        Theme::set_system_dark(self.system.runtime.ui(), is_dark);
    }
}

/// Step 2: running the program, and painting.
impl Host {
    /// Lets the program handle its input, and then brings the windows up to date with it.
    fn run_and_paint(&mut self, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        self.queue_delayed_input()?;
        self.queue_dragged_files();

        // The controllers take the queued events and change models, whose views mark damage. This
        // returns when they all wait, or after one slice of time.
        self.system.runtime.run();

        self.follow_ended_composition();
        self.retry_if_due();
        self.paint_if_due();

        self.system.notify_faults();
        self.system.close_tracer_if_alone();
        self.system.seek_missing_fonts();

        self.show_cursor(event_loop);
        self.match_windows_to_surfaces(event_loop);
        self.follow_window_contents(event_loop);
        self.give_up_if_nothing_shows()
    }

    /// Queues what is due of a replay, and the input that has waited for an input method.
    fn queue_delayed_input(&mut self) -> Result<(), AppError> {
        self.player.play(&self.system, |surface, size| {
            if let Some(window) = window_showing(&self.windows, surface) {
                window.request_size(size);
            }
        })?;
        for window in self.windows.values_mut() {
            window.post_held_input(&self.system);
        }
        Ok(())
    }

    /// Makes the input method drop its unfinished text, if the program has ended the composition.
    fn follow_ended_composition(&mut self) {
        if self.system.runtime.take_ended_composition() {
            for window in self.windows.values_mut() {
                window.input_method.forget_preedit();
            }
        }
    }

    /// Paints the damage of each window, unless the pacing says to wait.
    fn paint_if_due(&mut self) {
        let now = self.system.runtime.ui().now();
        if now < self.next_paint_time() {
            return;
        }

        if self.needs_paint() {
            self.pacing.note_paint(now);
        } else {
            self.pacing.note_nothing_to_paint();
        }

        let runtime = &self.system.runtime;
        for window in self.windows.values_mut() {
            if let Err(error) = window.show_damage(runtime) {
                self.failures.note(runtime.ui(), "Showing a window", error);
            }
        }
    }

    fn needs_paint(&self) -> bool {
        self.windows
            .values()
            .any(|window| window.needs_paint(&self.system.runtime))
    }

    fn next_paint_time(&self) -> Duration {
        let is_handling_input = self.system.runtime.is_handling_input();
        self.pacing.due(is_handling_input)
    }

    /// Paints a window because the window system asks, at whatever size it then has.
    fn redraw(&mut self, id: WindowId) {
        // Waiting input is handled first, because it was aimed at the layout before any resize.
        for _ in 0..SLICES_BEFORE_A_RESIZE {
            if self.system.runtime.is_handling_input() {
                self.system.runtime.run();
            }
        }

        let Some(window) = self.windows.get_mut(&id) else {
            return;
        };
        if let Err(error) = window.redraw(&self.platform, &self.system) {
            let ui = self.system.runtime.ui();
            self.failures.note(ui, "Showing a window", error);
        }
        self.has_presented |= window.is_presented();
    }

    fn show_cursor(&mut self, event_loop: &ActiveEventLoop) {
        let shape = self.system.runtime.cursor();
        let habits = Habits::of(self.system.runtime.ui());
        for window in self.windows.values_mut() {
            let scale = window.scale_factor();
            let cursor = self.cursors.get(event_loop, shape, habits, scale);
            window.show_cursor(cursor);
        }
    }

    /// Brings each window's input method, screen reader and pop-up windows up to date.
    fn follow_window_contents(&mut self, event_loop: &ActiveEventLoop) {
        let runtime = &self.system.runtime;
        let platform = &self.platform;
        for window in self.windows.values_mut() {
            window.follow_unpainted_changes(runtime);
            window.serve_screen_reader(runtime);
            if let Err(error) = self.popups.follow(event_loop, platform, runtime, window) {
                self.failures.note(runtime.ui(), "Showing a menu", error);
            }
        }
    }
}

/// Step 3: sleeping, or ending.
impl Host {
    /// Returns when to wake if no event comes first. It is worked out afresh each time, because a
    /// stale deadline would make the loop spin. While work is ready the deadline is the present, so
    /// winit looks for input and comes straight back.
    fn how_long_to_sleep(&self) -> ControlFlow {
        let now = self.system.runtime.ui().now();
        let Some(deadline) = self.next_deadline(now) else {
            return ControlFlow::Wait;
        };
        match Instant::now().checked_add(deadline.saturating_sub(now)) {
            Some(instant) => ControlFlow::WaitUntil(instant),
            None => ControlFlow::Wait,
        }
    }

    /// Returns the earliest time at which there is something to do, on the program's clock.
    fn next_deadline(&self, now: Duration) -> Option<Duration> {
        let message_loop = self.system.runtime.next_deadline();
        let paint = self.needs_paint().then(|| self.next_paint_time());
        let replay = self.player.next_due(now);
        let retry = self.failures.next_try();
        let held_input = self
            .windows
            .values()
            .filter_map(|window| window.input_method.deadline())
            .min();

        [message_loop, paint, replay, retry, held_input]
            .into_iter()
            .flatten()
            .min()
    }

    /// Whether the message loop has returned, or the last window has closed.
    fn is_finished(&self) -> bool {
        let runtime = &self.system.runtime;
        if runtime.has_ended() {
            return true;
        }
        if !self.windows.is_empty() || !self.unopened.is_empty() {
            return false;
        }

        // A task may have something to load before it opens the first window.
        let is_starting = runtime.windows_opened() == 0 && runtime.ui().census().tasks > 0;
        !is_starting
    }
}

/// Opening and closing windows.
impl Host {
    /// Closes the windows whose surfaces have gone, updates the rest, and opens one for each new
    /// surface.
    fn match_windows_to_surfaces(&mut self, event_loop: &ActiveEventLoop) {
        let runtime = &self.system.runtime;
        self.windows
            .retain(|_, window| window.follow_options(runtime));
        self.popups
            .retain_owners(|owner| self.windows.contains_key(&owner));

        let surfaces = runtime.surfaces();
        self.unopened.retain(|surface| surfaces.contains(surface));
        for surface in surfaces {
            let has_window = window_showing(&self.windows, surface).is_some();
            if has_window || self.unopened.contains(&surface) {
                continue;
            }
            match NativeWindow::open(event_loop, &self.platform, runtime, surface) {
                Ok(window) => {
                    self.windows.insert(window.id(), window);
                }
                Err(error) => {
                    self.unopened.insert(surface);
                    self.failures.note(runtime.ui(), "Opening a window", error);
                }
            }
        }
    }

    /// Tries again to open and show the windows that failed.
    fn retry_if_due(&mut self) {
        if self.unopened.is_empty() && !self.windows.values().any(NativeWindow::has_failed) {
            self.failures.note_recovery();
        }
        if self.failures.take_due_retry(self.system.runtime.ui().now()) {
            self.unopened.clear();
            for window in self.windows.values().filter(|window| window.has_failed()) {
                window.request_redraw();
            }
        }
    }

    /// Returns an error if the program could never show a window, or has long been unable to open
    /// its only ones.
    fn give_up_if_nothing_shows(&self) -> Result<(), AppError> {
        let never_started =
            !self.has_presented && self.windows.values().all(NativeWindow::has_failed);
        let is_out_of_reach =
            self.windows.is_empty() && !self.unopened.is_empty() && self.failures.is_lasting();
        match self.failures.first() {
            Some(error) if never_started || is_out_of_reach => Err(error),
            _ => Ok(()),
        }
    }
}

fn window_showing(
    windows: &HashMap<WindowId, NativeWindow>,
    surface: SurfaceId,
) -> Option<&NativeWindow> {
    windows.values().find(|window| window.surface() == surface)
}

/// Whether the window may be somewhere else on the screen after `event`.
fn may_move_window(event: &WindowEvent) -> bool {
    matches!(
        event,
        WindowEvent::Moved(_) | WindowEvent::Resized(_) | WindowEvent::Focused(true)
    )
}
