//! Where rows of one height are, in display coordinates.

use std::ops::Range;

use mvc_core::Rect;

use super::{ScrollPosition, ShownSpan};
use crate::ScrollBar;

/// Where the rows of a list or a table are at one moment. It is made for each use and not kept, so
/// that it is right after any resize.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RowGeometry {
    /// Where the rows show.
    pub body: Rect,
    pub count: usize,
    pub row_height: f64,
    /// The room above the first row and below the last, which scrolls with them.
    pub margin: f64,
    pub viewport: ShownSpan,
}

impl RowGeometry {
    pub(crate) fn new(
        body: Rect,
        count: usize,
        row_height: f64,
        margin: f64,
        position: ScrollPosition,
    ) -> Self {
        let length = count as f64 * row_height + 2.0 * margin;
        let span_of = |row: usize| {
            let top = margin + row as f64 * row_height;
            top..top + row_height
        };
        Self {
            body,
            count,
            row_height,
            margin,
            viewport: position.viewport(body.height(), length, span_of),
        }
    }

    /// Returns the same rows at another position.
    pub(crate) fn scrolled_to(&self, position: ScrollPosition) -> Self {
        Self::new(
            self.body,
            self.count,
            self.row_height,
            self.margin,
            position,
        )
    }

    /// Returns where `row` is, across the whole body, even if it is scrolled out of sight.
    pub(crate) fn row_area(&self, row: usize) -> Rect {
        let top = self.first_top() + row as f64 * self.row_height;
        Rect {
            top,
            bottom: top + self.row_height,
            ..self.body
        }
    }

    /// Returns the row at the height `y`, even if it is scrolled out of sight.
    pub(crate) fn row_at(&self, y: f64) -> Option<usize> {
        let rows_above = self.rows_above(y);
        let row = rows_above as usize;
        (rows_above >= 0.0 && row < self.count).then_some(row)
    }

    /// Returns the rows that have any part level with `area`.
    pub(crate) fn rows_in(&self, area: Rect) -> Range<usize> {
        let first = self.rows_above(area.top) as usize;
        let end = self.rows_above(area.bottom).ceil() as usize;
        first..end.min(self.count)
    }

    /// Returns the rows to describe to a screen reader: those that show, and then `focused`.
    pub(crate) fn rows_to_describe(
        &self,
        focused: Option<usize>,
    ) -> impl Iterator<Item = usize> + use<> {
        let shown = self.rows_in(self.body);
        let out_of_sight = focused.filter(|row| !shown.contains(row));
        shown.chain(out_of_sight)
    }

    /// Returns one fewer than the rows that show whole, so that pages overlap, and at least one.
    pub(crate) fn rows_per_page(&self) -> usize {
        let whole_rows = (self.body.height() / self.row_height) as usize;
        whole_rows.saturating_sub(1).max(1)
    }

    /// Returns the upright scroll bar, unless all the rows fit.
    pub(crate) fn scroll_bar(&self) -> Option<ScrollBar> {
        ScrollBar::new(self.body, self.viewport.visible_part())
    }

    fn first_top(&self) -> f64 {
        self.body.top + (self.margin - self.viewport.offset)
    }

    /// Returns how many rows lie above the height `y`, with the fraction of one.
    fn rows_above(&self, y: f64) -> f64 {
        (y - self.first_top()) / self.row_height
    }
}
