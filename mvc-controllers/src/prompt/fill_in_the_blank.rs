use mvc_core::{Control, Keystroke, ViewRef};
use mvc_views::{Bind, ButtonView, FieldView, FillInTheBlankView};

use super::running::{dismissing_button, run_prompt};
use crate::{KeyBindings, ParagraphEditor};

/// A question with a typed answer, as a call that returns it.
///
/// ```
/// # use mvc_controllers::FillInTheBlank;
/// # use mvc_core::{Control, Model};
/// async fn rename(cx: Control<'_>, name: Model<String>) {
///     if let Some(new) = FillInTheBlank::new("New name?").initial_answer(name.get(cx)).start_up(cx).await {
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

#[derive(Debug)]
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

    /// The answer to start from. It is selected, so that typing replaces it.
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
            cx.view().top_view().release();
        };
        let buttons = [
            ButtonView::new("OK", accept).by_default(),
            dismissing_button("Cancel"),
        ];
        let prompt = FillInTheBlankView::build(
            cx.view(),
            &self.message,
            FieldView::on(blank.field(|it| &mut it.text)),
            buttons,
        );
        if let Some(field) = prompt.keyboard_holder().and_then(ViewRef::of_type) {
            field.set_controller(
                ParagraphEditor::new(field.id())
                    .key_bindings(KeyBindings::new().command(Keystroke::command('s'), accept)),
            );
        }
        run_prompt(cx, prompt).await;
        blank
            .try_read(cx, |blank| blank.is_accepted.then(|| blank.text.clone()))
            .ok()?
    }
}
