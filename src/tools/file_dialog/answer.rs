//! Judges a name that the user has given, and asks or tells them what it must.

use std::path::{self, Path, PathBuf};

use mvc_controllers::{BinaryChoice, Notice};
use mvc_core::{Control, tr, tr_with};

use super::Purpose;
use super::entries::printable;
use super::scope::Scope;
use crate::tools::FileError;

/// What comes of a name.
pub(super) enum Answer {
    /// It is the file or the folder that was asked for.
    File(PathBuf),
    /// It is a folder to go to.
    Folder(PathBuf),
    /// The user has been told why it will not do, or has chosen to keep the file that is there.
    Refused,
}

/// What a name is judged by.
pub(super) struct NameCheck<'a> {
    pub scope: &'a Scope,
    pub purpose: Purpose,
    /// The folder that the dialog is in.
    pub here: &'a Path,
    /// What is added to a typed name that has no extension.
    pub extension: Option<&'a str>,
}

impl NameCheck<'_> {
    /// Judges a name or a path that the user has typed.
    pub(super) async fn typed(&self, cx: Control<'_>, name: &str) -> Answer {
        let path = match self.scope.resolve(self.here, name) {
            Ok(path) => path,
            Err(error) => return refuse(cx, cannot_use(name, &error)).await,
        };
        if self.purpose == Purpose::OpenFolder {
            return self.picked(cx, path, name).await;
        }
        if let Some(folder) = self.scope.as_folder(&path) {
            return Answer::Folder(folder);
        }
        if name.ends_with(path::is_separator) {
            return refuse(cx, no_folder(name)).await;
        }

        match self.extension {
            Some(extension) if path.extension().is_none() => {
                let path = path.with_added_extension(extension);
                self.picked(cx, path, &format!("{name}.{extension}")).await
            }
            _ => self.picked(cx, path, name).await,
        }
    }

    /// Judges exactly `path`, which the user knows as `name`.
    pub(super) async fn picked(&self, cx: Control<'_>, path: PathBuf, name: &str) -> Answer {
        if !self.scope.contains(&path) {
            return refuse(cx, cannot_use(name, &FileError::OutsideFolder)).await;
        }
        let wants_folder = self.purpose == Purpose::OpenFolder;
        match self.scope.as_folder(&path) {
            Some(folder) if wants_folder => return self.chosen(cx, folder, name),
            Some(folder) => return Answer::Folder(folder),
            None if wants_folder => return refuse(cx, no_folder(name)).await,
            None => {}
        }

        if self.purpose == Purpose::Open && !path.is_file() {
            return refuse(cx, tr_with("There is no file {name}.", &[("name", &name)])).await;
        }
        if self.purpose == Purpose::Save && path.exists() && !may_replace(cx, name).await {
            return Answer::Refused;
        }
        self.chosen(cx, path, name)
    }

    /// Ends the dialog with `path`.
    fn chosen(&self, cx: Control<'_>, path: PathBuf, name: &str) -> Answer {
        // A typed path does not move the dialog, so the next name means what this one did.
        self.scope.end_in(cx.ui(), self.here);
        if Path::new(name).is_absolute() {
            Answer::File(path)
        } else {
            Answer::File(self.scope.for_program(&path))
        }
    }
}

fn cannot_use(name: &str, error: &FileError) -> String {
    tr_with(
        "Cannot use {name}: {error}.",
        &[("name", &printable(name)), ("error", error)],
    )
}

fn no_folder(name: &str) -> String {
    tr_with("There is no folder {name}.", &[("name", &name)])
}

async fn refuse(cx: Control<'_>, message: String) -> Answer {
    Notice::show(cx, message).await;
    Answer::Refused
}

/// Asks whether to replace the file called `name`.
pub(in crate::tools) async fn may_replace(cx: Control<'_>, name: &str) -> bool {
    let question = tr_with(
        "There is a file {name} already.\nReplace it?",
        &[("name", &name)],
    );
    BinaryChoice::new(question)
        .answers(tr("Replace"), tr("Keep it"))
        .start_up(cx)
        .await
}
