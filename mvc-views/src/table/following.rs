//! How a table keeps in step with its model, and its cursor, anchor and selection with their items.

use std::collections::HashSet;

use mvc_core::ViewRef;

use super::TableView;
use super::view::SelectionStore;
use crate::rows::{RowCollection, RowSet};

/// The most open nodes that a tree looks out for after they have gone. Each costs a look-up at
/// every change.
const MOST_LOST_NODES: usize = 1000;

impl TableView {
    /// Counts the rows again, and brings the selection, the cursor and the anchor up to date.
    pub(super) fn follow_model(&mut self, view: ViewRef<'_>) {
        self.recount(view);
        let model_selection = self.fetch_selection(view);

        let (old_row, _) = self.cursor();
        let rows = self.source.rows(view, &self.outline);
        self.cursor_row.follow_item_or_stay(&rows);
        self.anchor.follow_item_or_stay(&rows);
        let (new_row, _) = self.cursor();
        self.position.follow_item(old_row, new_row);

        if let Some(selection) = model_selection {
            self.take_selection(view, selection);
        } else if self.selection.can_follow(&rows) {
            self.selection.follow_items(&rows);
        } else {
            self.selection.keep_row_numbers(&rows);
        }
        view.invalidate();
    }

    pub(super) fn recount(&mut self, view: ViewRef<'_>) {
        let lost = self.outline.recount(&self.source.items(view));
        self.reopen_lost_nodes(view, lost);
    }

    /// Opens each node that was open when it was moved, filtered out or removed, if it has a row
    /// again. That takes a model that can look keys up.
    fn reopen_lost_nodes(&mut self, view: ViewRef<'_>, newly_lost: Vec<u64>) {
        let Some(path_of_key) = &self.source.path_of_key else {
            return;
        };
        self.lost_nodes.extend(newly_lost);
        let excess = self.lost_nodes.len().saturating_sub(MOST_LOST_NODES);
        self.lost_nodes.drain(..excess);

        let mut found = Vec::new();
        for &key in &self.lost_nodes {
            if let Some(path) = path_of_key.ask(view, &key).flatten() {
                found.push((path, key));
            }
        }
        // This puts each parent before its children.
        found.sort_unstable();

        let mut reopened = HashSet::new();
        for (path, key) in found {
            if let Some((_, parent)) = path.split_last()
                && self.outline.is_open(parent)
            {
                self.outline.open(&path);
                reopened.insert(key);
            }
        }
        if !reopened.is_empty() {
            self.lost_nodes.retain(|key| !reopened.contains(key));
            self.outline.recount(&self.source.items(view));
        }
    }

    /// Returns the rows that the model has selected, if it keeps the selection. A tree opens to
    /// show them.
    fn fetch_selection(&mut self, view: ViewRef<'_>) -> Option<RowSet> {
        match &self.selection_store {
            SelectionStore::View => None,
            SelectionStore::Rows(adaptors) => {
                let mut rows = adaptors.fetch.ask(view, &())?;
                rows.truncate(self.outline.row_count());
                Some(rows)
            }
            SelectionStore::Paths(adaptors) => {
                let paths = adaptors.fetch.ask(view, &())?;
                self.open_parents(view, &paths);
                Some(self.rows_of(&paths))
            }
        }
    }

    /// Opens the nodes of a tree that are above each of `paths`, so that those have rows.
    pub fn open_to(&mut self, view: ViewRef<'_>, paths: &[Vec<usize>]) {
        if self.is_tree() {
            self.hold_position(view);
            self.open_parents(view, paths);
            self.follow_model(view);
        }
    }

    /// Opens the nodes above each of `paths`. It counts the rows again only if any was closed.
    fn open_parents(&mut self, view: ViewRef<'_>, paths: &[Vec<usize>]) {
        let mut has_opened = false;
        for path in paths {
            if let Some((_, parent)) = path.split_last()
                && !self.outline.is_open(parent)
            {
                self.outline.open(parent);
                has_opened = true;
            }
        }
        if has_opened {
            self.recount(view);
        }
    }

    /// Shows the model's selection. If the model has chosen other items, and not just moved the
    /// same ones, the cursor and the anchor go to them.
    fn take_selection(&mut self, view: ViewRef<'_>, selection: RowSet) {
        let rows = self.source.rows(view, &self.outline);
        let has_same_items = self.selection.are_same_items(&selection, &rows);
        self.selection.set(selection, &rows);
        if has_same_items {
            return;
        }

        let Some(first) = self.selection().iter().next() else {
            return;
        };
        let (row, column) = self.cursor();
        if !self.selection().contains(row) {
            self.move_cursor(view, (first, column));
        }
        if !self.selection().contains(self.anchor()) {
            self.set_anchor(view, first);
        }
    }

    pub(super) fn selected_paths(&self) -> Vec<Vec<usize>> {
        let rows = self.selection().iter();
        rows.filter_map(|row| self.path_of(row)).collect()
    }

    /// Returns the rows of those of `paths` that have one.
    pub(super) fn rows_of(&self, paths: &[Vec<usize>]) -> RowSet {
        paths.iter().filter_map(|path| self.row_of(path)).collect()
    }
}
