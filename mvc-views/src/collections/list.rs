//! A list of the items of a listing.

use std::fmt::Display;

use mvc_core::{Icon, Model};

use super::{ItemKey, Listing};
use crate::{ListBuilder, SelectionInListView};

impl SelectionInListView {
    /// Starts building a list of the items that `listing` shows, with its selection. A `label` is
    /// anything with `Display`, or a [`Text`](crate::Text) with its styles.
    pub fn showing<T: 'static, L: Display + 'static>(
        listing: Model<Listing<T>>,
        label: impl Fn(&T) -> L + 'static,
    ) -> ListBuilder<Listing<T>> {
        let first_selected = |listing: &Listing<T>| listing.selected_rows.iter().next();
        Self::on(listing)
            .rows(Listing::len, move |listing, row| {
                label(listing.item_in(row))
            })
            .indexed_keys(
                |listing, row| listing.key_in(row).0,
                |listing, key| listing.row_of(ItemKey(key)),
            )
            .selection(first_selected, Listing::select_rows)
    }
}

impl<T: 'static> ListBuilder<Listing<T>> {
    /// As [`icon`](Self::icon), for a list that is [showing](SelectionInListView::showing) a
    /// listing. `icon` is given the item.
    pub fn item_icon<I: Into<Option<Icon>>>(self, icon: impl Fn(&T) -> I + 'static) -> Self {
        self.icon(move |listing, row| icon(listing.item_in(row)))
    }
}
