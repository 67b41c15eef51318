//! winit owns the thread and calls us. Events are queued as they come; when winit has no more, the
//! message loop runs until it sleeps or its slice ends, the damage is painted, and the thread
//! waits.

use std::collections::{HashMap, HashSet};
use std::time::{Duration, Instant};

use mvc_core::Look;
use mvc_core::host::{Event, SurfaceId};
use mvc_views::Theme;
use winit::application::ApplicationHandler;
use winit::error::EventLoopError;
use winit::event::{DeviceEvent, DeviceId, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::window::WindowId;

use super::cursors::Cursors;
use super::failures::Failures;
use super::input::Translator;
use super::pacing::Pacing;
use super::platform::Platform;
use super::player::Player;
use super::sheets::Sheets;
use super::window::NativeWindow;
use super::{failure, is_x11};
use crate::AppError;
use crate::recording::Recording;
use crate::system::{HasWindowSystem, System};

/// The most slices that earlier input gets before a window takes a new size.
const SLICES_BEFORE_A_RESIZE: usize = 100;

/// A connection to the window system.
pub(crate) struct Display(EventLoop<()>);

impl Display {
    pub(crate) fn connect() -> Result<Self, AppError> {
        let mut builder = EventLoop::builder();
        #[cfg(target_os = "linux")]
        super::linux::choose_backend(&mut builder)?;
        builder.build().map(Self).map_err(|error| match error {
            // winit's own text for this begins with a path in its sources.
            EventLoopError::Os(_) => {
                AppError::NoDisplay("the display server does not answer".into())
            }
            other => failure(other),
        })
    }

    /// Gives `system` the clipboard and the system's choice of light or dark.
    pub(crate) fn serve(&self, system: &System) {
        let proxy = self.0.create_proxy();
        system.runtime.on_wake(move || _ = proxy.send_event(()));
        system.runtime.ui().set_global(HasWindowSystem(true));
        #[cfg(feature = "clipboard")]
        system
            .runtime
            .set_clipboard(super::clipboard::NativeClipboard::new(
                self.0.owned_display_handle(),
            ));
        #[cfg(all(target_os = "linux", feature = "system-theme"))]
        super::portal::follow_color_scheme(system.runtime.ui().handle());
    }

    /// Runs `system` until its last window closes or its message loop returns.
    pub(crate) fn run(
        self,
        system: System,
        replay: Recording,
        app_id: Option<String>,
    ) -> Result<(), AppError> {
        let mut host = Host {
            system,
            windows: HashMap::new(),
            sheets: Sheets::default(),
            platform: Platform::new(&self.0, app_id)?,
            unopened: HashSet::new(),
            failures: Failures::default(),
            has_presented: false,
            translator: Translator::default(),
            cursors: Cursors::default(),
            pacing: Pacing::default(),
            player: Player::new(replay),
            outcome: Ok(()),
        };
        self.0.run_app(&mut host).map_err(failure)?;
        host.outcome
    }
}

struct Host {
    system: System,
    windows: HashMap<WindowId, NativeWindow>,
    sheets: Sheets,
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
    fn catch_up(&mut self, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        self.player.play(&self.system, |surface, size| {
            self.windows
                .values()
                .filter(|window| window.surface() == surface)
                .for_each(|window| window.request_size(size));
        })?;
        for window in self.windows.values_mut() {
            window.post_held_input(&self.system);
        }
        self.system.runtime.run();
        if self.system.runtime.take_ended_composition() {
            for window in self.windows.values_mut() {
                window.input_method.forget_preedit();
            }
        }
        self.retry_if_due();
        self.paint_if_due();
        self.system.notify_faults();
        self.system.close_tracer_if_alone();
        self.system.seek_missing_fonts();
        self.show_cursor(event_loop);
        self.match_windows_to_surfaces(event_loop);
        let runtime = &self.system.runtime;
        for window in self.windows.values_mut() {
            window.follow_unpainted_changes(runtime);
            window.serve_reader(runtime);
            if let Err(error) = self
                .sheets
                .follow(event_loop, &self.platform, runtime, window)
            {
                self.failures.note(runtime.ui(), "Showing a menu", error);
            }
        }
        self.give_up_if_nothing_shows()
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

    fn show_cursor(&mut self, event_loop: &ActiveEventLoop) {
        let (cursor, look) = (
            self.system.runtime.cursor(),
            Look::of(self.system.runtime.ui()),
        );
        for window in self.windows.values_mut() {
            window.show_cursor(
                self.cursors
                    .get(event_loop, cursor, look, window.scale_factor()),
            );
        }
    }

    fn paint_if_due(&mut self) {
        let (runtime, now) = (&self.system.runtime, self.system.runtime.ui().now());
        if self.pacing.due(runtime.is_handling_input()) <= now {
            let painted_at = self.paint_due().map(|_| now);
            self.pacing.note_up_to_date(painted_at);
            for window in self.windows.values_mut() {
                if let Err(error) = window.show_damage(runtime) {
                    self.failures.note(runtime.ui(), "Showing a window", error);
                }
            }
        }
    }

    fn paint_due(&self) -> Option<Duration> {
        let runtime = &self.system.runtime;
        self.windows
            .values()
            .any(|window| window.needs_paint(runtime))
            .then(|| self.pacing.due(runtime.is_handling_input()))
    }

    fn match_windows_to_surfaces(&mut self, event_loop: &ActiveEventLoop) {
        let runtime = &self.system.runtime;
        self.windows
            .retain(|_, window| window.follow_options(runtime));
        self.sheets
            .keep_those_of(|owner| self.windows.contains_key(owner));
        let surfaces = runtime.surfaces();
        self.unopened.retain(|surface| surfaces.contains(surface));
        for surface in surfaces {
            if self.unopened.contains(&surface)
                || self
                    .windows
                    .values()
                    .any(|window| window.surface() == surface)
            {
                continue;
            }
            match NativeWindow::open(event_loop, &self.platform, runtime, surface) {
                Ok(window) => _ = self.windows.insert(window.id(), window),
                Err(error) => {
                    self.unopened.insert(surface);
                    self.failures.note(runtime.ui(), "Opening a window", error);
                }
            }
        }
    }

    /// Worked out afresh each time, because a stale deadline would spin. While work is ready the
    /// deadline is now, so the window system is asked for input and nothing waits.
    fn how_long_to_sleep(&self) -> ControlFlow {
        let now = self.system.runtime.ui().now();
        let own = [
            self.system.runtime.next_deadline(),
            self.paint_due(),
            self.player.next_due(now),
            self.failures.next_try(),
        ];
        let of_input_methods = self
            .windows
            .values()
            .map(|window| window.input_method.deadline());
        let due = own.into_iter().chain(of_input_methods).flatten().min();
        due.and_then(|due| Instant::now().checked_add(due.saturating_sub(now)))
            .map_or(ControlFlow::Wait, ControlFlow::WaitUntil)
    }

    fn redraw(&mut self, id: WindowId) {
        // Earlier clicks were aimed at the layout as it was before any resize.
        for _ in 0..SLICES_BEFORE_A_RESIZE {
            if self.system.runtime.is_handling_input() {
                self.system.runtime.run();
            }
        }
        let Some(window) = self.windows.get_mut(&id) else {
            return;
        };
        if let Err(error) = window.redraw(&self.platform, &self.system) {
            self.failures
                .note(self.system.runtime.ui(), "Showing a window", error);
        }
        self.has_presented |= window.is_presented();
    }

    fn take_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        let Some(window) = self.windows.get_mut(&id) else {
            return;
        };
        let is_for_the_program = window.input_method.filter(&event);
        window.post_held_input(&self.system);
        if !is_for_the_program {
            return;
        }
        window.tell_reader(&event);
        #[cfg(feature = "file-dialogs")]
        if matches!(
            event,
            WindowEvent::Focused(true) | WindowEvent::MouseInput { .. }
        ) {
            super::DialogParent::set(self.system.runtime.ui(), &window.window);
        }
        let may_have_moved = matches!(
            event,
            WindowEvent::Moved(_) | WindowEvent::Resized(_) | WindowEvent::Focused(true)
        );
        if may_have_moved && is_x11(event_loop) && !self.player.is_playing() {
            window
                .room_beyond()
                .into_iter()
                .for_each(|room| self.system.set_room_beyond(window.surface(), room));
        }
        match event {
            WindowEvent::RedrawRequested => self.redraw(id),
            WindowEvent::Occluded(is_occluded) => window.set_occluded(is_occluded),
            // Another program has destroyed it. If the top view has a question to ask first, it
            // gets a new window.
            WindowEvent::Destroyed => {
                self.system.post(window.surface(), Event::Close);
                self.windows.remove(&id);
            }
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } => {
                window.request_redraw()
            }
            WindowEvent::ThemeChanged(theme) => self.follow_system_theme(theme),
            event => {
                let ui = self.system.runtime.ui();
                let event = self
                    .translator
                    .translate(event, window.scale_factor(), Look::of(ui));
                // A stray touch of the mouse must not spoil a replay.
                if let Some(event) =
                    event.filter(|event| !self.player.is_playing() || *event == Event::Close)
                {
                    self.pacing.note_input(ui.now());
                    if let Some(event) = window.input_method.admit(event, ui.now()) {
                        self.system.post(window.surface(), event);
                    }
                }
            }
        }
    }

    fn follow_system_theme(&self, theme: winit::window::Theme) {
        Theme::set_system_dark(
            self.system.runtime.ui(),
            theme == winit::window::Theme::Dark,
        );
    }
}

impl ApplicationHandler for Host {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        event_loop
            .system_theme()
            .into_iter()
            .for_each(|theme| self.follow_system_theme(theme));
        self.match_windows_to_surfaces(event_loop);
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        match self.sheets.redirect(&self.system.runtime, id, event) {
            Ok(Some((id, event))) => self.take_event(event_loop, id, event),
            Ok(None) => {}
            Err(error) => self
                .failures
                .note(self.system.runtime.ui(), "Showing a menu", error),
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        if let DeviceEvent::Key(key) = event {
            for window in self.windows.values_mut() {
                window.input_method.note_key(key.state.is_pressed());
            }
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Err(error) = self.catch_up(event_loop) {
            self.outcome = Err(error);
            event_loop.exit();
        }
        // A task may have something to load before it opens the first window.
        let runtime = &self.system.runtime;
        let is_starting = || runtime.windows_opened() == 0 && runtime.ui().census().tasks > 0;
        let has_windows = !self.windows.is_empty() || !self.unopened.is_empty();
        if (!has_windows && !is_starting()) || runtime.has_ended() {
            event_loop.exit();
        }
        event_loop.set_control_flow(self.how_long_to_sleep());
    }
}
