//! Items in order, each with a key.

use std::sync::Arc;

use super::ItemKey;
use super::chunk::{CHUNK_SIZE, Chunk, Slot};

/// Items in order, each with an [`ItemKey`] that stays with it. It is a plain value, to keep in a
/// model. A [`Listing`](super::Listing) shows it filtered and sorted.
///
/// ```
/// # use mvc_views::*;
/// let mut fruit = Collection::from(["apple", "fig"]);
/// let before = fruit.clone();
/// let pear = fruit.push("pear");
/// fruit.move_to(pear, 0);
/// fruit[pear] = "quince";
/// assert_eq!(fruit, Collection::from(["quince", "apple", "fig"]));
/// assert_eq!(before.get(pear), None);
/// ```
///
/// Clones share their items. So a clone costs next to nothing, an edit copies only the item that it
/// changes, and `==` looks only at items that are not shared. That suits undo. Two collections are
/// equal if their items are, in order, whatever their keys.
///
/// With the feature `serde` it is stored as a plain sequence, without the keys.
pub struct Collection<T> {
    chunks: Arc<Vec<Chunk<T>>>,
    len: usize,
}

/// Where a slot is.
#[derive(Clone, Copy)]
struct Place {
    chunk: usize,
    offset: usize,
}

/// Reading.
impl<T> Collection<T> {
    /// Returns one with no items.
    pub fn new() -> Self {
        Self {
            chunks: Arc::default(),
            len: 0,
        }
    }

    /// Returns the number of items.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Returns whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Returns the item that has `key`.
    pub fn get(&self, key: ItemKey) -> Option<&T> {
        let place = self.place_of(key)?;
        Some(&self.chunks[place.chunk].slots()[place.offset].item)
    }

    /// Returns how many items come before the one that has `key`.
    pub fn index_of(&self, key: ItemKey) -> Option<usize> {
        let place = self.place_of(key)?;
        let in_earlier_chunks: usize = self.chunks[..place.chunk].iter().map(Chunk::len).sum();
        Some(in_earlier_chunks + place.offset)
    }

    /// Returns the items, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + Clone {
        self.slots().map(|slot| &*slot.item)
    }

    /// Returns the keys, in the order of their items.
    pub fn keys(&self) -> impl DoubleEndedIterator<Item = ItemKey> + Clone {
        self.slots().map(|slot| slot.key)
    }

    /// Returns the key of the first item that passes `test`.
    pub fn find_key(&self, mut test: impl FnMut(&T) -> bool) -> Option<ItemKey> {
        Some(self.slots().find(|slot| test(&slot.item))?.key)
    }

    pub(super) fn slots(&self) -> impl DoubleEndedIterator<Item = &Slot<T>> + Clone {
        self.chunks.iter().flat_map(Chunk::slots)
    }

    /// Returns whether both hold the same versions of the same items, in the same order.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.matches(other, Slot::is_same)
    }

    /// Returns whether the slots of both are `alike`, pair by pair. It skips shared chunks.
    pub(super) fn matches(&self, other: &Self, alike: impl Fn(&Slot<T>, &Slot<T>) -> bool) -> bool {
        if self.len != other.len {
            return false;
        }
        if Arc::ptr_eq(&self.chunks, &other.chunks) {
            return true;
        }

        // The two may be cut into chunks at different places, so it compares stretch by stretch.
        let mut other_chunks = other.chunks.iter().map(Chunk::slots);
        let mut theirs: &[Slot<T>] = &[];
        for mut ours in self.chunks.iter().map(Chunk::slots) {
            while !ours.is_empty() {
                if theirs.is_empty() {
                    theirs = other_chunks.next().expect("both are of one length");
                }
                let is_shared = ours.as_ptr() == theirs.as_ptr();
                if !is_shared && !ours.iter().zip(theirs).all(|(a, b)| alike(a, b)) {
                    return false;
                }
                let compared = ours.len().min(theirs.len());
                ours = &ours[compared..];
                theirs = &theirs[compared..];
            }
        }
        true
    }

    fn place_of(&self, key: ItemKey) -> Option<Place> {
        self.chunks.iter().enumerate().find_map(|(index, chunk)| {
            Some(Place {
                chunk: index,
                offset: chunk.offset_of(key)?,
            })
        })
    }

    fn place_at(&self, index: usize) -> Option<Place> {
        let mut offset = index;
        for (chunk, len) in self.chunks.iter().map(Chunk::len).enumerate() {
            if offset < len {
                return Some(Place { chunk, offset });
            }
            offset -= len;
        }
        None
    }
}

/// Adding, moving and removing.
impl<T> Collection<T> {
    /// Adds `item` at the end, and returns its key.
    pub fn push(&mut self, item: T) -> ItemKey {
        self.insert(self.len, item)
    }

    /// Adds `item` after `index` others, or at the end if there are fewer, and returns its key.
    pub fn insert(&mut self, index: usize, item: T) -> ItemKey {
        let slot = Slot::new(item);
        let key = slot.key;
        self.insert_slot(index, slot);
        key
    }

    /// Moves the item that has `key` to after `index` others, or to the end if there are fewer.
    /// Returns whether there is such an item.
    pub fn move_to(&mut self, key: ItemKey, index: usize) -> bool {
        let Some(slot) = self.remove_slot(key) else {
            return false;
        };
        self.insert_slot(index, slot);
        true
    }

    /// Removes the items that do not pass `keep`, which sees each once, in order.
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        let mut chunks = Vec::with_capacity(self.chunks.len());
        for chunk in self.chunks.iter() {
            let kept: Vec<_> = chunk
                .slots()
                .iter()
                .filter(|slot| keep(&slot.item))
                .collect();
            if kept.len() == chunk.len() {
                chunks.push(chunk.clone());
            } else {
                chunks.extend(Chunk::of(kept.into_iter().cloned().collect()));
            }
        }
        self.len = chunks.iter().map(Chunk::len).sum();
        self.chunks = Arc::new(chunks);
    }

    /// Removes all the items.
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    fn insert_slot(&mut self, index: usize, slot: Slot<T>) {
        let place = (index < self.len).then(|| self.place_at(index)).flatten();
        let chunks = Arc::make_mut(&mut self.chunks);
        if let Some(place) = place {
            let chunk = &mut chunks[place.chunk];
            chunk.insert(place.offset, slot);
            if chunk.len() > CHUNK_SIZE {
                let halves = chunk.slots().chunks(CHUNK_SIZE / 2 + 1).map(<[_]>::to_vec);
                let halves: Vec<_> = halves.filter_map(Chunk::of).collect();
                chunks.splice(place.chunk..=place.chunk, halves);
            }
        } else if let Some(last) = chunks.last_mut().filter(|last| last.len() < CHUNK_SIZE) {
            last.insert(last.len(), slot);
        } else {
            chunks.extend(Chunk::of(vec![slot]));
        }
        self.len += 1;
    }

    fn remove_slot(&mut self, key: ItemKey) -> Option<Slot<T>> {
        let place = self.place_of(key)?;
        let chunks = Arc::make_mut(&mut self.chunks);
        let slots = chunks[place.chunk].slots_mut();
        let slot = slots.remove(place.offset);
        if slots.is_empty() {
            chunks.remove(place.chunk);
        }
        self.len -= 1;
        Some(slot)
    }
}

/// What needs a copy of an item, if a clone of the collection shares that.
impl<T: Clone> Collection<T> {
    /// Returns the item that has `key`, to change it.
    pub fn get_mut(&mut self, key: ItemKey) -> Option<&mut T> {
        let place = self.place_of(key)?;
        let chunk = &mut Arc::make_mut(&mut self.chunks)[place.chunk];
        Some(Arc::make_mut(&mut chunk.slots_mut()[place.offset].item))
    }

    /// Returns the items in order, to change them. Each that is reached is no longer shared, so to
    /// change only a few, prefer [`get_mut`](Self::get_mut).
    pub fn iter_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut T> {
        let chunks = Arc::make_mut(&mut self.chunks).iter_mut();
        chunks
            .flat_map(Chunk::slots_mut)
            .map(|slot| Arc::make_mut(&mut slot.item))
    }

    /// Takes out the item that has `key`.
    pub fn remove(&mut self, key: ItemKey) -> Option<T> {
        Some(Arc::unwrap_or_clone(self.remove_slot(key)?.item))
    }

    /// Runs `change` on each item whose index `is_chosen`, in one pass.
    pub(super) fn change_where(
        &mut self,
        is_chosen: impl Fn(usize) -> bool,
        mut change: impl FnMut(&mut T),
    ) {
        let mut start = 0;
        for chunk in Arc::make_mut(&mut self.chunks) {
            for offset in (0..chunk.len()).filter(|offset| is_chosen(start + offset)) {
                change(Arc::make_mut(&mut chunk.slots_mut()[offset].item));
            }
            start += chunk.len();
        }
    }
}

impl<T> Clone for Collection<T> {
    fn clone(&self) -> Self {
        Self {
            chunks: Arc::clone(&self.chunks),
            len: self.len,
        }
    }
}
