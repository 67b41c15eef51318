//! All that the browser writes: accepted methods, their journal, and file-outs. It knows nothing of
//! views.

mod file_out;
mod journal;

use std::collections::HashSet;
use std::io;
use std::path::Path;

pub use journal::{Change, Journal, Version};
use smalltalk_mvc::tools::{FileError, FileSave, write_atomically};

use crate::source::{Edit, EditError, Language, Library, Method, MethodId, News, SourceFile};

/// Whether the browser may write, and where its journal is.
#[derive(Clone, Debug)]
pub struct Scribe {
    /// Each accept goes here first.
    pub journal: Journal,
    /// Forbids all writing.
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
    /// The journal could not be written, so the file was left alone.
    #[error("Cannot write the journal {0}: {1}.")]
    Journal(String, #[source] io::Error),
    /// The file could not be written.
    #[error("Cannot write {0}: {1}.")]
    File(String, #[source] FileError),
    /// There is no method to put the text in.
    #[error("{0} is no longer in {1}.")]
    Gone(String, String),
    /// A file-out would hold two languages.
    #[error("The list holds both Rust and Smalltalk, which cannot share a file. Filter it first.")]
    Mixed,
    /// In a file-out the later of two definitions would hide the earlier.
    #[error("The list holds {0} more than once, and one file can hold it only once.")]
    Repeated(String),
}

impl Scribe {
    /// Writes `text` in place of `method`, and answers it as it now is.
    pub fn accept(&self, method: &Method, text: &str) -> Result<Method, SaveError> {
        self.check_writable()?;
        let edit = method.edit(text)?;
        if method.file().is_on_disk() && edit.new != edit.old {
            let failure =
                |error| SaveError::Journal(self.journal.path().display().to_string(), error);
            self.journal.append(&Change::of(&edit)).map_err(failure)?;
            write(&edit).map_err(|error| file_error(method.path(), error))?;
        }
        Ok(edit.new)
    }

    /// Writes `methods` to a file of their own.
    pub fn file_out(&self, methods: &[Method], path: &Path) -> Result<(), SaveError> {
        self.check_writable()?;
        let mut seen = HashSet::new();
        if let Some(twin) = methods
            .iter()
            .find(|it| it.language() != Language::Rust && !seen.insert((it.owner(), it.selector())))
        {
            return Err(SaveError::Repeated(twin.to_string()));
        }
        let text = file_out::text_of(methods).ok_or(SaveError::Mixed)?;
        write_atomically(path, text.as_bytes()).map_err(|error| file_error(path, error))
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

/// What a library is to be told once `old` has become `new`.
pub fn news_of(old: &Method, new: &Method) -> News {
    let gone = (old.path() != new.path()).then(|| old.path().into());
    News {
        files: vec![new.file().clone()],
        gone: gone.into_iter().collect(),
        ..News::default()
    }
}

/// An image finds methods in these files by their byte offsets.
pub fn may_belong_to_an_image(method: &Method) -> bool {
    method.file().is_on_disk()
        && method
            .path()
            .extension()
            .is_some_and(|it| it == "sources" || it == "changes")
}

impl Change {
    /// The method as it is on disk now, by either name. Its file need not be in `library`.
    pub fn find_method(&self, library: &Library) -> Result<Method, SaveError> {
        let find = |version: &Version| {
            let is_it = |path: &Path| journal::path_to_record(path) == version.path;
            let name = Path::new(&version.path).file_name();
            let known = library
                .files()
                .map(|it| it.path())
                .find(|path| path.file_name() == name && is_it(path));
            let file = SourceFile::read(
                known.unwrap_or(version.path.as_ref()),
                self.encoding.parse().ok(),
            )
            .ok()?;
            version.method.find_in(&file)
        };
        let MethodId {
            owner, selector, ..
        } = &self.new.method;
        let gone = || SaveError::Gone(format!("{owner} {selector}"), self.new.path.clone());
        find(&self.new).or_else(|| find(&self.old)).ok_or_else(gone)
    }
}

fn file_error(path: &Path, error: FileError) -> SaveError {
    SaveError::File(path.display().to_string(), error)
}

/// Writes the edit, unless the file has changed since it was read. A renamed FileTree method moves
/// to its new file.
fn write(Edit { old, new, bytes }: &Edit) -> Result<(), FileError> {
    let mut save = FileSave::to(old.path())
        .if_unchanged(old.file().bytes())
        .unless_hard_linked();
    if let Some(name) = new.path().file_name().filter(|_| new.path() != old.path()) {
        save = save.renamed(name);
    }
    if !new.file().shows_its_encoding() {
        save = save.noting_encoding(new.file().encoding().to_string());
    }
    save.write(bytes)
}
