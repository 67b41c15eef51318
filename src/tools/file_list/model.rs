use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use mvc_core::Refusal;

use super::pattern::{Entry, list};
use crate::tools::files::{Coding, rename_without_replacing};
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
    /// Or why there are none.
    entries: Result<Vec<Entry>, String>,
    /// It stays when the pattern changes, so that edits keep their file.
    chosen: Option<Chosen>,
    /// That of each name that has been read. An edit can remove every sign of it from the file.
    codings: HashMap<PathBuf, Coding>,
    /// Whether the user has agreed that the next put may replace someone else's changes.
    pub(super) may_overwrite: bool,
}

#[derive(Debug)]
struct Chosen {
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
            chosen: None,
            codings: HashMap::new(),
            may_overwrite: false,
        }
    }

    /// What the names match.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// Lists afresh.
    pub fn set_pattern(&mut self, pattern: &str) {
        pattern.clone_into(&mut self.pattern);
        self.relist();
    }

    /// The names, sorted. A folder's ends in a slash.
    pub fn names(&self) -> Vec<String> {
        self.entries().iter().map(Entry::to_string).collect()
    }

    /// Which of them is selected.
    pub fn selection(&self) -> Option<usize> {
        self.entries()
            .binary_search(&self.chosen.as_ref()?.entry)
            .ok()
    }

    /// Selects a name, and reads its file.
    pub fn select(&mut self, index: Option<usize>) {
        let entry = index.and_then(|index| self.entries().get(index)).cloned();
        self.chosen = entry.map(|entry| self.read(entry));
    }

    pub(super) fn entries(&self) -> &[Entry] {
        self.entries.as_deref().unwrap_or_default()
    }

    pub(super) fn chosen_entry(&self) -> Option<&Entry> {
        self.chosen.as_ref().map(|chosen| &chosen.entry)
    }

    pub(super) fn status(&self) -> String {
        match (&self.entries, &self.chosen) {
            (Err(problem), _) => problem.clone(),
            (
                _,
                Some(Chosen {
                    entry,
                    file: Ok(file),
                }),
            ) => format!("{entry}: {}", file.description()),
            (Ok(entries), _) if entries.len() == 1 => "1 name".into(),
            (Ok(entries), _) => format!("{} names", entries.len()),
        }
    }

    pub(super) fn relist(&mut self) {
        self.entries = list(&self.folder, &self.pattern);
    }

    fn read(&mut self, entry: Entry) -> Chosen {
        let earlier = self.codings.get(&entry.name).copied();
        let file = self
            .folder
            .resolve(&entry.name)
            .and_then(|path| TextFile::read_after(path, earlier));
        if let Ok(file) = &file {
            self.codings.insert(entry.name.clone(), file.coding());
        }
        Chosen { entry, file }
    }
}

/// The selected file. An error is a sentence for the user.
impl FileList {
    /// The file, if it is text that could be read.
    pub fn file(&self) -> Option<&TextFile> {
        self.chosen.as_ref()?.file.as_ref().ok()
    }

    /// Its text, or a message that says why there is none.
    pub fn contents(&self) -> String {
        match &self.chosen {
            None => String::new(),
            Some(Chosen { file: Ok(file), .. }) => file.text().into(),
            Some(Chosen { entry, .. }) if entry.is_folder => {
                format!("{entry} is a folder. Double-click it to list it.")
            }
            Some(Chosen {
                entry,
                file: Err(error),
            }) => format!("{entry} is not shown: {error}."),
        }
    }

    /// Reads it again.
    pub fn get(&mut self) {
        self.chosen = self.chosen.take().map(|chosen| self.read(chosen.entry));
    }

    /// Writes `text` to it, unless it has changed on disk.
    pub fn put(&mut self, text: &str) -> Result<(), Refusal> {
        let may_overwrite = std::mem::take(&mut self.may_overwrite);
        let Some(Chosen {
            entry,
            file: Ok(file),
        }) = &mut self.chosen
        else {
            return Err(Refusal::new("No text file is selected."));
        };
        let outcome = if may_overwrite {
            file.overwrite(text)
        } else {
            file.write(text)
        };
        outcome.map_err(|error| Refusal::new(format!("Cannot put {entry}: {error}.")))
    }

    /// Gives it a name that no other file has.
    pub fn rename(&mut self, name: &str) -> Result<(), Refusal> {
        let old = self
            .chosen_entry()
            .ok_or(Refusal::new("No file is selected."))?
            .clone();
        self.move_file(&old.name, Path::new(name))
            .map_err(|error| Refusal::new(format!("Cannot rename {old} to {name}: {error}.")))?;
        self.relist();
        if let Some(coding) = self.codings.remove(&old.name) {
            self.codings.insert(name.into(), coding);
        }
        self.chosen = Some(self.read(Entry {
            name: name.into(),
            ..old
        }));
        Ok(())
    }

    /// Deletes it. A folder must be empty.
    pub fn remove(&mut self) -> Result<(), Refusal> {
        let entry = self
            .chosen_entry()
            .ok_or(Refusal::new("No file is selected."))?;
        self.remove_file(&entry.name)
            .map_err(|error| Refusal::new(format!("Cannot remove {entry}: {error}.")))?;
        if let Some(removed) = self.chosen.take() {
            self.codings.remove(&removed.entry.name);
        }
        self.relist();
        Ok(())
    }

    fn move_file(&self, from: &Path, to: &Path) -> Result<(), FileError> {
        Ok(rename_without_replacing(
            &self.folder.resolve(from)?,
            &self.folder.resolve(to)?,
        )?)
    }

    fn remove_file(&self, name: &Path) -> Result<(), FileError> {
        let path = self.folder.resolve(name)?;
        Ok(if path.symlink_metadata()?.is_dir() {
            fs::remove_dir(path)
        } else {
            fs::remove_file(path)
        }?)
    }
}
