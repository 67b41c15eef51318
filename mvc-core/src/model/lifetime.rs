//! When models are freed.

use super::AnyModel;
use super::store::ModelEntry;
use crate::Ui;
use crate::base::Observation;

/// What keeps a model alive, apart from its dependents.
#[derive(Default)]
pub(super) struct Retention {
    /// Whether the application has [kept](AnyModel::keep) it.
    is_kept: bool,
    /// How many times it is [held](AnyModel::hold).
    holders: usize,
    /// Whether it would have been freed by now but for its holders.
    is_only_held: bool,
}

/// Lifetime.
impl AnyModel {
    /// Keeps the model alive when the windows that show it close.
    pub fn keep(self, cx: impl AsRef<Ui>) {
        self.entry(cx.as_ref(), |entry| entry.retention.is_kept = true);
    }

    /// Drops the value and its dependents now. Handles to it become stale.
    pub fn free(self, cx: impl AsRef<Ui>) {
        self.free_and_list_subjects(cx.as_ref());
    }

    /// Keeps the model alive until [`let_go`](Self::let_go), for someone who is not its dependent.
    pub(crate) fn hold(self, ui: &Ui) {
        self.entry(ui, |entry| entry.retention.holders += 1);
    }

    /// Undoes one `hold`. Returns whether the model has outlived its own windows, and so may be due
    /// to be freed.
    pub(crate) fn let_go(self, ui: &Ui) -> bool {
        let is_only_held = self.entry(ui, |entry| {
            entry.retention.holders -= 1;
            entry.retention.is_only_held
        });
        is_only_held.unwrap_or(false)
    }

    /// Frees the model, and returns the models that it depended on.
    fn free_and_list_subjects(self, ui: &Ui) -> Vec<AnyModel> {
        let entry = self
            .key_in(ui)
            .and_then(|key| ui.models.entries.borrow_mut().remove(key));
        let Some(entry) = entry else {
            return Vec::new();
        };
        let mut subjects = Vec::new();
        for dependency in &entry.subjects {
            dependency.remove(ui);
            subjects.push(dependency.model());
        }
        ui.stop_recording(self);
        ui.notify(Observation::Changed);
        ui.contain("Dropping", entry.type_name, || drop(entry));
        subjects
    }
}

impl Ui {
    /// Frees those of `candidates` that nothing uses, and then what only they used.
    pub(crate) fn free_unused_models(&self, mut candidates: Vec<AnyModel>) {
        while let Some(model) = candidates.pop() {
            if model.entry(self, ModelEntry::ask_to_free) == Some(true) {
                candidates.extend(model.free_and_list_subjects(self));
            }
        }
    }
}

impl ModelEntry {
    /// Returns whether it may be freed now, since nothing uses it. If only holders do, it is marked
    /// to go with the last of them.
    fn ask_to_free(&mut self) -> bool {
        let is_unused = !self.retention.is_kept && !self.dependents.has_users();
        self.retention.is_only_held = is_unused;
        is_unused && self.retention.holders == 0
    }
}
