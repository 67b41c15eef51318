//! Keeping all the items of a listing sorted as they change.

use std::cmp::Ordering;
use std::rc::Rc;

use super::collation::{TextKey, text_of};
use super::mirror::{Difference, Mirror};

/// What items can be sorted by, such as a column.
pub(super) trait SortRule<T> {
    fn sort(self: Rc<Self>, items: &Mirror<T>, is_descending: bool) -> Box<dyn SortedItems<T>>;
}

/// The items in order. Equal ones stay in the order of their collection.
pub(super) trait SortedItems<T> {
    /// Puts the items that have changed in their places.
    fn follow(&mut self, items: &Mirror<T>, difference: &Difference);

    /// Returns the indices of the items that are shown, in order.
    fn indices(&self, is_shown: &[bool]) -> Vec<usize>;
}

/// How a listing is sorted.
pub(super) struct Order<T> {
    pub rule: Rc<dyn SortRule<T>>,
    pub is_descending: bool,
    pub items: Box<dyn SortedItems<T>>,
}

/// Returns the rule that sorts by `value`. Text is sorted as people expect.
pub(super) fn sort_rule<T: 'static, V: PartialOrd + 'static>(
    value: impl Fn(&T) -> V + 'static,
) -> Rc<dyn SortRule<T>> {
    match text_of::<V>() {
        Some(text) => Rc::new(ByKey(move |item: &T| TextKey::new(text(&value(item))))),
        None => Rc::new(ByKey(value)),
    }
}

/// The rule that sorts by what a function returns.
struct ByKey<F>(F);

impl<T, K: PartialOrd + 'static, F: Fn(&T) -> K + 'static> SortRule<T> for ByKey<F> {
    fn sort(self: Rc<Self>, items: &Mirror<T>, is_descending: bool) -> Box<dyn SortedItems<T>> {
        let mut sorted = SortedKeys {
            rule: self,
            is_descending,
            entries: Vec::new(),
        };
        sorted.insert(items, 0..items.len());
        Box::new(sorted)
    }
}

/// The sort key of each item is kept, so that it is worked out once for each edit.
struct SortedKeys<F, K> {
    rule: Rc<ByKey<F>>,
    is_descending: bool,
    entries: Vec<Entry<K>>,
}

struct Entry<K> {
    sort_key: K,
    index: usize,
}

impl<F, K: PartialOrd> SortedKeys<F, K> {
    fn insert<T>(&mut self, items: &Mirror<T>, indices: impl Iterator<Item = usize>)
    where
        F: Fn(&T) -> K,
    {
        let is_descending = self.is_descending;
        let in_order = |a: &Entry<K>, b: &Entry<K>| {
            compare(&a.sort_key, &b.sort_key, is_descending).then(a.index.cmp(&b.index))
        };
        let old_len = self.entries.len();
        self.entries.extend(indices.map(|index| Entry {
            sort_key: self.rule.0(&items[index].item),
            index,
        }));
        self.entries[old_len..].sort_unstable_by(in_order);
        // The stable sort finds the runs that are in order already, and merges them.
        self.entries.sort_by(in_order);
    }
}

impl<T, K: PartialOrd, F: Fn(&T) -> K> SortedItems<T> for SortedKeys<F, K> {
    fn follow(&mut self, items: &Mirror<T>, difference: &Difference) {
        self.entries.retain_mut(|entry| {
            let Some(index) = difference.kept_at(entry.index) else {
                return false;
            };
            entry.index = index;
            true
        });
        self.insert(items, difference.fresh.iter().copied());
    }

    fn indices(&self, is_shown: &[bool]) -> Vec<usize> {
        let mut indices = Vec::with_capacity(self.entries.len());
        let all = self.entries.iter().map(|entry| entry.index);
        indices.extend(all.filter(|&index| is_shown[index]));
        indices
    }
}

/// Compares two sort keys. One that has no order, as a NaN has not, comes last either way.
fn compare<K: PartialOrd>(a: &K, b: &K, is_descending: bool) -> Ordering {
    let has_no_order = |key: &K| key.partial_cmp(key).is_none();
    match a.partial_cmp(b) {
        Some(ordering) if is_descending => ordering.reverse(),
        Some(ordering) => ordering,
        None => has_no_order(a).cmp(&has_no_order(b)),
    }
}
