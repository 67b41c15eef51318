//! The link from a view to its controller.

use std::any::TypeId;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use slotmap::SecondaryMap;

use super::{BaseController, Control, Controller, Controllers, ErasedController};
use crate::base::{ViewKey, short_name};
use crate::model::AnyModel;
use crate::view::ViewRef;

/// By view.
pub(super) type ControllerStates = SecondaryMap<ViewKey, ControllerState>;

/// A view's controller, and what in Smalltalk that would inherit from class Controller.
#[derive(Default)]
pub(super) struct ControllerState {
    /// `None` until one is set or needed.
    controller: Option<Rc<dyn ErasedController>>,
    standing: Standing,
    /// The sensor's state in which the controller last yielded.
    last_state_seen: u64,
    /// Whether the last that it heard of the keyboard was `keyboard_gained`.
    thinks_it_has_keyboard: bool,
}

/// What a [`Control`] copies from its view when it is made, and so need not look up again.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Standing {
    /// Goes up to end the controller's turn, as when it is replaced.
    pub epoch: u32,
    /// Whether the controller is a control manager.
    pub is_manager: bool,
}

/// Makes the controller for a view.
type ControllerMaker = Rc<dyn Fn(ViewRef<'_>) -> Rc<dyn ErasedController>>;

/// By the type of the view.
pub(super) type DefaultControllers = FxHashMap<TypeId, ControllerMaker>;

impl Controllers {
    /// Has `make` give views of `view_type` their controllers from now on.
    pub(crate) fn set_default(
        &self,
        view_type: TypeId,
        make: impl Fn(ViewRef<'_>) -> Rc<dyn ErasedController> + 'static,
    ) {
        self.defaults.borrow_mut().insert(view_type, Rc::new(make));
    }

    /// The same, unless that type has a default already.
    pub(crate) fn suggest_default(
        &self,
        view_type: TypeId,
        make: fn(ViewRef<'_>) -> Rc<dyn ErasedController>,
    ) {
        self.defaults
            .borrow_mut()
            .entry(view_type)
            .or_insert_with(|| Rc::new(make));
    }

    /// Returns how many have been made and not freed.
    pub(crate) fn len(&self) -> usize {
        let states = self.states.borrow();
        states
            .values()
            .filter(|state| state.controller.is_some())
            .count()
    }
}

/// The controller.
impl<V> ViewRef<'_, V> {
    /// Gives the view `controller`. If the old one is running, its turn ends.
    pub fn set_controller(self, controller: impl Controller) -> Self {
        let controller: Rc<dyn ErasedController> = Rc::new(controller);
        self.as_any().replace_controller(&controller);
        self
    }

    /// Sets up the triad: Smalltalk's `model:controller:`.
    pub fn set_model_and_controller(
        self,
        model: impl Into<AnyModel>,
        controller: impl Controller,
    ) -> Self {
        self.set_model(model).set_controller(controller)
    }

    /// Returns the name of the controller's type, or `None` while the view has not needed one.
    pub fn controller_name(self) -> Option<String> {
        Some(short_name(self.as_any().existing_controller()?.type_name()))
    }
}

impl ViewRef<'_> {
    /// Returns the controller, which is made now if this is the first request. A view that has been
    /// freed has none.
    #[inline]
    pub(crate) fn controller(self) -> Option<Rc<dyn ErasedController>> {
        self.existing_controller()
            .or_else(|| self.make_default_controller())
    }

    #[cold]
    fn make_default_controller(self) -> Option<Rc<dyn ErasedController>> {
        let make = self
            .ui
            .controllers
            .defaults
            .borrow()
            .get(&self.value_type()?)?
            .clone();
        let controller = self
            .ui
            .contain("Making the controller of", self.full_type_name()?, || {
                make(self)
            })
            .unwrap_or_else(|| Rc::new(BaseController));
        self.keep_model_of(&*controller);
        self.change_controller_state(|state| state.controller.get_or_insert(controller).clone())
    }

    /// Returns the controller, if it has been set or made.
    #[inline]
    pub(crate) fn existing_controller(self) -> Option<Rc<dyn ErasedController>> {
        self.ui
            .controllers
            .states
            .borrow()
            .get(self.key)?
            .controller
            .clone()
    }

    fn replace_controller(self, controller: &Rc<dyn ErasedController>) {
        self.keep_model_of(&**controller);
        // It is dropped once the table is no longer borrowed, since that can run application code.
        let _old = self.change_controller_state(|state| {
            state.thinks_it_has_keyboard = false;
            state.controller.replace(controller.clone())
        });
        self.end_turn();
        if self.has_keyboard() {
            self.tell_about_keyboard();
        }
    }

    fn keep_model_of(self, controller: &dyn ErasedController) {
        if let Some(model) = controller.model_in_use() {
            self.keep_alive(model);
        }
    }

    /// Ends whatever the view's controller is doing, as soon as that waits.
    pub(super) fn end_turn(self) {
        self.change_controller_state(|state| state.standing.epoch += 1);
        self.ui.input.layout_changed();
        self.ui.scheduler.control_loop.wake();
    }

    #[inline]
    pub(super) fn standing(self) -> Standing {
        let states = self.ui.controllers.states.borrow();
        states
            .get(self.key)
            .map(|state| state.standing)
            .unwrap_or_default()
    }

    /// Notes that the view's controller is a control manager.
    pub(super) fn make_manager(self) {
        self.change_controller_state(|state| state.standing.is_manager = true);
    }

    /// Returns the number of the state in which the controller last yielded, or 0 if it never has.
    pub(super) fn last_state_seen(self) -> u64 {
        let states = self.ui.controllers.states.borrow();
        states
            .get(self.key)
            .map_or(0, |state| state.last_state_seen)
    }

    pub(super) fn note_state_seen(self, number: u64) {
        self.change_controller_state(|state| state.last_state_seen = number);
    }

    /// Lends the state to `change`, unless the view has been freed. The whole table is borrowed
    /// meanwhile, so `change` must not run application code.
    fn change_controller_state<R>(
        self,
        change: impl FnOnce(&mut ControllerState) -> R,
    ) -> Option<R> {
        let mut states = self.ui.controllers.states.borrow_mut();
        if let Some(state) = states.get_mut(self.key) {
            return Some(change(state));
        }
        if self.is_freed() {
            return None;
        }
        Some(change(states.entry(self.key)?.or_default()))
    }
}

// The keyboard.
impl ViewRef<'_> {
    /// Returns whether the controller has a use for the keyboard.
    pub(crate) fn controller_wants_keyboard(self) -> bool {
        let Some(controller) = self.controller() else {
            return false;
        };
        let ask = || controller.wants_keyboard();
        self.ui
            .contain("Running", controller.type_name(), ask)
            .unwrap_or(false)
    }

    /// Calls `keyboard_gained` or `keyboard_lost` if either is due, once the controller can use any
    /// model or view.
    pub(crate) fn tell_about_keyboard(self) {
        let key = self.key;
        self.ui
            .after_updates(move |ui| ViewRef::at(ui, key).tell_about_keyboard_now());
    }

    fn tell_about_keyboard_now(self) {
        let has_keyboard = self.has_keyboard() && self.is_emphasized();
        let last_told = self.change_controller_state(|state| {
            std::mem::replace(&mut state.thinks_it_has_keyboard, has_keyboard)
        });
        if last_told == Some(has_keyboard) || self.is_released() {
            return;
        }
        let Some(controller) = self.controller() else {
            return;
        };
        self.ui.contain("Running", controller.type_name(), || {
            if has_keyboard {
                controller.keyboard_gained(Control::of(self));
            } else {
                controller.keyboard_lost(Control::of(self));
            }
        });
    }
}
