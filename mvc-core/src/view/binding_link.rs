//! How a view reaches a model of a known type, and the value that it is bound to there.

use std::any::{TypeId, type_name};

use super::ViewRef;
use crate::base::tr;
use crate::model::{AnyModel, Binding, Model, Refusal};

impl<V> ViewRef<'_, V> {
    /// Returns the view's present model. Refuses if it has none, or a freed one. A view that asks
    /// each time follows [`set_model`](Self::set_model).
    ///
    /// # Panics
    /// If the model is not an `M`.
    pub fn model_as<M: 'static>(self) -> Result<Model<M>, Refusal> {
        let model = self
            .as_any()
            .checked_model(TypeId::of::<M>(), type_name::<M>())?;
        Ok(model.assume_type())
    }
}

impl ViewRef<'_> {
    fn checked_model(self, wanted: TypeId, wanted_name: &str) -> Result<AnyModel, Refusal> {
        let Some(model) = self.model() else {
            return Err(no_model());
        };
        let model_type = model.entry(self.ui, |entry| entry.type_id);
        assert!(
            model_type.ok_or_else(no_model)? == wanted,
            "this {} was built for a model of type {wanted_name}",
            self.type_name()
        );
        Ok(model)
    }
}

#[cold]
fn no_model() -> Refusal {
    Refusal::new(tr("This pane no longer has a model."))
}

/// In the model of a view. Each of these panics if that model is not of the type that the binding
/// was made for, or is lent out in a way that conflicts.
impl<T> Binding<T> {
    /// As [`get`](Self::get), but in the model that `view` has now, so that a control follows
    /// [`set_model`](ViewRef::set_model). Returns `None` if the view has no model, or a freed one,
    /// or if there is no [subject](Self::of_subject).
    pub fn get_for<V>(&self, view: ViewRef<'_, V>) -> Option<T> {
        (self.get)(view.ui, self.model_of(view).ok()?)
    }

    /// As [`set`](Self::set), but in the model that `view` has now. Refuses if the view has no
    /// model, or a freed one.
    pub fn set_for<V>(&self, view: ViewRef<'_, V>, value: T) -> Result<(), Refusal> {
        (self.set)(view.ui, self.model_of(view)?, value)
    }

    /// Returns a hash of the present [subject](Self::of_subject), if there is one. Input that was
    /// begun for one subject must not be given to another.
    pub fn subject_for<V>(&self, view: ViewRef<'_, V>) -> Option<u64> {
        self.subject.as_ref()?(view.ui, self.model_of(view).ok()?)
    }

    /// Returns whether the binding is [to a subject](Self::of_subject), and there is none now.
    pub fn lacks_subject_for<V>(&self, view: ViewRef<'_, V>) -> bool {
        self.subject.is_some() && self.subject_for(view).is_none()
    }

    /// Disables `view` if the binding [lacks its subject](Self::lacks_subject_for), and otherwise
    /// takes that back. A control calls it when it is made, and in each update.
    pub fn update_enabled<V>(&self, view: ViewRef<'_, V>) {
        if self.subject.is_some() {
            view.as_any().note_subject(self.subject_for(view).is_some());
        }
    }

    fn model_of<V>(&self, view: ViewRef<'_, V>) -> Result<AnyModel, Refusal> {
        view.as_any()
            .checked_model(self.model_type, self.model_type_name)
    }
}
