//! Starting the ledger, and working it.

use std::path::{Path, PathBuf};

use smalltalk_mvc::documents::Document;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::ledger;
use crate::ledger::entry::Ledger;

pub fn start() -> (Harness, Document<Ledger>) {
    start_on(None)
}

pub fn start_on(path: Option<PathBuf>) -> (Harness, Document<Ledger>) {
    Harness::open_returning(|ui| ledger::kind().start_with(ui, path))
}

pub fn command(letter: char) -> Keystroke {
    Keystroke::command(letter)
}

/// Returns the payees in the document, in its own order.
pub fn payees(app: &Harness, document: Document<Ledger>) -> Vec<String> {
    let payees = |ledger: &Ledger| ledger.iter().map(|entry| entry.payee.clone()).collect();
    document.value().read(app, payees)
}

/// Returns the second cell of each row that shows, which is its payee.
pub fn shown_payees(app: &Harness) -> Vec<String> {
    let table = app.described(Role::Table, "Entries").unwrap();
    let cells = table.parts.iter().filter_map(|row| row.parts.get(1));
    let cells = cells.filter(|cell| cell.role == Role::Cell);
    cells.map(|cell| cell.name.clone()).collect()
}

pub fn fill(app: &mut Harness, label: &str, text: &str) {
    app.click(label).key(command('a')).type_text(text);
}

pub fn edit_cell(app: &mut Harness, old: &str, new: &str) {
    app.multi_click(2, old).key(command('a'));
    app.type_text(new).key(Key::Enter);
}

/// Types `path` into the file dialog.
pub fn answer_with(app: &mut Harness, path: &Path) {
    app.key(command('a')).type_text(path.to_str().unwrap());
    app.key(Key::Enter);
}

pub fn shows_part(app: &Harness, part: &str) -> bool {
    app.texts().join(" ").contains(part)
}

pub fn file_in(folder: impl AsRef<Path>, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.as_ref().join(name);
    std::fs::write(&path, contents).unwrap();
    path
}
