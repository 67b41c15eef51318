//! The source's side of XDND, the protocol by which one X11 program drops files on another.

use std::path::Path;

use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    Atom, ClientMessageEvent, ConnectionExt as _, CreateWindowAux, EventMask, GrabMode, PropMode,
    SELECTION_NOTIFY_EVENT, SelectionNotifyEvent, SelectionRequestEvent, Window, WindowClass,
};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;
use x11rb::{CURRENT_TIME, NONE};

use crate::desktop::{Desktop, eventually};

const VERSION: u32 = 5;

/// A drag of files over one window. It grabs the pointer as a file manager does, so that the window
/// hears nothing of that.
pub struct FileSource {
    connection: RustConnection,
    window: Window,
    target: Window,
    uri_list: String,
    has_sent_list: bool,
}

impl FileSource {
    /// Brings `paths` over the window `target`.
    pub fn enter(desktop: &Desktop, target: &str, paths: &[&Path]) -> Self {
        let (connection, screen) = x11rb::connect(Some(desktop.display())).unwrap();
        let root = connection.setup().roots[screen].root;
        let window = connection.generate_id().unwrap();
        let class = WindowClass::INPUT_ONLY;
        let attributes = CreateWindowAux::new();
        connection
            .create_window(0, window, root, 0, 0, 1, 1, 0, class, 0, &attributes)
            .unwrap();
        let mode = GrabMode::ASYNC;
        let events = EventMask::NO_EVENT;
        connection
            .grab_pointer(false, root, events, mode, mode, NONE, NONE, CURRENT_TIME)
            .unwrap();

        let line_of = |path: &&Path| format!("file://{}\r\n", path.display()).replace(' ', "%20");
        let source = Self {
            connection,
            window,
            target: target.parse().unwrap(),
            uri_list: paths.iter().map(line_of).collect(),
            has_sent_list: false,
        };
        source
            .connection
            .set_selection_owner(window, source.atom("XdndSelection"), CURRENT_TIME)
            .unwrap();
        source.send(
            "XdndEnter",
            [VERSION << 24, source.atom("text/uri-list"), 0, 0],
        );
        source
    }

    /// Moves the pointer to a point of the target, and waits until that has answered.
    pub fn move_to(&mut self, x: i16, y: i16) {
        self.connection
            .warp_pointer(NONE, self.target, 0, 0, 0, 0, x, y)
            .unwrap();
        let pointer = self.connection.query_pointer(self.target).unwrap();
        let pointer = pointer.reply().unwrap();
        let position = (pointer.root_x as u32) << 16 | pointer.root_y as u32;
        let action = self.atom("XdndActionCopy");
        self.send("XdndPosition", [0, position, CURRENT_TIME, action]);
        self.wait_for("XdndStatus");
    }

    pub fn leave(self) {
        self.send("XdndLeave", [0; 4]);
    }

    pub fn let_go(mut self) {
        self.send("XdndDrop", [0, CURRENT_TIME, 0, 0]);
        self.wait_for("XdndFinished");
    }

    fn atom(&self, name: &str) -> Atom {
        let request = self.connection.intern_atom(false, name.as_bytes());
        request.unwrap().reply().unwrap().atom
    }

    fn send(&self, message: &str, details: [u32; 4]) {
        let mut data = [self.window; 5];
        data[1..].copy_from_slice(&details);
        let event = ClientMessageEvent::new(32, self.target, self.atom(message), data);
        let request = self
            .connection
            .send_event(false, self.target, EventMask::NO_EVENT, event);
        request.unwrap().check().unwrap();
    }

    /// Serves the target until it has sent `message`, and has been given the files.
    fn wait_for(&mut self, message: &str) {
        let expected = self.atom(message);
        let mut has_come = false;
        eventually(&format!("{message} comes"), || {
            while let Some(event) = self.connection.poll_for_event().unwrap() {
                match event {
                    Event::ClientMessage(answer) => has_come |= answer.type_ == expected,
                    Event::SelectionRequest(request) => self.send_list(request),
                    _ => {}
                }
            }
            has_come && self.has_sent_list
        });
    }

    fn send_list(&mut self, request: SelectionRequestEvent) {
        let SelectionRequestEvent {
            requestor,
            selection,
            target,
            property,
            time,
            ..
        } = request;
        let list = self.uri_list.as_bytes();
        self.connection
            .change_property8(PropMode::REPLACE, requestor, property, target, list)
            .unwrap();
        let notice = SelectionNotifyEvent {
            response_type: SELECTION_NOTIFY_EVENT,
            sequence: 0,
            time,
            requestor,
            selection,
            target,
            property,
        };
        let request = self
            .connection
            .send_event(false, requestor, EventMask::NO_EVENT, notice);
        request.unwrap().check().unwrap();
        self.has_sent_list = true;
    }
}
