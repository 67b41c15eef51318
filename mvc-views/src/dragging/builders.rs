//! The calls that give a list, a table or a tree drag and drop.

use mvc_core::{Announce, Control};

use super::{DropReply, NodeMove, Reordering, RowDragging, RowMove};
use crate::adaptor::{Query, Request};
use crate::{ListBuilder, Nested, TableBuilder};

/// Drag and drop.
impl<M: 'static> ListBuilder<M> {
    /// Lets the user move the selected rows, by dragging or with Alt-Up and Alt-Down. `reorder`
    /// makes the move in the model, or refuses it. The selection follows.
    pub fn reordering<A: Announce<M>>(
        mut self,
        reorder: impl Fn(&mut M, &RowMove) -> A + 'static,
    ) -> Self {
        self.dragging().reorder_rows(reorder);
        self
    }

    /// Lets the selected rows be dragged to other views, as a `Vec` of each one's `payload`.
    pub fn dragging_rows<P: 'static>(mut self, payload: impl Fn(&M, usize) -> P + 'static) -> Self {
        self.dragging()
            .drag_out_each(move |model, path| payload(model, path[0]));
        self
    }

    /// Has `remove` take away each row that another view has taken, from the last to the first.
    /// It can refuse.
    pub fn removing_rows<A: Announce<M>>(
        mut self,
        remove: impl Fn(&mut M, usize) -> A + 'static,
    ) -> Self {
        self.dragging()
            .remove_each(move |model, path| remove(model, path[0]));
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped on a row, with that row.
    pub fn accepting_on_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, usize, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_on_rows(by_row(receive));
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped between rows, with the index to
    /// insert it at.
    pub fn accepting_between_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, usize, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_between_rows(true, by_row(receive));
        self
    }
}

/// Drag and drop, for a table.
impl<M: 'static> TableBuilder<M> {
    /// Lets the user move the selected rows, by dragging or with Alt-Up and Alt-Down. `reorder`
    /// makes the move in the model, or refuses it. The selection follows.
    pub fn reordering<A: Announce<M>>(
        mut self,
        reorder: impl Fn(&mut M, &RowMove) -> A + 'static,
    ) -> Self {
        self.dragging().reorder_rows(reorder);
        self
    }

    /// Lets the selected rows be dragged to other views, as a `Vec` of each one's `payload`.
    pub fn dragging_rows<P: 'static>(mut self, payload: impl Fn(&M, usize) -> P + 'static) -> Self {
        self.dragging()
            .drag_out_each(move |model, path| payload(model, path[0]));
        self
    }

    /// Has `remove` take away each row that another view has taken, from the last to the first.
    /// It can refuse.
    pub fn removing_rows<A: Announce<M>>(
        mut self,
        remove: impl Fn(&mut M, usize) -> A + 'static,
    ) -> Self {
        self.dragging()
            .remove_each(move |model, path| remove(model, path[0]));
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped on a row, with that row.
    pub fn accepting_on_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, usize, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_on_rows(by_row(receive));
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped between rows, with the index to
    /// insert it at. While the table is sorted, that is the end.
    pub fn accepting_between_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, usize, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_between_rows(true, by_row(receive));
        self
    }
}

/// Drag and drop, for a tree.
impl<M: 'static> TableBuilder<M, Nested> {
    /// Lets the user move the selected nodes, also into others, by dragging or with Alt and the
    /// arrows. `reorder` makes the move in the model, or refuses it. The selection follows.
    pub fn reordering<A: Announce<M>>(
        mut self,
        reorder: impl Fn(&mut M, &NodeMove) -> A + 'static,
    ) -> Self {
        self.dragging().reorder_by(Reordering {
            request: Request::new(reorder),
            can_nest: true,
            moves_selection: false,
        });
        self
    }

    /// Lets the selected nodes be dragged to other views, as a `Vec` of each one's `payload`. A
    /// node that is under another of them is left out.
    pub fn dragging_rows<P: 'static>(
        mut self,
        payload: impl Fn(&M, &[usize]) -> P + 'static,
    ) -> Self {
        self.dragging().drag_out_each(payload);
        self
    }

    /// Has `remove` take away each node that another view has taken, from the last to the first.
    /// It can refuse.
    pub fn removing_rows<A: Announce<M>>(
        mut self,
        remove: impl Fn(&mut M, &[usize]) -> A + 'static,
    ) -> Self {
        self.dragging().remove_each(remove);
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped on a node, with that one's path.
    pub fn accepting_on_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, Vec<usize>, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_on_rows(receive);
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped between nodes, with the path to
    /// insert it at. While the tree is sorted, that is the end of the top level.
    pub fn accepting_between_rows<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, Vec<usize>, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_between_rows(true, receive);
        self
    }
}

impl RowDragging {
    fn reorder_rows<M: 'static, A: Announce<M>>(
        &mut self,
        reorder: impl Fn(&mut M, &RowMove) -> A + 'static,
    ) {
        self.reorder_by(Reordering {
            request: Request::new(move |model, moved: &NodeMove| reorder(model, &moved.of_rows())),
            can_nest: false,
            moves_selection: false,
        });
    }

    fn drag_out_each<M: 'static, P: 'static>(
        &mut self,
        payload: impl Fn(&M, &[usize]) -> P + 'static,
    ) {
        self.drag_out(Query::new(None, move |model, paths: &[Vec<usize>]| {
            let payloads = paths.iter().map(|path| payload(model, path));
            payloads.collect::<Vec<_>>()
        }));
    }

    fn remove_each<M: 'static, A: Announce<M>>(
        &mut self,
        remove: impl Fn(&mut M, &[usize]) -> A + 'static,
    ) {
        let remove_one = Request::new(remove);
        self.remove_by(Request::from_fn(move |view, paths: &[Vec<usize>]| {
            for path in paths.iter().rev() {
                remove_one.send(view, path)?;
            }
            Ok(())
        }));
    }
}

/// Returns a handler that is given a path, for one that is given a row.
fn by_row<P, R>(
    receive: impl AsyncFn(P, usize, Control<'_>) -> R,
) -> impl AsyncFn(P, Vec<usize>, Control<'_>) -> R {
    async move |payload, path: Vec<usize>, cx: Control<'_>| receive(payload, path[0], cx).await
}
