//! Ending the menus and prompts that are up when a window is closed or the program quits. One that
//! may hold pending input is settled first, as a window is.

use super::Control;
use crate::input::Requester;
use crate::model::Call;
use crate::view::{ViewKey, ViewRef};
use crate::{Role, Ui};

/// A pop-up that is to be asked, and what follows if it agrees.
pub(crate) struct Dismissal {
    pop_up: ViewKey,
    requester: Requester,
    then: Call,
}

impl Ui {
    /// Releases the pop-ups, innermost first, and then runs `then`. If one refuses, it stays and
    /// `then` never runs.
    pub(crate) fn dismiss_pop_ups_then(&self, then: Call) {
        let pop_ups = self.input.pop_ups.borrow().clone();
        for pop_up in pop_ups.into_iter().rev().map(|key| ViewRef::at(self, key)) {
            if is_editor(pop_up) && self.input.pop_up_count() > 1 {
                return self.end_editor_then(pop_up, then);
            }
            if !is_editor(pop_up) && may_have_pending_input(pop_up) {
                // Only a controller can ask, so the turn is ended and the one that showed the
                // pop-up takes over.
                let dismissal = Dismissal {
                    pop_up: pop_up.key,
                    requester: self.present_requester(),
                    then,
                };
                self.input.dismissal.replace(Some(dismissal));
                pop_up.node(|node| node.controller_epoch += 1);
                return self.interrupt_controllers();
            }
            pop_up.release();
        }
        then(self);
    }

    /// Ends a cell's editor, and lets its table enter the text before the dialog under it goes. If
    /// the table shows a refusal, nothing more is dismissed.
    fn end_editor_then(&self, editor: ViewRef<'_>, then: Call) {
        let shown = self.input.pop_ups_shown.get();
        editor.release();
        self.input.post_next_call(Box::new(move |ui| {
            if ui.input.pop_ups_shown.get() == shown {
                ui.dismiss_pop_ups_then(then);
            }
        }));
    }
}

/// Whether `pop_up` is a field by itself, as a cell's editor is.
fn is_editor(pop_up: ViewRef<'_>) -> bool {
    pop_up.own_description().role != Role::Dialog
        && pop_up
            .keyboard_holder()
            .is_some_and(|view| view.own_description().role == Role::Field)
}

fn may_have_pending_input(pop_up: ViewRef<'_>) -> bool {
    pop_up
        .with_all_sub_views()
        .map(ViewRef::own_description)
        .any(|view| view.role == Role::Text || view.is_invalid)
}

impl Control<'_> {
    /// Gives `pop_up` control until its turn ends, or until it agrees to be dismissed.
    pub(super) async fn run_pop_up(self, pop_up: ViewRef<'_>) {
        let take_dismissal = || {
            self.ui()
                .input
                .dismissal
                .borrow_mut()
                .take_if(|it| it.pop_up == pop_up.key)
        };
        loop {
            self.controller_of(pop_up).start_up().await;
            let Some(dismissal) = take_dismissal() else {
                return;
            };
            self.ui().note_running_turn(dismissal.requester);
            let all_agree = self.ask_together(self.ask_panes_of(pop_up)).await;
            self.ui().note_running_turn(Requester::User);
            if all_agree {
                pop_up.release();
                return self.ui().dismiss_pop_ups_then(dismissal.then);
            }
            // A second request to close, made while the question was up, has only dismissed that
            // question.
            take_dismissal();
        }
    }
}
