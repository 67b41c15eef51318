//! When models are freed.

use rustc_hash::FxHashSet;

use super::AnyModel;
use crate::Ui;

/// Lifetime.
impl AnyModel {
    /// Keeps the model alive when the windows that show it close.
    pub fn keep(self, cx: impl AsRef<Ui>) {
        self.entry(cx.as_ref(), |entry| entry.kept = true);
    }

    /// Drops the value and its dependents now. Handles to it become stale.
    pub fn free(self, cx: impl AsRef<Ui>) {
        self.free_and_list_subjects(cx.as_ref());
    }

    fn free_and_list_subjects(self, ui: &Ui) -> Vec<AnyModel> {
        let entry = self.key_in(ui).and_then(|key| ui.models.borrow_mut().remove(key));
        let Some(mut entry) = entry else { return Vec::new() };
        let subjects = std::mem::take(&mut entry.subjects);
        subjects.iter().for_each(|dependency| dependency.remove(ui));
        ui.note_change();
        ui.contain("Dropping", entry.type_name, || drop(entry));
        subjects.into_iter().map(|dependency| dependency.model()).collect()
    }
}

impl Ui {
    /// Frees those of `candidates` that nothing uses, and then what only they used.
    pub(crate) fn free_unused_models(&self, mut candidates: Vec<AnyModel>) {
        while let Some(model) = candidates.pop() {
            if model.entry(self, |entry| !entry.kept && !entry.dependents.has_users()) == Some(true) {
                candidates.extend(model.free_and_list_subjects(self));
            }
        }
    }
}

/// Models that a window's views have let go of. They may be freed when the window closes.
#[derive(Default)]
pub(crate) struct UsedModels(FxHashSet<AnyModel>);

impl UsedModels {
    pub(crate) fn extend(&mut self, ui: &Ui, models: impl IntoIterator<Item = AnyModel>) {
        // A window that stays open must not collect every model that was ever freed in it.
        if self.0.len() == self.0.capacity() {
            self.0.retain(|model| model.is_alive(ui));
        }
        self.0.extend(models.into_iter().filter(|model| model.is_alive(ui)));
    }

    pub(crate) fn into_models(self) -> Vec<AnyModel> {
        self.0.into_iter().collect()
    }
}
