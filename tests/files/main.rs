//! Saving files, with no window.

#[cfg(target_os = "linux")]
mod access;
mod encodings;
mod options;
mod processes;
mod text;

use std::path::{Path, PathBuf};
use std::{env, fs};

use tempfile::TempDir;

/// Returns a new folder, and the path of the one file in it.
fn folder_with(bytes: impl AsRef<[u8]>) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("file");
    fs::write(&path, bytes).unwrap();
    (folder, path)
}

/// Returns the sorted names of the files in `folder`.
fn names_in(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

/// The variable that names the file for a test that runs itself as a second process.
const CHILD_FILE: &str = "SAVING_TEST_FILE";

/// Returns the file to work on, if this is such a second process.
fn file_of_child() -> Option<PathBuf> {
    env::var_os(CHILD_FILE).map(PathBuf::from)
}
