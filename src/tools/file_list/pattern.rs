//! Lists the names that match a file list's pattern.

use std::fmt;
use std::path::{Path, PathBuf};

use mvc_core::tr_with;
use wildmatch::WildMatchPattern;

use crate::tools::{FileError, Folder};

/// A file's name as the pattern leads to it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry {
    pub name: PathBuf,
    pub is_folder: bool,
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let slash = if self.is_folder { "/" } else { "" };
        write!(f, "{}{slash}", self.name.display())
    }
}

/// Returns the sorted names that match any line of `patterns`. The error is a sentence about the
/// first line that fails.
pub(super) fn list(folder: &Folder, patterns: &str) -> Result<Vec<Entry>, String> {
    let mut entries = Vec::new();
    for line in patterns.lines() {
        let pattern = line.trim();
        if pattern.is_empty() {
            continue;
        }
        let found = matching(folder, Path::new(pattern)).map_err(|error| {
            tr_with(
                "Cannot list {pattern}: {error}.",
                &[("pattern", &pattern), ("error", &error)],
            )
        })?;
        entries.extend(found);
    }
    entries.sort();
    entries.dedup();
    Ok(entries)
}

/// Returns the names that match one line. A folder's name stands for all that is in it, and a plain
/// name is listed even if there is no such file.
fn matching(folder: &Folder, pattern: &Path) -> Result<Vec<Entry>, FileError> {
    let last = pattern.file_name().unwrap_or_default().to_string_lossy();
    if folder.resolve(pattern)?.is_dir() {
        entries_in(folder, pattern, "*")
    } else if last.contains(['*', '#']) {
        entries_in(folder, pattern.parent().unwrap_or(Path::new("")), &last)
    } else {
        Ok(vec![Entry {
            name: pattern.into(),
            is_folder: false,
        }])
    }
}

/// Returns the names in `directory` whose last part matches `pattern`.
fn entries_in(folder: &Folder, directory: &Path, pattern: &str) -> Result<Vec<Entry>, FileError> {
    let pattern = WildMatchPattern::<'*', '#'>::new(pattern);
    let mut entries = Vec::new();
    for file in folder.resolve(directory)?.read_dir()? {
        let file = file?;
        if pattern.matches(&file.file_name().to_string_lossy()) {
            entries.push(Entry {
                name: directory.join(file.file_name()),
                is_folder: file.path().is_dir(),
            });
        }
    }
    Ok(entries)
}
