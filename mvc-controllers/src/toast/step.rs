//! The one step that a toast's *Undo* or *Redo* is for.

use mvc_core::{History, Model, Refusal, StepMark, Ui, ViewRef};

use crate::{Command, EditCommand};

/// What the activity or task that showed a toast did to the history of its window.
#[derive(Clone, Copy, Debug)]
pub(super) struct OwnStep {
    history: Option<Model<History>>,
    mark: StepMark,
    is_for_undo: bool,
}

impl OwnStep {
    /// Returns the caller's step in `window`, if `command` is *Undo* or *Redo*.
    pub(super) fn for_command(command: &Command, window: ViewRef<'_>) -> Option<Self> {
        let edit = command.history_command()?;
        Some(Self {
            history: History::for_view(window),
            mark: StepMark::now(window),
            is_for_undo: matches!(edit, EditCommand::Undo),
        })
    }

    /// Returns whether it may be yet to come.
    pub(super) fn is_pending(self, ui: &Ui) -> bool {
        self.mark.is_pending(ui)
    }

    /// Returns whether the history would act on it next.
    pub(super) fn is_next(self, ui: &Ui) -> bool {
        let is_next = |history: &History| {
            if self.is_for_undo {
                history.can_undo_marked(self.mark)
            } else {
                history.can_redo_marked(self.mark)
            }
        };
        self.history
            .is_some_and(|history| history.try_read(ui, is_next).unwrap_or(false))
    }

    /// Undoes or redoes it, if it is next.
    pub(super) fn reverse(self, ui: &Ui) -> Result<(), Refusal> {
        match self.history {
            Some(history) if self.is_for_undo => history.undo_marked(ui, self.mark),
            Some(history) => history.redo_marked(ui, self.mark),
            None => Ok(()),
        }
    }
}
