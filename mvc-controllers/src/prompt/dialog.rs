use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, IntoView};
use mvc_views::{ButtonView, PromptView};

use super::running::run_prompt;

/// A prompt with views of your own in it, as a call that returns which button was pressed.
///
/// ```
/// # use mvc_controllers::Dialog;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn log_in(cx: Control<'_>, name: Model<String>, password: Model<String>) -> bool {
///     let form = Grid::new().labelled("Name", FieldView::on(name)).labelled("Password", FieldView::on(password).password());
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

    /// Other buttons. Enter presses the first.
    pub fn buttons(self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            labels: labels.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// Shows `content` under the message, and waits for a button. Escape answers `None`.
    pub async fn start_up(&self, cx: Control<'_>, content: impl IntoView) -> Option<usize> {
        let answer = Rc::new(Cell::new(None));
        let button = |(index, label): (usize, &String)| {
            let answer = answer.clone();
            let button = ButtonView::new(label, async move |cx| {
                answer.set(Some(index));
                cx.view().top_view().release();
            });
            if index == 0 {
                button.by_default()
            } else {
                button
            }
        };
        let (content, buttons) = (
            cx.ui().view(content).as_any(),
            self.labels.iter().enumerate().map(button).collect(),
        );
        run_prompt(
            cx,
            PromptView::build(cx.view(), &self.message, Some(content), buttons),
        )
        .await;
        answer.get()
    }
}
