//! Ending the menus and prompts that are up when a window is closed or the program quits. One that
//! may hold pending input is settled first, as a window is.

use super::veto_reason::Occasion;
use super::{Control, VetoReason};
use crate::Ui;
use crate::base::{DeferredCall, ViewKey};
use crate::input::Requester;
use crate::view::{Role, ViewRef};

/// A pop-up that is to be asked, and what follows if it agrees.
pub(super) struct Dismissal {
    pop_up: ViewKey,
    reason: VetoReason,
    requester: Requester,
    then: DeferredCall,
}

impl Ui {
    /// Releases the pop-ups, innermost first, and then runs `then`. If one refuses, it stays and
    /// `then` never runs.
    pub(crate) fn dismiss_pop_ups_then(&self, reason: VetoReason, then: DeferredCall) {
        // An input method's unfinished text must reach its view while that is still there.
        if self.composing_view().is_some() && self.input.pop_ups.count() > 0 {
            self.end_composition();
            let go_on = move |ui: &Self| ui.dismiss_pop_ups_then(reason, then);
            self.input.post_next_call(Box::new(go_on));
            return;
        }
        for pop_up in self.pop_ups().into_iter().rev() {
            if is_editor(pop_up) {
                if self.input.pop_ups.count() > 1 {
                    self.end_editor_then(pop_up, reason, then);
                    return;
                }
            } else if may_have_pending_input(pop_up) {
                self.ask_pop_up_then(pop_up, reason, then);
                return;
            }
            pop_up.release();
        }
        then(self);
    }

    /// Has `pop_up` asked whether it may go. Only a controller can ask, so the pop-up's turn is
    /// ended, and the controller that showed it takes over in `run_pop_up`.
    fn ask_pop_up_then(&self, pop_up: ViewRef<'_>, reason: VetoReason, then: DeferredCall) {
        let dismissal = Dismissal {
            pop_up: pop_up.key,
            reason,
            requester: self.present_requester(),
            then,
        };
        self.controllers.dismissal.replace(Some(dismissal));
        pop_up.end_turn();
    }

    /// Ends a cell's editor, and lets its table enter the text before the dialog under it goes. If
    /// the table shows a refusal, nothing more is dismissed.
    fn end_editor_then(&self, editor: ViewRef<'_>, reason: VetoReason, then: DeferredCall) {
        let shown_before = self.input.pop_ups.ever_shown();
        editor.release();
        self.input.post_next_call(Box::new(move |ui| {
            if ui.input.pop_ups.ever_shown() == shown_before {
                ui.dismiss_pop_ups_then(reason, then);
            }
        }));
    }

    fn take_dismissal_of(&self, pop_up: ViewRef<'_>) -> Option<Dismissal> {
        let mut dismissal = self.controllers.dismissal.borrow_mut();
        dismissal.take_if(|dismissal| dismissal.pop_up == pop_up.key)
    }
}

/// Returns whether `pop_up` is a field by itself, as a cell's editor is.
fn is_editor(pop_up: ViewRef<'_>) -> bool {
    let is_field = |view: ViewRef<'_>| view.own_description().role == Role::Field;
    pop_up.own_description().role != Role::Dialog && pop_up.keyboard_holder().is_some_and(is_field)
}

/// Returns whether `pop_up` holds a text pane, or a field whose text was refused.
fn may_have_pending_input(pop_up: ViewRef<'_>) -> bool {
    pop_up
        .with_all_sub_views()
        .map(ViewRef::own_description)
        .any(|view| view.role == Role::Text || view.is_invalid)
}

impl Control<'_> {
    /// Gives `pop_up` control until its turn ends, or until it agrees to be dismissed.
    pub(super) async fn run_pop_up(self, pop_up: ViewRef<'_>) {
        let ui = self.ui();
        loop {
            self.controller_of(pop_up).start_up().await;
            let Some(dismissal) = ui.take_dismissal_of(pop_up) else {
                return;
            };

            ui.note_running_turn(dismissal.requester);
            let occasion = Occasion::closing(dismissal.reason, &[pop_up]);
            let all_agree = self.ask_about(occasion, self.ask_panes_of(pop_up)).await;
            ui.note_running_turn(Requester::User);
            if all_agree {
                pop_up.release();
                ui.dismiss_pop_ups_then(dismissal.reason, dismissal.then);
                return;
            }
            // A second request to close, made while the question was up, has only dismissed that
            // question, and goes no further.
            ui.take_dismissal_of(pop_up);
        }
    }
}
