//! The pieces that a collection is made of, and that its clones share.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// The most slots in a chunk. An edit copies the pointers of one chunk, and a pointer to each
/// chunk.
pub(super) const CHUNK_SIZE: usize = 256;

/// What an item of a [`Collection`](super::Collection) is known by, wherever it moves and however
/// it is edited.
///
/// No two items are ever given the same key while a program runs, so a key that outlasts its item
/// reaches no other. Keys are not stored with a collection. If items refer to each other, give them
/// ids of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ItemKey(pub(super) u64);

/// An item and its key. The item has a pointer of its own, so that copying a chunk copies no item,
/// and so that an item that has not changed is known by its address.
pub(super) struct Slot<T> {
    pub key: ItemKey,
    pub item: Arc<T>,
}

impl<T> Slot<T> {
    /// Gives `item` a new key.
    pub(super) fn new(item: T) -> Self {
        // The count is not the collection's own, since undo would wind that back.
        static NEXT_KEY: AtomicU64 = AtomicU64::new(0);
        Self {
            key: ItemKey(NEXT_KEY.fetch_add(1, Ordering::Relaxed)),
            item: Arc::new(item),
        }
    }

    /// Returns whether both hold the same version of the same item.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.item, &other.item)
    }
}

impl<T> Clone for Slot<T> {
    fn clone(&self) -> Self {
        Self {
            key: self.key,
            item: Arc::clone(&self.item),
        }
    }
}

/// Some slots that follow one another. A collection has no empty chunk.
pub(super) struct Chunk<T> {
    slots: Arc<Vec<Slot<T>>>,
    /// No key in it is outside these two, so a search can pass most chunks by.
    lowest_key: ItemKey,
    highest_key: ItemKey,
}

impl<T> Chunk<T> {
    /// Returns a chunk of `slots`, unless there are none.
    pub(super) fn of(slots: Vec<Slot<T>>) -> Option<Self> {
        let keys = || slots.iter().map(|slot| slot.key);
        Some(Self {
            lowest_key: keys().min()?,
            highest_key: keys().max()?,
            slots: Arc::new(slots),
        })
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len()
    }

    pub(super) fn slots(&self) -> &[Slot<T>] {
        &self.slots
    }

    /// Returns the slots, which are first copied if they are shared. No key may be added to them.
    pub(super) fn slots_mut(&mut self) -> &mut Vec<Slot<T>> {
        Arc::make_mut(&mut self.slots)
    }

    pub(super) fn insert(&mut self, offset: usize, slot: Slot<T>) {
        self.lowest_key = self.lowest_key.min(slot.key);
        self.highest_key = self.highest_key.max(slot.key);
        self.slots_mut().insert(offset, slot);
    }

    pub(super) fn offset_of(&self, key: ItemKey) -> Option<usize> {
        if (self.lowest_key..=self.highest_key).contains(&key) {
            self.slots.iter().position(|slot| slot.key == key)
        } else {
            None
        }
    }
}

impl<T> Clone for Chunk<T> {
    fn clone(&self) -> Self {
        Self {
            slots: Arc::clone(&self.slots),
            ..*self
        }
    }
}
