//! Items that are under others, as in a tree. Each is known here by its index in the collection.

use std::collections::HashMap;
use std::hash::Hash;

use super::mirror::Mirror;

/// The parent of each item. No item is its own ancestor.
type Parents = Vec<Option<usize>>;
type FindParents<T> = dyn Fn(&Mirror<T>) -> Parents;

/// How the items of a listing nest, and which of them show under which.
pub(super) struct Nesting<T> {
    find_parents: Box<FindParents<T>>,
    parents: Parents,
    /// The shown items that have no parent, in order.
    top_level: Vec<usize>,
    /// The shown children of each item, in order.
    children: Vec<Vec<usize>>,
    /// Where each shown item is among its shown siblings.
    places: Vec<usize>,
}

impl<T> Nesting<T> {
    /// Puts each of `items` under the first whose `id` is its `parent`.
    pub(super) fn new<K: Hash + Eq>(
        items: &Mirror<T>,
        id: impl Fn(&T) -> K + 'static,
        parent: impl Fn(&T) -> Option<K> + 'static,
    ) -> Self {
        let find_parents = move |items: &Mirror<T>| {
            let mut indices = HashMap::with_capacity(items.len());
            for (index, item) in items.items().enumerate() {
                indices.entry(id(item)).or_insert(index);
            }
            let index_of_parent = |item| indices.get(&parent(item)?).copied();
            without_cycles(items.items().map(index_of_parent).collect())
        };
        Self {
            parents: find_parents(items),
            find_parents: Box::new(find_parents),
            top_level: Vec::new(),
            children: Vec::new(),
            places: Vec::new(),
        }
    }

    /// Finds the parents again, since the items have changed.
    pub(super) fn follow(&mut self, items: &Mirror<T>) {
        // This is how things stay if the application's function panics.
        self.top_level.clear();
        self.parents = vec![None; items.len()];
        self.parents = (self.find_parents)(items);
    }

    /// Marks the ancestors of the marked items too.
    pub(super) fn mark_ancestors(&self, marks: &mut [bool]) {
        for start in 0..marks.len() {
            let mut index = start;
            while marks[index]
                && let Some(parent) = self.parents[index]
                && !marks[parent]
            {
                marks[parent] = true;
                index = parent;
            }
        }
    }

    /// Marks the descendants of the marked items too, whether they show or not.
    pub(super) fn mark_descendants(&self, marks: &mut [bool]) {
        let children = self.children_among(0..marks.len());
        let mut waiting: Vec<_> = (0..marks.len()).filter(|&index| marks[index]).collect();
        while let Some(index) = waiting.pop() {
            for &child in &children[index] {
                if !marks[child] {
                    marks[child] = true;
                    waiting.push(child);
                }
            }
        }
    }

    /// Takes the `shown` items in their sorted order, and returns them with each before its
    /// descendants.
    pub(super) fn arrange(&mut self, shown: &[usize]) -> Vec<usize> {
        let shown = shown.iter().copied();
        self.children = self.children_among(shown.clone());
        self.top_level = shown
            .filter(|&index| self.parents[index].is_none())
            .collect();

        self.places = vec![0; self.parents.len()];
        for siblings in self.children.iter().chain([&self.top_level]) {
            for (place, &index) in siblings.iter().enumerate() {
                self.places[index] = place;
            }
        }

        let mut rows = Vec::new();
        let mut waiting: Vec<_> = self.top_level.iter().rev().copied().collect();
        while let Some(index) = waiting.pop() {
            rows.push(index);
            waiting.extend(self.children[index].iter().rev());
        }
        rows
    }

    /// Returns the shown children of the item at `path`. The empty path has the top level.
    pub(super) fn children_at(&self, path: &[usize]) -> &[usize] {
        let mut siblings = &self.top_level;
        for &place in path {
            let Some(&index) = siblings.get(place) else {
                return &[];
            };
            siblings = &self.children[index];
        }
        siblings
    }

    /// Returns the item at `path`, if there is one.
    pub(super) fn index_at(&self, path: &[usize]) -> Option<usize> {
        let (&place, parent) = path.split_last()?;
        self.children_at(parent).get(place).copied()
    }

    /// Returns the path of an item. If that does not show, the path leads to another or to none.
    pub(super) fn path_of(&self, index: usize) -> Vec<usize> {
        let upwards = std::iter::successors(Some(index), |&index| self.parents[index]);
        let mut path: Vec<_> = upwards.map(|index| self.places[index]).collect();
        path.reverse();
        path
    }

    /// Returns for each item those of `indices` that are its children.
    fn children_among(&self, indices: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.parents.len()];
        for index in indices {
            if let Some(parent) = self.parents[index] {
                children[parent].push(index);
            }
        }
        children
    }
}

/// Lifts one item of each cycle to the top level, so that every item can be reached from there.
fn without_cycles(mut parents: Parents) -> Parents {
    // Climbs from each item in turn, and notes on which climb an item was first passed.
    let mut first_climb = vec![None; parents.len()];
    for climb in 0..parents.len() {
        let mut next = Some(climb);
        while let Some(index) = next {
            if let Some(earlier) = first_climb[index] {
                if earlier == climb {
                    parents[index] = None;
                }
                break;
            }
            first_climb[index] = Some(climb);
            next = parents[index];
        }
    }
    parents
}
