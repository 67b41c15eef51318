//! The one question before a document closes, and what goes with its last window.

use std::mem::take;

use mvc_controllers::{Dialog, StandardSystemController};
use mvc_core::{Control, Controller, Ui, VetoReason, ViewId, tr, tr_with};

use super::codec::{Loaded, Replacing, Stored};
use super::{Document, DocumentValue};

/// What to do with the changes to a document that is closing.
enum Answer {
    Save,
    Discard,
    Cancel,
}

/// The controller of a document's window.
struct DocumentWindowController<V> {
    document: Document<V>,
}

impl<V: DocumentValue> Controller for DocumentWindowController<V> {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        StandardSystemController.blue_button_activity(cx).await;
    }

    /// Gives the document the edits in its panes. A top view is asked before those, so they are
    /// left with no question of their own, and the document's is about all the work.
    async fn update_request(&self, cx: Control<'_>) -> bool {
        cx.veto_reason() == VetoReason::Change
            || self.document.accept_edits_in(cx, &[cx.view()]).await
    }
}

impl<V: DocumentValue> Document<V> {
    pub(super) fn window_controller(self) -> impl Controller {
        DocumentWindowController { document: self }
    }

    /// Returns whether the window of `cx` may close. It asks if that would lose changes.
    pub(super) async fn may_close(self, cx: Control<'_>) -> bool {
        // This catches a change that was not announced.
        self.update_status(cx.ui());
        if !self.is_edited(cx) || !self.closes_with(cx) {
            return true;
        }

        let name = self.name(cx.ui());
        let question = tr_with("Save the changes to {name}?", &[("name", &name)]);
        let answers = [
            (tr("Save"), Answer::Save),
            (tr("Discard"), Answer::Discard),
            (tr("Cancel"), Answer::Cancel),
        ];
        match Dialog::new(question).ask(cx, answers).await {
            Some(Answer::Save) => {
                cx.once_all_agree(move |ui| self.save_late_changes(ui));
                // The panes have been settled, and one may hold input that the user has given up.
                self.save_value(cx).await
            }
            Some(Answer::Discard) => {
                cx.once_all_agree(move |ui| {
                    self.change_state(ui, |state| state.is_given_up = true);
                });
                true
            }
            Some(Answer::Cancel) | None => false,
        }
    }

    /// Saves what has changed since the user chose *Save*, as when a field's typing was discarded.
    /// It is too late to ask anything, so after a failure the changes are left for recovery.
    fn save_late_changes(self, ui: &Ui) {
        let Some(path) = self.path(ui).filter(|_| self.is_edited(ui)) else {
            return;
        };
        let value = self.value().get(ui);
        let codec = self.codec(ui);
        if let Ok(Stored { file, .. }) =
            codec.store(&value, &path, &self.file(ui), Replacing::KnownContents)
        {
            self.note_saved(ui, Some(path), Loaded { value, file });
        }
    }

    /// Returns whether all its windows are closing, and that of `cx` is the last to be asked.
    fn closes_with(self, cx: Control<'_>) -> bool {
        let own = self.windows(cx.ui());
        let mut closing = cx.ui().closing_windows();
        closing.retain(|top| own.contains(top));
        closing.len() >= own.len() && closing.last() == Some(&cx.view())
    }

    /// Notes that the window of `top` has closed.
    pub(super) fn forget_window(self, ui: &Ui, top: ViewId) {
        if !self.is_open(ui) {
            return;
        }
        self.status
            .change(ui, |status| status.windows.retain(|&other| other != top));
        if !self.is_open(ui) {
            self.end(ui);
        }
    }

    fn end(self, ui: &Ui) {
        self.watch(ui, None);
        self.change_state(ui, |state| take(&mut state.disk_check))
            .cancel(ui);

        // A program can release a window with no question asked.
        let is_given_up = self.read_state(ui, |state| state.is_given_up);
        if self.is_edited(ui) && !is_given_up {
            self.leave_recovery_copy(ui);
        } else {
            self.remove_recovery_copy(ui);
        }
    }
}
