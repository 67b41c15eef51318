//! Pictures from files: PNG, and with their features JPEG and SVG.

mod error;
#[cfg(feature = "jpeg")]
mod exif;
mod format;
#[cfg(feature = "jpeg")]
mod jpeg;
mod pyramid;
#[cfg(feature = "serde")]
mod serialize;
mod stretch;
#[cfg(feature = "svg")]
mod svg;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::sync::Arc;

pub use error::PictureError;
use format::Format;
use pyramid::Pyramid;

use crate::drawing::{Form, PixelRect};
use crate::geometry::{Point, Rect};

/// A picture from a file: a PNG, a JPEG with the feature `jpeg`, or an SVG with the feature `svg`.
///
/// It keeps the file's bytes, never changes, and is cheap to clone and to compare with its clones.
/// So it can be part of a document, and can be read on another thread.
///
/// ```
/// # use mvc_graphics::*;
/// let file = Form::filled(40, 30, Color::WHITE).to_png()?;
/// let picture = Picture::from_bytes(file)?;
/// assert_eq!(picture.size(), Point::new(40.0, 30.0));
///
/// let mut page = Form::new(100, 100);
/// let area = picture.fitted_in(page.bounds());
/// page.canvas(1.0).picture(&picture, area);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Picture(Arc<Shared>);

struct Shared {
    bytes: Vec<u8>,
    format: Format,
    content: Content,
}

enum Content {
    Pixels(Pyramid),
    #[cfg(feature = "svg")]
    Shapes(Box<svg::Svg>),
}

/// Reading. The kind of a file is told by what is in it, and not by its name.
impl Picture {
    /// The most bytes that a file may have: 64 MB.
    pub const MAX_BYTES: usize = 64_000_000;
    /// The most pixels that a PNG or a JPEG may have: 64 million. Neither side may be over
    /// [`Form::MAX_SIDE`].
    pub const MAX_PIXELS: u64 = 64_000_000;

    /// Decodes the bytes of a file. One that is too large is refused before it is decoded.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self, PictureError> {
        let bytes = bytes.into();
        check_length(bytes.len() as u64)?;
        let format = Format::of(&bytes)?;
        let content = decode(format, &bytes)?;
        Ok(Self(Arc::new(Shared {
            bytes,
            format,
            content,
        })))
    }

    /// Reads and decodes a file.
    pub fn read(path: impl AsRef<std::path::Path>) -> Result<Self, PictureError> {
        // A pipe or a device could keep us waiting, or never end.
        let metadata = std::fs::metadata(&path)?;
        if !metadata.is_file() {
            return Err(std::io::Error::other("it is not an ordinary file").into());
        }
        check_length(metadata.len())?;

        // The file may have grown since.
        let mut bytes = Vec::new();
        File::open(path)?
            .take(Self::MAX_BYTES as u64 + 1)
            .read_to_end(&mut bytes)?;
        Self::from_bytes(bytes)
    }
}

/// Asking.
impl Picture {
    /// Its own size: its pixels as they stand upright, or the size that an SVG states.
    pub fn size(&self) -> Point {
        match &self.0.content {
            Content::Pixels(pyramid) => pyramid.size(),
            #[cfg(feature = "svg")]
            Content::Shapes(svg) => svg.size(),
        }
    }

    /// The bytes of its file, as they were given.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// `image/png`, `image/jpeg` or `image/svg+xml`.
    pub fn media_type(&self) -> &'static str {
        self.0.format.media_type()
    }

    /// Returns the largest area in the middle of `room` that has the picture's proportions.
    pub fn fitted_in(&self, room: Rect) -> Rect {
        let room = room.normalized();
        let size = self.size();
        let fitted = size * (room.width() / size.x).min(room.height() / size.y);
        Rect::from_extent(room.center() - fitted / 2.0, fitted)
    }

    /// Returns the pixels of `part`, row by row, when the picture is stretched over `place`.
    ///
    /// `shown` is all of `place` that a full repaint would draw, and includes `part`. A pixel never
    /// depends on `part`, which is what keeps a repaint of the damage exact.
    #[cfg_attr(not(feature = "svg"), expect(unused_variables))]
    pub(crate) fn pixels(&self, place: PixelRect, shown: PixelRect, part: PixelRect) -> Vec<u32> {
        match &self.0.content {
            Content::Pixels(pyramid) => pyramid.pixels(place, part),
            #[cfg(feature = "svg")]
            Content::Shapes(svg) => {
                let (form, covered) = svg.rendering(place, shown);
                stretch::stretch(&form, form.bounds().extent(), covered, part)
            }
        }
    }

    /// Lends `draw` a form that is fine enough for `place`, and the part of `place` that it covers.
    /// That includes `shown`.
    #[cfg_attr(not(feature = "svg"), expect(unused_variables))]
    pub(crate) fn with_form(
        &self,
        place: PixelRect,
        shown: PixelRect,
        draw: impl FnOnce(&Form, PixelRect),
    ) {
        match &self.0.content {
            Content::Pixels(pyramid) => draw(pyramid.form_for(place), place),
            #[cfg(feature = "svg")]
            Content::Shapes(svg) => {
                let (form, covered) = svg.rendering(place, shown);
                draw(&form, covered);
            }
        }
    }
}

fn decode(format: Format, bytes: &[u8]) -> Result<Content, PictureError> {
    match format {
        Format::Png => Ok(Content::Pixels(Pyramid::of(decode_png(bytes)?))),
        #[cfg(feature = "jpeg")]
        Format::Jpeg => Ok(Content::Pixels(Pyramid::of(jpeg::decode(bytes)?))),
        #[cfg(not(feature = "jpeg"))]
        Format::Jpeg => Err(format.needs_feature("jpeg")),
        #[cfg(feature = "svg")]
        Format::Svg => Ok(Content::Shapes(Box::new(svg::Svg::parse(bytes)?))),
        #[cfg(not(feature = "svg"))]
        Format::Svg => Err(format.needs_feature("svg")),
    }
}

fn decode_png(bytes: &[u8]) -> Result<Form, PictureError> {
    if let Some((width, height)) = crate::drawing::size_in_png_header(bytes) {
        check_size(width, height)?;
    }
    let pixmap = tiny_skia::Pixmap::decode_png(bytes).map_err(|error| Format::Png.broken(error))?;
    Ok(Form::from_pixmap(&pixmap))
}

fn check_length(length: u64) -> Result<(), PictureError> {
    if length > Picture::MAX_BYTES as u64 {
        return Err(PictureError::too_many_bytes(length, Picture::MAX_BYTES));
    }
    Ok(())
}

fn check_size(width: u32, height: u32) -> Result<(), PictureError> {
    let pixels = u64::from(width) * u64::from(height);
    if pixels > Picture::MAX_PIXELS || width.max(height) > Form::MAX_SIDE {
        return Err(PictureError::TooLarge(format!(
            "it is {width} by {height} pixels, and the most is {} million, with {} on a side",
            Picture::MAX_PIXELS / 1_000_000,
            Form::MAX_SIDE
        )));
    }
    Ok(())
}

/// Pictures are equal if their files are.
impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.bytes() == other.bytes()
    }
}

impl Eq for Picture {}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Point { x, y } = self.size();
        let name = self.0.format.name();
        write!(f, "Picture({name}, {x}x{y}, {} bytes)", self.bytes().len())
    }
}
