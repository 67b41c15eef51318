//! Reading and writing the user's files safely. Nothing here knows of views.

#[cfg(unix)]
mod access;
mod disk;
mod encoding_note;
mod folder;
mod line_end;
mod lock;
mod save;
mod temporary;
mod text_encoding;
mod text_file;
mod text_format;
mod wording;

use mvc_core::{tr, tr_with};

pub use disk::read_within;
pub(crate) use disk::{has_other_hard_links, rename_without_replacing};
pub use encoding_note::noted_encoding;
pub use folder::Folder;
pub use line_end::LineEnd;
pub use save::{FileSave, write_atomically};
pub use text_encoding::{TextEncoding, UnencodableChar};
pub use text_file::TextFile;
pub use text_format::TextFormat;
pub(crate) use wording::system_error_in_words;

/// Why a file could not be read or written. The file is as it was, except after
/// [`NotSynced`](Self::NotSynced).
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// The operating system refused.
    #[error("{}", system_error_in_words(.0))]
    Io(#[from] std::io::Error),
    /// It is a folder, a device or a pipe.
    #[error("{}", tr("it is not an ordinary file"))]
    NotAFile,
    /// It has more than this many bytes.
    #[error("{}", tr_with("it is larger than {size} MiB", &[("size", &(.0 >> 20))]))]
    TooLarge(u64),
    /// It is not text in any encoding that is recognised.
    #[error("{}", tr("it is a binary file"))]
    Binary,
    /// Its permissions forbid writing.
    #[error("{}", tr("it is read-only"))]
    ReadOnly,
    /// Something else has changed, made or removed it since it was read.
    #[error("{}", tr("it has changed on disk since it was read"))]
    ChangedOnDisk,
    /// Its encoding has no such character.
    #[error("{}", tr_with(
        "its encoding, Windows-1252, has no {character}",
        &[("character", &format!("{:?}", .0))],
    ))]
    Unencodable(char),
    /// The name leads out of a [confined](Folder::confined) folder.
    #[error("{}", tr("it is outside the folder that this program may use"))]
    OutsideFolder,
    /// Another program has held a lock on it for five seconds.
    #[error("{}", tr("another program has it locked"))]
    Locked,
    /// It has other hard links, and [`FileSave::unless_hard_linked`] was given.
    #[error(
        "{}",
        tr("it has other hard links, which a safe write would part it from")
    )]
    HardLinked,
    /// It has the new bytes, but its folder could not be synced.
    #[error("{}", tr_with(
        "it was written, but a power cut could still undo that: {error}",
        &[("error", &system_error_in_words(.0))],
    ))]
    NotSynced(#[source] std::io::Error),
}
