//! Moving the selected rows within their view, by a drag or by keys.

use std::rc::Rc;

use mvc_core::{
    Action, Control, DropMark, DropTarget, Grouped, Point, Refusal, ViewRef, tr, tr_with,
};

use super::pane::{NodePath, Pane};
use super::row_source::{OwnRows, settle_input};
use super::slot::{HoveredRow, Slot};
use super::{NodeMove, RowDragging};
use crate::Kit;
use crate::adaptor::{Query, Request};
use crate::kit::Direction;

/// How a view's model moves its items.
pub(crate) struct Reordering {
    pub request: Request<NodeMove>,
    /// Whether a node can be given another parent.
    pub can_nest: bool,
    /// Whether the model's selection follows its items by itself.
    pub moves_selection: bool,
}

impl RowDragging {
    /// Lets the rows be reordered. A second call replaces the first.
    pub(crate) fn reorder_by(&mut self, reordering: Reordering) {
        if self.reordering.replace(Rc::new(reordering)).is_some() {
            return;
        }
        if self.drag_action.is_none() {
            self.drag_out(Query::from_fn(|_, _| Some(OwnRows)));
        }
        self.move_action = Some(Action::new(move_by_key));
        let add_target = |view: ViewRef<'_>| {
            view.add_drop_target(ReorderingTarget);
        };
        self.target_adders.insert(0, Rc::new(add_target));
    }

    /// Returns whether a node can be given another parent.
    pub(crate) fn can_nest(&self) -> bool {
        self.reordering.as_ref().is_some_and(|own| own.can_nest)
    }
}

/// Takes the rows that are dragged from its own view.
struct ReorderingTarget;

impl DropTarget for ReorderingTarget {
    type Payload = OwnRows;

    fn mark(&self, view: ViewRef<'_>, _: &OwnRows, point: Point) -> Option<DropMark> {
        let (_, mark) = landing_at(Pane::of(view)?, point)?;
        Some(mark)
    }

    fn linger(&self, view: ViewRef<'_>, point: Point) {
        if let Some(pane) = Pane::of(view)
            && let Some((slot, _)) = landing_at(pane, point)
            && let Some(row) = pane.row_of(&slot.parent)
        {
            pane.open(row);
        }
    }

    async fn receive(&self, cx: Control<'_>, _: OwnRows, point: Point) -> Result<bool, Refusal> {
        if let Some(pane) = Pane::of(cx.view())
            && let Some((slot, _)) = landing_at(pane, point)
        {
            move_items(cx, pane, pane.dragged_paths(), slot)?;
        }
        Ok(true)
    }
}

/// Returns where the dragged rows would go from `point`, and the mark for that, if they can.
fn landing_at(pane: Pane<'_>, point: Point) -> Option<(Slot, DropMark)> {
    if !pane.is_source() {
        return None;
    }
    let with_line = |slot: Slot| {
        let mark = slot.mark(pane);
        (slot, mark)
    };
    let is_sorted = pane.is_sorted();
    if !pane.is_tree() {
        return (!is_sorted).then(|| with_line(Slot::near(pane, point)));
    }

    let dragged = pane.dragged_paths();
    if !pane.dragging().can_nest() {
        let slot = Slot::among(pane, common_parent(&dragged)?, point)?;
        return (!is_sorted).then(|| with_line(slot));
    }
    let (slot, mark) = match HoveredRow::at(pane, point) {
        Some(row) if is_sorted || row.is_in_middle() => {
            (Slot::at_end_of(pane, &row.path), row.mark(pane))
        }
        None if is_sorted => (
            Slot::at_end_of(pane, &[]),
            Kit::drop_highlight(pane.body_area()),
        ),
        _ => with_line(Slot::near(pane, point)),
    };
    let is_inside_itself = dragged.iter().any(|path| slot.parent.starts_with(path));
    (!is_inside_itself).then_some((slot, mark))
}

/// Returns the parent of `paths`, if they are siblings.
fn common_parent(paths: &[NodePath]) -> Option<&[usize]> {
    let (_, parent) = paths.first()?.split_last()?;
    let is_child = |path: &NodePath| path.len() == parent.len() + 1 && path.starts_with(parent);
    paths.iter().all(is_child).then_some(parent)
}

/// Moves the selected rows by one place, or in a tree by one level.
async fn move_by_key(direction: Direction, cx: Control<'_>) -> Result<(), Refusal> {
    let Some(pane) = Pane::of(cx.view()) else {
        return Ok(());
    };
    if !settle_input(cx).await {
        return Ok(());
    }
    let paths = pane.find_paths(&pane.mark_selection()?);
    if paths.is_empty() {
        return Ok(());
    }
    if matches!(direction, Direction::Up | Direction::Down) && pane.is_sorted() {
        return Err(Refusal::new(tr(
            "Rows cannot be moved up or down while they are sorted.",
        )));
    }
    if common_parent(&paths).is_none() {
        return Err(Refusal::new(tr("Select rows that have the same parent.")));
    }
    match slot_towards(pane, &paths, direction) {
        Some(slot) => move_items(cx, pane, paths, slot),
        None => Ok(()),
    }
}

/// Returns where the siblings at `paths` go in `direction`, if there is anywhere to go.
fn slot_towards(pane: Pane<'_>, paths: &[NodePath], direction: Direction) -> Option<Slot> {
    let mut above = Slot::before(paths.first()?);
    let mut below = Slot::after(paths.last()?);
    match direction {
        Direction::Up => {
            above.before = above.before.saturating_sub(1);
            Some(above)
        }
        Direction::Down => {
            below.before = (below.before + 1).min(pane.child_count(&below.parent));
            Some(below)
        }
        _ if !pane.dragging().can_nest() => None,
        Direction::Left => (!above.parent.is_empty()).then(|| Slot::after(&above.parent)),
        Direction::Right => {
            above.before = above.before.checked_sub(1)?;
            Some(Slot::at_end_of(pane, &above.path()))
        }
    }
}

/// Has the model move the items at `paths` to `slot`, and selects them there.
fn move_items(
    cx: Control<'_>,
    pane: Pane<'_>,
    paths: Vec<NodePath>,
    slot: Slot,
) -> Result<(), Refusal> {
    let view = pane.view();
    let moved = NodeMove {
        paths,
        parent: slot.parent,
        before: slot.before,
    };
    let Some(reordering) = pane.dragging().reordering else {
        return Ok(());
    };
    if !moved.changes_anything() {
        return Ok(());
    }

    let marks = pane.mark_paths(if pane.has_keys() { &moved.paths } else { &[] });
    cx.name_step(tr("Move"));
    pane.keeping_nodes_open(&moved, || reordering.request.send(view, &moved))?;
    if view.is_released() {
        return Ok(());
    }

    if reordering.moves_selection {
        pane.reveal_selection();
    } else {
        // Keys say where the items really are, should the model have put them somewhere else.
        let mut paths = pane.find_paths(&marks);
        if paths.len() != moved.paths.len() {
            paths = moved
                .paths
                .iter()
                .map(|path| moved.new_path(path))
                .collect();
        }
        pane.select(&paths)?;
    }
    tell_where_selection_is(pane);
    Ok(())
}

/// Tells a screen reader where the first selected row has come to.
fn tell_where_selection_is(pane: Pane<'_>) {
    let Some(row) = pane.selection().iter().next() else {
        return;
    };
    let slot = Slot::before(&pane.path_of(row).unwrap_or_default());
    let parent = pane.row_of(&slot.parent).map(|row| pane.label(row));
    let count = pane.child_count(&slot.parent);
    tell_of_move(pane.view(), &pane.label(row), slot.before, count, parent);
}

/// Tells a screen reader that `name` is now at `index` among `count`, perhaps under a `parent`.
pub(crate) fn tell_of_move(
    view: ViewRef<'_>,
    name: &str,
    index: usize,
    count: usize,
    parent: Option<String>,
) {
    let place = Grouped(index + 1);
    let count = Grouped(count);
    let message = match parent {
        Some(parent) => tr_with(
            "{name} moved to {place} of {count} in {parent}",
            &[
                ("name", &name),
                ("place", &place),
                ("count", &count),
                ("parent", &parent),
            ],
        ),
        None => tr_with(
            "{name} moved to {place} of {count}",
            &[("name", &name), ("place", &place), ("count", &count)],
        ),
    };
    view.tell_screen_reader(message);
}
