//! A list, a table or a tree, as dragging sees it. Each is taken as a tree, whose rows have paths.

use mvc_core::{Rect, Refusal, ViewRef};

use super::{NodeMove, RowDragging};
use crate::{RowMark, RowSet, RowView, SelectionInListView, TableKind, TableView};

/// The index of a node among its siblings, at each level.
pub(super) type NodePath = Vec<usize>;

/// A view of rows.
#[derive(Clone, Copy)]
pub(super) enum Pane<'ui> {
    List(ViewRef<'ui, SelectionInListView>),
    Table(ViewRef<'ui, TableView>),
}

/// The view as a whole.
impl<'ui> Pane<'ui> {
    pub(super) fn of(view: ViewRef<'ui>) -> Option<Self> {
        let list = view.of_type().map(Self::List);
        list.or_else(|| view.of_type().map(Self::Table))
    }

    pub(super) fn view(self) -> ViewRef<'ui> {
        match self {
            Self::List(list) => list.as_any(),
            Self::Table(table) => table.as_any(),
        }
    }

    pub(super) fn dragging(self) -> RowDragging {
        match self {
            Self::List(list) => list.read(|list| list.dragging.clone()),
            Self::Table(table) => table.read(|table| table.dragging.clone()),
        }
    }

    pub(super) fn is_tree(self) -> bool {
        matches!(self, Self::Table(table) if table.read(TableView::kind) == TableKind::Tree)
    }

    /// Returns whether the rows are in an order that the user cannot change by moving them.
    pub(super) fn is_sorted(self) -> bool {
        let view = self.view();
        if let Some(is_sorted) = &self.dragging().is_sorted {
            return is_sorted.ask(view, &()) == Some(true);
        }
        matches!(self, Self::Table(table) if table.read(|table| table.sort_order(view)).is_some())
    }

    pub(super) fn body_area(self) -> Rect {
        match self {
            Self::List(list) => list.read(|list| list.body_area(self.view())),
            Self::Table(table) => table.read(|table| table.body_area(self.view())),
        }
    }
}

/// Rows and paths.
impl Pane<'_> {
    pub(super) fn row_count(self) -> usize {
        match self {
            Self::List(list) => list.read(|list| list.row_count(self.view())),
            Self::Table(table) => table.read(|table| table.row_count(self.view())),
        }
    }

    pub(super) fn child_count(self, parent: &[usize]) -> usize {
        match self {
            Self::List(_) => self.row_count(),
            Self::Table(table) => table.read(|table| table.child_count(self.view(), parent)),
        }
    }

    pub(super) fn path_of(self, row: usize) -> Option<NodePath> {
        match self {
            Self::List(_) => (row < self.row_count()).then(|| vec![row]),
            Self::Table(table) => table.read(|table| table.path_of(row)),
        }
    }

    pub(super) fn row_of(self, path: &[usize]) -> Option<usize> {
        match self {
            Self::List(_) => path.first().copied().filter(|&row| row < self.row_count()),
            Self::Table(table) => table.read(|table| table.row_of(path)),
        }
    }

    /// Returns where `row` is, or would be if there were so many.
    pub(super) fn row_area(self, row: usize) -> Rect {
        match self {
            Self::List(list) => list.read(|list| list.row_area(self.view(), row)),
            Self::Table(table) => table.read(|table| table.row_area(self.view(), row)),
        }
    }

    /// Returns where the text starts in a row that is `depth` levels down, from 1.
    pub(super) fn text_left(self, depth: usize) -> f64 {
        match self {
            Self::List(_) => self.body_area().left,
            Self::Table(table) => table.read(|table| table.indent_at(self.view(), depth)),
        }
    }

    /// Returns what the user knows `row` by.
    pub(super) fn label(self, row: usize) -> String {
        let label = match self {
            Self::List(list) => list.read(|list| list.row_text(self.view(), row)),
            Self::Table(table) => table.read(|table| table.row_label(self.view(), row)),
        };
        label.unwrap_or_default()
    }

    /// Opens `row`, if it is a closed node of a tree.
    pub(super) fn open(self, row: usize) {
        if let Self::Table(table) = self {
            table.perform(|table, view| {
                if table.is_expanded(view, row) == Some(false) {
                    table.set_expanded(view, row, true);
                }
            });
        }
    }
}

/// Items.
impl Pane<'_> {
    pub(super) fn has_keys(self) -> bool {
        match self {
            Self::List(list) => list.read(RowView::has_keys),
            Self::Table(table) => table.read(RowView::has_keys),
        }
    }

    pub(super) fn mark_paths(self, paths: &[NodePath]) -> Vec<RowMark> {
        let mark_row = |row| match self {
            Self::List(list) => list.read(|list| list.mark_row(self.view(), row)),
            Self::Table(table) => table.read(|table| table.mark_row(self.view(), row)),
        };
        let rows = paths.iter().filter_map(|path| self.row_of(path));
        rows.filter_map(mark_row).collect()
    }

    /// Returns the paths of those of the marked items that can be found, from the top down.
    pub(super) fn find_paths(self, marks: &[RowMark]) -> Vec<NodePath> {
        let find_row = |mark| match self {
            Self::List(list) => list.read(|list| list.find_row(self.view(), mark)),
            Self::Table(table) => table.read(|table| table.find_row(self.view(), mark)),
        };
        let rows: RowSet = marks.iter().filter_map(find_row).collect();
        rows.iter().filter_map(|row| self.path_of(row)).collect()
    }

    pub(super) fn selection(self) -> RowSet {
        match self {
            Self::List(list) => list
                .read(SelectionInListView::selection)
                .into_iter()
                .collect(),
            Self::Table(table) => table.read(|table| table.selection().clone()),
        }
    }

    /// Selects the nodes at `paths`, unless they are selected already, and scrolls to them.
    pub(super) fn select(self, paths: &[NodePath]) -> Result<(), Refusal> {
        if let Self::Table(table) = self {
            table.perform(|table, view| table.open_to(view, paths));
        }
        let rows: RowSet = paths.iter().filter_map(|path| self.row_of(path)).collect();
        let first = rows.iter().next();
        if rows != self.selection() {
            match self {
                Self::List(list) => list.perform(|list, view| list.select(view, first))?,
                Self::Table(table) => table.perform(|table, view| table.select(view, rows))?,
            }
        }
        self.reveal_selection();
        Ok(())
    }

    /// Scrolls to the selection, and in a table brings the cursor there.
    pub(super) fn reveal_selection(self) {
        match self {
            Self::List(list) => list.perform(|list, view| list.highlight(view, list.selection())),
            Self::Table(table) => table.perform(TableView::bring_cursor_to_selection),
        }
    }

    /// Runs `make_move`, and has the nodes that were open stay so wherever `moved` puts them.
    pub(super) fn keeping_nodes_open(
        self,
        moved: &NodeMove,
        make_move: impl FnOnce() -> Result<(), Refusal>,
    ) -> Result<(), Refusal> {
        let Self::Table(table) = self else {
            return make_move();
        };
        let old_paths = table.read(TableView::paths_to_reopen);
        make_move()?;
        if !old_paths.is_empty() && !table.is_released() {
            let paths: Vec<_> = old_paths.iter().map(|path| moved.new_path(path)).collect();
            table.perform(|table, view| table.open_only(view, &paths));
        }
        Ok(())
    }
}
