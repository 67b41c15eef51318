//! Starting a program, and opening files.

use std::path::{Path, PathBuf};

use mvc_controllers::Notice;
use mvc_core::{Control, DroppedFiles, History, Job, Ui, on_thread};
use mvc_views::DropZone;

use super::codec::Loaded;
use super::disk::absolute;
use super::error::Problem;
use super::recent::RecentFiles;
use super::registry::AnyDocument;
use super::{Document, DocumentError, DocumentKind, DocumentValue};
use crate::App;
use crate::tools::FileDialog;

/// Opening windows.
impl<V: DocumentValue> DocumentKind<V> {
    /// Starts the program on the files that its command line names, as
    /// [`start_with`](Self::start_with) does. In the test harness that names none.
    pub fn start(&self, ui: &Ui) {
        let mut arguments = App::arguments(ui);
        if let Some(index) = arguments.iter().position(|argument| argument == "--") {
            arguments.remove(index);
        }
        self.start_with(ui, arguments);
    }

    /// Opens a window for each of `paths`, or else an untitled one, and returns the document that
    /// is in front. The user is then told of each file that could not be opened, and offered any
    /// work that an earlier run left unsaved.
    pub fn start_with(
        &self,
        ui: &Ui,
        paths: impl IntoIterator<Item = impl Into<PathBuf>>,
    ) -> Document<V> {
        let mut last_opened = None;
        let mut errors = Vec::new();
        for path in paths {
            match self.open_or_start(ui, &path.into()) {
                Ok(document) => last_opened = Some(document),
                Err(error) => errors.push(error),
            }
        }

        let document = match (last_opened, &self.first_value) {
            (Some(document), _) => document,
            (None, Some(first)) if errors.is_empty() => self.new_document(ui, V::clone(first)),
            (None, _) => self.new_document(ui, V::default()),
        };
        for error in errors {
            document.show_notice(ui, error);
        }
        document.offer_unsaved_work(ui);
        document
    }

    /// Opens a window on an untitled document that holds `value`.
    pub fn new_document(&self, ui: &Ui, value: V) -> Document<V> {
        let loaded = Loaded {
            value,
            ..Loaded::default()
        };
        self.show(ui, None, None, loaded)
    }

    /// Opens the file at `path` in a new window. If it is open already, under any name, that window
    /// is raised.
    pub fn open(&self, ui: &Ui, path: impl AsRef<Path>) -> Result<Document<V>, DocumentError> {
        self.open_in(ui, None, path.as_ref())
    }

    /// As [`open`](Self::open), but a missing file is started if this kind asks for that.
    fn open_or_start(&self, ui: &Ui, path: &Path) -> Result<Document<V>, DocumentError> {
        match self.open(ui, path) {
            Err(error) if error.is_missing() && self.starts_missing_files => {
                if !error.path().parent().is_some_and(Path::is_dir) {
                    return Err(error);
                }
                Ok(self.show(ui, None, Some(error.path().into()), Loaded::default()))
            }
            outcome => outcome,
        }
    }

    /// As [`open`](Self::open), but in place of what `vacant` holds, if that is given.
    fn open_in(
        &self,
        ui: &Ui,
        vacant: Option<Document<V>>,
        path: &Path,
    ) -> Result<Document<V>, DocumentError> {
        let path = absolute(path);
        let failure = |problem| DocumentError::opening(&path, problem);
        if let Some(open) = AnyDocument::on_file(ui, &path) {
            open.raise(ui);
            return Document::from_any(ui, open).ok_or_else(|| failure(Problem::OpenElsewhere));
        }

        let loaded = self.codec.load(&path, None).map_err(failure)?;
        RecentFiles::of(ui, &self.tag()).add(&path);
        Ok(self.show(ui, vacant, Some(path), loaded))
    }

    /// Returns those of `files` that have its extension, or all if it has none.
    fn own_paths(&self, files: &DroppedFiles) -> Vec<PathBuf> {
        if self.extension.is_empty() {
            files.paths.clone()
        } else {
            files.with_extension(&[&self.extension])
        }
    }

    /// Shows `loaded` with no history: in the windows of `vacant`, or else in a new one.
    pub(super) fn show(
        &self,
        ui: &Ui,
        vacant: Option<Document<V>>,
        path: Option<PathBuf>,
        loaded: Loaded<V>,
    ) -> Document<V> {
        let Some(document) = vacant else {
            let document = Document::new(ui, self, path, loaded);
            document.new_window(ui);
            return document;
        };
        document.value().set(ui, loaded.value.clone());
        document.history().clear(ui);
        document.note_saved(ui, path, loaded);
        document
    }
}

/// Other files.
impl<V: DocumentValue> Document<V> {
    /// Does *Open*: asks for a file, and [opens](Self::open_file) it.
    pub async fn open(self, cx: Control<'_>) -> Option<Self> {
        let path = self.file_dialog(cx).open(cx).await?;
        self.open_file(cx, path).await
    }

    /// Opens the file at `path`, or tells the user why it cannot. The file takes this document's
    /// place if that is untitled and untouched, and otherwise gets a window of its own.
    pub async fn open_file(self, cx: Control<'_>, path: impl AsRef<Path>) -> Option<Self> {
        let ui = cx.ui();
        let kind = self.kind(ui);
        let vacant = self.is_untouched(cx).await.then_some(self);
        match kind.open_in(ui, vacant, path.as_ref()) {
            Ok(document) => Some(document),
            Err(error) => {
                if error.is_missing() {
                    self.recent_files(ui).remove(error.path());
                }
                Notice::show(cx, error).await;
                None
            }
        }
    }

    /// Returns the target that opens the dropped files of its kind, if no view takes them.
    pub(super) fn file_opener(self, ui: &Ui) -> DropZone<DroppedFiles> {
        let kind = self.kind(ui);
        let is_wanted = move |files: &DroppedFiles| !kind.own_paths(files).is_empty();
        let open = async move |files: DroppedFiles, cx: Control<'_>| {
            for path in self.kind(cx.ui()).own_paths(&files) {
                self.open_file(cx, path).await;
            }
        };
        DropZone::new(open).only_if(is_wanted)
    }

    /// Returns a dialog for files of its kind, which starts in its own file's folder.
    pub fn file_dialog(self, cx: impl AsRef<Ui>) -> FileDialog {
        let ui = cx.as_ref();
        let kind = self.kind(ui);
        let mut dialog = FileDialog::new();
        if !kind.extension.is_empty() {
            dialog = dialog
                .filter(kind.name, [&kind.extension])
                .default_extension(&kind.extension);
        }
        match self.path(ui).as_deref().and_then(Path::parent) {
            Some(folder) => dialog.in_folder(folder),
            None => dialog,
        }
    }

    /// Reads another file of its kind on a thread, and returns the value. Nothing is opened or
    /// changed. Await it in a [`Job`], as for an import.
    pub async fn read_file(
        self,
        cx: impl AsRef<Ui>,
        path: impl Into<PathBuf>,
    ) -> Result<V, DocumentError> {
        let codec = self.codec(cx.as_ref());
        let path = path.into();
        on_thread(move || match codec.load(&path, None) {
            Ok(loaded) => Ok(loaded.value),
            Err(problem) => Err(DocumentError::opening(&path, problem)),
        })
        .await
    }

    /// Returns whether it is untitled and holds nothing of the user's, not even a step to redo.
    pub(super) async fn is_untouched(self, cx: Control<'_>) -> bool {
        let ui = cx.ui();
        if self.path(ui).is_some() || !self.accept_edits_in(cx, &self.windows(ui)).await {
            return false;
        }
        let has_steps = |history: &History| history.can_undo() || history.can_redo();
        let shared = self.read_state(ui, |state| state.shared.clone());
        let mut jobs = shared.into_iter().filter_map(|model| model.of_type(ui));
        let has_job = jobs.any(|job| job.read(ui, Job::is_running));
        !self.is_edited(ui) && !self.history().read(ui, has_steps) && !has_job
    }
}
