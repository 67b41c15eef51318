//! Bindings, which tie a control to one value in a model.

use std::any::{TypeId, type_name};
use std::fmt;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::rc::Rc;

use super::{Announce, AnyModel, Aspect, AspectOf, Fetch, Model, Refusal, Update};
use crate::Ui;
use crate::base::tr;

/// Returns `None` while there is no subject.
type Getter<T> = dyn Fn(&Ui, AnyModel) -> Option<T>;
type Setter<T> = dyn Fn(&Ui, AnyModel, T) -> Result<(), Refusal>;

/// The value that a control shows and changes: a whole model, or a part of one. Clones are cheap.
///
/// ```
/// # use mvc_core::*;
/// struct Oven {
///     is_lit: bool,
///     degrees: f64,
/// }
///
/// fn preheat(ui: &Ui, oven: Model<Oven>) -> Result<(), Refusal> {
///     let is_lit = oven.field(|oven| &mut oven.is_lit);
///     let degrees = oven.adapt(|oven| oven.degrees, |oven, new| oven.degrees = new.round());
///     is_lit.set(ui, true)?;
///     degrees.set(ui, degrees.get(ui) + 20.0)
/// }
/// ```
///
/// The stock controls take one, as in `CheckBoxView::on(is_lit, "Light")`.
///
/// A control of your own takes `impl Into<Binding<T>>`, and returns [`model`](Self::model) from
/// [`View::model`](crate::View::model). It then reads and writes with [`get_for`](Self::get_for)
/// and [`set_for`](Self::set_for):
///
/// ```
/// # use mvc_core::*;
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
///             canvas.fill(Color::WHITE);
///         }
///     }
/// }
/// ```
#[must_use]
pub struct Binding<T> {
    model: AnyModel,
    pub(crate) model_type: TypeId,
    pub(crate) model_type_name: &'static str,
    aspect: Option<&'static str>,
    /// These two work in any model of that type.
    pub(crate) get: Rc<Getter<T>>,
    pub(crate) set: Rc<Setter<T>>,
    /// Gets a hash of what the value belongs to, if the binding was made with a subject.
    pub(crate) subject: Option<Rc<Getter<u64>>>,
}

impl<T> Binding<T> {
    /// Binds to a value of whichever item `subject` names, such as the selected one. `get` and
    /// `set` are given that item's key, and otherwise do as for [`adapt`](Bind::adapt).
    ///
    /// While there is no subject, the binding has no value and refuses one, and a stock control on
    /// it is empty and disabled. A field starts afresh for each subject.
    ///
    /// ```
    /// # use mvc_core::*;
    /// struct Shelf {
    ///     titles: Vec<String>,
    ///     chosen: Option<usize>,
    /// }
    ///
    /// fn title(shelf: Model<Shelf>) -> Binding<String> {
    ///     Binding::of_subject(
    ///         shelf,
    ///         |shelf| shelf.chosen,
    ///         |shelf, index| shelf.titles[index].clone(),
    ///         |shelf, index, title| shelf.titles[index] = title,
    ///     )
    /// }
    /// ```
    pub fn of_subject<M: 'static, K: Hash, A: Announce<M>>(
        model: Model<M>,
        subject: impl Fn(&M) -> Option<K> + Copy + 'static,
        get: impl Fn(&M, K) -> T + 'static,
        set: impl Fn(&mut M, K, T) -> A + 'static,
    ) -> Self {
        let get =
            move |model: Model<M>, ui: &Ui| model.read(ui, |data| Some(get(data, subject(data)?)));
        let set = move |data: &mut M, value| match subject(data) {
            Some(key) => Ok(set(data, key, value)),
            None => Err(tr("Nothing is selected.")),
        };
        let hash_of_subject = move |ui: &Ui, model: AnyModel| {
            let key = model.assume_type().read(ui, subject)?;
            Some(BuildHasherDefault::<DefaultHasher>::new().hash_one(key))
        };
        Self {
            subject: Some(Rc::new(hash_of_subject)),
            ..bind(model, None, get, set)
        }
    }

    /// Returns the model that the binding was made from.
    pub fn model(&self) -> AnyModel {
        self.model
    }

    /// Returns the value in [that model](Self::model).
    ///
    /// # Panics
    /// If the model has been freed, or is in the middle of a change. A [field](Bind::field) is
    /// reached through `&mut`, so for one it must not be in the middle of a read either. Also if
    /// the binding is [to a subject](Self::of_subject), and there is none.
    pub fn get(&self, cx: impl AsRef<Ui>) -> T {
        (self.get)(cx.as_ref(), self.model).expect("the binding has no subject: use `try_get`")
    }

    /// As [`get`](Self::get), but returns `None` if the model has been freed or there is no
    /// subject.
    pub fn try_get(&self, cx: impl AsRef<Ui>) -> Option<T> {
        let ui = cx.as_ref();
        if self.model.is_alive(ui) {
            (self.get)(ui, self.model)
        } else {
            None
        }
    }

    /// Gives `value` to [that model](Self::model), which announces the change or refuses it. A
    /// controller shows a refusal with `Notice::show_refusal`.
    ///
    /// # Panics
    /// If the model has been freed, or is in the middle of a read or a change.
    pub fn set(&self, cx: impl AsRef<Ui>, value: T) -> Result<(), Refusal> {
        (self.set)(cx.as_ref(), self.model, value)
    }

    /// Returns the name of the only [aspect](Bind::aspect) that changes the value, if there is one.
    pub fn aspect_name(&self) -> Option<&'static str> {
        self.aspect
    }

    /// Returns whether the value may have changed with `update`. It has not if the binding is to an
    /// [aspect](Bind::aspect), and the update announces another.
    pub fn is_affected_by(&self, update: &Update) -> bool {
        update.affects(self.aspect)
    }
}

impl<T> Clone for Binding<T> {
    fn clone(&self) -> Self {
        Self {
            get: Rc::clone(&self.get),
            set: Rc::clone(&self.set),
            subject: self.subject.clone(),
            ..*self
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

/// Keeps other crates from implementing [`Bind`], so that it can gain methods.
pub trait Sealed {}

impl<M> Sealed for Model<M> {}

impl<M: 'static> Bind<M> for Model<M> {
    fn field<T: Clone + 'static>(
        self,
        field: impl Fn(&mut M) -> &mut T + Copy + 'static,
    ) -> Binding<T> {
        // The one closure serves both ways, so even reading needs `&mut`.
        let get = move |model: Self, ui: &Ui| {
            model.read_through_mut(ui, |data| Some(field(data).clone()))
        };
        bind(self, None, get, move |data, value| *field(data) = value)
    }

    fn adapt<T: Clone + 'static, A: Announce<M>>(
        self,
        get: impl Fn(&M) -> T + 'static,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        bind(self, None, move |model, ui| Some(model.read(ui, &get)), set)
    }

    fn aspect<T: Clone + 'static, A: Announce<M>>(
        self,
        aspect: Aspect<M, T>,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        let get = move |model: Self, ui: &Ui| model.read(ui, |data| Some(aspect.fetch(data)));
        bind(self, Some(aspect.name()), get, set)
    }
}

fn bind<M: 'static, T, A: Announce<M>>(
    model: Model<M>,
    aspect: Option<&'static str>,
    get: impl Fn(Model<M>, &Ui) -> Option<T> + 'static,
    set: impl Fn(&mut M, T) -> A + 'static,
) -> Binding<T> {
    Binding {
        model: model.into(),
        model_type: TypeId::of::<M>(),
        model_type_name: type_name::<M>(),
        aspect,
        get: Rc::new(move |ui, model| get(model.assume_type(), ui)),
        set: Rc::new(move |ui, model, value| {
            model.assume_type().perform(ui, |data| set(data, value))
        }),
        subject: None,
    }
}
