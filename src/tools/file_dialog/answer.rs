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
    /// It is the file that was asked for.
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
        if let Some(folder) = self.scope.as_folder(&path) {
            return Answer::Folder(folder);
        }
        if name.ends_with(path::is_separator) {
            let message = tr_with("There is no folder {name}.", &[("name", &name)]);
            return refuse(cx, message).await;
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
        if let Some(folder) = self.scope.as_folder(&path) {
            return Answer::Folder(folder);
        }

        if self.purpose == Purpose::Open && !path.is_file() {
            return refuse(cx, tr_with("There is no file {name}.", &[("name", &name)])).await;
        }
        if self.purpose == Purpose::Save && path.exists() && !may_replace(cx, name).await {
            return Answer::Refused;
        }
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
