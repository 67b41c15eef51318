//! Guards a window whose model is kept nowhere else, so that closing it loses even accepted work.

use mvc_controllers::{BinaryChoice, StandardSystemController};
use mvc_core::{Control, Controller, DependentKind, Model, tr};
use mvc_views::TopView;

/// Makes `top` ask before it closes, if `model` then differs from its value at this call.
pub(super) fn ask_before_closing<M: Clone + PartialEq + 'static>(
    top: TopView<'_>,
    model: Model<M>,
) {
    let at_first = model.get(top.ui());
    top.set_controller(ScratchController { model, at_first });
}

/// The controller of a guarded window.
struct ScratchController<M> {
    model: Model<M>,
    at_first: M,
}

impl<M: PartialEq + 'static> ScratchController<M> {
    /// Whether the model has changed and only views depend on it. Any other dependent has
    /// presumably kept what was accepted.
    fn would_lose_work(&self, cx: Control<'_>) -> bool {
        if self.model.read(cx, |value| *value == self.at_first) {
            return false;
        }
        self.model
            .dependents(cx)
            .into_iter()
            .all(|dependency| matches!(dependency.dependent(cx), Some(DependentKind::View(_))))
    }
}

impl<M: PartialEq + 'static> Controller for ScratchController<M> {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        StandardSystemController.blue_button_activity(cx).await;
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        if !self.would_lose_work(cx) {
            return true;
        }
        BinaryChoice::new(tr(
            "What was accepted in this window goes with it.\nClose it?",
        ))
        .answers(tr("Close it"), tr("Keep it"))
        .start_up(cx)
        .await
    }
}
