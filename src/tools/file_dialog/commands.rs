//! Running the file dialog, and what its buttons do.

use std::fs;
use std::path::{Path, PathBuf};

use mvc_controllers::{FillInTheBlank, Notice, PromptController};
use mvc_core::{Control, Model, Ui, ViewId, ViewRef, on_thread, tr, tr_with};

use super::answer::{Answer, NameCheck};
use super::model::{FileChooser, UnfinishedRead};
use super::{Request, views};
use crate::tools::FileError;

/// Shows the dialog, and returns the file that the user chooses.
pub(super) async fn ask(cx: Control<'_>, request: Request) -> Option<PathBuf> {
    let start = request.scope.start(cx.ui(), request.given_folder());
    let owner = cx.ui().scratch_model(FileChooser::new(request, start));
    let chooser = *owner;

    let prompt = views::build(cx.view(), chooser);
    prompt.fork(async move |ui| finish_reads(ui, chooser).await);
    end_if_shared(prompt.as_any(), chooser);
    PromptController::run(cx, prompt).await;

    chooser.read(cx, |chooser| {
        if chooser.chosen.is_none() {
            chooser.request.scope.end_in(cx.ui(), chooser.folder());
        }
        chooser.chosen.clone()
    })
}

/// Has a thread read the rest of each large folder that the dialog comes to.
async fn finish_reads(ui: &Ui, chooser: Model<FileChooser>) {
    loop {
        chooser
            .wait_until(ui, FileChooser::has_unfinished_read)
            .await;
        let taken = chooser.try_change(ui, FileChooser::take_unfinished_read);
        let Ok(Some(UnfinishedRead { reader, interest })) = taken else {
            return;
        };

        let threads_interest = interest.clone();
        let entries = on_thread(move || reader.read_to_end(&threads_interest)).await;
        if interest.strong_count() > 0 {
            chooser.change(ui, |chooser| chooser.finish_read(entries));
        }
    }
}

/// Cancels the dialog at its next change if its window has come to be shared, so that a guest
/// cannot look around with it.
fn end_if_shared(prompt: ViewRef<'_>, chooser: Model<FileChooser>) {
    let id = prompt.id();
    chooser.on_change(prompt, move |ui, _| {
        if !may_go_on(ui.view(id), chooser) {
            ui.view(id).release();
        }
    });
}

fn may_go_on(view: ViewRef<'_>, chooser: Model<FileChooser>) -> bool {
    chooser.read(view, |chooser| chooser.request.scope.may_be_listed_in(view))
}

pub(super) fn dismiss(cx: Control<'_>) {
    cx.view().top_view().release();
}

/// Acts on the selected entry, or else on the name in `field`: goes to a folder, or ends the dialog
/// with a file. A dialog for a folder ends with that folder, or with no name the one that it is in.
pub(super) async fn accept(cx: Control<'_>, chooser: Model<FileChooser>, field: ViewId) {
    let name = chooser.read(cx, FileChooser::name);
    let is_typed = chooser.read(cx, |chooser| chooser.selected_entry().is_none());
    let wants_folder = chooser.read(cx, FileChooser::wants_folder);
    if is_typed && name.is_empty() && !wants_folder {
        // No name cancels, as at any prompt. After a move it is more likely one Enter too many.
        if !chooser.read(cx, FileChooser::has_moved) {
            dismiss(cx);
        }
        return;
    }
    if !may_go_on(cx.view(), chooser) {
        return dismiss(cx);
    }

    match judge(cx, chooser).await {
        Answer::File(path) => {
            chooser.change_quietly(cx, |chooser| chooser.chosen = Some(path));
            return dismiss(cx);
        }
        Answer::Folder(folder) => chooser.change(cx, |chooser| {
            chooser.go_to(folder);
            if is_typed {
                chooser.suggest_name();
            }
        }),
        Answer::Refused => {}
    }
    if is_typed {
        select_name(cx.ui().view(field));
    }
}

/// Acts on a double click or Enter in the listing. Even a dialog for a folder goes into one then.
pub(super) async fn open_entry(cx: Control<'_>, chooser: Model<FileChooser>, field: ViewId) {
    let selected = chooser.read(cx, |chooser| chooser.selected_entry().cloned());
    match selected {
        Some(entry) if chooser.read(cx, FileChooser::wants_folder) => {
            chooser.change(cx, |chooser| chooser.go_into(&entry));
        }
        None if chooser.read(cx, FileChooser::name).is_empty() => {}
        _ => accept(cx, chooser, field).await,
    }
}

async fn judge(cx: Control<'_>, chooser: Model<FileChooser>) -> Answer {
    let request = chooser.read(cx, |chooser| chooser.request.clone());
    let here = chooser.read(cx, |chooser| chooser.folder().to_owned());
    let filter = chooser.read(cx, |chooser| chooser.filter().cloned());
    let check = NameCheck {
        scope: &request.scope,
        purpose: request.purpose,
        here: &here,
        extension: request.extension_with(filter.as_ref()),
    };
    match chooser.read(cx, |chooser| chooser.selected_entry().cloned()) {
        Some(entry) => check.picked(cx, here.join(entry.name), &entry.label).await,
        None => check.typed(cx, &chooser.read(cx, FileChooser::name)).await,
    }
}

/// Gives the name's field the keyboard and selects its text, so that typing replaces that.
pub(super) fn select_name(field: ViewRef<'_>) {
    field.take_keyboard().reveal();
}

/// Asks for a name until a folder can be made with it, and goes there.
pub(super) async fn make_folder(cx: Control<'_>, chooser: Model<FileChooser>, field: ViewId) {
    let mut name = String::new();
    loop {
        let question = FillInTheBlank::new(tr("A name for the new folder")).initial_answer(name);
        name = question.start_up(cx).await.unwrap_or_default();
        if name.is_empty() || !may_go_on(cx.view(), chooser) {
            return;
        }

        let here = chooser.read(cx, |chooser| chooser.folder().to_owned());
        match create_folder(&here, &name) {
            Ok(folder) => {
                chooser.change(cx, |chooser| chooser.go_to(folder));
                return select_name(cx.ui().view(field));
            }
            Err(message) => Notice::show(cx, message).await,
        }
    }
}

/// Makes a folder called `name` directly in `parent`, or returns a message that says why not.
fn create_folder(parent: &Path, name: &str) -> Result<PathBuf, String> {
    if Path::new(name).file_name() != Some(name.as_ref()) {
        return Err(tr("Give a name for one folder, not a path."));
    }
    let folder = parent.join(name);
    match fs::create_dir(&folder) {
        Ok(()) => Ok(folder),
        Err(error) => Err(tr_with(
            "Cannot make {name}: {error}.",
            &[("name", &name), ("error", &FileError::Io(error))],
        )),
    }
}
