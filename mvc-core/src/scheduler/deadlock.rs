//! A controller that awaits a requested turn, itself or through tasks, would wait for ever: the
//! turn cannot start until that controller gives up control.

use std::sync::Arc;

use super::promise::Waiter;
use crate::{Fault, Ui};

impl Ui {
    /// Drops any such turn, which breaks its promise and lets the controller go on.
    pub(super) fn break_deadlock(&self) -> bool {
        let dropped = self
            .input
            .take_turns_if(|turn| self.leads_to_control(turn.waiter.clone()));
        if !dropped.is_empty() {
            let message = "a controller awaits a `take_turn`, perhaps through a task, and that turn needs the \
                control which it holds. Prompt from the controller, or do not await the task there.";
            self.report(Fault::new("Taking a turn", message));
        }
        !dropped.is_empty()
    }

    fn leads_to_control(&self, first: Waiter) -> bool {
        let (tasks, control) = (
            &self.scheduler.tasks,
            Arc::as_ptr(&self.scheduler.control_flag).cast(),
        );
        let chain = std::iter::successors(first(), |&waker| tasks.waiter_on_task_of(waker)?());
        // Tasks can also await each other in a ring.
        chain.take(tasks.len() + 1).any(|waker| waker == control)
    }
}
