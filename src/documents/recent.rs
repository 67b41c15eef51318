//! The files that were last opened or saved, for *Open Recent*.
//!
//! Each list is a file in the state folder. Its first line is the heading and the version,
//! and each line after that is a path, the latest first.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use mvc_controllers::{Command, CommandMenu};
use mvc_core::{Action, Control, Ui, tr, tr_with};
use mvc_views::icons;

use super::disk::{absolute, real_path};
use super::error::name_of;
use super::path_text;
use crate::tools::{UserFolders, read_within, write_atomically};

const HEADING: &str = "smalltalk-mvc recent files ";
const VERSION: &str = "1";
const MOST_PATHS: usize = 10;
const MAX_SIZE: u64 = 1 << 20;

/// The last ten files or folders that were opened, kept from one run to the next. A
/// [`Document`](super::Document) has its own; this is for a program that opens things itself.
/// Clones are the same list.
///
/// ```
/// # use smalltalk_mvc::{commands::*, documents::RecentFiles, prelude::*};
/// # use std::path::PathBuf;
/// fn file_menu(ui: &Ui, project: Model<PathBuf>) -> CommandMenu {
///     let recent = RecentFiles::of(ui, "projects");
///     let menu = recent.menu(async move |path, cx| project.set(cx, path));
///     CommandMenu::new().submenu("Open Recent", menu)
/// }
/// ```
#[derive(Clone, Debug)]
pub struct RecentFiles {
    /// The latest first.
    paths: Rc<RefCell<Vec<PathBuf>>>,
    folders: UserFolders,
    list_file: PathBuf,
}

/// The lists that have been read, by their tags, as a global.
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
    /// Returns the list called `name`. It lasts as long as the program.
    pub fn of(ui: impl AsRef<Ui>, name: &str) -> Self {
        let ui = ui.as_ref();
        let tag = name.replace(|letter: char| !letter.is_alphanumeric(), "_");
        let Lists(mut lists) = ui.global();
        if let Some(list) = lists.get(&tag) {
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
        lists.insert(tag, list.clone());
        ui.set_global(Lists(lists));
        list
    }

    /// Returns the paths, the latest first.
    pub fn paths(&self) -> Vec<PathBuf> {
        self.paths.borrow().clone()
    }

    /// Puts `path` first, in place of any other path to the same file.
    pub fn add(&self, path: impl AsRef<Path>) {
        let path = &absolute(path.as_ref());
        let real = real_path(path);
        self.change(|paths| {
            // Only a namesake is looked at, since another may be on a disk that is slow or away.
            paths.retain(|other| other.file_name() != path.file_name() || real_path(other) != real);
            paths.insert(0, path.to_owned());
            paths.truncate(MOST_PATHS);
        });
    }

    /// Takes `path` off the list, as when it could not be opened.
    pub fn remove(&self, path: impl AsRef<Path>) {
        let path = &absolute(path.as_ref());
        self.change(|paths| paths.retain(|other| other != path));
    }

    /// Empties the list.
    pub fn clear(&self) {
        self.change(Vec::clear);
    }

    /// Returns a menu that always has an item for each path, and then *Clear List*. An item runs
    /// `open`, which should [`add`](Self::add) the path again.
    pub fn menu(&self, open: impl AsyncFn(PathBuf, Control<'_>) + 'static) -> CommandMenu {
        let list = self.clone();
        let open = Action::new(open);
        CommandMenu::afresh(move |_| list.present_menu(&open)).icon(icons::HISTORY)
    }

    fn present_menu(&self, open: &Action<PathBuf>) -> CommandMenu {
        let paths = self.paths();
        if paths.is_empty() {
            return CommandMenu::new();
        }
        let command_for = |path: &PathBuf| {
            let label = label_among(&paths, path);
            let path = path.clone();
            let open = open.clone();
            Command::new(label, async move |cx| open.run(path.clone(), cx).await)
        };
        let files: CommandMenu = paths.iter().map(command_for).collect();
        let list = self.clone();
        let clear = Command::new(tr("Clear List"), async move |_| list.clear());
        files.line().with(&clear)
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

/// Returns the file's name, with its folder too if another of `paths` has that name.
fn label_among(paths: &[PathBuf], path: &Path) -> String {
    let name = name_of(path);
    let is_namesake = |other: &PathBuf| other != path && name_of(other) == name;
    match path.parent() {
        Some(folder) if paths.iter().any(is_namesake) => tr_with(
            "{name} in {folder}",
            &[("name", &name), ("folder", &folder.display())],
        ),
        _ => name,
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
