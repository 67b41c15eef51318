//! Finds and reads the files that the user has named.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ignore::WalkBuilder;
use smalltalk_mvc::tools::TextEncoding;

use super::file::check_size;
use super::parallel::in_parallel;
use super::{Library, LibraryUpdate, SourceFile};

/// The extensions of the files that are read from a folder.
const EXTENSIONS: [&str; 5] = ["rs", "st", "sources", "changes", "cs"];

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

/// What a search of the named paths has found.
#[derive(Default)]
pub(super) struct FoundFiles {
    /// Each file once, by however many links it is reached.
    pub files: Vec<PathBuf>,
    /// The folders in which a change could matter.
    pub folders: HashSet<PathBuf>,
    /// Where each of the files really is.
    pub real_paths: HashSet<PathBuf>,
    pub problems: Vec<String>,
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

    /// Reads every file, and returns when that is done.
    pub fn read(&self) -> Library {
        let found = self.find();
        let mut update = LibraryUpdate {
            folder_problems: Some(found.problems),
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
        let mut found = FoundFiles::default();
        for root in &self.paths {
            if root.is_dir() {
                found.add_folder(root);
            } else {
                found.add_file(root.clone());
            }
        }
        found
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

impl FoundFiles {
    fn add_folder(&mut self, folder: &Path) {
        let walk = WalkBuilder::new(folder)
            .follow_links(true)
            .require_git(false)
            .sort_by_file_name(Ord::cmp)
            .build();
        for entry in walk {
            match entry {
                Ok(entry) => self.add_entry(entry),
                Err(error) => self.problems.push(error.to_string()),
            }
        }
    }

    fn add_entry(&mut self, entry: ignore::DirEntry) {
        let Some(kind) = entry.file_type() else {
            return;
        };
        if kind.is_dir() {
            self.folders.insert(real_path(entry.path()));
        } else if kind.is_file() && has_source_extension(entry.path()) {
            self.add_file(entry.into_path());
        }
    }

    fn add_file(&mut self, path: PathBuf) {
        let real = real_path(&path);
        if let Some(folder) = real.parent()
            && !self.folders.contains(folder)
        {
            self.folders.insert(folder.into());
        }
        if self.real_paths.insert(real) {
            self.files.push(path);
        }
    }
}

/// Returns `path` from the root and with no links in it, as far as that can be worked out.
fn real_path(path: &Path) -> PathBuf {
    fs::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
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

pub(super) fn has_source_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        EXTENSIONS
            .iter()
            .any(|known| extension.eq_ignore_ascii_case(known))
    })
}
