//! Sends a guest the changes to the window's pixels, its size and the pointer's shape.

use std::io::{self, Write};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use mvc_core::{Cursor, Form, Point, Rect};

use super::cursors::CursorImage;
use super::guest::{DrawnPointer, GuestId};
use super::hub::{Hub, State};
use super::messages::{CURSOR, DESKTOP_SIZE, RAW};
use super::pixels::{self, PixelFormat};
use super::wire::point_bytes;

/// The least time between one guest's updates, so that asking without pause cannot take a core.
const UPDATE_INTERVAL: Duration = Duration::from_millis(15);
/// The first byte of an update, and a byte of padding.
const UPDATE_HEADER: [u8; 2] = [0, 0];

/// What one `FramebufferUpdate` message holds.
struct FramebufferUpdate {
    format: PixelFormat,
    new_shape: Option<Cursor>,
    new_size: Option<Point>,
    /// The part of `frame` to send.
    area: Option<Rect>,
    frame: Arc<Form>,
    pointers: Vec<DrawnPointer>,
}

/// Sends each update when it is due, until the guest has gone. `size` is that of the guest's
/// screen. A viewer that cannot change its size sees the part of the window that fits.
pub(super) fn send_updates(
    out: &mut impl Write,
    hub: &Hub,
    id: GuestId,
    mut size: Point,
) -> io::Result<()> {
    let is_due = |state: &State| state.guests[&id].is_update_due(state.pointer_shape());
    let mut last_format = PixelFormat::NATIVE;

    while let Some(mut state) = hub.wait(id, is_due) {
        let Some(update) = take_update(&mut state, id, size) else {
            continue;
        };
        // The lock must not be held while writing.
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

/// Takes what a guest has not been sent, unless it all lies beyond its screen of `size`.
fn take_update(state: &mut State, id: GuestId, size: Point) -> Option<FramebufferUpdate> {
    let frame = state.frame.clone();
    let shape = state.pointer_shape();
    let guest = state.guests.get_mut(&id)?;

    let new_shape = guest.lacks_shape(shape).then_some(shape);
    let is_resized = guest.encodings.desktop_size && frame_size(&frame) != size;
    let new_size = is_resized.then_some(frame_size(&frame));

    let damage = guest.damage.take();
    let screen = Rect::from_extent(Point::ZERO, new_size.unwrap_or(size));
    let area = if is_resized {
        Some(screen)
    } else {
        damage.map(|damage| damage.intersection(screen))
    };
    let area = area.filter(|area| !area.is_empty());
    if area.is_none() && new_shape.is_none() {
        return None;
    }

    guest.wants_update = false;
    guest.sent_shape = Some((shape, guest.format));
    Some(FramebufferUpdate {
        format: guest.format,
        new_shape,
        new_size,
        area,
        frame,
        pointers: guest.drawn_pointers.clone(),
    })
}

/// Writes an update, which is a list of rectangles: one for each thing that is new.
fn write_update(out: &mut impl Write, update: &FramebufferUpdate) -> io::Result<()> {
    let rectangle_count = u16::from(update.new_shape.is_some())
        + u16::from(update.new_size.is_some())
        + u16::from(update.area.is_some());
    out.write_all(&UPDATE_HEADER)?;
    out.write_all(&rectangle_count.to_be_bytes())?;

    if let Some(shape) = update.new_shape {
        let image = CursorImage::of(shape);
        write_rectangle_header(out, image.hot_spot, image.extent(), CURSOR)?;
        pixels::write_cursor(out, &image, update.format)?;
    }
    if let Some(size) = update.new_size {
        write_rectangle_header(out, Point::ZERO, size, DESKTOP_SIZE)?;
    }
    if let Some(area) = update.area {
        write_rectangle_header(out, area.origin(), area.extent(), RAW)?;
        pixels::write_raw(out, &update.frame, &update.pointers, area, update.format)?;
    }
    out.flush()
}

fn write_rectangle_header(
    out: &mut impl Write,
    origin: Point,
    extent: Point,
    encoding: i32,
) -> io::Result<()> {
    out.write_all(&point_bytes(origin))?;
    out.write_all(&point_bytes(extent))?;
    out.write_all(&encoding.to_be_bytes())
}

pub(super) fn frame_size(frame: &Form) -> Point {
    Point::from((frame.width(), frame.height()))
}
