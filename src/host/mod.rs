//! Native windows, and the rest of what a window system offers. The only code that names winit,
//! softbuffer, AccessKit or a clipboard's library.

#[cfg_attr(not(feature = "accessibility"), path = "no_accessibility.rs")]
mod accessibility;
#[cfg(feature = "clipboard")]
mod clipboard;
mod cursors;
mod event_loop;
mod input;
#[cfg(target_os = "linux")]
mod linux;
mod pacing;
mod player;
#[cfg(all(target_os = "linux", feature = "system-theme"))]
mod portal;
mod presenter;
mod sheets;
mod window;

pub(crate) use event_loop::Display;
use winit::event_loop::ActiveEventLoop;
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};

use crate::AppError;

fn failure(error: impl std::fmt::Display) -> AppError {
    AppError::WindowSystem(error.to_string())
}

fn is_x11(event_loop: &ActiveEventLoop) -> bool {
    event_loop
        .display_handle()
        .is_ok_and(|it| matches!(it.as_raw(), RawDisplayHandle::Xlib(_) | RawDisplayHandle::Xcb(_)))
}
