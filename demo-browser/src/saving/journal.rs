//! The journal: one JSON object a line, each with the version of the format. It is only ever added
//! to.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::source::{Edit, Method, MethodId};

const FORMAT_VERSION: u32 = 1;

/// A file of [`Change`]s, which several browsers can share.
#[derive(Clone, Debug)]
pub struct Journal(PathBuf);

/// One accept.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Change {
    version: u32,
    /// When it was made.
    pub time: Timestamp,
    /// That of the source file.
    pub encoding: String,
    /// The method before.
    pub old: Version,
    /// The method after.
    pub new: Version,
}

/// A method at one moment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Version {
    /// Its file, from the root.
    pub path: String,
    /// Which method it is there.
    #[serde(flatten)]
    pub method: MethodId,
    /// As a pane shows it.
    pub text: String,
}

impl Change {
    pub(super) fn of(Edit { old, new, .. }: &Edit) -> Self {
        let version = |it: &Method| Version {
            path: path_to_record(it.path()),
            method: it.id(),
            text: it.text(),
        };
        let encoding = old.file().encoding().to_string();
        Self {
            version: FORMAT_VERSION,
            time: Timestamp::now(),
            encoding,
            old: version(old),
            new: version(new),
        }
    }
}

/// The file itself may not exist yet.
pub(super) fn path_to_record(path: &Path) -> String {
    let whole = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let real = whole
        .parent()
        .and_then(|it| it.canonicalize().ok())
        .zip(whole.file_name());
    real.map_or(whole.clone(), |(folder, name)| folder.join(name))
        .display()
        .to_string()
}

impl Journal {
    /// The one at `path`, which is made by the first accept.
    pub fn at(path: impl Into<PathBuf>) -> Self {
        Self(path.into())
    }

    /// The one in the user's data folder, or in the present folder if the user has none.
    pub fn of_user() -> Self {
        Self(
            dirs::data_dir()
                .unwrap_or_default()
                .join("demo-browser")
                .join("journal.jsonl"),
        )
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// The changes, oldest first, and the number of lines that are cut short or of a later version.
    pub fn read(&self) -> io::Result<(Vec<Change>, usize)> {
        let bytes = fs::read(&self.0).or_else(|it| {
            if it.kind() == ErrorKind::NotFound {
                Ok(Vec::new())
            } else {
                Err(it)
            }
        })?;
        let lines = || {
            bytes
                .split(|&byte| byte == b'\n')
                .filter(|line| !line.trim_ascii().is_empty())
        };
        let change = |line| {
            serde_json::from_slice(line)
                .ok()
                .filter(|it: &Change| it.version == FORMAT_VERSION)
        };
        let changes: Vec<_> = lines().filter_map(change).collect();
        let unread = lines().count() - changes.len();
        Ok((changes, unread))
    }

    /// It is on the disk when this returns.
    pub(super) fn append(&self, change: &Change) -> io::Result<()> {
        self.0.parent().map(fs::create_dir_all).transpose()?;
        let mut options = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let mut file = options.read(true).append(true).create(true).open(&self.0)?;
        let is_new = file.metadata()?.len() == 0;
        // A line that a crash cut short must not take this one with it.
        let start = if ends_in_mid_line(&mut file)? {
            "\n"
        } else {
            ""
        };
        file.write_all(format!("{start}{}\n", serde_json::to_string(change)?).as_bytes())?;
        file.sync_all()?;
        if is_new {
            self.sync_folders();
        }
        Ok(())
    }

    /// Puts the names of a new journal, and of any folders that were made for it, on the disk. Not
    /// every system can sync a folder, so a failure is let pass.
    fn sync_folders(&self) {
        let Ok(path) = self.0.canonicalize() else {
            return;
        };
        for folder in path.ancestors().skip(1) {
            _ = File::open(folder).and_then(|folder| folder.sync_all());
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
