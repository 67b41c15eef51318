use mvc_core::{Announce, AnyModel, Aspect, Model};

use crate::plugging::adaptor::{Command, Query};
use crate::sealed::Sealed;

/// The value that a control shows and changes: a whole model, or a part of one.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Oven { is_lit: bool, degrees: f64 }
///
/// fn controls(oven: Model<Oven>, has_fan: Model<bool>) -> impl IntoView {
///     Column::new()
///         .with(CheckBoxView::on(has_fan, "Fan"))
///         .with(CheckBoxView::on(oven.field(|oven| &mut oven.is_lit), "Light"))
///         .with(SliderView::on(oven.adapt(|oven| oven.degrees, |oven, it| oven.degrees = it.round()), 50.0..=250.0))
/// }
/// ```
#[must_use]
pub struct Binding<T> {
    pub(crate) model: AnyModel,
    pub(crate) get: Query<(), T>,
    pub(crate) set: Command<T>,
}

/// Gives a [`Model`] the methods that make a [`Binding`].
pub trait Bind<M>: Sealed {
    /// A field of the model. Setting it announces that anything may have changed.
    fn field<T: Clone + 'static>(
        self,
        field: impl Fn(&mut M) -> &mut T + Copy + 'static,
    ) -> Binding<T>;

    /// A value that `get` works out and `set` takes. What `set` [returns](Announce) is announced,
    /// and an error refuses the value.
    fn adapt<T: Clone + 'static, A: Announce<M>>(
        self,
        get: impl Fn(&M) -> T + 'static,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T>;

    /// The same for an aspect, so that the control heeds no other.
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
        bind(
            self,
            Query::through_mut(move |model| field(model).clone()),
            move |model, value| *field(model) = value,
        )
    }

    fn adapt<T: Clone + 'static, A: Announce<M>>(
        self,
        get: impl Fn(&M) -> T + 'static,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        bind(self, Query::fetching(get), set)
    }

    fn aspect<T: Clone + 'static, A: Announce<M>>(
        self,
        aspect: Aspect<M, T>,
        set: impl Fn(&mut M, T) -> A + 'static,
    ) -> Binding<T> {
        bind(self, Query::fetching(aspect), set)
    }
}

fn bind<M: 'static, T: Clone + 'static, A: Announce<M>>(
    model: Model<M>,
    get: Query<(), T>,
    set: impl Fn(&mut M, T) -> A + 'static,
) -> Binding<T> {
    Binding {
        model: model.into(),
        get,
        set: Command::new(move |model, value: &T| set(model, value.clone())),
    }
}

impl<T: Clone + 'static> From<Model<T>> for Binding<T> {
    fn from(model: Model<T>) -> Self {
        model.adapt(T::clone, |old, new| *old = new)
    }
}
