//! Connects to the window system, and starts its event loop.

use winit::error::EventLoopError;
use winit::event_loop::EventLoop;

use super::event_loop::Host;
use super::failures::failure;
use super::platform::Platform;
use crate::AppError;
use crate::recording::Recording;
use crate::system::{HasWindowSystem, System};

/// A connection to the window system.
pub(crate) struct DisplayConnection {
    event_loop: EventLoop<()>,
}

impl DisplayConnection {
    pub(crate) fn open() -> Result<Self, AppError> {
        let mut builder = EventLoop::builder();
        #[cfg(target_os = "linux")]
        super::linux::choose_backend(&mut builder)?;

        match builder.build() {
            Ok(event_loop) => Ok(Self { event_loop }),
            // The message is ours, because winit's begins with a path in its sources.
            Err(EventLoopError::Os(_)) => Err(AppError::NoDisplay(
                "the display server does not answer".into(),
            )),
            Err(error) => Err(failure(error)),
        }
    }

    /// Gives `system` a way to wake the event loop, the clipboard, and the desktop's choices of
    /// light or dark and of reduced motion.
    pub(crate) fn install_services(&self, system: &System) {
        let runtime = &system.runtime;
        let proxy = self.event_loop.create_proxy();
        runtime.on_wake(move || {
            // This fails only once the event loop has ended.
            _ = proxy.send_event(());
        });
        runtime.ui().set_global(HasWindowSystem(true));

        #[cfg(feature = "clipboard")]
        {
            let display = self.event_loop.owned_display_handle();
            runtime.set_clipboard(super::clipboard::NativeClipboard::new(display));
        }
        #[cfg(all(target_os = "linux", feature = "system-theme"))]
        super::portal::follow_appearance(runtime.ui().handle());
    }

    /// Runs `system` until its last window closes or its message loop returns.
    pub(crate) fn run(
        self,
        system: System,
        replay: Recording,
        app_id: Option<String>,
    ) -> Result<(), AppError> {
        let platform = Platform::new(&self.event_loop, app_id)?;
        let mut host = Host::new(system, platform, replay);
        self.event_loop.run_app(&mut host).map_err(failure)?;
        host.into_outcome()
    }
}
