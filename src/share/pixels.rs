//! Encodes pixels in the format that each viewer asks for.

use std::io::{self, Write};

use mvc_core::{Form, Rect};

use super::cursors::{BLACK, CursorImage};
use super::guest::DrawnPointer;

/// The first byte of the message that sets a viewer's colour map, and a byte of padding.
const COLOR_MAP_HEADER: [u8; 2] = [1, 0];
const COLOR_MAP_SIZE: u16 = 256;

/// How a viewer wants a pixel laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct PixelFormat {
    bytes_per_pixel: u8,
    is_big_endian: bool,
    /// Whether a pixel holds its colour, rather than an index into a colour map.
    is_true_color: bool,
    /// Red, green and blue.
    channels: [Channel; 3],
}

/// Where one primary colour is in a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Channel {
    /// Its value at full brightness.
    greatest: u16,
    /// How many bits to the left it is moved.
    shift: u8,
}

impl Channel {
    const fn new(greatest: u16, shift: u8) -> Self {
        Self { greatest, shift }
    }

    /// Returns the bits of a pixel for a level from 0 to 255, rounded to the nearest.
    fn encode(self, level: u8) -> u32 {
        let scaled = (u32::from(level) * u32::from(self.greatest) + 127) / 255;
        scaled << self.shift
    }
}

impl PixelFormat {
    /// The layout of a [`Form`], which a viewer gets until it asks for another.
    pub(super) const NATIVE: Self = Self {
        bytes_per_pixel: 4,
        is_big_endian: false,
        is_true_color: true,
        channels: [
            Channel::new(255, 16),
            Channel::new(255, 8),
            Channel::new(255, 0),
        ],
    };

    /// The layout of an index into the colour map that we give to a viewer that uses one.
    const MAPPED_CHANNELS: [Channel; 3] =
        [Channel::new(7, 0), Channel::new(7, 3), Channel::new(3, 6)];

    /// Reads the protocol's form: four single bytes, three greatest values of two bytes each, three
    /// shifts, and padding. Returns `None` for a format that no pixel can have.
    pub(super) fn from_bytes(bytes: [u8; 16]) -> Option<Self> {
        let [bits, _depth, big_endian, true_color, ..] = bytes;
        let greatest_values = &bytes[4..10];
        let shifts = &bytes[10..13];
        let channel = |index: usize| {
            let greatest = [greatest_values[2 * index], greatest_values[2 * index + 1]];
            Channel::new(u16::from_be_bytes(greatest), shifts[index])
        };

        let is_true_color = true_color != 0;
        let channels = if is_true_color {
            [channel(0), channel(1), channel(2)]
        } else {
            Self::MAPPED_CHANNELS
        };
        if !matches!(bits, 8 | 16 | 32) || channels.iter().any(|channel| channel.shift >= bits) {
            return None;
        }

        Some(Self {
            bytes_per_pixel: bits / 8,
            is_big_endian: big_endian != 0,
            is_true_color,
            channels,
        })
    }

    /// Returns the form that [`from_bytes`](Self::from_bytes) reads.
    pub(super) fn to_bytes(self) -> Vec<u8> {
        let bits_of = |channel: &Channel| channel.greatest.count_ones() as u8;
        let depth = self.channels.iter().map(bits_of).sum();
        let padding = [0; 3];

        let mut bytes = vec![
            self.bytes_per_pixel * 8,
            depth,
            self.is_big_endian.into(),
            self.is_true_color.into(),
        ];
        for channel in self.channels {
            bytes.extend(channel.greatest.to_be_bytes());
        }
        for channel in self.channels {
            bytes.push(channel.shift);
        }
        bytes.extend(padding);
        bytes
    }

    pub(super) fn uses_color_map(self) -> bool {
        !self.is_true_color
    }

    /// Appends one pixel of a [`Form`] to `bytes`.
    fn encode(self, pixel: u32, bytes: &mut Vec<u8>) {
        let [_alpha, levels @ ..] = pixel.to_be_bytes();
        let mut value = 0;
        for (channel, level) in self.channels.into_iter().zip(levels) {
            value |= channel.encode(level);
        }

        let length = usize::from(self.bytes_per_pixel);
        if self.is_big_endian {
            bytes.extend(&value.to_be_bytes()[size_of::<u32>() - length..]);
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
    pointers: &[DrawnPointer],
    area: Rect,
    format: PixelFormat,
) -> io::Result<()> {
    let images: Vec<_> = pointers
        .iter()
        .map(|pointer| (CursorImage::of(pointer.shape), pointer.position))
        .collect();

    let mut row = Vec::new();
    let mut bytes = Vec::new();
    for y in area.top as usize..area.bottom as usize {
        row.clear();
        row.extend(row_of(frame, y));
        row.resize(area.right as usize, BLACK);
        for (image, position) in &images {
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

/// Returns row `y` of `frame`, which is empty below the last.
fn row_of(frame: &Form, y: usize) -> &[u32] {
    let mut rows = frame.pixels().chunks(frame.width().max(1) as usize);
    rows.nth(y).unwrap_or_default()
}

/// Writes the pixels of a pointer's shape, and then a mask with a bit for each that shows.
pub(super) fn write_cursor(
    out: &mut impl Write,
    image: &CursorImage,
    format: PixelFormat,
) -> io::Result<()> {
    let mut bytes = Vec::new();
    for pixel in image.rows.iter().flatten() {
        format.encode(pixel.unwrap_or(BLACK), &mut bytes);
    }
    for row in &image.rows {
        bytes.extend(row.chunks(8).map(mask_byte));
    }
    out.write_all(&bytes)
}

/// Returns the mask for up to eight pixels. The first has the highest bit.
fn mask_byte(pixels: &[Option<u32>]) -> u8 {
    let mut mask = 0;
    for (index, pixel) in pixels.iter().enumerate() {
        if pixel.is_some() {
            mask |= 0b1000_0000 >> index;
        }
    }
    mask
}

/// Returns the message that gives a viewer our colour map, with 16 bits for each primary colour.
pub(super) fn color_map_message() -> Vec<u8> {
    let first_index: u16 = 0;
    let mut message = COLOR_MAP_HEADER.to_vec();
    message.extend(first_index.to_be_bytes());
    message.extend(COLOR_MAP_SIZE.to_be_bytes());

    for index in first_index..COLOR_MAP_SIZE {
        for Channel { greatest, shift } in PixelFormat::MAPPED_CHANNELS {
            let level = (index >> shift) & greatest;
            let brightness = level * (u16::MAX / greatest);
            message.extend(brightness.to_be_bytes());
        }
    }
    message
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
        let native = PixelFormat::NATIVE.to_bytes().try_into().unwrap();
        assert_eq!(orange_in(native).unwrap(), [0x00, 0x80, 0xff, 0]);

        let big_endian_565 = [16, 16, 1, 1, 0, 31, 0, 63, 0, 31, 11, 5, 0, 0, 0, 0];
        assert_eq!(orange_in(big_endian_565).unwrap(), [0xfc, 0x00]);

        let shifted_too_far = [32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 40, 8, 0, 0, 0, 0];
        assert_eq!(orange_in(shifted_too_far), None);

        let mapped = [8, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        let index = usize::from(orange_in(mapped).unwrap()[0]);
        // The header takes six bytes, and so does each colour.
        let color = &color_map_message()[6 + 6 * index..][..6];
        assert_eq!(color, [0xff, 0xfe, 0x92, 0x48, 0, 0]);
    }
}
