//! What is wrong with a field's text, and the value to go back to.

use mvc_core::{Refusal, ViewRef};

use super::Paragraph;

/// The state of a field, which gives its model each edit. In a pane it stays empty.
#[derive(Default)]
pub(super) struct Validation {
    problem: Option<Problem>,
    /// Whether the model refused the last edit, or it did not parse. A text that only fails the
    /// field's validator has a problem, but is not refused.
    is_refused: bool,
    /// What the model held before the present run of typing.
    before_typing: Option<Paragraph>,
}

/// Why a text is not valid. The reason is the view's tooltip meanwhile.
struct Problem {
    reason: String,
    /// The tooltip to put back.
    own_tooltip: String,
}

/// The problem.
impl Validation {
    pub(super) fn problem(&self) -> Option<&str> {
        self.problem.as_ref().map(|problem| problem.reason.as_str())
    }

    pub(super) fn is_refused(&self) -> bool {
        self.is_refused
    }

    /// Notes what the validator and the model made of a new text, and shows the first objection.
    pub(super) fn record(
        &mut self,
        view: ViewRef<'_>,
        validated: Result<(), Refusal>,
        sent: Result<(), Refusal>,
    ) {
        self.is_refused = sent.is_err();
        let reason = validated.and(sent).err().map(|refusal| refusal.to_string());
        if reason.as_deref() == self.problem() {
            return;
        }

        let own_tooltip = match self.problem.take() {
            Some(old) => old.own_tooltip,
            None => view.tooltip(),
        };
        view.set_tooltip(reason.as_ref().unwrap_or(&own_tooltip))
            .invalidate();
        self.problem = reason.map(|reason| Problem {
            reason,
            own_tooltip,
        });
    }
}

/// The value from before a run of typing. The model gets each good value on the way to a bad one,
/// such as 1.23 for "1,234", so only this is the one that the user had.
impl Validation {
    /// Remembers the model's `value`, unless a run of typing is under way already.
    pub(super) fn begin_typing(&mut self, value: &Paragraph) {
        if self.before_typing.is_none() {
            self.before_typing = Some(value.clone());
        }
    }

    /// Ends the run of typing, and returns the value from before it.
    pub(super) fn end_typing(&mut self) -> Option<Paragraph> {
        self.before_typing.take()
    }
}
