//! The reasons for which nothing is written.

use std::io;
use std::path::Path;

use smalltalk_mvc::tools::FileError;

use crate::source::EditError;

/// Why a change was not saved. Each is a sentence for the user.
#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    /// The browser was started with `--read-only`.
    #[error("Nothing can be written, as the browser was started with --read-only.")]
    ReadOnly,
    /// The change does not fit its file.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The journal at this path could not be written, so the file was left alone.
    #[error("Cannot write the journal {0}: {1}.")]
    Journal(String, #[source] io::Error),
    /// The file at this path could not be written.
    #[error("Cannot write {0}: {1}.")]
    File(String, #[source] FileError),
    /// The file at this path has its new bytes, but its folder could not be synced.
    #[error("{0} was written, but a power cut could still undo that: {1}.")]
    NotSynced(String, #[source] io::Error),
    /// A file was to be made at this path, and another program was first.
    #[error("Cannot make {0}: there is such a file already.")]
    FileExists(String),
    /// The file at this path could not be deleted.
    #[error("Cannot delete {0}: {1}.")]
    Delete(String, #[source] FileError),
    /// The file at this path, which a change is to be restored in, could not be read.
    #[error("Cannot read {0}: {1}.")]
    Unreadable(String, #[source] FileError),
    /// There is no method or class to put the text in.
    #[error("{method} is no longer in {path}.")]
    MethodGone {
        /// The method's owner and selector, or the class's name.
        method: String,
        /// The file that it was in.
        path: String,
    },
    /// The file has other functions or classes of this name than it had, or their `#[cfg]`s differ.
    #[error(
        "A definition of {0} has been added, removed or moved since, so it is not clear which is \
         meant."
    )]
    Ambiguous(String),
    /// A restore would change nothing. This is the whole sentence.
    #[error("{0}")]
    NothingToRestore(String),
    /// A file-out would hold two languages.
    #[error("The list holds both Rust and Smalltalk, which cannot share a file. Filter it first.")]
    MixedLanguages,
    /// In a file-out this method would be read by the rules of another dialect.
    #[error("{0} would not read the same in one file with the rest. Filter the list first.")]
    MixedDialects(String),
    /// In a file-out the later of two definitions of this method would hide the earlier.
    #[error("The list holds {0} more than once, and one file can hold it only once.")]
    Repeated(String),
}

impl SaveError {
    /// Makes the error for a write to `path` that has failed.
    pub(super) fn of_file(path: &Path, error: FileError) -> Self {
        let path = path.display().to_string();
        match error {
            FileError::NotSynced(error) => Self::NotSynced(path, error),
            _ => Self::File(path, error),
        }
    }
}
