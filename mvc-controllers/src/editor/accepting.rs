//! Giving edits to the model, and the questions that are asked before any are lost.

use mvc_core::{Control, Refusal, tr, tr_with};
use mvc_views::{PendingInput, Reformat, TextView, is_reachable};

use super::Pane;
use crate::{BinaryChoice, Dialog, Notice};

/// Does *accept*, and returns whether there was anything to accept. A pane that accepts on Enter
/// accepts even an unchanged text, since Enter there means "go".
pub(super) async fn accept(cx: Control<'_>, pane: Pane) -> bool {
    let is_due = pane.read(cx, |text| {
        text.is_dirty() || text.options().accepts_on_enter
    });
    if is_due && may_accept(cx, pane).await {
        let outcome = accept_as_step(cx, pane);
        Notice::show_refusal(cx, outcome).await;
    }
    is_due
}

/// Accepts a pane's edits before something acts on the model, and returns whether that may go on.
/// A field's edits are with the model already, unless that has refused them.
pub(super) async fn accept_pending_input(cx: Control<'_>, pane: Pane) -> bool {
    pane.commit_typing(cx, Reformat::Always);
    match pane.read(cx, TextView::pending_input) {
        None => true,
        Some(PendingInput::Refused(_)) => may_discard(cx, pane).await,
        Some(_) => {
            let is_settled = accept_or_give_up(cx, pane).await;
            if !is_settled {
                cx.view().reveal().take_keyboard();
            }
            is_settled
        }
    }
}

/// Returns whether the pane's text may be replaced or closed. The user is asked if input would be
/// lost. Nothing is discarded until every other view has agreed too.
pub(super) async fn may_discard(cx: Control<'_>, pane: Pane) -> bool {
    if let Some(question) = question_before_discarding(cx, pane) {
        let choice = BinaryChoice::new(question).answers(tr("Discard"), tr("Keep editing"));
        if !choice.start_up(cx).await {
            cx.view().take_keyboard();
            return false;
        }
        cx.once_all_agree(move |ui| pane.perform(ui, TextView::discard_pending_input));
    }
    cx.once_all_agree(move |ui| pane.perform(ui, TextView::expect_new_subject));
    true
}

/// Returns what to ask before the pane's input is lost, if it has any that counts.
fn question_before_discarding(cx: Control<'_>, pane: Pane) -> Option<String> {
    match pane.read(cx, TextView::pending_input)? {
        // The user could not put right a field that is out of reach.
        PendingInput::Refused(_) if !is_reachable(cx.ui().view(pane.0).as_any()) => None,
        PendingInput::Refused(reason) => Some(tr_with(
            "{reason}\nDiscard what you typed?",
            &[("reason", &reason)],
        )),
        _ => Some(tr(
            "This text has edits that are not accepted.\nDiscard them?",
        )),
    }
}

/// Returns whether the model has taken the edits, or the user would go on without them.
async fn accept_or_give_up(cx: Control<'_>, pane: Pane) -> bool {
    if !may_accept(cx, pane).await {
        return false;
    }
    let Err(refusal) = accept_as_step(cx, pane) else {
        return true;
    };

    let choice =
        BinaryChoice::new(refusal.to_string()).answers(tr("Discard edits"), tr("Keep editing"));
    let gives_up = choice.start_up(cx).await;
    if gives_up {
        cx.once_all_agree(move |ui| pane.perform(ui, TextView::discard_pending_input));
    }
    gives_up
}

/// Gives the edits to the model as an undo step of their own, apart from any command that follows.
fn accept_as_step(cx: Control<'_>, pane: Pane) -> Result<(), Refusal> {
    cx.as_step(tr("Typing"), || pane.perform(cx, TextView::accept))
}

/// Asks the application's questions, and then about any conflict, which can arise meanwhile.
async fn may_accept(cx: Control<'_>, pane: Pane) -> bool {
    if let Some(confirm) = pane.read(cx, |text| text.options().confirm_accept.clone()) {
        let edited = pane.read(cx, |text| text.paragraph().to_string());
        if !confirm.run(edited, cx).await || cx.ui().view(pane.0).is_released() {
            return false;
        }
    }
    may_overwrite(cx, pane).await
}

/// Returns whether the edits may take the place of the model's text. The user is asked if that has
/// changed under them.
async fn may_overwrite(cx: Control<'_>, pane: Pane) -> bool {
    if !pane.read(cx, TextView::is_in_conflict) {
        return true;
    }
    let question = tr("The text changed while you were editing it.\nReplace it with yours?");
    let replace = tr("Replace");
    let keep = tr("Keep editing");
    let Some(details) = pane.perform(cx, |text, view| text.make_conflict_view(view)) else {
        let choice = BinaryChoice::new(question).answers(replace, keep);
        return choice.start_up(cx).await;
    };
    // Enter presses the first, which must lose nothing.
    let answers = [(keep, false), (replace, true)];
    Dialog::new(question).ask_with(cx, details, answers).await == Some(true)
}
