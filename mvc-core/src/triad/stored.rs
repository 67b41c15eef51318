//! How a value that implements [`View`] is stored, and is reached again with its type.

use std::any::{Any, TypeId, type_name};
use std::fmt::Debug;
use std::rc::Rc;

use mvc_graphics::{Canvas, Point, Rect};

use super::View;
use crate::Ui;
use crate::base::{Identity, Observation, ViewKey};
use crate::control::{Controller, ErasedController};
use crate::model::{Dependent, Receiver, Stale, Update, already_lent};
use crate::view::{Description, ErasedView, IntoView, Node, Stretch, ViewId, ViewRef};

/// A view's own value, with the key by which it finds the rest of itself.
struct Stored<V> {
    key: ViewKey,
    value: V,
}

impl<V: View> IntoView for V {
    type View = V;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V> {
        let model = self.model();
        let type_name = self.type_name();
        let view = ui.store_view(|key| {
            let stored = Stored { key, value: self };
            let object = Receiver::new(Identity::View(key), type_name, stored);
            Node::new(object, TypeId::of::<V>())
        });
        ui.controllers
            .suggest_default(TypeId::of::<V>(), own_default_controller::<V>);

        view.register_with(model);
        let typed = view.assume_type::<V>();
        typed.perform(V::initialize);
        typed
    }
}

/// Makes the controller that a view of type `V` names for itself.
fn own_default_controller<V: View>(view: ViewRef<'_>) -> Rc<dyn ErasedController> {
    let view = view.assume_type::<V>();
    view.read(|value| -> Rc<dyn ErasedController> { Rc::new(value.default_controller(view.id())) })
}

impl Ui {
    /// Says which controller views of type `V` get from now on, in place of
    /// [`View::default_controller`]. The stock views get theirs this way.
    pub fn set_default_controller<V: View, C: Controller>(
        &self,
        make: impl Fn(ViewId<V>) -> C + 'static,
    ) {
        self.controllers
            .set_default(TypeId::of::<V>(), move |view| {
                Rc::new(make(view.assume_type::<V>().id()))
            });
    }
}

/// Its type.
impl<'ui, V> ViewRef<'ui, V> {
    /// Returns the same view with its type, if that is `W`.
    pub fn of_type<W: View>(self) -> Option<ViewRef<'ui, W>> {
        let is_of_type = self.value_type() == Some(TypeId::of::<W>());
        is_of_type.then_some(self.assume_type())
    }
}

/// The view's own value. These panic if the view has been freed, or is lent in a way that
/// conflicts.
impl<V: View> ViewRef<'_, V> {
    /// Lends the value to `read`.
    #[track_caller]
    pub fn read<R>(self, read: impl FnOnce(&V) -> R) -> R {
        let receiver = self.live_object();
        self.ui.on_loan(|| {
            let Ok(object) = receiver.object.try_borrow() else {
                already_lent::<V>("read");
            };
            let object: &dyn Any = &*object;
            let stored: &Stored<V> = object.downcast_ref().expect("a handle has its view's type");
            read(&stored.value)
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
        let receiver = self.live_object();
        self.ui.notify(Observation::Changed);
        self.ui.on_loan(|| {
            let Ok(mut object) = receiver.object.try_borrow_mut() else {
                already_lent::<V>("changed");
            };
            let object: &mut dyn Any = &mut *object;
            let stored: &mut Stored<V> =
                object.downcast_mut().expect("a handle has its view's type");
            change(&mut stored.value)
        })
    }

    /// Runs a method that takes the view as well as its value, as those of the stock views do:
    /// `list.perform(|list, view| list.scroll_to(view, 1.0))`. The method marks whatever damage it
    /// does.
    #[track_caller]
    pub fn perform<R>(self, method: impl FnOnce(&mut V, ViewRef<'_>) -> R) -> R {
        self.change_quietly(|value| method(value, self.as_any()))
    }

    #[track_caller]
    fn live_object(self) -> Rc<Receiver<dyn ErasedView>> {
        match self.object() {
            Some(object) => object,
            None => Stale(type_name::<V>()).raise(),
        }
    }
}

/// To its models, a view is a dependent like any other.
impl<V: View> Dependent for Stored<V> {
    fn update(&mut self, ui: &Ui, update: &Update) {
        self.value.update(ViewRef::at(ui, self.key), update);
    }
}

impl<V: View> ErasedView for Stored<V> {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.value.preferred_size(view)
    }

    fn stretch(&self) -> Stretch {
        self.value.stretch()
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.value.arrange(view);
    }

    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        self.value.reveal(view, target);
    }

    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.value.display(view, canvas);
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.value.describe(view)
    }

    fn reader_told(&self) {
        self.value.reader_told();
    }

    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        self.value.text_input_area(view)
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.value.is_stale(view)
    }

    fn as_debug(&self) -> Option<&dyn Debug> {
        self.value.as_debug()
    }
}
