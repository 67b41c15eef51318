//! Telling a table or a tree what its items are known by.

use std::hash::Hash;

use super::{Nested, TableBuilder};
use crate::adaptor::Query;
use crate::identity::hash_of;

/// The keys of a table.
impl<M: 'static> TableBuilder<M> {
    /// Tells the items apart, by something that stays with each and that no other has, such as an
    /// id. The cursor, the anchor, a cell that is being edited and a selection that the view keeps
    /// then follow their item as rows move.
    pub fn keys<K: Hash>(mut self, key: impl Fn(&M, usize) -> K + 'static) -> Self {
        self.view.source.key = Some(Query::new(None, move |model, path: &[usize]| {
            hash_of(key(model, path[0]))
        }));
        self
    }

    /// As [`keys`](Self::keys), for a model that can `find` the row of a key. The table then never
    /// searches for an item itself, which is slow among very many.
    pub fn indexed_keys(
        self,
        key: impl Fn(&M, usize) -> u64 + 'static,
        find: impl Fn(&M, u64) -> Option<usize> + 'static,
    ) -> Self {
        self.with_indexed_keys(
            move |model, path| key(model, path[0]),
            move |model, key| Some(vec![find(model, key)?]),
        )
    }
}

/// The keys of a tree.
impl<M: 'static> TableBuilder<M, Nested> {
    /// Tells the nodes apart, by something that stays with each and that no sibling has, such as a
    /// file's name. What is open then follows its node as siblings move, and so do the cursor, the
    /// anchor, a cell that is being edited and a selection that the view keeps. A node that is
    /// given another parent counts as a new one.
    pub fn keys<K: Hash>(mut self, key: impl Fn(&M, &[usize]) -> K + 'static) -> Self {
        self.view.source.key = Some(Query::new(None, move |model, path| {
            hash_of(key(model, path))
        }));
        self
    }

    /// As `keys`, for a model that can `find` the path of a key. No two nodes may have the same.
    /// An open node then stays open under another parent, and is open again if it goes and returns.
    pub fn indexed_keys(
        self,
        key: impl Fn(&M, &[usize]) -> u64 + 'static,
        find: impl Fn(&M, u64) -> Option<Vec<usize>> + 'static,
    ) -> Self {
        self.with_indexed_keys(key, find)
    }
}

impl<M: 'static, Shape> TableBuilder<M, Shape> {
    fn with_indexed_keys(
        mut self,
        key: impl Fn(&M, &[usize]) -> u64 + 'static,
        find: impl Fn(&M, u64) -> Option<Vec<usize>> + 'static,
    ) -> Self {
        self.view.source.key = Some(Query::new(None, key));
        self.view.source.path_of_key = Some(Query::new(None, move |model, &key| find(model, key)));
        self
    }
}
