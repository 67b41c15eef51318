//! Makes, replaces, moves or deletes a source file, unless it has changed since it was read.

use std::io::ErrorKind;
use std::path::Path;
use std::{fs, process};

use jiff::Timestamp;
use smalltalk_mvc::tools::{FileError, FileSave};

use super::SaveError;
use crate::source::{FileChange, Format, SourceFile};

/// Carries out `change`.
pub(super) fn write(change: &FileChange) -> Result<(), SaveError> {
    let name_of = |file: &SourceFile| file.path().display().to_string();
    match (change.old.as_deref(), change.new.as_deref()) {
        (Some(old), Some(new)) => {
            replace(old, new).map_err(|error| SaveError::of_file(old.path(), error))
        }
        (None, Some(new)) => create(new).map_err(|error| match error {
            FileError::ChangedOnDisk => SaveError::FileExists(name_of(new)),
            _ => SaveError::of_file(new.path(), error),
        }),
        (Some(old), None) => delete(old).map_err(|error| SaveError::Delete(name_of(old), error)),
        (None, None) => Ok(()),
    }
}

/// Writes `new` over `old`. A renamed `FileTree` method moves to its new file.
fn replace(old: &SourceFile, new: &SourceFile) -> Result<(), FileError> {
    let mut save = save_over(old);
    if new.path() != old.path()
        && let Some(name) = new.path().file_name()
    {
        save = save.renamed(name);
    }
    write_in_its_encoding(save, new)
}

/// Makes the file, and the folder for a `FileTree` class's side if there is none yet.
fn create(new: &SourceFile) -> Result<(), FileError> {
    if let Some(folder) = side_folder(new)
        && let Err(error) = fs::create_dir(folder)
        && error.kind() != ErrorKind::AlreadyExists
    {
        return Err(error.into());
    }
    write_in_its_encoding(FileSave::to(new.path()).if_absent(), new)
}

/// Deletes the file, and the folder for a `FileTree` class's side if that is then empty.
fn delete(old: &SourceFile) -> Result<(), FileError> {
    // Saves the file under a hidden name first. That takes the lock and makes the checks of any
    // save, so an edit that another browser has just written cannot be deleted unseen.
    let time = Timestamp::now().as_nanosecond();
    let hidden_name = format!(".removed-{}-{time}.tmp", process::id());
    match save_over(old).renamed(&hidden_name).write(old.bytes()) {
        Ok(()) | Err(FileError::NotSynced(_)) => {}
        Err(error) => return Err(error),
    }
    let hidden_path = old.path().with_file_name(hidden_name);
    if let Err(error) = fs::remove_file(&hidden_path) {
        // The user is told that the file stays, so it gets its name back.
        _ = fs::rename(hidden_path, old.path());
        return Err(error.into());
    }

    if let Some(folder) = side_folder(old) {
        // This fails, as it should, if the folder has other files.
        _ = fs::remove_dir(folder);
    }
    Ok(())
}

fn save_over(old: &SourceFile) -> FileSave<'_> {
    FileSave::to(old.path())
        .if_unchanged(old.bytes())
        .unless_hard_linked()
}

fn write_in_its_encoding(mut save: FileSave<'_>, file: &SourceFile) -> Result<(), FileError> {
    if !file.shows_its_encoding() {
        save = save.noting_encoding(file.encoding().to_string());
    }
    save.write(file.bytes())
}

/// Returns the folder `instance` or `class`, if `file` is a `FileTree` method.
fn side_folder(file: &SourceFile) -> Option<&Path> {
    let folder = file.path().parent()?;
    let is_side = folder.ends_with("instance") || folder.ends_with("class");
    (file.format() == Format::FileTree && is_side).then_some(folder)
}
