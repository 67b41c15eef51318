use std::path::PathBuf;

use mvc_controllers::{BinaryChoice, FillInTheBlank, Notice};
use mvc_core::Control;

use super::Folder;

/// Asks for a file to open or to save to, as a call that returns its path.
///
/// With the cargo feature `file-dialogs` it is the system's own dialog. Without that, on a system
/// that has none, in the test harness and in a [confined](Folder::confined) folder, the user types
/// a name in the program's [`Folder`].
///
/// ```
/// # use smalltalk_mvc::{prelude::*, tools::*};
/// async fn load(cx: Control<'_>, text: Model<String>) {
///     if let Some(path) = FileDialog::new().filter("Text", ["txt", "md"]).open(cx).await {
///         Notice::show_refusal(cx, std::fs::read_to_string(path).map(|read| text.set(cx, read))).await;
///     }
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct FileDialog {
    title: Option<String>,
    file_name: String,
    filters: Vec<(String, Vec<String>)>,
}

impl FileDialog {
    /// A dialog for any file.
    pub fn new() -> Self {
        Self::default()
    }

    /// What it says at its top.
    pub fn title(self, title: impl Into<String>) -> Self {
        Self {
            title: Some(title.into()),
            ..self
        }
    }

    /// The name to suggest.
    pub fn file_name(self, name: impl Into<String>) -> Self {
        Self {
            file_name: name.into(),
            ..self
        }
    }

    /// Adds a kind of file that the system's dialog can be narrowed to. The extensions have no dot.
    pub fn filter(
        mut self,
        name: impl Into<String>,
        extensions: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        self.filters.push((
            name.into(),
            extensions.into_iter().map(Into::into).collect(),
        ));
        self
    }

    /// Asks for a file that exists. The answer is `None` if the user cancels.
    pub async fn open(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, false).await
    }

    /// Asks where to save. If there is such a file already, the user must agree to replace it.
    pub async fn save(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, true).await
    }

    async fn ask(&self, cx: Control<'_>, is_saving: bool) -> Option<PathBuf> {
        let (title, folder) = (
            self.title
                .as_deref()
                .unwrap_or(if is_saving { "Save as" } else { "Open" }),
            Folder::of(cx),
        );
        #[cfg(feature = "file-dialogs")]
        if cx.ui().global::<crate::system::HasWindowSystem>().0
            && !folder.is_confined()
            && !cx.sensor().is_guest()
        {
            let start = cx.ui().now();
            let answer = self.ask_the_system(cx, title, &folder, is_saving).await;
            // A system with no dialog answers as if the user had cancelled, but sooner than anyone
            // could.
            if answer.is_some() || cx.ui().now() - start > std::time::Duration::from_millis(300) {
                return answer;
            }
        }
        let place = std::path::absolute(folder.path()).unwrap_or_default();
        let (question, mut name) = (
            format!("{title}\nA name in {}", place.display()),
            self.file_name.clone(),
        );
        loop {
            name = FillInTheBlank::new(&question)
                .initial_answer(name)
                .start_up(cx)
                .await
                .filter(|name| !name.is_empty())?;
            let replace =
                BinaryChoice::new(format!("There is a file {name} already.\nReplace it?"))
                    .answers("Replace", "Keep it");
            match folder.resolve(&name) {
                Err(error) => Notice::show(cx, format!("Cannot use {name}: {error}.")).await,
                Ok(path) if !is_saving && !path.is_file() => {
                    Notice::show(cx, format!("There is no file {name}.")).await
                }
                Ok(path) if is_saving && path.exists() && !replace.start_up(cx).await => {}
                Ok(path) => return Some(path),
            }
        }
    }

    #[cfg(feature = "file-dialogs")]
    async fn ask_the_system(
        &self,
        cx: Control<'_>,
        title: &str,
        folder: &Folder,
        is_saving: bool,
    ) -> Option<PathBuf> {
        let dialog = rfd::AsyncFileDialog::new()
            .set_title(title)
            .set_directory(std::path::absolute(folder.path()).ok()?);
        let dialog = if self.file_name.is_empty() {
            dialog
        } else {
            dialog.set_file_name(&self.file_name)
        };
        let dialog = self
            .filters
            .iter()
            .fold(dialog, |dialog, (name, extensions)| {
                dialog.add_filter(name, extensions)
            });
        let parent = crate::host::DialogParent::of(cx.ui());
        let dialog = match &parent {
            Some(window) => dialog.set_parent(&**window),
            None => dialog,
        };
        let file = if is_saving {
            dialog.save_file().await
        } else {
            dialog.pick_file().await
        };
        // What was clicked in our own windows meanwhile was not meant to happen afterwards.
        cx.ui().event_queue().flush();
        file.map(|file| file.path().into())
    }
}
