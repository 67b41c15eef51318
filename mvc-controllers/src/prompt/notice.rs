use std::fmt::Display;

use mvc_core::Control;
use mvc_views::PromptView;

use super::running::{dismissing_button, run_prompt};

/// A message that the user dismisses.
#[derive(Debug)]
#[non_exhaustive]
pub struct Notice;

impl Notice {
    /// Shows `message`, and waits until it is dismissed.
    pub async fn show(cx: Control<'_>, message: impl Display) {
        run_prompt(
            cx,
            PromptView::build(
                cx.view(),
                &message.to_string(),
                None,
                vec![dismissing_button("OK")],
            ),
        )
        .await;
    }

    /// Shows the error, if there is one.
    pub async fn show_refusal(cx: Control<'_>, outcome: Result<(), impl Display>) {
        if let Err(reason) = outcome {
            Self::show(cx, reason).await;
        }
    }
}
