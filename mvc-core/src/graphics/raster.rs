//! Clipped loops over premultiplied pixels. tiny-skia has no rectangular clip, so it computes
//! coverage and these loops apply it.

use super::PixelRect;

/// Rows of pixels to draw on: a form's, or a window's own.
pub(super) struct Raster<'a> {
    pub pixels: &'a mut [u32],
    pub width: u32,
}

impl Raster<'_> {
    pub(super) fn reborrow(&mut self) -> Raster<'_> {
        Raster { pixels: self.pixels, width: self.width }
    }

    /// The rows of `area`, which must be empty or within the pixels.
    fn rows_mut(&mut self, area: PixelRect) -> impl Iterator<Item = &mut [u32]> {
        let area = if area.is_empty() { PixelRect::default() } else { area };
        let rows = self.pixels.chunks_exact_mut(self.width.max(1) as usize);
        let columns = area.left as usize..area.right as usize;
        rows.skip(area.top as usize).take(area.height() as usize).map(move |row| &mut row[columns.clone()])
    }
}

/// Multiplies all four channels by `amount / 255`, correctly rounded, two channels at a time.
pub(super) fn fade(pixel: u32, amount: u8) -> u32 {
    let scale = |pair: u32| {
        let product = pair * u32::from(amount) + 0x0080_0080;
        ((product + ((product >> 8) & 0x00ff_00ff)) >> 8) & 0x00ff_00ff
    };
    scale(pixel & 0x00ff_00ff) | scale((pixel >> 8) & 0x00ff_00ff) << 8
}

fn over(source: u32, target: u32) -> u32 {
    source.wrapping_add(fade(target, !(source >> 24) as u8))
}

pub(super) fn fill(raster: &mut Raster<'_>, area: PixelRect, pixel: u32) {
    for row in raster.rows_mut(area) {
        if pixel >> 24 == 0xff {
            row.fill(pixel);
        } else {
            row.iter_mut().for_each(|target| *target = over(pixel, *target));
        }
    }
}

/// Paints `pixel` through `coverage`, which has one byte for each pixel of `place`.
pub(super) fn stencil(raster: &mut Raster<'_>, clip: PixelRect, place: PixelRect, coverage: &[u8], pixel: u32) {
    combine(raster, clip, place, coverage, |amount, target| over(fade(pixel, amount), target));
}

/// Paints `image`, which has one pixel for each of `place`.
pub(super) fn blit(raster: &mut Raster<'_>, clip: PixelRect, place: PixelRect, image: &[u32]) {
    combine(raster, clip, place, image, over);
}

fn combine<T: Copy>(
    raster: &mut Raster<'_>,
    clip: PixelRect,
    place: PixelRect,
    source: &[T],
    mix: impl Fn(T, u32) -> u32,
) {
    let area = clip.intersection(place);
    if area.is_empty() {
        return;
    }
    let source_rows = source.chunks_exact(place.width() as usize).skip((area.top - place.top) as usize);
    let skipped = (area.left - place.left) as usize;
    for (targets, sources) in raster.rows_mut(area).zip(source_rows) {
        for (target, &source) in targets.iter_mut().zip(&sources[skipped..]) {
            *target = mix(source, *target);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fading_rounds_every_channel_value_correctly() {
        for value in 0..=255_u8 {
            for amount in 0..=255_u8 {
                let exact = (f64::from(value) * f64::from(amount) / 255.0).round() as u8;
                assert_eq!(fade(u32::from_be_bytes([value; 4]), amount).to_be_bytes(), [exact; 4]);
            }
        }
    }
}
