//! Forms under an affine transformation. Each device pixel looks up its own colour, so only those
//! that are being repainted cost anything.

use super::boxes::PlacedBox;
use crate::drawing::canvas_brushes::Paint;
use crate::drawing::path::sides_of;
use crate::drawing::{Canvas, Form, raster};
use crate::geometry::{Affine, Point, Rect, WindowingTransformation};

/// The most places across, and down, at which one device pixel looks at a form that is shrunk.
const MOST_SAMPLES: u32 = 4;

/// Draws `image` over `area`, blending its pixels.
pub(super) fn smooth(canvas: &mut Canvas<'_>, image: &Form, area: Rect) {
    if let Some(to_device) = placing(canvas, image, area) {
        smooth_through(canvas, image, to_device);
    }
}

/// Draws `image` over `area`, with each of its pixels as a block.
pub(super) fn sharp(canvas: &mut Canvas<'_>, image: &Form, area: Rect) {
    if let Some(to_device) = placing(canvas, image, area)
        && let Some(to_image) = to_device.inverse()
    {
        fill(canvas, image, to_device, &mut |point| {
            let Point { x, y } = to_image.apply(point);
            pixel_at(image, x as u32, y as u32)
        });
    }
}

/// Draws `image`, whose pixels `to_device` maps to those of the device, and blends them.
pub(super) fn smooth_through(canvas: &mut Canvas<'_>, image: &Form, to_device: Affine) {
    let Some(to_image) = to_device.inverse() else {
        return;
    };
    // One sample takes in two pixels each way. A form that is shrunk by more needs several, or its
    // thin lines would break up.
    let count = ((to_image.magnification() / 2.0).ceil() as u32).clamp(1, MOST_SAMPLES);
    let offset = |index: u32| (f64::from(index) + 0.5) / f64::from(count) - 0.5;

    fill(canvas, image, to_device, &mut |point| {
        if count == 1 {
            return blended_at(image, to_image.apply(point));
        }
        let mut sums = [0; 4];
        for index in 0..count * count {
            let place = point + Point::new(offset(index % count), offset(index / count));
            let sample = blended_at(image, to_image.apply(place));
            for (sum, channel) in sums.iter_mut().zip(sample.to_be_bytes()) {
                *sum += u32::from(channel);
            }
        }
        u32::from_be_bytes(sums.map(|sum| (sum / (count * count)) as u8))
    });
}

/// Returns the mapping from the pixels of `image` to those of the device that puts it on `area`.
fn placing(canvas: &Canvas<'_>, image: &Form, area: Rect) -> Option<Affine> {
    let placed = PlacedBox::snapped(canvas, area)?;
    let to_box = WindowingTransformation::new(image.bounds(), placed.area);
    Some(Affine::from(to_box).then(placed.to_device))
}

/// Paints the place of `image` with the pixels that `shade` returns.
fn fill(
    canvas: &mut Canvas<'_>,
    image: &Form,
    to_device: Affine,
    shade: &mut dyn FnMut(Point) -> u32,
) {
    if !image.pixels().is_empty() {
        let outline = sides_of(image.bounds());
        let rule = canvas.coverage_rule(false);
        canvas.fill_outline(&outline, to_device, rule, Paint::Shaded(shade));
    }
}

/// Returns the blend of the four pixels of `image` whose centres are around `point`.
fn blended_at(image: &Form, point: Point) -> u32 {
    let x = (point.x - 0.5).max(0.0).min(image.width().into());
    let y = (point.y - 0.5).max(0.0).min(image.height().into());
    let column = x as u32;
    let row = y as u32;
    let across = |row| {
        let left = pixel_at(image, column, row);
        let right = pixel_at(image, column + 1, row);
        raster::mix(left, right, x - f64::from(column))
    };
    raster::mix(across(row), across(row + 1), y - f64::from(row))
}

/// Returns a pixel of `image`, or the nearest if that is beyond its edge.
#[inline]
fn pixel_at(image: &Form, column: u32, row: u32) -> u32 {
    let column = column.min(image.width() - 1);
    let row = row.min(image.height() - 1);
    image.pixels()[(row * image.width() + column) as usize]
}
