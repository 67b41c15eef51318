//! A flat copy of a collection's slots, which tells what has changed in the collection.

use std::ops::{Index, Range};

use super::Collection;
use super::chunk::{ItemKey, Slot};

/// The slots of a collection as they last were. A listing knows an item by its *index* here.
pub(super) struct Mirror<T> {
    slots: Vec<Slot<T>>,
    /// Is kept only for its memory, which takes as long to get afresh as to fill.
    leftovers: Leftovers<T>,
}

/// How a collection has changed. All the changes are in one stretch of it.
pub(super) struct Difference {
    /// The stretch as it was.
    pub old: Range<usize>,
    /// What became of each item that was in it.
    pub fates: Vec<Fate>,
    /// The stretch as it is.
    pub new: Range<usize>,
    /// The indices of the items that are new or edited, in order.
    pub fresh: Vec<usize>,
}

/// What became of an item.
#[derive(Clone, Copy)]
pub(super) enum Fate {
    /// It is unchanged, and has this index.
    Kept(usize),
    /// It was edited, and has this index.
    Edited(usize),
    Removed(ItemKey),
}

impl Difference {
    /// Returns the present index of the item that had `old_index`, if that item is unchanged.
    pub(super) fn kept_at(&self, old_index: usize) -> Option<usize> {
        if old_index < self.old.start {
            Some(old_index)
        } else if old_index >= self.old.end {
            Some(old_index - self.old.end + self.new.end)
        } else if let Fate::Kept(index) = self.fates[old_index - self.old.start] {
            Some(index)
        } else {
            None
        }
    }
}

impl<T> Mirror<T> {
    pub(super) fn new() -> Self {
        Self {
            slots: Vec::new(),
            leftovers: Leftovers {
                slots: Vec::new(),
                fates: Vec::new(),
                expected: 0,
                by_key: Vec::new(),
            },
        }
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn items(&self) -> impl Iterator<Item = &T> {
        self.slots.iter().map(|slot| &*slot.item)
    }

    /// Becomes a copy of `items`, and returns how they differ from what it held. It compares only
    /// addresses, and so reads no item.
    pub(super) fn follow(&mut self, items: &Collection<T>) -> Difference {
        let is_same = |(old, new): &(&Slot<T>, &Slot<T>)| old.is_same(new);
        let from_start = self.slots.iter().zip(items.slots());
        let start = from_start.take_while(is_same).count();
        let from_end = self.slots[start..].iter().rev().zip(items.slots().rev());
        let same_at_end = from_end.take_while(is_same).count();

        let old = start..self.len() - same_at_end;
        let new = start..items.len() - same_at_end;
        let after_stretch = self.slots.split_off(old.end);
        self.leftovers.fill(self.slots.drain(start..));
        let mut fresh = Vec::new();
        for (index, slot) in new.clone().zip(items.slots().skip(start)) {
            // An unchanged slot is moved, since a clone would have to touch its item's count.
            if let Some(unchanged) = self.leftovers.claim(slot, index) {
                self.slots.push(unchanged);
            } else {
                self.slots.push(slot.clone());
                fresh.push(index);
            }
        }
        self.slots.extend(after_stretch);

        Difference {
            old,
            fates: self.leftovers.finish(),
            new,
            fresh,
        }
    }
}

impl<T> Index<usize> for Mirror<T> {
    type Output = Slot<T>;

    fn index(&self, index: usize) -> &Slot<T> {
        &self.slots[index]
    }
}

/// The old slots of a stretch, which the new ones claim. That is quickest if both are in one order.
struct Leftovers<T> {
    slots: Vec<Option<Slot<T>>>,
    /// What has become of each. One that is not claimed has been removed.
    fates: Vec<Fate>,
    /// The offset after that of the last one claimed.
    expected: usize,
    /// The keys in order, each with its offset.
    by_key: Vec<(ItemKey, usize)>,
}

impl<T> Leftovers<T> {
    fn fill(&mut self, slots: impl ExactSizeIterator<Item = Slot<T>>) {
        self.fates = Vec::with_capacity(slots.len());
        self.expected = 0;
        for (offset, slot) in slots.enumerate() {
            self.by_key.push((slot.key, offset));
            self.fates.push(Fate::Removed(slot.key));
            self.slots.push(Some(slot));
        }
        self.by_key.sort_unstable();
    }

    /// Drops the slots that were not claimed, and returns what has become of each.
    fn finish(&mut self) -> Vec<Fate> {
        self.slots.clear();
        self.by_key.clear();
        std::mem::take(&mut self.fates)
    }

    /// Notes that the item of `slot` now has `index`. Returns its old slot, if that is the same.
    fn claim(&mut self, slot: &Slot<T>, index: usize) -> Option<Slot<T>> {
        let offset = self.offset_of(slot.key)?;
        self.expected = offset + 1;
        let unchanged = self.slots[offset].take_if(|old| old.is_same(slot));
        self.fates[offset] = match unchanged {
            Some(_) => Fate::Kept(index),
            None => Fate::Edited(index),
        };
        unchanged
    }

    fn offset_of(&self, key: ItemKey) -> Option<usize> {
        if let Some(Some(slot)) = self.slots.get(self.expected)
            && slot.key == key
        {
            return Some(self.expected);
        }
        let found = self.by_key.binary_search_by_key(&key, |&(key, _)| key);
        Some(self.by_key[found.ok()?].1)
    }
}
