//! Knowing an item again after its model has changed. A list or a table is taken as a tree of one
//! level.

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use mvc_core::AnyModel;

/// How many rows on each side of an item without a key are looked at, for one that it could be
/// mistaken for.
const REACH: usize = 32;

pub(crate) fn hash_of(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
}

/// What a view can ask its model about the items. A path must lead to one that is there.
pub(crate) trait Items {
    fn model(&self) -> Option<AnyModel>;

    fn count(&self, parent: &[usize]) -> usize;

    /// The hash of its key, if the application gives keys.
    fn key(&self, path: &[usize]) -> Option<u64>;

    /// The text of each of its cells.
    fn cells(&self, path: &[usize]) -> Vec<String>;

    /// Whether rows that read the same are told apart by their place, as in a spreadsheet.
    fn is_grid(&self) -> bool {
        false
    }
}

/// Remembers the item in a row of a list, a table or a tree. A controller keeps one while it waits,
/// as for the answer to a question, since the row's number may mean another item by then.
///
/// With keys the item is found wherever it has moved. Without, it is found only if it surely has
/// not moved.
#[derive(Clone, Debug)]
pub struct RowMark {
    /// Another model's items are other items, though their keys be the same.
    model: Option<AnyModel>,
    /// One for each level, from the top.
    steps: Vec<Step>,
}

#[derive(Clone, Debug)]
struct Step {
    index: usize,
    identity: Identity,
}

#[derive(Clone, Debug)]
enum Identity {
    Key(u64),
    Appearance(Appearance),
}

/// How a row and those around it read.
#[derive(Clone, Debug)]
struct Appearance {
    index: usize,
    cells: Vec<String>,
    siblings: usize,
    neighbours: Vec<Vec<String>>,
    is_in_grid: bool,
}

impl Appearance {
    fn of(items: &impl Items, parent: &[usize], index: usize) -> Self {
        let siblings = items.count(parent);
        let is_in_grid = items.is_grid();
        let cells_of = |index: usize| items.cells(&[parent, &[index]].concat());
        let around = index.saturating_sub(REACH)..siblings.min(index.saturating_add(REACH + 1));
        let neighbours = around
            .filter(|&other| other != index && !is_in_grid)
            .map(cells_of)
            .collect();
        Self {
            index,
            cells: cells_of(index),
            siblings,
            neighbours,
            is_in_grid,
        }
    }

    /// Returns whether `now` is surely the same item.
    fn is_same_item(&self, now: &Self) -> bool {
        if self.cells != now.cells {
            return self.has_changed_in_place(now);
        }
        // One with a twin could have changed places with that, so then nothing around it may have
        // changed.
        let has_twin = self.neighbours.contains(&self.cells) || now.neighbours.contains(&now.cells);
        let is_undisturbed = self.siblings == now.siblings && self.neighbours == now.neighbours;
        is_undisturbed || !has_twin
    }

    /// Returns whether only figures have changed while the item stayed, as a job's progress does.
    /// The row and its neighbours must have kept their names, and the row's must be its own.
    fn has_changed_in_place(&self, now: &Self) -> bool {
        let Some(name) = self
            .cells
            .iter()
            .position(|cell| !self.could_be_row_number(cell))
        else {
            return false;
        };
        let names = self.others(name);
        let is_named_alike = self.cells[name] == now.cells[name]
            && names == now.others(name)
            && !names.contains(&&*self.cells[name]);
        let has_same_words = self
            .cells
            .iter()
            .zip(&now.cells)
            .all(|(then, now)| letters(then) == letters(now));
        self.siblings == now.siblings && !self.is_in_grid && is_named_alike && has_same_words
    }

    /// Returns whether `cell` may say only where the row is, as "7." or "Row 7" does, or nothing.
    fn could_be_row_number(&self, cell: &str) -> bool {
        let digits: String = cell.chars().filter(char::is_ascii_digit).collect();
        let number = digits.parse::<usize>().ok();
        cell.trim().is_empty() || number == Some(self.index) || number == Some(self.index + 1)
    }

    /// The neighbours' cells in `column`.
    fn others(&self, column: usize) -> Vec<&str> {
        self.neighbours
            .iter()
            .map(|cells| cells[column].as_str())
            .collect()
    }
}

fn letters(cell: &str) -> String {
    cell.chars()
        .filter(|character| character.is_alphabetic())
        .collect()
}

impl RowMark {
    /// Returns `None` if there is no such item, as when the view has yet to hear of a change.
    pub(crate) fn new(items: &impl Items, path: &[usize]) -> Option<Self> {
        let mut steps = Vec::new();
        for (level, &index) in path.iter().enumerate() {
            let parent = &path[..level];
            if index >= items.count(parent) {
                return None;
            }
            let identity = match items.key(&path[..=level]) {
                Some(key) => Identity::Key(key),
                None => Identity::Appearance(Appearance::of(items, parent, index)),
            };
            steps.push(Step { index, identity });
        }
        Some(Self {
            model: items.model(),
            steps,
        })
    }

    /// Returns the item's present path.
    pub(crate) fn find(&self, items: &impl Items) -> Option<Vec<usize>> {
        self.find_by(items, Appearance::is_same_item)
    }

    /// The same, but content with a row whose first cell is unchanged. Only the user can say if
    /// that is the item.
    pub(crate) fn find_lookalike(&self, items: &impl Items) -> Option<Vec<usize>> {
        self.find_by(items, |then, now| then.cells.first() == now.cells.first())
    }

    fn find_by(
        &self,
        items: &impl Items,
        is_same: fn(&Appearance, &Appearance) -> bool,
    ) -> Option<Vec<usize>> {
        if items.model() != self.model {
            return None;
        }
        let mut path = Vec::new();
        for step in &self.steps {
            let index = match &step.identity {
                Identity::Key(key) => find_keys(items, &path, &[(step.index, *key)])[0]?,
                Identity::Appearance(then) => {
                    let is_there = step.index < items.count(&path);
                    let now = is_there.then(|| Appearance::of(items, &path, step.index))?;
                    is_same(then, &now).then_some(step.index)?
                }
            };
            path.push(index);
        }
        Some(path)
    }
}

/// Returns the present index of each of `sought`, which are children of `parent` as an old index
/// and a key.
///
/// The search goes outwards from an old index, so a small move costs little. An item that has gone
/// costs a look at every key.
pub(crate) fn find_keys(
    items: &impl Items,
    parent: &[usize],
    sought: &[(usize, u64)],
) -> Vec<Option<usize>> {
    let count = items.count(parent);
    let mut path = [parent, &[0]].concat();
    let mut key_at = |index: usize| {
        path[parent.len()] = index;
        (index < count).then(|| items.key(&path)).flatten()
    };
    let mut found = vec![None; sought.len()];
    let mut missing = HashMap::new();
    let mut start = count;
    for (nth, &(index, key)) in sought.iter().enumerate() {
        if key_at(index) == Some(key) {
            found[nth] = Some(index);
        } else {
            missing.insert(key, nth);
            start = start.min(index);
        }
    }
    let mut upwards = start..count;
    let mut downwards = (0..start).rev();
    while !missing.is_empty() {
        let pair = [upwards.next(), downwards.next()];
        if pair == [None, None] {
            break;
        }
        for index in pair.into_iter().flatten() {
            if let Some(nth) = key_at(index).and_then(|key| missing.remove(&key)) {
                found[nth] = Some(index);
            }
        }
    }
    found
}
