//! Finds the source files under the paths that the user has named.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc;

use ignore::{DirEntry, WalkBuilder};

use super::smalltalk::classes::folder::is_class_file;
use super::{PassReason, PassedOver};

/// The extensions of the files that are read from a folder.
const EXTENSIONS: [&str; 9] = [
    "rs", "st", "sources", "changes", "cs", "cls", "pax", "pac", "gs",
];

/// What a search of the named paths has found.
#[derive(Default)]
pub(super) struct FoundFiles {
    /// Each file once, by however many links it is reached.
    pub files: Vec<PathBuf>,
    /// The folders in which a change could matter.
    pub folders: HashSet<PathBuf>,
    /// Where each of the files really is.
    pub real_paths: HashSet<PathBuf>,
    /// The source files that are hidden or ignored, in folders that are not.
    pub unread: Vec<PassedOver>,
    pub problems: Vec<String>,
}

impl FoundFiles {
    /// Searches `roots`, which are files and folders.
    pub(super) fn under(roots: &[PathBuf]) -> Self {
        let mut search = Search::default();
        for root in roots {
            if root.is_dir() {
                search.add_folder(root);
            } else {
                search.add_file(root.clone());
            }
        }
        search.add_unread();
        search.found
    }
}

/// A search that is under way.
#[derive(Default)]
struct Search {
    found: FoundFiles,
    /// The folders that have been listed.
    listed_folders: Vec<PathBuf>,
    /// The source files that have been met, under each of their names.
    met_files: HashSet<PathBuf>,
}

impl Search {
    /// Adds what is under `folder`. As in git, a `.gitignore` above a repository does not apply in
    /// it. Outside any repository they all do.
    fn add_folder(&mut self, folder: &Path) {
        // The walker heeds the root of a repository only if it is to heed no `.gitignore` outside
        // one. So a walk that starts outside leaves each repository to a walk of its own.
        let is_in_repository = real_path(folder).ancestors().any(is_repository);
        let (sender, repositories) = mpsc::channel();
        let belongs_to_walk = move |entry: &DirEntry| {
            let is_left = !is_in_repository && is_folder(entry) && is_repository(entry.path());
            if is_left {
                _ = sender.send(entry.path().to_owned());
            }
            !is_left
        };
        let walk = WalkBuilder::new(folder)
            .follow_links(true)
            .require_git(is_in_repository)
            .filter_entry(belongs_to_walk)
            .sort_by_file_name(Ord::cmp)
            .build();

        for entry in walk {
            match entry {
                Ok(entry) => self.add_entry(entry),
                Err(error) => self.found.problems.push(error.to_string()),
            }
        }
        for repository in repositories.try_iter() {
            self.add_folder(&repository);
        }
    }

    fn add_entry(&mut self, entry: DirEntry) {
        let is_file = entry.file_type().is_some_and(|kind| kind.is_file());
        if is_folder(&entry) {
            self.found.folders.insert(real_path(entry.path()));
            self.listed_folders.push(entry.into_path());
        } else if is_file && is_source_file(entry.path()) {
            self.add_file(entry.into_path());
        }
    }

    fn add_file(&mut self, path: PathBuf) {
        let found = &mut self.found;
        let real = real_path(&path);
        if let Some(folder) = real.parent()
            && !found.folders.contains(folder)
        {
            found.folders.insert(folder.into());
        }
        if found.real_paths.insert(real) {
            found.files.push(path.clone());
        }
        self.met_files.insert(path);
    }

    /// Lists each folder again for the source files that the walker left out, since it does not
    /// tell of them. A folder that it left out is not entered: it can be as large as `target`.
    fn add_unread(&mut self) {
        let entries = self.listed_folders.iter().flat_map(fs::read_dir).flatten();
        let mut counted = HashSet::new();
        for entry in entries.flatten() {
            let path = entry.path();
            if !has_source_extension(&path) || self.met_files.contains(&path) || !path.is_file() {
                continue;
            }
            let real = real_path(&path);
            if self.found.real_paths.contains(&real) || !counted.insert(real) {
                continue;
            }
            let reason = if entry.file_name().as_encoded_bytes().starts_with(b".") {
                PassReason::Hidden
            } else {
                PassReason::Ignored
            };
            self.found.unread.push(PassedOver { path, reason });
        }
    }
}

fn is_folder(entry: &DirEntry) -> bool {
    entry.file_type().is_some_and(|kind| kind.is_dir())
}

/// Returns whether `folder` is the root of a repository. In a worktree `.git` is a file.
fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

/// Returns `path` from the root and with no links in it, as far as that can be worked out.
fn real_path(path: &Path) -> PathBuf {
    fs::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.into())
}

/// Returns whether a file in a folder is read, going by its path.
pub(super) fn is_source_file(path: &Path) -> bool {
    has_source_extension(path) || is_class_file(path)
}

pub(super) fn has_source_extension(path: &Path) -> bool {
    EXTENSIONS.iter().any(|known| has_extension(path, known))
}

/// Returns whether `path` has the extension `wanted`, in any case.
pub(super) fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}
