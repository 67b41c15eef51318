//! What the server knows of one guest: what its viewer can take, and what it has yet to be sent.

use std::net::TcpStream;

use mvc_core::{Cursor, Point, Rect};

use super::cursors::CursorImage;
use super::messages::Encodings;
use super::pixels::PixelFormat;

/// The number of a connection. It stays the same when that becomes a guest.
pub(super) type GuestId = u32;

/// A viewer that has given the password.
pub(super) struct Guest {
    /// Kept so that the hub can shut the connection.
    pub socket: TcpStream,
    pub format: PixelFormat,
    pub encodings: Encodings,
    /// Whether it has asked for an update that has not been sent. It gets none unasked.
    pub wants_update: bool,
    /// What has changed since its last update: one rectangle, however far behind the guest is.
    pub damage: Option<Rect>,
    /// The shape that its viewer was last given, and in what format.
    pub sent_shape: Option<(Cursor, PixelFormat)>,
    /// Where its own pointer last was.
    pub position: Option<Point>,
    /// The pointers that are drawn over its pixels.
    pub drawn_pointers: Vec<DrawnPointer>,
}

/// A pointer that is drawn among a guest's pixels.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct DrawnPointer {
    pub shape: Cursor,
    pub position: Point,
}

impl Guest {
    pub(super) fn new(socket: TcpStream) -> Self {
        Self {
            socket,
            format: PixelFormat::NATIVE,
            encodings: Encodings::default(),
            wants_update: false,
            damage: None,
            sent_shape: None,
            position: None,
            drawn_pointers: Vec::new(),
        }
    }

    pub(super) fn add_damage(&mut self, area: Rect) {
        self.damage = match self.damage {
            Some(earlier) => Some(earlier.union(area)),
            None => Some(area),
        };
    }

    /// Whether it has asked for an update, and there is something to send.
    pub(super) fn is_update_due(&self, shape: Cursor) -> bool {
        self.wants_update && (self.damage.is_some() || self.lacks_shape(shape))
    }

    /// Whether its viewer draws the pointer, and has yet to be given `shape`.
    pub(super) fn lacks_shape(&self, shape: Cursor) -> bool {
        self.encodings.cursor && self.sent_shape != Some((shape, self.format))
    }

    /// Decides which pointers go among its pixels: the local user's if it is `watching` that, and
    /// its own if its viewer cannot draw one. A change damages the old places and the new.
    pub(super) fn place_pointers(&mut self, shape: Cursor, watching: Option<Point>) {
        let mut pointers = Vec::new();
        if let Some(position) = watching {
            pointers.push(DrawnPointer { shape, position });
        }
        if let Some(position) = self.position
            && !self.encodings.cursor
        {
            pointers.push(DrawnPointer { shape, position });
        }
        if pointers == self.drawn_pointers {
            return;
        }

        let old_pointers = std::mem::take(&mut self.drawn_pointers);
        for pointer in old_pointers.iter().chain(&pointers) {
            self.add_damage(CursorImage::of(pointer.shape).area_at(pointer.position));
        }
        self.drawn_pointers = pointers;
    }
}
