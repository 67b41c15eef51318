//! [`FileDialog`], which asks the user for a file's path.
//!
//! The dialog of our own is a triad: `model` is the model, `views` lays out stock views on it, and
//! `commands` has what its buttons do. `answer` judges a name, for that dialog and for the plain
//! `prompt`.

mod answer;
mod commands;
mod entries;
mod filter;
mod model;
mod order;
mod prompt;
mod scope;
#[cfg(feature = "file-dialogs")]
mod system;
mod views;

use std::path::{Path, PathBuf};

use mvc_core::{Control, tr};

pub(super) use answer::may_replace;
use filter::Filter;
use scope::Scope;

use crate::recording::listings;

/// Asks for a file to open or to save to, or for a folder, as a call that returns its path.
///
/// With the cargo feature `file-dialogs` it is the system's own dialog. Without that, on a system
/// that has none, in the test harness and in a [confined](super::Folder::confined) folder, it is a
/// dialog in the program's window. There the user picks from a listing, or types a name or a path
/// and presses Enter.
///
/// ```
/// # use smalltalk_mvc::{prelude::*, tools::*};
/// async fn load(cx: Control<'_>, text: Model<String>) {
///     if let Some(path) = FileDialog::new().filter("Text", ["txt", "md"]).open(cx).await {
///         match std::fs::read_to_string(path) {
///             Ok(contents) => text.set(cx, contents),
///             Err(error) => Notice::show(cx, error.to_string()).await,
///         }
///     }
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct FileDialog {
    title: Option<String>,
    file_name: String,
    start: Option<PathBuf>,
    default_extension: Option<String>,
    filters: Vec<Filter>,
}

/// What the file is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Purpose {
    Open,
    OpenFolder,
    Save,
}

impl FileDialog {
    /// A dialog for any file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets its title, in place of "Open" or "Save as".
    pub fn title(self, title: impl Into<String>) -> Self {
        Self {
            title: Some(title.into()),
            ..self
        }
    }

    /// Sets the name that it suggests.
    pub fn file_name(self, name: impl Into<String>) -> Self {
        Self {
            file_name: name.into(),
            ..self
        }
    }

    /// Sets the folder that it starts in. Otherwise it starts in the folder that the last one
    /// showed, or at first in the program's [`Folder`](super::Folder). So it does too if `path` is
    /// missing, or is outside a confined folder.
    pub fn in_folder(self, path: impl Into<PathBuf>) -> Self {
        Self {
            start: Some(path.into()),
            ..self
        }
    }

    /// Sets the extension, with no dot, that [`save`](Self::save) adds to a name that has none. The
    /// question about replacing a file is about the name with it. If the user picks a filter for
    /// another kind of file, that filter's first extension is added instead.
    pub fn default_extension(self, extension: impl Into<String>) -> Self {
        let extension = extension.into().trim_start_matches('.').to_owned();
        Self {
            default_extension: (!extension.is_empty()).then_some(extension),
            ..self
        }
    }

    /// Adds a kind of file that the listing can be narrowed to. The extensions have no dot.
    pub fn filter(
        mut self,
        name: impl Into<String>,
        extensions: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        self.filters.push(Filter {
            name: name.into(),
            extensions: extensions.into_iter().map(Into::into).collect(),
        });
        self
    }

    /// Asks for a file that exists. Returns `None` if the user cancels.
    pub async fn open(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, Purpose::Open).await
    }

    /// Asks for a folder that exists. Returns `None` if the user cancels.
    pub async fn open_folder(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, Purpose::OpenFolder).await
    }

    /// Asks where to save. If there is such a file already, the user must agree to replace it.
    pub async fn save(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, Purpose::Save).await
    }

    /// Asks where to save, with the plain prompt in place of the listing. The tracer is in every
    /// program, and uses this so that they need not all carry the listing's code.
    #[cfg(feature = "tracer")]
    pub(super) async fn save_without_listing(&self, cx: Control<'_>) -> Option<PathBuf> {
        let request = Request::new(cx, self, Purpose::Save);
        #[cfg(feature = "file-dialogs")]
        if let system::Outcome::Answered(path) = system::ask(cx, &request).await {
            return path;
        }
        prompt::ask(cx, request).await
    }

    async fn ask(&self, cx: Control<'_>, purpose: Purpose) -> Option<PathBuf> {
        let request = Request::new(cx, self, purpose);
        #[cfg(feature = "file-dialogs")]
        if let system::Outcome::Answered(path) = system::ask(cx, &request).await {
            return path;
        }
        if request.scope.may_be_listed_in(cx.view())
            && views::has_room(cx.view())
            && listings::may_show(cx.ui())
        {
            listings::record(cx.ui());
            commands::ask(cx, request).await
        } else {
            prompt::ask(cx, request).await
        }
    }
}

/// One use of a dialog: what is asked, and where the answer may be.
#[derive(Clone, Debug)]
struct Request {
    dialog: FileDialog,
    purpose: Purpose,
    scope: Scope,
}

impl Request {
    fn new(cx: Control<'_>, dialog: &FileDialog, purpose: Purpose) -> Self {
        Self {
            dialog: dialog.clone(),
            purpose,
            scope: Scope::of(cx),
        }
    }

    fn title(&self) -> String {
        match (&self.dialog.title, self.purpose) {
            (Some(title), _) => title.clone(),
            (None, Purpose::Open) => tr("Open"),
            (None, Purpose::OpenFolder) => tr("Open folder"),
            (None, Purpose::Save) => tr("Save as"),
        }
    }

    /// Returns the folder that the program has asked to start in, if it has.
    fn given_folder(&self) -> Option<&Path> {
        self.dialog.start.as_deref()
    }

    /// Returns the extension to add to a name that has none, while `filter` is chosen.
    fn extension_with<'a>(&'a self, filter: Option<&'a Filter>) -> Option<&'a str> {
        if self.purpose != Purpose::Save {
            return None;
        }
        let default = self.dialog.default_extension.as_deref()?;
        match filter {
            Some(filter) if !filter.has_extension(default) => filter.first_extension(),
            _ => Some(default),
        }
    }
}
