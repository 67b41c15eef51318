//! One guest: its messages in, and its updates out.

use std::io::{self, BufReader, BufWriter, Read, Write};
use std::net::TcpStream;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use mvc_core::{Cursor, Form, Point, Rect};

use super::cursors::CursorImage;
use super::handshake::{authenticate, counted, malformed, read};
use super::hub::{Encodings, Guest, GuestId, Hub, State};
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
const CURSOR: i32 = -239;

/// What one FramebufferUpdate message holds.
struct Update {
    format: PixelFormat,
    new_shape: Option<Cursor>,
    new_size: Option<Point>,
    area: Option<Rect>,
    frame: Arc<Form>,
    pointers: Vec<(Cursor, Point)>,
}

pub(super) fn serve(mut socket: &TcpStream, hub: &Hub, id: GuestId) -> io::Result<()> {
    socket.set_nodelay(true)?;
    socket.set_read_timeout(Some(HANDSHAKE_PATIENCE))?;
    socket.set_write_timeout(Some(WRITE_PATIENCE))?;
    authenticate(socket, hub, id)?;

    // A guest may ask to be the only one. That is not for it to say.
    let [_shared] = read(socket)?;
    let size = size_of(
        &*hub
            .fresh_frame(id)
            .ok_or(io::ErrorKind::ConnectionAborted)?,
    );
    socket.write_all(
        &[
            &words([size.x, size.y])[..],
            &PixelFormat::NATIVE.to_bytes(),
            &counted(&hub.name),
        ]
        .concat(),
    )?;
    socket.set_read_timeout(None)?;

    thread::scope(|scope| {
        thread::Builder::new()
            .name("share updates".into())
            .spawn_scoped(scope, || {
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
    let change =
        |change: &dyn Fn(&mut Guest)| hub.change(|state| state.guests.get_mut(&id).map(change));
    let mut input = GuestInput::default();
    while hub.lock().guests.contains_key(&id) {
        match read(&mut from)? {
            [0] => {
                let [_, _, _, bytes @ ..] = read::<19>(&mut from)?;
                let format = PixelFormat::from_bytes(bytes)
                    .ok_or_else(|| malformed("an impossible pixel format"))?;
                change(&|guest| guest.format = format);
            }
            [2] => {
                let encodings = read_encodings(&mut from)?;
                hub.change(|state| {
                    if let Some(guest) = state.guests.get_mut(&id) {
                        guest.encodings = encodings;
                        guest.sent_shape = None;
                    }
                    state.draw_pointers();
                });
            }
            [3] => {
                let ([incremental], origin, extent) = (
                    read(&mut from)?,
                    read_point(&mut from)?,
                    read_point(&mut from)?,
                );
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
                hub.move_watcher(id, at);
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

/// Every viewer takes raw pixels, so only the pseudo-encodings matter.
fn read_encodings(mut from: impl Read) -> io::Result<Encodings> {
    let [_, count @ ..] = read::<3>(&mut from)?;
    let mut encodings = Encodings::default();
    for _ in 0..u16::from_be_bytes(count) {
        match i32::from_be_bytes(read(&mut from)?) {
            DESKTOP_SIZE => encodings.desktop_size = true,
            CURSOR => encodings.cursor = true,
            _ => {}
        }
    }
    Ok(encodings)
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
    let is_due = |state: &State| {
        let guest = &state.guests[&id];
        guest.has_asked && (guest.unsent.is_some() || guest.lacks_shape(state.shape()))
    };
    while let Some(mut state) = hub.wait(id, is_due) {
        let Some(update) = take_update(&mut state, id, size) else {
            continue;
        };
        drop(state);

        if update.format != last_format && update.format.uses_color_map() {
            out.write_all(&pixels::color_map_message())?;
        }
        write_update(out, &update)?;
        last_format = update.format;
        size = update.new_size.unwrap_or(size);
        thread::sleep(UPDATE_INTERVAL);
    }
    Ok(())
}

/// Takes what a guest is owed, unless it all lies beyond its screen of `size`.
fn take_update(state: &mut State, id: GuestId, size: Point) -> Option<Update> {
    let frame = state.frame.clone();
    let shape = state.shape();
    let guest = state.guests.get_mut(&id)?;
    let new_shape = guest.lacks_shape(shape).then_some(shape);
    let new_size = Some(size_of(&frame)).filter(|&now| guest.encodings.desktop_size && now != size);
    let unsent = guest.unsent.take();
    let area = match new_size {
        Some(new_size) => Some(Rect::from_extent(Point::ZERO, new_size)),
        None => unsent.map(|area| area.intersection(Rect::from_extent(Point::ZERO, size))),
    };
    let area = area.filter(|area| !area.is_empty());
    if area.is_none() && new_shape.is_none() {
        return None;
    }
    guest.has_asked = false;
    guest.sent_shape = Some((shape, guest.format));
    Some(Update {
        format: guest.format,
        new_shape,
        new_size,
        area,
        frame,
        pointers: guest.drawn_pointers.clone(),
    })
}

fn write_update(out: &mut impl Write, update: &Update) -> io::Result<()> {
    let header = |origin: Point, extent: Point, encoding: i32| {
        [
            &words([origin.x, origin.y, extent.x, extent.y])[..],
            &encoding.to_be_bytes(),
        ]
        .concat()
    };
    let rectangles = [
        update.new_shape.is_some(),
        update.new_size.is_some(),
        update.area.is_some(),
    ];
    out.write_all(&[0, 0, 0, rectangles.into_iter().map(u8::from).sum()])?;
    if let Some(shape) = update.new_shape {
        let image = CursorImage::of(shape);
        out.write_all(&header(image.hot_spot, image.extent(), CURSOR))?;
        pixels::write_cursor(out, &image, update.format)?;
    }
    if let Some(size) = update.new_size {
        out.write_all(&header(Point::ZERO, size, DESKTOP_SIZE))?;
    }
    if let Some(area) = update.area {
        out.write_all(&header(area.origin(), area.extent(), RAW))?;
        pixels::write_raw(out, &update.frame, &update.pointers, area, update.format)?;
    }
    out.flush()
}

fn size_of(frame: &Form) -> Point {
    (frame.width(), frame.height()).into()
}

fn words<const N: usize>(numbers: [f64; N]) -> Vec<u8> {
    numbers
        .into_iter()
        .flat_map(|number| (number as u16).to_be_bytes())
        .collect()
}
