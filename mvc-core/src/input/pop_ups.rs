//! The menus and prompts that are up. The innermost gets all input.

use std::cell::{Cell, RefCell};

use crate::Ui;
use crate::base::ViewKey;
use crate::view::{SurfaceId, ViewRef};

/// The pop-ups, outermost first.
#[derive(Default)]
pub(crate) struct PopUps {
    stack: RefCell<Vec<ViewKey>>,
    ever_shown: Cell<u64>,
}

impl PopUps {
    pub(crate) fn count(&self) -> usize {
        self.stack.borrow().len()
    }

    /// Returns how many have been shown, which tells whether one came between two moments.
    pub(crate) fn ever_shown(&self) -> u64 {
        self.ever_shown.get()
    }

    /// Returns how many are up as far in as `top`, or 0 if that is no pop-up.
    pub(super) fn depth_of(&self, top: ViewKey) -> usize {
        let index = self.stack.borrow().iter().position(|&pop_up| pop_up == top);
        index.map_or(0, |index| index + 1)
    }

    pub(crate) fn remove(&self, view: ViewKey) {
        self.stack.borrow_mut().retain(|&pop_up| pop_up != view);
    }
}

impl ViewRef<'_> {
    /// Shows this view over `surface`, as the innermost pop-up.
    pub(crate) fn pop_up_on(self, surface: SurfaceId) {
        self.remove_from_super_view();
        self.ui.settle_layout();
        let pop_ups = &self.ui.input.pop_ups;
        pop_ups.stack.borrow_mut().push(self.key);
        pop_ups.ever_shown.update(|count| count + 1);
        self.show_on(Some(surface));
        self.assign_keyboard();
    }
}

impl Ui {
    /// Returns the pop-ups, outermost first.
    pub(crate) fn pop_ups(&self) -> Vec<ViewRef<'_>> {
        let stack = self.input.pop_ups.stack.borrow();
        stack.iter().map(|&key| ViewRef::at(self, key)).collect()
    }

    /// Returns those of them that show on `surface`.
    pub(crate) fn pop_ups_on(&self, surface: SurfaceId) -> Vec<ViewRef<'_>> {
        let mut pop_ups = self.pop_ups();
        pop_ups.retain(|pop_up| pop_up.surface() == Some(surface));
        pop_ups
    }

    pub(crate) fn innermost_pop_up(&self) -> Option<ViewRef<'_>> {
        let innermost = *self.input.pop_ups.stack.borrow().last()?;
        Some(ViewRef::at(self, innermost))
    }

    /// Lets a press that ended a pop-up, and was not taken there, go on to what is under it.
    pub(crate) fn pass_on_untaken_press(&self) {
        if self.input.has_untaken_press()
            && let Some(view) = self.view_under_pointer()
        {
            view.bring_keyboard_here();
        }
    }
}
