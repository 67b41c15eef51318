//! Serves one connection: the handshake, and then a thread that reads and a thread that writes.

use std::io::{self, BufReader, BufWriter, Read, Write};
use std::net::TcpStream;
use std::thread;
use std::time::Duration;

use mvc_core::Point;

use super::guest::GuestId;
use super::handshake::authenticate;
use super::hub::Hub;
use super::input::GuestInput;
use super::messages::Message;
use super::pixels::PixelFormat;
use super::updates::{frame_size, send_updates};
use super::wire::{point_bytes, read, string_bytes};

/// How long each step of the handshake may take: long enough for a person to type the password.
const HANDSHAKE_TIMEOUT: Duration = Duration::from_mins(2);
/// How long a write may stall. It can do so twice: once to send a part, and once to fail.
const WRITE_TIMEOUT: Duration = Duration::from_secs(15);

/// Serves `socket` until it closes, fails, or is disconnected by the hub.
pub(super) fn serve(socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<()> {
    socket.set_nodelay(true)?;
    socket.set_read_timeout(Some(HANDSHAKE_TIMEOUT))?;
    socket.set_write_timeout(Some(WRITE_TIMEOUT))?;
    authenticate(socket, hub, id)?;
    let size = describe_window(socket, hub, id)?;
    socket.set_read_timeout(None)?;

    let write_updates = || {
        // The writer is dropped only after the socket is shut, or it would wait to flush.
        let mut out = BufWriter::new(socket);
        _ = send_updates(&mut out, hub, id, size);
        hub.disconnect(id);
    };
    thread::scope(|scope| {
        thread::Builder::new()
            .name("share updates".into())
            .spawn_scoped(scope, write_updates)?;

        let outcome = handle_messages(BufReader::new(socket), hub, id);
        hub.disconnect(id);
        outcome
    })
}

/// Tells a new guest the window's size, its pixel format and its name. Returns that size.
fn describe_window(mut socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<Point> {
    // This byte is ignored. With it a viewer asks to be the only guest, which is not for it to say.
    let [_allows_others] = read(socket)?;

    let Some(frame) = hub.fresh_frame(id) else {
        return Err(io::ErrorKind::ConnectionAborted.into());
    };
    let size = frame_size(&frame);
    drop(frame);

    let mut message = point_bytes(size).to_vec();
    message.extend(PixelFormat::NATIVE.to_bytes());
    message.extend(string_bytes(&hub.name));
    socket.write_all(&message)?;
    Ok(size)
}

/// Acts on each of a guest's messages, for as long as it is a guest.
fn handle_messages(mut from: impl Read, hub: &Hub, id: GuestId) -> io::Result<()> {
    let mut input = GuestInput::default();
    while hub.has_guest(id) {
        match Message::read(&mut from)? {
            Message::SetPixelFormat(format) => hub.change_guest(id, |guest| guest.format = format),
            Message::SetEncodings(encodings) => hub.set_encodings(id, encodings),
            Message::UpdateRequest {
                is_incremental,
                area,
            } => hub.change_guest(id, |guest| {
                guest.wants_update = true;
                if !is_incremental {
                    guest.add_damage(area);
                }
            }),
            Message::Key { keysym, is_down } => hub.submit(id, input.key(keysym, is_down)),
            Message::Pointer { buttons, position } => {
                hub.move_watcher(id, position);
                hub.submit(id, input.pointer(buttons, position));
            }
            Message::CutText => {}
        }
    }
    Ok(())
}
