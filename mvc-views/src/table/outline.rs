use std::collections::BTreeMap;

/// Which nodes of a tree are open, and how many children each of those has. It holds nothing for a
/// closed node, so its size owes nothing to the tree's.
#[derive(Debug, Default)]
pub(super) struct Outline {
    children: usize,
    /// The children, and all that shows under them.
    rows: usize,
    open: BTreeMap<usize, Outline>,
}

impl Outline {
    pub(super) fn rows(&self) -> usize {
        self.rows
    }

    /// Asks again for the number of children of `path`, which is this node's, and of each open node under it.
    pub(super) fn recount(&mut self, path: &mut Vec<usize>, children_of: &impl Fn(&[usize]) -> usize) {
        self.children = children_of(path);
        self.open.split_off(&self.children);
        for (&index, child) in &mut self.open {
            path.push(index);
            child.recount(path, children_of);
            path.pop();
        }
        self.rows = self.open.values().fold(self.children, |all, child| all.saturating_add(child.rows));
    }

    pub(super) fn is_open(&self, path: &[usize]) -> bool {
        path.iter().try_fold(self, |node, index| node.open.get(index)).is_some()
    }

    /// Opens the node and those above it. A recount must follow.
    pub(super) fn open(&mut self, path: &[usize]) {
        path.iter().fold(self, |node, &index| node.open.entry(index).or_default());
    }

    /// A recount must follow.
    pub(super) fn close(&mut self, path: &[usize]) {
        if let Some((last, above)) = path.split_last() {
            above.iter().try_fold(self, |node, index| node.open.get_mut(index)).map(|parent| parent.open.remove(last));
        }
    }

    /// For a row that there is.
    pub(super) fn path_of(&self, mut row: usize) -> Vec<usize> {
        for (&index, child) in &self.open {
            if row <= index {
                break;
            } else if row - index <= child.rows {
                return [index].into_iter().chain(child.path_of(row - index - 1)).collect();
            }
            row -= child.rows;
        }
        vec![row]
    }

    pub(super) fn row_of(&self, path: &[usize]) -> Option<usize> {
        let (&index, below) = path.split_first().filter(|(index, _)| **index < self.children)?;
        let row = index + self.open.range(..index).map(|(_, child)| child.rows).sum::<usize>();
        if below.is_empty() { Some(row) } else { Some(row + 1 + self.open.get(&index)?.row_of(below)?) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_and_paths_lead_to_each_other() {
        let mut outline = Outline::default();
        [&[0, 1][..], &[2], &[7]].into_iter().for_each(|path| outline.open(path));
        outline.recount(&mut Vec::new(), &|path| [3, 2, 1][path.len()]);
        let paths: Vec<_> = (0..outline.rows()).map(|row| outline.path_of(row)).collect();
        assert_eq!(paths, [&[0][..], &[0, 0], &[0, 1], &[0, 1, 0], &[1], &[2], &[2, 0], &[2, 1]]);
        assert!(paths.iter().enumerate().all(|(row, path)| outline.row_of(path) == Some(row)));
        assert_eq!([outline.row_of(&[1, 0]), outline.row_of(&[3])], [None, None]);
    }
}
