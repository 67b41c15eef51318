//! Where models are kept, and the handle that does not know a model's type.

use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::fmt::Debug;
use std::rc::Rc;

use slotmap::SlotMap;

use super::delivery::Delivery;
use super::dependent_list::DependentList;
use super::history::Histories;
use super::lifetime::Retention;
use super::loans::Loans;
use super::{Dependency, Refusal};
use crate::Ui;
use crate::base::{ModelKey, Observation, UiId, short_name};

/// The model layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Models {
    pub(super) entries: RefCell<SlotMap<ModelKey, ModelEntry>>,
    pub(super) delivery: Delivery,
    pub(super) loans: Loans,
    pub(super) histories: Histories,
}

impl Models {
    pub(crate) fn len(&self) -> usize {
        self.entries.borrow().len()
    }

    /// Returns the number of registrations of a dependent with a model.
    pub(crate) fn dependency_count(&self) -> usize {
        let entries = self.entries.borrow();
        entries.values().map(|entry| entry.dependents.len()).sum()
    }
}

/// Views a model's value through its `Debug`.
pub(super) type AsDebug = fn(&dyn Any) -> Option<&dyn Debug>;

/// Passes the changes of a model on to another, which may refuse them.
pub(super) type WriteThrough = dyn Fn(&Ui) -> Result<(), Refusal>;

/// One model: its value, and what in Smalltalk it would inherit from class Model.
pub(crate) struct ModelEntry {
    pub value: Rc<RefCell<dyn Any>>,
    pub type_id: TypeId,
    pub type_name: &'static str,
    pub as_debug: Option<AsDebug>,
    /// Whether tools must keep its value to themselves.
    pub is_secret: bool,
    pub(super) dependents: DependentList,
    /// Where this model is itself a dependent.
    pub(super) subjects: Vec<Dependency>,
    pub(super) retention: Retention,
    pub(super) write_through: Option<Rc<WriteThrough>>,
}

/// A handle to a model of any type. A [`Model`](super::Model) dereferences to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyModel {
    ui: UiId,
    pub(crate) key: ModelKey,
}

/// A handle was used after its model or view had gone.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "this {} is gone: it was released, or its window closed (a model outlives its windows if you \
     `keep` it)",
    short_name(.0)
)]
pub struct Stale(pub(crate) &'static str);

impl Stale {
    /// Panics with this error, at the caller's place.
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        panic!("{self}")
    }
}

impl Ui {
    /// Stores `value` as a new model.
    pub(super) fn store_model<M: 'static>(&self, value: M, as_debug: Option<AsDebug>) -> AnyModel {
        let key = self.models.entries.borrow_mut().insert(ModelEntry {
            value: Rc::new(RefCell::new(value)),
            type_id: TypeId::of::<M>(),
            type_name: type_name::<M>(),
            as_debug,
            is_secret: false,
            dependents: DependentList::default(),
            subjects: Vec::new(),
            retention: Retention::default(),
            write_through: None,
        });
        self.notify(Observation::ModelMade(key));
        AnyModel::at(self, key)
    }

    /// Returns every model that has not been freed.
    pub(crate) fn all_models(&self) -> Vec<AnyModel> {
        let entries = self.models.entries.borrow();
        entries.keys().map(|key| AnyModel::at(self, key)).collect()
    }
}

impl AnyModel {
    pub(crate) fn at(ui: &Ui, key: ModelKey) -> Self {
        Self { ui: ui.id, key }
    }

    /// Returns whether the model has not been freed.
    pub fn is_alive(self, cx: impl AsRef<Ui>) -> bool {
        self.entry(cx.as_ref(), |_| ()).is_some()
    }

    /// Returns the name of the value's type.
    pub fn type_name(self, cx: impl AsRef<Ui>) -> String {
        self.entry(cx.as_ref(), |entry| short_name(entry.type_name))
            .unwrap_or_else(|| "a freed model".into())
    }

    /// Lends the model's entry to `access`, unless the model has been freed. The whole table is
    /// borrowed meanwhile, so `access` must not run application code.
    #[inline]
    pub(crate) fn entry<R>(self, ui: &Ui, access: impl FnOnce(&mut ModelEntry) -> R) -> Option<R> {
        let key = self.key_in(ui)?;
        ui.models.entries.borrow_mut().get_mut(key).map(access)
    }

    /// Returns its key, unless the model is another `Ui`'s.
    pub(super) fn key_in(self, ui: &Ui) -> Option<ModelKey> {
        (self.ui == ui.id).then_some(self.key)
    }
}
