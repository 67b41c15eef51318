//! Where the columns and cells of a table are, in display coordinates, and scrolling them.

use std::ops::Range;

use mvc_core::{Point, Rect, ViewRef};

use super::TableView;
use crate::kit::Spacing;
use crate::rows::{RowGeometry, ShownSpan};
use crate::scrolling::covered_width;
use crate::{ScrollBar, Scrollable, Theme};

/// How far each level of a tree is indented.
pub(super) const INDENT: f64 = 18.0;
/// How much higher a row is than its text.
const ROW_PADDING: f64 = Spacing::SMALL;
/// How much higher the titles are than a row.
const TITLE_PADDING: f64 = Spacing::HAIR;
const ROW_HEADING_WIDTH: f64 = 44.0;
/// How near a title's right edge the pointer takes hold of it.
const EDGE_GRIP: f64 = 4.0;

/// Where the rows and columns of a table are at one moment.
pub(super) struct TableGeometry {
    pub rows: RowGeometry,
    /// What shows of the columns.
    across: ShownSpan,
    /// The left edge of each column and then the right edge of the last, from the left of the
    /// first.
    edges: Vec<f64>,
}

impl TableGeometry {
    pub(super) fn cell_area(&self, row: usize, column: usize) -> Rect {
        let span = column_span(&self.edges, column);
        Rect {
            left: self.first_left() + span.start,
            right: self.first_left() + span.end,
            ..self.rows.row_area(row)
        }
    }

    /// Returns where the title of `column` is in `view`.
    pub(super) fn title_area(&self, view: ViewRef<'_>, column: usize) -> Rect {
        Rect {
            top: view.inset_display_box().top,
            bottom: self.rows.body.top,
            ..self.cell_area(0, column)
        }
    }

    /// Returns where the row of titles is in `view`. It is empty if there are none.
    pub(super) fn titles_area(&self, view: ViewRef<'_>) -> Rect {
        Rect {
            bottom: self.rows.body.top,
            ..view.inset_display_box()
        }
    }

    /// Returns the rows that show level with `area`, and not those behind the titles.
    pub(super) fn rows_in(&self, area: Rect) -> Range<usize> {
        let body = self.rows.body;
        self.rows.rows_in(Rect {
            top: area.top.max(body.top),
            bottom: area.bottom.min(body.bottom),
            ..area
        })
    }

    /// Returns the columns that show in `area`.
    pub(super) fn columns_in(&self, area: Rect) -> Range<usize> {
        let left = self.content_x(area.left);
        let right = area.right - self.first_left();
        let first = self.right_edges().partition_point(|&edge| edge <= left);
        let end = self.edges.partition_point(|&edge| edge < right);
        first..end.min(self.right_edges().len())
    }

    /// Returns the column at `x`, or the nearest, if there is any.
    pub(super) fn column_near(&self, x: f64) -> Option<usize> {
        let last = self.right_edges().len().checked_sub(1)?;
        let x = self.content_x(x);
        let column = self.right_edges().partition_point(|&edge| edge <= x);
        Some(column.min(last))
    }

    /// Returns the column whose right edge is close to `x`.
    pub(super) fn right_edge_near(&self, x: f64) -> Option<usize> {
        let x = self.content_x(x);
        self.right_edges()
            .iter()
            .position(|edge| (edge - x).abs() <= EDGE_GRIP)
    }

    /// Returns how far `x` is from the left of the first column. A sheet's row headings count as
    /// the body's left edge.
    pub(super) fn content_x(&self, x: f64) -> f64 {
        x.max(self.rows.body.left) - self.first_left()
    }

    /// Returns the bar along the bottom edge, unless all the columns fit.
    pub(super) fn scroll_bar_across(&self) -> Option<ScrollBar> {
        ScrollBar::across(self.rows.body, self.across.visible_part())
    }

    fn first_left(&self) -> f64 {
        self.rows.body.left - self.across.offset
    }

    fn right_edges(&self) -> &[f64] {
        &self.edges[1..]
    }
}

/// Returns the part of `edges` that `column` covers. One that is not there is empty, at the end.
fn column_span(edges: &[f64], column: usize) -> Range<f64> {
    let last = edges.len() - 1;
    let left = column.min(last);
    let right = (left + 1).min(last);
    edges[left]..edges[right]
}

impl TableView {
    /// Returns the width that the columns leave empty at the right, for a flop-out scroll bar.
    fn gutter(&self, view: ViewRef<'_>) -> f64 {
        if self.has_gutter {
            covered_width(view)
        } else {
            0.0
        }
    }

    pub(super) fn row_geometry(&self, view: ViewRef<'_>) -> RowGeometry {
        let row_height = Theme::of(view).font.line_height() + ROW_PADDING;
        let columns = &self.source.columns;

        let mut body = view.inset_display_box();
        body.right = (body.right - self.gutter(view)).max(body.left);
        if columns.iter().any(|column| !column.title.is_empty()) {
            body = body.inset((0, row_height + TITLE_PADDING, 0, 0));
        }
        if self.is_sheet() {
            body = body.inset((ROW_HEADING_WIDTH, 0, 0, 0));
        }

        let count = self.outline.row_count();
        RowGeometry::new(body, count, row_height, 0.0, self.position)
    }

    pub(super) fn geometry(&self, view: ViewRef<'_>) -> TableGeometry {
        let rows = self.row_geometry(view);
        let room = rows.body.width();

        let mut edges = Vec::with_capacity(self.column_count() + 1);
        let mut left = 0.0;
        for column in &self.source.columns {
            edges.push(left);
            left += column.width;
        }
        // The last column takes any room that is spare.
        let width = f64::max(left, room);
        edges.push(width);

        let span_of = |column| column_span(&edges, column);
        // The last column ends in room for a scroll bar, which need not show if a flop-out one has
        // room of its own.
        let unneeded = self.gutter(view).min(ScrollBar::WIDTH);
        let length = room.max(width - unneeded);
        let across = self.position_across.viewport(room, length, span_of);
        TableGeometry {
            rows,
            across,
            edges,
        }
    }

    /// Stays scrolled as it is, and stops keeping the cursor in sight.
    pub(super) fn hold_position(&mut self, view: ViewRef<'_>) {
        let geometry = self.geometry(view);
        self.position = geometry.rows.viewport.position();
        self.position_across = geometry.across.position();
    }

    /// Scrolls as little as shows the cursor, and keeps it in sight until the user scrolls.
    pub(super) fn keep_cursor_in_sight(&mut self, view: ViewRef<'_>) {
        let geometry = self.geometry(view);
        let (row, column) = self.cursor();
        self.position = geometry.rows.viewport.pinning(row);
        self.position_across = geometry.across.pinning(column);
    }

    fn scroll(&mut self, view: ViewRef<'_>, pixels: Point) {
        let geometry = self.geometry(view);
        self.position = self.position.moved_by(geometry.rows.viewport, pixels.y);
        self.position_across = self.position_across.moved_by(geometry.across, pixels.x);
        view.invalidate();
    }
}

impl Scrollable for TableView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        self.row_geometry(view).viewport.visible_part()
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, Point::new(0.0, pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let viewport = self.row_geometry(view).viewport;
        self.scroll_by(view, fraction * viewport.length - viewport.offset);
    }

    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        self.row_geometry(view).scroll_bar()
    }

    fn visible_part_across(&self, view: ViewRef<'_>) -> Range<f64> {
        self.geometry(view).across.visible_part()
    }

    fn scroll_across_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, Point::new(pixels, 0.0));
    }

    fn scroll_bar_across(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        self.geometry(view).scroll_bar_across()
    }
}
