//! What a change tells a dependent.

use std::any::{Any, TypeId};
use std::rc::Rc;

use super::{AnyModel, Aspect, AspectOf, Model};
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
    /// Makes the update for `aspect`, or for everything if that is `None`.
    pub(super) fn new<M: 'static>(model: Model<M>, aspect: Option<&'static str>) -> Self {
        Self {
            model: model.into(),
            model_type: TypeId::of::<M>(),
            aspect,
            parameter: None,
        }
    }

    /// Makes the update for everything, of a model whose type is known only at run time.
    pub(crate) fn of_everything(ui: &Ui, model: AnyModel) -> Self {
        let model_type = model.entry(ui, |entry| entry.type_id);
        Self {
            model,
            model_type: model_type.unwrap_or(TypeId::of::<AnyModel>()),
            aspect: None,
            parameter: None,
        }
    }

    pub(super) fn with_parameter(mut self, parameter: impl Any) -> Self {
        self.parameter = Some(Rc::new(parameter));
        self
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

    /// Whether a value may have changed that only the aspect called `name` changes. With `None`,
    /// any update may change it.
    pub fn affects(&self, name: Option<&str>) -> bool {
        match (name, self.aspect) {
            (Some(own), Some(announced)) => own == announced,
            _ => true,
        }
    }

    /// The value that [`changed_with`](crate::Model::changed_with) sent with `aspect`.
    pub fn parameter<M: 'static, T: 'static>(&self, aspect: Aspect<M, T>) -> Option<&T> {
        if !self.concerns(aspect) {
            return None;
        }
        self.parameter.as_deref()?.downcast_ref()
    }
}
