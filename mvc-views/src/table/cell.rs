//! The values that stand for one cell of a table: its place, its input, and how to draw it.

use mvc_core::{Color, Rect};

use crate::Kit;

/// The place of a cell in a [`TableView`](super::TableView). It converts to and from
/// `(row, column)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableCell {
    /// Which row, from 0.
    pub row: usize,
    /// Which column, from 0.
    pub column: usize,
}

impl TableCell {
    /// Returns the cell in `row` and `column`.
    pub fn new(row: usize, column: usize) -> Self {
        Self { row, column }
    }
}

impl From<(usize, usize)> for TableCell {
    fn from((row, column): (usize, usize)) -> Self {
        Self { row, column }
    }
}

impl From<TableCell> for (usize, usize) {
    fn from(cell: TableCell) -> Self {
        (cell.row, cell.column)
    }
}

/// How the user changes a cell. See [`TableView::cell_input`](super::TableView::cell_input).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CellInput {
    /// By typing in a field.
    Field,
    /// With a check box.
    CheckBox {
        /// Whether it is ticked.
        is_checked: bool,
    },
    /// By picking from a drop-down.
    DropDown {
        /// What it offers.
        labels: Vec<String>,
        /// Which of those the cell holds, if any.
        chosen: Option<usize>,
    },
}

/// What a [`drawn`](super::TableBuilder::drawn) column is told about the cell that it is to draw.
/// Its areas are in display coordinates, as the canvas is.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DrawnCell<'ui> {
    /// The whole cell. Its background is drawn already.
    pub area: Rect,
    /// Where its text would go. That is clear of the cell's sides, and of a tree's indent.
    pub text_area: Rect,
    /// Whether its row shows as selected.
    pub is_selected: bool,
    /// The colour that its text would have, which can be seen on that background.
    pub text_color: Color,
    /// The table's kit.
    pub kit: Kit<'ui>,
}
