//! What all the native windows of a program share.

use std::path::Path;
use std::rc::Rc;

use softbuffer::Context;
use winit::event_loop::{ActiveEventLoop, EventLoop, EventLoopProxy, OwnedDisplayHandle};
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::window::{Window, WindowAttributes};

use super::failures::failure;
use super::x11;
use crate::AppError;

/// The most characters of a title or an id that are sent to the window system.
const LONGEST_NAME: usize = 500;

/// The handles that are needed to open and paint a window.
pub(super) struct Platform {
    /// Where softbuffer gets the windows' buffers.
    pub buffers: Context<OwnedDisplayHandle>,
    /// The X server, if the windows are X11's.
    pub x11: Option<Rc<x11::Server>>,
    /// Wakes the event loop from any thread.
    pub waker: EventLoopProxy<()>,
    #[cfg_attr(
        not(target_os = "linux"),
        expect(dead_code, reason = "other systems go by the executable or bundle")
    )]
    app_id: String,
}

impl Platform {
    pub(super) fn new(
        event_loop: &EventLoop<()>,
        app_id: Option<String>,
    ) -> Result<Self, AppError> {
        Ok(Self {
            buffers: Context::new(event_loop.owned_display_handle()).map_err(failure)?,
            x11: x11::Server::of(event_loop.owned_display_handle()).map(Rc::new),
            waker: event_loop.create_proxy(),
            app_id: printable(&app_id.unwrap_or_else(program_name)),
        })
    }

    /// Returns the attributes that every window starts from: its title, and the name of its
    /// application.
    #[cfg_attr(
        not(target_os = "linux"),
        allow(clippy::unused_self, reason = "only Linux has an id")
    )]
    pub(super) fn window_attributes(&self, title: &str) -> WindowAttributes {
        let attributes = Window::default_attributes().with_title(printable(title));
        #[cfg(target_os = "linux")]
        let attributes = {
            use winit::platform::x11::WindowAttributesExtX11;
            // By X11's convention this variable names the instance.
            let instance = std::env::var("RESOURCE_NAME").unwrap_or_else(|_| self.app_id.clone());
            // The same call sets Wayland's `app_id`.
            attributes.with_name(&self.app_id, instance)
        };
        attributes
    }
}

pub(super) fn is_x11(event_loop: &ActiveEventLoop) -> bool {
    let Ok(display) = event_loop.display_handle() else {
        return false;
    };
    matches!(
        display.as_raw(),
        RawDisplayHandle::Xlib(_) | RawDisplayHandle::Xcb(_)
    )
}

/// Returns the file name by which the program was started.
fn program_name() -> String {
    let path = std::env::args_os().next().unwrap_or_default();
    Path::new(&path)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// Makes `name` safe to send. winit panics on a NUL, and Wayland disconnects on a very long text.
pub(super) fn printable(name: &str) -> String {
    name.chars()
        .map(|character| {
            if character.is_control() {
                ' '
            } else {
                character
            }
        })
        .take(LONGEST_NAME)
        .collect()
}
