use mvc_core::{Control, Model, Ui, ViewRef};
use mvc_views::{ButtonView, FillInTheBlankView, PromptSite, PromptView, TextView};

use super::running::{dismissing_button, run_prompt};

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
        Self { message: message.into(), initial_answer: String::new() }
    }

    /// The answer to start from. It is selected, so that typing replaces it.
    pub fn initial_answer(self, answer: impl Into<String>) -> Self {
        Self { initial_answer: answer.into(), ..self }
    }

    /// Asks the question, and waits for the answer.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<String> {
        let blank = FreeOnDrop(cx.ui(), cx.ui().model(Blank { text: self.initial_answer.clone(), is_accepted: false }));
        run_prompt(cx, |site| self.build(site, blank.1)).await;
        blank.1.try_read(cx, |blank| blank.is_accepted.then(|| blank.text.clone())).ok()?
    }

    fn build<'a>(&self, site: PromptSite<'a>, blank: Model<Blank>) -> ViewRef<'a, PromptView> {
        let field = TextView::on(blank)
            .text(
                |blank: &Blank| blank.text.clone(),
                |blank, text| *blank = Blank { text: text.into(), is_accepted: true },
            )
            .initial_selection(|_, text| Some(0..text.len()))
            .accept_on_enter()
            .without_veto();
        let field = site.asker.ui().view(field);
        let id = field.id();
        blank.on_change(field, move |ui, _| ui.view(id).top_view().release());
        let ok = ButtonView::new("OK", async move |cx| {
            let field = cx.ui().view(id);
            _ = field.change_quietly(|it| it.accept(field.as_any()));
        });
        FillInTheBlankView::build(site, &self.message, field, [ok, dismissing_button("Cancel")])
    }
}

/// The model would otherwise last until the window closes, which for a desktop is never.
struct FreeOnDrop<'a>(&'a Ui, Model<Blank>);

impl Drop for FreeOnDrop<'_> {
    fn drop(&mut self) {
        self.1.free(self.0);
    }
}
