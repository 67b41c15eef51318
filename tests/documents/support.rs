//! A program for notes, and the user that the tests run it as.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use smalltalk_mvc::commands::CommandMenu;
use smalltalk_mvc::documents::{Document, DocumentKind, DocumentValue};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::{Folder, UserFolders};
use tempfile::TempDir;

pub type Note = Document<String>;

/// Longer than a document waits before it keeps work aside.
pub const A_WHILE: Duration = Duration::from_secs(3);

fn read(text: &str) -> Result<String, &'static str> {
    assert!(!text.contains("poison"), "it is poisoned");
    if text.contains("bad") {
        return Err("Line 1 is bad.");
    }
    Ok(text.into())
}

fn write(text: &str) -> Result<String, &'static str> {
    assert!(!text.contains("boom"), "it blew up");
    if text.contains("fail") {
        return Err("no ink");
    }
    Ok(text.into())
}

fn window(top: TopView<'_>, note: Note, editor: impl IntoView) {
    let bar = MenuBarView::new()
        .commands("File", note.file_menu())
        .commands("Edit", CommandMenu::edit());
    top.size(760, 560)
        .content(Column::new().with(bar).with_stretched(editor));
}

/// Returns the kind of a note whose pane gives it each edit. Its reader refuses "bad" and panics at
/// "poison", and its writer refuses "fail" and panics at "boom".
pub fn notes() -> DocumentKind<String> {
    DocumentKind::text("Note", "txt", read, |text: &String| write(text)).window(|top, note| {
        let editor = TextView::on(note.value()).text(String::clone, |old, new| *old = new.into());
        window(top, note, editor.accept_each_edit());
    })
}

/// Returns the kind of a note whose pane keeps its edits until they are accepted.
pub fn drafted_notes() -> DocumentKind<String> {
    notes().window(|top, note| {
        let editor = TextView::on(note.value()).text(String::clone, |old, new| *old = new.into());
        window(top, note, editor);
    })
}

/// A scratch home, which outlasts the runs of a program.
pub struct Home(TempDir);

impl Home {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path
    }

    pub fn read(&self, name: impl AsRef<Path>) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn install(&self, ui: &Ui) {
        UserFolders::within(self.0.path()).install(ui);
        Folder::new(self.0.path()).install(ui);
    }

    /// Starts a program of `kind` on the files with these names.
    pub fn run<V: DocumentValue>(
        &self,
        kind: &DocumentKind<V>,
        names: &[&str],
    ) -> (Harness, Document<V>) {
        Harness::open_returning(|ui| {
            self.install(ui);
            kind.start_with(ui, names.iter().map(|name| self.path(name)))
        })
    }

    /// Starts the notes with no file.
    pub fn start(&self) -> (Harness, Note) {
        self.run(&notes(), &[])
    }

    /// Starts the notes on a new file `a.txt`.
    pub fn start_on(&self, contents: impl AsRef<[u8]>) -> (Harness, Note) {
        self.write("a.txt", contents);
        self.run(&notes(), &["a.txt"])
    }

    /// Returns all the files that are kept for the recovery of notes.
    pub fn recovery_files(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(self.path("state/unsaved-txt"));
        let entries = entries.into_iter().flatten();
        entries.map(|entry| entry.unwrap().path()).collect()
    }

    /// Returns the recovery copies among them.
    pub fn copies(&self) -> Vec<PathBuf> {
        let mut files = self.recovery_files();
        files.retain(|path| path.extension().unwrap() == "work");
        files
    }
}

/// What the tests do again and again.
pub trait User {
    /// Presses Ctrl and `letter`.
    fn command(&mut self, letter: char) -> &mut Self;
    fn file_menu(&mut self, item: &str) -> &mut Self;
    /// Answers a file dialog.
    fn name_file(&mut self, name: &str) -> &mut Self;
    /// Lets all work in the background end.
    fn rest(&mut self) -> &mut Self;
    /// Goes to another program, and comes back.
    fn come_back(&mut self) -> &mut Self;
    /// Returns the message of the prompt that is up, or nothing.
    fn prompt(&self) -> String;
    fn wait_for_prompt(&mut self) -> String;
}

impl User for Harness {
    fn command(&mut self, letter: char) -> &mut Self {
        self.key(Keystroke::command(letter))
    }

    fn file_menu(&mut self, item: &str) -> &mut Self {
        self.click("File").click(item)
    }

    fn name_file(&mut self, name: &str) -> &mut Self {
        self.command('a').type_text(name).key(Key::Enter)
    }

    fn rest(&mut self) -> &mut Self {
        self.advance(A_WHILE)
            .wait_until(|app| app.ui().census().tasks == 0 || !app.prompt().is_empty())
    }

    fn come_back(&mut self) -> &mut Self {
        self.set_focus(false).set_focus(true)
    }

    fn prompt(&self) -> String {
        if self.window_labels().is_empty() {
            return String::new();
        }
        let window = self.description();
        let dialog = window
            .with_all_parts()
            .filter(|part| part.role == Role::Dialog)
            .last();
        dialog.map(|dialog| dialog.name.clone()).unwrap_or_default()
    }

    fn wait_for_prompt(&mut self) -> String {
        self.wait_until(|app| !app.prompt().is_empty()).prompt()
    }
}

/// Changes a note, as a command would.
pub fn edit(app: &mut Harness, note: Note, text: &str) {
    let text = text.to_owned();
    app.with_control(async move |cx| note.value().set(cx, text))
        .unwrap();
}
