use std::collections::BTreeMap;

use crate::identity::{Items, find_keys};

/// Which nodes of a tree are open, and how many children each of those has. It holds nothing for a
/// closed node, so its size owes nothing to the tree's.
#[derive(Debug, Default)]
pub(super) struct Outline {
    /// The hash of this node's key, from the first recount after it was opened.
    key: Option<u64>,
    children: usize,
    /// The children, and all that shows under them.
    rows: usize,
    open: BTreeMap<usize, Outline>,
}

impl Outline {
    pub(super) fn rows(&self) -> usize {
        self.rows
    }

    /// Asks again for the number of children of `path`, which is this node's, and of each open node
    /// under it.
    pub(super) fn recount(&mut self, path: &mut Vec<usize>, items: &impl Items) {
        self.children = items.count(path);
        self.follow_keys(path, items);
        self.open.split_off(&self.children);
        for (&index, child) in &mut self.open {
            path.push(index);
            child.key = child.key.or_else(|| items.key(path));
            child.recount(path, items);
            path.pop();
        }
        self.rows = self
            .open
            .values()
            .fold(self.children, |all, child| all.saturating_add(child.rows));
    }

    /// Moves the open children that have keys to where their items are now, and drops those whose
    /// items have gone.
    fn follow_keys(&mut self, path: &[usize], items: &impl Items) {
        let sought: Vec<_> = self
            .open
            .iter()
            .filter_map(|(&index, child)| Some((index, child.key?)))
            .collect();
        if sought.is_empty() {
            return;
        }
        let nodes: Vec<_> = sought
            .iter()
            .filter_map(|(index, _)| self.open.remove(index))
            .collect();
        for (node, found) in nodes.into_iter().zip(find_keys(items, path, &sought)) {
            if let Some(index) = found {
                self.open.insert(index, node);
            }
        }
    }

    pub(super) fn is_open(&self, path: &[usize]) -> bool {
        path.iter()
            .try_fold(self, |node, index| node.open.get(index))
            .is_some()
    }

    /// Opens the node and those above it. A recount must follow.
    pub(super) fn open(&mut self, path: &[usize]) {
        path.iter()
            .fold(self, |node, &index| node.open.entry(index).or_default());
    }

    /// A recount must follow.
    pub(super) fn close(&mut self, path: &[usize]) {
        if let Some((last, above)) = path.split_last() {
            above
                .iter()
                .try_fold(self, |node, index| node.open.get_mut(index))
                .map(|parent| parent.open.remove(last));
        }
    }

    /// For a row that there is.
    pub(super) fn path_of(&self, mut row: usize) -> Vec<usize> {
        for (&index, child) in &self.open {
            if row <= index {
                break;
            } else if row - index <= child.rows {
                return [index]
                    .into_iter()
                    .chain(child.path_of(row - index - 1))
                    .collect();
            }
            row -= child.rows;
        }
        vec![row]
    }

    pub(super) fn row_of(&self, path: &[usize]) -> Option<usize> {
        let (&index, below) = path
            .split_first()
            .filter(|(index, _)| **index < self.children)?;
        let row = index
            + self
                .open
                .range(..index)
                .map(|(_, child)| child.rows)
                .sum::<usize>();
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
    struct Narrowing;

    impl Items for Narrowing {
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
        [&[0, 1][..], &[2], &[7]]
            .into_iter()
            .for_each(|path| outline.open(path));
        outline.recount(&mut Vec::new(), &Narrowing);
        let paths: Vec<_> = (0..outline.rows())
            .map(|row| outline.path_of(row))
            .collect();
        assert_eq!(
            paths,
            [
                &[0][..],
                &[0, 0],
                &[0, 1],
                &[0, 1, 0],
                &[1],
                &[2],
                &[2, 0],
                &[2, 1]
            ]
        );
        assert!(
            paths
                .iter()
                .enumerate()
                .all(|(row, path)| outline.row_of(path) == Some(row))
        );
        assert_eq!(
            [outline.row_of(&[1, 0]), outline.row_of(&[3])],
            [None, None]
        );
    }
}
