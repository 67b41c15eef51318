//! [`DocumentStatus`], which is what a document's titles show.

use std::path::{Path, PathBuf};

use mvc_core::{ViewId, tr, tr_with};

use super::error::name_of;

/// A document's name and file, and whether it is edited. It is a model, so that a view or a command
/// can follow it: see [`Document::status`](super::Document::status).
#[derive(Debug)]
pub struct DocumentStatus {
    pub(super) path: Option<PathBuf>,
    /// Tells it from other documents that have no file. It counts from 1.
    pub(super) untitled_number: usize,
    pub(super) is_edited: bool,
    /// The top views, in order of opening.
    pub(super) windows: Vec<ViewId>,
}

impl DocumentStatus {
    /// Returns the file's absolute path, unless the document is untitled.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Returns whether the value differs from what was last opened or saved.
    pub fn is_edited(&self) -> bool {
        self.is_edited
    }

    /// Returns the file's name, or *Untitled*.
    pub fn name(&self) -> String {
        match (&self.path, self.untitled_number) {
            (Some(path), _) => name_of(path),
            (None, 1) => tr("Untitled"),
            (None, number) => tr_with("Untitled {number}", &[("number", &number)]),
        }
    }

    /// Returns the title of the window whose top view is `top`.
    pub(super) fn title_of(&self, top: ViewId) -> String {
        let name = self.name();
        let mark = if self.is_edited { " *" } else { "" };
        match self.windows.iter().position(|&window| window == top) {
            None | Some(0) => format!("{name}{mark}"),
            Some(index) => format!("{name}{mark} ({})", index + 1),
        }
    }
}
