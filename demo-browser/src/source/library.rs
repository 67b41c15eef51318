//! The index of all the methods that were read, and the questions that it can be asked.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::class_index::ClassIndex;
use super::order::{compare_methods, sorted_methods};
use super::parallel::in_parallel;
use super::{Method, PassReason, PassedOver, SourceFile};

/// The path and the text of each of the workspace's Rust files. `build.rs` writes the table.
const OWN_SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/own_source.rs"));

/// All the methods that were read, sorted by owner and selector, with those of no named owner last.
#[derive(Clone, Default)]
pub struct Library {
    files: HashMap<PathBuf, Arc<SourceFile>>,
    methods: Arc<Vec<Method>>,
    class_index: Arc<ClassIndex>,
    folder_problems: Vec<String>,
    /// The problems of the folders and of the files, sorted.
    problems: Vec<String>,
    /// The hidden and the ignored files.
    unread: Vec<PassedOver>,
    /// Those, and the files that were read and are in no known format, sorted.
    passed_over: Vec<PassedOver>,
    progress: Option<Progress>,
}

/// A batch of changes to a [`Library`].
#[derive(Debug, Default)]
pub struct LibraryUpdate {
    /// New files, and new versions.
    pub files: Vec<Arc<SourceFile>>,
    /// Files that no longer exist.
    pub removed: Vec<PathBuf>,
    /// How far the first reading has come.
    pub progress: Option<Progress>,
    /// What went wrong in the folders. This comes once they have all been read.
    pub folder_problems: Option<Vec<String>>,
    /// The hidden and the ignored files in the folders. This comes with `folder_problems`.
    pub unread: Vec<PassedOver>,
}

/// How many files have been read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// The number read so far.
    pub done: usize,
    /// The number in all, or 0 while they are being looked for.
    pub total: usize,
}

/// Filling.
impl Library {
    /// Makes an empty one whose files are still to [come](Self::apply).
    pub fn loading() -> Self {
        Self {
            progress: Some(Progress::default()),
            ..Self::default()
        }
    }

    /// Reads the browser's own source and the framework's, as they were when it was built.
    pub fn own_source() -> Self {
        Self::from_texts(OWN_SOURCE.iter().copied())
    }

    /// Reads files that are only in memory, each as its path and its text.
    pub fn from_texts<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let files: Vec<_> = files.into_iter().collect();
        let mut update = LibraryUpdate::default();
        in_parallel(
            &files,
            |(path, text)| SourceFile::from_text(path.as_ref(), text),
            |file| update.files.push(file),
        );

        let mut library = Self::default();
        library.apply(update);
        library
    }

    /// Adds, replaces and removes files.
    pub fn apply(&mut self, update: LibraryUpdate) {
        self.replace_files(update.files, &update.removed);

        if let Some(problems) = update.folder_problems {
            self.folder_problems = problems;
            self.unread = update.unread;
            self.progress = None;
        } else if update.progress.is_some() {
            self.progress = update.progress;
        }

        let file_problems = self.files.values().flat_map(|file| &file.problems);
        self.problems = file_problems
            .chain(&self.folder_problems)
            .cloned()
            .collect();
        self.problems.sort();
        self.list_passed_over();
    }

    fn list_passed_over(&mut self) {
        self.passed_over.clone_from(&self.unread);
        for stranger in self.files.values().filter(|file| file.is_stranger) {
            self.passed_over.push(PassedOver {
                path: stranger.path.clone(),
                reason: PassReason::UnknownFormat,
            });
        }
        self.passed_over.sort();
    }

    fn replace_files(&mut self, mut new_files: Vec<Arc<SourceFile>>, removed: &[PathBuf]) {
        // The browser's own writes come back from the disk, and are not changes.
        new_files.retain(|file| !self.has_same_version(file));

        let mut old_files = Vec::new();
        for path in removed {
            if let Some(old) = self.files.remove(path) {
                old_files.push(old);
            }
        }
        for file in &new_files {
            if let Some(old) = self.files.insert(file.path.clone(), file.clone()) {
                old_files.push(old);
            }
        }
        if old_files.is_empty() && new_files.is_empty() {
            return;
        }

        self.class_index = Arc::default();
        let old_addresses: HashSet<_> = old_files.iter().map(Arc::as_ptr).collect();
        let methods = Arc::make_mut(&mut self.methods);
        methods.retain(|method| !old_addresses.contains(&Arc::as_ptr(&method.file)));
        let new_methods = sorted_methods(new_files);
        if methods.is_empty() {
            *methods = new_methods;
        } else {
            // This sort finds the two runs that are in order already, and only merges them.
            methods.extend(new_methods);
            methods.sort_by(compare_methods);
        }
    }

    fn has_same_version(&self, new: &SourceFile) -> bool {
        self.files.get(&new.path).is_some_and(|old| {
            old.bytes() == new.bytes()
                && old.problems == new.problems
                && old.encoding == new.encoding
                // A `FileTree` method has its class and its category from another file.
                && old.definitions.first().map(|method| &method.group)
                    == new.definitions.first().map(|method| &method.group)
        })
    }
}

/// Asking.
impl Library {
    /// Returns all the methods.
    pub fn methods(&self) -> &Arc<Vec<Method>> {
        &self.methods
    }

    /// Returns all the files, in no order.
    pub fn files(&self) -> impl Iterator<Item = &Arc<SourceFile>> {
        self.files.values()
    }

    /// Returns a line for each thing that could not be read.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    /// Returns the files that are named like source code and are not listed, by path.
    pub fn passed_over(&self) -> &[PassedOver] {
        &self.passed_over
    }

    /// Returns how far the first reading has come, or `None` once it is done.
    pub fn progress(&self) -> Option<Progress> {
        self.progress
    }

    /// Returns the newest version of `method`, unless its file no longer has it.
    pub fn latest(&self, method: &Method) -> Option<Method> {
        let file = self.file_at(method.path())?;
        if Arc::ptr_eq(file, &method.file) {
            Some(method.clone())
        } else {
            method.id().find_in(file)
        }
    }

    /// Returns the file that was read by the name `path`.
    pub fn file_at(&self, path: &Path) -> Option<&Arc<SourceFile>> {
        self.files.get(path)
    }

    pub(super) fn class_index(&self) -> &ClassIndex {
        &self.class_index
    }
}

impl fmt::Debug for Library {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Library")
            .field("files", &self.files.len())
            .field("methods", &self.methods.len())
            .field("problems", &self.problems)
            .finish()
    }
}
