//! Turning a file into a value and back, with the application's reader and writer. Nothing here
//! knows of views, so any thread can do it.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;

use super::disk::{KnownFile, OnDisk, Stamp};
use super::error::Problem;
use crate::tools::{FileError, FileSave, TextFormat, noted_encoding, read_within};

/// What the writer of a [`DocumentKind`](super::DocumentKind) returns: a `T` or, if it can fail, a
/// `Result` of one. The user is shown the error.
pub trait Written<T> {
    /// Returns what was written, or the reason why nothing was.
    fn into_result(self) -> Result<T, String>;
}

impl<T> Written<T> for T {
    fn into_result(self) -> Result<T, String> {
        Ok(self)
    }
}

impl<T, E: Display> Written<T> for Result<T, E> {
    fn into_result(self) -> Result<T, String> {
        self.map_err(|error| error.to_string())
    }
}

type Reader<V> = dyn Fn(&[u8]) -> Result<V, String> + Send + Sync;
type Writer<V> = dyn Fn(&V) -> Result<Vec<u8>, String> + Send + Sync;

/// How the values of one kind are kept in files.
#[derive(Clone)]
pub(super) struct Codec<V> {
    pub reader: Arc<Reader<V>>,
    pub writer: Arc<Writer<V>>,
    /// Whether the reader and the writer deal in UTF-8, whatever encoding the file has.
    pub is_text: bool,
    pub max_size: u64,
}

/// A file that has been read.
#[derive(Default)]
pub(super) struct Loaded<V> {
    pub value: V,
    pub file: KnownFile,
}

/// A file that has been written.
pub(super) struct Stored {
    pub file: KnownFile,
    /// Why it may not be on the disk yet.
    pub warning: Option<FileError>,
}

/// What a save may write over.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Replacing {
    /// Only what the document last knew the file to hold.
    KnownContents,
    Anything,
}

impl<V> Codec<V> {
    pub(super) fn read(&self, bytes: &[u8]) -> Result<V, Problem> {
        contain(|| (self.reader)(bytes))
    }

    pub(super) fn write(&self, value: &V) -> Result<Vec<u8>, Problem> {
        contain(|| (self.writer)(value))
    }

    /// Reads the file at `path`. `earlier` is the format that it had when it was last read.
    pub(super) fn load(
        &self,
        path: &Path,
        earlier: Option<TextFormat>,
    ) -> Result<Loaded<V>, Problem> {
        let mut file = KnownFile {
            stamp: Stamp::of(path),
            ..KnownFile::default()
        };
        let bytes = read_within(path, self.max_size)?.ok_or(Problem::Missing)?;
        let value = if self.is_text {
            file.noted_encoding = noted_encoding(path, &bytes);
            let (format, text) =
                TextFormat::decode(&bytes, file.noted_encoding.as_deref(), earlier)?;
            file.format = format;
            self.read(text.as_bytes())?
        } else {
            self.read(&bytes)?
        };
        file.contents = OnDisk::Bytes(Arc::new(bytes));
        Ok(Loaded { value, file })
    }

    /// Writes `value` to `path`, in the format of `old`.
    pub(super) fn store(
        &self,
        value: &V,
        path: &Path,
        old: &KnownFile,
        replacing: Replacing,
    ) -> Result<Stored, Problem> {
        let bytes = self.encode(value, old.format)?;
        let mut save = FileSave::to(path);
        // A file that has gone holds nobody's work, so it is made again with no question.
        if replacing == Replacing::KnownContents {
            save = match &old.contents {
                OnDisk::Bytes(known) if !old.is_in_conflict && path.exists() => {
                    save.if_unchanged(known)
                }
                _ => save.if_absent(),
            };
        }
        let note = old.noted_encoding.clone();
        if let Some(name) = note.or_else(|| old.format.name_to_note(&bytes)) {
            save = save.noting_encoding(name);
        }

        let warning = match save.write(&bytes) {
            Ok(()) => None,
            Err(error @ FileError::NotSynced(_)) => Some(error),
            Err(error) => return Err(error.into()),
        };
        let file = KnownFile {
            contents: OnDisk::Bytes(Arc::new(bytes)),
            stamp: None,
            is_in_conflict: false,
            ..old.clone()
        };
        Ok(Stored { file, warning })
    }

    /// Returns the bytes of a file that holds `value`. It refuses any that could not be opened
    /// again.
    fn encode(&self, value: &V, format: TextFormat) -> Result<Vec<u8>, Problem> {
        let mut bytes = self.write(value)?;
        if self.is_text {
            bytes = format.encode(&String::from_utf8_lossy(&bytes))?;
            TextFormat::decode(&bytes, None, None).map_err(|_| Problem::NotText)?;
        }
        if bytes.len() as u64 > self.max_size {
            return Err(Problem::TooLarge(self.max_size));
        }
        Ok(bytes)
    }
}

/// Runs the application's reader or writer, and makes a panic an error like any other.
fn contain<T>(run: impl FnOnce() -> Result<T, String>) -> Result<T, Problem> {
    match catch_unwind(AssertUnwindSafe(run)) {
        Ok(outcome) => outcome.map_err(Problem::Refused),
        Err(payload) => {
            let literal = payload.downcast_ref::<&str>().copied();
            let formatted = payload.downcast_ref::<String>().map(String::as_str);
            let message = literal.or(formatted).unwrap_or("panic");
            Err(Problem::Panicked(message.into()))
        }
    }
}
