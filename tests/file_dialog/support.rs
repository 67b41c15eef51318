//! A program with a scratch folder, and ways to work its file dialog.

pub use std::fs;
pub use std::path::{Path, PathBuf};

pub use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::Promise;
pub use smalltalk_mvc::testing::Harness;
pub use smalltalk_mvc::tools::Folder;
use tempfile::TempDir;

/// What a dialog returns, once it has.
pub type Asked = Promise<Option<PathBuf>>;

/// A scratch folder. The program's own is `work` in it, so that there is something outside that.
pub struct Files(TempDir);

impl Files {
    /// Makes each of `names` in `work`. One that ends in a slash is a folder.
    pub fn with(names: &[&str]) -> Self {
        let files = Self(TempDir::new().unwrap());
        fs::create_dir(files.work()).unwrap();
        for name in names {
            if name.ends_with('/') {
                fs::create_dir_all(files.path(name)).unwrap();
            } else {
                fs::write(files.path(name), name).unwrap();
            }
        }
        files
    }

    pub fn outside(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn work(&self) -> PathBuf {
        self.outside("work")
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.work().join(name)
    }

    /// Starts a program with one large window, whose folder is `work`.
    pub fn program(&self) -> Harness {
        Harness::open(|ui| {
            Folder::new(self.work()).install(ui);
            open_window(ui, 700, 560);
        })
    }

    pub fn confined_program(&self) -> Harness {
        let app = self.program();
        Folder::new(self.work()).confined().install(&app);
        app
    }
}

pub fn open_window(ui: &Ui, width: u32, height: u32) {
    ui.top_view(ui.model(()), "test").size(width, height).open();
}

pub fn ask_to_open(app: &mut Harness, dialog: FileDialog) -> Asked {
    let asked = app
        .top_view()
        .take_turn(async move |cx| dialog.open(cx).await);
    app.settle();
    asked
}

pub fn ask_to_save(app: &mut Harness, dialog: FileDialog) -> Asked {
    let asked = app
        .top_view()
        .take_turn(async move |cx| dialog.save(cx).await);
    app.settle();
    asked
}

/// Returns the path that the dialog ended with, or `None` if it was cancelled.
#[track_caller]
pub fn answer(asked: &Asked) -> Option<PathBuf> {
    asked.try_take().expect("the dialog has ended")
}

/// Returns the names that a screen reader is told are in the listing.
#[track_caller]
pub fn names(app: &Harness) -> Vec<String> {
    let table = app.described(Role::Table, "Files").expect("a listing");
    let first_cells = table.parts.iter().filter_map(|row| row.parts.first());
    first_cells
        .filter(|cell| cell.role == Role::Cell)
        .map(|cell| cell.name.clone())
        .collect()
}

#[track_caller]
pub fn name_field(app: &Harness) -> String {
    app.described(Role::Field, "File name").unwrap().value
}

#[track_caller]
pub fn present_folder(app: &Harness) -> String {
    app.described(Role::DropDown, "Folder").unwrap().value
}

/// Types `path` in place of the name, and presses Enter.
pub fn enter(app: &mut Harness, path: impl AsRef<Path>) -> &mut Harness {
    app.key(Keystroke::command('a'))
        .type_text(path.as_ref().to_str().unwrap())
        .key(Key::Enter)
}

/// Returns whether some text in the window has `words` in it, however it is wrapped.
pub fn says(app: &Harness, words: &str) -> bool {
    let lines: Vec<String> = app.texts().iter().map(|line| line.trim().into()).collect();
    lines.join(" ").contains(words)
}
