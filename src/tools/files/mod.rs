//! Reading and writing the user's files safely. Nothing here knows of views.

mod coding;
mod disk;
mod folder;
mod text_file;

pub(crate) use disk::read_within;
pub use disk::write_atomically;
pub use folder::Folder;
pub use text_file::TextFile;

/// Why a file could not be read or written. The file is as it was.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// The operating system refused.
    #[error("{0}")]
    Io(#[from] std::io::Error),
    /// It is a folder, a device or a pipe.
    #[error("it is not an ordinary file")]
    NotAFile,
    /// It has more than this many bytes.
    #[error("it is larger than {} MiB", .0 >> 20)]
    TooLarge(u64),
    /// It is not text in an encoding that can be told.
    #[error("it is a binary file")]
    Binary,
    /// Its permissions forbid writing.
    #[error("it is read-only")]
    ReadOnly,
    /// Something else has changed, made or removed it since it was read.
    #[error("it has changed on disk since it was read")]
    ChangedOnDisk,
    /// Its encoding has no such character.
    #[error("its encoding, Windows-1252, has no {0:?}")]
    Unencodable(char),
    /// The name leads out of a [confined](Folder::confined) folder.
    #[error("it is outside the folder that this program may use")]
    OutsideFolder,
}
