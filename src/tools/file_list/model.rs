//! The file list's model.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use mvc_core::{Refusal, tr, tr_plural, tr_with};

use super::pattern::{Entry, list};
use crate::tools::files::{TextFormat, rename_without_replacing};
use crate::tools::{FileError, Folder, TextFile};

/// The model of a file list. It lists the names that match a pattern, reads the selected file and
/// puts it back as a [`TextFile`] does.
///
/// The pattern has one line for each set of names. In the last part of a path `*` is any run of
/// characters and `#` is one. A plain name is listed even if there is no such file, and *put* makes
/// it.
///
/// ```
/// # use smalltalk_mvc::{prelude::*, tools::*};
/// fn open(ui: &Ui) {
///     FileList::on(Folder::new("notes").confined(), "*.txt").open(ui);
/// }
/// ```
#[derive(Debug)]
pub struct FileList {
    folder: Folder,
    pattern: String,
    /// The names that match, or a sentence that says why they cannot be listed.
    entries: Result<Vec<Entry>, String>,
    /// The selected file. It stays when the pattern changes, so that edits keep their file.
    selected: Option<SelectedFile>,
    /// The format of each file that has been read. It is kept here since an edit can remove every
    /// sign of it from the file.
    formats: HashMap<PathBuf, TextFormat>,
    /// Whether the user has agreed that the next put may replace someone else's changes.
    pub(super) may_overwrite: bool,
}

/// A name, and the result of reading it.
#[derive(Debug)]
struct SelectedFile {
    entry: Entry,
    file: Result<TextFile, FileError>,
}

/// Names.
impl FileList {
    /// Lists what matches `pattern` in `folder`.
    pub fn on(folder: Folder, pattern: &str) -> Self {
        Self {
            entries: list(&folder, pattern),
            folder,
            pattern: pattern.into(),
            selected: None,
            formats: HashMap::new(),
            may_overwrite: false,
        }
    }

    /// Returns the pattern that the names match.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// Changes the pattern, and lists the names again.
    pub fn set_pattern(&mut self, pattern: &str) {
        pattern.clone_into(&mut self.pattern);
        self.relist();
    }

    /// Returns the names, sorted. A folder's ends in a slash.
    pub fn names(&self) -> Vec<String> {
        self.entries().iter().map(Entry::to_string).collect()
    }

    /// Returns the index of the selected name, if it is listed.
    pub fn selection(&self) -> Option<usize> {
        self.entries().binary_search(self.selected_entry()?).ok()
    }

    /// Selects a name, and reads its file.
    pub fn select(&mut self, index: Option<usize>) {
        let entry = index.and_then(|index| self.entries().get(index)).cloned();
        self.selected = entry.map(|entry| self.read(entry));
    }

    pub(super) fn entries(&self) -> &[Entry] {
        self.entries.as_deref().unwrap_or_default()
    }

    pub(super) fn selected_entry(&self) -> Option<&Entry> {
        self.selected.as_ref().map(|selected| &selected.entry)
    }

    /// Returns the text of the status line.
    pub(super) fn status(&self) -> String {
        let entries = match &self.entries {
            Ok(entries) => entries,
            Err(problem) => return problem.clone(),
        };
        match (self.selected_entry(), self.file()) {
            (Some(entry), Some(file)) => format!("{entry}: {}", file.description()),
            _ => tr_plural("1 name", "{count} names", entries.len(), &[]),
        }
    }

    pub(super) fn relist(&mut self) {
        self.entries = list(&self.folder, &self.pattern);
    }

    /// Reads the entry's file, and remembers its format.
    fn read(&mut self, entry: Entry) -> SelectedFile {
        let earlier = self.formats.get(&entry.name).copied();
        let file = self
            .folder
            .resolve(&entry.name)
            .and_then(|path| TextFile::read_after(path, earlier));
        if let Ok(file) = &file {
            self.formats.insert(entry.name.clone(), file.format());
        }
        SelectedFile { entry, file }
    }
}

/// The selected file. An error is a sentence for the user.
impl FileList {
    /// Returns the file, if it is text that could be read.
    pub fn file(&self) -> Option<&TextFile> {
        self.selected.as_ref()?.file.as_ref().ok()
    }

    /// Returns its text, or a message that says why there is none.
    pub fn contents(&self) -> String {
        let Some(SelectedFile { entry, file }) = &self.selected else {
            return String::new();
        };
        match file {
            Ok(file) => file.text().into(),
            Err(_) if entry.is_folder => tr_with(
                "{name} is a folder. Double-click it to list it.",
                &[("name", &entry)],
            ),
            Err(error) => tr_with(
                "{name} is not shown: {error}.",
                &[("name", &entry), ("error", &error)],
            ),
        }
    }

    /// Reads it again.
    pub fn get(&mut self) {
        if let Some(selected) = self.selected.take() {
            self.selected = Some(self.read(selected.entry));
        }
    }

    /// Writes `text` to it, unless it has changed on disk.
    pub fn put(&mut self, text: &str) -> Result<(), Refusal> {
        let may_overwrite = std::mem::take(&mut self.may_overwrite);
        let Some(SelectedFile {
            entry,
            file: Ok(file),
        }) = &mut self.selected
        else {
            return Err(Refusal::new(tr("No text file is selected.")));
        };
        let outcome = if may_overwrite {
            file.overwrite(text)
        } else {
            file.write(text)
        };
        outcome.map_err(|error| {
            Refusal::new(tr_with(
                "Cannot put {name}: {error}.",
                &[("name", &entry), ("error", &error)],
            ))
        })
    }

    /// Gives it a name that no other file has.
    pub fn rename(&mut self, name: &str) -> Result<(), Refusal> {
        let old = self
            .selected_entry()
            .ok_or_else(|| Refusal::new(tr("No file is selected.")))?
            .clone();
        self.move_file(&old.name, Path::new(name))
            .map_err(|error| {
                Refusal::new(tr_with(
                    "Cannot rename {old} to {name}: {error}.",
                    &[("old", &old), ("name", &name), ("error", &error)],
                ))
            })?;
        self.relist();
        if let Some(format) = self.formats.remove(&old.name) {
            self.formats.insert(name.into(), format);
        }
        let renamed = Entry {
            name: name.into(),
            ..old
        };
        self.selected = Some(self.read(renamed));
        Ok(())
    }

    /// Deletes it. A folder must be empty.
    pub fn remove(&mut self) -> Result<(), Refusal> {
        let entry = self
            .selected_entry()
            .ok_or_else(|| Refusal::new(tr("No file is selected.")))?;
        self.remove_file(&entry.name).map_err(|error| {
            Refusal::new(tr_with(
                "Cannot remove {name}: {error}.",
                &[("name", &entry), ("error", &error)],
            ))
        })?;
        if let Some(removed) = self.selected.take() {
            self.formats.remove(&removed.entry.name);
        }
        self.relist();
        Ok(())
    }

    fn move_file(&self, from: &Path, to: &Path) -> Result<(), FileError> {
        let from = self.folder.resolve(from)?;
        let to = self.folder.resolve(to)?;
        rename_without_replacing(&from, &to)?;
        Ok(())
    }

    fn remove_file(&self, name: &Path) -> Result<(), FileError> {
        let path = self.folder.resolve(name)?;
        if path.symlink_metadata()?.is_dir() {
            fs::remove_dir(path)?;
        } else {
            fs::remove_file(path)?;
        }
        Ok(())
    }
}
