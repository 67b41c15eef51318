//! The links from a view to its models.

use std::mem::take;

use super::{ViewHooks, ViewId, ViewRef};
use crate::Ui;
use crate::base::Identity;
use crate::model::{AnyModel, Dependency, Update};

/// What sort of thing a dependent is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependentKind {
    /// A view.
    View(ViewId),
    /// Another model.
    Model(AnyModel),
    /// A closure or a [`Dependent`](crate::Dependent).
    Object,
}

impl Dependency {
    /// Returns the dependent, unless it has been removed.
    pub fn dependent(self, cx: impl AsRef<Ui>) -> Option<DependentKind> {
        let ui = cx.as_ref();
        Some(match self.receiver(ui)?.identity {
            Identity::View(key) => DependentKind::View(ViewRef::at(ui, key).id()),
            Identity::Model(key) => DependentKind::Model(AnyModel::at(ui, key)),
            Identity::Anonymous => DependentKind::Object,
        })
    }
}

/// The model.
impl<V> ViewRef<'_, V> {
    /// Returns the view's model.
    pub fn model(self) -> Option<AnyModel> {
        self.dependency().map(Dependency::model)
    }

    /// Returns the view's registration with its model.
    pub fn dependency(self) -> Option<Dependency> {
        self.node(|node| node.model)?
    }

    /// Moves the view's registration to `model`, and updates the view. If that is its model
    /// already, the view keeps its place among the dependents.
    pub fn set_model(self, model: impl Into<AnyModel>) -> Self {
        let model = model.into();
        self.register_with(Some(model));
        if let Some(dependency) = self.dependency() {
            let update = Update::of_everything(self.ui, model);
            self.ui.update_one(dependency, update);
        }
        self.invalidate()
    }

    /// Leaves the view with no model.
    pub fn clear_model(self) -> Self {
        self.register_with(None);
        self.invalidate()
    }

    /// Makes the view a dependent of a further model, until the view is released.
    pub fn depend_on(self, model: impl Into<AnyModel>) -> Dependency {
        let dependency = self.as_any().add_to_dependents_of(model.into());
        self.node(|node| node.other_dependencies.push(dependency));
        dependency
    }

    /// Keeps `model` alive until this view is released, without making the view its dependent. Call
    /// it when a closure or a controller uses a model on this view's behalf, and the model's own
    /// windows may close first.
    pub fn keep_alive(self, model: impl Into<AnyModel>) -> Self {
        let model = model.into();
        let is_held = self.extras(|extras| extras.held_models.contains(&model)) == Some(true);
        if !is_held && !self.is_released() {
            model.hold(self.ui);
            self.change_extras(|extras| extras.held_models.push(model));
        }
        self
    }

    /// Returns the view's model, and then any further ones that it depends on.
    pub(crate) fn all_models(self) -> Vec<AnyModel> {
        let others = self.node(|node| node.other_dependencies.clone());
        let dependencies = self
            .dependency()
            .into_iter()
            .chain(others.unwrap_or_default());
        dependencies.map(Dependency::model).collect()
    }

    /// Makes `model` the view's model in place of any other, with no update.
    pub(crate) fn register_with(self, model: Option<AnyModel>) {
        let old = self.dependency();
        let is_registered =
            old.is_some_and(|old| Some(old.model()) == model && old.receiver(self.ui).is_some());
        if is_registered || self.is_released() {
            return;
        }
        let new = model.map(|model| self.as_any().add_to_dependents_of(model));
        self.node(|node| node.model = new);
        if let Some(old) = old {
            old.remove(self);
            ViewHooks::models_unused(self.ui, self.top_view(), vec![old.model()]);
        }
    }
}

impl ViewRef<'_> {
    /// Registers the view with `model`. For a released view the registration has ended already.
    fn add_to_dependents_of(self, model: AnyModel) -> Dependency {
        match self.object() {
            Some(object) if !self.is_released() => model.register(self.ui, object),
            _ => Dependency::ended(model),
        }
    }

    /// Parts the view from all its models. Adds to `unused` those that may be due to be freed.
    pub(super) fn leave_models(self, unused: &mut Vec<AnyModel>) {
        let others = self.node(|node| take(&mut node.other_dependencies));
        for dependency in self
            .dependency()
            .into_iter()
            .chain(others.unwrap_or_default())
        {
            dependency.remove(self);
            unused.push(dependency.model());
        }

        let held = self.extras(|extras| take(&mut extras.held_models));
        for model in held.unwrap_or_default() {
            if model.let_go(self.ui) {
                unused.push(model);
            }
        }
    }
}
