//! The files that were last opened or saved, for *Open Recent*.
//!
//! Each kind's list is a file in the state folder. Its first line is the heading and the version,
//! and each line after that is a path, the latest first.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use mvc_core::Ui;

use super::disk::real_path;
use super::path_text;
use crate::tools::{UserFolders, read_within, write_atomically};

const HEADING: &str = "smalltalk-mvc recent files ";
const VERSION: &str = "1";
const MOST_PATHS: usize = 10;
const MAX_SIZE: u64 = 1 << 20;

/// A handle to one kind's list.
#[derive(Clone)]
pub(super) struct RecentFiles {
    /// The latest first.
    paths: Rc<RefCell<Vec<PathBuf>>>,
    folders: UserFolders,
    list_file: PathBuf,
}

/// The lists that have been read, by their kind's tag, as a global.
#[derive(Clone, Default)]
struct Lists(HashMap<String, RecentFiles>);

/// What a list's file holds.
enum Stored {
    Paths(Vec<PathBuf>),
    /// It is missing or damaged.
    Nothing,
    /// It has a version that this program does not know, and so must leave alone.
    Newer,
}

impl RecentFiles {
    /// Returns the list of the kind with `tag`. It lasts as long as the program.
    pub(super) fn of(ui: &Ui, tag: &str) -> Self {
        let Lists(mut lists) = ui.global();
        if let Some(list) = lists.get(tag) {
            return list.clone();
        }

        let folders = UserFolders::of(ui);
        let list_file = folders.state().join(format!("recent-{tag}.txt"));
        let paths = match read(&list_file) {
            Stored::Paths(paths) => paths,
            Stored::Nothing | Stored::Newer => Vec::new(),
        };
        let list = Self {
            paths: Rc::new(RefCell::new(paths)),
            folders,
            list_file,
        };
        lists.insert(tag.into(), list.clone());
        ui.set_global(Lists(lists));
        list
    }

    pub(super) fn paths(&self) -> Vec<PathBuf> {
        self.paths.borrow().clone()
    }

    /// Puts `path` first, in place of any other path to the same file.
    pub(super) fn add(&self, path: &Path) {
        let real = real_path(path);
        self.change(|paths| {
            // Only a namesake is looked at, since another may be on a disk that is slow or away.
            paths.retain(|other| other.file_name() != path.file_name() || real_path(other) != real);
            paths.insert(0, path.to_owned());
            paths.truncate(MOST_PATHS);
        });
    }

    pub(super) fn remove(&self, path: &Path) {
        self.change(|paths| paths.retain(|other| other != path));
    }

    pub(super) fn clear(&self) {
        self.change(Vec::clear);
    }

    /// Changes the list as it now is on the disk, where another run may have added to it.
    fn change(&self, change: impl FnOnce(&mut Vec<PathBuf>)) {
        let stored = read(&self.list_file);
        let before = match &stored {
            Stored::Paths(paths) => paths.clone(),
            Stored::Nothing | Stored::Newer => self.paths(),
        };
        let mut paths = before.clone();
        change(&mut paths);

        let may_write = paths != before && !matches!(stored, Stored::Newer);
        if may_write && self.folders.create_state().is_ok() {
            // A list that cannot be kept is no reason to trouble the user.
            _ = write_atomically(&self.list_file, text_of(&paths));
        }
        self.paths.replace(paths);
    }
}

fn read(list_file: &Path) -> Stored {
    let Ok(Some(bytes)) = read_within(list_file, MAX_SIZE) else {
        return Stored::Nothing;
    };
    let text = String::from_utf8_lossy(&bytes);
    let mut lines = text.lines();
    match lines.next().and_then(|line| line.strip_prefix(HEADING)) {
        Some(VERSION) => {
            let paths = lines.filter_map(path_text::decode).take(MOST_PATHS);
            Stored::Paths(paths.collect())
        }
        Some(_) => Stored::Newer,
        None => Stored::Nothing,
    }
}

fn text_of(paths: &[PathBuf]) -> String {
    let mut text = format!("{HEADING}{VERSION}\n");
    for path in paths {
        text.push_str(&path_text::encode(path));
        text.push('\n');
    }
    text
}
