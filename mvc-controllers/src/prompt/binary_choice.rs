use std::cell::Cell;
use std::rc::Rc;

use mvc_core::Control;
use mvc_views::{BinaryChoiceView, ButtonView};

use super::running::{dismissing_button, run_prompt};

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
/// No has the keyboard, so that keys typed ahead cannot agree to anything. Escape also answers no.
#[derive(Clone, Debug)]
#[must_use]
pub struct BinaryChoice {
    message: String,
    labels: [String; 2],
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
            labels: ["Yes".into(), "No".into()],
        }
    }

    /// Names the two answers.
    pub fn answers(self, yes: impl Into<String>, no: impl Into<String>) -> Self {
        Self {
            labels: [yes.into(), no.into()],
            ..self
        }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> bool {
        let answer = Rc::new(Cell::new(false));
        let said_yes = answer.clone();
        let yes = ButtonView::new(&self.labels[0], async move |cx| {
            said_yes.set(true);
            cx.view().top_view().release();
        });
        run_prompt(
            cx,
            BinaryChoiceView::build(
                cx.view(),
                &self.message,
                yes,
                dismissing_button(&self.labels[1]),
            ),
        )
        .await;
        answer.get()
    }
}
