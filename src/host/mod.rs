//! Native windows. The only code that names winit or softbuffer.

mod cursors;
mod event_loop;
mod input;
#[cfg(target_os = "linux")]
mod linux;
mod pacing;
mod player;
mod window;

pub(crate) use event_loop::Display;

use crate::AppError;

fn failure(error: impl std::fmt::Display) -> AppError {
    AppError::WindowSystem(error.to_string())
}
