use std::any::{Any, TypeId};
use std::rc::Rc;

use super::{AnyModel, Aspect, AspectOf};
use crate::Ui;

/// What a dependent is told when a model announces a change.
#[derive(Clone, Debug)]
pub struct Update {
    model: AnyModel,
    model_type: TypeId,
    aspect: Option<&'static str>,
    parameter: Option<Rc<dyn Any>>,
}

impl Update {
    pub(super) fn new(
        model: AnyModel,
        model_type: TypeId,
        aspect: Option<&'static str>,
        parameter: Option<Rc<dyn Any>>,
    ) -> Self {
        Self {
            model,
            model_type,
            aspect,
            parameter,
        }
    }

    pub(crate) fn of_everything(ui: &Ui, model: AnyModel) -> Self {
        Self::new(
            model,
            model
                .entry(ui, |entry| entry.type_id)
                .unwrap_or(TypeId::of::<AnyModel>()),
            None,
            None,
        )
    }

    pub(super) fn traced_aspect(&self) -> String {
        self.aspect
            .map(|name| format!("#{name}"))
            .unwrap_or_default()
    }

    /// The model that changed.
    pub fn model(&self) -> AnyModel {
        self.model
    }

    /// The name of the aspect that changed, or `None` if anything may have.
    pub fn aspect_name(&self) -> Option<&'static str> {
        self.aspect
    }

    /// Whether `aspect` may have changed: it was named, or no aspect was.
    pub fn concerns<M: 'static>(&self, aspect: impl AspectOf<M>) -> bool {
        self.model_type == TypeId::of::<M>() && self.aspect.is_none_or(|name| name == aspect.name())
    }

    /// The value that [`changed_with`](crate::Model::changed_with) sent with `aspect`.
    pub fn parameter<M: 'static, T: 'static>(&self, aspect: Aspect<M, T>) -> Option<&T> {
        self.parameter
            .as_deref()
            .filter(|_| self.concerns(aspect))?
            .downcast_ref()
    }
}
