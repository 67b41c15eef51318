//! Finds source files and reads their bytes.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

const EXTENSIONS: [&str; 5] = ["rs", "st", "sources", "changes", "cs"];
const LARGEST_FILE: u64 = 256 << 20;

/// Why a file or a folder could not be read.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// It could not be opened or read.
    #[error("cannot read {path}: {1}", path = .0.display())]
    Io(PathBuf, #[source] io::Error),
    /// Something went wrong in a folder, such as a loop of links.
    #[error("{0}")]
    Walk(String),
}

type Found = Result<(PathBuf, Vec<u8>), ReadError>;

/// Visits each file once: those named, whatever they are called, and the source files under the
/// folders named, apart from hidden and ignored ones.
pub(super) fn for_each_source(paths: &[PathBuf], mut visit: impl FnMut(Found)) -> Result<(), ReadError> {
    let mut seen = HashSet::new();
    let mut is_new = |path: &Path| seen.insert(fs::canonicalize(path).unwrap_or_else(|_| path.into()));
    for root in paths {
        if root.is_dir() {
            fs::read_dir(root).map_err(|error| ReadError::Io(root.clone(), error))?;
            sources_under(root)
                .filter(|path| path.as_deref().map_or(true, &mut is_new))
                .for_each(|path| visit(path.and_then(read)));
        } else if is_new(root) {
            visit(Ok(read(root.clone())?));
        }
    }
    Ok(())
}

fn sources_under(folder: &Path) -> impl Iterator<Item = Result<PathBuf, ReadError>> {
    let mut walk = WalkBuilder::new(folder);
    walk.follow_links(true).require_git(false).sort_by_file_name(Ord::cmp);
    walk.build().filter_map(|entry| match entry {
        Ok(entry) => (is_source(entry.path()) && entry.file_type()?.is_file()).then(|| Ok(entry.into_path())),
        Err(error) => Some(Err(ReadError::Walk(error.to_string()))),
    })
}

fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

fn read(path: PathBuf) -> Found {
    match read_within_limit(&path) {
        Ok(bytes) => Ok((path, bytes)),
        Err(error) => Err(ReadError::Io(path, error)),
    }
}

fn read_within_limit(path: &Path) -> io::Result<Vec<u8>> {
    let (file, mut bytes) = (File::open(path)?, Vec::new());
    // A pipe or a device has no length to ask for.
    if file.metadata()?.len() > LARGEST_FILE
        || file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)? as u64 > LARGEST_FILE
    {
        return Err(io::Error::other(format!("it is larger than {} MiB", LARGEST_FILE >> 20)));
    }
    Ok(bytes)
}
