//! The program's open documents, of all kinds.

use std::path::Path;

use mvc_core::{AnyModel, Model, Ui};

use super::DocumentStatus;
use super::disk::is_same_file;

/// An open document, with the type of its value hidden.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct AnyDocument {
    pub status: Model<DocumentStatus>,
    pub state: AnyModel,
}

/// The documents that have been opened, as a global. Some may have closed since.
#[derive(Clone, Default)]
struct Registry(Vec<AnyDocument>);

impl AnyDocument {
    /// Returns those that have a window, in order of opening.
    fn all(ui: &Ui) -> Vec<Self> {
        let Registry(mut documents) = ui.global();
        documents.retain(|document| {
            let has_window = |status: &DocumentStatus| !status.windows.is_empty();
            document.status.try_read(ui, has_window).unwrap_or(false)
        });
        documents
    }

    pub(super) fn register(self, ui: &Ui) {
        let mut documents = Self::all(ui);
        if !documents.contains(&self) {
            documents.push(self);
        }
        ui.set_global(Registry(documents));
    }

    /// Returns the first whose status passes `test`.
    pub(super) fn find(ui: &Ui, test: impl Fn(&DocumentStatus) -> bool) -> Option<Self> {
        Self::all(ui)
            .into_iter()
            .find(|document| document.status.read(ui, &test))
    }

    /// Returns the one that has the file at `path` open, under any name.
    pub(super) fn on_file(ui: &Ui, path: &Path) -> Option<Self> {
        Self::find(ui, |status| {
            status.path().is_some_and(|own| is_same_file(own, path))
        })
    }

    /// Returns the least number that no untitled document has.
    pub(super) fn free_untitled_number(ui: &Ui) -> usize {
        let is_taken = |number| {
            let has_it =
                |status: &DocumentStatus| status.path.is_none() && status.untitled_number == number;
            Self::find(ui, has_it).is_some()
        };
        let mut number = 1;
        while is_taken(number) {
            number += 1;
        }
        number
    }

    /// Brings its first window to the front.
    pub(super) fn raise(self, ui: &Ui) {
        if let Some(top) = self
            .status
            .read(ui, |status| status.windows.first().copied())
        {
            ui.view(top).activate_window();
        }
    }
}
