//! A picture's pixels, with ever smaller copies for drawing it reduced.

use super::stretch::stretch;
use crate::drawing::{Form, PixelRect};
use crate::geometry::Point;

/// The pixels at full size, at half size, and so on down to one. So drawing costs about the same
/// for each pixel of the screen, however large the picture is.
pub(super) struct Pyramid {
    levels: Vec<Form>,
}

impl Pyramid {
    pub fn of(full_size: Form) -> Self {
        let next = |form: &Form| (form.pixels().len() > 1).then(|| halved(form));
        Self {
            levels: std::iter::successors(Some(full_size), next).collect(),
        }
    }

    pub fn size(&self) -> Point {
        self.levels[0].bounds().extent()
    }

    /// Returns the pixels of `part` when the picture is stretched over `place`.
    pub fn pixels(&self, place: PixelRect, part: PixelRect) -> Vec<u32> {
        let level = self.level_for(place);
        let size = self.size() / f64::from(1 << level);
        stretch(&self.levels[level], size, place, part)
    }

    pub fn form_for(&self, place: PixelRect) -> &Form {
        &self.levels[self.level_for(place)]
    }

    /// Returns the smallest level that need not be enlarged to cover `place`.
    fn level_for(&self, place: PixelRect) -> usize {
        let size = self.size();
        let reduction = f64::min(
            size.x / f64::from(place.width()),
            size.y / f64::from(place.height()),
        );
        let level = (reduction.max(1.0) as u32).ilog2() as usize;
        level.min(self.levels.len() - 1)
    }
}

/// Returns a form in which each pixel is the mean of four. An odd last row or column counts twice.
fn halved(form: &Form) -> Form {
    let mut half = Form::new(form.width().div_ceil(2), form.height().div_ceil(2));
    let width = form.width() as usize;
    let target_rows = half.pixels_mut().chunks_exact_mut(width.div_ceil(2));
    for (targets, two_rows) in target_rows.zip(form.pixels().chunks(2 * width)) {
        let upper = two_rows[..width].chunks(2);
        let lower = two_rows[two_rows.len() - width..].chunks(2);
        for (target, (upper, lower)) in targets.iter_mut().zip(upper.zip(lower)) {
            let last = upper.len() - 1;
            *target = mean([upper[0], upper[last], lower[0], lower[last]]);
        }
    }
    half
}

/// Returns the mean of four pixels. The channels go two at a time, each in 16 bits of a `u32`.
fn mean([a, b, c, d]: [u32; 4]) -> u32 {
    const LOW_BYTES: u32 = 0x00ff_00ff;
    const HALVES: u32 = 0x0002_0002;

    let mean_of_pairs = |shift: u32| {
        let pair = |pixel: u32| (pixel >> shift) & LOW_BYTES;
        (((pair(a) + pair(b) + pair(c) + pair(d) + HALVES) >> 2) & LOW_BYTES) << shift
    };
    mean_of_pairs(0) | mean_of_pairs(8)
}
