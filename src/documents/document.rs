//! The [`Document`] handle, and the state behind it.

use std::fmt::{self, Debug};
use std::path::PathBuf;

use mvc_core::{AnyModel, History, Model, Ui, ViewRef};

use super::chore::Chore;
use super::codec::{Codec, Loaded};
use super::disk::KnownFile;
use super::recovery::Recovery;
use super::registry::AnyDocument;
use super::watcher::FileWatcher;
use super::{DocumentKind, DocumentStatus};

/// What a document can hold. Every type with these traits has it.
///
/// A clone is taken for each undo step and each recovery copy, and the value is compared with the
/// saved one after each change. So a large value should share its parts, as a `Collection` does.
pub trait DocumentValue: Clone + PartialEq + Default + Debug + Send + 'static {}

impl<V: Clone + PartialEq + Default + Debug + Send + 'static> DocumentValue for V {}

/// A handle to an open document. The document lives until its last window closes, and its methods
/// panic after that.
///
/// A [`DocumentKind`] makes it, and gives it to the function that fills each window. Views show its
/// [`value`](Self::value), and its [`file_menu`](Self::file_menu) has all that the user can do with
/// it.
pub struct Document<V> {
    value: Model<V>,
    pub(super) status: Model<DocumentStatus>,
    history: Model<History>,
    state: Model<State<V>>,
}

/// What no view shows of a document.
pub(super) struct State<V> {
    handle: Option<Document<V>>,
    pub kind: DocumentKind<V>,
    /// The value that counts as not edited. There is none if the file has gone its own way.
    pub saved: Option<V>,
    pub file: KnownFile,
    /// Goes up with each change of `file`, so that a slow look at the disk knows that it is late.
    pub file_revision: u64,
    pub watcher: Option<FileWatcher>,
    pub disk_check: Chore,
    pub recovery: Recovery,
    /// Whether the user has chosen to close it without saving.
    pub is_given_up: bool,
    pub shared: Vec<AnyModel>,
}

/// Its parts.
impl<V: DocumentValue> Document<V> {
    /// Returns the document whose window `view` is in, if there is one and it holds a `V`.
    pub fn of<W>(view: ViewRef<'_, W>) -> Option<Self> {
        let top = view.top_view().id();
        let found = AnyDocument::find(view.ui(), |status| status.windows.contains(&top))?;
        Self::from_any(view.ui(), found)
    }

    /// Returns the model of what the user edits and saves. Its changes can be undone.
    pub fn value(self) -> Model<V> {
        self.value
    }

    /// Returns the model of its undo steps.
    pub fn history(self) -> Model<History> {
        self.history
    }

    /// Returns the model of its name, its path and whether it is edited.
    pub fn status(self) -> Model<DocumentStatus> {
        self.status
    }

    /// Returns its file's absolute path, unless it is untitled.
    pub fn path(self, cx: impl AsRef<Ui>) -> Option<PathBuf> {
        self.status.read(cx, |status| status.path.clone())
    }

    /// Returns whether the value differs from what was last opened or saved.
    pub fn is_edited(self, cx: impl AsRef<Ui>) -> bool {
        self.status.read(cx, DocumentStatus::is_edited)
    }

    /// Returns its one model of type `T`, which starts as the default. Use it for what all its
    /// windows share and is neither saved nor undone, such as the [`Job`](mvc_core::Job) of an
    /// import. *Open* does not put another file into a document while such a job runs.
    pub fn shared<T: Default + Debug + 'static>(self, cx: impl AsRef<Ui>) -> Model<T> {
        let ui = cx.as_ref();
        let models = self.read_state(ui, |state| state.shared.clone());
        if let Some(model) = models.into_iter().find_map(|model| model.of_type(ui)) {
            return model;
        }

        let model = ui.model(T::default());
        self.change_state(ui, |state| state.shared.push(model.into()));
        for top in self.windows(ui) {
            top.depend_on(model);
        }
        model
    }
}

// Making it, and keeping its status true.
impl<V: DocumentValue> Document<V> {
    /// Makes a document that has no window yet. It needs one, since only closing that frees it.
    pub(super) fn new(
        ui: &Ui,
        kind: &DocumentKind<V>,
        path: Option<PathBuf>,
        loaded: Loaded<V>,
    ) -> Self {
        let value = ui.model(loaded.value.clone());
        let status = ui.model(DocumentStatus {
            path: None,
            untitled_number: AnyDocument::free_untitled_number(ui),
            is_edited: false,
            windows: Vec::new(),
        });
        let state = ui.opaque_model(State {
            handle: None,
            kind: kind.clone(),
            saved: None,
            file: KnownFile::default(),
            file_revision: 0,
            watcher: None,
            disk_check: Chore::default(),
            recovery: Recovery::default(),
            is_given_up: false,
            shared: Vec::new(),
        });
        let document = Self {
            value,
            status,
            history: History::of(ui, value),
            state,
        };
        document.change_state(ui, |state| state.handle = Some(document));
        document.note_saved(ui, path, loaded);
        value.on_change(ui, move |ui, _| {
            if document.is_open(ui) {
                document.update_status(ui);
            }
        });
        document
    }

    /// Notes that the file at `path` holds what `saved` says. The value must be that already.
    pub(super) fn note_saved(self, ui: &Ui, path: Option<PathBuf>, saved: Loaded<V>) {
        self.set_file(ui, saved.file);
        let _old = self.change_state(ui, |state| state.saved.replace(saved.value));
        self.remove_recovery_copy(ui);
        self.watch(ui, path.as_deref());
        self.status.change(ui, |status| {
            status.path = path;
            status.is_edited = false;
        });
        // A dependent may have tidied the value as it was loaded.
        self.update_status(ui);
    }

    /// Notes that no value matches the file, so that the document is edited until it is saved.
    pub(super) fn forget_saved(self, ui: &Ui) {
        let _old = self.change_state(ui, |state| state.saved.take());
        self.update_status(ui);
    }

    pub(super) fn set_file(self, ui: &Ui, file: KnownFile) {
        self.change_state(ui, |state| {
            state.file = file;
            state.file_revision += 1;
        });
    }

    /// Compares the value with the saved one, and has any difference kept aside.
    pub(super) fn update_status(self, ui: &Ui) {
        let is_edited = self.read_state(ui, |state| {
            self.value
                .read(ui, |value| state.saved.as_ref() != Some(value))
        });
        if is_edited != self.is_edited(ui) {
            self.status
                .change(ui, |status| status.is_edited = is_edited);
        }
        self.update_recovery_copy_soon(ui);
    }
}

// Reaching its state.
impl<V: DocumentValue> Document<V> {
    pub(super) fn from_any(ui: &Ui, document: AnyDocument) -> Option<Self> {
        let state = document.state.of_type::<State<V>>(ui)?;
        state.read(ui, |state| state.handle)
    }

    pub(super) fn as_any(self) -> AnyDocument {
        AnyDocument {
            status: self.status,
            state: self.state.into(),
        }
    }

    /// Returns whether it still has a window.
    pub(super) fn is_open(self, ui: &Ui) -> bool {
        let has_window = |status: &DocumentStatus| !status.windows.is_empty();
        self.state.is_alive(ui) && self.status.try_read(ui, has_window).unwrap_or(false)
    }

    pub(super) fn name(self, ui: &Ui) -> String {
        self.status.read(ui, DocumentStatus::name)
    }

    pub(super) fn kind(self, ui: &Ui) -> DocumentKind<V> {
        self.read_state(ui, |state| state.kind.clone())
    }

    pub(super) fn codec(self, ui: &Ui) -> Codec<V> {
        self.read_state(ui, |state| state.kind.codec.clone())
    }

    pub(super) fn file(self, ui: &Ui) -> KnownFile {
        self.read_state(ui, |state| state.file.clone())
    }

    pub(super) fn read_state<R>(self, ui: &Ui, read: impl FnOnce(&State<V>) -> R) -> R {
        self.state.read(ui, read)
    }

    /// Lends the state to `change`. Nothing is announced, since no view shows it.
    pub(super) fn change_state<R>(self, ui: &Ui, change: impl FnOnce(&mut State<V>) -> R) -> R {
        self.state.change_quietly(ui, change)
    }
}

// These traits are written out, because deriving them would ask the same of `V`.
impl<V> Clone for Document<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Document<V> {}

impl<V> PartialEq for Document<V> {
    fn eq(&self, other: &Self) -> bool {
        self.state == other.state
    }
}

impl<V> Eq for Document<V> {}

impl<V> Debug for Document<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Document").field(&self.value).finish()
    }
}
