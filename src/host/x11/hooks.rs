//! Corrects three kinds of event as Xlib decodes them, before winit 0.30 sees them.
//!
//! - winit takes both the press and the release of a wheel's button for a notch, and its events do
//!   not say which was which. Wheels are buttons in xdotool, VNC servers and many virtual machines.
//! - winit says nothing when a window is unmapped, as a minimised one is.
//! - winit keeps keys from the input method only by destroying the input context, and the method's
//!   mode goes with that.
#![allow(
    unsafe_code,
    reason = "Xlib's hooks for decoding events are C functions"
)]

use std::ffi::c_int;
use std::ops::RangeInclusive;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

use x11_dl::xinput2::{XI_ButtonRelease, XIDeviceEvent, XIPointerEmulated};
use x11_dl::xlib::{self, Display, Window, XEvent, XGenericEventCookie, Xlib, xEvent};

/// The buttons that stand for turning a wheel up, down, left and right.
const WHEEL_BUTTONS: RangeInclusive<c_int> = 4..=7;

/// A function that Xlib calls to turn an event's bytes into a structure.
type Decoder<Event> = unsafe extern "C" fn(*mut Display, *mut Event, *mut xEvent) -> c_int;

/// The decoders that the hooks replaced, and call first. A process has only one event loop, and so
/// one display.
static KEY_PRESS: OnceLock<Decoder<XEvent>> = OnceLock::new();
static KEY_RELEASE: OnceLock<Decoder<XEvent>> = OnceLock::new();
static UNMAP: OnceLock<Decoder<XEvent>> = OnceLock::new();
static POINTER: OnceLock<Decoder<XGenericEventCookie>> = OnceLock::new();

/// The windows whose keys bypass the input method.
static BYPASSING: Mutex<Vec<Window>> = Mutex::new(Vec::new());

/// Installs the hooks.
///
/// # Safety
///
/// `display` must be winit's open connection, and this must be the only call.
pub(super) unsafe fn install(xlib: &Xlib, display: *mut Display) {
    let install_hook = |kind, hook: Decoder<XEvent>, replaced: &OnceLock<Decoder<XEvent>>| {
        // SAFETY: the display is open, and the hook has the signature that Xlib asks for.
        if let Some(decoder) = unsafe { (xlib.XESetWireToEvent)(display, kind, Some(hook)) } {
            _ = replaced.set(decoder);
        }
    };
    install_hook(xlib::KeyPress, decode_key_press, &KEY_PRESS);
    install_hook(xlib::KeyRelease, decode_key_release, &KEY_RELEASE);
    install_hook(xlib::UnmapNotify, decode_unmap, &UNMAP);

    // The pointer's events belong to an extension, whose number must be asked for.
    let mut opcode = 0;
    let mut first_event = 0;
    let mut first_error = 0;
    let name = c"XInputExtension".as_ptr();
    // SAFETY: the display is open, and the pointers are valid for the length of the call.
    let has_extension = unsafe {
        (xlib.XQueryExtension)(
            display,
            name,
            &raw mut opcode,
            &raw mut first_event,
            &raw mut first_error,
        )
    };
    if has_extension == xlib::False {
        return;
    }

    // SAFETY: as for the other hooks. winit has used the extension already, so libXi has installed
    // the decoder that is replaced.
    let replaced = unsafe { (xlib.XESetWireToEventCookie)(display, opcode, Some(decode_pointer)) };
    if let Some(decoder) = replaced {
        _ = POINTER.set(decoder);
    }
}

/// Sets whether the keys of `window` are kept from the input method.
pub(super) fn bypass_input_method(window: Window, bypasses: bool) {
    let mut windows = bypassing();
    windows.retain(|&other| other != window);
    if bypasses {
        windows.push(window);
    }
}

fn bypassing() -> MutexGuard<'static, Vec<Window>> {
    BYPASSING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Decodes an event as Xlib would have, and then lets `correct` change it. Returns whether Xlib
/// should queue it.
///
/// # Safety
///
/// The pointers must be those that Xlib gave to the hook which replaced `decoder`.
unsafe fn decode<Event>(
    decoder: &OnceLock<Decoder<Event>>,
    display: *mut Display,
    event: *mut Event,
    wire: *mut xEvent,
    correct: impl FnOnce(&mut Event),
) -> c_int {
    let Some(decoder) = decoder.get() else {
        return xlib::False;
    };
    // SAFETY: the decoder gets the arguments that were meant for it. If it succeeds, it has filled
    // in the event.
    unsafe {
        let is_decoded = decoder(display, event, wire);
        if is_decoded != xlib::False {
            correct(&mut *event);
        }
        is_decoded
    }
}

unsafe extern "C" fn decode_key_press(
    display: *mut Display,
    event: *mut XEvent,
    wire: *mut xEvent,
) -> c_int {
    // SAFETY: only Xlib calls a hook.
    unsafe { decode(&KEY_PRESS, display, event, wire, readdress_key) }
}

unsafe extern "C" fn decode_key_release(
    display: *mut Display,
    event: *mut XEvent,
    wire: *mut xEvent,
) -> c_int {
    // SAFETY: only Xlib calls a hook.
    unsafe { decode(&KEY_RELEASE, display, event, wire, readdress_key) }
}

unsafe extern "C" fn decode_unmap(
    display: *mut Display,
    event: *mut XEvent,
    wire: *mut xEvent,
) -> c_int {
    // SAFETY: only Xlib calls a hook.
    unsafe { decode(&UNMAP, display, event, wire, report_as_covered) }
}

unsafe extern "C" fn decode_pointer(
    display: *mut Display,
    event: *mut XGenericEventCookie,
    wire: *mut xEvent,
) -> c_int {
    // SAFETY: only Xlib calls a hook.
    unsafe { decode(&POINTER, display, event, wire, hide_wheel_release) }
}

/// Addresses a key that must bypass the input method to the root window. Xlib finds the input
/// context by that address, while winit gives the key to whichever window has the focus.
fn readdress_key(event: &mut XEvent) {
    let key: &mut xlib::XKeyEvent = event.as_mut();
    if bypassing().contains(&key.window) {
        key.window = key.root;
    }
}

/// Turns the unmapping of a window into a report that it is wholly covered. When it shows again,
/// the server reports that itself.
fn report_as_covered(event: &mut XEvent) {
    let unmap = xlib::XUnmapEvent::from(*event);
    *event = XEvent::from(xlib::XVisibilityEvent {
        type_: xlib::VisibilityNotify,
        serial: unmap.serial,
        send_event: unmap.send_event,
        display: unmap.display,
        window: unmap.window,
        state: xlib::VisibilityFullyObscured,
    });
}

/// Marks the release of a wheel's button as emulated, which makes winit skip it.
fn hide_wheel_release(event: &mut XGenericEventCookie) {
    if event.evtype != XI_ButtonRelease {
        return;
    }
    // SAFETY: for this type of event, libXi has just pointed `data` at a new `XIDeviceEvent`.
    if let Some(release) = unsafe { event.data.cast::<XIDeviceEvent>().as_mut() }
        && WHEEL_BUTTONS.contains(&release.detail)
    {
        release.flags |= XIPointerEmulated;
    }
}
