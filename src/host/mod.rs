//! Native windows, and the rest of what a window system offers. The only code that names winit,
//! softbuffer, AccessKit or a clipboard's library.

#[cfg_attr(not(feature = "accessibility"), path = "no_accessibility.rs")]
mod accessibility;
mod buffer;
#[cfg(feature = "clipboard")]
mod clipboard;
mod cursors;
#[cfg(feature = "file-dialogs")]
mod dialog_parent;
mod event_loop;
mod failures;
mod input;
mod input_method;
#[cfg(target_os = "linux")]
mod linux;
mod pacing;
mod platform;
mod player;
#[cfg(all(target_os = "linux", feature = "system-theme"))]
mod portal;
mod presenter;
mod sheets;
mod window;
#[cfg_attr(not(target_os = "linux"), path = "no_x11.rs")]
mod x11;

#[cfg(feature = "file-dialogs")]
pub(crate) use dialog_parent::DialogParent;
pub(crate) use event_loop::Display;
use winit::event_loop::ActiveEventLoop;
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};

use crate::AppError;

fn failure(error: impl std::fmt::Display) -> AppError {
    AppError::WindowSystem(error.to_string())
}

fn is_x11(event_loop: &ActiveEventLoop) -> bool {
    event_loop.display_handle().is_ok_and(|it| {
        matches!(
            it.as_raw(),
            RawDisplayHandle::Xlib(_) | RawDisplayHandle::Xcb(_)
        )
    })
}
