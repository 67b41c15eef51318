//! The files of one recovery copy, in the kind's own folder of the program's state.
//!
//! The copy is `NAME.work`. Each new one is written as `NAME.part` and renamed. Whoever uses them
//! holds a lock on `NAME.lock`, which the system drops when that program ends in any way. So a copy
//! whose lock can be taken has been abandoned.

use std::fs::{self, DirBuilder, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::SystemTime;

use crate::tools::UserFolders;

const WORK: &str = "work";
const PART: &str = "part";
const LOCK: &str = "lock";

/// The place of one copy. Dropping it leaves the copy there, for another run to claim.
pub(super) struct Slot {
    /// Kept so that scratch folders outlast a write that is under way.
    folders: UserFolders,
    /// The path of `NAME.work`.
    path: PathBuf,
    /// It is held throughout a write, so that a removal comes wholly before or after.
    access: Mutex<Access>,
}

/// Whether this program may use a slot's files.
enum Access {
    /// None has been made yet.
    Unused,
    Locked(File),
    /// It never will again.
    Ended,
}

impl Slot {
    /// Returns a slot with a new name, for the kind with `tag`. It makes no file yet.
    pub(super) fn new(folders: UserFolders, tag: &str) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);

        let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let process = std::process::id();
        let count = COUNT.fetch_add(1, Ordering::Relaxed);
        let name = format!("{}-{process}-{count}.{WORK}", time.as_micros());
        Self {
            path: folder_of_kind(&folders, tag).join(name),
            folders,
            access: Mutex::new(Access::Unused),
        }
    }

    /// Returns the paths of the copies of the kind with `tag`, whoever has them, the oldest first.
    pub(super) fn list(folders: &UserFolders, tag: &str) -> Vec<PathBuf> {
        let Ok(entries) = fs::read_dir(folder_of_kind(folders, tag)) else {
            return Vec::new();
        };
        let mut paths: Vec<_> = entries
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| {
                path.extension()
                    .is_some_and(|end| end == WORK || end == PART)
            })
            .map(|path| path.with_extension(WORK))
            .collect();
        paths.sort();
        paths.dedup();
        paths
    }

    /// Takes over the copy at `path`, if it has been abandoned.
    pub(super) fn claim(folders: UserFolders, path: PathBuf) -> Option<Self> {
        let lock = take_lock(&path).ok()?;
        let slot = Self {
            folders,
            path,
            access: Mutex::new(Access::Locked(lock)),
        };
        // Its program may have died in its first write, or have removed it since it was listed.
        if matches!(slot.path.try_exists(), Ok(false)) {
            slot.remove();
            return None;
        }
        Some(slot)
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    /// Replaces the copy with `bytes`, unless the slot has been removed or released.
    pub(super) fn write(&self, bytes: &[u8]) -> io::Result<()> {
        let mut access = self.access();
        match *access {
            Access::Ended => return Ok(()),
            Access::Locked(_) if self.path.with_extension(LOCK).exists() => {}
            // This is the first write, or something has cleared the folder since the last.
            Access::Unused | Access::Locked(_) => {
                self.folders.create_state()?;
                create_private_folder(self.folder())?;
                *access = Access::Locked(take_lock(&self.path)?);
            }
        }

        let part = self.path.with_extension(PART);
        let outcome = write_private(&part, bytes).and_then(|()| fs::rename(&part, &self.path));
        if outcome.is_err() {
            _ = fs::remove_file(part);
        } else if let Ok(folder) = File::open(self.folder()) {
            // Not every system can sync a folder, and only a power cut needs it.
            _ = folder.sync_all();
        }
        outcome
    }

    /// Removes the copy for good.
    pub(super) fn remove(&self) {
        let mut access = self.access();
        if matches!(*access, Access::Locked(_)) {
            for extension in [WORK, PART, LOCK] {
                // At worst the copy is offered again, and the user discards it.
                _ = fs::remove_file(self.path.with_extension(extension));
            }
        }
        *access = Access::Ended;
    }

    /// Leaves the copy as it is, for another run to claim.
    pub(super) fn release(&self) {
        if let Access::Locked(lock) = std::mem::replace(&mut *self.access(), Access::Ended) {
            // Closing the file is not enough while a child process that is starting has it too.
            _ = lock.unlock();
        }
    }

    fn folder(&self) -> &Path {
        self.path.parent().expect("a copy is in a folder")
    }

    fn access(&self) -> MutexGuard<'_, Access> {
        self.access.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.release();
    }
}

fn folder_of_kind(folders: &UserFolders, tag: &str) -> PathBuf {
    folders.state().join(format!("unsaved-{tag}"))
}

/// Locks the copy at `path`. It fails at once if another has the lock.
fn take_lock(path: &Path) -> io::Result<File> {
    let lock = create_private(&path.with_extension(LOCK))?;
    lock.try_lock()?;
    Ok(lock)
}

fn write_private(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = create_private(path)?;
    file.set_len(0)?;
    file.write_all(bytes)?;
    file.sync_all()
}

/// Opens a file for writing. If it is new, only the user can read it.
fn create_private(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create(true).truncate(false).open(path)
}

fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}
