//! Which files there are to read.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

use super::Encoding;
use super::file::check_size;

const EXTENSIONS: [&str; 5] = ["rs", "st", "sources", "changes", "cs"];

/// The files and folders that the user has named.
#[derive(Clone, Debug)]
pub struct Sources {
    paths: Vec<PathBuf>,
    pub(super) encoding: Option<Encoding>,
}

/// Why a file or a folder could not be read.
#[derive(Debug, thiserror::Error)]
#[error("cannot read {path}: {1}", path = .0.display())]
pub struct ReadError(pub(super) PathBuf, #[source] pub(super) io::Error);

/// What a walk has found.
#[derive(Default)]
pub(super) struct Found {
    /// Each once, by however many links it is reached.
    pub files: Vec<PathBuf>,
    /// Those in which a change could matter.
    pub folders: HashSet<PathBuf>,
    /// Where each of the files really is.
    pub real_paths: HashSet<PathBuf>,
    pub problems: Vec<String>,
}

impl Sources {
    /// It fails only if one of `paths` itself cannot be read. `encoding` is for files that do not
    /// show their own, as in [`SourceFile::read`](super::SourceFile::read).
    pub fn new(paths: Vec<PathBuf>, encoding: Option<Encoding>) -> Result<Self, ReadError> {
        paths.iter().try_for_each(|path| {
            check_readable(path).map_err(|error| ReadError(path.clone(), error))
        })?;
        Ok(Self { paths, encoding })
    }

    /// The files named, whatever they are called, and the source files under the folders named,
    /// apart from hidden and ignored ones.
    pub(super) fn find(&self) -> Found {
        let mut found = Found::default();
        for root in &self.paths {
            if root.is_dir() {
                found.add_folder(root)
            } else {
                found.add_file(root.clone())
            }
        }
        found
    }
}

impl Found {
    fn add_folder(&mut self, folder: &Path) {
        for entry in WalkBuilder::new(folder)
            .follow_links(true)
            .require_git(false)
            .sort_by_file_name(Ord::cmp)
            .build()
        {
            match entry {
                Ok(it) if it.file_type().is_some_and(|it| it.is_dir()) => {
                    _ = self.folders.insert(real_path(it.path()))
                }
                Ok(it) if is_source(it.path()) && it.file_type().is_some_and(|it| it.is_file()) => {
                    self.add_file(it.into_path())
                }
                Ok(_) => {}
                Err(error) => self.problems.push(error.to_string()),
            }
        }
    }

    fn add_file(&mut self, path: PathBuf) {
        let real = real_path(&path);
        self.folders.extend(
            real.parent()
                .filter(|folder| !self.folders.contains(*folder))
                .map(PathBuf::from),
        );
        if self.real_paths.insert(real) {
            self.files.push(path);
        }
    }
}

fn real_path(path: &Path) -> PathBuf {
    fs::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
}

fn check_readable(path: &Path) -> io::Result<()> {
    match fs::metadata(path)? {
        it if it.is_dir() => fs::read_dir(path).map(drop),
        it if it.is_file() => File::open(path).and_then(|_| check_size(it.len())),
        // A pipe can be opened only once.
        _ => Ok(()),
    }
}

pub(super) fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        EXTENSIONS
            .iter()
            .any(|known| extension.eq_ignore_ascii_case(known))
    })
}
