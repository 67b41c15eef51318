//! Why a document could not be opened or saved.

use std::fmt;
use std::path::{Path, PathBuf};

use mvc_core::{tr, tr_with};

use crate::tools::FileError;

/// Why a file could not be read or written as a document. It displays as a sentence for the user,
/// which names the file.
#[derive(Debug)]
pub struct DocumentError {
    path: PathBuf,
    operation: Operation,
    problem: Problem,
}

#[derive(Clone, Copy, Debug)]
enum Operation {
    Open,
    Save,
}

/// What went wrong. It is put into words only when it is shown, since a worker thread does not know
/// the user's language.
#[derive(Debug)]
pub(super) enum Problem {
    File(FileError),
    Missing,
    /// It has more than this many bytes.
    TooLarge(u64),
    /// The application's reader or writer gave this reason.
    Refused(String),
    /// The application's reader or writer panicked with this message.
    Panicked(String),
    /// The text would be taken for a binary file when it was next opened.
    NotText,
    OpenElsewhere,
}

impl DocumentError {
    pub(super) fn opening(path: &Path, problem: Problem) -> Self {
        Self {
            path: path.to_owned(),
            operation: Operation::Open,
            problem,
        }
    }

    pub(super) fn saving(path: &Path, problem: Problem) -> Self {
        Self {
            path: path.to_owned(),
            operation: Operation::Save,
            problem,
        }
    }

    /// Returns the file's path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn is_missing(&self) -> bool {
        matches!(self.problem, Problem::Missing)
    }
}

impl fmt::Display for DocumentError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = name_of(&self.path);
        let values: [(&str, &dyn fmt::Display); 2] = [("name", &name), ("reason", &self.problem)];
        f.write_str(&match self.operation {
            Operation::Open => tr_with("Cannot open {name}: {reason}.", &values),
            Operation::Save => tr_with("Cannot save {name}: {reason}.", &values),
        })
    }
}

impl std::error::Error for DocumentError {}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MIB: u64 = 1 << 20;

        let reason = match self {
            Self::File(error) => error.to_string(),
            Self::Missing => tr("there is no such file"),
            Self::TooLarge(limit) if limit.is_multiple_of(MIB) => {
                FileError::TooLarge(*limit).to_string()
            }
            Self::TooLarge(limit) => tr_with("it is larger than {size} bytes", &[("size", limit)]),
            Self::Refused(reason) => reason.clone(),
            Self::Panicked(message) => tr_with(
                "the program has a fault ({message})",
                &[("message", message)],
            ),
            Self::NotText => tr("it has control characters that a text file cannot hold"),
            Self::OpenElsewhere => tr("it is open in another window"),
        };
        // The sentence that it goes into has a full stop of its own.
        f.write_str(reason.trim_end().trim_end_matches('.'))
    }
}

impl From<FileError> for Problem {
    fn from(error: FileError) -> Self {
        match error {
            FileError::TooLarge(limit) => Self::TooLarge(limit),
            error => Self::File(error),
        }
    }
}

impl From<std::io::Error> for Problem {
    fn from(error: std::io::Error) -> Self {
        Self::File(error.into())
    }
}

/// Returns what to call the file at `path` in a title or a message.
pub(super) fn name_of(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str());
    name.to_string_lossy().replace(char::is_control, "\u{fffd}")
}
