//! Where among the rows a drop would land, and how that is marked.

use mvc_core::{DropMark, Point};

use super::pane::{NodePath, Pane};
use crate::{Kit, ScrollBar};

/// The share of a row, at its top and at its bottom, that counts as the gap beside it when a drop
/// can also go onto the row.
const GAP_SHARE: f64 = 0.25;
/// How far an insertion line starts from the left of its level.
const LINE_INDENT: f64 = 5.0;
/// How far inside the rows an insertion line stays, so that the first and the last show whole.
const LINE_MARGIN: f64 = 3.0;

/// The row under the pointer.
pub(super) struct HoveredRow {
    pub row: usize,
    pub path: NodePath,
    /// How far down the row the pointer is, from 0 to 1.
    fraction: f64,
}

impl HoveredRow {
    /// Returns the row at `point`. Over a table's titles that is the first that shows, and below
    /// the last row there is none.
    pub(super) fn at(pane: Pane<'_>, point: Point) -> Option<Self> {
        let first = pane.row_area(0);
        let y = point.y.max(pane.body_area().top).max(first.top);
        let rows_above = (y - first.top) / first.height();
        let row = rows_above as usize;
        Some(Self {
            row,
            path: pane.path_of(row)?,
            fraction: rows_above.fract(),
        })
    }

    /// Returns whether the pointer is well inside the row, and not beside a gap.
    pub(super) fn is_in_middle(&self) -> bool {
        (GAP_SHARE..=1.0 - GAP_SHARE).contains(&self.fraction)
    }

    pub(super) fn mark(&self, pane: Pane<'_>) -> DropMark {
        Kit::drop_highlight(pane.row_area(self.row)).clipped(pane.body_area())
    }
}

/// A gap between the children of one node.
pub(super) struct Slot {
    pub parent: NodePath,
    /// The child that comes after it, or their number for the end.
    pub before: usize,
}

impl Slot {
    /// Returns the gap after the last child of `parent`.
    pub(super) fn at_end_of(pane: Pane<'_>, parent: &[usize]) -> Self {
        Self {
            parent: parent.to_vec(),
            before: pane.child_count(parent),
        }
    }

    /// Returns the gap in front of the node at `path`.
    pub(super) fn before(path: &[usize]) -> Self {
        let mut parent = path.to_vec();
        let before = parent.pop().unwrap_or_default();
        Self { parent, before }
    }

    /// Returns the gap behind the node at `path`.
    pub(super) fn after(path: &[usize]) -> Self {
        let mut slot = Self::before(path);
        slot.before += 1;
        slot
    }

    /// Returns the gap that is nearest to `point`. Where several levels of a tree end, a pointer
    /// that is further left means an outer one.
    pub(super) fn near(pane: Pane<'_>, point: Point) -> Self {
        let Some(hovered) = HoveredRow::at(pane, point) else {
            return Self::at_end_of(pane, &[]);
        };
        if hovered.fraction < 0.5 {
            return Self::before(&hovered.path);
        }

        let next_path = pane.path_of(hovered.row + 1).unwrap_or_default();
        if next_path.len() > hovered.path.len() {
            return Self::before(&next_path);
        }
        let mut path = hovered.path;
        while path.len() > next_path.len().max(1) && point.x < pane.text_left(path.len()) {
            path.pop();
        }
        Self::after(&path)
    }

    /// Returns the gap among the children of `parent` that `point` means, if it is among those.
    pub(super) fn among(pane: Pane<'_>, parent: &[usize], point: Point) -> Option<Self> {
        let Some(hovered) = HoveredRow::at(pane, point) else {
            return parent.is_empty().then(|| Self::at_end_of(pane, parent));
        };
        let child = hovered.path.get(..=parent.len())?;
        if !child.starts_with(parent) {
            None
        } else if child == hovered.path && hovered.fraction < 0.5 {
            Some(Self::before(child))
        } else {
            Some(Self::after(child))
        }
    }

    /// Returns the path that a node would have in this gap.
    pub(super) fn path(&self) -> NodePath {
        [&self.parent[..], &[self.before]].concat()
    }

    /// Returns an insertion line, which starts at the indent of the gap's level.
    pub(super) fn mark(&self, pane: Pane<'_>) -> DropMark {
        let body = pane.body_area();
        let top = pane.row_area(self.next_row(pane)).top;
        let y = top
            .min(body.bottom - LINE_MARGIN)
            .max(body.top + LINE_MARGIN);
        let left = pane.text_left(self.parent.len() + 1).max(body.left) + LINE_INDENT;
        let right = body.right - ScrollBar::WIDTH / 2.0;
        Kit::insertion_line(Point::new(left, y), Point::new(right.max(left), y))
    }

    /// Returns the row that comes after the gap, or the number of rows.
    fn next_row(&self, pane: Pane<'_>) -> usize {
        match pane.row_of(&self.path()) {
            Some(row) => row,
            None if self.parent.is_empty() => pane.row_count(),
            None => Self::after(&self.parent).next_row(pane),
        }
    }
}
