//! Values that the whole program shares, one of each type.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::Ui;

/// The shared values, by their types.
#[derive(Default)]
pub(crate) struct Globals(RefCell<FxHashMap<TypeId, Rc<dyn Any>>>);

/// Shared values.
impl Ui {
    /// Returns a copy of the value of type `T` that the whole program shares, such as the theme.
    pub fn global<T: Clone + Default + 'static>(&self) -> T {
        let stored = self.globals.0.borrow().get(&TypeId::of::<T>()).cloned();
        stored
            .and_then(|value| value.downcast_ref().cloned())
            .unwrap_or_default()
    }

    /// Replaces the shared value of type `T`. It tells nobody, so a theme is set with its own
    /// `apply`.
    pub fn set_global<T: 'static>(&self, value: T) {
        self.globals
            .0
            .borrow_mut()
            .insert(TypeId::of::<T>(), Rc::new(value));
    }
}
