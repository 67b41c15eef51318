//! The changes that can be made to a listing, and to the collection through it.

use std::hash::Hash;
use std::rc::Rc;

use mvc_core::Changed;

use super::nesting::Nesting;
use super::order::{Order, SortRule, sort_rule};
use super::{Collection, ItemKey, Listing, Query};

/// Changing the items.
impl<T> Listing<T> {
    /// Adds `item` at the end of the collection, and [selects](Self::select) it.
    pub fn add(&mut self, item: T) {
        let key = self.change_items(|items| items.push(item));
        // The caller announces that anything may have changed.
        let _selected = self.select(key);
    }

    /// Removes the selected items. In a tree, all that is under them goes too, shown or not.
    pub fn remove_selected(&mut self) {
        let mut is_removed = self.selected_indices();
        if let Some(nesting) = &self.nesting {
            nesting.mark_descendants(&mut is_removed);
        }
        let mut is_removed = is_removed.into_iter();
        self.change_items(|items| items.retain(|_| is_removed.next() == Some(false)));
    }

    /// Runs `change` on each selected item.
    pub fn change_selected(&mut self, change: impl FnMut(&mut T))
    where
        T: Clone,
    {
        let is_selected = self.selected_indices();
        self.change_items(|items| items.change_where(|index| is_selected[index], change));
    }

    /// Lends the whole collection to `change`. Each call looks over all the items once, so make
    /// many changes in one.
    pub fn change_items<R>(&mut self, change: impl FnOnce(&mut Collection<T>) -> R) -> R {
        // It is lent a clone, so that a panic leaves the listing whole.
        let mut items = self.items.clone();
        let result = change(&mut items);
        self.show_items(items);
        result
    }

    /// Returns for each item of the collection whether it is selected.
    fn selected_indices(&self) -> Vec<bool> {
        let mut is_selected = vec![false; self.mirror.len()];
        for row in self.selected_rows.iter() {
            is_selected[self.rows[row]] = true;
        }
        is_selected
    }
}

/// Selecting.
impl<T> Listing<T> {
    /// Selects just the item that has `key`, and lists and tables scroll to it. If the filter hides
    /// the item, it is cleared. If there is no such item, nothing is selected.
    pub fn select(&mut self, key: ItemKey) -> Changed<Self> {
        let is_filtered_out = self.row_of(key).is_none()
            && self.items.get(key).is_some_and(|item| self.is_listed(item));
        if is_filtered_out {
            self.set_filter(String::new());
        }
        let changed = self.select_rows(self.row_of(key));
        if is_filtered_out {
            Changed::everything()
        } else {
            changed
        }
    }

    /// Selects all the items that show and pass `test`, and no others.
    pub fn select_where(&mut self, mut test: impl FnMut(&T) -> bool) -> Changed<Self> {
        let rows: Vec<_> = (0..self.len())
            .filter(|&row| test(self.item_in(row)))
            .collect();
        self.select_rows(rows)
    }

    /// Selects nothing.
    pub fn deselect(&mut self) -> Changed<Self> {
        self.select_indices([])
    }

    /// Selects those of `rows` that are there.
    pub(super) fn select_rows(&mut self, rows: impl IntoIterator<Item = usize>) -> Changed<Self> {
        let indices = rows.into_iter().filter_map(|row| self.rows.get(row));
        let indices: Vec<_> = indices.copied().collect();
        self.select_indices(indices)
    }

    pub(super) fn select_indices(
        &mut self,
        indices: impl IntoIterator<Item = usize>,
    ) -> Changed<Self> {
        self.draft_edits.clear();
        self.is_chosen.fill(false);
        for index in indices {
            self.is_chosen[index] = true;
        }
        self.find_selected_rows();
        Changed::aspect(Self::SELECTION)
    }
}

/// Filtering, sorting and nesting.
impl<T> Listing<T> {
    /// Shows the items that match `text`.
    ///
    /// A selected item that is then edited so as not to match goes on showing until the filter is
    /// next set. Otherwise it would vanish as the user typed.
    pub fn set_filter(&mut self, text: impl Into<String>) {
        let query = Query::new(text);
        let items = self.mirror.items();
        self.passes_filter = items.map(|item| (self.matches)(item, &query)).collect();
        self.query = query;
        self.arrange_rows();
    }

    /// Keeps the items sorted by `value`, with the least first. Text is sorted without regard to
    /// case or accents, and the numbers in it by their value.
    pub fn sort_by<V: PartialOrd + 'static>(&mut self, value: impl Fn(&T) -> V + 'static)
    where
        T: 'static,
    {
        self.sort_with(sort_rule(value), false);
    }

    /// Shows the items in the collection's own order.
    pub fn unsort(&mut self) {
        self.order = None;
        self.arrange_rows();
    }

    pub(super) fn sort_with(&mut self, rule: Rc<dyn SortRule<T>>, is_descending: bool) {
        self.order = Some(Order {
            items: Rc::clone(&rule).sort(&self.mirror, is_descending),
            rule,
            is_descending,
        });
        self.arrange_rows();
    }

    pub(super) fn nest<K: Hash + Eq>(
        &mut self,
        id: impl Fn(&T) -> K + 'static,
        parent: impl Fn(&T) -> Option<K> + 'static,
    ) {
        self.nesting = Some(Nesting::new(&self.mirror, id, parent));
        self.arrange_rows();
    }
}
