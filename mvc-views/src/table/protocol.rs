//! What a controller asks of a table. The methods for editing, copying, sorting and widths have
//! files of their own.

use mvc_core::{Action, Grouped, Point, Rect, Refusal, ViewRef, tr_with};

use super::geometry::INDENT;
use super::view::SelectionStore;
use super::{TableCell, TableView};
use crate::MenuSource;
use crate::identity::{Items, RowMark};
use crate::kit::Direction;
use crate::rows::{RowSet, RowSource, RowView};
use crate::sealed::Sealed;

/// The most rows of a tree that can be selected, since each takes a path of its own.
const MOST_SELECTED_IN_A_TREE: usize = 100_000;
/// How far beyond a row's indent the pointer is still on its arrow.
const EXPANDER_SLACK: f64 = 4.0;
/// How far outside a cell's check box or arrow the pointer is still on it.
const CONTROL_SLACK: f64 = 4.0;

/// What a [`TableView`] was built as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableKind {
    /// A plain table.
    Table,
    /// A [`TreeView`](super::TreeView), whose rows open to show others.
    Tree,
    /// A [sheet](super::TableBuilder::sheet), which lights one cell in place of a row.
    Sheet,
}

/// A part of a [`TableView`] that the user can act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TablePart {
    /// The title of a column.
    Title {
        /// Which column, from 0.
        column: usize,
    },
    /// The right edge of a title, by which its column is resized.
    TitleEdge {
        /// Which column, from 0.
        column: usize,
    },
    /// The arrow that opens and closes a row of a tree.
    Expander {
        /// Which row, from 0.
        row: usize,
    },
    /// A cell.
    Cell {
        /// Which row, from 0.
        row: usize,
        /// Which column, from 0.
        column: usize,
    },
    /// The check box of a cell that can be edited, or the arrow of its drop-down.
    CellControl {
        /// Which row, from 0.
        row: usize,
        /// Which column, from 0.
        column: usize,
    },
}

impl TablePart {
    /// Returns the cell that this is, or whose control this is.
    pub fn cell(self) -> Option<TableCell> {
        match self {
            Self::Cell { row, column } | Self::CellControl { row, column } => {
                Some(TableCell { row, column })
            }
            _ => None,
        }
    }
}

/// What a controller asks. The rest is in [`RowView`], which a list has too.
///
/// A cell is `(row, column)`. The *cursor* is the cell that the keyboard is on, and the *anchor* is
/// the row that Shift extends the selection from. Neither is tied to the selection: find the
/// [part at](Self::part_at) the pointer, [move the cursor](Self::move_cursor) and
/// [the anchor](Self::set_anchor) there, and then [select](Self::select).
///
/// A row or a column that is not there does the table no harm. The cursor and the anchor go to
/// the nearest that is, an edit is refused, and the other methods leave it out. Only
/// [`select`](Self::select) passes such a row on to the model.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn click(table: &mut TableView, view: ViewRef<'_>, point: Point) -> Result<(), Refusal> {
///     let Some(TablePart::Cell { row, column }) = table.part_at(view, point) else {
///         return Ok(());
///     };
///     table.move_cursor(view, (row, column));
///     table.set_anchor(view, row);
///     table.select(view, RowSet::from(row..row + 1))
/// }
/// ```
impl TableView {
    /// Whether it is a plain table, a tree or a sheet.
    pub fn kind(&self) -> TableKind {
        self.source.kind
    }

    /// The number of columns.
    pub fn column_count(&self) -> usize {
        self.source.columns.len()
    }

    // Where things are.

    /// Where the cell at `(row, column)` is in display coordinates, even if it is scrolled out of
    /// sight.
    pub fn cell_area(&self, view: ViewRef<'_>, (row, column): (usize, usize)) -> Rect {
        self.geometry(view).cell_area(row, column)
    }

    /// What is at `point`, in display coordinates. Beside a row is its nearest cell, and below the
    /// last row is nothing.
    pub fn part_at(&self, view: ViewRef<'_>, point: Point) -> Option<TablePart> {
        let geometry = self.geometry(view);
        let column = geometry.column_near(point.x)?;
        if point.y < geometry.rows.body.top {
            return Some(match geometry.right_edge_near(point.x) {
                Some(column) => TablePart::TitleEdge { column },
                None => TablePart::Title { column },
            });
        }

        let row = geometry.rows.row_at(point.y)?;
        let depth = self.path_of(row)?.len();
        let indent = depth as f64 * INDENT;
        let is_in_indent = column == 0 && geometry.content_x(point.x) < indent + EXPANDER_SLACK;
        if is_in_indent && self.is_expanded(view, row).is_some() {
            return Some(TablePart::Expander { row });
        }

        let layout = self.cell_layout(geometry.cell_area(row, column), column, depth);
        if let Some(control) = layout.control
            && control.expanded(CONTROL_SLACK).contains(point)
            && self.source.columns[column].editor.is_some()
        {
            Some(TablePart::CellControl { row, column })
        } else {
            Some(TablePart::Cell { row, column })
        }
    }

    /// The title of `column`, if there is such a column.
    pub fn column_title(&self, column: usize) -> Option<&str> {
        Some(&self.source.columns.get(column)?.title)
    }

    // The cursor and the selection.

    /// The row and the column that the keyboard is on.
    pub fn cursor(&self) -> (usize, usize) {
        (self.cursor_row.row().unwrap_or(0), self.cursor_column)
    }

    /// Moves the keyboard to the cell nearest to `(row, column)`, and scrolls to it.
    pub fn move_cursor(&mut self, view: ViewRef<'_>, (row, column): (usize, usize)) {
        let rows = self.source.rows(view, &self.outline);
        self.cursor_row.set_nearest(row, &rows);
        self.cursor_column = column.min(self.column_count().saturating_sub(1));
        self.keep_cursor_in_sight(view);
        view.invalidate();
    }

    /// The row that Shift extends the selection from.
    pub fn anchor(&self) -> usize {
        self.anchor.row().unwrap_or(0)
    }

    /// Makes the row nearest to `row` the one that Shift extends the selection from.
    pub fn set_anchor(&mut self, view: ViewRef<'_>, row: usize) {
        let rows = self.source.rows(view, &self.outline);
        self.anchor.set_nearest(row, &rows);
    }

    /// The selected rows.
    pub fn selection(&self) -> &RowSet {
        self.selection.get()
    }

    /// Whether the application lets the user select several rows.
    pub fn selects_many(&self) -> bool {
        self.selects_many
    }

    /// Tells the model that `rows` are chosen, and then shows whatever the model has selected. It
    /// refuses more than 100,000 rows of a tree.
    ///
    /// A model that keeps row numbers is given `rows` as they are, even those that are not there.
    /// The table itself shows only those that are, and a model that keeps paths is given only
    /// those.
    pub fn select(&mut self, view: ViewRef<'_>, rows: RowSet) -> Result<(), Refusal> {
        if !self.is_tree() {
            // The caller may know of new rows before the table has heard of them.
            self.recount(view);
        } else if rows.len() > MOST_SELECTED_IN_A_TREE {
            return Err(Refusal::new(tr_with(
                "At most {limit} rows of a tree can be selected.",
                &[("limit", &Grouped(MOST_SELECTED_IN_A_TREE))],
            )));
        }
        // Following the model, below, drops the rows that are not there.
        self.selection
            .set_unchecked(rows, &self.source.rows(view, &self.outline));

        let outcome = match &self.selection_store {
            SelectionStore::View => Ok(()),
            SelectionStore::Rows(adaptors) => adaptors.change.send(view, self.selection()),
            SelectionStore::Paths(adaptors) => adaptors.change.send(view, &self.selected_paths()),
        };
        self.follow_model(view);
        outcome
    }

    // The nodes of a tree.

    /// The path of `row`, if there is such a row.
    pub fn path_of(&self, row: usize) -> Option<Vec<usize>> {
        self.outline.path_of(row)
    }

    /// The row of `path`, if it is not under a closed one.
    pub fn row_of(&self, path: &[usize]) -> Option<usize> {
        self.outline.row_of(path)
    }

    /// Whether `row` is open. `None` if it has no children.
    pub fn is_expanded(&self, view: ViewRef<'_>, row: usize) -> Option<bool> {
        if !self.is_tree() {
            return None;
        }
        let path = self.path_of(row)?;
        if self.source.items(view).count(&path) == 0 {
            return None;
        }
        Some(self.outline.is_open(&path))
    }

    /// Opens or closes `row` of a tree. Selected rows under it should be deselected first.
    pub fn set_expanded(&mut self, view: ViewRef<'_>, row: usize, is_expanded: bool) {
        if !self.is_tree() {
            return;
        }
        let Some(path) = self.path_of(row) else {
            return;
        };

        // The rows below get new numbers, but keep their paths.
        let selected_paths = self.selected_paths();
        let cursor_path = self.path_of(self.cursor().0);
        let anchor_path = self.path_of(self.anchor());
        self.hold_position(view);

        if is_expanded {
            self.outline.open(&path);
        } else {
            self.outline.close(&path);
        }
        self.recount(view);

        // A cursor or an anchor that has been hidden goes to the row that closed over it.
        let selection = self.rows_of(&selected_paths);
        let cursor_row = cursor_path.and_then(|path| self.row_of(&path));
        let anchor_row = anchor_path.and_then(|path| self.row_of(&path));
        let rows = self.source.rows(view, &self.outline);
        self.selection.set(selection, &rows);
        self.cursor_row
            .set_nearest(cursor_row.unwrap_or(row), &rows);
        self.anchor.set_nearest(anchor_row.unwrap_or(row), &rows);
        view.invalidate();
    }
}

impl Sealed for TableView {}

impl RowView for TableView {
    fn row_count(&self, _: ViewRef<'_>) -> usize {
        self.outline.row_count()
    }

    fn body_area(&self, view: ViewRef<'_>) -> Rect {
        self.row_geometry(view).body
    }

    fn rows_per_page(&self, view: ViewRef<'_>) -> usize {
        self.row_geometry(view).rows_per_page()
    }

    fn selects_in_model(&self) -> bool {
        !matches!(self.selection_store, SelectionStore::View)
    }

    fn has_keys(&self) -> bool {
        self.source.key.is_some()
    }

    fn mark_row(&self, view: ViewRef<'_>, row: usize) -> Option<RowMark> {
        self.source.rows(view, &self.outline).mark_row(row)
    }

    fn find_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.source.rows(view, &self.outline).find_row(mark)
    }

    fn menu(&self) -> Option<MenuSource> {
        self.menu.clone()
    }

    fn open_action(&self) -> Option<Action<()>> {
        self.open_action.clone()
    }

    fn drag_action(&self) -> Option<Action<(), Result<(), Refusal>>> {
        self.dragging.drag_action.clone()
    }

    fn move_action(&self) -> Option<Action<Direction, Result<(), Refusal>>> {
        self.dragging.move_action.clone()
    }
}
