//! Whether the user is working with the keyboard or with the pointer. Focus rings go by that.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashSet;

use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// Whether the keyboard is in use, and who must be displayed again when that changes.
#[derive(Default)]
pub(super) struct KeyboardUse {
    is_in_use: Cell<bool>,
    /// The views that have asked since the last change.
    askers: RefCell<FxHashSet<ViewKey>>,
}

impl KeyboardUse {
    pub(super) fn forget_view(&self, view: ViewKey) {
        self.askers.borrow_mut().remove(&view);
    }
}

impl<V> ViewRef<'_, V> {
    /// Returns whether a key has been pressed since the last click, and the view is in the active
    /// window. Only then does the user need to see which control has the keyboard. A view that asks
    /// is displayed again when that changes.
    pub fn is_keyboard_in_use(self) -> bool {
        if !self.is_emphasized() {
            return false;
        }
        let keyboard_use = &self.ui.input.keyboard_use;
        keyboard_use.askers.borrow_mut().insert(self.key);
        keyboard_use.is_in_use.get()
    }
}

impl Ui {
    pub(super) fn set_keyboard_in_use(&self, is_in_use: bool) {
        let keyboard_use = &self.input.keyboard_use;
        if keyboard_use.is_in_use.replace(is_in_use) != is_in_use {
            for key in keyboard_use.askers.take() {
                let view = ViewRef::at(self, key);
                if view.is_emphasized() {
                    view.invalidate();
                }
            }
        }
    }
}
