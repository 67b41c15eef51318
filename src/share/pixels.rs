//! Pixels as each viewer asks for them.

use std::io::{self, Write};

use mvc_core::{Cursor, Form, Point, Rect};

use super::cursors::{BLACK, CursorImage};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PixelFormat {
    bytes_per_pixel: u8,
    is_big_endian: bool,
    is_true_color: bool,
    /// The greatest value and the shift of red, green and blue.
    channels: [(u16, u8); 3],
}

impl PixelFormat {
    pub(super) const NATIVE: Self = Self {
        bytes_per_pixel: 4,
        is_big_endian: false,
        is_true_color: true,
        channels: [(255, 16), (255, 8), (255, 0)],
    };

    /// The colours that a viewer with a colour map is given.
    const MAPPED_CHANNELS: [(u16, u8); 3] = [(7, 0), (7, 3), (3, 6)];

    pub(super) fn from_bytes(bytes: [u8; 16]) -> Option<Self> {
        let [bits, _depth, big_endian, true_color, ..] = bytes;
        let asked = [0, 1, 2].map(|n| {
            (
                u16::from_be_bytes([bytes[4 + 2 * n], bytes[5 + 2 * n]]),
                bytes[10 + n],
            )
        });
        let channels = if true_color == 0 {
            Self::MAPPED_CHANNELS
        } else {
            asked
        };
        let is_possible =
            matches!(bits, 8 | 16 | 32) && channels.iter().all(|&(_, shift)| shift < bits);
        is_possible.then_some(Self {
            bytes_per_pixel: bits / 8,
            is_big_endian: big_endian != 0,
            is_true_color: true_color != 0,
            channels,
        })
    }

    pub(super) fn to_bytes(self) -> Vec<u8> {
        let depth = self
            .channels
            .iter()
            .map(|(greatest, _)| greatest.count_ones() as u8)
            .sum();
        let flags = [
            self.bytes_per_pixel * 8,
            depth,
            self.is_big_endian.into(),
            self.is_true_color.into(),
        ];
        let greatest = self
            .channels
            .iter()
            .flat_map(|(greatest, _)| greatest.to_be_bytes());
        flags
            .into_iter()
            .chain(greatest)
            .chain(self.channels.map(|(_, shift)| shift))
            .chain([0; 3])
            .collect()
    }

    pub(super) fn uses_color_map(self) -> bool {
        !self.is_true_color
    }

    fn encode(self, pixel: u32, bytes: &mut Vec<u8>) {
        let [_, levels @ ..] = pixel.to_be_bytes();
        let scaled = levels
            .into_iter()
            .zip(self.channels)
            .map(|(level, (greatest, shift))| {
                ((u32::from(level) * u32::from(greatest) + 127) / 255) << shift
            });
        let (value, length) = (
            scaled.fold(0, |all, channel| all | channel),
            usize::from(self.bytes_per_pixel),
        );
        if self.is_big_endian {
            bytes.extend(&value.to_be_bytes()[4 - length..]);
        } else {
            bytes.extend(&value.to_le_bytes()[..length]);
        }
    }
}

/// Writes `area` of `frame` with `pointers` over it. Beyond the frame is black. It goes a row at a
/// time, so that a guest costs no more memory than that.
pub(super) fn write_raw(
    out: &mut impl Write,
    frame: &Form,
    pointers: &[(Cursor, Point)],
    area: Rect,
    format: PixelFormat,
) -> io::Result<()> {
    let pointers: Vec<_> = pointers
        .iter()
        .map(|&(shape, position)| (CursorImage::of(shape), position))
        .collect();
    let mut row = Vec::new();
    let mut bytes = Vec::new();
    for y in area.top as usize..area.bottom as usize {
        row.clear();
        row.extend(
            frame
                .pixels()
                .chunks(frame.width().max(1) as usize)
                .nth(y)
                .unwrap_or_default(),
        );
        row.resize(area.right as usize, BLACK);
        for (image, position) in &pointers {
            image.draw_on_row(*position, y, &mut row);
        }
        bytes.clear();
        for &pixel in &row[area.left as usize..] {
            format.encode(pixel, &mut bytes);
        }
        out.write_all(&bytes)?;
    }
    Ok(())
}

/// Writes the pixels of a Cursor pseudo-rectangle, and then a bit for each that shows.
pub(super) fn write_cursor(
    out: &mut impl Write,
    image: &CursorImage,
    format: PixelFormat,
) -> io::Result<()> {
    let mut bytes = Vec::new();
    for pixel in image.rows.iter().flatten() {
        format.encode(pixel.unwrap_or(BLACK), &mut bytes);
    }
    for eight in image.rows.iter().flat_map(|row| row.chunks(8)) {
        bytes.push(
            eight
                .iter()
                .enumerate()
                .map(|(index, pixel)| u8::from(pixel.is_some()) << (7 - index))
                .sum(),
        );
    }
    out.write_all(&bytes)
}

pub(super) fn color_map_message() -> Vec<u8> {
    let color = |index: u16| {
        PixelFormat::MAPPED_CHANNELS
            .map(|(greatest, shift)| (index >> shift & greatest) * (u16::MAX / greatest))
    };
    [1, 0, 0, 0, 1, 0]
        .into_iter()
        .chain((0..256).flat_map(color).flat_map(u16::to_be_bytes))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn orange_in(format: [u8; 16]) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        PixelFormat::from_bytes(format)?.encode(0xffff_8000, &mut bytes);
        Some(bytes)
    }

    #[test]
    fn a_pixel_is_sent_in_the_format_that_was_asked_for() {
        assert_eq!(
            orange_in(PixelFormat::NATIVE.to_bytes().try_into().unwrap()).unwrap(),
            [0x00, 0x80, 0xff, 0]
        );
        assert_eq!(
            orange_in([16, 16, 1, 1, 0, 31, 0, 63, 0, 31, 11, 5, 0, 0, 0, 0]).unwrap(),
            [0xfc, 0x00]
        );
        assert_eq!(
            orange_in([32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 40, 8, 0, 0, 0, 0]),
            None
        );
        let index =
            usize::from(orange_in([8, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]).unwrap()[0]);
        assert_eq!(
            color_map_message()[6 + 6 * index..][..6],
            [0xff, 0xfe, 0x92, 0x48, 0, 0]
        );
    }
}
