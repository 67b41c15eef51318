//! What a document knows of its file.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use crate::tools::{TextFormat, read_within};

/// A file as it was when the document last read it, wrote it or told the user about it.
#[derive(Clone, Default)]
pub(super) struct KnownFile {
    pub contents: OnDisk,
    /// The file's stamp while it had those contents, if that is known.
    pub stamp: Option<Stamp>,
    pub format: TextFormat,
    /// The encoding that was noted with the file. It is passed on, since it may be one that only
    /// its writer knows.
    pub noted_encoding: Option<String>,
    /// Whether the contents are someone else's, and the user has not yet agreed to replace them.
    pub is_in_conflict: bool,
}

/// What is at a path.
#[derive(Clone, Default, PartialEq)]
pub(super) enum OnDisk {
    #[default]
    Absent,
    Unreadable,
    Bytes(Arc<Vec<u8>>),
}

impl OnDisk {
    pub(super) fn read(path: &Path, max_size: u64) -> Self {
        match read_within(path, max_size) {
            Ok(Some(bytes)) => Self::Bytes(Arc::new(bytes)),
            Ok(None) => Self::Absent,
            Err(_) => Self::Unreadable,
        }
    }
}

/// What the system says of a file without reading it. While that stays the same, so do its bytes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Stamp {
    length: u64,
    modified: SystemTime,
    identity: Option<FileIdentity>,
    /// When the system last saw a change, which a program cannot set back as it can `modified`.
    #[cfg(unix)]
    changed: (i64, i64),
}

impl Stamp {
    /// The coarsest clock that a file system has.
    const TICK: Duration = Duration::from_secs(2);

    /// Returns the stamp of the file at `path`. One that has only just changed has none, since a
    /// second change in the same tick would not show in it.
    pub(super) fn of(path: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;

        let metadata = fs::metadata(path).ok()?;
        let modified = metadata.modified().ok()?;
        (modified.elapsed().ok()? > Self::TICK).then(|| Self {
            length: metadata.len(),
            modified,
            identity: FileIdentity::of(path),
            #[cfg(unix)]
            changed: (metadata.ctime(), metadata.ctime_nsec()),
        })
    }
}

/// What all the hard links to one file have in common.
#[derive(Clone, Copy, PartialEq)]
struct FileIdentity {
    device: u64,
    inode: u64,
}

impl FileIdentity {
    #[cfg(unix)]
    fn of(path: &Path) -> Option<Self> {
        use std::os::unix::fs::MetadataExt;

        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            device: metadata.dev(),
            inode: metadata.ino(),
        })
    }

    /// Returns `None`, since the standard library identifies files only on Unix.
    #[cfg(not(unix))]
    fn of(_path: &Path) -> Option<Self> {
        None
    }
}

/// Returns whether two paths lead to one file, or would once it was made.
pub(super) fn is_same_file(one: &Path, other: &Path) -> bool {
    match (FileIdentity::of(one), FileIdentity::of(other)) {
        (Some(one), Some(other)) => one == other,
        _ => real_path(one) == real_path(other),
    }
}

/// Returns `path` with its links followed. For a missing file, only those of its folder are.
pub(super) fn real_path(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| in_real_folder(path))
}

/// Returns `path` with the links of its folder followed. The file itself may still be a link.
pub(super) fn in_real_folder(path: &Path) -> PathBuf {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    match (folder, path.file_name()) {
        (Some(folder), Some(name)) => folder.join(name),
        _ => path.to_owned(),
    }
}

/// Returns `path` as one that does not depend on the current folder.
pub(super) fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
