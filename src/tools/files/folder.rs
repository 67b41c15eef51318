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
    /// Names are relative to `path`, and may lead anywhere.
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

    /// The folder that the screen menu's file list, the form editors and a
    /// [`FileDialog`](super::super::FileDialog) use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Makes this that folder.
    pub fn install(self, cx: impl AsRef<Ui>) {
        cx.as_ref().set_global(self);
    }

    /// Whether names must stay in it.
    pub fn is_confined(&self) -> bool {
        self.is_confined
    }

    /// The folder itself.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The path that `name` stands for. The file need not exist.
    pub fn resolve(&self, name: impl AsRef<Path>) -> Result<PathBuf, FileError> {
        let path = self.path.join(name);
        if !self.is_confined || self.contains(&path) {
            Ok(path)
        } else {
            Err(FileError::OutsideFolder)
        }
    }

    fn contains(&self, path: &Path) -> bool {
        let Some(existing) = path.ancestors().find(|it| it.symlink_metadata().is_ok()) else {
            return false;
        };
        let is_plain = |rest: &Path| {
            rest.components()
                .all(|part| matches!(part, Component::Normal(_)))
        };
        let real = existing
            .canonicalize()
            .ok()
            .zip(self.path.canonicalize().ok());
        path.strip_prefix(existing).is_ok_and(is_plain)
            && real.is_some_and(|(it, folder)| it.starts_with(folder))
    }
}

impl Default for Folder {
    fn default() -> Self {
        Self::new(".")
    }
}
