//! Messages that ask nothing.

use std::fmt::Display;

use mvc_core::{Control, tr};
use mvc_views::PromptView;

use super::running::{PromptController, dismissing_button};

/// A message that the user dismisses.
#[derive(Debug)]
#[non_exhaustive]
pub struct Notice;

impl Notice {
    /// Shows `message`, and waits until it is dismissed.
    pub async fn show(cx: Control<'_>, message: impl Display) {
        let ok = dismissing_button(&tr("OK"));
        let prompt = PromptView::build(cx.view(), &message.to_string(), None, [ok]);
        PromptController::run(cx, prompt).await;
    }

    /// Shows the error, if there is one. This is how the stock controllers show that a model has
    /// refused a change, and how one of your own can:
    ///
    /// ```
    /// # use mvc_controllers::Notice;
    /// # use mvc_core::Control;
    /// # use mvc_core::Binding;
    /// async fn reset(cx: Control<'_>, count: &Binding<u32>) {
    ///     Notice::show_refusal(cx, count.set_for(cx.view(), 0)).await;
    /// }
    /// ```
    pub async fn show_refusal(cx: Control<'_>, outcome: Result<(), impl Display>) {
        if let Err(reason) = outcome {
            Self::show(cx, reason).await;
        }
    }
}
