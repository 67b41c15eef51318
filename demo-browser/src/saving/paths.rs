//! Converts between the paths that the journal records and those by which a library knows files.

use std::path::{Path, PathBuf};

use crate::source::{Library, SourceFile};

/// Returns the path of `file` as an absolute one, unless the file is only in memory.
pub(super) fn path_to_record(file: &SourceFile) -> String {
    if file.is_on_disk() {
        with_real_folder(file.path()).display().to_string()
    } else {
        file.path().display().to_string()
    }
}

/// Returns the name that `library` has or would have for the file at `recorded`. The file need not
/// exist. Returns `None` if it is not among those that are being browsed.
pub(super) fn path_in(library: &Library, recorded: &Path) -> Option<PathBuf> {
    let paths = || {
        let files_on_disk = library.files().filter(|file| file.is_on_disk());
        files_on_disk.map(|file| file.path())
    };
    // Compares the names first, which needs no call to the system.
    let is_same = |path: &Path, real: &Path| {
        path.file_name() == real.file_name()
            && with_real_folder(path).to_string_lossy() == real.to_string_lossy()
    };
    if let Some(path) = paths().find(|path| is_same(path, recorded)) {
        return Some(path.into());
    }

    // A FileTree file that is still to be made belongs with the others of its class. An extension
    // may have no others, and then it belongs with those of its package.
    let class_folder = class_folder_of(recorded)?;
    let levels_up = usize::from(class_folder.extension()? == "extension");
    let shared_folder = class_folder.ancestors().nth(levels_up)?;
    let known_folder = paths()
        .filter_map(|path| class_folder_of(path)?.ancestors().nth(levels_up))
        .find(|folder| is_same(folder, shared_folder))?;
    Some(known_folder.join(recorded.strip_prefix(shared_folder).ok()?))
}

/// Returns the `FileTree` class's folder that `path` is in, or whose side's folder it is in.
fn class_folder_of(path: &Path) -> Option<&Path> {
    path.ancestors().skip(1).take(2).find(|folder| {
        let extension = folder.extension().unwrap_or_default();
        extension == "class" || extension == "extension" || extension == "trait"
    })
}

/// Returns `path` as an absolute one. Links are resolved only in its folder's part, and only as far
/// as that exists, since a change may be about to make the rest.
fn with_real_folder(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_else(|_| path.into());
    for folder in absolute.ancestors().skip(1) {
        if let Ok(real_folder) = folder.canonicalize()
            && let Ok(rest) = absolute.strip_prefix(folder)
        {
            return real_folder.join(rest);
        }
    }
    absolute
}
