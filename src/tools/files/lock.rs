//! Locks a file against other saves, in all processes.
//!
//! The system releases a lock when its process ends.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use super::FileError;

/// How long a save waits for a lock. A holder that is stopped must not freeze this program too.
const LONGEST_WAIT: Duration = Duration::from_secs(5);
const BETWEEN_TRIES: Duration = Duration::from_millis(1);

/// What a locked file is opened for. A save needs permission to read only if it compares the bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum OpenMode {
    WriteOnly,
    ReadAndWrite,
}

/// The file that a save will replace. No other save can replace it while this lives.
pub(super) struct LockedFile {
    path: PathBuf,
    /// `None` if there is no such file yet.
    file: Option<File>,
    #[cfg(windows)]
    _folder_lock: File,
}

impl LockedFile {
    /// Waits for the lock on the file itself.
    #[cfg(not(windows))]
    pub(super) fn at(path: &Path, _folder: &Path, mode: OpenMode) -> Result<Self, FileError> {
        while let Some(file) = open_writable(path, mode)? {
            wait_for(|| try_lock(&file).then_some(()))?;
            // The last holder may have put a new file in this one's place.
            if is_at(&file, path)? {
                return Ok(Self {
                    path: path.into(),
                    file: Some(file),
                });
            }
        }
        Ok(Self {
            path: path.into(),
            file: None,
        })
    }

    /// Waits for the sole use of a file in the folder, which the system removes when it is closed.
    /// On Windows a lock on the file itself would make its readers fail.
    #[cfg(windows)]
    pub(super) fn at(path: &Path, folder: &Path, mode: OpenMode) -> Result<Self, FileError> {
        use std::os::windows::fs::OpenOptionsExt;
        const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
        const ERROR_SHARING_VIOLATION: i32 = 32;
        const MOST_DENIALS: usize = 50;

        let mut options = File::options();
        options
            .write(true)
            .create(true)
            .share_mode(0)
            .custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
        let mut denials = 0;
        let opened = wait_for(|| match options.open(folder.join(".mvc-save.lock")) {
            Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => None,
            // Access is also denied for the moment that the last holder's file takes to go.
            Err(error) if error.kind() == ErrorKind::PermissionDenied && denials < MOST_DENIALS => {
                denials += 1;
                None
            }
            outcome => Some(outcome),
        })?;
        let folder_lock = opened.map_err(super::temporary::error_for_user)?;
        Ok(Self {
            path: path.into(),
            file: open_writable(path, mode)?,
            _folder_lock: folder_lock,
        })
    }

    /// Returns the open file, or `None` if there is no such file yet.
    pub(super) fn file(&self) -> Option<&File> {
        self.file.as_ref()
    }

    /// Returns whether the path still leads to this file, and it has exactly these bytes.
    pub(super) fn holds(&self, expected: &[u8]) -> io::Result<bool> {
        let Some(mut file) = self.file() else {
            return Ok(false);
        };
        let mut bytes = Vec::with_capacity(expected.len() + 1);
        file.rewind()?;
        file.take(expected.len() as u64 + 1)
            .read_to_end(&mut bytes)?;
        Ok(bytes == expected && is_at(file, &self.path)?)
    }

    /// Closes the file on Windows, where an open one cannot always be replaced. The lock stays.
    pub(super) fn allow_rename(&mut self) {
        if cfg!(windows) {
            self.file = None;
        }
    }
}

/// Takes the lock, and returns false if another holder has it. A file system that has no locks
/// counts as free, or nothing could be saved there.
pub(super) fn try_lock(file: &File) -> bool {
    !matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock))
}

/// Repeats `attempt` until it returns a value, or fails with [`FileError::Locked`] after a while.
fn wait_for<T>(mut attempt: impl FnMut() -> Option<T>) -> Result<T, FileError> {
    let start = Instant::now();
    loop {
        if let Some(value) = attempt() {
            return Ok(value);
        }
        if start.elapsed() > LONGEST_WAIT {
            return Err(FileError::Locked);
        }
        thread::sleep(BETWEEN_TRIES);
    }
}

/// Opens the file for writing, or returns `None` if there is none. It is never written to: this
/// checks the file's own permissions, which a rename over it would ignore.
fn open_writable(path: &Path, mode: OpenMode) -> Result<Option<File>, FileError> {
    let opened = match fs::metadata(path) {
        Ok(metadata) if !metadata.is_file() => return Err(FileError::NotAFile),
        Ok(metadata) if metadata.permissions().readonly() => return Err(FileError::ReadOnly),
        Ok(_) => File::options()
            .read(mode == OpenMode::ReadAndWrite)
            .write(true)
            .open(path),
        Err(error) => Err(error),
    };
    match opened {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        opened => Ok(Some(opened?)),
    }
}

/// Returns whether `path` leads to the open file.
pub(super) fn is_at(file: &File, path: &Path) -> io::Result<bool> {
    #[cfg(unix)]
    let identity = |metadata: fs::Metadata| {
        use std::os::unix::fs::MetadataExt;
        (metadata.dev(), metadata.ino())
    };
    // Elsewhere the standard library gives no file's number.
    #[cfg(not(unix))]
    let identity = |metadata: fs::Metadata| (metadata.len(), metadata.modified().ok());
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
        at_path => Ok(identity(at_path?) == identity(file.metadata()?)),
    }
}
