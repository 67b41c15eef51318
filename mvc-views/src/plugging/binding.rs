//! Bindings, which tie a control to one value in a model.

use std::fmt;
use std::rc::Rc;

use mvc_core::{Announce, AnyModel, Aspect, Fetch, Model, Refusal, Ui, Update, ViewRef};

use super::adaptor::{concerns, model_of, no_model};
use crate::sealed::Sealed;

/// The value that a control shows and changes: a whole model, or a part of one. Clones are cheap.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Oven {
///     is_lit: bool,
///     degrees: f64,
/// }
///
/// fn controls(oven: Model<Oven>, has_fan: Model<bool>) -> impl IntoView {
///     let degrees = oven.adapt(|oven| oven.degrees, |oven, new| oven.degrees = new.round());
///     Column::new()
///         .with(CheckBoxView::on(has_fan, "Fan"))
///         .with(CheckBoxView::on(oven.field(|oven| &mut oven.is_lit), "Light"))
///         .with(SliderView::on(degrees, 50.0..=250.0))
/// }
/// ```
///
/// A control of your own takes `impl Into<Binding<T>>`, and returns [`model`](Self::model) from
/// [`View::model`](mvc_core::View::model). It then reads and writes with [`get_for`](Self::get_for)
/// and [`set_for`](Self::set_for):
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Lamp {
///     is_lit: Binding<bool>,
/// }
///
/// impl View for Lamp {
///     fn model(&self) -> Option<AnyModel> {
///         Some(self.is_lit.model())
///     }
///
///     fn update(&mut self, view: ViewRef<'_>, update: &Update) {
///         if self.is_lit.is_affected_by(update) {
///             view.invalidate();
///         }
///     }
///
///     fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
///         if self.is_lit.get_for(view) == Some(true) {
///             canvas.fill(Theme::of(view).accent);
///         }
///     }
/// }
/// ```
#[must_use]
pub struct Binding<T> {
    model: AnyModel,
    /// The name of the only aspect that changes the value, if there is one.
    pub(super) aspect: Option<&'static str>,
    access: Rc<dyn Access<T>>,
}

impl<T> Binding<T> {
    /// Returns the model that the binding was made from.
    pub fn model(&self) -> AnyModel {
        self.model
    }

    /// Returns the value in [that model](Self::model).
    ///
    /// # Panics
    /// If the model has been freed, or is in the middle of a change. A [field](Bind::field) is
    /// reached through `&mut`, so for one it must not be in the middle of a read either.
    pub fn get(&self, cx: impl AsRef<Ui>) -> T {
        self.access.get(cx.as_ref())
    }

    /// Gives `value` to [that model](Self::model), which announces the change or refuses it. A
    /// controller shows a refusal with `Notice::show_refusal`.
    ///
    /// # Panics
    /// If the model has been freed, or is in the middle of a read or a change.
    pub fn set(&self, cx: impl AsRef<Ui>, value: T) -> Result<(), Refusal> {
        self.access.set(cx.as_ref(), value)
    }

    /// As [`get`](Self::get), but in the model that `view` has now, so that a control follows
    /// [`set_model`](ViewRef::set_model). Returns `None` if the view has no model, or a freed one.
    ///
    /// # Panics
    /// If the view's model is not of the type that the binding was made for.
    pub fn get_for<V>(&self, view: ViewRef<'_, V>) -> Option<T> {
        self.access.get_for(view.as_any())
    }

    /// As [`set`](Self::set), but in the model that `view` has now. Refuses if the view has no
    /// model, or a freed one.
    ///
    /// # Panics
    /// If the view's model is not of the type that the binding was made for.
    pub fn set_for<V>(&self, view: ViewRef<'_, V>, value: T) -> Result<(), Refusal> {
        self.access.set_for(view.as_any(), value)
    }

    /// Returns whether the value may have changed with `update`. It has not if the binding is to an
    /// [aspect](Bind::aspect), and the update announces another.
    pub fn is_affected_by(&self, update: &Update) -> bool {
        concerns(update, self.aspect)
    }
}

impl<T> Clone for Binding<T> {
    fn clone(&self) -> Self {
        Self {
            model: self.model,
            aspect: self.aspect,
            access: Rc::clone(&self.access),
        }
    }
}

impl<T> fmt::Debug for Binding<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Binding")
            .field("model", &self.model)
            .field("aspect", &self.aspect)
            .finish_non_exhaustive()
    }
}

impl<T: Clone + 'static> From<Model<T>> for Binding<T> {
    fn from(model: Model<T>) -> Self {
        model.adapt(T::clone, |old, new| *old = new)
    }
}

/// Gives a [`Model`] the methods that make a [`Binding`].
pub trait Bind<M>: Sealed {
    /// Binds to a field of the model. Setting it announces that anything may have changed.
    fn field<T: Clone + 'static>(
        self,
        field: impl Fn(&mut M) -> &mut T + Copy + 'static,
    ) -> Binding<T>;

    /// Binds to a value that `get` works out and `set` takes. What `set` [returns](Announce) is
    /// announced, and an error refuses the value.
    fn adapt<T: Clone + 'static, A: Announce<M>>(
        self,
        get: impl Fn(&M) -> T + 'static,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T>;

    /// As [`adapt`](Self::adapt), for an aspect. The control then ignores other aspects.
    fn aspect<T: Clone + 'static, A: Announce<M>>(
        self,
        aspect: Aspect<M, T>,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T>;
}

impl<M> Sealed for Model<M> {}

impl<M: 'static> Bind<M> for Model<M> {
    fn field<T: Clone + 'static>(
        self,
        field: impl Fn(&mut M) -> &mut T + Copy + 'static,
    ) -> Binding<T> {
        // The one closure serves both ways, so even reading needs `&mut`. It changes nothing.
        let get = move |model: Self, ui: &Ui| model.change_quietly(ui, |data| field(data).clone());
        bind(self, None, get, move |data, value| *field(data) = value)
    }

    fn adapt<T: Clone + 'static, A: Announce<M>>(
        self,
        get: impl Fn(&M) -> T + 'static,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        bind(self, None, move |model, ui| model.read(ui, &get), set)
    }

    fn aspect<T: Clone + 'static, A: Announce<M>>(
        self,
        aspect: Aspect<M, T>,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        let name = aspect.aspect_name();
        let get = move |model: Self, ui: &Ui| model.read(ui, |data| aspect.fetch(data));
        bind(self, name, get, set)
    }
}

fn bind<M: 'static, T, A: Announce<M>>(
    model: Model<M>,
    aspect: Option<&'static str>,
    get: impl Fn(Model<M>, &Ui) -> T + 'static,
    set: impl Fn(&mut M, T) -> A + 'static,
) -> Binding<T> {
    let set = move |model: Model<M>, ui: &Ui, value| model.perform(ui, |data| set(data, value));
    Binding {
        model: model.into(),
        aspect,
        access: Rc::new(Accessors { model, get, set }),
    }
}

/// Reads and writes a `T` in a model whose type the [`Binding`] does not know.
trait Access<T> {
    fn get(&self, ui: &Ui) -> T;
    fn set(&self, ui: &Ui, value: T) -> Result<(), Refusal>;
    fn get_for(&self, view: ViewRef<'_>) -> Option<T>;
    fn set_for(&self, view: ViewRef<'_>, value: T) -> Result<(), Refusal>;
}

/// A model, and the functions that read and write a value in any model of its type.
struct Accessors<M, Get, Set> {
    model: Model<M>,
    get: Get,
    set: Set,
}

impl<M: 'static, T, Get, Set> Access<T> for Accessors<M, Get, Set>
where
    Get: Fn(Model<M>, &Ui) -> T,
    Set: Fn(Model<M>, &Ui, T) -> Result<(), Refusal>,
{
    fn get(&self, ui: &Ui) -> T {
        (self.get)(self.model, ui)
    }

    fn set(&self, ui: &Ui, value: T) -> Result<(), Refusal> {
        (self.set)(self.model, ui, value)
    }

    fn get_for(&self, view: ViewRef<'_>) -> Option<T> {
        let model = model_of(view)?;
        Some((self.get)(model, view.ui()))
    }

    fn set_for(&self, view: ViewRef<'_>, value: T) -> Result<(), Refusal> {
        let model = model_of(view).ok_or_else(no_model)?;
        (self.set)(model, view.ui(), value)
    }
}
