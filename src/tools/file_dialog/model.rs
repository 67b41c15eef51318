//! The file dialog's model: the folder that it is in, what that holds, and the name so far.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Weak};

use mvc_core::{tr, tr_with};
use mvc_views::Sort;

use super::entries::{Entry, FolderReader};
use super::filter::Filter;
use super::{Purpose, Request};
use crate::tools::FileError;

/// How many entries are read on the UI thread. A folder with more is left to another.
const ENTRIES_READ_AT_ONCE: usize = 1000;
const SIZE_COLUMN: usize = 1;
const AGE_COLUMN: usize = 2;

/// The model of a file dialog.
pub(super) struct FileChooser {
    pub request: Request,
    /// The file that the user has settled on.
    pub chosen: Option<PathBuf>,
    folder: PathBuf,
    contents: Contents,
    /// The indices of the entries that show, in the order in which they do.
    rows: Vec<usize>,
    /// The index of the selected entry. Typing a name clears it.
    selected: Option<usize>,
    name: String,
    /// The index of the chosen filter. The one after the last is for all files.
    filter: usize,
    shows_hidden: bool,
    order: Sort,
    has_moved: bool,
}

/// What is known of the present folder.
enum Contents {
    /// Its entries, in the order of their names.
    Read(Vec<Entry>),
    /// It is large, and is being read.
    Reading {
        /// What is left to do, until a thread takes it.
        reader: Option<Box<FolderReader>>,
        /// Tells that thread to stop, by being dropped.
        interest: Arc<()>,
    },
    Unreadable(FileError),
}

/// The rest of a large folder, for a thread to read.
pub(super) struct UnfinishedRead {
    pub reader: FolderReader,
    /// It is alive while the dialog is still in that folder.
    pub interest: Weak<()>,
}

/// Folders.
impl FileChooser {
    pub(super) fn new(request: Request, folder: PathBuf) -> Self {
        let filters = &request.dialog.filters;
        let default_extension = request.dialog.default_extension.as_deref();
        let filter = default_extension
            .and_then(|default| filters.iter().position(|kind| kind.has_extension(default)));
        let mut chooser = Self {
            name: request.dialog.file_name.clone(),
            filter: filter.unwrap_or(0),
            request,
            chosen: None,
            folder,
            contents: Contents::Read(Vec::new()),
            rows: Vec::new(),
            selected: None,
            shows_hidden: false,
            order: Sort {
                column: 0,
                is_descending: false,
            },
            has_moved: false,
        };
        chooser.read_folder();
        chooser
    }

    pub(super) fn folder(&self) -> &Path {
        &self.folder
    }

    /// Returns whether a folder is asked for, and not a file.
    pub(super) fn wants_folder(&self) -> bool {
        self.request.purpose == Purpose::OpenFolder
    }

    /// Returns whether the user has gone to any folder.
    pub(super) fn has_moved(&self) -> bool {
        self.has_moved
    }

    /// Returns the present folder, and then each above it that the user may see.
    pub(super) fn trail(&self) -> impl Iterator<Item = &Path> {
        let visible = self.request.scope.for_user(&self.folder);
        self.folder.ancestors().take(visible.components().count())
    }

    /// Lists `folder`. A name that was picked from the old listing goes with that.
    pub(super) fn go_to(&mut self, folder: PathBuf) {
        if self.selected_entry().is_some_and(|entry| !entry.is_folder) {
            self.suggest_name();
        }
        self.folder = folder;
        self.has_moved = true;
        self.read_folder();
    }

    /// Lists the folder `entry`, if it is still one that may be listed.
    pub(super) fn go_into(&mut self, entry: &Entry) {
        let path = self.folder.join(&entry.name);
        match self.request.scope.as_folder(&path) {
            Some(folder) => {
                self.suggest_name();
                self.go_to(folder);
            }
            None => self.read_folder(),
        }
    }

    /// Goes up by `levels`, if the trail is that long.
    pub(super) fn go_up(&mut self, levels: usize) {
        let above = self.trail().nth(levels).map(Path::to_owned);
        if let Some(folder) = above {
            self.go_to(folder);
        }
    }

    pub(super) fn go_home(&mut self) {
        self.go_to(self.request.scope.home().to_owned());
    }
}

/// Reading.
impl FileChooser {
    /// Reads the present folder afresh, or the start of it if it is large.
    pub(super) fn read_folder(&mut self) {
        let contents = self.start_reading().unwrap_or_else(Contents::Unreadable);
        self.show(contents);
    }

    fn start_reading(&self) -> Result<Contents, FileError> {
        let mut reader = FolderReader::open(&self.folder, &self.request.scope)?;
        if reader.read(ENTRIES_READ_AT_ONCE)? {
            return Ok(Contents::Read(reader.into_entries()));
        }
        Ok(Contents::Reading {
            reader: Some(Box::new(reader)),
            interest: Arc::new(()),
        })
    }

    pub(super) fn has_unfinished_read(&self) -> bool {
        matches!(&self.contents, Contents::Reading { reader, .. } if reader.is_some())
    }

    pub(super) fn take_unfinished_read(&mut self) -> Option<UnfinishedRead> {
        let Contents::Reading { reader, interest } = &mut self.contents else {
            return None;
        };
        Some(UnfinishedRead {
            reader: *reader.take()?,
            interest: Arc::downgrade(interest),
        })
    }

    /// Shows what a thread has read of the present folder.
    pub(super) fn finish_read(&mut self, entries: Result<Vec<Entry>, FileError>) {
        self.show(entries.map_or_else(Contents::Unreadable, Contents::Read));
    }

    fn show(&mut self, contents: Contents) {
        self.contents = contents;
        self.selected = None;
        self.arrange_rows();
    }
}

/// The listing.
impl FileChooser {
    fn entries(&self) -> &[Entry] {
        match &self.contents {
            Contents::Read(entries) => entries,
            Contents::Reading { .. } | Contents::Unreadable(_) => &[],
        }
    }

    pub(super) fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn entry(&self, row: usize) -> &Entry {
        &self.entries()[self.rows[row]]
    }

    /// Returns why there are no rows, or an empty string if there are some.
    pub(super) fn remark(&self) -> String {
        match &self.contents {
            Contents::Reading { .. } => tr("Reading…"),
            Contents::Unreadable(error) => {
                tr_with("Cannot read this folder: {error}.", &[("error", error)])
            }
            Contents::Read(entries) if entries.is_empty() => tr("This folder is empty."),
            Contents::Read(_) if self.rows.is_empty() && self.wants_folder() => {
                tr("There are no folders in this one.")
            }
            Contents::Read(_) if self.rows.is_empty() => tr("No files here match."),
            Contents::Read(_) => String::new(),
        }
    }

    pub(super) fn filter(&self) -> Option<&Filter> {
        self.request.dialog.filters.get(self.filter)
    }

    pub(super) fn filter_index(&self) -> usize {
        self.filter
    }

    pub(super) fn choose_filter(&mut self, index: usize) {
        self.filter = index;
        self.arrange_rows();
    }

    pub(super) fn shows_hidden(&self) -> bool {
        self.shows_hidden
    }

    pub(super) fn show_hidden(&mut self, shows_hidden: bool) {
        self.shows_hidden = shows_hidden;
        self.arrange_rows();
    }

    pub(super) fn order(&self) -> Sort {
        self.order
    }

    pub(super) fn sort(&mut self, order: Sort) {
        self.order = order;
        self.arrange_rows();
    }

    /// Works out which entries show, and in what order. Folders always come first.
    fn arrange_rows(&mut self) {
        let entries = self.entries();
        let mut rows: Vec<usize> = (0..entries.len())
            .filter(|&index| self.shows(&entries[index]))
            .collect();
        rows.sort_by(|&a, &b| {
            let ascending = match self.order.column {
                SIZE_COLUMN => entries[a].size.cmp(&entries[b].size),
                AGE_COLUMN => entries[a].age.cmp(&entries[b].age),
                _ => a.cmp(&b),
            };
            let folders_first = entries[b].is_folder.cmp(&entries[a].is_folder);
            folders_first.then(self.order.apply(ascending))
        });
        self.selected = self.selected.filter(|index| rows.contains(index));
        self.rows = rows;
    }

    fn shows(&self, entry: &Entry) -> bool {
        let is_of_kind = self.filter().is_none_or(|kind| kind.matches(&entry.label));
        let is_wanted_file = is_of_kind && !self.wants_folder();
        (entry.is_folder || is_wanted_file) && (self.shows_hidden || !entry.is_hidden)
    }
}

/// The selection and the name.
impl FileChooser {
    pub(super) fn selected_row(&self) -> Option<usize> {
        let selected = self.selected?;
        self.rows.iter().position(|&index| index == selected)
    }

    pub(super) fn selected_entry(&self) -> Option<&Entry> {
        self.entries().get(self.selected?)
    }

    /// Selects `row`. A file's name goes into the field.
    pub(super) fn select(&mut self, row: Option<usize>) {
        self.selected = row.and_then(|row| self.rows.get(row).copied());
        if let Some(entry) = self.selected_entry()
            && !entry.is_folder
        {
            self.name = entry.label.clone();
        }
    }

    pub(super) fn name(&self) -> String {
        self.name.clone()
    }

    /// Takes what the user has typed, which then counts in place of the selection.
    pub(super) fn set_name(&mut self, name: String) {
        if name != self.name {
            self.name = name;
            self.selected = None;
        }
    }

    /// Goes back to the name that the program suggested.
    pub(super) fn suggest_name(&mut self) {
        self.name.clone_from(&self.request.dialog.file_name);
    }
}

/// Leaves out the entries, which can be very many.
impl fmt::Debug for FileChooser {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FileChooser")
            .field("folder", &self.request.scope.for_user(&self.folder))
            .field("name", &self.name)
            .field("rows", &self.rows.len())
            .finish()
    }
}
