//! Where the text, the check box and the drop-down's arrow go inside a cell.

use mvc_core::{Alignment, Point, Rect};

use super::TableView;
use super::column::CellFace;
use super::geometry::INDENT;
use crate::kit::square_at;
use crate::{Kit, ScrollBar};

/// The room at each side of a cell's text.
const CELL_PADDING: f64 = 7.0;
/// The room at the right of the last column's text, which keeps it clear of the scroll bar.
const LAST_CELL_PADDING: f64 = ScrollBar::WIDTH + 2.0;
/// What a cell's text gives up for the arrow of a drop-down.
const ARROW_WIDTH: f64 = 16.0;

/// The parts of one cell.
pub(super) struct CellLayout {
    pub text: Rect,
    /// Its check box, or its drop-down's arrow.
    pub control: Option<Rect>,
}

impl TableView {
    /// Lays out a cell of the column at `index`, which has `area`. Its row is `depth` levels down,
    /// from 1.
    pub(super) fn cell_layout(&self, area: Rect, index: usize, depth: usize) -> CellLayout {
        let column = &self.source.columns[index];
        let mut text = self.text_room(area, index);
        if self.is_tree() && index == 0 {
            text.left += depth as f64 * INDENT;
        }

        let mut control = None;
        if let CellFace::CheckBox(_) = column.face {
            let half = Kit::MARK_SIZE / 2.0;
            let x = match column.alignment {
                Alignment::Center => text.center().x,
                Alignment::Right => text.right - half,
                _ => text.left + half,
            };
            let middle = Point::new(x.max(text.left + half), text.center().y);
            control = Some(square_at(middle, Kit::MARK_SIZE));
        } else if column.choices().is_some() {
            control = Some(Rect {
                left: text.right - ARROW_WIDTH,
                ..text
            });
            text.right -= ARROW_WIDTH;
        }
        CellLayout { text, control }
    }

    /// Returns the part of `area`, a cell or a title of `column`, that its text may fill.
    pub(super) fn text_room(&self, area: Rect, column: usize) -> Rect {
        let right = if column + 1 == self.column_count() {
            LAST_CELL_PADDING
        } else {
            CELL_PADDING
        };
        area.inset((CELL_PADDING, 0, right, 0))
    }
}
