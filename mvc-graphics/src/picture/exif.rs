//! The note in which a camera says which way up a photo is.

use crate::drawing::Form;

const ORIENTATION_TAG: u16 = 0x0112;
const ENTRY_LENGTH: usize = 12;
/// Where in an entry its value is.
const VALUE_OFFSET: usize = 8;

/// How to find a pixel of the upright picture among those that are stored.
#[derive(Clone, Copy, Debug)]
pub(super) struct Orientation {
    /// The stored rows are the picture's columns.
    is_transposed: bool,
    /// Each stored row runs backwards.
    is_mirrored: bool,
    /// The stored rows are in reverse order.
    is_flipped: bool,
}

impl Orientation {
    /// Reads the orientation from EXIF data, which is laid out as a TIFF file is. Returns `None` if
    /// the picture is upright already, or the data makes no sense.
    pub fn in_exif(exif: &[u8]) -> Option<Self> {
        let is_big_endian = exif.starts_with(b"MM");
        let number_at = |offset: usize, length: usize| {
            let bytes = exif.get(offset..)?.get(..length)?;
            let append = |number: usize, &byte: &u8| (number << 8) | usize::from(byte);
            if is_big_endian {
                Some(bytes.iter().fold(0, append))
            } else {
                Some(bytes.iter().rfold(0, append))
            }
        };

        let directory = number_at(4, 4)?;
        let entry = (0..number_at(directory, 2)?)
            .map(|index| directory + 2 + index * ENTRY_LENGTH)
            .find(|&entry| number_at(entry, 2) == Some(ORIENTATION_TAG.into()))?;
        let code = number_at(entry + VALUE_OFFSET, 2)?;
        (2..=8).contains(&code).then_some(Self {
            is_transposed: code >= 5,
            is_mirrored: matches!(code, 2 | 3 | 7 | 8),
            is_flipped: matches!(code, 3 | 4 | 6 | 7),
        })
    }

    /// Returns `stored` the right way up.
    pub fn upright(self, stored: &Form) -> Form {
        let width = stored.width() as usize;
        let height = stored.height() as usize;
        let mut upright = if self.is_transposed {
            Form::new(stored.height(), stored.width())
        } else {
            Form::new(stored.width(), stored.height())
        };

        let row_length = upright.width() as usize;
        for (y, pixels) in upright.pixels_mut().chunks_mut(row_length).enumerate() {
            for (x, pixel) in pixels.iter_mut().enumerate() {
                let (column, row) = if self.is_transposed { (y, x) } else { (x, y) };
                let column = if self.is_mirrored {
                    width - 1 - column
                } else {
                    column
                };
                let row = if self.is_flipped {
                    height - 1 - row
                } else {
                    row
                };
                *pixel = stored.pixels()[row * width + column];
            }
        }
        upright
    }
}
