//! What X11 needs beyond winit and softbuffer. All of it goes over winit's own connection.

mod hooks;
mod keyboard;
mod pointer;
mod wire;

use std::error::Error;

use winit::event_loop::OwnedDisplayHandle;
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::window::Window;
use x11_dl::xlib::{self, Xlib};
use x11_dl::xlib_xcb::Xlib_xcb;
use x11rb::connection::Connection;
use x11rb::protocol::shm::ConnectionExt as _;
use x11rb::xcb_ffi::XCBConnection;

pub(super) use self::keyboard::BlankKey;
pub(super) use self::wire::WireBuffer;

/// Where softbuffer's shared buffers are kept.
const SHARED_MEMORY: &str = "/dev/shm";
const PAGE_BYTES: u64 = 4096;

/// The X server.
pub(super) struct Server {
    connection: XCBConnection,
    xlib: Box<Xlib>,
    xlib_display: *mut xlib::Display,
    shares_memory: bool,
    /// Keeps the connection open, and so is dropped after it.
    _display: OwnedDisplayHandle,
}

impl Server {
    /// Returns the server of `display`, unless that is Wayland's.
    #[allow(unsafe_code, reason = "winit gives its connection only as a pointer")]
    pub(super) fn of(display: OwnedDisplayHandle) -> Option<Self> {
        let RawDisplayHandle::Xlib(handle) = display.display_handle().ok()?.as_raw() else {
            return None;
        };
        let xlib_display = handle.display?.as_ptr().cast();
        let xlib = Box::new(Xlib::open().ok()?);
        let xlib_xcb = Xlib_xcb::open().ok()?;
        // SAFETY: the pointer is winit's live connection, which stays open while `display` does.
        // The wrapper is told not to close it.
        let connection = unsafe {
            hooks::install(&xlib, xlib_display);
            let raw_connection = (xlib_xcb.XGetXCBConnection)(xlib_display);
            let should_close = false;
            XCBConnection::from_raw_xcb_connection(raw_connection, should_close).ok()?
        };

        let shares_memory = try_to_share_memory(&connection).is_ok();
        Some(Self {
            connection,
            xlib,
            xlib_display,
            shares_memory,
            _display: display,
        })
    }

    /// Whether a further buffer of `bytes` can be shared with the server.
    ///
    /// softbuffer does not check for room, and the first write to a page that has none kills the
    /// program.
    pub(super) fn can_share(&self, bytes: u64) -> bool {
        let has_room = |space: rustix::fs::StatVfs| {
            let is_unlimited = space.f_blocks == 0;
            is_unlimited || space.f_bavail.saturating_mul(space.f_frsize) >= bytes
        };
        self.shares_memory && rustix::fs::statvfs(SHARED_MEMORY).is_ok_and(has_room)
    }
}

/// Offers the server a page of memory. Having the extension is not enough: a remote server lists it
/// too.
fn try_to_share_memory(connection: &XCBConnection) -> Result<(), Box<dyn Error>> {
    let page = tempfile::tempfile_in(SHARED_MEMORY)?;
    page.set_len(PAGE_BYTES)?;
    let segment = connection.generate_id()?;
    connection.shm_attach_fd(segment, page, true)?.check()?;
    connection.shm_detach(segment)?.ignore_error();
    Ok(())
}

/// Returns the server's id for `window`, which on X11 is the same as winit's.
fn id_of(window: &Window) -> u32 {
    u64::from(window.id()) as u32
}
