//! The typed handle, through which a model is read, changed and announced.

use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::rc::Rc;

use slotmap::Key;

use super::{Announce, AnyModel, Aspect, AspectOf, Refusal, Stale, Update};
use crate::Ui;
use crate::base::{Observation, short_name};

/// A handle to a model: any value that the [`Ui`] owns, together with its dependents.
///
/// The value is lent for the length of a closure, so a borrow cannot cross an `await`.
///
/// ```
/// # use mvc_core::{Model, Ui};
/// fn double(ui: &Ui, speed: Model<f64>) -> f64 {
///     speed.change(ui, |speed| *speed *= 2.0); // every dependent is updated
///     speed.get(ui)
/// }
/// ```
///
/// # When a model is freed
/// When a window closes, the models that its views used are freed, unless a view elsewhere or
/// another model still depends on them, or they are [kept](AnyModel::keep). Any other model lives
/// until it is [freed](AnyModel::free) or the program ends.
///
/// # Panics
/// The methods that lend the value panic if the model was freed, or if it is already lent in a way
/// that conflicts. [`try_read`](Self::try_read) and [`try_change`](Self::try_change) return an
/// error for a freed model.
pub struct Model<M> {
    any: AnyModel,
    value_type: PhantomData<fn() -> M>,
}

/// Making models.
impl Ui {
    /// Takes `value` as a model. `Debug` is for inspecting it.
    pub fn model<M: Debug + 'static>(&self, value: M) -> Model<M> {
        fn as_debug<M: Debug + 'static>(value: &dyn Any) -> Option<&dyn Debug> {
            Some(value.downcast_ref::<M>()?)
        }
        self.store_model(value, Some(as_debug::<M>)).assume_type()
    }

    /// Takes as a model a value that has no `Debug`.
    pub fn opaque_model<M: 'static>(&self, value: M) -> Model<M> {
        self.store_model(value, None).assume_type()
    }
}

/// Reading.
impl<M: 'static> Model<M> {
    /// Lends the value to `read`.
    #[track_caller]
    pub fn read<R>(self, cx: impl AsRef<Ui>, read: impl FnOnce(&M) -> R) -> R {
        alive(self.try_read(cx, read))
    }

    /// As [`read`](Self::read), for a model that may have been freed.
    pub fn try_read<R>(self, cx: impl AsRef<Ui>, read: impl FnOnce(&M) -> R) -> Result<R, Stale> {
        let ui = cx.as_ref();
        let cell = self.cell(ui)?;
        ui.notify(Observation::ModelRead(self.key));
        Ok(ui.lend(&cell, read))
    }

    /// Returns a copy of the value.
    #[track_caller]
    pub fn get(self, cx: impl AsRef<Ui>) -> M
    where
        M: Clone,
    {
        self.read(cx, M::clone)
    }

    /// As [`read`](Self::read), for a closure that needs `&mut` and changes nothing.
    #[track_caller]
    pub(super) fn read_through_mut<R>(self, ui: &Ui, read: impl FnOnce(&mut M) -> R) -> R {
        let cell = alive(self.cell(ui));
        ui.notify(Observation::ModelRead(self.key));
        ui.lend_mut(&cell, "read", read)
    }

    fn cell_to_change(self, ui: &Ui) -> Result<Rc<RefCell<dyn Any>>, Stale> {
        let cell = self.cell(ui)?;
        ui.record_change(self.any);
        ui.notify(Observation::ModelChanging(self.key));
        ui.notify(Observation::Changed);
        Ok(cell)
    }

    fn cell(self, ui: &Ui) -> Result<Rc<RefCell<dyn Any>>, Stale> {
        self.entry(ui, |entry| entry.value.clone())
            .ok_or(Stale(type_name::<M>()))
    }
}

/// Changing.
impl<M: 'static> Model<M> {
    /// Lends the value to `change`, and then announces that anything may have changed.
    #[track_caller]
    pub fn change<R>(self, cx: impl AsRef<Ui>, change: impl FnOnce(&mut M) -> R) -> R {
        alive(self.try_change(cx, change))
    }

    /// As [`change`](Self::change), for a model that may have been freed.
    pub fn try_change<R>(
        self,
        cx: impl AsRef<Ui>,
        change: impl FnOnce(&mut M) -> R,
    ) -> Result<R, Stale> {
        let ui = cx.as_ref();
        let cell = self.cell_to_change(ui)?;
        let result = ui.lend_mut(&cell, "changed", change);
        // Dependents may free the model, and its value should go at once if they do.
        drop(cell);
        self.changed(ui);
        Ok(result)
    }

    /// Replaces the value, and announces that.
    #[track_caller]
    pub fn set(self, cx: impl AsRef<Ui>, value: M) {
        self.change(cx, |old| *old = value);
    }

    /// Runs a method that says what it changed, and announces just that. See [`Announce`].
    #[track_caller]
    pub fn perform<A: Announce<M>>(
        self,
        cx: impl AsRef<Ui>,
        method: impl FnOnce(&mut M) -> A,
    ) -> Result<(), Refusal> {
        let ui = cx.as_ref();
        let changed = self.change_quietly(ui, method).into_changed()?;
        if let Some(Some(write)) = self.entry(ui, |entry| entry.write_through.clone()) {
            write(ui)?;
        }
        for aspect in changed.into_aspects() {
            ui.announce(Update::new(self, aspect));
        }
        Ok(())
    }

    /// Lends the value to `change` and announces nothing. Use it for a passive model, whose
    /// controller tells the view, or follow it with [`changed_aspect`](Self::changed_aspect).
    #[track_caller]
    pub fn change_quietly<R>(self, cx: impl AsRef<Ui>, change: impl FnOnce(&mut M) -> R) -> R {
        let ui = cx.as_ref();
        let cell = alive(self.cell_to_change(ui));
        ui.lend_mut(&cell, "changed", change)
    }
}

/// Announcing. Dependents are updated in order of registration, depth first, before the call
/// returns. If a model or a view is lent out just then, they are updated when that loan ends.
impl<M: 'static> Model<M> {
    /// Announces that anything may have changed.
    pub fn changed(self, cx: impl AsRef<Ui>) {
        cx.as_ref().announce(Update::new(self, None));
    }

    /// Announces that one aspect changed.
    pub fn changed_aspect(self, cx: impl AsRef<Ui>, aspect: impl AspectOf<M>) {
        cx.as_ref().announce(Update::new(self, Some(aspect.name())));
    }

    /// Announces that one aspect changed, with a value that dependents get from
    /// [`Update::parameter`].
    pub fn changed_with<T: 'static>(self, cx: impl AsRef<Ui>, aspect: Aspect<M, T>, with: T) {
        let update = Update::new(self, Some(aspect.name())).with_parameter(with);
        cx.as_ref().announce(update);
    }
}

impl AnyModel {
    /// Returns the typed handle, if the model is alive and is an `M`.
    pub fn of_type<M: 'static>(self, cx: impl AsRef<Ui>) -> Option<Model<M>> {
        let type_id = self.entry(cx.as_ref(), |entry| entry.type_id)?;
        (type_id == TypeId::of::<M>()).then_some(self.assume_type())
    }

    pub(crate) fn assume_type<M>(self) -> Model<M> {
        Model {
            any: self,
            value_type: PhantomData,
        }
    }
}

/// Unwraps `result`, and blames the application's own line if the model has gone.
#[track_caller]
fn alive<T>(result: Result<T, Stale>) -> T {
    match result {
        Ok(value) => value,
        Err(stale) => stale.raise(),
    }
}

impl<M> From<Model<M>> for AnyModel {
    fn from(model: Model<M>) -> Self {
        model.any
    }
}

impl<M> std::ops::Deref for Model<M> {
    type Target = AnyModel;
    fn deref(&self) -> &AnyModel {
        &self.any
    }
}

// These traits are written out, because deriving them would ask the same of `M`.
impl<M> Clone for Model<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Model<M> {}

impl<M> PartialEq for Model<M> {
    fn eq(&self, other: &Self) -> bool {
        self.any == other.any
    }
}

impl<M> Eq for Model<M> {}

impl<M> Hash for Model<M> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.any.hash(state);
    }
}

impl<M> Debug for Model<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = short_name(type_name::<M>());
        write!(f, "Model<{name}>({:?})", self.key.data())
    }
}
