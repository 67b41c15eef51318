//! Where the parts of a table are, in display coordinates.

use std::ops::Range;

use mvc_core::{Point, Rect, ViewRef};

use super::TableView;
use crate::{ScrollBar, Scrollable, Theme};

pub(super) const INDENT: f64 = 18.0;
const ROW_HEADING_WIDTH: f64 = 44.0;
const NARROWEST_COLUMN: f64 = 24.0;
/// How near a title's right edge the pointer takes hold of it.
const GRIP: f64 = 4.0;

/// What is at a point of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub enum TablePart {
    /// The title of this column.
    Title(usize),
    /// The right edge of that title.
    TitleEdge(usize),
    /// The arrow that opens and closes this row.
    Expander(usize),
    /// The cell in this row and column.
    Cell(usize, usize),
}

/// Worked out on each use, so that it is right after any resize.
pub(super) struct Geometry {
    /// Where cells show.
    pub body: Rect,
    pub row_height: f64,
    /// Of the first cell.
    origin: Point,
    /// The left edge of each column and the right edge of the last, from the origin.
    edges: Vec<f64>,
    rows: usize,
}

impl Geometry {
    pub(super) fn cell(&self, row: usize, column: usize) -> Rect {
        let edge = |index: usize| self.origin.x + self.edges[index.min(self.edges.len() - 1)];
        let top = self.origin.y + row as f64 * self.row_height;
        Rect::new(edge(column), top, edge(column + 1), top + self.row_height)
    }

    pub(super) fn rows_in(&self, area: Rect) -> Range<usize> {
        let row = |y: f64| (y - self.origin.y) / self.row_height;
        row(area.top.max(self.body.top)) as usize
            ..(row(area.bottom.min(self.body.bottom)).ceil() as usize).min(self.rows)
    }

    pub(super) fn columns_in(&self, area: Rect) -> Range<usize> {
        let [left, right] = [area.left.max(self.body.left), area.right].map(|x| x - self.origin.x);
        self.edges[1..].partition_point(|&edge| edge <= left)
            ..self
                .edges
                .partition_point(|&edge| edge < right)
                .min(self.edges.len() - 1)
    }

    fn size(&self) -> Point {
        Point::new(
            self.edges[self.edges.len() - 1],
            self.rows as f64 * self.row_height,
        )
    }

    fn offset(&self) -> Point {
        self.body.origin() - self.origin
    }
}

/// Places.
impl TableView {
    pub(super) fn geometry(&self, view: ViewRef<'_>) -> Geometry {
        let row_height = Theme::of(view).font.line_height() + 6.0;
        let titles = if self.columns.iter().any(|column| !column.title.is_empty()) {
            row_height + 2.0
        } else {
            0.0
        };
        let body = view.inset_display_box().inset((
            self.row_heading.as_ref().map_or(0.0, |_| ROW_HEADING_WIDTH),
            titles,
            0,
            0,
        ));
        let mut edges = vec![0.0];
        self.columns
            .iter()
            .for_each(|column| edges.push(edges[edges.len() - 1] + column.width));
        edges
            .last_mut()
            .into_iter()
            .for_each(|last| *last = last.max(body.width()));
        let mut it = Geometry {
            body,
            row_height,
            origin: body.origin() - self.scrolled,
            edges,
            rows: self.row_count(),
        };
        if self.follows_cursor {
            let cell = it.cell(self.cursor.0, self.cursor.1);
            it.origin = it.origin + cell.shifted_into(body).origin() - cell.origin();
        }
        let (offset, most) = (it.offset(), it.size() - body.extent());
        it.origin = body.origin()
            - Point::new(
                offset.x.min(most.x).max(0.0).round(),
                offset.y.min(most.y).max(0.0).round(),
            );
        it
    }

    pub(super) fn offset(&self, view: ViewRef<'_>) -> Point {
        self.geometry(view).offset()
    }

    /// Where the cell at `(row, column)` is in display coordinates, even if it is scrolled out of
    /// sight.
    pub fn cell_area(&self, view: ViewRef<'_>, (row, column): (usize, usize)) -> Rect {
        self.geometry(view).cell(row, column)
    }

    /// Where the cells show.
    #[doc(hidden)]
    pub fn body_area(&self, view: ViewRef<'_>) -> Rect {
        self.geometry(view).body
    }

    /// What is at `point`. Beside a row is its nearest cell.
    #[doc(hidden)]
    pub fn part_at(&self, view: ViewRef<'_>, point: Point) -> Option<TablePart> {
        let it = self.geometry(view);
        let (x, last) = (
            point.x.max(it.body.left) - it.origin.x,
            self.columns.len().checked_sub(1)?,
        );
        let column = it.edges[1..].partition_point(|&edge| edge <= x).min(last);
        if point.y < it.body.top {
            let edge = it.edges[1..]
                .iter()
                .position(|edge| (edge - x).abs() <= GRIP);
            return Some(edge.map_or(TablePart::Title(column), TablePart::TitleEdge));
        }
        let row = ((point.y - it.origin.y) / it.row_height) as usize;
        let depth = self.path_of(row)?.len() as f64;
        let is_expander =
            column == 0 && x < depth * INDENT + 4.0 && self.is_expanded(view, row).is_some();
        Some(if is_expander {
            TablePart::Expander(row)
        } else {
            TablePart::Cell(row, column)
        })
    }

    /// Gives `column` another width, in logical pixels.
    pub fn set_column_width(&mut self, view: ViewRef<'_>, column: usize, width: f64) {
        (self.scrolled, self.follows_cursor) = (self.offset(view), false);
        self.columns
            .get_mut(column)
            .into_iter()
            .for_each(|column| column.width = width.round().max(NARROWEST_COLUMN));
        view.invalidate();
    }

    fn scroll(&mut self, view: ViewRef<'_>, by: Point) {
        // Keeps the fraction of a pixel, so that slow swipes add up.
        (self.scrolled, self.follows_cursor) = (
            self.offset(view) + (self.scrolled - self.scrolled.rounded()) + by,
            false,
        );
        view.invalidate();
    }
}

impl Scrollable for TableView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let it = self.geometry(view);
        let (top, total) = (it.offset().y, it.size().y.max(1.0));
        top / total..((top + it.body.height()) / total).min(1.0)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, Point::new(0.0, pixels));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let it = self.geometry(view);
        self.scroll_by(view, fraction * it.size().y - it.offset().y);
    }

    fn scroll_bar(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::new(self.body_area(view), self.visible_part(view))
    }

    fn visible_part_across(&self, view: ViewRef<'_>) -> Range<f64> {
        let it = self.geometry(view);
        let (left, total) = (it.offset().x, it.size().x.max(1.0));
        left / total..((left + it.body.width()) / total).min(1.0)
    }

    fn scroll_across_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.scroll(view, Point::new(pixels, 0.0));
    }

    fn scroll_bar_across(&self, view: ViewRef<'_>) -> Option<ScrollBar> {
        ScrollBar::across(self.body_area(view), self.visible_part_across(view))
    }
}
