//! Replaces a file atomically.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::disk::{follow_links, has_other_hard_links, rename_without_replacing, sync_folder};
use super::lock::{LockedFile, OpenMode};
use super::temporary::{TemporaryFile, remove_abandoned};
use super::{FileError, encoding_note};

/// Writes a file over whatever is there. This is [`FileSave`] with no options.
pub fn write_atomically(path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<(), FileError> {
    FileSave::to(path.as_ref()).write(bytes)
}

/// A safe write of a whole file.
///
/// Whatever happens, the file then holds all of its old bytes or all of the new, and once
/// [`write`](Self::write) has returned they are on the disk. Symbolic links still lead to it. On
/// Unix it keeps its mode, owner, group and extended attributes, and on Linux its access list. If
/// this user may not give it its old group, the group and all others get only the rights that both
/// had.
///
/// ```
/// use smalltalk_mvc::tools::{FileError, FileSave};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("count");
/// FileSave::to(&path).if_absent().write("1")?;
/// FileSave::to(&path).if_unchanged(b"1").write("2")?;
/// let late = FileSave::to(&path).if_unchanged(b"1").write("3");
/// assert!(matches!(late, Err(FileError::ChangedOnDisk)));
/// # Ok::<(), FileError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is written until `write` is called"]
pub struct FileSave<'a> {
    path: PathBuf,
    expected: Expected<'a>,
    new_path: Option<PathBuf>,
    encoding: Option<String>,
    refuses_hard_links: bool,
}

/// What the file must hold for a save to go ahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expected<'a> {
    Anything,
    NoFile,
    Bytes(&'a [u8]),
}

/// Options.
impl<'a> FileSave<'a> {
    /// Starts a save that makes the file at `path`, or replaces it.
    pub fn to(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            expected: Expected::Anything,
            new_path: None,
            encoding: None,
            refuses_hard_links: false,
        }
    }

    /// Fails with [`FileError::ChangedOnDisk`] unless the file holds exactly `bytes`. No other
    /// `FileSave`, in any process, can come between that check and the write.
    pub fn if_unchanged(self, bytes: &'a [u8]) -> Self {
        Self {
            expected: Expected::Bytes(bytes),
            ..self
        }
    }

    /// Fails with [`FileError::ChangedOnDisk`] if there is such a file.
    pub fn if_absent(self) -> Self {
        Self {
            expected: Expected::NoFile,
            ..self
        }
    }

    /// Fails with [`FileError::HardLinked`] if the file has other names. Without this option the
    /// save goes ahead, and those names keep the old bytes.
    pub fn unless_hard_linked(self) -> Self {
        Self {
            refuses_hard_links: true,
            ..self
        }
    }

    /// Also gives an existing file another name in its folder, and fails if that name is taken. The
    /// file is never missing or double, but a kill can leave it with the new name and the old
    /// bytes.
    pub fn renamed(self, file_name: impl AsRef<Path>) -> Self {
        Self {
            new_path: Some(self.path.with_file_name(file_name.as_ref())),
            ..self
        }
    }

    /// Stores the name of the text's encoding with the file, for
    /// [`noted_encoding`](super::noted_encoding). Use it when the bytes alone would suggest
    /// another. It does nothing where there are no extended attributes.
    pub fn noting_encoding(self, name: impl Into<String>) -> Self {
        Self {
            encoding: Some(name.into()),
            ..self
        }
    }
}

/// Writing.
impl FileSave<'_> {
    /// Writes `bytes`. If another save of the file is under way, it waits for that.
    pub fn write(self, bytes: impl AsRef<[u8]>) -> Result<(), FileError> {
        match self.attempt(bytes.as_ref()) {
            // Another saver made the file first, so now there is one to lock and replace.
            Err(FileError::ChangedOnDisk) if self.expected == Expected::Anything => {
                self.attempt(bytes.as_ref())
            }
            outcome => outcome,
        }
    }

    /// Locks the file, fills a temporary one beside it, and renames that into its place.
    fn attempt(&self, bytes: &[u8]) -> Result<(), FileError> {
        let real_path = std::path::absolute(follow_links(&self.path))?;
        let folder = real_path.parent().ok_or(FileError::NotAFile)?;
        let mode = match self.expected {
            Expected::Bytes(_) => OpenMode::ReadAndWrite,
            Expected::Anything | Expected::NoFile => OpenMode::WriteOnly,
        };
        let mut old = LockedFile::at(&self.path, folder, mode)?;
        self.check(&old)?;

        remove_abandoned(folder);
        let mut temporary = self.fill_temporary(folder, &old, bytes)?;
        // Checks again: other programs take no lock, and may have written during the slow steps.
        self.check(&old)?;

        let is_new = old.file().is_none();
        old.allow_rename();
        if is_new {
            temporary
                .rename_to_new(&real_path)
                .map_err(|error| match error.kind() {
                    ErrorKind::AlreadyExists => FileError::ChangedOnDisk,
                    _ => error.into(),
                })?;
        } else if let Some(new_path) = &self.new_path
            && *new_path != self.path
        {
            self.rename_and_replace(new_path, &mut temporary)?;
        } else {
            temporary.rename_over(&real_path)?;
        }
        sync_folder(folder).map_err(FileError::NotSynced)
    }

    /// Fails unless the old file is as the options require.
    fn check(&self, old: &LockedFile) -> Result<(), FileError> {
        let is_as_expected = match self.expected {
            Expected::Anything => true,
            Expected::NoFile => old.file().is_none(),
            Expected::Bytes(bytes) => old.holds(bytes)?,
        };
        if !is_as_expected {
            return Err(FileError::ChangedOnDisk);
        }
        if self.refuses_hard_links && has_other_hard_links(&self.path) {
            return Err(FileError::HardLinked);
        }
        Ok(())
    }

    /// Returns a temporary file that has `bytes` and the old file's permissions, all on the disk.
    fn fill_temporary(
        &self,
        folder: &Path,
        old: &LockedFile,
        bytes: &[u8],
    ) -> Result<TemporaryFile, FileError> {
        let temporary = match old.file() {
            Some(_) => TemporaryFile::private(folder)?,
            None => TemporaryFile::with_default_permissions(folder)?,
        };
        let mut file = temporary.file();
        file.write_all(bytes)?;
        if let Some(encoding) = &self.encoding {
            encoding_note::add(file, encoding, bytes);
        }
        #[cfg(unix)]
        if let Some(old) = old.file() {
            super::access::copy(old, file)?;
        }
        file.sync_all()?;
        Ok(temporary)
    }

    /// Moves the old file before replacing it. Only that step can find the name taken, and nothing
    /// has changed by then.
    fn rename_and_replace(
        &self,
        new_path: &Path,
        temporary: &mut TemporaryFile,
    ) -> Result<(), FileError> {
        rename_without_replacing(&self.path, new_path)?;
        if let Err(error) = temporary.rename_over(&follow_links(new_path)) {
            _ = rename_without_replacing(new_path, &self.path);
            return Err(error.into());
        }
        Ok(())
    }
}
