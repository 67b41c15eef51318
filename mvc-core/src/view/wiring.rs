//! The links from a view to its model and its controller.

use std::any::TypeId;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{View, ViewId, ViewRef};
use crate::Ui;
use crate::control::{BaseController, Controller, ErasedController};
use crate::fault::short_name;
use crate::model::{AnyModel, Dependency, Receiver, Update};

pub(crate) type ControllerTable =
    FxHashMap<TypeId, Rc<dyn Fn(ViewRef<'_>) -> Rc<dyn ErasedController>>>;

impl Ui {
    /// Says which controller views of type `V` get from now on, in place of
    /// [`View::default_controller`]. The stock views get theirs this way.
    pub fn set_default_controller<V: View, C: Controller>(
        &self,
        make: impl Fn(ViewId<V>) -> C + 'static,
    ) {
        let make = move |view: ViewRef<'_>| {
            Rc::new(make(view.assume::<V>().id())) as Rc<dyn ErasedController>
        };
        self.default_controllers
            .borrow_mut()
            .insert(TypeId::of::<V>(), Rc::new(make));
    }
}

/// The model.
impl<V> ViewRef<'_, V> {
    /// The view's model.
    pub fn model(self) -> Option<AnyModel> {
        self.dependency().map(Dependency::model)
    }

    /// The view's registration with its model.
    pub fn dependency(self) -> Option<Dependency> {
        self.node(|node| node.model)?
    }

    /// Moves the view's registration to `model`, and updates the view. If that is its model
    /// already, the view keeps its place among the dependents.
    pub fn set_model(self, model: impl Into<AnyModel>) -> Self {
        let model = model.into();
        self.register_with(Some(model));
        if let Some(dependency) = self.dependency() {
            self.ui
                .update_one(dependency, Update::of_everything(self.ui, model));
        }
        self.invalidate()
    }

    /// Leaves the view with no model.
    pub fn clear_model(self) -> Self {
        self.register_with(None);
        self.invalidate()
    }

    /// Sets up the triad: Smalltalk's `model:controller:`.
    pub fn set_model_and_controller(
        self,
        model: impl Into<AnyModel>,
        controller: impl Controller,
    ) -> Self {
        self.set_model(model).set_controller(controller)
    }

    /// Makes the view a dependent of a further model, until the view is released.
    pub fn depend_on(self, model: impl Into<AnyModel>) -> Dependency {
        let dependency = model.into().register(self.ui, Receiver::View(self.key));
        if self.is_released() {
            dependency.remove(self);
        } else {
            self.node(|node| node.other_dependencies.push(dependency));
        }
        dependency
    }

    pub(super) fn register_with(self, model: Option<AnyModel>) {
        let is_registered =
            |own: Dependency| Some(own.model()) == model && own.receiver(self.ui).is_some();
        if self.is_released() || self.dependency().is_some_and(is_registered) {
            return;
        }
        let new = model.map(|model| model.register(self.ui, Receiver::View(self.key)));
        if let Some(old) = self
            .node(|node| std::mem::replace(&mut node.model, new))
            .flatten()
        {
            old.remove(self);
            self.top_view().remember_used(self.surface(), [old.model()]);
        }
    }
}

/// The controller.
impl<V> ViewRef<'_, V> {
    /// Gives the view `controller`. If the old one is running, its turn ends.
    pub fn set_controller(self, controller: impl Controller) -> Self {
        let controller: Rc<dyn ErasedController> = Rc::new(controller);
        self.keep_model_of(&*controller);
        let _old = self.node(|node| {
            node.controller_epoch += 1;
            node.was_told_of_keyboard = false;
            node.controller.replace(controller.clone())
        });
        if self.has_keyboard() {
            self.tell_about_keyboard();
        }
        self.ui.interrupt_controllers();
        self
    }

    /// The name of the controller's type, or `None` while the view has not needed one.
    pub fn controller_name(self) -> Option<String> {
        self.node(|node| {
            node.controller
                .as_ref()
                .map(|controller| short_name(controller.type_name()))
        })?
    }

    /// The controller, made now if this is the first request.
    pub(crate) fn controller(self) -> Option<Rc<dyn ErasedController>> {
        if let Some(controller) = self.node(|node| node.controller.clone())? {
            return Some(controller);
        }
        let (object, name) = self.object()?;
        let type_id = self.node(|node| node.type_id)?;
        let from_table = self.ui.default_controllers.borrow().get(&type_id).cloned();
        let make = || match from_table {
            Some(make) => make(self.as_any()),
            None => self
                .ui
                .on_loan(|| object.borrow().default_controller(self.as_any())),
        };
        let made = self
            .ui
            .contain("Making the controller of", name, make)
            .unwrap_or_else(|| Rc::new(BaseController));
        self.keep_model_of(&*made);
        self.node(|node| node.controller.get_or_insert(made).clone())
    }

    fn keep_model_of(self, controller: &dyn ErasedController) {
        if let Some(model) = controller.model_in_use() {
            self.keep_alive(model);
        }
    }
}
