//! Questions that have two answers.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, tr};
use mvc_views::{BinaryChoiceView, ButtonView};

use super::running::{PromptController, dismiss, dismissing_button};

/// A question with two answers, as a call that returns the answer.
///
/// ```
/// # use mvc_controllers::BinaryChoice;
/// # use mvc_core::{Control, Model};
/// async fn clear(cx: Control<'_>, lines: Model<Vec<String>>) {
///     if BinaryChoice::ask(cx, "Clear the log?").await {
///         lines.change(cx, Vec::clear);
///     }
/// }
/// ```
///
/// The button for no has the keyboard, so that keys typed ahead cannot agree to anything. Escape
/// also answers no.
#[derive(Clone, Debug)]
#[must_use]
pub struct BinaryChoice {
    message: String,
    yes_label: String,
    no_label: String,
}

impl BinaryChoice {
    /// Asks `message` with the answers Yes and No.
    pub async fn ask(cx: Control<'_>, message: impl Into<String>) -> bool {
        Self::new(message).start_up(cx).await
    }

    /// A question that is not yet asked.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            yes_label: tr("Yes"),
            no_label: tr("No"),
        }
    }

    /// Names the two answers.
    pub fn answers(self, yes: impl Into<String>, no: impl Into<String>) -> Self {
        Self {
            yes_label: yes.into(),
            no_label: no.into(),
            ..self
        }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> bool {
        let answer = Rc::new(Cell::new(false));
        let shared_answer = Rc::clone(&answer);
        let yes = ButtonView::new(&self.yes_label, async move |cx| {
            shared_answer.set(true);
            dismiss(cx);
        });
        let no = dismissing_button(&self.no_label);

        let prompt = BinaryChoiceView::build(cx.view(), &self.message, yes, no);
        PromptController::run(cx, prompt).await;
        answer.get()
    }
}
