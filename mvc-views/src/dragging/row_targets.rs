//! Rows as targets: a payload can be dropped on one, or between two.

use std::any::TypeId;
use std::rc::Rc;

use mvc_core::{Action, Control, DropMark, DropTarget, Point, Refusal, ViewRef};

use super::pane::{NodePath, Pane};
use super::slot::{HoveredRow, Slot};
use super::{DropReply, RowDragging};
use crate::Kit;

/// A payload, and the path at which it was dropped.
struct RowDrop<P> {
    payload: P,
    path: NodePath,
}

type Receiver<P> = Action<RowDrop<P>, Result<bool, Refusal>>;

fn receiver<P: 'static, R: DropReply>(
    receive: impl AsyncFn(P, NodePath, Control<'_>) -> R + 'static,
) -> Receiver<P> {
    Action::new(async move |dropped: RowDrop<P>, cx: Control<'_>| {
        receive(dropped.payload, dropped.path, cx)
            .await
            .into_taken()
    })
}

impl RowDragging {
    /// Runs `receive` for each payload that is dropped on a row, with that row's path.
    pub(crate) fn accept_on_rows<P: 'static, R: DropReply>(
        &mut self,
        receive: impl AsyncFn(P, Vec<usize>, Control<'_>) -> R + 'static,
    ) {
        let receive = receiver(receive);
        self.payloads_for_rows.push(TypeId::of::<P>());
        self.target_adders.push(Rc::new(move |view| {
            view.add_drop_target(OnRows(receive.clone()));
        }));
    }

    /// Runs `receive` for each payload that is dropped between rows, with the path that it should
    /// have. Unless `can_place`, or while the rows are sorted, that is the end of the top level.
    pub(crate) fn accept_between_rows<P: 'static, R: DropReply>(
        &mut self,
        can_place: bool,
        receive: impl AsyncFn(P, Vec<usize>, Control<'_>) -> R + 'static,
    ) {
        let receive = receiver(receive);
        // It is asked first, and leaves the middle of a row to any target that wants that.
        let add_target = move |view: ViewRef<'_>| {
            let receive = receive.clone();
            view.add_drop_target(BetweenRows { receive, can_place });
        };
        self.target_adders.insert(0, Rc::new(add_target));
    }
}

/// Takes a payload on any row but one that is being dragged, or is under such a one.
struct OnRows<P>(Receiver<P>);

fn row_at(pane: Pane<'_>, point: Point) -> Option<HoveredRow> {
    let hovered = HoveredRow::at(pane, point)?;
    let dragged = pane.dragged_paths();
    let is_dragged = dragged.iter().any(|path| hovered.path.starts_with(path));
    (!is_dragged && pane.body_area().contains(point)).then_some(hovered)
}

/// Opens the node of a tree that is at `point`.
fn open_node_at(view: ViewRef<'_>, point: Point) {
    if let Some(pane) = Pane::of(view)
        && let Some(hovered) = row_at(pane, point)
    {
        pane.open(hovered.row);
    }
}

impl<P: 'static> DropTarget for OnRows<P> {
    type Payload = P;

    fn mark(&self, view: ViewRef<'_>, _: &P, point: Point) -> Option<DropMark> {
        let pane = Pane::of(view)?;
        Some(row_at(pane, point)?.mark(pane))
    }

    fn linger(&self, view: ViewRef<'_>, point: Point) {
        open_node_at(view, point);
    }

    async fn receive(&self, cx: Control<'_>, payload: P, point: Point) -> Result<bool, Refusal> {
        match Pane::of(cx.view()).and_then(|pane| row_at(pane, point)) {
            Some(HoveredRow { path, .. }) => self.0.run(RowDrop { payload, path }, cx).await,
            None => Ok(false),
        }
    }
}

/// Takes a payload in the gap that is nearest to the pointer. The view's own rows it leaves to
/// reordering.
struct BetweenRows<P> {
    receive: Receiver<P>,
    can_place: bool,
}

impl<P> BetweenRows<P> {
    /// Returns the gap at `point`, unless the user has no say in where the payload goes.
    fn slot_at(&self, pane: Pane<'_>, point: Point) -> Option<Slot> {
        (self.can_place && !pane.is_sorted()).then(|| Slot::near(pane, point))
    }
}

impl<P: 'static> DropTarget for BetweenRows<P> {
    type Payload = P;

    fn mark(&self, view: ViewRef<'_>, _: &P, point: Point) -> Option<DropMark> {
        let pane = Pane::of(view)?;
        let is_for_row = pane
            .dragging()
            .payloads_for_rows
            .contains(&TypeId::of::<P>())
            && HoveredRow::at(pane, point).is_some_and(|hovered| hovered.is_in_middle());
        if is_for_row || pane.is_source() {
            return None;
        }
        Some(match self.slot_at(pane, point) {
            Some(slot) => slot.mark(pane),
            None => Kit::drop_highlight(view.shown_box()),
        })
    }

    fn linger(&self, view: ViewRef<'_>, point: Point) {
        open_node_at(view, point);
    }

    async fn receive(&self, cx: Control<'_>, payload: P, point: Point) -> Result<bool, Refusal> {
        let Some(pane) = Pane::of(cx.view()) else {
            return Ok(false);
        };
        let slot = self.slot_at(pane, point);
        let path = slot.unwrap_or_else(|| Slot::at_end_of(pane, &[])).path();
        self.receive.run(RowDrop { payload, path }, cx).await
    }
}
