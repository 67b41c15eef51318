//! *Save*, *Save As* and *Revert*.

use std::path::{Path, PathBuf};

use mvc_controllers::{BinaryChoice, Dialog, Notice};
use mvc_core::{Control, Ui, tr, tr_with};

use super::codec::{Loaded, Replacing, Stored};
use super::disk::absolute;
use super::error::{Problem, name_of};
use super::registry::AnyDocument;
use super::{Document, DocumentError, DocumentValue};
use crate::tools::FileError;

/// How an attempt to write the file ended.
#[derive(PartialEq)]
enum Outcome {
    Saved,
    /// The user knows why.
    NotSaved,
    /// Nothing was written, and the user wishes to choose another file.
    ElsewhereWanted,
}

/// What to do about a file that someone else has changed.
enum Answer {
    SaveElsewhere,
    Replace,
    Cancel,
}

/// Saving. Each of these tells the user of any failure, and returns whether it was done.
impl<V: DocumentValue> Document<V> {
    /// Does *Save*. The input that is pending in its windows is accepted first. It asks for a file
    /// if there is none, and before it replaces what another program has written.
    pub async fn save(self, cx: Control<'_>) -> bool {
        self.accept_all_input(cx).await && self.save_value(cx).await
    }

    /// Does *Save As*. It refuses a file that is open as another document.
    pub async fn save_as(self, cx: Control<'_>) -> bool {
        self.accept_all_input(cx).await && self.save_value_as(cx).await
    }

    /// Does *Revert*: asks, and reads the file again. That is a step which can be undone.
    pub async fn revert(self, cx: Control<'_>) -> bool {
        if self.path(cx).is_none() {
            return false;
        }
        let name = self.name(cx.ui());
        let question = tr_with("Go back to the saved {name}?", &[("name", &name)]);
        let choice = BinaryChoice::new(question).answers(tr("Revert"), tr("Cancel"));
        choice.start_up(cx).await && self.reload(cx, tr("Revert")).await
    }

    /// Replaces the value with the file's, as an undo step of that name.
    pub(super) async fn reload(self, cx: Control<'_>, step_name: String) -> bool {
        let ui = cx.ui();
        let Some(path) = self.path(ui) else {
            return false;
        };
        let loaded = match self.codec(ui).load(&path, Some(self.file(ui).format)) {
            Ok(loaded) => loaded,
            Err(problem) => {
                Notice::show(cx, DocumentError::opening(&path, problem)).await;
                return false;
            }
        };

        // The panes' edits go into the value, so that undoing the step brings them back too.
        if !self.accept_edits_in(cx, &self.windows(ui)).await
            || !self.value().change_request(cx).await
        {
            return false;
        }
        self.replace_value(cx, step_name, loaded.value.clone());
        self.note_saved(ui, Some(path), loaded);
        true
    }

    /// Replaces the value, as an undo step by itself.
    pub(super) fn replace_value(self, cx: Control<'_>, step_name: String, value: V) {
        cx.as_step(step_name, || self.value().set(cx, value));
    }

    /// Saves the value as it is, whatever input is pending.
    pub(super) async fn save_value(self, cx: Control<'_>) -> bool {
        let outcome = match self.path(cx) {
            Some(path) => self.write(cx, path, Replacing::KnownContents).await,
            None => Outcome::ElsewhereWanted,
        };
        match outcome {
            Outcome::Saved => true,
            Outcome::NotSaved => false,
            Outcome::ElsewhereWanted => self.save_value_as(cx).await,
        }
    }

    async fn save_value_as(self, cx: Control<'_>) -> bool {
        let ui = cx.ui();
        let dialog = self.file_dialog(ui).file_name(self.suggested_name(ui));
        let Some(path) = dialog.save(cx).await else {
            return false;
        };

        let path = absolute(&path);
        if AnyDocument::on_file(ui, &path).is_some_and(|other| other != self.as_any()) {
            Notice::show(cx, DocumentError::saving(&path, Problem::OpenElsewhere)).await;
            return false;
        }
        // The dialog has asked about any file that is there.
        self.write(cx, path, Replacing::Anything).await == Outcome::Saved
    }

    fn suggested_name(self, ui: &Ui) -> String {
        let name = self.name(ui);
        let extension = self.kind(ui).extension;
        if self.path(ui).is_some() || extension.is_empty() {
            name
        } else {
            format!("{name}.{extension}")
        }
    }

    /// Writes the value to `path`, and tries again after any obstacle that the user can remove.
    async fn write(self, cx: Control<'_>, path: PathBuf, mut replacing: Replacing) -> Outcome {
        let ui = cx.ui();
        let codec = self.codec(ui);
        let mut file = self.file(ui);
        loop {
            let value = self.value().get(ui);
            match codec.store(&value, &path, &file, replacing) {
                Ok(stored) => {
                    self.note_written(cx, path, value, stored).await;
                    return Outcome::Saved;
                }
                Err(Problem::File(FileError::ChangedOnDisk))
                    if replacing == Replacing::KnownContents =>
                {
                    match ask_about_conflict(cx, &path).await {
                        Answer::Replace => replacing = Replacing::Anything,
                        Answer::SaveElsewhere => return Outcome::ElsewhereWanted,
                        Answer::Cancel => return Outcome::NotSaved,
                    }
                }
                Err(problem @ Problem::File(FileError::Unencodable(_))) => {
                    if !may_use_utf_8(cx, &path, problem).await {
                        return Outcome::NotSaved;
                    }
                    file.format = file.format.in_utf_8();
                    file.noted_encoding = None;
                }
                Err(problem) => {
                    Notice::show(cx, DocumentError::saving(&path, problem)).await;
                    return Outcome::NotSaved;
                }
            }
        }
    }

    async fn note_written(self, cx: Control<'_>, path: PathBuf, value: V, stored: Stored) {
        let ui = cx.ui();
        let Stored { file, warning } = stored;
        self.recent_files(ui).add(&path);
        self.note_saved(ui, Some(path), Loaded { value, file });
        if let Some(reason) = warning {
            let name = self.name(ui);
            let message = tr_with(
                "{name} may not be safe yet: {reason}.",
                &[("name", &name), ("reason", &reason)],
            );
            Notice::show(cx, message).await;
        }
    }
}

async fn ask_about_conflict(cx: Control<'_>, path: &Path) -> Answer {
    let question = tr_with(
        "Another program has changed {name}.\nReplace its version with yours?",
        &[("name", &name_of(path))],
    );
    // Enter presses the first, so that is the one which loses nobody's work.
    let answers = [
        (tr("Save As…"), Answer::SaveElsewhere),
        (tr("Replace"), Answer::Replace),
        (tr("Cancel"), Answer::Cancel),
    ];
    let answer = Dialog::new(question).ask(cx, answers).await;
    answer.unwrap_or(Answer::Cancel)
}

async fn may_use_utf_8(cx: Control<'_>, path: &Path, problem: Problem) -> bool {
    BinaryChoice::new(DocumentError::saving(path, problem).to_string())
        .answers(tr("Save as UTF-8"), tr("Cancel"))
        .start_up(cx)
        .await
}
