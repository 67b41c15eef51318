//! Reading a folder's entries, and the words in which a listing shows them.

use std::ffi::{OsStr, OsString};
use std::fs::{self, DirEntry, Metadata, ReadDir};
use std::io;
use std::path::Path;
use std::sync::Weak;
use std::time::{Duration, SystemTime};

use mvc_core::{Icon, tr, tr_plural, tr_with};
use mvc_views::icons;

use super::order::sort_key;
use super::scope::Scope;
use crate::tools::FileError;

/// A file or a folder in a listing.
#[derive(Clone, Debug)]
pub(super) struct Entry {
    /// Its real name, which need not be text.
    pub name: OsString,
    /// Its name as it is shown.
    pub label: String,
    pub is_folder: bool,
    pub is_hidden: bool,
    /// In bytes, if it is an ordinary file.
    pub size: Option<u64>,
    /// How long before it was listed it was last changed.
    pub age: Option<Duration>,
}

/// Reads a folder a part at a time, so that a thread can take over a large one.
#[derive(Debug)]
pub(super) struct FolderReader {
    unread: ReadDir,
    entries: Vec<Entry>,
    scope: Scope,
    started_at: SystemTime,
}

impl FolderReader {
    pub(super) fn open(folder: &Path, scope: &Scope) -> io::Result<Self> {
        Ok(Self {
            unread: fs::read_dir(folder)?,
            entries: Vec::new(),
            scope: scope.clone(),
            started_at: SystemTime::now(),
        })
    }

    /// Reads up to `count` more entries, and returns whether it has come to the end.
    pub(super) fn read(&mut self, count: usize) -> io::Result<bool> {
        for _ in 0..count {
            let Some(found) = self.unread.next() else {
                return Ok(true);
            };
            if let Some(entry) = self.entry_for(&found?) {
                self.entries.push(entry);
            }
        }
        Ok(false)
    }

    /// Reads the rest, unless `interest` goes first, and returns all the entries.
    pub(super) fn read_to_end(mut self, interest: &Weak<()>) -> Result<Vec<Entry>, FileError> {
        while !self.read(1)? {
            if interest.strong_count() == 0 {
                return Ok(Vec::new());
            }
        }
        Ok(self.into_entries())
    }

    /// Returns the entries that have been read, in the order of their names.
    pub(super) fn into_entries(mut self) -> Vec<Entry> {
        self.entries
            .sort_by_cached_key(|entry| (sort_key(&entry.label), entry.name.clone()));
        self.entries
    }

    /// Describes what was found, or what it links to. A link that leaves the scope is left out.
    fn entry_for(&self, found: &DirEntry) -> Option<Entry> {
        let kind = found.file_type().ok()?;
        let metadata = if !kind.is_symlink() {
            found.metadata().ok()
        } else if self.scope.contains(&found.path()) {
            fs::metadata(found.path()).ok()
        } else {
            return None;
        };
        let metadata = metadata.as_ref();

        let name = found.file_name();
        let label = printable(&name);
        let modified = metadata.and_then(|metadata| metadata.modified().ok());
        Some(Entry {
            is_folder: metadata.map_or(kind.is_dir(), Metadata::is_dir),
            is_hidden: label.starts_with('.') || metadata.is_some_and(is_marked_hidden),
            size: metadata.filter(|file| file.is_file()).map(Metadata::len),
            age: modified.map(|time| self.started_at.duration_since(time).unwrap_or_default()),
            name,
            label,
        })
    }
}

#[cfg(windows)]
fn is_marked_hidden(metadata: &Metadata) -> bool {
    const FILE_ATTRIBUTE_HIDDEN: u32 = 2;
    std::os::windows::fs::MetadataExt::file_attributes(metadata) & FILE_ATTRIBUTE_HIDDEN != 0
}

#[cfg(not(windows))]
fn is_marked_hidden(_: &Metadata) -> bool {
    false
}

/// Returns `name` as one line of text, with a mark for each part of it that is no such text.
pub(super) fn printable(name: impl AsRef<OsStr>) -> String {
    let text = name.as_ref().to_string_lossy();
    text.replace(char::is_control, "\u{fffd}")
}

impl Entry {
    pub(super) fn icon(&self) -> Icon {
        if self.is_folder {
            icons::FOLDER
        } else {
            icons::FILE
        }
    }

    /// Returns its size, in the least unit that needs at most four digits.
    pub(super) fn size_text(&self) -> String {
        const KB: u64 = 1000;
        const MB: u64 = 1000 * KB;
        const GB: u64 = 1000 * MB;

        if self.is_folder {
            return tr("Folder");
        }
        let Some(bytes) = self.size else {
            return String::new();
        };
        let rounded = |unit: u64| bytes.saturating_add(unit / 2) / unit;
        if bytes < KB {
            tr_with("{size} B", &[("size", &bytes)])
        } else if rounded(KB) < 10_000 {
            tr_with("{size} kB", &[("size", &rounded(KB))])
        } else if rounded(MB) < 10_000 {
            tr_with("{size} MB", &[("size", &rounded(MB))])
        } else {
            tr_with("{size} GB", &[("size", &rounded(GB))])
        }
    }

    /// Returns how long ago it was changed. Unlike a date, that needs no time zone.
    pub(super) fn age_text(&self) -> String {
        let Some(age) = self.age else {
            return String::new();
        };
        let minutes = (age.as_secs() / 60) as usize;
        let hours = minutes / 60;
        let days = hours / 24;
        if minutes == 0 {
            tr("Just now")
        } else if hours == 0 {
            tr_with("{count} min ago", &[("count", &minutes)])
        } else if days == 0 {
            tr_with("{count} h ago", &[("count", &hours)])
        } else if days < 30 {
            tr_plural("A day ago", "{count} days ago", days, &[])
        } else if days < 365 {
            tr_plural("A month ago", "{count} months ago", days / 30, &[])
        } else {
            tr_plural("A year ago", "{count} years ago", days / 365, &[])
        }
    }
}
