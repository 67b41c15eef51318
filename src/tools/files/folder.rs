//! The folder that typed file names are relative to, and may be confined to.

use std::path::{Component, Path, PathBuf};

use mvc_core::Ui;

use super::FileError;

/// Where the file names that a user types are looked for. By default the current directory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Folder {
    path: PathBuf,
    is_confined: bool,
}

impl Folder {
    /// Makes one in which names are relative to `path`, and may lead anywhere.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            is_confined: false,
        }
    }

    /// Refuses a name that leads out of the folder, by `..`, a root or a link. This guards against
    /// mistakes, and not against another program that changes links meanwhile.
    pub fn confined(self) -> Self {
        Self {
            is_confined: true,
            ..self
        }
    }

    /// Returns the folder that the screen menu's file list, the form editors and a
    /// [`FileDialog`](super::super::FileDialog) use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Makes this the folder that [`of`](Self::of) returns.
    pub fn install(self, cx: impl AsRef<Ui>) {
        cx.as_ref().set_global(self);
    }

    /// Returns whether names must stay in it.
    pub fn is_confined(&self) -> bool {
        self.is_confined
    }

    /// Returns the folder's own path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns the path that `name` stands for. The file need not exist.
    pub fn resolve(&self, name: impl AsRef<Path>) -> Result<PathBuf, FileError> {
        let path = self.path.join(name);
        if !self.is_confined || self.contains(&path) {
            Ok(path)
        } else {
            Err(FileError::OutsideFolder)
        }
    }

    /// Returns whether `path` is in this folder. The part of it that exists is judged by where it
    /// really leads, and the rest must be plain names.
    fn contains(&self, path: &Path) -> bool {
        let exists = |ancestor: &&Path| ancestor.symlink_metadata().is_ok();
        let Some(existing) = path.ancestors().find(exists) else {
            return false;
        };
        let (Ok(real_existing), Ok(real_folder)) =
            (existing.canonicalize(), self.path.canonicalize())
        else {
            return false;
        };

        let has_only_names = |rest: &Path| {
            rest.components()
                .all(|part| matches!(part, Component::Normal(_)))
        };
        real_existing.starts_with(real_folder)
            && path.strip_prefix(existing).is_ok_and(has_only_names)
    }
}

impl Default for Folder {
    fn default() -> Self {
        Self::new(".")
    }
}
