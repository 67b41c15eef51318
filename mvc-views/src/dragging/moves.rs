//! What the user has asked for by reordering rows or nodes.

use crate::RowSet;

/// Rows of a list or a table that the user has moved. The numbers are those from before the move.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowMove {
    /// The rows, which keep their order and end up together.
    pub rows: RowSet,
    /// The row that they go in front of, or the number of rows for the end.
    pub before: usize,
}

impl RowMove {
    /// Makes the move in `items`, which has one for each row.
    pub fn apply<T>(&self, items: &mut Vec<T>) {
        let mut rows = 0..;
        let is_moved = |_: &mut T| rows.next().is_some_and(|row| self.rows.contains(row));
        let moved: Vec<_> = items.extract_if(.., is_moved).collect();
        let moved_from_above = self.rows.iter().filter(|&row| row < self.before).count();
        let index = (self.before - moved_from_above).min(items.len());
        items.splice(index..index, moved);
    }
}

/// Nodes of a tree that the user has moved. The paths are those from before the move.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NodeMove {
    /// The nodes, from the top down, which end up together. None is under another.
    pub paths: Vec<Vec<usize>>,
    /// Their new parent, which is empty for the top level. It is not one of them, or under one.
    pub parent: Vec<usize>,
    /// The child of that which they go in front of, or the number of its children for the end.
    pub before: usize,
}

impl NodeMove {
    /// Makes the move among `top_level` and the nodes under them, which `children` reaches.
    pub fn apply<T>(&self, top_level: &mut Vec<T>, children: impl Fn(&mut T) -> &mut Vec<T>) {
        // Takes them out from the last, so that the paths of the others stay right.
        let mut moved = Vec::new();
        for path in self.paths.iter().rev() {
            if let Some((&index, parent)) = path.split_last() {
                moved.push(children_at(top_level, parent, &children).remove(index));
            }
        }

        let (parent, index) = self.destination();
        let siblings = children_at(top_level, &parent, &children);
        siblings.splice(index..index, moved.into_iter().rev());
    }

    /// Returns the path that the node at `path` has after the move, whether it is moved or not.
    pub fn new_path(&self, path: &[usize]) -> Vec<usize> {
        let (mut parent, index) = self.destination();
        if let Some(place) = self.paths.iter().position(|moved| path.starts_with(moved)) {
            parent.push(index + place);
            parent.extend(&path[self.paths[place].len()..]);
            return parent;
        }

        let mut path = self.without_moved(path);
        if path.starts_with(&parent)
            && let Some(own_index) = path.get_mut(parent.len())
            && *own_index >= index
        {
            *own_index += self.paths.len();
        }
        path
    }

    /// Returns whether any node ends up somewhere else.
    pub(super) fn changes_anything(&self) -> bool {
        let (parent, first_index) = self.destination();
        let mut paths = self.paths.iter().zip(first_index..);
        paths.any(|(path, index)| path.split_last() != Some((&index, &parent)))
    }

    /// Returns the same move, for nodes that are all at the top level.
    pub(super) fn of_rows(&self) -> RowMove {
        RowMove {
            rows: self.paths.iter().map(|path| path[0]).collect(),
            before: self.before,
        }
    }

    /// Returns the parent and the index at which the nodes are put in, once they are taken out.
    fn destination(&self) -> (Vec<usize>, usize) {
        let mut path = self.without_moved(&[&self.parent[..], &[self.before]].concat());
        let index = path.pop().unwrap_or_default();
        (path, index)
    }

    /// Returns what `path` becomes when the nodes are taken out.
    fn without_moved(&self, path: &[usize]) -> Vec<usize> {
        let mut remaining = path.to_vec();
        for moved in &self.paths {
            if let Some((&index, parent)) = moved.split_last()
                && path.starts_with(parent)
                && path.get(parent.len()).is_some_and(|&own| index < own)
            {
                remaining[parent.len()] -= 1;
            }
        }
        remaining
    }
}

fn children_at<'a, T>(
    top_level: &'a mut Vec<T>,
    path: &[usize],
    children: &impl Fn(&mut T) -> &mut Vec<T>,
) -> &'a mut Vec<T> {
    let mut nodes = top_level;
    for &index in path {
        nodes = children(&mut nodes[index]);
    }
    nodes
}
