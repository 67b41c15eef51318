//! The loops that write pixels. tiny-skia has no rectangular clip, so it only computes coverage,
//! and these loops apply that inside one.
//!
//! A pixel is `0xAARRGGBB`, with each colour already multiplied by the alpha.

use std::cell::Cell;

use super::{Form, PixelRect};

pub(super) const BLACK: u32 = 0xff00_0000;
pub(super) const WHITE: u32 = 0xffff_ffff;

/// Rows of pixels to draw on: a form's, or a window's own.
pub(super) struct Raster<'a> {
    pub pixels: &'a mut [u32],
    pub width: u32,
    /// The column of the first pixel, in the device pixels that all areas are in.
    pub left: i32,
    /// The row of the first pixel.
    pub top: i32,
    /// Where a fill may be put off. Whoever lends this must call
    /// [`finish_deferred_fill`](Self::finish_deferred_fill) at the end.
    pub deferred: Option<&'a DeferredFill>,
}

/// A rectangle of one opaque colour.
#[derive(Clone, Copy)]
pub(super) struct OpaqueFill {
    area: PixelRect,
    pixel: u32,
}

/// A fill that has not been made yet.
///
/// Each view fills its background, mostly only for a subview to fill it again. So one fill is held
/// back until something is drawn on it, and whatever a later fill covers is cut out of it. That way
/// most pixels are written once.
pub(super) type DeferredFill = Cell<Option<OpaqueFill>>;

impl<'a> Raster<'a> {
    pub(super) fn new(pixels: &'a mut [u32], width: u32) -> Self {
        Self {
            pixels,
            width,
            left: 0,
            top: 0,
            deferred: None,
        }
    }

    /// Returns the same raster, borrowed for a shorter time.
    pub(super) fn reborrow(&mut self) -> Raster<'_> {
        Raster {
            pixels: self.pixels,
            width: self.width,
            left: self.left,
            top: self.top,
            deferred: self.deferred,
        }
    }

    /// Makes any fill that was put off.
    pub(super) fn finish_deferred_fill(&mut self) {
        self.finish_deferred_fill_above(i32::MAX);
    }

    /// Makes the part of the deferred fill that is above the row `bottom`, and leaves the rest put
    /// off. Filling no more than is needed keeps those rows in the cache for what is drawn next.
    #[inline]
    fn finish_deferred_fill_above(&mut self, bottom: i32) {
        if let Some(deferred) = self.deferred
            && let Some(fill) = deferred.get()
            && fill.area.top < bottom
        {
            let mut above = fill;
            above.area.bottom = bottom.min(fill.area.bottom);
            let mut below = fill;
            below.area.top = bottom;

            deferred.set((bottom < fill.area.bottom).then_some(below));
            self.fill_now(above);
        }
    }

    /// Writes the pixels of `fill`, with no regard to a fill that is put off.
    fn fill_now(&mut self, fill: OpaqueFill) {
        // White has a loop of its own. The compiler then knows that all the bytes are alike, and
        // uses memset, which has the processor's widest stores.
        if fill.pixel == WHITE {
            for row in self.rows_as_they_are(fill.area) {
                row.fill(WHITE);
            }
        } else {
            for row in self.rows_as_they_are(fill.area) {
                row.fill(fill.pixel);
            }
        }
    }

    /// Makes `fill`, or puts it off if it can. Only one rectangle can be put off. So of `fill` and
    /// the parts of the deferred fill that it leaves uncovered, all but the largest are made now.
    fn fill_opaque(&mut self, fill: OpaqueFill) {
        let Some(deferred) = self.deferred else {
            self.fill_now(fill);
            return;
        };

        let mut largest = fill;
        if let Some(earlier) = deferred.take() {
            for area in earlier.area.without(fill.area) {
                let mut part = OpaqueFill { area, ..earlier };
                if part.area.area() > largest.area.area() {
                    std::mem::swap(&mut part, &mut largest);
                }
                self.fill_now(part);
            }
        }
        deferred.set(Some(largest));
    }

    /// Returns all the pixels from the top left of `area` on, which must be within them. Draw only
    /// in `area`, since a deferred fill may yet cover what is below it.
    pub(super) fn pixels_from(&mut self, area: PixelRect) -> &mut [u32] {
        self.finish_deferred_fill_above(area.bottom);
        let row = (area.top - self.top) as usize;
        let column = (area.left - self.left) as usize;
        &mut self.pixels[row * self.width as usize + column..]
    }

    /// Returns the rows of `area`, ready to draw on. It must be empty or within the pixels.
    pub(super) fn rows_mut(&mut self, area: PixelRect) -> impl Iterator<Item = &mut [u32]> {
        if !area.is_empty() {
            self.finish_deferred_fill_above(area.bottom);
        }
        self.rows_as_they_are(area)
    }

    /// As [`rows_mut`](Self::rows_mut), but a deferred fill stays put off.
    fn rows_as_they_are(&mut self, area: PixelRect) -> impl Iterator<Item = &mut [u32]> {
        // An empty area can be anywhere, so its edges must not be used as indices.
        let area = if area.is_empty() {
            PixelRect::default()
        } else {
            PixelRect::at(
                area.left - self.left,
                area.top - self.top,
                area.width(),
                area.height(),
            )
        };
        let columns = area.left as usize..area.right as usize;
        self.pixels
            .chunks_exact_mut(self.width.max(1) as usize)
            .skip(area.top as usize)
            .take(area.height() as usize)
            .map(move |row| &mut row[columns.clone()])
    }
}

/// Multiplies all four channels by `amount / 255`, correctly rounded.
///
/// The channels go two at a time, each in 16 bits of a `u32`, where a product has room. For a
/// product `p`, and with `q = p + 128`, the rounded `p / 255` is exactly `(q + q / 256) / 256`.
pub(super) fn fade(pixel: u32, amount: u8) -> u32 {
    const LOW_BYTES: u32 = 0x00ff_00ff;
    const HALVES: u32 = 0x0080_0080;

    let fade_pair = |pair: u32| {
        let product = pair * u32::from(amount) + HALVES;
        ((product + ((product >> 8) & LOW_BYTES)) >> 8) & LOW_BYTES
    };
    let red_and_blue = fade_pair(pixel & LOW_BYTES);
    let alpha_and_green = fade_pair((pixel >> 8) & LOW_BYTES);
    red_and_blue | (alpha_and_green << 8)
}

/// Returns `source` laid over `target`, which shows through as far as `source` is transparent.
pub(super) fn over(source: u32, target: u32) -> u32 {
    let alpha = (source >> 24) as u8;
    source.wrapping_add(fade(target, u8::MAX - alpha))
}

/// Returns the pixel that is `fraction` of the way from `from` to `to`, to the nearest 256th.
#[inline]
pub(super) fn mix(from: u32, to: u32, fraction: f64) -> u32 {
    const LOW_BYTES: u32 = 0x00ff_00ff;
    const HALVES: u32 = 0x0080_0080;

    let weight = ((fraction * 256.0 + 0.5) as u32).min(256);
    let mix_pair = |from: u32, to: u32| {
        let sum = (from & LOW_BYTES) * (256 - weight) + (to & LOW_BYTES) * weight + HALVES;
        (sum >> 8) & LOW_BYTES
    };
    mix_pair(from, to) | (mix_pair(from >> 8, to >> 8) << 8)
}

#[inline]
pub(super) fn is_opaque(pixel: u32) -> bool {
    pixel >> 24 == 0xff
}

/// Paints all of `area` with `pixel`.
pub(super) fn fill(raster: &mut Raster<'_>, area: PixelRect, pixel: u32) {
    if !is_opaque(pixel) {
        for row in raster.rows_mut(area) {
            for target in row {
                *target = over(pixel, *target);
            }
        }
    } else if !area.is_empty() {
        raster.fill_opaque(OpaqueFill { area, pixel });
    }
}

/// Paints `pixel` through `coverage`, which has one byte for each pixel of `place`.
pub(super) fn stencil(
    raster: &mut Raster<'_>,
    clip: PixelRect,
    place: PixelRect,
    coverage: &[u8],
    pixel: u32,
) {
    combine(raster, clip, place, coverage, |amount, target| {
        over(fade(pixel, amount), target)
    });
}

/// Paints `image`, which has one pixel for each of `place`.
pub(super) fn blit(raster: &mut Raster<'_>, clip: PixelRect, place: PixelRect, image: &[u32]) {
    combine(raster, clip, place, image, over);
}

/// Paints `area` from `image`. `column` and `row` map a device pixel's x and y to those of the
/// image.
pub(super) fn sample(
    raster: &mut Raster<'_>,
    area: PixelRect,
    image: &Form,
    column: impl Fn(i32) -> usize,
    row: impl Fn(i32) -> usize,
) {
    if area.is_empty() || image.pixels().is_empty() {
        return;
    }

    // The columns are the same for every row, so they are worked out once.
    let columns: Vec<_> = (area.left..area.right).map(column).collect();
    for (targets, y) in raster.rows_mut(area).zip(area.top..) {
        let sources = &image.pixels()[row(y) * image.width() as usize..];
        for (target, &x) in targets.iter_mut().zip(&columns) {
            let source = sources[x];
            *target = if is_opaque(source) {
                source
            } else {
                over(source, *target)
            };
        }
    }
}

/// Paints between `inner` and `outer`, fading towards `outer`.
///
/// A blurred rectangle is the product of a blur across and a blur down. So a pixel's strength is
/// its column's times its row's.
pub(super) fn shadow(
    raster: &mut Raster<'_>,
    clip: PixelRect,
    inner: PixelRect,
    outer: PixelRect,
    pixel: u32,
) {
    let reach = (inner.left - outer.left).max(1) as f32;
    let strength = |position: i32, start: i32, end: i32| {
        let from_nearer_end = (position - start).min(end - 1 - position) as f32 + 0.5;
        shadow_strength(from_nearer_end, reach)
    };

    for strip in outer.around(inner) {
        let strip = strip.intersection(clip);
        if strip.is_empty() {
            continue;
        }
        let column_strengths: Vec<_> = (strip.left..strip.right)
            .map(|x| strength(x, outer.left, outer.right))
            .collect();
        for (targets, y) in raster.rows_mut(strip).zip(strip.top..) {
            let row_pixel = fade(pixel, strength(y, outer.top, outer.bottom));
            for (target, &amount) in targets.iter_mut().zip(&column_strengths) {
                *target = over(fade(row_pixel, amount), *target);
            }
        }
    }
}

/// Returns the strength of a shadow that reaches `reach`, at `distance` in from its outer edge.
///
/// The fade is twice as wide as the shadow. That gives half strength at the edge of what casts it,
/// as if a blur were centred on that.
pub(super) fn shadow_strength(distance: f32, reach: f32) -> u8 {
    let depth = (distance / (2.0 * reach)).clamp(0.0, 1.0);
    let smoothstep = depth * depth * (3.0 - 2.0 * depth);
    (smoothstep * 255.0) as u8
}

/// Returns the pixels of `area`, row by row.
pub(super) fn copy_of(raster: &mut Raster<'_>, area: PixelRect) -> Vec<u32> {
    raster
        .rows_mut(area)
        .flat_map(|row| &*row)
        .copied()
        .collect()
}

/// Leaves `amount` out of 255 of what is in `area`, and makes up the rest from `under`.
pub(super) fn mix_with(raster: &mut Raster<'_>, area: PixelRect, under: &[u32], amount: u8) {
    combine(raster, area, area, under, |under, target| {
        fade(target, amount).wrapping_add(fade(under, u8::MAX - amount))
    });
}

/// Returns how light `pixel` is, from 0 for black to 255 for white. The weights are those of
/// Rec. 709, in 256ths.
pub(super) fn lightness(pixel: u32) -> u32 {
    let red = (pixel >> 16) & 0xff;
    let green = (pixel >> 8) & 0xff;
    let blue = pixel & 0xff;
    (red * 54 + green * 183 + blue * 19) >> 8
}

/// Turns `area` into black and white by an ordered dither, with dots that are `dot` pixels square.
/// Middle grey becomes a checkerboard.
pub(super) fn halftone(raster: &mut Raster<'_>, area: PixelRect, dot: u32) {
    /// Bayer's matrix: the order in which the dots of a 4 by 4 tile turn white.
    const ORDER: [[u32; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
    /// The range of lightness that each of the 16 dots stands for.
    const STEP: u32 = 16;

    let place_in_tile = |position: i32| (position as u32 / dot % 4) as usize;
    // Each row of the tile is laid out across the whole area, so that the inner loop need not
    // divide.
    let thresholds: [Vec<u32>; 4] = ORDER.map(|ranks| {
        (area.left..area.right)
            .map(|x| ranks[place_in_tile(x)] * STEP + STEP / 2)
            .collect()
    });

    for (targets, y) in raster.rows_mut(area).zip(area.top..) {
        for (target, &threshold) in targets.iter_mut().zip(&thresholds[place_in_tile(y)]) {
            *target = if lightness(*target) < threshold {
                BLACK
            } else {
                WHITE
            };
        }
    }
}

/// Replaces each pixel that is in both `clip` and `place` with `mix(its source, the pixel)`.
/// `source` has one item for each pixel of `place`.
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

    let skipped_rows = (area.top - place.top) as usize;
    let skipped_columns = (area.left - place.left) as usize;
    let source_rows = source
        .chunks_exact(place.width() as usize)
        .skip(skipped_rows);
    for (targets, sources) in raster.rows_mut(area).zip(source_rows) {
        for (target, &source) in targets.iter_mut().zip(&sources[skipped_columns..]) {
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
                assert_eq!(
                    fade(u32::from_be_bytes([value; 4]), amount).to_be_bytes(),
                    [exact; 4]
                );
            }
        }
    }
}
