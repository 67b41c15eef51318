//! Noticing that another program has changed or removed a document's file, and asking the user.

use std::path::Path;
use std::time::Duration;

use mvc_controllers::{Dialog, Notice};
use mvc_core::{Control, Ui, on_thread, tr, tr_with};

use super::disk::{KnownFile, OnDisk, Stamp};
use super::watcher::FileWatcher;
use super::{Document, DocumentValue};

/// How long another program is given to finish its save. Some remove or empty the file first.
const TIME_TO_SETTLE: Duration = Duration::from_millis(200);

/// What a look at the disk found in place of the known contents.
struct DiskChange {
    contents: OnDisk,
    stamp: Option<Stamp>,
    /// The revision of the known file that it differs from.
    revision: u64,
}

/// What to do about a file that has changed.
enum Answer {
    Keep,
    Reload,
}

impl<V: DocumentValue> Document<V> {
    /// Watches the file at `path` in place of any other, or with `None` stops watching.
    pub(super) fn watch(self, ui: &Ui, path: Option<&Path>) {
        let watcher = path.and_then(|path| {
            let handle = ui.handle();
            FileWatcher::start(path, move || {
                // This fails only when the program has quit.
                _ = handle.async_exec_in_ui(move |ui| self.check_disk(ui));
            })
        });
        self.change_state(ui, |state| state.watcher = watcher);
    }

    /// Has the file compared with what is known of it, and the user told of any difference.
    ///
    /// It does nothing while the user is elsewhere, perhaps in the program that changed the file. A
    /// prompt would raise its window and take their keys, so it waits until they come back.
    pub(super) fn check_disk(self, ui: &Ui) {
        if !self.is_open(ui) || self.active_window(ui).is_none() {
            return;
        }
        let Some(path) = self.path(ui) else {
            return;
        };
        let known = self.read_state(ui, |state| state.file.stamp);
        if known.is_none() || known != Stamp::of(&path) {
            let check = async move |ui: &Ui| self.tell_of_any_change(ui).await;
            self.schedule(ui, |state| &mut state.disk_check, check);
        }
    }

    async fn tell_of_any_change(self, ui: &Ui) {
        if self.look_for_change(ui).await.is_none() {
            return;
        }
        ui.delay(TIME_TO_SETTLE).await;
        if let Some(change) = self.look_for_change(ui).await
            && let Some(top) = self.active_window(ui)
        {
            top.take_turn(async move |cx| self.tell_of(cx, change).await)
                .await;
        }
    }

    /// Reads the file on a thread, and returns what it holds if that is new.
    async fn look_for_change(self, ui: &Ui) -> Option<DiskChange> {
        let path = self.path(ui)?;
        let known = self.file(ui).contents;
        let max_size = self.codec(ui).max_size;
        let revision = self.file_revision(ui);
        let look = on_thread(move || {
            let stamp = Stamp::of(&path);
            let contents = OnDisk::read(&path, max_size);
            (stamp, (contents != known).then_some(contents))
        });

        let (stamp, new_contents) = look.await;
        if new_contents.is_none() && revision == self.file_revision(ui) {
            self.change_state(ui, |state| state.file.stamp = stamp);
        }
        Some(DiskChange {
            contents: new_contents?,
            stamp,
            revision,
        })
    }

    async fn tell_of(self, cx: Control<'_>, change: DiskChange) {
        let ui = cx.ui();
        // The user may have saved or reverted while this waited for its turn.
        if change.revision != self.file_revision(ui) {
            self.check_disk(ui);
            return;
        }

        let name = self.name(ui);
        let message = match change.contents {
            OnDisk::Bytes(_) => return self.offer_to_reload(cx, change).await,
            OnDisk::Absent => tr_with(
                "{name} has been moved or deleted.\nSave it to keep what you have here.",
                &[("name", &name)],
            ),
            OnDisk::Unreadable => tr_with(
                "{name} can no longer be read.\nSave it to keep what you have here.",
                &[("name", &name)],
            ),
        };
        self.keep_own_version(ui, change, false);
        Notice::show(cx, message).await;
    }

    async fn offer_to_reload(self, cx: Control<'_>, change: DiskChange) {
        let ui = cx.ui();
        let name = self.name(ui);
        let question = if self.is_edited(ui) {
            tr_with(
                "Another program has changed {name}.\nReload it in place of your changes?",
                &[("name", &name)],
            )
        } else {
            tr_with(
                "Another program has changed {name}.\nReload it?",
                &[("name", &name)],
            )
        };
        // Enter presses the first, so that is the one which leaves the window as it is.
        let answers = [
            (tr("Keep mine"), Answer::Keep),
            (tr("Reload"), Answer::Reload),
        ];
        match Dialog::new(question).ask(cx, answers).await {
            Some(Answer::Keep) => self.keep_own_version(ui, change, false),
            Some(Answer::Reload) if self.reload(cx, tr("Reload")).await => {}
            Some(Answer::Reload) | None => self.keep_own_version(ui, change, true),
        }
    }

    /// Leaves the value as it is, and makes it count as edited. Unless the user has chosen that,
    /// the file `is_in_conflict`, and *Save* asks before it replaces it.
    fn keep_own_version(self, ui: &Ui, change: DiskChange, is_in_conflict: bool) {
        let file = KnownFile {
            contents: change.contents,
            stamp: change.stamp,
            is_in_conflict,
            ..self.file(ui)
        };
        self.set_file(ui, file);
        self.forget_saved(ui);
    }

    fn file_revision(self, ui: &Ui) -> u64 {
        self.read_state(ui, |state| state.file_revision)
    }
}
