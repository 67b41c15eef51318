//! What is wrong with a field's text, and the value to go back to.

use mvc_core::ViewRef;

use super::Paragraph;
use crate::{Problem, report_problem};

/// The state of a field, which gives its model each edit. In a pane it stays empty.
#[derive(Default)]
pub(super) struct Validation {
    /// What its form was last told.
    reported: Option<Problem>,
    mistake: Option<Mistake>,
    /// Whether the user has edited it, or been sent to it, since the model last filled it.
    pub is_touched: bool,
    /// Whether the model refused the last edit, or it did not parse. A text that only fails the
    /// field's validator has a problem, but is not refused.
    is_refused: bool,
    /// What the model held before the present run of typing.
    before_typing: Option<Paragraph>,
}

/// Why a field is red. The reason is the view's tooltip meanwhile.
struct Mistake {
    reason: String,
    /// The tooltip to put back.
    own_tooltip: String,
}

/// The problem.
impl Validation {
    pub(super) fn problem(&self) -> Option<&str> {
        self.mistake.as_ref().map(|mistake| mistake.reason.as_str())
    }

    pub(super) fn is_refused(&self) -> bool {
        self.is_refused
    }

    /// Notes what is wrong with a new text, shows that if it is a mistake, and tells the form.
    pub(super) fn record(&mut self, view: ViewRef<'_>, problem: Option<Problem>, is_refused: bool) {
        self.is_refused = is_refused;
        if problem == self.reported {
            return;
        }
        self.reported.clone_from(&problem);
        match &problem {
            Some(Problem::Invalid(reason)) => self.show_mistake(view, Some(reason.clone())),
            _ => self.show_mistake(view, None),
        }
        report_problem(view, problem);
    }

    fn show_mistake(&mut self, view: ViewRef<'_>, reason: Option<String>) {
        if reason.as_deref() == self.problem() {
            return;
        }

        let own_tooltip = match self.mistake.take() {
            Some(old) => old.own_tooltip,
            None => view.tooltip(),
        };
        view.set_tooltip(reason.as_ref().unwrap_or(&own_tooltip))
            .invalidate();
        self.mistake = reason.map(|reason| Mistake {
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
