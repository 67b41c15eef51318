//! The journal: one JSON object a line, each with the version of the format. It is only ever added
//! to.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use smalltalk_mvc::tools::TextEncoding;

use super::SaveError;
use crate::source::{Edit, Library, Method, MethodId, SourceFile};

const FORMAT_VERSION: u32 = 1;

/// A file of [`Change`]s, which several browsers can share.
#[derive(Clone, Debug)]
pub struct Journal {
    path: PathBuf,
}

/// What a [`Journal`] holds.
#[derive(Debug, Default)]
pub struct JournalContents {
    /// The changes, oldest first.
    pub changes: Vec<Change>,
    /// How many lines are cut short, or of a later version.
    pub unreadable_lines: usize,
}

/// One accept.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Change {
    version: u32,
    /// When it was made.
    pub time: Timestamp,
    /// The name of the source file's encoding.
    pub encoding: String,
    /// The method before.
    pub old: Version,
    /// The method after.
    pub new: Version,
}

/// A method at one moment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Version {
    /// Its file's absolute path.
    pub path: String,
    /// Which method it is there.
    #[serde(flatten)]
    pub method: MethodId,
    /// Its text, as a pane shows it.
    pub text: String,
}

impl Change {
    pub(super) fn of(Edit { old, new, .. }: &Edit) -> Self {
        Self {
            version: FORMAT_VERSION,
            time: Timestamp::now(),
            encoding: old.file().encoding().to_string(),
            old: Version::of(old),
            new: Version::of(new),
        }
    }

    /// Reads the method from the disk, by its new name or else its old. Its file need not be in
    /// `library`.
    pub fn find_method(&self, library: &Library) -> Result<Method, SaveError> {
        let encoding = TextEncoding::from_name(&self.encoding);
        for version in [&self.new, &self.old] {
            if let Ok(file) = SourceFile::read(version.path_in(library), encoding)
                && let Some(method) = version.method.find_in(&file)
            {
                return Ok(method);
            }
        }

        let MethodId {
            owner, selector, ..
        } = &self.new.method;
        Err(SaveError::MethodGone {
            method: format!("{owner} {selector}"),
            path: self.new.path.clone(),
        })
    }
}

impl Version {
    fn of(method: &Method) -> Self {
        Self {
            path: path_to_record(method.path()),
            method: method.id(),
            text: method.text(),
        }
    }

    /// Returns the path by which `library` knows its file, or else the recorded one.
    fn path_in<'a>(&'a self, library: &'a Library) -> &'a Path {
        let recorded = Path::new(&self.path);
        // Compares the names first, which needs no call to the system.
        library
            .files()
            .map(|file| file.path())
            .find(|path| {
                path.file_name() == recorded.file_name() && path_to_record(path) == self.path
            })
            .unwrap_or(recorded)
    }
}

/// Returns `path` as an absolute one. Links are resolved only in its folder's part, since the file
/// itself may not exist yet.
fn path_to_record(path: &Path) -> String {
    let mut absolute = std::path::absolute(path).unwrap_or_else(|_| path.into());
    if let (Some(folder), Some(name)) = (absolute.parent(), absolute.file_name())
        && let Ok(real_folder) = folder.canonicalize()
    {
        absolute = real_folder.join(name);
    }
    absolute.display().to_string()
}

impl Journal {
    /// Returns the one at `path`. The first accept makes the file.
    pub fn at(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into() }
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

    /// Reads the whole file. One that does not exist is empty.
    pub fn read(&self) -> io::Result<JournalContents> {
        let mut contents = JournalContents::default();
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(contents),
            bytes => bytes?,
        };

        for line in bytes.split(|&byte| byte == b'\n') {
            if line.trim_ascii().is_empty() {
                continue;
            }
            match serde_json::from_slice::<Change>(line) {
                Ok(change) if change.version == FORMAT_VERSION => contents.changes.push(change),
                _ => contents.unreadable_lines += 1,
            }
        }
        Ok(contents)
    }

    /// Adds `change`, which is on the disk when this returns.
    pub(super) fn append(&self, change: &Change) -> io::Result<()> {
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
