//! Knowing an item again after its model has changed. A list or a table is taken as a tree of one
//! level, so an item is known by its path: its index among its siblings, at each level.

mod appearance;

use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use mvc_core::AnyModel;

use appearance::Appearance;

/// Returns the hash of an application's key, which is all that a view keeps of it.
pub(crate) fn hash_of(key: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(key)
}

/// What a view can ask its model about the items. A path must lead to one that is there.
pub(crate) trait Items {
    fn model(&self) -> Option<AnyModel>;

    /// Returns how many children `parent` has. The top level are those of the empty path.
    fn count(&self, parent: &[usize]) -> usize;

    /// Returns whether there is an item at `path`, which may be any path.
    fn contains(&self, path: &[usize]) -> bool {
        (0..path.len()).all(|depth| path[depth] < self.count(&path[..depth]))
    }

    /// Returns the hash of the item's key, if the application gives keys.
    fn key(&self, path: &[usize]) -> Option<u64>;

    /// Returns the present index of each of `sought` among the children of `parent`, if the model
    /// can look keys up.
    fn look_up(&self, _parent: &[usize], _sought: &[KeyedIndex]) -> Option<Vec<Option<usize>>> {
        None
    }

    /// Returns the text of each of the item's cells.
    fn cells(&self, path: &[usize]) -> Vec<String>;

    /// Returns whether rows that read the same are told apart by their place, as in a spreadsheet.
    fn is_grid(&self) -> bool {
        false
    }
}

/// Remembers the item in a row of a list, a table or a tree. A controller keeps one while it waits,
/// as for the answer to a question, since the row's number may mean another item by then.
///
/// With keys the item is found wherever it has moved. Without, it is found only if it surely has
/// not moved. See [`RowView`](crate::RowView).
#[derive(Clone, Debug)]
pub struct RowMark {
    /// The model that has the item. Another model's items are other items, whatever their keys.
    model: Option<AnyModel>,
    /// One for each level of the item's path, from the top.
    levels: Vec<MarkedLevel>,
}

/// The marked item, or one of its ancestors.
#[derive(Clone, Debug)]
struct MarkedLevel {
    /// Where it was among its siblings.
    index: usize,
    identity: ItemIdentity,
}

/// What an item is known by.
#[derive(Clone, Debug)]
enum ItemIdentity {
    Key(u64),
    Appearance(Appearance),
}

/// Says whether an earlier and a later appearance of a row count as one item.
type Comparison = fn(&Appearance, &Appearance) -> bool;

impl RowMark {
    /// Marks the item at `path`. Returns `None` if there is none, as when the view has yet to hear
    /// of a change.
    pub(crate) fn new(items: &impl Items, path: &[usize]) -> Option<Self> {
        let mut levels = Vec::new();
        for (depth, &index) in path.iter().enumerate() {
            let parent = &path[..depth];
            if index >= items.count(parent) {
                return None;
            }
            let identity = match items.key(&path[..=depth]) {
                Some(key) => ItemIdentity::Key(key),
                None => ItemIdentity::Appearance(Appearance::of(items, parent, index)),
            };
            levels.push(MarkedLevel { index, identity });
        }
        Some(Self {
            model: items.model(),
            levels,
        })
    }

    /// Returns the item's present path.
    pub(crate) fn find(&self, items: &impl Items) -> Option<Vec<usize>> {
        self.find_by(items, Appearance::is_same_item)
    }

    /// Returns the same, but accepts a row without a key if its first cell is unchanged. Only the
    /// user can say whether that is the item.
    pub(crate) fn find_lookalike(&self, items: &impl Items) -> Option<Vec<usize>> {
        self.find_by(items, Appearance::looks_like)
    }

    fn find_by(&self, items: &impl Items, is_same: Comparison) -> Option<Vec<usize>> {
        if items.model() != self.model {
            return None;
        }
        let mut path = Vec::new();
        for level in &self.levels {
            let index = level.find_among(items, &path, is_same)?;
            path.push(index);
        }
        Some(path)
    }
}

impl MarkedLevel {
    /// Returns the item's present index among the children of `parent`.
    fn find_among(
        &self,
        items: &impl Items,
        parent: &[usize],
        is_same: Comparison,
    ) -> Option<usize> {
        let index = self.index;
        match &self.identity {
            &ItemIdentity::Key(key) => find_keys(items, parent, &[KeyedIndex { index, key }])[0],
            ItemIdentity::Appearance(earlier) => {
                let is_in_place = index < items.count(parent)
                    && is_same(earlier, &Appearance::of(items, parent, index));
                is_in_place.then_some(index)
            }
        }
    }
}

/// An item's key, and the index at which it was last seen.
#[derive(Clone, Copy)]
pub(crate) struct KeyedIndex {
    pub index: usize,
    pub key: u64,
}

/// Returns the present index of each of `sought`, among the children of `parent`.
///
/// Unless the model can look keys up, the search goes outwards from an old index, so a small move
/// costs little. An item that has gone then costs a look at every key.
pub(crate) fn find_keys(
    items: &impl Items,
    parent: &[usize],
    sought: &[KeyedIndex],
) -> Vec<Option<usize>> {
    let count = items.count(parent);
    let mut path = [parent, &[0]].concat();
    let mut key_at = |index: usize| {
        path[parent.len()] = index;
        if index < count {
            items.key(&path)
        } else {
            None
        }
    };

    // Most items are where they were. `missing` maps each other key to its place in `sought`.
    let mut found = vec![None; sought.len()];
    let mut missing = HashMap::new();
    let mut start = count;
    for (place, item) in sought.iter().enumerate() {
        if key_at(item.index) == Some(item.key) {
            found[place] = Some(item.index);
        } else {
            missing.insert(item.key, place);
            start = start.min(item.index);
        }
    }

    if !missing.is_empty()
        && let Some(looked_up) = items.look_up(parent, sought)
    {
        return looked_up;
    }

    // Looks for the rest on both sides of the first of them, by turns.
    let mut after = start..count;
    let mut before = (0..start).rev();
    while !missing.is_empty() {
        let next_pair = [after.next(), before.next()];
        if next_pair == [None, None] {
            break;
        }
        for index in next_pair.into_iter().flatten() {
            if let Some(key) = key_at(index)
                && let Some(place) = missing.remove(&key)
            {
                found[place] = Some(index);
            }
        }
    }
    found
}
