//! Chooses between Wayland and X11, and checks for the libraries that winit loads at run time.
//! winit panics on some that are missing, and never tries X11 after a dead Wayland display.

use std::os::unix::net::UnixStream;
use std::path::PathBuf;

use winit::event_loop::EventLoopBuilder;
use winit::platform::x11::EventLoopBuilderExtX11;

use crate::AppError;
use crate::app::non_empty_variable;

/// A library that winit loads at run time.
struct Library {
    file: &'static str,
    /// The Debian package that holds it.
    package: &'static str,
}

const fn library(file: &'static str, package: &'static str) -> Library {
    Library { file, package }
}

// In both lists a library comes after any that it needs itself.
const WAYLAND: &[Library] = &[
    library("libwayland-client.so.0", "libwayland-client0"),
    library("libxkbcommon.so.0", "libxkbcommon0"),
];
const X11: &[Library] = &[
    library("libxcb.so.1", "libxcb1"),
    library("libX11.so.6", "libx11-6"),
    library("libX11-xcb.so.1", "libx11-xcb1"),
    library("libXcursor.so.1", "libxcursor1"),
    library("libXi.so.6", "libxi6"),
    library("libxkbcommon.so.0", "libxkbcommon0"),
    library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];

/// Leaves `builder` to use Wayland if a compositor is running, and otherwise sets it to X11.
pub(super) fn choose_backend(builder: &mut EventLoopBuilder<()>) -> Result<(), AppError> {
    if cfg!(feature = "wayland") && is_wayland_running() {
        load(WAYLAND)
    } else if non_empty_variable("DISPLAY").is_some() {
        builder.with_x11();
        load(X11)
    } else {
        Err(AppError::NoDisplay(
            "neither DISPLAY nor WAYLAND_DISPLAY names a running server".into(),
        ))
    }
}

fn is_wayland_running() -> bool {
    if non_empty_variable("WAYLAND_SOCKET").is_some() {
        return true;
    }
    let Some(socket) = non_empty_variable("WAYLAND_DISPLAY") else {
        return false;
    };
    let folder = PathBuf::from(non_empty_variable("XDG_RUNTIME_DIR").unwrap_or_default());
    UnixStream::connect(folder.join(socket)).is_ok()
}

/// Loads each library, and returns an error that names the first that is missing.
#[allow(
    unsafe_code,
    reason = "only the loader can say whether a library will load"
)]
fn load(libraries: &[Library]) -> Result<(), AppError> {
    for &Library { file, package } in libraries {
        // SAFETY: loading runs the library's initialisers. These are the system libraries that
        // winit is about to load anyway, and no symbol is taken from them here.
        let Ok(loaded) = (unsafe { libloading::Library::new(file) }) else {
            return Err(AppError::MissingLibrary {
                library: file,
                package,
            });
        };
        // It is left loaded, so that winit does not pay for it again.
        std::mem::forget(loaded);
    }
    Ok(())
}

/// Returns the clipboard of `display`, if that is Wayland's. The caller must keep `display` for as
/// long as the clipboard.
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
