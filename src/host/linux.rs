//! Chooses between Wayland and X11, and checks for the libraries that winit loads at run time.
//! winit panics on some that are missing, and never tries X11 after a dead Wayland display.

use std::env::var_os;
use std::ffi::OsString;
use std::os::unix::net::UnixStream;
use std::path::PathBuf;

use winit::event_loop::EventLoopBuilder;
use winit::platform::x11::EventLoopBuilderExtX11;

use crate::AppError;

/// Each library with its Debian package, after any that it needs itself.
type Libraries = &'static [(&'static str, &'static str)];

const WAYLAND: Libraries = &[
    ("libwayland-client.so.0", "libwayland-client0"),
    ("libxkbcommon.so.0", "libxkbcommon0"),
];
const X11: Libraries = &[
    ("libxcb.so.1", "libxcb1"),
    ("libX11.so.6", "libx11-6"),
    ("libX11-xcb.so.1", "libx11-xcb1"),
    ("libXcursor.so.1", "libxcursor1"),
    ("libXi.so.6", "libxi6"),
    ("libxkbcommon.so.0", "libxkbcommon0"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];

pub(super) fn choose_backend(builder: &mut EventLoopBuilder<()>) -> Result<(), AppError> {
    if cfg!(feature = "wayland") && (variable("WAYLAND_SOCKET").is_some() || wayland_answers()) {
        load(WAYLAND)
    } else if variable("DISPLAY").is_some() {
        builder.with_x11();
        load(X11)
    } else {
        Err(AppError::NoDisplay(
            "neither DISPLAY nor WAYLAND_DISPLAY names a running server".into(),
        ))
    }
}

fn variable(name: &str) -> Option<OsString> {
    var_os(name).filter(|value| !value.is_empty())
}

fn wayland_answers() -> bool {
    let folder = PathBuf::from(variable("XDG_RUNTIME_DIR").unwrap_or_default());
    variable("WAYLAND_DISPLAY").is_some_and(|name| UnixStream::connect(folder.join(name)).is_ok())
}

#[allow(
    unsafe_code,
    reason = "only the loader can say whether a library will load"
)]
fn load(libraries: Libraries) -> Result<(), AppError> {
    for &(library, package) in libraries {
        // SAFETY: loading runs the library's initialisers. These are the system libraries that
        // winit is about to load anyway, and no symbol is taken from them here.
        let loaded = unsafe { libloading::Library::new(library) };
        // Left loaded, so that winit does not pay for it again.
        std::mem::forget(loaded.map_err(|_| AppError::MissingLibrary { library, package })?);
    }
    Ok(())
}

/// The caller must keep `display` for as long as the answer.
#[cfg(all(feature = "clipboard", feature = "wayland"))]
#[allow(
    unsafe_code,
    reason = "Wayland's clipboard belongs to the connection that the windows have"
)]
pub(super) fn wayland_clipboard(
    display: &winit::event_loop::OwnedDisplayHandle,
) -> Option<smithay_clipboard::Clipboard> {
    use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
    let RawDisplayHandle::Wayland(handle) = display.display_handle().ok()?.as_raw() else {
        return None;
    };
    // SAFETY: the pointer is winit's live connection, which stays open while `display` does.
    Some(unsafe { smithay_clipboard::Clipboard::new(handle.display.as_ptr()) })
}
