//! The superView/subView tree.

use std::iter::successors;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::sub_views::SubViews;
use super::{IntoView, Place, ViewHooks, ViewId, ViewRef};
use crate::base::ViewKey;

/// Why a view could not be added to another. Nothing was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TreeError {
    /// The view would contain itself.
    #[error("a view cannot be added to itself or to one of its own subviews")]
    Cycle,
    /// The tree would be deeper than [`ViewRef::MAX_DEPTH`].
    #[error("views nest at most {} deep", ViewRef::MAX_DEPTH)]
    TooDeep,
    /// One of the two views has been released.
    #[error("a released view cannot be added or added to")]
    Released,
    /// The view is the top view of an open window.
    #[error("the top view of an open window cannot become a subview")]
    Open,
    /// The view that it was to go beside is not a subview of the same view.
    #[error("the sibling is not a subview of this view")]
    NoSuchSibling,
}

impl ViewRef<'_> {
    /// The most levels that a tree can have. Control and display recurse, and must not overflow
    /// the stack.
    pub const MAX_DEPTH: usize = 48;

    fn sub_view_keys(self) -> SmallVec<[ViewKey; 4]> {
        self.node(|node| node.sub_views.iter().collect())
            .unwrap_or_default()
    }
}

/// The superView/subView tree. Subviews are displayed first to last, so the last is on top.
impl<'ui, V> ViewRef<'ui, V> {
    /// Makes `view` the last subview, taking it from any other super view, and returns it.
    ///
    /// # Panics
    /// Where [`try_add_sub_view`](Self::try_add_sub_view) returns an error.
    #[track_caller]
    pub fn add_sub_view<I: IntoView>(
        self,
        view: I,
        place: impl Into<Place>,
    ) -> ViewRef<'ui, I::View> {
        match self.try_add_sub_view(view, place) {
            Ok(view) => view,
            Err(error) => panic!("{error}"),
        }
    }

    /// As [`add_sub_view`](Self::add_sub_view), but a refusal is an error.
    pub fn try_add_sub_view<I: IntoView>(
        self,
        view: I,
        place: impl Into<Place>,
    ) -> Result<ViewRef<'ui, I::View>, TreeError> {
        let view = self.ui.view(view);
        self.as_any().adopt(view.as_any(), None, place.into())?;
        Ok(view)
    }

    /// As [`try_add_sub_view`](Self::try_add_sub_view), but just before `sibling` in the order.
    pub fn insert_sub_view<I: IntoView, S>(
        self,
        view: I,
        sibling: ViewRef<'_, S>,
        place: impl Into<Place>,
    ) -> Result<ViewRef<'ui, I::View>, TreeError> {
        let view = self.ui.view(view);
        let sibling = self.ui.view(sibling).as_any();
        self.as_any()
            .adopt(view.as_any(), Some(sibling), place.into())?;
        Ok(view)
    }

    /// Takes the view out of its super view. It keeps its model and controller, and can be added
    /// elsewhere; [`release`](Self::release) it if it is not wanted.
    pub fn remove_from_super_view(self) -> Self {
        let Some(parent) = self.super_view() else {
            return self;
        };
        // On loan, so that a controller hears of the keyboard only once the tree is whole again.
        self.ui.on_loan(|| {
            ViewHooks::leaving_tree(self.ui, self.as_any());
            parent.rearrange();
            parent.note_tree_change();
            self.note_tree_change();
            self.reshape(|| SubViews::remove(&mut self.ui.views.nodes.borrow_mut(), self.key))
        })
    }

    /// Puts the subviews in `order`, which is the order of display and of Tab. Any that it leaves
    /// out come first, and any view in it that is no subview is passed over.
    pub fn reorder_sub_views(self, order: &[ViewId]) -> Self {
        let places: FxHashMap<ViewKey, usize> = order
            .iter()
            .enumerate()
            .map(|(place, &id)| (self.ui.view(id).key, place))
            .collect();
        if self
            .sub_views()
            .is_sorted_by_key(|sub_view| places.get(&sub_view.key))
        {
            return self;
        }
        self.rearrange();
        self.note_tree_change();
        self.reshape(|| {
            let mut nodes = self.ui.views.nodes.borrow_mut();
            SubViews::sort_by_key(&mut nodes, self.key, |key| places.get(&key));
        })
    }

    /// The view that contains this one.
    pub fn super_view(self) -> Option<ViewRef<'ui>> {
        self.node(|node| node.super_view)?
            .map(|key| self.other(key))
    }

    /// The views that this one contains directly.
    pub fn sub_views(
        self,
    ) -> impl DoubleEndedIterator<Item = ViewRef<'ui>> + ExactSizeIterator + use<'ui, V> {
        self.as_any()
            .sub_view_keys()
            .into_iter()
            .map(move |key| self.other(key))
    }

    /// The root of this view's tree, which may be the view itself.
    pub fn top_view(self) -> ViewRef<'ui> {
        self.with_ancestors().last().unwrap_or(self.as_any())
    }

    /// This view and all under it, each before its subviews.
    pub fn with_all_sub_views(self) -> impl Iterator<Item = ViewRef<'ui>> + use<'ui, V> {
        let mut pending = vec![self.as_any()];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.sub_views().rev());
            Some(next)
        })
    }

    /// This view, its super view, and so on up to its top view.
    pub fn with_ancestors(self) -> impl Iterator<Item = ViewRef<'ui>> + use<'ui, V> {
        successors(Some(self.as_any()), |view| view.super_view())
    }

    /// Whether `other` is this view or is under it.
    pub(crate) fn encloses(self, other: ViewKey) -> bool {
        self.other(other)
            .with_ancestors()
            .any(|view| view.key == self.key)
    }
}

impl<'ui> ViewRef<'ui> {
    /// Makes `child` a subview, just before the subview `before` or else as the last.
    fn adopt(
        self,
        child: ViewRef<'ui>,
        before: Option<ViewRef<'ui>>,
        place: Place,
    ) -> Result<(), TreeError> {
        let beside = place.sibling().map(|id| self.ui.view(id));
        self.check_adoption(child, [before, beside])?;
        let before = before.map(|sibling| sibling.key);
        self.ui.on_loan(|| {
            child.remove_from_super_view();
            ViewHooks::joining_tree(self.ui, child);
            child.reshape(|| {
                let mut nodes = self.ui.views.nodes.borrow_mut();
                SubViews::insert(&mut nodes, self.key, child.key, before);
            });
        });
        place.apply(child);
        self.rearrange();
        self.note_tree_change();
        if child.is_emphasized() != self.is_emphasized() {
            child.set_emphasis(self.is_emphasized());
        }
        Ok(())
    }

    fn check_adoption(
        self,
        child: ViewRef<'ui>,
        siblings: [Option<ViewRef<'ui>>; 2],
    ) -> Result<(), TreeError> {
        let is_sibling =
            |view: ViewRef<'_>| view != child && view.super_view() == Some(self.as_any());
        if self.is_released() || child.is_released() {
            Err(TreeError::Released)
        } else if child.encloses(self.key) {
            Err(TreeError::Cycle)
        } else if child.is_root_in_use() {
            Err(TreeError::Open)
        } else if self.with_ancestors().count() + child.levels() > ViewRef::MAX_DEPTH {
            Err(TreeError::TooDeep)
        } else if !siblings.into_iter().flatten().all(is_sibling) {
            Err(TreeError::NoSuchSibling)
        } else {
            Ok(())
        }
    }

    /// Returns whether this view has no super view, and the framework needs it to stay so.
    fn is_root_in_use(self) -> bool {
        let is_in_use =
            || self.surface().is_some() || self.is_open() || self.node_is(|node| node.is_permanent);
        self.super_view().is_none() && is_in_use()
    }

    /// Returns the height of the tree from this view down.
    fn levels(self) -> usize {
        1 + self.sub_views().map(ViewRef::levels).max().unwrap_or(0)
    }
}
