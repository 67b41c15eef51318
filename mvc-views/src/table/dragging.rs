//! What drag and drop needs of a table, beyond its protocol.

use mvc_core::{Rect, ViewRef};

use super::column::CellFace;
use super::geometry::INDENT;
use super::outline::Outline;
use super::{TableBuilder, TableView};
use crate::dragging::RowDragging;
use crate::identity::Items;

impl<M, Shape> TableBuilder<M, Shape> {
    pub(crate) fn dragging(&mut self) -> &mut RowDragging {
        &mut self.view.dragging
    }
}

impl TableView {
    pub(crate) fn child_count(&self, view: ViewRef<'_>, parent: &[usize]) -> usize {
        self.source.items(view).count(parent)
    }

    pub(crate) fn row_area(&self, view: ViewRef<'_>, row: usize) -> Rect {
        self.row_geometry(view).row_area(row)
    }

    /// Returns where the indent ends in a row that is `depth` levels down, from 1.
    pub(crate) fn indent_at(&self, view: ViewRef<'_>, depth: usize) -> f64 {
        let left = self.cell_area(view, (0, 0)).left;
        if self.is_tree() {
            left + depth as f64 * INDENT
        } else {
            left
        }
    }

    /// Returns the first text in `row` that is not a check box's.
    pub(crate) fn row_label(&self, view: ViewRef<'_>, row: usize) -> Option<String> {
        let path = self.path_of(row)?;
        let columns = self.source.columns.iter();
        columns
            .filter(|column| !matches!(column.face, CellFace::CheckBox(_)))
            .filter_map(|column| column.text(view, &path))
            .map(|text| text.to_string())
            .find(|text| !text.is_empty())
    }

    /// Scrolls to the cursor, which first goes to the selection unless it is in that.
    pub(crate) fn bring_cursor_to_selection(&mut self, view: ViewRef<'_>) {
        let Some(first) = self.selection().iter().next() else {
            return;
        };
        let (mut row, column) = self.cursor();
        if !self.has_keys_and_selects(row) {
            row = first;
            self.set_anchor(view, row);
        }
        self.move_cursor(view, (row, column));
    }

    /// Returns whether `row` is selected, and is sure to hold the item that it did before a move.
    fn has_keys_and_selects(&self, row: usize) -> bool {
        self.source.key.is_some() && self.selection().contains(row)
    }

    /// Returns the paths of the open nodes, unless those follow their items to any parent.
    pub(crate) fn paths_to_reopen(&self) -> Vec<Vec<usize>> {
        match self.source.path_of_key {
            Some(_) => Vec::new(),
            None => self.outline.open_paths(),
        }
    }

    /// Opens the nodes at `paths`, and closes the rest.
    pub(crate) fn open_only(&mut self, view: ViewRef<'_>, paths: &[Vec<usize>]) {
        self.hold_position(view);
        self.outline = Outline::default();
        for path in paths {
            self.outline.open(path);
        }
        self.follow_model(view);
    }
}
