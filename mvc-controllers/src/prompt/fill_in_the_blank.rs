//! Questions whose answer is typed.

use mvc_core::{Bind, Control, Keystroke, ViewRef, tr};
use mvc_views::{ButtonView, FieldView, FillInTheBlankView};

use super::running::{PromptController, dismiss, dismissing_button};
use crate::{KeyBindings, ParagraphEditor};

/// A question with a typed answer, as a call that returns it.
///
/// ```
/// # use mvc_controllers::FillInTheBlank;
/// # use mvc_core::{Control, Model};
/// async fn rename(cx: Control<'_>, name: Model<String>) {
///     let question = FillInTheBlank::new("New name?").initial_answer(name.get(cx));
///     if let Some(new) = question.start_up(cx).await {
///         name.set(cx, new);
///     }
/// }
/// ```
///
/// Enter or accept ends it. Escape cancels, and the answer is then `None`.
#[derive(Clone, Debug)]
#[must_use]
pub struct FillInTheBlank {
    message: String,
    initial_answer: String,
}

/// The model of the prompt, while it is up.
#[derive(Clone, Debug)]
struct Blank {
    text: String,
    is_accepted: bool,
}

impl FillInTheBlank {
    /// Asks `message`, with an empty answer to start from.
    pub async fn request(cx: Control<'_>, message: impl Into<String>) -> Option<String> {
        Self::new(message).start_up(cx).await
    }

    /// A question that is not yet asked.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            initial_answer: String::new(),
        }
    }

    /// Sets the answer to start from. It is selected, so that typing replaces it.
    pub fn initial_answer(self, answer: impl Into<String>) -> Self {
        Self {
            initial_answer: answer.into(),
            ..self
        }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<String> {
        let owner = cx.ui().scratch_model(Blank {
            text: self.initial_answer.clone(),
            is_accepted: false,
        });
        let blank = *owner;
        let accept = async move |cx: Control<'_>| {
            blank.change_quietly(cx, |blank| blank.is_accepted = true);
            dismiss(cx);
        };

        let field = FieldView::on(blank.field(|blank| &mut blank.text));
        let ok = ButtonView::new(tr("OK"), accept).by_default();
        let cancel = dismissing_button(&tr("Cancel"));
        let prompt = FillInTheBlankView::build(cx.view(), &self.message, field, ok, cancel);
        if let Some(field) = prompt.keyboard_holder().and_then(ViewRef::of_type) {
            let keys = KeyBindings::new().command(Keystroke::command('s'), accept);
            field.set_controller(ParagraphEditor::new(field.id()).key_bindings(keys));
        }
        PromptController::run(cx, prompt).await;

        match blank.try_read(cx, Blank::clone) {
            Ok(blank) if blank.is_accepted => Some(blank.text),
            _ => None,
        }
    }
}
