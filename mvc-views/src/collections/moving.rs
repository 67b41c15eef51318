//! The changes that drag and drop makes to a listing. Its views know an item by its path, which in
//! a list or a table is one row number.

use super::{Collection, ItemKey, Listing};
use crate::NodeMove;

impl<T> Listing<T> {
    /// Makes the move in the collection. Items that the filter hides keep their order.
    pub(super) fn move_items(&mut self, moved: &NodeMove) {
        let keys = self.keys_at(&moved.paths);
        let index = self.index_of_gap(&moved.parent, moved.before);
        self.change_items(|items| move_together(items, &keys, index));
    }

    /// As [`move_items`](Self::move_items), and has `set_parent` tell each item of its new parent.
    pub(super) fn move_nodes(&mut self, moved: &NodeMove, set_parent: impl Fn(&mut T, Option<&T>))
    where
        T: Clone,
    {
        let keys = self.keys_at(&moved.paths);
        let parent = self
            .key_at(&moved.parent)
            .map(|key| self.items[key].clone());
        let index = self.index_of_gap(&moved.parent, moved.before);
        let is_sorted = self.order.is_some();
        self.change_items(|items| {
            for (&key, path) in keys.iter().zip(&moved.paths) {
                if path[..path.len() - 1] != moved.parent {
                    set_parent(&mut items[key], parent.as_ref());
                }
            }
            if !is_sorted {
                move_together(items, &keys, index);
            }
        });
    }

    /// Adds `new_items` in front of the one at `path`, or at the end of a tree or a sorted listing.
    /// They become the selection, and a filter that would hide any is cleared.
    pub(super) fn insert_items(&mut self, path: &[usize], new_items: impl Iterator<Item = T>) {
        let first = if self.nesting.is_some() || self.order.is_some() {
            self.items.len()
        } else {
            self.index_of_gap(&[], path[0])
        };
        let mut added = first..first;
        self.change_items(|items| {
            for item in new_items {
                items.insert(added.end, item);
                added.end += 1;
            }
        });

        if self.passes_filter[added.clone()].contains(&false) {
            self.set_filter(String::new());
        }
        // The caller announces that anything may have changed.
        let _selected = self.select_indices(added);
    }

    /// Removes the items at `paths`, and all that is under them.
    pub(super) fn remove_items(&mut self, paths: &[Vec<usize>]) {
        let mut is_removed = self.mark_with_descendants(paths).into_iter();
        self.change_items(|items| items.retain(|_| is_removed.next() == Some(false)));
    }

    /// Returns the items at `paths`, and then all that is under them, whether it shows or not.
    pub(super) fn items_with_descendants(&self, paths: &[Vec<usize>]) -> Vec<&T> {
        let mut is_left = self.mark_with_descendants(paths);
        let mut found = Vec::new();
        for index in paths.iter().filter_map(|path| self.shown_index(path)) {
            is_left[index] = false;
            found.push(&*self.mirror[index].item);
        }
        let items = self.mirror.items().zip(is_left);
        found.extend(items.filter_map(|(item, is_left)| is_left.then_some(item)));
        found
    }

    pub(super) fn key_at(&self, path: &[usize]) -> Option<ItemKey> {
        Some(self.mirror[self.shown_index(path)?].key)
    }

    fn keys_at(&self, paths: &[Vec<usize>]) -> Vec<ItemKey> {
        paths.iter().filter_map(|path| self.key_at(path)).collect()
    }

    /// Returns for each item of the collection whether it is at one of `paths`, or under such.
    fn mark_with_descendants(&self, paths: &[Vec<usize>]) -> Vec<bool> {
        let mut marks = vec![false; self.mirror.len()];
        for index in paths.iter().filter_map(|path| self.shown_index(path)) {
            marks[index] = true;
        }
        if let Some(nesting) = &self.nesting {
            nesting.mark_descendants(&mut marks);
        }
        marks
    }

    /// Returns the index in the collection of the item at `path`.
    fn shown_index(&self, path: &[usize]) -> Option<usize> {
        let (&place, parent) = path.split_last()?;
        self.shown_children(parent).get(place).copied()
    }

    fn shown_children(&self, parent: &[usize]) -> &[usize] {
        match &self.nesting {
            Some(nesting) => nesting.children_at(parent),
            None => &self.rows,
        }
    }

    /// Returns the index in the collection that is just in front of the child `before` of `parent`,
    /// or else just behind its last child that shows.
    fn index_of_gap(&self, parent: &[usize], before: usize) -> usize {
        let children = self.shown_children(parent);
        match (children.get(before), children.last()) {
            (Some(&next), _) => next,
            (None, Some(&last)) => last + 1,
            (None, None) => self.items.len(),
        }
    }
}

/// Moves the items that have `keys` to the gap at `index`, in that order.
fn move_together<T>(items: &mut Collection<T>, keys: &[ItemKey], index: usize) {
    let next_to_stay = items.keys().skip(index).find(|key| !keys.contains(key));
    for &key in keys {
        let gap = next_to_stay.and_then(|next| items.index_of(next));
        let gap = gap.unwrap_or(items.len());
        let is_from_above = items.index_of(key).is_some_and(|own| own < gap);
        items.move_to(key, gap - usize::from(is_from_above));
    }
}
