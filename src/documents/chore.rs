//! Background work that a document may ask for at any rate, and that runs once at a time.

use mvc_core::{TaskId, Ui};

use super::document::State;
use super::{Document, DocumentValue};

/// The progress of one such piece of work.
#[derive(Default)]
pub(super) struct Chore {
    /// Whether it has been asked for since it last began.
    pub is_due: bool,
    task: Option<TaskId>,
}

impl Chore {
    pub(super) fn cancel(self, ui: &Ui) {
        if let Some(task) = self.task {
            task.cancel(ui);
        }
    }
}

impl<V: DocumentValue> Document<V> {
    /// Has a task do `work`. If one is doing it now, that does it again when it has finished.
    pub(super) fn schedule(
        self,
        ui: &Ui,
        chore: fn(&mut State<V>) -> &mut Chore,
        work: impl AsyncFn(&Ui) + 'static,
    ) {
        let task = self.change_state(ui, |state| {
            chore(state).is_due = true;
            chore(state).task
        });
        if task.is_some_and(|task| task.is_running(ui)) {
            return;
        }

        let task = ui.fork(async move |ui| {
            while self.change_state(ui, |state| std::mem::take(&mut chore(state).is_due)) {
                work(ui).await;
            }
        });
        self.change_state(ui, |state| chore(state).task = Some(task.id()));
    }
}
