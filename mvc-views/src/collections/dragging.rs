//! The calls that give the views of a listing drag and drop.

use mvc_core::{Control, Refusal};

use super::{ItemKey, Listing, ListingTable};
use crate::adaptor::{Query, Request};
use crate::dragging::{Reordering, RowDragging};
use crate::{DropReply, ListBuilder, NodeMove};

/// Drag and drop.
impl<T: 'static, V> ListingTable<T, V> {
    /// Lets the user move the selected items in the collection, by dragging or with Alt-Up and
    /// Alt-Down, while the listing is not sorted. In a tree an item stays among its siblings,
    /// unless the tree is [`reparenting`](Self::reparenting).
    pub fn reorderable(mut self) -> Self {
        self.builder.dragging().reorder_items::<T>();
        self
    }

    /// Makes a tree [`reorderable`](Self::reorderable), and also lets items be dropped into others,
    /// or moved in and out with Alt-Right and Alt-Left. `set_parent` is given each item and its new
    /// parent, which is `None` for the top level.
    pub fn reparenting(mut self, set_parent: impl Fn(&mut T, Option<&T>) + 'static) -> Self
    where
        T: Clone,
    {
        let request = Request::new(move |listing: &mut Listing<T>, moved: &NodeMove| {
            listing.move_nodes(moved, &set_parent);
        });
        self.builder.dragging().reorder_listing::<T>(request, true);
        self
    }

    /// Lets the selected items be dragged to other views, as a `Vec` of each one's `payload`. In a
    /// tree, all that is under them comes after them.
    pub fn dragging_items<P: 'static>(mut self, payload: impl Fn(&T) -> P + 'static) -> Self {
        self.builder.dragging().drag_out_items(payload);
        self
    }

    /// Removes the items that were dragged to another view, once that has taken them.
    pub fn removing_items(mut self) -> Self {
        self.builder
            .dragging()
            .remove_by(Request::new(Listing::<T>::remove_items));
        self
    }

    /// Takes a `Vec<P>` that is dropped between rows, and adds the `item` for each there. In a tree
    /// each goes under the parent that it names.
    pub fn accepting_items<P: 'static>(mut self, item: impl Fn(P) -> T + 'static) -> Self {
        let can_place = self.setup.nest.is_none();
        self.builder.dragging().accept_items(can_place, item);
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped on an item, with that one's key.
    pub fn accepting_on_items<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, ItemKey, Control<'_>) -> R + 'static,
    ) -> Self {
        self.builder.dragging().accept_on_items::<T, P, R>(receive);
        self
    }
}

/// Drag and drop, for the list of a listing.
impl<T: 'static> ListBuilder<Listing<T>> {
    /// Lets the user move the selected items in the collection, by dragging or with Alt-Up and
    /// Alt-Down, while the listing is not sorted.
    pub fn reorderable(mut self) -> Self {
        self.dragging().reorder_items::<T>();
        self
    }

    /// Lets the selected items be dragged to other views, as a `Vec` of each one's `payload`.
    pub fn dragging_items<P: 'static>(mut self, payload: impl Fn(&T) -> P + 'static) -> Self {
        self.dragging().drag_out_items(payload);
        self
    }

    /// Removes the items that were dragged to another view, once that has taken them.
    pub fn removing_items(mut self) -> Self {
        self.dragging()
            .remove_by(Request::new(Listing::<T>::remove_items));
        self
    }

    /// Takes a `Vec<P>` that is dropped between rows, and adds the `item` for each there.
    pub fn accepting_items<P: 'static>(mut self, item: impl Fn(P) -> T + 'static) -> Self {
        self.dragging().accept_items(true, item);
        self
    }

    /// Runs `receive` for each payload of type `P` that is dropped on an item, with that one's key.
    pub fn accepting_on_items<P: 'static, R: DropReply>(
        mut self,
        receive: impl AsyncFn(P, ItemKey, Control<'_>) -> R + 'static,
    ) -> Self {
        self.dragging().accept_on_items::<T, P, R>(receive);
        self
    }
}

impl RowDragging {
    fn reorder_items<T: 'static>(&mut self) {
        if !self.can_nest() {
            self.reorder_listing::<T>(Request::new(Listing::<T>::move_items), false);
        }
    }

    fn reorder_listing<T: 'static>(&mut self, request: Request<NodeMove>, can_nest: bool) {
        self.ask_listing_for_order::<T>();
        self.reorder_by(Reordering {
            request,
            can_nest,
            moves_selection: true,
        });
    }

    /// Has the listing asked whether it is sorted, since that need not be by a column.
    fn ask_listing_for_order<T: 'static>(&mut self) {
        self.is_sorted = Some(Query::fetching(|listing: &Listing<T>| {
            listing.order.is_some()
        }));
    }

    fn drag_out_items<T: 'static, P: 'static>(&mut self, payload: impl Fn(&T) -> P + 'static) {
        self.drag_out(Query::new(
            None,
            move |listing: &Listing<T>, paths: &[Vec<usize>]| {
                let items = listing.items_with_descendants(paths);
                items.into_iter().map(&payload).collect::<Vec<_>>()
            },
        ));
    }

    fn accept_items<T: 'static, P: 'static>(
        &mut self,
        can_place: bool,
        item: impl Fn(P) -> T + 'static,
    ) {
        self.ask_listing_for_order::<T>();
        let insert = async move |payloads: Vec<P>, path: Vec<usize>, cx: Control<'_>| {
            let listing = cx.view().model_as::<Listing<T>>()?;
            let new_items = payloads.into_iter().map(&item);
            listing.perform(cx, |listing| listing.insert_items(&path, new_items))
        };
        self.accept_between_rows(can_place, insert);
    }

    fn accept_on_items<T: 'static, P: 'static, R: DropReply>(
        &mut self,
        receive: impl AsyncFn(P, ItemKey, Control<'_>) -> R + 'static,
    ) {
        let by_key = async move |payload: P, path: Vec<usize>, cx: Control<'_>| {
            let listing = cx.view().model_as::<Listing<T>>()?;
            match listing.read(cx, |listing| listing.key_at(&path)) {
                Some(key) => receive(payload, key, cx).await.into_taken(),
                None => Ok::<_, Refusal>(false),
            }
        };
        self.accept_on_rows(by_key);
    }
}
