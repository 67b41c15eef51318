//! Reads the files that the user has named.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use smalltalk_mvc::tools::TextEncoding;

use super::file::check_size;
use super::parallel::in_parallel;
use super::walk::FoundFiles;
use super::{Library, LibraryUpdate, SourceFile};

/// The files and folders that the user has named.
#[derive(Clone, Debug)]
pub struct Sources {
    paths: Vec<PathBuf>,
    encoding: Option<TextEncoding>,
}

/// Why a file or a folder could not be read.
#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {source}", path.display())]
pub struct ReadError {
    path: PathBuf,
    source: io::Error,
}

impl Sources {
    /// Fails only if one of `paths` itself cannot be read. `encoding` is for files that do not
    /// show their own, as in [`SourceFile::read`].
    pub fn new(paths: Vec<PathBuf>, encoding: Option<TextEncoding>) -> Result<Self, ReadError> {
        for path in &paths {
            check_readable(path).map_err(|source| ReadError {
                path: path.clone(),
                source,
            })?;
        }
        Ok(Self { paths, encoding })
    }

    /// Returns the files and folders, as they were named.
    pub fn paths(&self) -> &[PathBuf] {
        &self.paths
    }

    /// Reads every file, and returns when that is done.
    pub fn read(&self) -> Library {
        let found = self.find();
        let mut update = LibraryUpdate {
            folder_problems: Some(found.problems),
            unread: found.unread,
            ..LibraryUpdate::default()
        };
        in_parallel(
            &found.files,
            |path| self.read_file(path, None),
            |file| update.files.push(file),
        );

        let mut library = Library::default();
        library.apply(update);
        library
    }

    /// Finds the files named, whatever they are called, and the source files under the folders
    /// named, apart from hidden and ignored ones.
    pub(super) fn find(&self) -> FoundFiles {
        FoundFiles::under(&self.paths)
    }

    /// Reads one file, whose encoding may be known from an `earlier` reading. A failure becomes a
    /// file with a problem and no methods.
    pub(super) fn read_file(&self, path: &Path, earlier: Option<TextEncoding>) -> Arc<SourceFile> {
        match SourceFile::read_after(path, self.encoding, earlier) {
            Ok(file) => file,
            Err(source) => {
                let error = ReadError {
                    path: path.into(),
                    source,
                };
                SourceFile::unreadable(path, error.to_string())
            }
        }
    }
}

/// Fails if a file or a folder cannot be opened. A pipe is not tried, since it can be opened only
/// once.
fn check_readable(path: &Path) -> io::Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.is_dir() {
        fs::read_dir(path)?;
    } else if metadata.is_file() {
        File::open(path)?;
        check_size(metadata.len())?;
    }
    Ok(())
}
