//! Which folders a file dialog may show, and where it starts.

use std::path::{self, Component, Path, PathBuf};

use mvc_core::{Control, Ui, ViewRef};

use crate::system::HasWindowSystem;
use crate::tools::{FileError, Folder};

/// The part of the file system that a dialog may use.
#[derive(Clone, Debug)]
pub(super) struct Scope {
    /// The program's folder, as it is installed.
    folder: Folder,
    /// The same as an absolute path. If it is confined, this has no links in it.
    root: PathBuf,
    is_confined: bool,
    /// The user's home, unless that is not to be used.
    home: Option<PathBuf>,
}

/// Where the last dialog ended, as a global.
#[derive(Clone)]
struct LastFolder {
    path: PathBuf,
    /// The program's folder at that time. Installing another makes dialogs start there.
    installed: Folder,
}

impl Scope {
    /// Returns the scope of the user who has control.
    pub(super) fn of(cx: Control<'_>) -> Self {
        let folder = Folder::of(cx);
        let is_real_user = cx.ui().global::<HasWindowSystem>().0;
        let scope = Self {
            root: absolute(folder.path()),
            is_confined: false,
            home: is_real_user.then(dirs::home_dir).flatten(),
            folder,
        };
        if scope.folder.is_confined() {
            scope.confined()
        } else {
            scope
        }
    }

    /// Returns this scope, narrowed to the program's folder.
    pub(super) fn confined(&self) -> Self {
        Self {
            folder: self.folder.clone(),
            root: self.root.canonicalize().unwrap_or(self.root.clone()),
            is_confined: true,
            home: None,
        }
    }

    #[cfg(feature = "file-dialogs")]
    pub(super) fn is_confined(&self) -> bool {
        self.is_confined
    }

    /// Returns whether a listing may show in the window of `view`. Guests see all that a shared
    /// window does, so there the program must have chosen a folder for them, by confining it.
    pub(super) fn may_be_listed_in(&self, view: ViewRef<'_>) -> bool {
        self.is_confined || !view.is_shared()
    }

    /// Returns the user's home, or the program's folder in its place.
    pub(super) fn home(&self) -> &Path {
        self.home.as_deref().unwrap_or(&self.root)
    }

    /// Returns whether `path`, which is absolute, may be used. Links are followed.
    pub(super) fn contains(&self, path: &Path) -> bool {
        !self.is_confined || Folder::new(&self.root).confined().resolve(path).is_ok()
    }

    /// Returns `path` in the form in which a dialog holds a folder, if it is one that may be used.
    pub(super) fn as_folder(&self, path: &Path) -> Option<PathBuf> {
        let folder = if self.is_confined {
            path.canonicalize().ok()?
        } else {
            absolute(path)
        };
        (self.contains(&folder) && folder.is_dir()).then_some(folder)
    }

    /// Returns the absolute path that the user means by `name`, in the folder `here`.
    pub(super) fn resolve(&self, here: &Path, name: &str) -> Result<PathBuf, FileError> {
        let path = match Path::new(name).strip_prefix("~") {
            Ok(rest) => self.home().join(rest),
            Err(_) => here.join(name),
        };
        if !self.is_confined {
            return Ok(path);
        }

        // The system would follow `..` only out of a folder that exists, and so tell which do.
        let path = without_dots(&path);
        if self.contains(&path) {
            Ok(path)
        } else {
            Err(FileError::OutsideFolder)
        }
    }

    /// Returns `path` as the program gets it. One in the program's folder starts with that folder's
    /// path, which may be relative.
    pub(super) fn for_program(&self, path: &Path) -> PathBuf {
        match path.strip_prefix(&self.root) {
            Ok(rest) => self.folder.path().join(rest),
            Err(_) => path.to_owned(),
        }
    }

    /// Returns `folder` as the user sees it. Nothing above a confined folder shows.
    pub(super) fn for_user<'a>(&self, folder: &'a Path) -> &'a Path {
        match self.root.parent() {
            Some(above) if self.is_confined => folder.strip_prefix(above).unwrap_or(folder),
            _ => folder,
        }
    }

    /// Returns the folder to start in: the first that will do of `given`, the one where the last
    /// dialog ended, and the program's.
    pub(super) fn start(&self, ui: &Ui, given: Option<&Path>) -> PathBuf {
        let last = ui.global::<Option<LastFolder>>();
        let last = last.filter(|last| last.installed == self.folder);
        given
            .and_then(|given| self.as_folder(given))
            .or_else(|| self.as_folder(&last?.path))
            .unwrap_or_else(|| self.root.clone())
    }

    /// Has the next dialog start in `folder`.
    pub(super) fn end_in(&self, ui: &Ui, folder: &Path) {
        ui.set_global(Some(LastFolder {
            path: absolute(folder),
            installed: self.folder.clone(),
        }));
    }
}

/// Returns `path` from the root, with no `.` or `..`. It keeps its links unless it has a `..`,
/// which leads out of what a link points to.
fn absolute(path: &Path) -> PathBuf {
    let path = path::absolute(Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned());
    if path.components().any(|part| part == Component::ParentDir)
        && let Ok(real) = path.canonicalize()
    {
        return real;
    }
    without_dots(&path)
}

/// Returns the absolute `path` with each `..` taking away the name before it.
fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for part in path.components() {
        if part == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(part);
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tilde_is_the_users_home_only_as_a_whole_first_part() {
        let scope = Scope {
            folder: Folder::default(),
            root: "/work".into(),
            is_confined: false,
            home: Some("/home/adele".into()),
        };
        let resolve = |name| scope.resolve(Path::new("/here"), name).unwrap();
        assert_eq!(resolve("~"), Path::new("/home/adele"));
        assert_eq!(resolve("~/a/b"), Path::new("/home/adele/a/b"));
        assert_eq!(resolve("~a"), Path::new("/here/~a"));
        assert_eq!(resolve("./~"), Path::new("/here/~"));
    }
}
