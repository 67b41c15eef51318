//! winit owns the thread and calls us. Events are queued as they come; when winit has no more, the
//! control loops run until they park, the damage is painted, and the thread sleeps.

use std::collections::HashMap;
use std::time::Instant;

use mvc_core::Ui;
use mvc_core::host::Clock;
use softbuffer::Context;
use winit::application::ApplicationHandler;
use winit::error::EventLoopError;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop, OwnedDisplayHandle};
use winit::window::WindowId;

use super::failure;
use super::input::Translator;
use super::window::NativeWindow;
use crate::AppError;
use crate::system::System;

pub(crate) fn run(open: impl FnOnce(&Ui)) -> Result<(), AppError> {
    let event_loop = connect()?;
    let display = Context::new(event_loop.owned_display_handle()).map_err(failure)?;
    let system = System::new(Clock::Real);
    let proxy = event_loop.create_proxy();
    system.runtime.on_wake(move || _ = proxy.send_event(()));
    open(system.runtime.ui());

    let mut host =
        Host { system, windows: HashMap::new(), display, translator: Translator::default(), outcome: Ok(()) };
    event_loop.run_app(&mut host).map_err(failure)?;
    host.outcome
}

fn connect() -> Result<EventLoop<()>, AppError> {
    let mut builder = EventLoop::builder();
    #[cfg(target_os = "linux")]
    super::linux::choose_backend(&mut builder)?;
    builder.build().map_err(|error| match error {
        // winit's own text for this begins with a path in its sources.
        EventLoopError::Os(_) => AppError::NoDisplay("the display server does not answer".into()),
        other => failure(other),
    })
}

struct Host {
    system: System,
    windows: HashMap<WindowId, NativeWindow>,
    display: Context<OwnedDisplayHandle>,
    translator: Translator,
    outcome: Result<(), AppError>,
}

impl Host {
    fn catch_up(&mut self, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        self.system.runtime.run();
        for window in self.windows.values_mut() {
            window.show_damage(&self.system.runtime)?;
        }
        self.system.notify_faults();
        self.match_windows_to_surfaces(event_loop)
    }

    fn match_windows_to_surfaces(&mut self, event_loop: &ActiveEventLoop) -> Result<(), AppError> {
        let runtime = &self.system.runtime;
        self.windows.retain(|_, window| window.follow_options(runtime));
        for surface in runtime.surfaces() {
            if self.windows.values().all(|window| window.surface() != surface) {
                let window = NativeWindow::open(event_loop, &self.display, runtime, surface)?;
                self.windows.insert(window.id(), window);
            }
        }
        Ok(())
    }

    /// Worked out afresh each time, because a deadline in the past would spin.
    fn how_long_to_sleep(&self) -> ControlFlow {
        let runtime = &self.system.runtime;
        let wait = runtime.next_deadline().map(|due| due.saturating_sub(runtime.ui().now()));
        wait.and_then(|wait| Instant::now().checked_add(wait)).map_or(ControlFlow::Wait, ControlFlow::WaitUntil)
    }

    fn stop_on_error(&mut self, event_loop: &ActiveEventLoop, result: Result<(), AppError>) {
        if result.is_err() {
            self.outcome = result;
            event_loop.exit();
        }
    }
}

impl ApplicationHandler for Host {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        let result = self.match_windows_to_surfaces(event_loop);
        self.stop_on_error(event_loop, result);
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        let Some(window) = self.windows.get_mut(&id) else { return };
        let runtime = &mut self.system.runtime;
        match event {
            WindowEvent::RedrawRequested => {
                // Earlier clicks were aimed at the layout as it was before any resize.
                runtime.run();
                let result = window.redraw(runtime);
                self.stop_on_error(event_loop, result);
            }
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } => window.request_redraw(),
            event => {
                if let Some(event) = self.translator.translate(event, window.scale_factor()) {
                    runtime.post(window.surface(), event);
                }
            }
        }
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        let result = self.catch_up(event_loop);
        self.stop_on_error(event_loop, result);
        if self.windows.is_empty() {
            event_loop.exit();
        }
        event_loop.set_control_flow(self.how_long_to_sleep());
    }
}
