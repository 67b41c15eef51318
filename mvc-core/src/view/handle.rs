use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::rc::Rc;

use slotmap::Key;

use super::erased::ErasedView;
use super::{IntoView, Node, View, ViewKey};
use crate::fault::short_name;
use crate::model::{Stale, already_lent};
use crate::ui::{Ui, UiId};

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
///     parent.add_sub_view(PlainView, Frame::centered((40, 40))).set_border(1).set_inside_color(Color::WHITE).id()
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

impl Ui {
    /// Takes a new view, which has no super view yet, or looks one up by its [`ViewId`].
    pub fn view<I: IntoView>(&self, view: I) -> ViewRef<'_, I::View> {
        view.into_view(self)
    }
}

impl<V: View> IntoView for V {
    type View = V;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V> {
        let model = self.model();
        let key = ui.views.borrow_mut().insert(Node::new(self));
        let view = ViewRef::at(ui, key).assume::<V>();
        view.register_with(model);
        view.change_quietly(|object| object.initialize(view.as_any()));
        view
    }
}

impl<V> IntoView for ViewId<V> {
    type View = V;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V> {
        ViewRef::at(
            ui,
            if self.ui == ui.id {
                self.key
            } else {
                ViewKey::null()
            },
        )
        .assume()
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
        self.assume()
    }

    /// The same view with its type, if that is `W`.
    pub fn of_type<W: View>(self) -> Option<ViewRef<'ui, W>> {
        self.node(|node| node.type_id == TypeId::of::<W>())?
            .then(|| self.assume())
    }

    /// The name of the view's type.
    pub fn type_name(self) -> String {
        short_name(
            self.node(|node| node.type_name)
                .unwrap_or("a released view"),
        )
    }

    pub(super) fn assume<W>(self) -> ViewRef<'ui, W> {
        ViewRef {
            ui: self.ui,
            key: self.key,
            view_type: PhantomData,
        }
    }

    pub(crate) fn other(self, key: ViewKey) -> ViewRef<'ui> {
        ViewRef::at(self.ui, key)
    }

    /// `access` must not run application code, since the whole table is borrowed meanwhile.
    pub(crate) fn node<R>(self, access: impl FnOnce(&mut Node) -> R) -> Option<R> {
        self.ui.views.borrow_mut().get_mut(self.key).map(access)
    }

    pub(crate) fn object(self) -> Option<(Rc<RefCell<dyn ErasedView>>, &'static str)> {
        self.node(|node| (node.object.clone(), node.type_name))
    }
}

/// The view's own value. These panic if the view has been freed, or is lent in a way that
/// conflicts.
impl<V: View> ViewRef<'_, V> {
    /// Lends the value to `read`.
    #[track_caller]
    pub fn read<R>(self, read: impl FnOnce(&V) -> R) -> R {
        let cell = self.cell();
        self.ui.on_loan(|| {
            match cell
                .try_borrow()
                .as_deref()
                .ok()
                .and_then(|view| <dyn Any>::downcast_ref(view))
            {
                Some(view) => read(view),
                None => already_lent::<V>("read"),
            }
        })
    }

    /// Lends the value to `change`, and invalidates the view.
    #[track_caller]
    pub fn change<R>(self, change: impl FnOnce(&mut V) -> R) -> R {
        self.invalidate();
        self.change_quietly(change)
    }

    /// Lends the value to `change`, which marks whatever damage it does.
    #[track_caller]
    pub fn change_quietly<R>(self, change: impl FnOnce(&mut V) -> R) -> R {
        let cell = self.cell();
        self.ui.note_change();
        self.ui.on_loan(|| {
            match cell
                .try_borrow_mut()
                .as_deref_mut()
                .ok()
                .and_then(|view| <dyn Any>::downcast_mut(view))
            {
                Some(view) => change(view),
                None => already_lent::<V>("changed"),
            }
        })
    }

    /// Runs a method that takes the view as well as its value, as those of the stock views do. The
    /// method marks whatever damage it does: `list.perform(|list, view| list.scroll_to(view,
    /// 1.0))`.
    #[track_caller]
    pub fn perform<R>(self, method: impl FnOnce(&mut V, ViewRef<'_>) -> R) -> R {
        self.change_quietly(|object| method(object, self.as_any()))
    }

    #[track_caller]
    fn cell(self) -> Rc<RefCell<dyn ErasedView>> {
        let Some((cell, _)) = self.object() else {
            Stale(type_name::<V>()).raise()
        };
        cell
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

// Written out because deriving them would ask the same of `V`.
impl<V> Clone for ViewId<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for ViewId<V> {}

impl<V, W> PartialEq<ViewId<W>> for ViewId<V> {
    fn eq(&self, other: &ViewId<W>) -> bool {
        (self.ui, self.key) == (other.ui, other.key)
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
