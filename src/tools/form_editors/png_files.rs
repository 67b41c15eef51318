//! Reads and writes a form as a PNG file that the user names.

use std::error::Error;
use std::path::PathBuf;

use mvc_controllers::{FillInTheBlank, Notice};
use mvc_core::{Control, Form, tr, tr_with};

use crate::tools::file_dialog::may_replace;
use crate::tools::files::{read_within, write_atomically};
use crate::tools::{FileError, Folder};

/// The size of the largest file that is read, in bytes.
const LARGEST_FILE: u64 = 64 * 1024 * 1024;

/// Refuses a form with a side of more than `longest_side` pixels.
pub(super) fn check_size(form: &Form, longest_side: u32) -> Result<(), String> {
    let width = form.width();
    let height = form.height();
    if width.max(height) > longest_side {
        return Err(tr_with(
            "the picture is {width} by {height}, and a side can be at most {longest_side} here",
            &[
                ("width", &width),
                ("height", &height),
                ("longest_side", &longest_side),
            ],
        ));
    }
    Ok(())
}

/// Asks for a file's name and reads the file. Tells the user of any failure.
pub(super) async fn read_png(cx: Control<'_>, longest_side: u32) -> Option<Form> {
    let name = ask_name(cx, &tr("Read which PNG file?")).await?;
    match load(&Folder::of(cx), &name, longest_side) {
        Ok(form) => Some(form),
        Err(error) => {
            let complaint = tr_with(
                "Cannot read {name}: {error}.",
                &[("name", &name), ("error", &error)],
            );
            Notice::show(cx, complaint).await;
            None
        }
    }
}

/// Asks for a file's name and writes the file. Asks before it replaces one, and tells the user of
/// any failure.
pub(super) async fn write_png(cx: Control<'_>, form: &Form) {
    let Some(name) = ask_name(cx, &tr("Write to which PNG file?")).await else {
        return;
    };
    let path = Folder::of(cx).resolve(&name);
    let exists = path.as_ref().is_ok_and(|path| path.exists());
    if exists && !may_replace(cx, &name).await {
        return;
    }

    if let Err(error) = save(form, path) {
        let complaint = tr_with(
            "Cannot write {name}: {error}.",
            &[("name", &name), ("error", &error)],
        );
        Notice::show(cx, complaint).await;
    }
}

/// Returns `None` if the user cancels, or gives no name.
async fn ask_name(cx: Control<'_>, question: &str) -> Option<String> {
    let name = FillInTheBlank::request(cx, question).await;
    name.filter(|name| !name.is_empty())
}

fn load(folder: &Folder, name: &str, longest_side: u32) -> Result<Form, Box<dyn Error>> {
    let path = folder.resolve(name)?;
    let bytes = read_within(&path, LARGEST_FILE)?.ok_or_else(|| tr("there is no such file"))?;
    let form = Form::from_png(&bytes)?;
    check_size(&form, longest_side)?;
    Ok(form)
}

fn save(form: &Form, path: Result<PathBuf, FileError>) -> Result<(), Box<dyn Error>> {
    let path = path?;
    write_atomically(&path, &form.to_png()?)?;
    Ok(())
}
