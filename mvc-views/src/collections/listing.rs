//! The model that shows a collection filtered and sorted, and what can be read from it.

use std::collections::HashSet;
use std::fmt;

use mvc_core::Aspect;

use super::draft::DraftEdits;
use super::mirror::Mirror;
use super::nesting::Nesting;
use super::order::Order;
use super::{Collection, ItemKey, Query};
use crate::RowSet;

type Matcher<T> = dyn Fn(&T, &Query) -> bool;

/// A model that shows a [`Collection`] filtered and sorted, and keeps a selection that follows its
/// items. The collection stays in a model of its own, the *source*, so each window can have its own
/// listing of it. A change to the items of a listing is made in the source.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn names(ui: &Ui, names: Model<Collection<String>>) -> impl IntoView {
///     let rows = Listing::of(ui, names, |name, query| query.is_in(name));
///     let remove = ButtonView::on(rows, "Remove", Listing::remove_selected);
///     Column::new()
///         .with(FieldView::on(rows.filter_binding()))
///         .with(SelectionInListView::showing(rows, String::clone))
///         .with(remove.enabled_when(rows, Listing::has_selection))
/// }
/// ```
///
/// An item counts as selected only while it shows. If the filter hides it, it is selected again
/// when it shows again, unless something else has been selected meanwhile. Items that were selected
/// when they were removed become the selection when they come back, as by undo.
pub struct Listing<T> {
    pub(super) items: Collection<T>,
    /// The items as the source last had them.
    pub(super) source_items: Collection<T>,
    pub(super) matches: Box<Matcher<T>>,
    pub(super) query: Query,
    pub(super) order: Option<Order<T>>,
    pub(super) nesting: Option<Nesting<T>>,

    /// The items again, to be reached quickly by index. So are the two lists that follow.
    pub(super) mirror: Mirror<T>,
    pub(super) passes_filter: Vec<bool>,
    /// Whether each is selected, or would be if it showed.
    pub(super) is_chosen: Vec<bool>,
    pub(super) removed_while_chosen: HashSet<ItemKey>,
    pub(super) draft_edits: DraftEdits<T>,

    /// The index of the item in each row. In a tree, each item comes before its descendants.
    pub(super) rows: Vec<usize>,
    pub(super) selected_rows: RowSet,
    /// Is different after each change to the rows, and in each listing.
    pub(super) version: u64,
}

/// Aspects.
impl<T> Listing<T> {
    /// The shown items and their order. Its value is their number. Selecting does not concern it,
    /// nor any aspect of your own.
    pub const SHOWN: Aspect<Self, usize> = Aspect::new("shown", Self::len);

    /// Which items are selected. Its value is their number.
    pub const SELECTION: Aspect<Self, usize> =
        Aspect::new("selection", |listing| listing.selected_rows.len());
}

/// Reading.
impl<T> Listing<T> {
    /// Returns the whole collection, in its own order.
    pub fn items(&self) -> &Collection<T> {
        &self.items
    }

    /// Returns the number of items that show.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// Returns whether no item shows.
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Returns the items that show, in order.
    pub fn shown(&self) -> impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone {
        self.rows.iter().map(|&index| &*self.mirror[index].item)
    }

    /// Returns the items that pass the filter, in the collection's own order. Use it for a total:
    /// they lie in memory in that order, so many are read far sooner than by
    /// [`shown`](Self::shown).
    pub fn matching(&self) -> impl Iterator<Item = &T> {
        let items = self.mirror.items().zip(&self.passes_filter);
        items.filter(|(_, passes)| **passes).map(|(item, _)| item)
    }

    /// Returns the keys of the items that show, in order.
    pub fn shown_keys(&self) -> impl DoubleEndedIterator<Item = ItemKey> + ExactSizeIterator {
        self.rows.iter().map(|&index| self.mirror[index].key)
    }

    /// Returns the text of the filter.
    pub fn filter(&self) -> &str {
        self.query.as_str()
    }

    /// Returns whether any item is selected.
    pub fn has_selection(&self) -> bool {
        !self.selected_rows.is_empty()
    }

    /// Returns the selected items, in the order in which they show.
    pub fn selected(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.selected_rows.iter().map(|row| self.item_in(row))
    }

    /// Returns the keys of the selected items, in the order in which they show.
    pub fn selected_keys(&self) -> impl DoubleEndedIterator<Item = ItemKey> {
        self.selected_rows.iter().map(|row| self.key_in(row))
    }

    /// Returns the selected item, if there is just one.
    pub fn selected_item(&self) -> Option<&T> {
        Some(self.item_in(self.only_selected_row()?))
    }

    /// Returns the key of the selected item, if there is just one.
    pub fn selected_key(&self) -> Option<ItemKey> {
        Some(self.key_in(self.only_selected_row()?))
    }

    pub(super) fn only_selected_row(&self) -> Option<usize> {
        let mut rows = self.selected_rows.iter();
        rows.next().filter(|_| rows.next().is_none())
    }

    pub(super) fn item_in(&self, row: usize) -> &T {
        &self.mirror[self.rows[row]].item
    }

    pub(super) fn key_in(&self, row: usize) -> ItemKey {
        self.mirror[self.rows[row]].key
    }

    /// Returns the row of the item that has `key`, if that shows.
    pub(super) fn row_of(&self, key: ItemKey) -> Option<usize> {
        self.row_of_index(self.items.index_of(key)?)
    }

    pub(super) fn row_of_index(&self, index: usize) -> Option<usize> {
        self.rows.iter().position(|&shown| shown == index)
    }
}

impl<T> fmt::Debug for Listing<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Listing")
            .field("items", &self.items.len())
            .field("shown", &self.len())
            .field("filter", &self.filter())
            .field("selected", &self.selected_rows)
            .finish()
    }
}
