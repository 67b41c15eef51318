//! Prompts that have an application's own answers and views.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, IntoView, Point, ViewRef, tr};
use mvc_views::{ButtonView, PromptView};

use super::running::{PromptController, dismiss};

/// A prompt with buttons or views of your own, as a call that returns which button was pressed.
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
    avoided: Option<Point>,
}

impl Dialog {
    /// A dialog with the buttons OK and Cancel.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            labels: vec![tr("OK"), tr("Cancel")],
            avoided: None,
        }
    }

    /// Gives it other buttons for [`start_up`](Self::start_up). Enter presses the first.
    pub fn buttons(self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            labels: labels.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// Puts it in the corner of the window that is furthest from `point`, so that the user can see
    /// what it changes there. The point is in display coordinates, as the sensor gives them.
    pub fn away_from(self, point: impl Into<Point>) -> Self {
        Self {
            avoided: Some(point.into()),
            ..self
        }
    }

    /// Shows `content` under the message, waits for a button, and returns its index. After Escape
    /// it returns `None`.
    pub async fn start_up(&self, cx: Control<'_>, content: impl IntoView) -> Option<usize> {
        let answers = self.labels.iter().zip(0..);
        self.ask_with(cx, content, answers).await
    }

    /// Asks the message, with a button for each label in `answers`, and returns the value that goes
    /// with the one that is pressed. Enter presses the first. After Escape it returns `None`.
    ///
    /// ```
    /// # use mvc_controllers::Dialog;
    /// # use mvc_core::*;
    /// enum Pages { All, This }
    ///
    /// async fn pages_to_print(cx: Control<'_>) -> Option<Pages> {
    ///     let answers = [("All pages", Pages::All), ("This page", Pages::This)];
    ///     Dialog::new("Print which pages?").ask(cx, answers).await
    /// }
    /// ```
    pub async fn ask<A>(
        &self,
        cx: Control<'_>,
        answers: impl IntoIterator<Item = (impl Into<String>, A)>,
    ) -> Option<A> {
        self.run(cx, None, answers).await
    }

    /// As [`ask`](Self::ask), with `content` under the message.
    pub async fn ask_with<A>(
        &self,
        cx: Control<'_>,
        content: impl IntoView,
        answers: impl IntoIterator<Item = (impl Into<String>, A)>,
    ) -> Option<A> {
        let content = cx.ui().view(content).as_any();
        self.run(cx, Some(content), answers).await
    }

    async fn run<'a, A>(
        &self,
        cx: Control<'a>,
        content: Option<ViewRef<'a>>,
        answers: impl IntoIterator<Item = (impl Into<String>, A)>,
    ) -> Option<A> {
        let pressed = Rc::new(Cell::new(None));
        let mut buttons = Vec::new();
        let mut values = Vec::new();
        for (index, (label, value)) in answers.into_iter().enumerate() {
            let pressed = Rc::clone(&pressed);
            let mut button = ButtonView::new(label, async move |cx| {
                pressed.set(Some(index));
                dismiss(cx);
            });
            if index == 0 {
                button = button.by_default();
            }
            buttons.push(button);
            values.push(value);
        }

        let prompt = PromptView::build(cx.view(), &self.message, content, buttons);
        if content.is_none() {
            // Moves the keyboard round from the last button to the first, which Enter is to press.
            prompt.pass_keyboard_forwards();
        }
        if let Some(point) = self.avoided {
            PromptView::keep_away_from(prompt, point);
        }
        PromptController::run(cx, prompt).await;
        Some(values.swap_remove(pressed.get()?))
    }
}
