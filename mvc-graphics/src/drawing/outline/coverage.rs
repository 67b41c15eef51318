//! Works out how much of each pixel is inside some edges.
//!
//! An edge adds the area on its right to each pixel if it goes down, and takes that away if it goes
//! up. A *cell* holds how much more a pixel has been given than its left neighbour, so an edge need
//! touch only the cells that it crosses, and a running sum along the row gives the pixels.
//!
//! What an edge gives a pixel is a whole number that depends only on the two of them. So a pixel
//! comes out the same whatever area is asked for, and a small area is quick however large the
//! shape.

use std::cell::RefCell;
use std::ops::Range;

use kurbo::{PathEl, Point, Vec2};

use super::{Flattener, TOLERANCE};
use crate::drawing::PixelRect;
use crate::drawing::pixel_rect::floor;
use crate::geometry::Affine;

/// Each side of a pixel is measured in this many steps.
const STEPS: i32 = 256;
/// The area of a pixel, in square steps.
const WHOLE: u32 = (STEPS * STEPS) as u32;
/// A larger area is done in bands of rows, to bound the memory that is kept.
const MOST_CELLS: u32 = 1 << 19;
/// The columns of a row that no edge has touched.
const UNTOUCHED: Range<usize> = Range {
    start: usize::MAX,
    end: 0,
};

thread_local! {
    /// Kept between shapes, so that drawing one allocates nothing.
    static EDGES: RefCell<Edges> = RefCell::default();
}

/// How the area that a pixel has been given becomes its coverage.
#[derive(Clone, Copy)]
pub(in crate::drawing) struct CoverageRule {
    pub is_even_odd: bool,
    /// On a one-bit canvas, the least coverage that counts as all. Any less counts as none.
    pub threshold: Option<u8>,
}

impl CoverageRule {
    #[inline]
    fn coverage(self, sum: i32) -> u8 {
        let area = if self.is_even_odd {
            WHOLE - (sum.unsigned_abs() % (2 * WHOLE)).abs_diff(WHOLE)
        } else {
            sum.unsigned_abs().min(WHOLE)
        };
        let coverage = ((area * 255 + WHOLE / 2) / WHOLE) as u8;
        match self.threshold {
            None => coverage,
            Some(least) if coverage >= least => u8::MAX,
            Some(_) => 0,
        }
    }
}

/// Pixels in a row that are covered alike. Rows and columns count from the area's top left.
pub(in crate::drawing) struct Span {
    pub row: usize,
    pub columns: Range<usize>,
    /// From 1 to 255.
    pub coverage: u8,
}

/// Gives `paint` the spans of `area` that are inside the edges that `outline` adds. Those must form
/// closed loops. `outline` can be called more than once.
pub(in crate::drawing) fn rasterise(
    area: PixelRect,
    rule: CoverageRule,
    outline: &dyn Fn(&mut Edges),
    mut paint: impl FnMut(Span),
) {
    if area.is_empty() {
        return;
    }
    let band_height = (MOST_CELLS / area.width()).max(1);
    EDGES.with_borrow_mut(|edges| {
        // A line one pixel wide along a boundary covers half of two pixels. Where each must be all
        // or nothing, a nudge gives it to one of them.
        let nudge = rule.threshold.map_or(0.0, |_| 1.0 / 128.0);
        edges.nudge = Vec2::new(nudge, nudge);

        for top in (area.top..area.bottom).step_by(band_height as usize) {
            let band = PixelRect::at(area.left, top, area.width(), band_height);
            edges.start(band.intersection(area));
            outline(edges);
            edges.sweep(rule, (top - area.top) as usize, &mut paint);
        }
    });
}

/// Gathers the edges of a shape, in device pixels.
#[derive(Default)]
pub(in crate::drawing) struct Edges {
    band: PixelRect,
    nudge: Vec2,
    /// One for each pixel of the band. They are all zero between shapes.
    cells: Vec<i32>,
    /// For each row, the columns whose cells may not be zero.
    touched: Vec<Range<usize>>,
}

impl Edges {
    fn start(&mut self, band: PixelRect) {
        self.band = band;
        if self.cells.len() < band.area() as usize {
            self.cells.resize(band.area() as usize, 0);
        }
        self.touched.clear();
        self.touched.resize(band.height() as usize, UNTOUCHED);
    }

    /// Adds the edges around what `elements` enclose, once `to_device` has been applied.
    pub(in crate::drawing) fn add_outline(&mut self, elements: &[PathEl], to_device: Affine) {
        let room = self.band.to_logical(1.0).expanded(1);
        Flattener::new(room, TOLERANCE).edges(elements, to_device, |from, to| self.add(from, to));
    }

    /// Adds one edge.
    pub(super) fn add(&mut self, from: Point, to: Point) {
        let (upper, lower, sign) = if from.y < to.y {
            (from + self.nudge, to + self.nudge, 1)
        } else {
            (to + self.nudge, from + self.nudge, -1)
        };
        let in_steps = |y: f64| floor(y * f64::from(STEPS) + 0.5);
        let top = in_steps(upper.y).max(self.band.top * STEPS);
        let bottom = in_steps(lower.y).min(self.band.bottom * STEPS);
        let leftmost = upper.x.min(lower.x);
        let rightmost = upper.x.max(lower.x);
        if top >= bottom || leftmost >= f64::from(self.band.right) {
            return;
        }

        let slope = (lower.x - upper.x) / (lower.y - upper.y);
        let x_at = |steps: i32| {
            let x = upper.x + (f64::from(steps) / f64::from(STEPS) - upper.y) * slope;
            x.max(leftmost).min(rightmost)
        };
        let mut y = top;
        let mut x = x_at(y);
        while y < bottom {
            let row = y.div_euclid(STEPS);
            let next_y = ((row + 1) * STEPS).min(bottom);
            let next_x = x_at(next_y);
            self.add_in_row(row, x.min(next_x), x.max(next_x), sign * (next_y - y));
            y = next_y;
            x = next_x;
        }
    }

    /// Adds the part of an edge that is in `row`. It lies between `left` and `right`, and goes down
    /// by `height` steps.
    #[inline]
    fn add_in_row(&mut self, row: i32, left: f64, right: f64, height: i32) {
        let width = self.band.width() as usize;
        let row = (row - self.band.top) as usize;
        let column_of = |x: i32| (x - self.band.left).clamp(0, width as i32) as usize;
        let crossed = column_of(floor(left))..column_of(floor(right) + 1);
        if crossed.start == width {
            return;
        }

        let cells = &mut self.cells[row * width..][..width];
        let whole = height * STEPS;
        let mut given = 0;
        for column in crossed.clone() {
            let pixel_right = f64::from(self.band.left + column as i32 + 1);
            let fraction = fraction_covered(pixel_right - right, pixel_right - left);
            let area = (f64::from(whole) * fraction) as i32;
            cells[column] = cells[column].wrapping_add(area - given);
            given = area;
        }
        if let Some(cell) = cells.get_mut(crossed.end) {
            *cell = cell.wrapping_add(whole - given);
        }

        let touched = &mut self.touched[row];
        touched.start = touched.start.min(crossed.start);
        touched.end = touched.end.max((crossed.end + 1).min(width));
    }

    /// Gives `paint` the spans of the band, whose top is `first_row`, and leaves the cells zero.
    fn sweep(&mut self, rule: CoverageRule, first_row: usize, paint: &mut impl FnMut(Span)) {
        let width = self.band.width() as usize;
        let rows = self.cells.chunks_exact_mut(width).zip(&self.touched);
        for ((cells, touched), row) in rows.zip(first_row..) {
            let mut sum = 0_i32;
            let mut start = touched.start;
            while start < touched.end {
                sum = sum.wrapping_add(std::mem::take(&mut cells[start]));
                let later = &cells[start + 1..touched.end];
                let next_change = later.iter().position(|&cell| cell != 0);
                let end = next_change.map_or(width, |offset| start + 1 + offset);

                let coverage = rule.coverage(sum);
                if coverage != 0 {
                    paint(Span {
                        row,
                        columns: start..end,
                        coverage,
                    });
                }
                start = end;
            }
        }
    }
}

/// Returns how much of a pixel's width is right of an edge, on average along that edge. The ends of
/// the edge are `near` and `far` to the left of the pixel's right side.
#[inline]
fn fraction_covered(near: f64, far: f64) -> f64 {
    let stays_in_pixel = near >= 0.0 && far <= 1.0;
    if stays_in_pixel || far - near < 1e-6 {
        return f64::midpoint(near, far).clamp(0.0, 1.0);
    }
    let integral = |distance: f64| {
        let inside = distance.clamp(0.0, 1.0);
        inside * inside / 2.0 + (distance - 1.0).max(0.0)
    };
    ((integral(far) - integral(near)) / (far - near)).clamp(0.0, 1.0)
}
