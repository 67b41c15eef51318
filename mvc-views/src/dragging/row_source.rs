//! Dragging the selected rows: to another place in their view, or out of it as a payload.

use std::any::TypeId;
use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::{Action, Control, Drag, DragOutcome, Grouped, Refusal, ViewRef, tr, tr_with};

use super::pane::{NodePath, Pane};
use super::{DragLabelView, Reordering};
use crate::adaptor::{Query, Request};
use crate::kit::Direction;
use crate::{RowMark, accept_pending_input_in_window};

/// The most rows that are moved at once, since each is followed while the model changes.
const MOST_MOVED: usize = 1000;

/// Follows a drag that has begun. The controller shows its refusal.
pub(crate) type DragAction = Action<(), Result<(), Refusal>>;
/// Moves what is selected by one place. The controller shows its refusal.
pub(crate) type MoveAction = Action<Direction, Result<(), Refusal>>;

pub(super) type TargetAdder = Rc<dyn Fn(ViewRef<'_>)>;

/// What a list or a table has been told about drag and drop.
#[derive(Clone, Default)]
pub(crate) struct RowDragging {
    pub drag_action: Option<DragAction>,
    pub move_action: Option<MoveAction>,
    /// Asked in place of the table's own sorting.
    pub is_sorted: Option<Query<(), bool>>,
    pub(super) reordering: Option<Rc<Reordering>>,
    /// Removes the items at some paths, once another view has taken them.
    pub(super) remove: Option<Rc<Request<[NodePath]>>>,
    /// Each adds a target to the view, once that is made.
    pub(super) target_adders: Vec<TargetAdder>,
    /// The types of the payloads that can be dropped on a row.
    pub(super) payloads_for_rows: Vec<TypeId>,
    /// The items that are being dragged from this view.
    pub(super) dragged: Option<Rc<RefCell<Vec<RowMark>>>>,
}

impl RowDragging {
    /// Lets the rows be dragged out, as what `payload` makes of their paths.
    pub(crate) fn drag_out<P: 'static>(&mut self, payload: Query<[Vec<usize>], P>) {
        self.dragged.get_or_insert_default();
        self.drag_action = Some(Action::new(async move |(), cx: Control<'_>| {
            drag_selection(cx, &payload).await
        }));
    }

    /// Has `remove` take the rows away that were dropped on another view.
    pub(crate) fn remove_by(&mut self, remove: Request<[Vec<usize>]>) {
        self.remove = Some(Rc::new(remove));
    }

    /// Returns what adds the targets to the view.
    pub(crate) fn take_targets(&mut self) -> impl FnOnce(ViewRef<'_>) + use<> {
        let adders = std::mem::take(&mut self.target_adders);
        move |view| {
            for add_target in adders {
                add_target(view);
            }
        }
    }
}

/// The payload that every drag of rows has. Only the view that they come from takes it.
pub(super) struct OwnRows;

impl Pane<'_> {
    /// Returns the paths of the items that are being dragged from this view.
    pub(super) fn dragged_paths(self) -> Vec<NodePath> {
        let dragged = self.dragging().dragged.unwrap_or_default();
        self.find_paths(&dragged.borrow())
    }

    /// Returns whether items are being dragged from this view.
    pub(super) fn is_source(self) -> bool {
        let dragged = self.dragging().dragged;
        dragged.is_some_and(|marks| !marks.borrow().is_empty())
    }

    /// Marks the selected items. One that is under another is left out, since it goes with that.
    pub(super) fn mark_selection(self) -> Result<Vec<RowMark>, Refusal> {
        let selection = self.selection();
        if selection.len() > MOST_MOVED {
            return Err(Refusal::new(tr_with(
                "At most {limit} rows can be moved at once.",
                &[("limit", &Grouped(MOST_MOVED))],
            )));
        }
        let mut paths: Vec<_> = selection
            .iter()
            .filter_map(|row| self.path_of(row))
            .collect();
        paths.dedup_by(|path, above| path.starts_with(above));
        Ok(self.mark_paths(&paths))
    }
}

/// Has the input that is pending on the view's model accepted, as a step of its own. Returns
/// whether it all was.
pub(super) async fn settle_input(cx: Control<'_>) -> bool {
    let is_settled = accept_pending_input_in_window(cx, cx.view().model()).await;
    cx.end_step();
    is_settled
}

/// Drags the selected rows of the view that has `cx`.
async fn drag_selection<P: 'static>(
    cx: Control<'_>,
    payload: &Query<[NodePath], P>,
) -> Result<(), Refusal> {
    let view = cx.view();
    let Some(pane) = Pane::of(view) else {
        return Ok(());
    };
    if !settle_input(cx).await {
        return Ok(());
    }
    let marks = pane.mark_selection()?;
    let paths = pane.find_paths(&marks);
    let Some(first_row) = paths.first().and_then(|path| pane.row_of(path)) else {
        return Ok(());
    };
    let Some(first_payload) = payload.ask(view, &paths) else {
        return Ok(());
    };

    // The items may be edited or removed in mid-drag, and must be dropped as they then are.
    let refresh = |carried: &mut P| {
        let paths = pane.find_paths(&marks);
        let present = payload.ask(view, &paths);
        let Some(present) = present.filter(|_| paths.len() == marks.len()) else {
            view.flash();
            return false;
        };
        *carried = present;
        true
    };
    let drag = Drag::of(first_payload)
        .or(OwnRows)
        .picture(DragLabelView::new(pane.label(first_row)).count(paths.len()))
        .refreshing(refresh);

    let _dragged = DraggedItems::note(pane, marks.clone());
    match drag.run(cx).await {
        DragOutcome::Dropped(target) if target != view.id() => remove_dragged(cx, pane, &marks),
        _ => Ok(()),
    }
}

/// Removes the marked items, if the view gives its rows away. If that fails, what the target did is
/// rolled back, so that the items are not in both places.
fn remove_dragged(cx: Control<'_>, pane: Pane<'_>, marks: &[RowMark]) -> Result<(), Refusal> {
    if pane.view().is_released() {
        return Ok(());
    }
    let Some(remove) = pane.dragging().remove else {
        return Ok(());
    };

    cx.name_step(tr("Move"));
    let paths = pane.find_paths(marks);
    // An item that has a key and cannot be found has gone already. Any other may have moved.
    let outcome = if pane.has_keys() || paths.len() == marks.len() {
        remove.send(pane.view(), &paths)
    } else {
        Err(Refusal::new(tr(
            "The items have changed or gone meanwhile.",
        )))
    };
    if outcome.is_err() {
        cx.roll_back();
    }
    outcome
}

/// Lets a view's own targets see which of its items are dragged, until this is dropped.
struct DraggedItems(Rc<RefCell<Vec<RowMark>>>);

impl DraggedItems {
    fn note(pane: Pane<'_>, marks: Vec<RowMark>) -> Self {
        let dragged = pane.dragging().dragged.unwrap_or_default();
        dragged.replace(marks);
        Self(dragged)
    }
}

impl Drop for DraggedItems {
    fn drop(&mut self) {
        self.0.take();
    }
}
