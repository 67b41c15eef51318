//! Ways to steer an input method. winit keeps the input context to itself, so they work through
//! events.

use std::error::Error;

use winit::event::KeyEvent;
use winit::platform::scancode::PhysicalKeyExtScancode;
use winit::window::Window;
use x11_dl::xlib;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{
    ConnectionExt as _, CreateWindowAux, GrabMode, GrabStatus, WindowClass,
};
use x11rb::{COPY_DEPTH_FROM_PARENT, COPY_FROM_PARENT, CURRENT_TIME, NO_SYMBOL};

use super::{Server, hooks, id_of};

/// How much greater X11's code for a key is than winit's.
const KEYCODE_OFFSET: u32 = 8;

/// The X11 code of a key that has no meaning in the user's layout.
#[derive(Clone, Copy)]
pub(in crate::host) struct BlankKey(u8);

impl BlankKey {
    /// Whether `event` is a press or a release of this key.
    pub(in crate::host) fn is_key_of(self, event: &KeyEvent) -> bool {
        event
            .physical_key
            .to_scancode()
            .is_some_and(|code| code + KEYCODE_OFFSET == u32::from(self.0))
    }
}

impl Server {
    /// Sets whether the keys of `window` go straight to the program, unseen by the input method.
    #[expect(
        clippy::unused_self,
        reason = "the hooks work only once there is a `Server`"
    )]
    pub(in crate::host) fn bypass_input_method(&self, window: &Window, bypasses: bool) {
        hooks::bypass_input_method(id_of(window).into(), bypasses);
    }

    /// Makes `window` hear that it has lost the focus and has it again, though the focus never
    /// moves. Returns whether those two events will come.
    pub(in crate::host) fn blink_focus(&self, window: &Window) -> bool {
        // Grabbing the server keeps other clients waiting, so nothing comes between the two events.
        if self.connection.grab_server().is_err() {
            return false;
        }
        let has_blinked = self.grab_keyboard_briefly(id_of(window)).unwrap_or(false);
        _ = self.connection.ungrab_server();
        _ = self.connection.flush();
        has_blinked
    }

    /// Grabs the keyboard for a child of `window` that is out of sight. Destroying the child ends
    /// the grab.
    fn grab_keyboard_briefly(&self, window: u32) -> Result<bool, Box<dyn Error>> {
        let connection = &self.connection;
        if connection.get_input_focus()?.reply()?.focus != window {
            return Ok(false);
        }

        // The child is one pixel square, with no border, just beyond the top left corner.
        let child = connection.generate_id()?;
        let class = WindowClass::INPUT_ONLY;
        let attributes = CreateWindowAux::new();
        connection
            .create_window(
                COPY_DEPTH_FROM_PARENT,
                child,
                window,
                -1,
                -1,
                1,
                1,
                0,
                class,
                COPY_FROM_PARENT,
                &attributes,
            )?
            .ignore_error();
        connection.map_window(child)?.ignore_error();

        // A synchronous grab holds back any key that is typed meanwhile, so that none is lost.
        let grab = connection.grab_keyboard(
            false,
            child,
            CURRENT_TIME,
            GrabMode::ASYNC,
            GrabMode::SYNC,
        )?;
        connection.destroy_window(child)?.ignore_error();
        Ok(grab.reply()?.status == GrabStatus::SUCCESS)
    }

    /// Types a blank key into `window`, ahead of all the input that is waiting. No other program
    /// sees it but the input method.
    #[allow(
        unsafe_code,
        reason = "only Xlib can put an event at the head of its queue"
    )]
    pub(in crate::host) fn type_blank_key(&self, window: &Window) -> Option<BlankKey> {
        let key = self.find_blank_key()?;
        let display = self.xlib_display;
        // SAFETY: the display is open for as long as `self` lives.
        let serial = unsafe { (self.xlib.XLastKnownRequestProcessed)(display) };
        // SAFETY: as above.
        let root = unsafe { (self.xlib.XDefaultRootWindow)(display) };

        // The release is put back first, so that the press ends up ahead of it.
        for kind in [xlib::KeyRelease, xlib::KeyPress] {
            let mut event = xlib::XEvent::from(xlib::XKeyEvent {
                type_: kind,
                serial,
                send_event: xlib::False,
                display,
                window: id_of(window).into(),
                root,
                subwindow: 0,
                time: xlib::CurrentTime,
                x: 0,
                y: 0,
                x_root: 0,
                y_root: 0,
                state: 0,
                keycode: key.0.into(),
                same_screen: xlib::True,
            });
            // SAFETY: as above. Xlib copies the event.
            unsafe { (self.xlib.XPutBackEvent)(display, &raw mut event) };
        }
        Some(key)
    }

    /// Returns the last key that has no symbols, because tools such as xdotool borrow the first.
    fn find_blank_key(&self) -> Option<BlankKey> {
        let setup = self.connection.setup();
        let count = setup.max_keycode - setup.min_keycode + 1;
        let request = self
            .connection
            .get_keyboard_mapping(setup.min_keycode, count);
        let mapping = request.ok()?.reply().ok()?;

        let symbols_per_key = usize::from(mapping.keysyms_per_keycode).max(1);
        let mut keys = mapping.keysyms.chunks(symbols_per_key);
        let index = keys.rposition(|symbols| symbols.iter().all(|&symbol| symbol == NO_SYMBOL))?;
        Some(BlankKey(setup.min_keycode + index as u8))
    }
}
