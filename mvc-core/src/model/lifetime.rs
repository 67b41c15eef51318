//! When models are freed.

use rustc_hash::FxHashSet;

use super::{AnyModel, ModelEntry};
use crate::Ui;
use crate::view::ViewRef;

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
        let entry = self
            .key_in(ui)
            .and_then(|key| ui.models.borrow_mut().remove(key));
        let Some(mut entry) = entry else {
            return Vec::new();
        };
        let subjects = std::mem::take(&mut entry.subjects);
        subjects.iter().for_each(|dependency| dependency.remove(ui));
        ui.note_change();
        ui.contain("Dropping", entry.type_name, || drop(entry));
        subjects
            .into_iter()
            .map(|dependency| dependency.model())
            .collect()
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
        let is_unused = !self.kept && !self.dependents.has_users();
        self.is_only_held = is_unused;
        is_unused && self.holders == 0
    }
}

/// Lifetime.
impl<V> ViewRef<'_, V> {
    /// Keeps `model` alive until this view is released, without making the view its dependent. Call
    /// it when a closure or a controller uses a model on this view's behalf, and the model's own
    /// windows may close first.
    pub fn keep_alive(self, model: impl Into<AnyModel>) -> Self {
        let model = model.into();
        let is_held_already = self.extra(|extras| extras.held.contains(&model)) == Some(true);
        if !is_held_already && !self.is_released() {
            model.entry(self.ui, |entry| entry.holders += 1);
            self.change_extras(|extras| extras.held.push(model));
        }
        self
    }

    /// Lets go of the models that the view holds, and adds to `used` those that have outlived their
    /// own windows.
    pub(crate) fn let_go_of_models(self, used: &mut Vec<AnyModel>) {
        let held = self
            .node(|node| Some(std::mem::take(&mut node.extras.as_mut()?.held)))
            .flatten();
        for model in held.unwrap_or_default() {
            model.entry(self.ui, |entry| {
                entry.holders -= 1;
                if entry.is_only_held {
                    used.push(model);
                }
            });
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
        self.0
            .extend(models.into_iter().filter(|model| model.is_alive(ui)));
    }

    pub(crate) fn into_models(self) -> Vec<AnyModel> {
        self.0.into_iter().collect()
    }
}
