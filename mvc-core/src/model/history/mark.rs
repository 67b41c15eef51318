//! Telling the step that some work has made from every other.

use crate::Ui;
use crate::scheduler::TaskId;

/// Stands for the step of one activity or task. What offers to undo just that step, as a toast
/// does, keeps one, and [asks](super::History::can_undo_marked) whether that step is still the
/// next.
///
/// An activity can take it before or after its changes. A task must take it after them.
#[derive(Clone, Copy, Debug, Default)]
pub struct StepMark {
    /// `None` for any other code, and for a step that has several authors.
    author: Option<Author>,
    /// How many changes had been made by then outside activities.
    background_changes: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Author {
    /// The outermost activity with this number.
    Activity(u64),
    Task(TaskId),
}

impl StepMark {
    /// Returns the mark of the activity or task that calls this. For any other caller it fits no
    /// step.
    pub fn now(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        if ui.scheduler.control_loop.is_running() {
            return Self::of_activity(ui);
        }
        Self {
            author: ui.scheduler.tasks.running().map(Author::Task),
            background_changes: ui.background_changes(),
        }
    }

    /// Returns whether its activity still goes on, so that its step may be yet to come.
    pub fn is_pending(self, cx: impl AsRef<Ui>) -> bool {
        self.author == Self::of_activity(cx.as_ref()).author
    }

    pub(super) fn of_activity(ui: &Ui) -> Self {
        Self {
            author: Some(Author::Activity(ui.activity_number())),
            background_changes: 0,
        }
    }

    /// Returns the mark of a step that had this one, once changes with the mark `later` join it.
    pub(super) fn joined_by(self, later: Self) -> Self {
        if self.author == later.author {
            later
        } else {
            Self::default()
        }
    }

    /// Returns whether a step with the mark `step` is this one's, with nothing added to it since.
    pub(super) fn fits(self, step: Self) -> bool {
        self.author.is_some()
            && self.author == step.author
            && step.background_changes <= self.background_changes
    }
}
