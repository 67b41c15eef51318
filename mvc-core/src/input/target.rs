//! Which view has the cursor.

use super::state::Offer;
use crate::Ui;
use crate::view::{ViewKey, ViewRef};

impl Ui {
    /// The innermost view that the present state is meant for.
    pub(crate) fn input_target(&self) -> Option<ViewKey> {
        let target = self
            .input
            .target
            .get()
            .unwrap_or_else(|| self.find_input_target());
        self.input.target.set(Some(target));
        target
    }

    fn find_input_target(&self) -> Option<ViewKey> {
        if !self.input.is_busy() && !self.input.state.borrow().due_turns.is_empty() {
            return None;
        }
        let typing_into = self.input.state.borrow().typing_into;
        let target = typing_into.or_else(|| {
            self.view_with_pointer()
                .map(|view| view.nearest_available().key)
        });
        match self.innermost_pop_up() {
            Some(pop_up) => Some(
                target
                    .filter(|&key| pop_up.encloses(key))
                    .unwrap_or(pop_up.key),
            ),
            None => target,
        }
    }

    /// The view under the pointer, or for a turn of the wheel the one that its run began in.
    fn view_with_pointer(&self) -> Option<ViewRef<'_>> {
        let state = self.input.state.borrow();
        let run = state
            .wheel_run
            .filter(|_| matches!(state.offer, Some(Offer::Wheel(_))));
        drop(state);
        run.map(|run| ViewRef::at(self, run.view))
            .or_else(|| self.view_under_pointer())
    }

    pub(crate) fn view_under_pointer(&self) -> Option<ViewRef<'_>> {
        let (surface, point) = {
            let state = self.input.state.borrow();
            (state.hand.surface?, state.hand.pointer)
        };
        if let Some((_, _, found)) = self
            .input
            .last_hit
            .get()
            .filter(|hit| (hit.0, hit.1) == (surface, point))
        {
            return found.map(|key| ViewRef::at(self, key));
        }
        let found = self.view_on(surface, point);
        self.input
            .last_hit
            .set(Some((surface, point, found.map(|view| view.key))));
        found
    }

    pub(crate) fn innermost_pop_up(&self) -> Option<ViewRef<'_>> {
        self.input
            .pop_ups
            .borrow()
            .last()
            .map(|&key| ViewRef::at(self, key))
    }
}
