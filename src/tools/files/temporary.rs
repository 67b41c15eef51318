//! The file that takes the new bytes until they are complete.
//!
//! On Linux it has no name until then, so a kill leaves nothing. One that has a name is locked by
//! its saver, so any later saver can tell that it is abandoned, and remove it.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use mvc_core::translatable;
use tempfile::{Builder, NamedTempFile, TempPath};

use super::disk::rename_without_replacing;
use super::lock::{is_at, try_lock};
use super::wording::io_error;

const PREFIX: &str = ".mvc-save-";
const RANDOM_LETTERS: usize = 12;
const SUFFIX: &str = ".tmp";

/// The mode of a file that only its owner may use.
const PRIVATE_MODE: u32 = 0o600;
/// The mode that a new file asks for. The user's mask then narrows it.
const DEFAULT_MODE: u32 = 0o666;

/// A locked file for the new bytes. It is removed if it is dropped before it has been renamed.
pub(super) struct TemporaryFile {
    /// `None` while it has no name.
    name: Option<TempPath>,
    file: File,
    folder: PathBuf,
}

impl TemporaryFile {
    /// Makes one in `folder` that only this user can read.
    pub(super) fn private(folder: &Path) -> io::Result<Self> {
        Self::with_mode(folder, PRIVATE_MODE)
    }

    /// Makes one in `folder` with the permissions that any new file there would have.
    pub(super) fn with_default_permissions(folder: &Path) -> io::Result<Self> {
        Self::with_mode(folder, DEFAULT_MODE)
    }

    fn with_mode(folder: &Path, mode: u32) -> io::Result<Self> {
        match unnamed::create(folder, mode) {
            Some(file) => Ok(Self {
                name: None,
                file,
                folder: folder.into(),
            }),
            None => Self::named(folder, mode),
        }
    }

    /// Makes one that has a name from the start.
    fn named(
        folder: &Path,
        #[cfg_attr(not(unix), allow(unused_variables))] mode: u32,
    ) -> io::Result<Self> {
        let mut options = File::options();
        options.write(true).create_new(true);
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, mode);
        let create = |path: &Path| {
            let file = options.open(path)?;
            // Until it is locked, another saver can take it for abandoned and remove it. If so,
            // this error makes `with_new_name` try another name. On Windows the lock on the folder
            // keeps other savers out.
            if cfg!(not(windows)) && !(try_lock(&file) && is_at(&file, path)?) {
                return Err(ErrorKind::AlreadyExists.into());
            }
            Ok(file)
        };
        let (file, name) = with_new_name(folder, create)?.into_parts();
        Ok(Self {
            name: Some(name),
            file,
            folder: folder.into(),
        })
    }

    pub(super) fn file(&self) -> &File {
        &self.file
    }

    /// Puts it in the place of the file at `path`.
    pub(super) fn rename_over(&mut self, path: &Path) -> io::Result<()> {
        self.rename_by(|name| fs::rename(name, path))
    }

    /// Gives it a path that no file has, or fails with `AlreadyExists`.
    pub(super) fn rename_to_new(&mut self, path: &Path) -> io::Result<()> {
        match self.name {
            Some(_) => self.rename_by(|name| rename_without_replacing(name, path)),
            None => unnamed::link(&self.file, path),
        }
    }

    /// Gives it a temporary name if it has none, and passes that name to `rename`.
    fn rename_by(&mut self, rename: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
        let mut name = match self.name.take() {
            Some(name) => name,
            None => with_new_name(&self.folder, |path| unnamed::link(&self.file, path))?
                .into_temp_path(),
        };
        rename(&name)?;
        name.disable_cleanup(true);
        Ok(())
    }
}

/// Calls `make` with random temporary names in `folder`, until it finds one that is not taken.
fn with_new_name<T>(
    folder: &Path,
    make: impl FnMut(&Path) -> io::Result<T>,
) -> io::Result<NamedTempFile<T>> {
    Builder::new()
        .prefix(PREFIX)
        .rand_bytes(RANDOM_LETTERS)
        .suffix(SUFFIX)
        .make_in(folder, make)
        .map_err(error_for_user)
}

/// Rewords a failure to make a helper file in terms of its folder, since the user knows nothing of
/// that file.
pub(super) fn error_for_user(error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::NotFound => io_error(
            ErrorKind::NotFound,
            translatable("its folder does not exist"),
        ),
        ErrorKind::PermissionDenied => io_error(
            ErrorKind::PermissionDenied,
            translatable("its folder may not be written to"),
        ),
        _ => error,
    }
}

/// Removes what killed savers have left in `folder`, as far as this user may.
pub(super) fn remove_abandoned(folder: &Path) {
    let Ok(entries) = fs::read_dir(folder) else {
        return;
    };
    for entry in entries.flatten() {
        if entry.file_name().to_str().is_some_and(is_temporary_name)
            && entry.file_type().is_ok_and(|kind| kind.is_file())
            && let Ok(file) = File::open(entry.path())
            && file.try_lock_shared().is_ok()
        {
            _ = fs::remove_file(entry.path());
        }
    }
}

fn is_temporary_name(name: &str) -> bool {
    let middle = name
        .strip_prefix(PREFIX)
        .and_then(|rest| rest.strip_suffix(SUFFIX));
    middle.is_some_and(|middle| {
        middle.len() == RANDOM_LETTERS && middle.chars().all(|c| c.is_ascii_alphanumeric())
    })
}

/// Files that have no name, made with `O_TMPFILE`.
#[cfg(target_os = "linux")]
mod unnamed {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    use super::{File, PRIVATE_MODE, Path, PathBuf, io, try_lock};

    /// Returns a locked file that has no name, or `None` if this file system cannot make one and
    /// name it later.
    pub(super) fn create(folder: &Path, mode: u32) -> Option<File> {
        // Older kernels ignore the user's mask here if the file system has no access lists.
        if mode != PRIVATE_MODE && xattr::get_deref(folder, "system.posix_acl_default").is_err() {
            return None;
        }
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(open(folder, flags, Mode::from_raw_mode(mode)).ok()?);
        let can_be_named = path_to(&file).exists();
        (can_be_named && try_lock(&file)).then_some(file)
    }

    /// Gives the file a name that is not taken.
    pub(super) fn link(file: &File, path: &Path) -> io::Result<()> {
        linkat(CWD, path_to(file), CWD, path, AtFlags::SYMLINK_FOLLOW)?;
        Ok(())
    }

    /// Returns the link by which `/proc` leads to an open file.
    fn path_to(file: &File) -> PathBuf {
        format!("/proc/self/fd/{}", file.as_raw_fd()).into()
    }
}

/// Stands in where every file must have a name.
#[cfg(not(target_os = "linux"))]
mod unnamed {
    use super::{ErrorKind, File, Path, io};

    pub(super) fn create(_folder: &Path, _mode: u32) -> Option<File> {
        None
    }

    pub(super) fn link(_file: &File, _path: &Path) -> io::Result<()> {
        Err(ErrorKind::Unsupported.into())
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Write;
    use std::os::unix::fs::MetadataExt;

    use super::*;

    #[test]
    fn a_named_one_is_private_and_is_removed_only_once_abandoned() {
        let folder = tempfile::tempdir().unwrap();
        let TemporaryFile { name, file, .. } =
            TemporaryFile::named(folder.path(), PRIVATE_MODE).unwrap();
        let name = name.unwrap().keep().unwrap();
        let users_own = folder.path().join(".mvc-save-notes.tmp");
        fs::write(&users_own, "").unwrap();
        remove_abandoned(folder.path());
        assert_eq!(name.metadata().unwrap().mode() & 0o077, 0);
        file.unlock().unwrap();
        remove_abandoned(folder.path());
        assert!(!name.exists() && users_own.exists());
    }

    #[test]
    fn a_named_one_takes_a_free_name_and_replaces_only_when_told_to() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        let holding = |text: &str| {
            let temporary = TemporaryFile::named(folder.path(), PRIVATE_MODE).unwrap();
            temporary.file().write_all(text.as_bytes()).unwrap();
            temporary
        };
        holding("first").rename_to_new(&path).unwrap();
        assert_eq!(
            holding("second").rename_to_new(&path).unwrap_err().kind(),
            ErrorKind::AlreadyExists
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), "first");
        holding("third").rename_over(&path).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "third");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}
