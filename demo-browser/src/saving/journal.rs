//! The journal: one JSON object a line, each with the version of the format. It is only ever added
//! to.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::Change;

/// A file of [`Change`]s, which several browsers can share.
#[derive(Clone, Debug)]
pub struct Journal {
    path: PathBuf,
    /// The changes to files that are only in memory. They last as long as those files do.
    in_memory: Arc<Mutex<Vec<Change>>>,
}

/// What a [`Journal`] holds.
#[derive(Debug, Default)]
pub struct JournalContents {
    /// The changes, oldest first. Those to files that are only in memory come last.
    pub changes: Vec<Change>,
    /// How many lines are cut short, or of a later version.
    pub unreadable_lines: usize,
}

impl Journal {
    /// Returns the one at `path`. The first change makes the file.
    pub fn at(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            in_memory: Arc::default(),
        }
    }

    /// Returns the one in the user's data folder, or in the current folder if the user has none.
    pub fn of_user() -> Self {
        let data_folder = dirs::data_dir().unwrap_or_default();
        Self::at(data_folder.join("demo-browser").join("journal.jsonl"))
    }

    /// Returns the path of its file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Returns whether any file that is only in memory has been changed.
    pub fn has_changes_in_memory(&self) -> bool {
        !self.in_memory().is_empty()
    }

    /// Reads the whole file. One that does not exist is empty.
    pub fn read(&self) -> io::Result<JournalContents> {
        let mut contents = JournalContents::default();
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            bytes => bytes?,
        };

        for line in bytes.split(|&byte| byte == b'\n') {
            if line.trim_ascii().is_empty() {
                continue;
            }
            match serde_json::from_slice::<Change>(line) {
                Ok(change) if change.is_understood() => contents.changes.push(change),
                _ => contents.unreadable_lines += 1,
            }
        }
        contents.changes.extend_from_slice(&self.in_memory());
        Ok(contents)
    }

    /// Adds `change`. If its file is on the disk, so is the change when this returns.
    pub(super) fn append(&self, change: &Change) -> io::Result<()> {
        if change.is_in_memory {
            self.in_memory().push(change.clone());
            return Ok(());
        }
        let mut file = self.open_to_append()?;
        let is_new = file.metadata()?.len() == 0;

        let mut line = serde_json::to_string(change)? + "\n";
        // Ends a line that a crash cut short, or it would spoil this one too.
        if ends_in_mid_line(&mut file)? {
            line.insert(0, '\n');
        }
        file.write_all(line.as_bytes())?;

        file.sync_all()?;
        if is_new {
            self.sync_folders();
        }
        Ok(())
    }

    fn in_memory(&self) -> MutexGuard<'_, Vec<Change>> {
        self.in_memory
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
    }

    /// Opens the file. If need be it makes that, for this user's eyes only, and its folders.
    fn open_to_append(&self) -> io::Result<File> {
        if let Some(folder) = self.path.parent() {
            fs::create_dir_all(folder)?;
        }
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        options
            .read(true)
            .append(true)
            .create(true)
            .open(&self.path)
    }

    /// Puts the names of a new journal, and of any folders that were made for it, on the disk. Not
    /// every system can sync a folder, so a failure is ignored.
    fn sync_folders(&self) {
        let Ok(path) = self.path.canonicalize() else {
            return;
        };
        for folder in path.ancestors().skip(1) {
            if let Ok(folder) = File::open(folder) {
                _ = folder.sync_all();
            }
        }
    }
}

fn ends_in_mid_line(file: &mut File) -> io::Result<bool> {
    let mut last = [b'\n'];
    if file.metadata()?.len() > 0 {
        file.seek(SeekFrom::End(-1))?;
        file.read_exact(&mut last)?;
    }
    Ok(last != [b'\n'])
}
