//! File-system operations that the standard library lacks.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use mvc_core::translatable;

use super::FileError;
use super::wording::io_error;

/// Returns the bytes of an ordinary file of at most `limit` bytes, or `None` if there is no file.
/// It refuses a larger one without reading it, and anything else that is not a file.
pub fn read_within(path: impl AsRef<Path>, limit: u64) -> Result<Option<Vec<u8>>, FileError> {
    let path = path.as_ref();
    // Checks the kind of file first, since opening a pipe would wait for ever.
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        Err(error) => return Err(error.into()),
        Ok(file) if !file.is_file() => return Err(FileError::NotAFile),
        Ok(file) if file.len() > limit => return Err(FileError::TooLarge(limit)),
        Ok(_) => {}
    }
    let mut bytes = Vec::new();
    File::open(path)?
        .take(limit.saturating_add(1))
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        Err(FileError::TooLarge(limit))
    } else {
        Ok(Some(bytes))
    }
}

/// Returns where `path` leads. Unlike `canonicalize`, this also follows a link to a file that is
/// yet to be made.
pub(super) fn follow_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;

    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let (Some(folder), Ok(target)) = (path.parent(), fs::read_link(&path)) else {
            break;
        };
        path = folder.join(target);
    }
    path
}

/// Returns whether the file has other names.
#[cfg(unix)]
pub(crate) fn has_other_hard_links(path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).is_ok_and(|metadata| metadata.nlink() > 1)
}

/// Returns false, since the standard library counts a file's names only on Unix.
#[cfg(not(unix))]
pub(crate) fn has_other_hard_links(_path: &Path) -> bool {
    false
}

/// Renames a file or a folder, and fails with `AlreadyExists` if the name is taken.
pub(crate) fn rename_without_replacing(from: &Path, to: &Path) -> io::Result<()> {
    // The system checks and renames in one step, if the file system can.
    #[cfg(any(target_os = "linux", target_os = "macos"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        if renameat_with(CWD, from, CWD, to, RenameFlags::NOREPLACE).is_ok() {
            return Ok(());
        }
    }

    // Making a link also fails if the name is taken, and works on NFS too.
    if cfg!(target_os = "linux") && fs::hard_link(from, to).is_ok() {
        let removed = fs::remove_file(from);
        if removed.is_err() {
            _ = fs::remove_file(to);
        }
        return removed;
    }

    if to.symlink_metadata().is_ok() && !differs_only_in_ignored_case(from, to) {
        return Err(io_error(
            ErrorKind::AlreadyExists,
            translatable("there is a file with that name already"),
        ));
    }
    fs::rename(from, to)
}

/// Returns whether the paths name one file, on a file system that ignores case.
fn differs_only_in_ignored_case(from: &Path, to: &Path) -> bool {
    let lower_case = |path: &Path| path.to_string_lossy().to_lowercase();
    let is_one_file = match (from.canonicalize(), to.canonicalize()) {
        (Ok(real_from), Ok(real_to)) => real_from == real_to,
        _ => false,
    };
    from != to
        && lower_case(from) == lower_case(to)
        && is_one_file
        && !from.is_symlink()
        && !to.is_symlink()
}

/// Puts the folder's list of names on the disk. Until then a power cut can undo a rename.
pub(super) fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(not(unix)) {
        return Ok(());
    }
    // A folder that may not be read cannot be synced, and some file systems sync no folders.
    let cannot_be_done = [
        ErrorKind::PermissionDenied,
        ErrorKind::InvalidInput,
        ErrorKind::Unsupported,
    ];
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        Err(error) if cannot_be_done.contains(&error.kind()) => Ok(()),
        outcome => outcome,
    }
}
