//! All that the browser writes: accepted methods, their journal, and file-outs. It knows nothing of
//! views.

mod file_out;
mod journal;

use std::collections::HashSet;
use std::io;
use std::path::Path;

pub use journal::{Change, Journal, JournalContents, Version};
use smalltalk_mvc::tools::{FileError, FileSave, write_atomically};

use crate::source::{Edit, EditError, Language, Method};

/// Writes methods to their files, and records each accept in a journal.
#[derive(Clone, Debug)]
pub struct MethodWriter {
    /// Where each accept is recorded, before its file is written.
    pub journal: Journal,
    /// Whether all writing is forbidden.
    pub is_read_only: bool,
}

/// Why nothing was written. Each is a sentence for the user.
#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    /// The browser was started with `--read-only`.
    #[error("Nothing can be written, as the browser was started with --read-only.")]
    ReadOnly,
    /// The text cannot take the method's place.
    #[error(transparent)]
    Edit(#[from] EditError),
    /// The journal at this path could not be written, so the file was left alone.
    #[error("Cannot write the journal {0}: {1}.")]
    Journal(String, #[source] io::Error),
    /// The file at this path could not be written.
    #[error("Cannot write {0}: {1}.")]
    File(String, #[source] FileError),
    /// There is no method to put the text in.
    #[error("{method} is no longer in {path}.")]
    MethodGone {
        /// The method's owner and selector.
        method: String,
        /// The file that it was in.
        path: String,
    },
    /// A file-out would hold two languages.
    #[error("The list holds both Rust and Smalltalk, which cannot share a file. Filter it first.")]
    MixedLanguages,
    /// In a file-out the later of two definitions of this method would hide the earlier.
    #[error("The list holds {0} more than once, and one file can hold it only once.")]
    Repeated(String),
}

impl MethodWriter {
    /// Writes `text` in place of `method`, and returns the method's new version.
    pub fn accept(&self, method: &Method, text: &str) -> Result<Method, SaveError> {
        self.check_writable()?;
        let edit = method.edit(text)?;
        if method.file().is_on_disk() && edit.new != edit.old {
            self.journal.append(&Change::of(&edit)).map_err(|error| {
                SaveError::Journal(self.journal.path().display().to_string(), error)
            })?;
            write(&edit).map_err(|error| file_error(method.path(), error))?;
        }
        Ok(edit.new)
    }

    /// Writes `methods` to a file of their own.
    pub fn file_out(&self, methods: &[Method], path: &Path) -> Result<(), SaveError> {
        self.check_writable()?;
        let mut seen = HashSet::new();
        for method in methods {
            let is_smalltalk = method.language() != Language::Rust;
            if is_smalltalk && !seen.insert((method.owner(), method.selector())) {
                return Err(SaveError::Repeated(method.to_string()));
            }
        }

        let text = file_out::text_of(methods).ok_or(SaveError::MixedLanguages)?;
        write_atomically(path, text).map_err(|error| file_error(path, error))
    }

    /// Fails under `--read-only`.
    pub fn check_writable(&self) -> Result<(), SaveError> {
        if self.is_read_only {
            Err(SaveError::ReadOnly)
        } else {
            Ok(())
        }
    }
}

/// Returns whether `method` is in a file in which a Smalltalk image finds methods by byte offset.
pub fn may_belong_to_an_image(method: &Method) -> bool {
    let extension = method.path().extension().unwrap_or_default();
    method.file().is_on_disk() && (extension == "sources" || extension == "changes")
}

fn file_error(path: &Path, error: FileError) -> SaveError {
    SaveError::File(path.display().to_string(), error)
}

/// Writes the edit, unless the file has changed since it was read. A renamed `FileTree` method
/// moves to its new file.
fn write(Edit { old, new, bytes }: &Edit) -> Result<(), FileError> {
    let mut save = FileSave::to(old.path())
        .if_unchanged(old.file().bytes())
        .unless_hard_linked();
    if new.path() != old.path()
        && let Some(name) = new.path().file_name()
    {
        save = save.renamed(name);
    }
    if !new.file().shows_its_encoding() {
        save = save.noting_encoding(new.file().encoding().to_string());
    }
    save.write(bytes)
}
