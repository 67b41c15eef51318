//! Reads the messages that a viewer sends.

use std::io::{self, Read};

use mvc_core::{Point, Rect};

use super::pixels::PixelFormat;
use super::wire::{malformed, read, read_point, skip_padding};

// The first byte of each kind of message.
const SET_PIXEL_FORMAT: u8 = 0;
const SET_ENCODINGS: u8 = 2;
const UPDATE_REQUEST: u8 = 3;
const KEY_EVENT: u8 = 4;
const POINTER_EVENT: u8 = 5;
const CUT_TEXT: u8 = 6;

// The encodings that a rectangle of an update can have. The negative ones are pseudo-encodings,
// which carry something other than the window's pixels.
pub(super) const RAW: i32 = 0;
pub(super) const DESKTOP_SIZE: i32 = -223;
pub(super) const CURSOR: i32 = -239;

/// In bytes. A longer text ends the connection.
const LONGEST_CUT_TEXT: u64 = 16 * 1024 * 1024;

/// A message from a viewer.
pub(super) enum Message {
    SetPixelFormat(PixelFormat),
    SetEncodings(Encodings),
    /// The viewer is ready for one update. If that is incremental, it wants only what has changed.
    UpdateRequest {
        is_incremental: bool,
        area: Rect,
    },
    Key {
        keysym: u32,
        is_down: bool,
    },
    /// `buttons` has a bit for each button that is down.
    Pointer {
        buttons: u8,
        position: Point,
    },
    /// The viewer's clipboard has changed. The text is skipped, because clipboards are not shared.
    CutText,
}

/// What a viewer can take besides raw pixels, which all of them do.
#[derive(Clone, Copy, Default)]
pub(super) struct Encodings {
    /// Whether it can follow a change of the window's size.
    pub desktop_size: bool,
    /// Whether it can draw the pointer, in a shape that it is sent.
    pub cursor: bool,
}

impl Message {
    /// Waits for the next message, and reads it.
    pub(super) fn read(mut from: impl Read) -> io::Result<Self> {
        let [kind] = read(&mut from)?;
        match kind {
            SET_PIXEL_FORMAT => read_pixel_format(from),
            SET_ENCODINGS => read_encodings(from),
            UPDATE_REQUEST => read_update_request(from),
            KEY_EVENT => read_key(from),
            POINTER_EVENT => read_pointer(from),
            CUT_TEXT => skip_cut_text(from),
            _ => Err(malformed("an unknown message")),
        }
    }
}

fn read_pixel_format(mut from: impl Read) -> io::Result<Message> {
    skip_padding::<3>(&mut from)?;
    match PixelFormat::from_bytes(read(from)?) {
        Some(format) => Ok(Message::SetPixelFormat(format)),
        None => Err(malformed("an impossible pixel format")),
    }
}

fn read_encodings(mut from: impl Read) -> io::Result<Message> {
    skip_padding::<1>(&mut from)?;
    let count = u16::from_be_bytes(read(&mut from)?);

    let mut encodings = Encodings::default();
    for _ in 0..count {
        match i32::from_be_bytes(read(&mut from)?) {
            DESKTOP_SIZE => encodings.desktop_size = true,
            CURSOR => encodings.cursor = true,
            _ => {}
        }
    }
    Ok(Message::SetEncodings(encodings))
}

fn read_update_request(mut from: impl Read) -> io::Result<Message> {
    let [incremental] = read(&mut from)?;
    let origin = read_point(&mut from)?;
    let extent = read_point(&mut from)?;
    Ok(Message::UpdateRequest {
        is_incremental: incremental != 0,
        area: Rect::from_extent(origin, extent),
    })
}

fn read_key(mut from: impl Read) -> io::Result<Message> {
    let [down] = read(&mut from)?;
    skip_padding::<2>(&mut from)?;
    let keysym = u32::from_be_bytes(read(from)?);
    Ok(Message::Key {
        keysym,
        is_down: down != 0,
    })
}

fn read_pointer(mut from: impl Read) -> io::Result<Message> {
    let [buttons] = read(&mut from)?;
    let position = read_point(from)?;
    Ok(Message::Pointer { buttons, position })
}

fn skip_cut_text(mut from: impl Read) -> io::Result<Message> {
    skip_padding::<3>(&mut from)?;
    let length = u64::from(u32::from_be_bytes(read(&mut from)?));
    if length > LONGEST_CUT_TEXT {
        return Err(malformed("too much cut text"));
    }
    io::copy(&mut from.take(length), &mut io::sink())?;
    Ok(Message::CutText)
}
