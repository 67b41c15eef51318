//! The handles to a view: the one that is stored, and the one that is used.

use std::any::TypeId;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use slotmap::Key;

use super::Node;
use crate::Ui;
use crate::base::{UiId, ViewKey, short_name};

/// Stands for the type of a view in a handle that does not know it.
#[derive(Debug)]
pub enum AnyView {}

/// A handle to a view that can be stored. [`Ui::view`] turns it into a [`ViewRef`].
pub struct ViewId<V = AnyView> {
    ui: UiId,
    key: ViewKey,
    view_type: PhantomData<fn() -> V>,
}

/// A view together with its [`Ui`]: the protocol that all views share.
///
/// Setters return the view, so they chain. On a view that has been released they do nothing, and
/// questions get empty answers.
///
/// ```
/// # use mvc_core::*;
/// fn add_swatch(parent: ViewRef<'_>) -> ViewId<PlainView> {
///     let swatch = parent.add_sub_view(PlainView, Frame::centered((40, 40)));
///     swatch.set_border(1).set_inside_color(Color::WHITE).id()
/// }
///
/// fn remove_swatch(ui: &Ui, swatch: ViewId<PlainView>) {
///     ui.view(swatch).release();
/// }
/// ```
pub struct ViewRef<'ui, V = AnyView> {
    pub(crate) ui: &'ui Ui,
    pub(crate) key: ViewKey,
    view_type: PhantomData<fn() -> V>,
}

/// What can be added to a view tree: a [`View`](crate::View), the builder of a pluggable view, or a
/// view that already exists.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a view",
    note = "implement `View` for it"
)]
pub trait IntoView {
    /// The type of the view.
    type View;

    /// Puts the view into `ui`, unless it is there already.
    fn into_view(self, ui: &Ui) -> ViewRef<'_, Self::View>;
}

impl Ui {
    /// Takes a new view, which has no super view yet, or looks one up by its [`ViewId`].
    pub fn view<I: IntoView>(&self, view: I) -> ViewRef<'_, I::View> {
        view.into_view(self)
    }

    /// Stores the node that `make` returns, given the key that it will have.
    pub(crate) fn store_view(&self, make: impl FnOnce(ViewKey) -> Node) -> ViewRef<'_> {
        let key = self.views.nodes.borrow_mut().insert_with_key(make);
        ViewRef::at(self, key)
    }

    /// Returns every view that has not been freed.
    pub(crate) fn all_views(&self) -> Vec<ViewRef<'_>> {
        let nodes = self.views.nodes.borrow();
        nodes.keys().map(|key| ViewRef::at(self, key)).collect()
    }
}

impl<V> IntoView for ViewId<V> {
    type View = V;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V> {
        // A view of another `Ui` counts as one that has been released.
        let key = if self.ui == ui.id {
            self.key
        } else {
            ViewKey::null()
        };
        ViewRef::at(ui, key).assume_type()
    }
}

impl<V> IntoView for ViewRef<'_, V> {
    type View = V;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V> {
        self.id().into_view(ui)
    }
}

impl<'ui> ViewRef<'ui> {
    pub(crate) fn at(ui: &'ui Ui, key: ViewKey) -> Self {
        Self {
            ui,
            key,
            view_type: PhantomData,
        }
    }
}

/// Identity.
impl<'ui, V> ViewRef<'ui, V> {
    /// The handle to store.
    pub fn id(self) -> ViewId<V> {
        ViewId {
            ui: self.ui.id,
            key: self.key,
            view_type: PhantomData,
        }
    }

    /// The owner of the view.
    pub fn ui(self) -> &'ui Ui {
        self.ui
    }

    /// The same view, its type forgotten.
    pub fn as_any(self) -> ViewRef<'ui> {
        self.assume_type()
    }

    /// The name of the view's type.
    pub fn type_name(self) -> String {
        short_name(self.full_type_name().unwrap_or("a released view"))
    }

    /// Returns the name of its type with all paths, unless it has been freed.
    pub(crate) fn full_type_name(self) -> Option<&'static str> {
        self.node(|node| node.object.type_name)
    }

    /// Returns the type of its own value, unless it has been freed.
    pub(crate) fn value_type(self) -> Option<TypeId> {
        self.node(|node| node.type_id)
    }

    pub(crate) fn assume_type<W>(self) -> ViewRef<'ui, W> {
        ViewRef {
            ui: self.ui,
            key: self.key,
            view_type: PhantomData,
        }
    }

    /// Returns the view with `key` in the same `Ui`.
    pub(crate) fn other(self, key: ViewKey) -> ViewRef<'ui> {
        ViewRef::at(self.ui, key)
    }
}

impl<V> ViewId<V> {
    /// The same view, its type forgotten.
    pub fn as_any(self) -> ViewId {
        ViewId {
            ui: self.ui,
            key: self.key,
            view_type: PhantomData,
        }
    }
}

impl<V> AsRef<Ui> for ViewRef<'_, V> {
    fn as_ref(&self) -> &Ui {
        self.ui
    }
}

// These traits are written out, because deriving them would ask the same of `V`.
impl<V> Clone for ViewId<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for ViewId<V> {}

impl<V, W> PartialEq<ViewId<W>> for ViewId<V> {
    fn eq(&self, other: &ViewId<W>) -> bool {
        self.ui == other.ui && self.key == other.key
    }
}

impl<V> Eq for ViewId<V> {}

impl<V> Hash for ViewId<V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

impl<V> fmt::Debug for ViewId<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ViewId({:?})", self.key.data())
    }
}

impl<V> Clone for ViewRef<'_, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for ViewRef<'_, V> {}

impl<V, W> PartialEq<ViewRef<'_, W>> for ViewRef<'_, V> {
    fn eq(&self, other: &ViewRef<'_, W>) -> bool {
        self.id() == other.id()
    }
}

impl<V> fmt::Debug for ViewRef<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({:?})", self.type_name(), self.key.data())
    }
}
