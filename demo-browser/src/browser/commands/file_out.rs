//! The command that writes the listed methods to a new file.

use std::path::Path;

use smalltalk_mvc::prelude::*;

use crate::browser::code::{Browser, base_of};
use crate::source::{Language, Library};

/// Asks for a file, and writes the listed methods to it.
pub(super) async fn file_out<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let methods: Vec<_> = browser.read(cx, |browser| browser.listed().cloned().collect());
    let is_rust = methods
        .iter()
        .all(|method| method.language() == Language::Rust);
    let suggested_name = if is_rust { "methods.rs" } else { "methods.st" };
    let dialog = FileDialog::new()
        .title("File out the listed methods to")
        .file_name(suggested_name);
    let Some(path) = dialog.save(cx).await else {
        return;
    };

    let base = base_of(browser, cx);
    let name = path.display();
    let message = if base
        .library
        .read(cx, |library| is_in_library(&path, library))
    {
        format!("{name} is among the files that are being browsed. Choose a new name.")
    } else {
        match base.writer.file_out(&methods, &path) {
            Ok(()) => format!("Filed out to {name}."),
            Err(error) => error.to_string(),
        }
    };
    Notice::show(cx, message).await;
}

/// Returns whether `library` has the file at `path`, by whatever folder it was reached.
fn is_in_library(path: &Path, library: &Library) -> bool {
    let Ok(real_path) = path.canonicalize() else {
        return false;
    };
    library.files().any(|file| {
        file.path().file_name() == path.file_name()
            && file
                .path()
                .canonicalize()
                .is_ok_and(|real| real == real_path)
    })
}
