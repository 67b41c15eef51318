//! A tree of the items of a listing.

use std::hash::Hash;

use mvc_core::{Changed, Model, ViewRef};

use super::nesting::Nesting;
use super::{ItemKey, Listing, ListingTable};
use crate::{TableView, TreeView};

/// A tree opens to show at most this many of the items that a filter matches.
const MOST_OPENED_TO: usize = 1000;

/// Tells a listing how its items nest.
pub(super) type Nest<T> = Box<dyn FnOnce(&mut Listing<T>)>;

/// A [`ListingTable`] whose rows open to show others.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Task {
///     id: u32,
///     parent: Option<u32>,
///     title: String,
/// }
///
/// fn tasks(rows: Model<Listing<Task>>) -> impl IntoView {
///     ListingTree::on(rows, |task| task.id, |task| task.parent)
///         .column("Task", |task| task.title.clone())
///         .sortable()
/// }
/// ```
///
/// Sorting orders each level. The filter keeps the ancestors of what matches, and the tree opens to
/// show the first 1,000 matches.
#[derive(Debug)]
#[non_exhaustive]
pub struct ListingTree;

impl ListingTree {
    /// Starts building a tree of the items that `listing` shows. Each is under the first whose `id`
    /// is its `parent`. If there is none it is at the top level, and so is one item of any cycle.
    ///
    /// The listing itself is nested from then on, so give each tree a listing of its own.
    pub fn on<T: 'static, K: Hash + Eq>(
        listing: Model<Listing<T>>,
        id: impl Fn(&T) -> K + 'static,
        parent: impl Fn(&T) -> Option<K> + 'static,
    ) -> ListingTable<T> {
        let builder = TreeView::on(listing, |listing, path| {
            listing.tree().children_at(path).len()
        })
        .indexed_keys(
            |listing, path| listing.mirror[listing.index_at(path)].key.0,
            |listing, key| listing.path_of(ItemKey(key)),
        )
        .multiple_selection(Listing::selected_paths, Listing::select_paths);
        let mut tree = ListingTable::new(listing, builder, Listing::index_at);
        tree.setup.nest = Some(Box::new(|listing| listing.nest(id, parent)));
        tree
    }
}

/// What a tree asks.
impl<T> Listing<T> {
    fn tree(&self) -> &Nesting<T> {
        self.nesting.as_ref().expect("a tree nests its listing")
    }

    fn index_at(&self, path: &[usize]) -> usize {
        self.tree().index_at(path).expect("a path leads to an item")
    }

    fn path_of(&self, key: ItemKey) -> Option<Vec<usize>> {
        let index = self.items.index_of(key)?;
        let path = self.tree().path_of(index);
        (self.tree().index_at(&path) == Some(index)).then_some(path)
    }

    fn selected_paths(&self) -> Vec<Vec<usize>> {
        let rows = self.selected_rows.iter();
        rows.map(|row| self.tree().path_of(self.rows[row]))
            .collect()
    }

    fn select_paths(&mut self, paths: Vec<Vec<usize>>) -> Changed<Self> {
        let paths = paths.into_iter();
        let indices: Vec<_> = paths
            .filter_map(|path| self.tree().index_at(&path))
            .collect();
        self.select_indices(indices)
    }

    fn paths_of_first_matches(&self) -> Vec<Vec<usize>> {
        let matches = self.rows.iter().filter(|&&index| self.passes_filter[index]);
        let first = matches.take(MOST_OPENED_TO);
        first.map(|&index| self.tree().path_of(index)).collect()
    }
}

/// Has `tree` open to show what matches, whenever the filter is given a new text.
pub(super) fn open_to_matches_of_each_filter<T: 'static>(
    tree: ViewRef<'_, TableView>,
    listing: Model<Listing<T>>,
) {
    let id = tree.id();
    let mut last_filter = String::new();
    let dependency = listing.on_change(tree, move |ui, _| {
        let filter = listing.read(ui, |listing| listing.filter().to_owned());
        let tree = ui.view(id);
        if filter != last_filter && !filter.is_empty() && !tree.is_released() {
            let paths = listing.read(ui, Listing::paths_of_first_matches);
            tree.perform(|tree, view| tree.open_to(view, &paths));
        }
        last_filter = filter;
    });
    tree.on_release(move |ui| dependency.remove(ui));
}
