//! Which nodes of a tree are open, and so which row each path is in.

use std::collections::BTreeMap;

use crate::identity::{Items, KeyedIndex, find_keys};

/// An open node of a tree, and the open nodes under it. It holds nothing for a closed node, so its
/// size does not depend on the tree's.
#[derive(Debug, Default)]
pub(super) struct Outline {
    /// The hash of this node's key, from the first recount after it was opened.
    key: Option<u64>,
    /// How many children it has.
    children: usize,
    /// How many rows show under it: the children, and all that shows under them.
    rows: usize,
    /// The open children, by index.
    open: BTreeMap<usize, Outline>,
}

impl Outline {
    pub(super) fn row_count(&self) -> usize {
        self.rows
    }

    /// Asks again how many children each open node has. With keys, the open nodes first move to
    /// where their items are. Returns the keys of those that have left their parents, and of
    /// the open nodes under them.
    pub(super) fn recount(&mut self, items: &impl Items) -> Vec<u64> {
        let mut lost = Vec::new();
        self.recount_at(&mut Vec::new(), items, &mut lost);
        lost
    }

    /// Recounts this node, whose path is `path`, and those under it.
    fn recount_at(&mut self, path: &mut Vec<usize>, items: &impl Items, lost: &mut Vec<u64>) {
        self.children = items.count(path);
        self.follow_keys(path, items, lost);
        self.open.retain(|&index, _| index < self.children);

        let mut rows = self.children;
        for (&index, child) in &mut self.open {
            path.push(index);
            if child.key.is_none() {
                child.key = items.key(path);
            }
            child.recount_at(path, items, lost);
            path.pop();
            rows = rows.saturating_add(child.rows);
        }
        self.rows = rows;
    }

    /// Moves the open children that have keys to where their items are, and drops those whose items
    /// have gone. Their keys go into `lost`.
    fn follow_keys(&mut self, path: &[usize], items: &impl Items, lost: &mut Vec<u64>) {
        let mut sought = Vec::new();
        for (&index, child) in &self.open {
            if let Some(key) = child.key {
                sought.push(KeyedIndex { index, key });
            }
        }
        if sought.is_empty() {
            return;
        }

        // Takes all of them out before it puts any back, since two may have changed places.
        let nodes: Vec<_> = sought
            .iter()
            .filter_map(|item| self.open.remove(&item.index))
            .collect();
        for (node, found) in nodes.into_iter().zip(find_keys(items, path, &sought)) {
            if let Some(index) = found {
                self.open.insert(index, node);
            } else {
                node.gather_keys(lost);
            }
        }
    }

    /// Adds its key to `keys`, and then those of the open nodes under it.
    fn gather_keys(&self, keys: &mut Vec<u64>) {
        keys.extend(self.key);
        for child in self.open.values() {
            child.gather_keys(keys);
        }
    }

    pub(super) fn is_open(&self, path: &[usize]) -> bool {
        let Some((index, below)) = path.split_first() else {
            return true;
        };
        self.open
            .get(index)
            .is_some_and(|child| child.is_open(below))
    }

    /// Returns the path of each open node under this one.
    pub(super) fn open_paths(&self) -> Vec<Vec<usize>> {
        let mut paths = Vec::new();
        for (&index, child) in &self.open {
            paths.push(vec![index]);
            for mut path in child.open_paths() {
                path.insert(0, index);
                paths.push(path);
            }
        }
        paths
    }

    /// Opens the node at `path` and those above it. A recount must follow.
    pub(super) fn open(&mut self, path: &[usize]) {
        let mut node = self;
        for &index in path {
            node = node.open.entry(index).or_default();
        }
    }

    /// Closes the node at `path` and those under it. A recount must follow.
    pub(super) fn close(&mut self, path: &[usize]) {
        let Some((index, below)) = path.split_first() else {
            return;
        };
        if below.is_empty() {
            self.open.remove(index);
        } else if let Some(child) = self.open.get_mut(index) {
            child.close(below);
        }
    }

    /// Returns the path of `row`, if there is such a row.
    pub(super) fn path_of(&self, mut row: usize) -> Option<Vec<usize>> {
        if row >= self.rows {
            return None;
        }
        // Takes away the rows under each open child before `row`, which leaves a child's index.
        for (&index, child) in &self.open {
            if row <= index {
                break;
            }
            let row_in_child = row - index - 1;
            if let Some(mut path) = child.path_of(row_in_child) {
                path.insert(0, index);
                return Some(path);
            }
            row -= child.rows;
        }
        Some(vec![row])
    }

    /// Returns the row of `path`, if there is such a node and it is not under a closed one.
    pub(super) fn row_of(&self, path: &[usize]) -> Option<usize> {
        let (&index, below) = path.split_first()?;
        if index >= self.children {
            return None;
        }
        let open_before = self.open.range(..index);
        let rows_under_them: usize = open_before.map(|(_, child)| child.rows).sum();
        let row = index + rows_under_them;

        if below.is_empty() {
            Some(row)
        } else {
            Some(row + 1 + self.open.get(&index)?.row_of(below)?)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three nodes, each with two children, each with one.
    struct SmallTree;

    impl Items for SmallTree {
        fn model(&self) -> Option<mvc_core::AnyModel> {
            None
        }

        fn count(&self, parent: &[usize]) -> usize {
            [3, 2, 1][parent.len()]
        }

        fn key(&self, _: &[usize]) -> Option<u64> {
            None
        }

        fn cells(&self, _: &[usize]) -> Vec<String> {
            Vec::new()
        }
    }

    #[test]
    fn rows_and_paths_lead_to_each_other() {
        let mut outline = Outline::default();
        outline.open(&[0, 1]);
        outline.open(&[2]);
        outline.open(&[7]);
        outline.recount(&SmallTree);

        let paths: [&[usize]; 8] = [
            &[0],
            &[0, 0],
            &[0, 1],
            &[0, 1, 0],
            &[1],
            &[2],
            &[2, 0],
            &[2, 1],
        ];
        assert_eq!(outline.row_count(), paths.len());
        for (row, path) in paths.into_iter().enumerate() {
            assert_eq!(outline.path_of(row).as_deref(), Some(path));
            assert_eq!(outline.row_of(path), Some(row));
        }
        assert_eq!(outline.path_of(paths.len()), None);
        assert_eq!(outline.row_of(&[1, 0]), None);
        assert_eq!(outline.row_of(&[3]), None);
    }
}
