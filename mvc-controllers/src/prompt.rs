use std::cell::Cell;
use std::fmt::Display;
use std::rc::Rc;

use mvc_core::{Control, Controller, Key, Keystroke, defaults};
use mvc_views::{ButtonView, PromptView};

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
        Self { message: message.into(), labels: ["Yes".into(), "No".into()] }
    }

    /// Names the two answers.
    pub fn answers(self, yes: impl Into<String>, no: impl Into<String>) -> Self {
        Self { labels: [yes.into(), no.into()], ..self }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> bool {
        prompt(cx, &self.message, &self.labels).await == Some(0)
    }
}

/// A message that the user dismisses.
#[derive(Debug)]
pub enum Notice {}

impl Notice {
    /// Shows `message`, and waits until it is dismissed.
    pub async fn show(cx: Control<'_>, message: impl Display) {
        prompt(cx, &message.to_string(), &["OK".into()]).await;
    }

    /// Shows the error, if there is one.
    pub async fn show_refusal(cx: Control<'_>, outcome: Result<(), impl Display>) {
        if let Err(reason) = outcome {
            Self::show(cx, reason).await;
        }
    }
}

/// Answers the index of the button that was pressed.
async fn prompt(cx: Control<'_>, message: &str, labels: &[String]) -> Option<usize> {
    let answer = Rc::new(Cell::new(None));
    let button = |(index, label): (usize, &String)| {
        let answer = answer.clone();
        ButtonView::new(label, async move |cx| {
            answer.set(Some(index));
            cx.view().top_view().release();
        })
    };
    let buttons = labels.iter().enumerate().map(button).collect();
    let view = PromptView::build(cx.ui(), cx.view().surface_size()?, message, buttons);
    cx.pop_up(view.set_controller(PromptController)).await;
    answer.get()
}

struct PromptController;

impl Controller for PromptController {
    /// A click that no button took, here or in another window: show what is waiting for an answer.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        for panel in cx.view().sub_views() {
            if !(cx.sensor().is_cursor_in_window() && panel.contains_point(pointer)) {
                panel.flash();
            }
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match key.key {
            Key::Escape => cx.view().release(),
            Key::Left => _ = cx.view().pass_keyboard_backwards(),
            Key::Right => _ = cx.view().pass_keyboard_forwards(),
            _ => defaults::key_activity(cx, key).await,
        }
    }
}
