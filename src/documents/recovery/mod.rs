//! Keeping a copy of unsaved work, so that it outlasts a crash.
//!
//! This file says when a copy is written and removed. `slot` is where it is kept, `format` is what
//! it holds, and `offer` gives it back at the next start.

mod format;
mod offer;
mod slot;

use std::mem::take;
use std::sync::Arc;
use std::time::Duration;

use format::{Fingerprint, UnsavedWork};
use mvc_core::{Ui, on_thread, tr_with};
use slot::Slot;

use super::chore::Chore;
use super::error::Problem;
use super::{Document, DocumentValue};
use crate::tools::UserFolders;

/// The time from a change to its copy. Later changes do not put it off.
const DELAY: Duration = Duration::from_secs(2);

/// A document's recovery copy.
#[derive(Default)]
pub(super) struct Recovery {
    /// There is none until work is first kept, and none again once that is saved.
    slot: Option<Arc<Slot>>,
    update: Chore,
    has_told_of_failure: bool,
}

impl<V: DocumentValue> Document<V> {
    /// Has the copy brought up to date, if there is one or should be.
    pub(super) fn update_recovery_copy_soon(self, ui: &Ui) {
        if self.is_edited(ui) || self.read_state(ui, |state| state.recovery.slot.is_some()) {
            let update = async move |ui: &Ui| self.update_recovery_copy(ui).await;
            self.schedule(ui, |state| &mut state.recovery.update, update);
        }
    }

    async fn update_recovery_copy(self, ui: &Ui) {
        ui.delay(DELAY).await;
        // This copy will have the changes that were made during the wait.
        self.change_state(ui, |state| state.recovery.update.is_due = false);
        if !self.is_edited(ui) {
            self.remove_recovery_copy(ui);
        } else if let Err(problem) = on_thread(self.copy_writer(ui)).await {
            self.tell_of_failure(ui, &problem);
        }
    }

    /// Removes the copy. A write that is still under way does not bring it back.
    pub(super) fn remove_recovery_copy(self, ui: &Ui) {
        if let Some(slot) = self.stop_copying(ui) {
            slot.remove();
        }
    }

    /// Brings the copy up to date at once, and leaves it for the next start to offer.
    pub(super) fn leave_recovery_copy(self, ui: &Ui) {
        // There is no window left in which to tell of a failure.
        _ = self.copy_writer(ui)();
        if let Some(slot) = self.stop_copying(ui) {
            slot.release();
        }
    }

    fn stop_copying(self, ui: &Ui) -> Option<Arc<Slot>> {
        self.change_state(ui, |state| take(&mut state.recovery.update))
            .cancel(ui);
        self.change_state(ui, |state| state.recovery.slot.take())
    }

    /// Returns what writes a copy of the document as it is now. Any thread can run that.
    fn copy_writer(self, ui: &Ui) -> impl FnOnce() -> Result<(), Problem> + Send + use<V> {
        let slot = self.change_state(ui, |state| {
            let new_slot = || Arc::new(Slot::new(UserFolders::of(ui), &state.kind.tag()));
            Arc::clone(state.recovery.slot.get_or_insert_with(new_slot))
        });
        let value = self.value().get(ui);
        let codec = self.codec(ui);
        let path = self.path(ui);
        let file = self.file(ui);
        move || {
            let work = UnsavedWork {
                path,
                based_on: Fingerprint::of_file(&file.contents).filter(|_| !file.is_in_conflict),
                contents: codec.write(&value)?,
            };
            Ok(slot.write(&work.to_bytes())?)
        }
    }

    fn tell_of_failure(self, ui: &Ui, problem: &Problem) {
        let has_told = self.change_state(ui, |state| {
            std::mem::replace(&mut state.recovery.has_told_of_failure, true)
        });
        if !has_told {
            let message = tr_with(
                "Cannot keep a copy of the changes to {name}: {reason}.\nA crash would lose them.",
                &[("name", &self.name(ui)), ("reason", problem)],
            );
            self.show_notice(ui, message);
        }
    }
}
