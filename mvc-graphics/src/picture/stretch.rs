//! Stretching pixels smoothly, and working out only those that are asked for.
//!
//! tiny-skia would do this, but its result shifts with the bounds that it is given, and it skips
//! pixels when it reduces. Here each pixel is the mean of the source's under a box, which is one
//! source pixel wide at least. So enlarging is bilinear, and reducing leaves nothing out.

use std::ops::Range;

use crate::drawing::{Form, PixelRect};
use crate::geometry::Point;

/// What the weights for one pixel add up to.
const WHOLE: f64 = 256.0;

/// The share that one column or row of the source has in one of the result.
#[derive(Clone, Copy)]
struct Tap {
    index: usize,
    weight: u32,
}

/// The taps for a run of columns or of rows.
struct Axis {
    taps: Vec<Tap>,
    /// For each column or row, which of the taps are its own.
    spans: Vec<Range<usize>>,
}

impl Axis {
    /// Works out the taps for `wanted`, where each step covers `step` of the source's `count`.
    fn new(wanted: Range<i32>, step: f64, count: u32) -> Self {
        let width = step.max(1.0);
        let mut taps = Vec::new();
        let mut spans = Vec::new();
        for position in wanted {
            let start = (f64::from(position) + 0.5) * step - width / 2.0;
            let weight_before = |edge: i32| {
                let share = ((f64::from(edge) - start) / width).clamp(0.0, 1.0);
                (share * WHOLE).round() as u32
            };
            let first_tap = taps.len();
            for index in start.floor() as i32..(start + width).ceil() as i32 {
                taps.push(Tap {
                    index: index.clamp(0, count as i32 - 1) as usize,
                    weight: weight_before(index + 1) - weight_before(index),
                });
            }
            spans.push(first_tap..taps.len());
        }
        Self { taps, spans }
    }

    fn each(&self) -> impl Iterator<Item = &[Tap]> {
        self.spans.iter().map(|span| &self.taps[span.clone()])
    }

    /// Returns the columns or rows of the source that it reads.
    fn reach(&self) -> Range<usize> {
        let indices = || self.taps.iter().map(|tap| tap.index);
        indices().min().unwrap_or(0)..indices().max().map_or(0, |last| last + 1)
    }
}

/// A weighted sum of pixels. The channels go two at a time, each in 16 bits of a `u32`.
#[derive(Clone, Copy, Default)]
struct Sum {
    red_and_blue: u32,
    alpha_and_green: u32,
}

impl Sum {
    const LOW_BYTES: u32 = 0x00ff_00ff;
    const HALVES: u32 = 0x0080_0080;

    #[inline]
    fn add(&mut self, pixel: u32, weight: u32) {
        self.red_and_blue += (pixel & Self::LOW_BYTES) * weight;
        self.alpha_and_green += ((pixel >> 8) & Self::LOW_BYTES) * weight;
    }

    #[inline]
    fn mean(self) -> u32 {
        let divided = |pair: u32| ((pair + Self::HALVES) >> 8) & Self::LOW_BYTES;
        divided(self.red_and_blue) | (divided(self.alpha_and_green) << 8)
    }
}

/// Returns the pixels of `part`, row by row, when the first `size` of `source` is stretched over
/// `place`. That size can end in a fraction of a pixel.
pub(super) fn stretch(source: &Form, size: Point, place: PixelRect, part: PixelRect) -> Vec<u32> {
    if size == place.to_logical(1.0).extent() {
        return copy(source, place, part);
    }

    let columns = Axis::new(
        part.left - place.left..part.right - place.left,
        size.x / f64::from(place.width()),
        source.width(),
    );
    let rows = Axis::new(
        part.top - place.top..part.bottom - place.top,
        size.y / f64::from(place.height()),
        source.height(),
    );

    let reach = columns.reach();
    let mut column_sums = vec![Sum::default(); reach.len()];
    let mut pixels = Vec::with_capacity(part.area() as usize);
    for row_taps in rows.each() {
        // First the source's rows are mixed into one, and then the columns of that.
        column_sums.fill(Sum::default());
        for tap in row_taps {
            let row = &source.pixels()[tap.index * source.width() as usize..];
            for (sum, &pixel) in column_sums.iter_mut().zip(&row[reach.clone()]) {
                sum.add(pixel, tap.weight);
            }
        }
        for column_taps in columns.each() {
            let mut sum = Sum::default();
            for tap in column_taps {
                sum.add(column_sums[tap.index - reach.start].mean(), tap.weight);
            }
            pixels.push(sum.mean());
        }
    }
    pixels
}

/// Returns the pixels of `part` when `source` lies on `place`, pixel for pixel.
fn copy(source: &Form, place: PixelRect, part: PixelRect) -> Vec<u32> {
    let first_column = (part.left - place.left) as usize;
    let rows = source.pixels().chunks_exact(source.width() as usize);
    let mut pixels = Vec::with_capacity(part.area() as usize);
    for row in rows
        .skip((part.top - place.top) as usize)
        .take(part.height() as usize)
    {
        pixels.extend(&row[first_column..][..part.width() as usize]);
    }
    pixels
}
