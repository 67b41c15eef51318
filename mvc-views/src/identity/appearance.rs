//! Knowing an item that has no key, by how its row and those around it read.

use super::Items;

/// How many rows on each side of an item are looked at, for one that it could be mistaken for.
const NEIGHBOURS_EACH_SIDE: usize = 32;

/// How a row and those around it read at one moment.
#[derive(Clone, Debug)]
pub(super) struct Appearance {
    index: usize,
    cells: Vec<String>,
    /// How many children its parent has.
    siblings: usize,
    /// The cells of each row near it. In a grid there are none, as a row is known by its place.
    neighbours: Vec<Vec<String>>,
    is_in_grid: bool,
}

impl Appearance {
    /// Reads the child of `parent` at `index`, which must be there.
    pub(super) fn of(items: &impl Items, parent: &[usize], index: usize) -> Self {
        let siblings = items.count(parent);
        let is_in_grid = items.is_grid();
        let cells_of = |index: usize| items.cells(&[parent, &[index]].concat());

        let mut neighbours = Vec::new();
        if !is_in_grid {
            let first = index.saturating_sub(NEIGHBOURS_EACH_SIDE);
            let end = index.saturating_add(NEIGHBOURS_EACH_SIDE + 1).min(siblings);
            let others = (first..end).filter(|&other| other != index);
            neighbours.extend(others.map(cells_of));
        }

        Self {
            index,
            cells: cells_of(index),
            siblings,
            neighbours,
            is_in_grid,
        }
    }

    /// Returns whether `later` is surely the same item.
    pub(super) fn is_same_item(&self, later: &Self) -> bool {
        if self.cells != later.cells {
            return self.has_changed_in_place(later);
        }
        // A row that reads like a neighbour could have changed places with it. It is the same item
        // only if nothing around it has changed.
        let is_undisturbed = self.siblings == later.siblings && self.neighbours == later.neighbours;
        is_undisturbed || !(self.has_twin() || later.has_twin())
    }

    /// Returns whether `later` has the same first cell, though it may be another item.
    pub(super) fn looks_like(&self, later: &Self) -> bool {
        self.cells.first() == later.cells.first()
    }

    fn has_twin(&self) -> bool {
        self.neighbours.contains(&self.cells)
    }

    /// Returns whether only figures have changed while the item stayed, as a job's progress does.
    /// The row and its neighbours must have kept their names, and the row's must be its own.
    fn has_changed_in_place(&self, later: &Self) -> bool {
        let is_same_shape =
            self.siblings == later.siblings && self.cells.len() == later.cells.len();
        if self.is_in_grid || !is_same_shape {
            return false;
        }
        let Some(column) = self.name_column() else {
            return false;
        };

        let name = self.cells[column].as_str();
        let other_names = self.neighbours_in(column);
        let is_named_alike = name == later.cells[column]
            && other_names == later.neighbours_in(column)
            && !other_names.contains(&name);

        let mut pairs = self.cells.iter().zip(&later.cells);
        is_named_alike && pairs.all(|(old, new)| letters(old).eq(letters(new)))
    }

    /// Returns the column of the row's name: the first that says more than where the row is.
    fn name_column(&self) -> Option<usize> {
        self.cells
            .iter()
            .position(|cell| !self.could_be_row_number(cell))
    }

    /// Returns whether `cell` may say only where the row is, as "7." or "Row 7" does, or nothing.
    fn could_be_row_number(&self, cell: &str) -> bool {
        let digits: String = cell.chars().filter(char::is_ascii_digit).collect();
        let number = digits.parse::<usize>().ok();
        cell.trim().is_empty() || number == Some(self.index) || number == Some(self.index + 1)
    }

    /// Returns the neighbours' cells in `column`.
    fn neighbours_in(&self, column: usize) -> Vec<&str> {
        self.neighbours
            .iter()
            .map(|cells| cells[column].as_str())
            .collect()
    }
}

fn letters(cell: &str) -> impl Iterator<Item = char> {
    cell.chars().filter(|character| character.is_alphabetic())
}
