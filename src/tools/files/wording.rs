//! Input and output errors in the user's language.

use std::io::{self, ErrorKind};

use mvc_core::{tr, translatable};

/// A reason that is translated when it is shown. It may be made on a thread that has no language.
#[derive(Debug, thiserror::Error)]
#[error("{}", tr(.0))]
struct Reason(&'static str);

/// Returns an error that gives the reason `english`, in the language of whoever shows it.
pub(super) fn io_error(kind: ErrorKind, english: &'static str) -> io::Error {
    io::Error::new(kind, Reason(english))
}

/// Returns what `error` says. The operating system's own words take no heed of the program's
/// language, so for its common errors a translation is used if there is one.
pub(crate) fn system_error_in_words(error: &io::Error) -> String {
    let english = match error.kind() {
        _ if error.raw_os_error().is_none() => return error.to_string(),
        ErrorKind::NotFound => translatable("there is no such file or folder"),
        ErrorKind::PermissionDenied => translatable("permission is denied"),
        ErrorKind::AlreadyExists => translatable("there is a file with that name already"),
        ErrorKind::NotADirectory => translatable("it is not a folder"),
        ErrorKind::IsADirectory => translatable("it is a folder"),
        ErrorKind::DirectoryNotEmpty => translatable("the folder is not empty"),
        ErrorKind::ReadOnlyFilesystem => translatable("the disk is read-only"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => translatable("the disk is full"),
        ErrorKind::InvalidFilename => translatable("the name is too long, or is not allowed"),
        _ => return error.to_string(),
    };
    let translation = tr(english);
    if translation == english {
        error.to_string()
    } else {
        translation
    }
}
