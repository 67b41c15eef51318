//! Ending the menus and prompts that are up when a window is closed or the program quits. One that holds a text pane
//! is asked first, as a window is.

use super::Control;
use crate::model::Call;
use crate::view::{ViewKey, ViewRef};
use crate::{Role, Ui};

/// A pop-up that is to be asked, and what follows if it agrees.
pub(crate) struct Dismissal {
    pop_up: ViewKey,
    then: Call,
}

impl Ui {
    /// Releases the pop-ups, innermost first, and then runs `then`. If one refuses, it stays and `then` never runs.
    pub(crate) fn dismiss_pop_ups_then(&self, then: Call) {
        let pop_ups = self.input.pop_ups.borrow().clone();
        for pop_up in pop_ups.into_iter().rev().map(|key| ViewRef::at(self, key)) {
            if pop_up.with_all_sub_views().any(|view| view.own_description().role == Role::Text) {
                // Only a controller can ask, so the turn is ended and the one that showed the pop-up takes over.
                self.input.dismissal.replace(Some(Dismissal { pop_up: pop_up.key, then }));
                pop_up.node(|node| node.controller_epoch += 1);
                self.interrupt_controllers();
                return;
            }
            pop_up.release();
        }
        then(self);
    }
}

impl Control<'_> {
    /// Gives `pop_up` control until its turn ends, or until it agrees to be dismissed.
    pub(super) async fn run_pop_up(self, pop_up: ViewRef<'_>) {
        let take_dismissal = || self.ui().input.dismissal.borrow_mut().take_if(|it| it.pop_up == pop_up.key);
        loop {
            self.controller_of(pop_up).start_up().await;
            let Some(dismissal) = take_dismissal() else { return };
            if self.ask_together(self.ask_panes_of(pop_up)).await {
                pop_up.release();
                return self.ui().dismiss_pop_ups_then(dismissal.then);
            }
            // A second request to close, made while the question was up, has only dismissed that question.
            take_dismissal();
        }
    }
}
