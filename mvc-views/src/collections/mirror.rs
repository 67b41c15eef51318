//! A flat copy of a collection's slots, which tells what has changed in the collection.

use std::ops::{Index, Range};

use super::Collection;
use super::chunk::{ItemKey, Slot};

/// The slots of a collection as they last were. A listing knows an item by its *index* here.
pub(super) struct Mirror<T> {
    slots: Vec<Slot<T>>,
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
        Self { slots: Vec::new() }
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
        let new_slots = || items.slots().skip(start).take(new.len());
        let old_slots = &self.slots[old.clone()];

        let mut finder = Finder::new(old_slots);
        let mut fates: Vec<_> = old_slots
            .iter()
            .map(|slot| Fate::Removed(slot.key))
            .collect();
        let mut fresh = Vec::new();
        for (index, slot) in new.clone().zip(new_slots()) {
            match finder.offset_of(slot.key) {
                Some(offset) if old_slots[offset].is_same(slot) => {
                    fates[offset] = Fate::Kept(index);
                }
                Some(offset) => {
                    fates[offset] = Fate::Edited(index);
                    fresh.push(index);
                }
                None => fresh.push(index),
            }
        }

        self.slots.splice(old.clone(), new_slots().cloned());
        Difference {
            old,
            fates,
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

/// Finds keys among some slots. It is quickest when they are sought in the order of the slots.
struct Finder<'a, T> {
    slots: &'a [Slot<T>],
    /// The offsets of the slots, in the order of their keys.
    by_key: Vec<usize>,
    /// The offset after that of the last one found.
    expected: usize,
}

impl<'a, T> Finder<'a, T> {
    fn new(slots: &'a [Slot<T>]) -> Self {
        let mut by_key: Vec<_> = (0..slots.len()).collect();
        by_key.sort_by_key(|&offset| slots[offset].key);
        Self {
            slots,
            by_key,
            expected: 0,
        }
    }

    fn offset_of(&mut self, key: ItemKey) -> Option<usize> {
        let expected_slot = self.slots.get(self.expected);
        let offset = if expected_slot.is_some_and(|slot| slot.key == key) {
            self.expected
        } else {
            let key_at = |&offset: &usize| self.slots[offset].key;
            self.by_key[self.by_key.binary_search_by_key(&key, key_at).ok()?]
        };
        self.expected = offset + 1;
        Some(offset)
    }
}
