//! Looks in the folder of a `FileTree` class, for its other methods and for names that are taken.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use smalltalk_mvc::tools::TextEncoding;

use crate::source::smalltalk::classes::folder;
use crate::source::smalltalk::filetree::{ClassFolder, file_name};
use crate::source::{EditError, FileChange, Format, SourceFile};

/// Returns the folder of a class, if `path` is that of its properties or of one of its methods.
pub(super) fn class_folder(path: &Path) -> Option<PathBuf> {
    let parent = path.parent()?;
    if folder::is_class_file(path) {
        return Some(parent.into());
    }
    ClassFolder::of(path)?;
    // A relative path can be too short to show the class's folder.
    match parent.file_name() {
        Some(_) => Some(parent.parent()?.into()),
        None => Some(parent.join("..")),
    }
}

/// Returns the path that `file` moves to when its method is renamed to `selector`.
pub(in crate::source) fn path_after_rename(
    file: &SourceFile,
    selector: &str,
) -> Result<PathBuf, EditError> {
    let path = file.path.with_file_name(file_name(selector));
    if file.is_on_disk {
        check_name_is_free(&path, selector, Some(&file.path))?;
    }
    Ok(path)
}

/// Fails if a file beside `path` holds `selector`, or has its name in any case. The file `leaving`
/// does not count.
pub(super) fn check_name_is_free(
    path: &Path,
    selector: &str,
    leaving: Option<&Path>,
) -> Result<(), EditError> {
    let is_other = |other: &Path| Some(other) != leaving;
    for file in SourceFile::read_filetree_side(path, None) {
        if is_other(&file.path) && file.methods().any(|method| method.selector() == selector) {
            return Err(EditError::NameTaken(selector.into()));
        }
    }

    let name_of = |path: &Path| {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned()
    };
    let name = name_of(path);
    for other in paths_beside(path).iter().filter(|other| is_other(other)) {
        let other = name_of(other);
        if other == name {
            return Err(EditError::FileNameTaken(name));
        }
        if other.to_lowercase() == name.to_lowercase() {
            return Err(EditError::FileNamesClash(name, other));
        }
    }
    Ok(())
}

/// Returns the paths of all that is in the folder of `path`, sorted.
fn paths_beside(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path.with_file_name(".")) else {
        return Vec::new();
    };
    let mut paths: Vec<_> = entries
        .flatten()
        .map(|entry| path.with_file_name(entry.file_name()))
        .collect();
    paths.sort();
    paths
}

impl SourceFile {
    /// Reads the methods that lie beside `path`, if that is the place of a `FileTree` method.
    pub fn read_filetree_side(
        path: &Path,
        encoding: Option<TextEncoding>,
    ) -> impl Iterator<Item = Arc<Self>> + use<> {
        let paths = ClassFolder::of(path).map_or_else(Vec::new, |_| paths_beside(path));
        paths
            .into_iter()
            .filter(|path| ClassFolder::of(path).is_some() && path.is_file())
            .filter_map(move |path| Self::read(&path, encoding).ok())
    }

    /// Returns an empty file for a `FileTree` method that has gone, if its class's folder has not.
    pub fn filetree_stand_in(path: &Path, encoding: Option<TextEncoding>) -> Option<Arc<Self>> {
        let encoding = encoding.unwrap_or(TextEncoding::UTF_8);
        let has_folder = class_folder(path)?.is_dir();
        has_folder.then(|| Self::from_bytes(path, Vec::new(), encoding, true))
    }
}

impl FileChange {
    /// Fails if it would give a `FileTree` method a file or a selector that another has.
    pub fn check_name_is_free(&self) -> Result<(), EditError> {
        let leaving = self.old.as_ref().map(|old| old.path());
        if let Some(new) = &self.new
            && new.format == Format::FileTree
            && new.is_on_disk
            && leaving != Some(new.path())
            && let Some(method) = new.methods().next()
        {
            check_name_is_free(new.path(), method.selector(), leaving)?;
        }
        Ok(())
    }
}
