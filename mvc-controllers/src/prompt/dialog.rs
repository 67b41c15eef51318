//! Prompts that hold an application's own views.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, IntoView};
use mvc_views::{ButtonView, PromptView};

use super::running::{PromptController, dismiss};

/// A prompt with views of your own in it, as a call that returns which button was pressed.
///
/// ```
/// # use mvc_controllers::Dialog;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn log_in(cx: Control<'_>, name: Model<String>, password: Model<String>) -> bool {
///     let form = Grid::new()
///         .labelled("Name", FieldView::on(name))
///         .labelled("Password", FieldView::on(password).password());
///     Dialog::new("Log in").start_up(cx, form).await == Some(0)
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Dialog {
    message: String,
    labels: Vec<String>,
}

impl Dialog {
    /// A dialog with the buttons OK and Cancel.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            labels: vec!["OK".into(), "Cancel".into()],
        }
    }

    /// Gives it other buttons. Enter presses the first.
    pub fn buttons(self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            labels: labels.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// Shows `content` under the message, waits for a button, and returns its index. After Escape
    /// it returns `None`.
    pub async fn start_up(&self, cx: Control<'_>, content: impl IntoView) -> Option<usize> {
        let answer = Rc::new(Cell::new(None));
        let mut buttons = Vec::new();
        for (index, label) in self.labels.iter().enumerate() {
            let answer = Rc::clone(&answer);
            let mut button = ButtonView::new(label, async move |cx| {
                answer.set(Some(index));
                dismiss(cx);
            });
            if index == 0 {
                button = button.by_default();
            }
            buttons.push(button);
        }

        let content = cx.ui().view(content).as_any();
        let prompt = PromptView::build(cx.view(), &self.message, Some(content), buttons);
        PromptController::run(cx, prompt).await;
        answer.get()
    }
}
