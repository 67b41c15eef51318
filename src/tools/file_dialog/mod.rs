//! Asks the user for a file's path, with the system's dialog or with a prompt.

use std::path::PathBuf;

use mvc_controllers::{BinaryChoice, FillInTheBlank, Notice};
use mvc_core::Control;

use super::Folder;

/// No user cancels a dialog sooner than this. A system that has no dialog reports a cancel at once,
/// and the prompt is then used instead.
#[cfg(feature = "file-dialogs")]
const QUICKEST_CANCEL: std::time::Duration = std::time::Duration::from_millis(300);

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
    /// Each kind of file's name, with its extensions.
    filters: Vec<(String, Vec<String>)>,
}

/// What the file is wanted for.
#[derive(Clone, Copy)]
enum Purpose {
    Open,
    Save,
}

impl Purpose {
    fn default_title(self) -> &'static str {
        match self {
            Self::Open => "Open",
            Self::Save => "Save as",
        }
    }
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

    /// Sets the folder that it starts in. One that is missing, or is outside a
    /// [confined](Folder::confined) folder, is passed over.
    pub fn in_folder(self, path: impl Into<PathBuf>) -> Self {
        Self {
            start: Some(path.into()),
            ..self
        }
    }

    /// Sets the extension, with no dot, that [`save`](Self::save) adds to a name that has none. The
    /// question about replacing a file is about the name with it.
    pub fn default_extension(self, extension: impl Into<String>) -> Self {
        Self {
            default_extension: Some(extension.into()),
            ..self
        }
    }

    /// Adds a kind of file that the system's dialog can be narrowed to. The extensions have no dot.
    pub fn filter(
        mut self,
        name: impl Into<String>,
        extensions: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let extensions = extensions.into_iter().map(Into::into).collect();
        self.filters.push((name.into(), extensions));
        self
    }

    /// Asks for a file that exists. Returns `None` if the user cancels.
    pub async fn open(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, Purpose::Open).await
    }

    /// Asks where to save. If there is such a file already, the user must agree to replace it.
    pub async fn save(&self, cx: Control<'_>) -> Option<PathBuf> {
        self.ask(cx, Purpose::Save).await
    }

    async fn ask(&self, cx: Control<'_>, purpose: Purpose) -> Option<PathBuf> {
        let folder = Folder::of(cx);

        #[cfg(feature = "file-dialogs")]
        if may_use_system_dialog(cx, &folder) {
            let start = cx.ui().now();
            let path = self.ask_the_system(cx, &folder, purpose).await;
            if path.is_some() || cx.ui().now().saturating_sub(start) > QUICKEST_CANCEL {
                return path;
            }
        }
        self.ask_with_prompt(cx, &folder, purpose).await
    }

    fn start_in(&self, folder: &Folder) -> PathBuf {
        let given = self
            .start
            .as_ref()
            .and_then(|path| std::path::absolute(path).ok());
        given
            .filter(|path| path.is_dir() && folder.resolve(path).is_ok())
            .unwrap_or_else(|| folder.path().to_owned())
    }

    fn title_for(&self, purpose: Purpose) -> &str {
        self.title.as_deref().unwrap_or(purpose.default_title())
    }

    /// Prompts for a name in `folder`, until the user gives one that will do or cancels.
    async fn ask_with_prompt(
        &self,
        cx: Control<'_>,
        folder: &Folder,
        purpose: Purpose,
    ) -> Option<PathBuf> {
        let start = self.start_in(folder);
        let place = std::path::absolute(&start).unwrap_or_default();
        let question = format!("{}\nA name in {}", self.title_for(purpose), place.display());
        let mut name = self.file_name.clone();
        loop {
            let prompt = FillInTheBlank::new(&question).initial_answer(name);
            name = prompt.start_up(cx).await?;
            if name.is_empty() {
                return None;
            }
            if let (Purpose::Save, Some(extension)) = (purpose, &self.default_extension)
                && std::path::Path::new(&name).extension().is_none()
            {
                name = format!("{name}.{extension}");
            }
            if let Some(path) = check_name(cx, folder, &start, &name, purpose).await {
                return Some(path);
            }
        }
    }

    #[cfg(feature = "file-dialogs")]
    async fn ask_the_system(
        &self,
        cx: Control<'_>,
        folder: &Folder,
        purpose: Purpose,
    ) -> Option<PathBuf> {
        let mut dialog = rfd::AsyncFileDialog::new()
            .set_title(self.title_for(purpose))
            .set_directory(std::path::absolute(self.start_in(folder)).ok()?);
        if !self.file_name.is_empty() {
            dialog = dialog.set_file_name(&self.file_name);
        }
        for (name, extensions) in &self.filters {
            dialog = dialog.add_filter(name, extensions);
        }
        let parent = crate::host::DialogParent::of(cx.ui());
        if let Some(window) = &parent {
            dialog = dialog.set_parent(&**window);
        }

        let file = match purpose {
            Purpose::Open => dialog.pick_file().await,
            Purpose::Save => dialog.save_file().await,
        };

        // Discard what was clicked in our own windows meanwhile: it was not meant to happen later.
        cx.ui().event_queue().flush();
        file.map(|file| file.path().into())
    }
}

/// Whether there is a window system, and the user may see all of its files.
#[cfg(feature = "file-dialogs")]
fn may_use_system_dialog(cx: Control<'_>, folder: &Folder) -> bool {
    cx.ui().global::<crate::system::HasWindowSystem>().0
        && !folder.is_confined()
        && !cx.sensor().is_guest()
}

/// Returns the path of `name` in `folder` if it suits `purpose`. Otherwise the user has been told
/// why not, or has chosen to keep the file that is there.
async fn check_name(
    cx: Control<'_>,
    folder: &Folder,
    start: &std::path::Path,
    name: &str,
    purpose: Purpose,
) -> Option<PathBuf> {
    let within = start.strip_prefix(folder.path()).unwrap_or(start);
    let path = match folder.resolve(within.join(name)) {
        Ok(path) => path,
        Err(error) => {
            Notice::show(cx, format!("Cannot use {name}: {error}.")).await;
            return None;
        }
    };

    match purpose {
        Purpose::Open if !path.is_file() => {
            Notice::show(cx, format!("There is no file {name}.")).await;
            None
        }
        Purpose::Save if path.exists() => may_replace(cx, name).await.then_some(path),
        Purpose::Open | Purpose::Save => Some(path),
    }
}

/// Asks whether to replace the file called `name`.
pub(super) async fn may_replace(cx: Control<'_>, name: &str) -> bool {
    BinaryChoice::new(format!("There is a file {name} already.\nReplace it?"))
        .answers("Replace", "Keep it")
        .start_up(cx)
        .await
}
