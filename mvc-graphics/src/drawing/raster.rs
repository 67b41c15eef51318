//! Clipped loops over premultiplied pixels. tiny-skia has no rectangular clip, so it computes
//! coverage and these loops apply it.

use std::cell::Cell;

use super::{Form, PixelRect};

/// Rows of pixels to draw on: a form's, or a window's own.
pub(super) struct Raster<'a> {
    pub pixels: &'a mut [u32],
    pub width: u32,
    /// Where the first pixel is, in the device pixels that all areas are in.
    pub origin: (i32, i32),
    /// Where fills may be put off. Whoever lends this must [`settle`](Self::settle) at the end.
    pub deferred: Option<&'a DeferredFill>,
}

/// An opaque fill that has not been made yet. Each view fills its background, mostly only for a
/// subview to fill it again, and this way each pixel is written once.
pub(crate) type DeferredFill = Cell<Option<(PixelRect, u32)>>;

impl<'a> Raster<'a> {
    pub(super) fn new(pixels: &'a mut [u32], width: u32) -> Self {
        Self {
            pixels,
            width,
            origin: (0, 0),
            deferred: None,
        }
    }

    pub(super) fn reborrow(&mut self) -> Raster<'_> {
        Raster {
            pixels: self.pixels,
            width: self.width,
            origin: self.origin,
            deferred: self.deferred,
        }
    }

    /// Makes any fill that was put off.
    pub(super) fn settle(&mut self) {
        self.settle_above(i32::MAX);
    }

    /// Makes the part of it that is above `bottom`, so that those rows are in the cache for what is
    /// drawn next.
    #[inline]
    fn settle_above(&mut self, bottom: i32) {
        if let Some(deferred) = self.deferred
            && let Some((area, pixel)) = deferred.get().filter(|(area, _)| area.top < bottom)
        {
            deferred.set((bottom < area.bottom).then_some((
                PixelRect {
                    top: bottom,
                    ..area
                },
                pixel,
            )));
            self.fill_now(
                PixelRect {
                    bottom: bottom.min(area.bottom),
                    ..area
                },
                pixel,
            );
        }
    }

    fn fill_now(&mut self, area: PixelRect, pixel: u32) {
        match pixel {
            // With all bytes known to be alike it is a memset, which has the processor's widest
            // stores.
            u32::MAX => self.unsettled_rows(area).for_each(|row| row.fill(u32::MAX)),
            _ => self.unsettled_rows(area).for_each(|row| row.fill(pixel)),
        }
    }

    /// Of `area` and what it leaves of the last fill, the largest part is put off in turn.
    fn fill_opaque(&mut self, area: PixelRect, pixel: u32) {
        let earlier = self.deferred.and_then(Cell::take).into_iter();
        let mut largest = (area, pixel);
        for mut part in
            earlier.flat_map(|(old, pixel)| old.without(area).map(move |part| (part, pixel)))
        {
            if part.0.area() > largest.0.area() {
                std::mem::swap(&mut part, &mut largest);
            }
            self.fill_now(part.0, part.1);
        }
        match self.deferred {
            Some(deferred) => deferred.set(Some(largest)),
            None => self.fill_now(area, pixel),
        }
    }

    /// All the pixels from the top left of `area` on, which must be within them. Draw only in
    /// `area`.
    pub(super) fn pixels_from(&mut self, area: PixelRect) -> &mut [u32] {
        self.settle_above(area.bottom);
        &mut self.pixels[(area.top - self.origin.1) as usize * self.width as usize
            + (area.left - self.origin.0) as usize..]
    }

    /// The rows of `area`, which must be empty or within the pixels.
    fn rows_mut(&mut self, area: PixelRect) -> impl Iterator<Item = &mut [u32]> {
        if !area.is_empty() {
            self.settle_above(area.bottom);
        }
        self.unsettled_rows(area)
    }

    fn unsettled_rows(&mut self, area: PixelRect) -> impl Iterator<Item = &mut [u32]> {
        let moved = PixelRect::at(
            area.left - self.origin.0,
            area.top - self.origin.1,
            area.width(),
            area.height(),
        );
        let area = if area.is_empty() {
            PixelRect::default()
        } else {
            moved
        };
        let rows = self.pixels.chunks_exact_mut(self.width.max(1) as usize);
        let columns = area.left as usize..area.right as usize;
        rows.skip(area.top as usize)
            .take(area.height() as usize)
            .map(move |row| &mut row[columns.clone()])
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

pub(super) fn over(source: u32, target: u32) -> u32 {
    source.wrapping_add(fade(target, !(source >> 24) as u8))
}

pub(super) fn fill(raster: &mut Raster<'_>, area: PixelRect, pixel: u32) {
    if pixel >> 24 != 0xff {
        raster.rows_mut(area).for_each(|row| {
            row.iter_mut()
                .for_each(|target| *target = over(pixel, *target))
        });
    } else if !area.is_empty() {
        raster.fill_opaque(area, pixel);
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

/// Paints `area` from `image`. `column` and `row` say which of its pixels goes where.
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
    let columns: Vec<_> = (area.left..area.right).map(column).collect();
    for (targets, y) in raster.rows_mut(area).zip(area.top..) {
        let sources = &image.pixels()[row(y) * image.width() as usize..];
        for (target, source) in targets.iter_mut().zip(columns.iter().map(|&x| sources[x])) {
            *target = if source >> 24 == 0xff {
                source
            } else {
                over(source, *target)
            };
        }
    }
}

/// Paints between `inner` and `outer`, fading towards `outer`.
pub(super) fn shadow(
    raster: &mut Raster<'_>,
    clip: PixelRect,
    inner: PixelRect,
    outer: PixelRect,
    pixel: u32,
) {
    // Half strength at the edge, as if a blur were centred on it.
    let span = 2.0 * (inner.left - outer.left).max(1) as f32;
    let strength = |at: i32, from: i32, to: i32| {
        let depth = (((at - from).min(to - 1 - at) as f32 + 0.5) / span).min(1.0);
        (depth * depth * (3.0 - 2.0 * depth) * 255.0) as u8
    };
    for strip in outer
        .around(inner)
        .map(|strip| strip.intersection(clip))
        .into_iter()
        .filter(|it| !it.is_empty())
    {
        let across: Vec<_> = (strip.left..strip.right)
            .map(|x| strength(x, outer.left, outer.right))
            .collect();
        for (targets, y) in raster.rows_mut(strip).zip(strip.top..) {
            let pixel = fade(pixel, strength(y, outer.top, outer.bottom));
            targets
                .iter_mut()
                .zip(&across)
                .for_each(|(target, &amount)| *target = over(fade(pixel, amount), *target));
        }
    }
}

pub(super) fn copy_of(raster: &mut Raster<'_>, area: PixelRect) -> Vec<u32> {
    raster
        .rows_mut(area)
        .flat_map(|row| &*row)
        .copied()
        .collect()
}

/// Leaves `amount` of what is in `area`, and makes up the rest from `under`.
pub(super) fn mix_with(raster: &mut Raster<'_>, area: PixelRect, under: &[u32], amount: u8) {
    combine(raster, area, area, under, |under, target| {
        fade(target, amount).wrapping_add(fade(under, !amount))
    });
}

/// From 0 for black to 255 for white.
pub(super) fn lightness(pixel: u32) -> u32 {
    ((pixel >> 16 & 0xff) * 54 + (pixel >> 8 & 0xff) * 183 + (pixel & 0xff) * 19) >> 8
}

/// An ordered dither, with dots `dot` pixels square. Middle grey becomes a checkerboard.
pub(super) fn halftone(raster: &mut Raster<'_>, area: PixelRect, dot: u32) {
    const ORDER: [[u32; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];
    let cell = |at: i32| (at as u32 / dot % 4) as usize;
    let thresholds = ORDER.map(|row| {
        (area.left..area.right)
            .map(|x| row[cell(x)] * 16 + 8)
            .collect::<Vec<_>>()
    });
    for (targets, y) in raster.rows_mut(area).zip(area.top..) {
        for (target, &threshold) in targets.iter_mut().zip(&thresholds[cell(y)]) {
            *target = if lightness(*target) < threshold {
                0xff00_0000
            } else {
                0xffff_ffff
            };
        }
    }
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
    let source_rows = source
        .chunks_exact(place.width() as usize)
        .skip((area.top - place.top) as usize);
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
                assert_eq!(
                    fade(u32::from_be_bytes([value; 4]), amount).to_be_bytes(),
                    [exact; 4]
                );
            }
        }
    }
}
