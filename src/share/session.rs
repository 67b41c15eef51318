//! One guest: its messages in, and its updates out.

use std::io::{self, BufReader, BufWriter, Read, Write};
use std::net::TcpStream;
use std::thread;
use std::time::Duration;

use mvc_core::{Form, Point, Rect};

use super::handshake::{authenticate, counted, malformed, read};
use super::hub::{Guest, GuestId, Hub, State};
use super::input::GuestInput;
use super::pixels::{self, PixelFormat};

/// Long enough for a person to type the password.
const HANDSHAKE_PATIENCE: Duration = Duration::from_secs(120);
/// A stalled write can wait this long twice: once to send a part, and once to fail.
const WRITE_PATIENCE: Duration = Duration::from_secs(15);
/// The least time between one guest's updates, so that asking without pause cannot take a core.
const UPDATE_INTERVAL: Duration = Duration::from_millis(15);
const LONGEST_CUT_TEXT: u64 = 16 << 20;

const RAW: i32 = 0;
const DESKTOP_SIZE: i32 = -223;

pub(super) fn serve(mut socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<()> {
    socket.set_nodelay(true)?;
    socket.set_read_timeout(Some(HANDSHAKE_PATIENCE))?;
    socket.set_write_timeout(Some(WRITE_PATIENCE))?;
    authenticate(socket, hub, id)?;

    // A guest may ask to be the only one. That is not for it to say.
    let [_shared] = read(socket)?;
    let size = size_of(&*hub.fresh_frame(id).ok_or(io::ErrorKind::ConnectionAborted)?);
    socket.write_all(&[&words([size.x, size.y])[..], &PixelFormat::NATIVE.to_bytes(), &counted(&hub.name)].concat())?;
    socket.set_read_timeout(None)?;

    thread::scope(|scope| {
        thread::Builder::new().name("share updates".into()).spawn_scoped(scope, || {
            // Dropped after the socket is shut, or it would wait to flush.
            let mut out = BufWriter::new(socket);
            _ = send_updates(&mut out, hub, id, size);
            hub.disconnect(id);
        })?;
        let ended = read_messages(BufReader::new(socket), hub, id);
        hub.disconnect(id);
        ended
    })
}

fn read_messages(mut from: impl Read, hub: &Hub, id: GuestId) -> io::Result<()> {
    let change = |change: &dyn Fn(&mut Guest)| hub.change(|state| state.guests.get_mut(&id).map(change));
    let mut input = GuestInput::default();
    while hub.lock().guests.contains_key(&id) {
        match read(&mut from)? {
            [0] => {
                let [_, _, _, bytes @ ..] = read::<19>(&mut from)?;
                let format = PixelFormat::from_bytes(bytes).ok_or_else(|| malformed("an impossible pixel format"))?;
                change(&|guest| guest.format = format);
            }
            [2] => {
                let can_resize = read_encodings(&mut from)?;
                change(&|guest| guest.can_resize = can_resize);
            }
            [3] => {
                let ([incremental], origin, extent) =
                    (read(&mut from)?, read_point(&mut from)?, read_point(&mut from)?);
                change(&|guest| {
                    guest.has_asked = true;
                    if incremental == 0 {
                        guest.owe(Rect::from_extent(origin, extent));
                    }
                });
            }
            [4] => {
                let [down, _, _, keysym @ ..] = read::<7>(&mut from)?;
                hub.submit(id, input.key(u32::from_be_bytes(keysym), down != 0));
            }
            [5] => {
                let ([buttons], at) = (read(&mut from)?, read_point(&mut from)?);
                hub.submit(id, input.pointer(buttons, at));
            }
            [6] => skip_cut_text(&mut from)?,
            _ => return Err(malformed("an unknown message")),
        }
    }
    Ok(())
}

fn read_point(from: impl Read) -> io::Result<Point> {
    let [a, b, c, d] = read(from)?;
    Ok((u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d])).into())
}

/// Every viewer takes raw pixels, so all that matters is whether it can change its size.
fn read_encodings(mut from: impl Read) -> io::Result<bool> {
    let [_, count @ ..] = read::<3>(&mut from)?;
    (0..u16::from_be_bytes(count))
        .try_fold(false, |found, _| Ok(found | (i32::from_be_bytes(read(&mut from)?) == DESKTOP_SIZE)))
}

/// Clipboards are not shared.
fn skip_cut_text(mut from: impl Read) -> io::Result<()> {
    let [_, _, _, length @ ..] = read::<7>(&mut from)?;
    match u64::from(u32::from_be_bytes(length)) {
        length @ ..=LONGEST_CUT_TEXT => io::copy(&mut from.take(length), &mut io::sink()).map(drop),
        _ => Err(malformed("too much cut text")),
    }
}

/// `size` is that of the guest's screen. If it cannot change that, it sees the part that fits.
fn send_updates(out: &mut impl Write, hub: &Hub, id: GuestId, mut size: Point) -> io::Result<()> {
    let mut last_format = PixelFormat::NATIVE;
    let is_due = |state: &State| state.guests[&id].has_asked && state.guests[&id].unsent.is_some();
    while let Some(mut state) = hub.wait(id, is_due) {
        let frame = state.frame.clone();
        let Some(guest) = state.guests.get_mut(&id) else { break };
        let (format, resizes) = (guest.format, guest.can_resize && size_of(&frame) != size);
        size = if resizes { size_of(&frame) } else { size };
        let screen = Rect::from_extent(Point::ZERO, size);
        let area = guest.unsent.take().map(|area| if resizes { screen } else { area.intersection(screen) });
        let Some(area) = area.filter(|area| !area.is_empty()) else { continue };
        guest.has_asked = false;
        drop(state);

        if std::mem::replace(&mut last_format, format) != format && format.uses_color_map() {
            out.write_all(&pixels::color_map_message())?;
        }
        write_update(out, &frame, area, format, resizes)?;
        thread::sleep(UPDATE_INTERVAL);
    }
    Ok(())
}

fn write_update(out: &mut impl Write, frame: &Form, area: Rect, format: PixelFormat, resizes: bool) -> io::Result<()> {
    let header = |encoding: i32| {
        [&words([area.left, area.top, area.width(), area.height()])[..], &encoding.to_be_bytes()].concat()
    };
    out.write_all(&[0, 0, 0, 1 + u8::from(resizes)])?;
    if resizes {
        out.write_all(&header(DESKTOP_SIZE))?;
    }
    out.write_all(&header(RAW))?;
    pixels::write_raw(out, frame, area, format)?;
    out.flush()
}

fn size_of(frame: &Form) -> Point {
    (frame.width(), frame.height()).into()
}

fn words<const N: usize>(numbers: [f64; N]) -> Vec<u8> {
    numbers.into_iter().flat_map(|number| (number as u16).to_be_bytes()).collect()
}
