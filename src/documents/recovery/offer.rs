//! Offering the work that an earlier run left unsaved.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use mvc_controllers::{Dialog, Notice};
use mvc_core::{Control, Ui, tr, tr_with};

use super::format::{Fingerprint, FormatError, UnsavedWork};
use super::slot::Slot;
use crate::documents::codec::Loaded;
use crate::documents::disk::{KnownFile, OnDisk};
use crate::documents::error::{Problem, name_of};
use crate::documents::registry::AnyDocument;
use crate::documents::{Document, DocumentValue};
use crate::tools::{UserFolders, read_within};

/// The size of the largest copy that is read. Work may have outgrown its kind's own limit.
const MAX_SIZE: u64 = 4 << 30;

/// What to do with one copy.
enum Answer {
    Recover,
    Discard,
    Later,
}

/// A copy that has been read.
struct Recovered<V> {
    value: V,
    path: Option<PathBuf>,
    based_on: Option<Fingerprint>,
}

impl<V: DocumentValue> Document<V> {
    /// Has the user asked, over this document's window, about each abandoned copy of its kind.
    pub(in crate::documents) fn offer_unsaved_work(self, ui: &Ui) {
        let paths = Slot::list(&UserFolders::of(ui), &self.kind(ui).tag());
        if !paths.is_empty()
            && let Some(top) = self.windows(ui).first()
        {
            top.take_turn(async move |cx| self.offer_each(cx, paths).await);
        }
    }

    async fn offer_each(self, cx: Control<'_>, paths: Vec<PathBuf>) {
        for path in paths {
            let Some(slot) = Slot::claim(UserFolders::of(cx), path) else {
                continue;
            };
            let work = match self.read_copy(cx.ui(), slot.path()) {
                Ok(work) => work,
                Err(reason) => {
                    tell_of_unreadable_copy(cx, slot.path(), &reason).await;
                    continue;
                }
            };

            let answers = [
                (tr("Recover"), Answer::Recover),
                (tr("Discard"), Answer::Discard),
                (tr("Later"), Answer::Later),
            ];
            let question = Dialog::new(self.question_about(cx.ui(), &work));
            match question.ask(cx, answers).await {
                Some(Answer::Recover) => self.recover(cx, work, slot).await,
                Some(Answer::Discard) => slot.remove(),
                Some(Answer::Later) => {}
                // Escape, or the closing of the window, leaves all the rest for later too.
                None => return,
            }
        }
    }

    fn read_copy(self, ui: &Ui, path: &Path) -> Result<Recovered<V>, Problem> {
        let bytes = read_within(path, MAX_SIZE)?.ok_or(Problem::Missing)?;
        let work = UnsavedWork::from_bytes(&bytes).map_err(|error| {
            Problem::Refused(match error {
                FormatError::Newer => tr("it is from a newer version of this program"),
                FormatError::Damaged => tr("it is damaged"),
            })
        })?;
        Ok(Recovered {
            value: self.codec(ui).read(&work.contents)?,
            path: work.path,
            based_on: work.based_on,
        })
    }

    fn question_about(self, ui: &Ui, work: &Recovered<V>) -> String {
        let Some(path) = &work.path else {
            return tr("Recover the untitled document that was not saved?");
        };
        let name = name_of(path);
        let values: [(&str, &dyn std::fmt::Display); 2] =
            [("name", &name), ("path", &path.display())];
        match OnDisk::read(path, self.codec(ui).max_size) {
            OnDisk::Absent => tr_with(
                "Recover the unsaved changes to {name}?\n{path}\nThat file is no longer there.",
                &values,
            ),
            contents if !work.is_based_on(&contents) => tr_with(
                "Recover the unsaved changes to {name}?\n{path}\nThat file has changed since.",
                &values,
            ),
            _ => tr_with("Recover the unsaved changes to {name}?\n{path}", &values),
        }
    }

    /// Opens the file that `work` was done on, and makes the work a step that can be undone. The
    /// copy stays in `slot` until that is saved or discarded.
    async fn recover(self, cx: Control<'_>, mut work: Recovered<V>, slot: Slot) {
        let ui = cx.ui();
        let mut vacant = self.is_untouched(cx).await.then_some(self);
        let holder = work.path.as_ref();
        if let Some(holder) = holder.and_then(|path| AnyDocument::on_file(ui, path)) {
            match Self::from_any(ui, holder) {
                Some(document) if !document.is_edited(ui) => vacant = Some(document),
                // The file has other changes already, so these become an untitled document.
                _ => work.path = None,
            }
        }

        let (mut original, is_readable) = self.original_of(ui, &work);
        original.file.is_in_conflict = !work.is_based_on(&original.file.contents);
        let document = self.kind(ui).show(ui, vacant, work.path, original);
        document.change_state(ui, |state| state.recovery.slot = Some(Arc::new(slot)));
        document.replace_value(cx, tr("Recover"), work.value);
        if !is_readable {
            document.forget_saved(ui);
        }
        document.as_any().raise(ui);
    }

    /// Returns what undoing the recovery goes back to, and whether that is what is saved. If the
    /// file cannot be read, the work itself has to serve.
    fn original_of(self, ui: &Ui, work: &Recovered<V>) -> (Loaded<V>, bool) {
        let Some(path) = &work.path else {
            return (Loaded::default(), true);
        };
        let codec = self.codec(ui);
        if let Ok(loaded) = codec.load(path, None) {
            return (loaded, true);
        }
        let file = KnownFile {
            contents: OnDisk::read(path, codec.max_size),
            ..KnownFile::default()
        };
        let value = work.value.clone();
        (Loaded { value, file }, false)
    }
}

impl<V> Recovered<V> {
    /// Returns whether `contents` are what the file held when this work was done.
    fn is_based_on(&self, contents: &OnDisk) -> bool {
        self.based_on.is_some() && self.based_on == Fingerprint::of_file(contents)
    }
}

async fn tell_of_unreadable_copy(cx: Control<'_>, path: &Path, reason: &Problem) {
    let message = tr_with(
        "Cannot recover some unsaved work: {reason}.\nIt stays in {path}",
        &[("reason", reason), ("path", &path.display())],
    );
    Notice::show(cx, message).await;
}
