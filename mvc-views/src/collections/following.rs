//! How a listing works out its rows, and does no more than a change calls for.

use std::iter::repeat_n;
use std::sync::atomic::{AtomicU64, Ordering};

use super::mirror::{Difference, Fate};
use super::{Collection, Listing, Query};
use crate::RowSet;

impl<T> Listing<T> {
    /// Takes `items` in place of its own. Only those that have changed are filtered and sorted.
    ///
    /// If a function of the application panics here, the listing loses its order, and is empty
    /// until its next change. It is never left with an index that leads to the wrong item.
    pub(super) fn show_items(&mut self, items: Collection<T>) {
        self.rows.clear();
        self.selected_rows = RowSet::new();
        let mut order = self.order.take();

        let difference = self.mirror.follow(&items);
        self.items = items;
        self.carry_marks_over(&difference);
        self.choose_those_that_return(&difference.fresh);

        if let Some(nesting) = &mut self.nesting {
            nesting.follow(&self.mirror);
        }
        self.filter_fresh_items(&difference.fresh);
        if let Some(order) = &mut order {
            order.items.follow(&self.mirror, &difference);
        }
        self.order = order;
        self.arrange_rows();
    }

    /// Moves what is known of each item to its new index. A fresh item is left as passing the
    /// filter only if it has been edited while it was selected.
    fn carry_marks_over(&mut self, difference: &Difference) {
        let blank_out = |marks: &mut Vec<bool>| -> Vec<bool> {
            let blanks = repeat_n(false, difference.new.len());
            marks.splice(difference.old.clone(), blanks).collect()
        };
        let passed_filter = blank_out(&mut self.passes_filter);
        let was_chosen = blank_out(&mut self.is_chosen);

        for (offset, &fate) in difference.fates.iter().enumerate() {
            match fate {
                Fate::Kept(index) => {
                    self.is_chosen[index] = was_chosen[offset];
                    self.passes_filter[index] = passed_filter[offset];
                }
                Fate::Edited(index) => {
                    self.is_chosen[index] = was_chosen[offset];
                    self.passes_filter[index] = passed_filter[offset] && was_chosen[offset];
                }
                Fate::Removed(key) if was_chosen[offset] => {
                    self.removed_while_chosen.insert(key);
                }
                Fate::Removed(_) => {}
            }
        }
    }

    /// Selects those of the `fresh` items that were selected when they were removed, if any were.
    fn choose_those_that_return(&mut self, fresh: &[usize]) {
        let mut is_first = true;
        for &index in fresh {
            if self.removed_while_chosen.is_empty() {
                return;
            }
            if self.removed_while_chosen.remove(&self.mirror[index].key) {
                if is_first {
                    self.is_chosen.fill(false);
                    is_first = false;
                }
                self.is_chosen[index] = true;
            }
        }
    }

    fn filter_fresh_items(&mut self, fresh: &[usize]) {
        for &index in fresh {
            let item = &*self.mirror[index].item;
            let is_being_edited = self.passes_filter[index];
            self.passes_filter[index] =
                (self.matches)(item, &self.query) || (is_being_edited && self.is_listed(item));
        }
    }

    /// Returns whether `item` would show with nothing typed in the filter.
    pub(super) fn is_listed(&self, item: &T) -> bool {
        (self.matches)(item, &Query::default())
    }

    /// Works out the rows from what passes the filter, the order and the nesting.
    pub(super) fn arrange_rows(&mut self) {
        static NEXT_VERSION: AtomicU64 = AtomicU64::new(1);
        self.version = NEXT_VERSION.fetch_add(1, Ordering::Relaxed);

        let mut is_shown = self.passes_filter.clone();
        if let Some(nesting) = &self.nesting {
            nesting.mark_ancestors(&mut is_shown);
        }
        self.rows = match &self.order {
            Some(order) => order.items.indices(&is_shown),
            None => (0..is_shown.len())
                .filter(|&index| is_shown[index])
                .collect(),
        };
        if let Some(nesting) = &mut self.nesting {
            self.rows = nesting.arrange(&self.rows);
        }
        self.find_selected_rows();
    }

    pub(super) fn find_selected_rows(&mut self) {
        let rows = 0..self.rows.len();
        self.selected_rows = rows.filter(|&row| self.is_chosen[self.rows[row]]).collect();
    }
}
