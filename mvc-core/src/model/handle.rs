use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::rc::Rc;

use super::dependent_list::DependentList;
use super::{Announce, Aspect, AspectOf, Dependency, Refusal, Update};
use crate::fault::short_name;
use crate::ui::{Ui, UiId};

slotmap::new_key_type! {
    pub(crate) struct ModelKey;
}

type AsDebug = fn(&dyn Any) -> Option<&dyn Debug>;

pub(crate) struct ModelEntry {
    value: Rc<RefCell<dyn Any>>,
    pub type_id: TypeId,
    pub type_name: &'static str,
    as_debug: Option<AsDebug>,
    pub dependents: DependentList,
    /// Where this model is itself a dependent.
    pub subjects: Vec<Dependency>,
    pub kept: bool,
    /// How many times it is [held](crate::ViewRef::keep_alive) by views that are not its
    /// dependents.
    pub holders: usize,
    /// Whether it would have been freed by now but for those.
    pub is_only_held: bool,
    /// Whether tools must keep its value to themselves.
    pub is_secret: bool,
    pub is_traced: bool,
}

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

/// A handle to a model of any type. A [`Model`] dereferences to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyModel {
    ui: UiId,
    key: ModelKey,
}

/// A handle was used after its model or view had gone.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("this {} is gone: it was released, or its window closed (a model outlives its windows if you `keep` it)", short_name(.0))]
pub struct Stale(pub(crate) &'static str);

/// Making models.
impl Ui {
    /// Takes `value` as a model. `Debug` is for inspecting it.
    pub fn model<M: Debug + 'static>(&self, value: M) -> Model<M> {
        self.insert_model(
            value,
            Some(|value| value.downcast_ref::<M>().map(|value| value as &dyn Debug)),
        )
    }

    /// Takes as a model a value that has no `Debug`.
    pub fn opaque_model<M: 'static>(&self, value: M) -> Model<M> {
        self.insert_model(value, None)
    }

    pub(crate) fn all_models(&self) -> Vec<AnyModel> {
        self.models
            .borrow()
            .keys()
            .map(|key| AnyModel { ui: self.id, key })
            .collect()
    }

    fn insert_model<M: 'static>(&self, value: M, as_debug: Option<AsDebug>) -> Model<M> {
        let key = self.models.borrow_mut().insert(ModelEntry {
            value: Rc::new(RefCell::new(value)),
            type_id: TypeId::of::<M>(),
            type_name: type_name::<M>(),
            as_debug,
            dependents: DependentList::default(),
            subjects: Vec::new(),
            kept: false,
            holders: 0,
            is_only_held: false,
            is_secret: false,
            is_traced: !self.is_inside_tracer(),
        });
        Model {
            any: AnyModel { ui: self.id, key },
            value_type: PhantomData,
        }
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
        let cell = self.cell(cx.as_ref())?;
        if cx.as_ref().is_watching() {
            cx.as_ref().note_model_read(self.any);
        }
        Ok(cx.as_ref().lend(&cell, read))
    }

    /// A copy of the value.
    #[track_caller]
    pub fn get(self, cx: impl AsRef<Ui>) -> M
    where
        M: Clone,
    {
        self.read(cx, M::clone)
    }

    fn cell_to_change(self, ui: &Ui) -> Result<Rc<RefCell<dyn Any>>, Stale> {
        if ui.is_watching() {
            ui.note_model_changing(self.any);
        }
        self.cell(ui)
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
        let result = ui.lend_mut(&*self.cell_to_change(ui)?, change);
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
        for aspect in self
            .change_quietly(ui, method)
            .into_changed()?
            .into_aspects()
        {
            ui.announce(Update::new(self.any, TypeId::of::<M>(), aspect, None));
        }
        Ok(())
    }

    /// Lends the value to `change` and announces nothing. Use it for a passive model, whose
    /// controller tells the view, or follow it with [`changed_aspect`](Self::changed_aspect).
    #[track_caller]
    pub fn change_quietly<R>(self, cx: impl AsRef<Ui>, change: impl FnOnce(&mut M) -> R) -> R {
        let cell = alive(self.cell_to_change(cx.as_ref()));
        cx.as_ref().lend_mut(&cell, change)
    }
}

/// Announcing. Dependents are updated in order of registration, depth first, before the call
/// returns. If a model or a view is lent out just then, they are updated when that loan ends.
impl<M: 'static> Model<M> {
    /// Announces that anything may have changed.
    pub fn changed(self, cx: impl AsRef<Ui>) {
        cx.as_ref()
            .announce(Update::new(self.any, TypeId::of::<M>(), None, None));
    }

    /// Announces that one aspect changed.
    pub fn changed_aspect(self, cx: impl AsRef<Ui>, aspect: impl AspectOf<M>) {
        cx.as_ref().announce(Update::new(
            self.any,
            TypeId::of::<M>(),
            Some(aspect.name()),
            None,
        ));
    }

    /// Announces that one aspect changed, with a value that dependents get from
    /// [`Update::parameter`].
    pub fn changed_with<T: 'static>(self, cx: impl AsRef<Ui>, aspect: Aspect<M, T>, with: T) {
        cx.as_ref().announce(Update::new(
            self.any,
            TypeId::of::<M>(),
            Some(aspect.name()),
            Some(Rc::new(with)),
        ));
    }
}

impl AnyModel {
    /// Whether the model has not been freed.
    pub fn is_alive(self, cx: impl AsRef<Ui>) -> bool {
        self.entry(cx.as_ref(), |_| ()).is_some()
    }

    /// The typed handle, if the model is alive and is an `M`.
    pub fn of_type<M: 'static>(self, cx: impl AsRef<Ui>) -> Option<Model<M>> {
        let matches = self.entry(cx.as_ref(), |entry| entry.type_id == TypeId::of::<M>())?;
        matches.then_some(Model {
            any: self,
            value_type: PhantomData,
        })
    }

    /// Lends the value to `read`, for an inspector. The answer is `None` if the model has no
    /// `Debug`, is freed or is being changed.
    #[doc(hidden)]
    pub fn read_debug<R>(
        self,
        cx: impl AsRef<Ui>,
        read: impl FnOnce(&dyn Debug) -> R,
    ) -> Option<R> {
        let (as_debug, value) = self.entry(cx.as_ref(), |entry| {
            Some((entry.as_debug?, entry.value.clone()))
        })??;
        cx.as_ref()
            .on_loan(|| as_debug(&*value.try_borrow().ok()?).map(read))
    }

    /// The name of the value's type.
    pub fn type_name(self, cx: impl AsRef<Ui>) -> String {
        self.entry(cx.as_ref(), |entry| short_name(entry.type_name))
            .unwrap_or_else(|| "a freed model".into())
    }

    /// `access` must not run application code, since the whole table is borrowed meanwhile.
    #[inline]
    pub(crate) fn entry<R>(self, ui: &Ui, access: impl FnOnce(&mut ModelEntry) -> R) -> Option<R> {
        ui.models.borrow_mut().get_mut(self.key_in(ui)?).map(access)
    }

    pub(super) fn key_in(self, ui: &Ui) -> Option<ModelKey> {
        (self.ui == ui.id).then_some(self.key)
    }
}

impl Stale {
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        panic!("{self}")
    }
}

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

// Written out because deriving them would ask the same of `M`.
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
        write!(
            f,
            "Model<{}>({:?})",
            short_name(type_name::<M>()),
            slotmap::Key::data(&self.any.key)
        )
    }
}
