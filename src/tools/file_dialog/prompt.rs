//! Asks for a file by its name alone, where a listing has no room or must not be seen.

use std::path::PathBuf;

use mvc_controllers::FillInTheBlank;
use mvc_core::{Control, tr_with};

use super::Request;
use super::answer::{Answer, NameCheck};

/// Prompts for a name, until the user gives one that will do or cancels.
pub(super) async fn ask(cx: Control<'_>, request: Request) -> Option<PathBuf> {
    // Guests can read the prompt, so it does not tell them where else the user keeps files.
    let mut here = if cx.view().is_shared() {
        let programs_folder = request.scope.confined();
        programs_folder.start(cx.ui(), request.given_folder())
    } else {
        request.scope.start(cx.ui(), request.given_folder())
    };
    let mut name = request.dialog.file_name.clone();

    loop {
        let place = tr_with("A name in {folder}", &[("folder", &here.display())]);
        let prompt = FillInTheBlank::new(format!("{}\n{place}", request.title()));
        name = prompt.initial_answer(name).start_up(cx).await?;
        if name.is_empty() {
            return None;
        }

        let check = NameCheck {
            scope: &request.scope,
            purpose: request.purpose,
            here: &here,
            extension: request.extension_with(None),
        };
        match check.typed(cx, &name).await {
            Answer::File(path) => return Some(path),
            Answer::Folder(folder) => {
                here = folder;
                name.clone_from(&request.dialog.file_name);
            }
            Answer::Refused => {}
        }
    }
}
