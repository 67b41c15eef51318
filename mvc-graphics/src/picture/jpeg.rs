//! Decoding a JPEG.

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::exif::Orientation;
use super::{Format, PictureError, check_size};
use crate::drawing::Form;

/// Returns the pixels of a JPEG file, turned upright.
pub(super) fn decode(bytes: &[u8]) -> Result<Form, PictureError> {
    // Unless it is strict, the decoder fills in with grey what is missing from a file.
    // Its limits on the size are lifted, so that ours are the ones that the user is told.
    let options = DecoderOptions::default()
        .set_strict_mode(true)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
        .jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    let broken = |error| Format::Jpeg.broken(error);

    decoder.decode_headers().map_err(broken)?;
    let (width, height) = decoder.dimensions().unwrap_or_default();
    check_size(width as u32, height as u32)?;
    let samples = decoder.decode().map_err(broken)?;
    if samples.is_empty() || samples.len() != width * height * 3 {
        return Err(Format::Jpeg.broken("its colours are of an unknown kind"));
    }

    let mut form = Form::new(width as u32, height as u32);
    for (pixel, &[red, green, blue]) in form.pixels_mut().iter_mut().zip(samples.as_chunks().0) {
        *pixel = u32::from_be_bytes([u8::MAX, red, green, blue]);
    }
    match decoder.exif().and_then(|exif| Orientation::in_exif(exif)) {
        Some(orientation) => Ok(orientation.upright(&form)),
        None => Ok(form),
    }
}
