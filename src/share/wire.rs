//! The basic values of the protocol as bytes. All its numbers are big-endian.

use std::io::{self, Read};

use mvc_core::Point;

/// Reads as many bytes as the caller's pattern or type asks for.
pub(super) fn read<const N: usize>(mut from: impl Read) -> io::Result<[u8; N]> {
    let mut bytes = [0; N];
    from.read_exact(&mut bytes)?;
    Ok(bytes)
}

pub(super) fn skip_padding<const N: usize>(from: impl Read) -> io::Result<()> {
    read::<N>(from)?;
    Ok(())
}

/// Reads a position or a size: two numbers of 16 bits.
pub(super) fn read_point(mut from: impl Read) -> io::Result<Point> {
    let x = u16::from_be_bytes(read(&mut from)?);
    let y = u16::from_be_bytes(read(&mut from)?);
    Ok(Point::from((x, y)))
}

/// Returns a position or a size as two numbers of 16 bits.
pub(super) fn point_bytes(point: Point) -> [u8; 4] {
    let [x_high, x_low] = (point.x as u16).to_be_bytes();
    let [y_high, y_low] = (point.y as u16).to_be_bytes();
    [x_high, x_low, y_high, y_low]
}

/// Returns a string's length, followed by its bytes.
pub(super) fn string_bytes(text: &str) -> Vec<u8> {
    let length = (text.len() as u32).to_be_bytes();
    [&length, text.as_bytes()].concat()
}

/// Returns the error for a viewer that has broken the protocol.
pub(super) fn malformed(what: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, what)
}
