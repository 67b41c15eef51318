//! Windows whose model is kept nowhere else, so that accepting saves nothing.

use mvc_controllers::{BinaryChoice, StandardSystemController};
use mvc_core::{Control, Controller, DependentKind, Model};
use mvc_views::TopView;

/// Makes closing `top` ask, once its model differs from what it is now.
pub(super) fn guard<M: Clone + PartialEq + 'static>(
    top: TopView<'_>,
    model: Model<M>,
) -> TopView<'_> {
    top.set_controller(ScratchController {
        model,
        at_first: model.get(top.ui()),
    });
    top
}

struct ScratchController<M> {
    model: Model<M>,
    at_first: M,
}

impl<M: PartialEq + 'static> Controller for ScratchController<M> {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        StandardSystemController.blue_button_activity(cx).await;
    }

    /// A dependent that is no view has presumably kept what was accepted.
    async fn update_request(&self, cx: Control<'_>) -> bool {
        let is_view =
            |it: mvc_core::Dependency| matches!(it.dependent(cx), Some(DependentKind::View(_)));
        let question =
            BinaryChoice::new("What was accepted in this window goes with it.\nClose it?");
        self.model.read(cx, |it| *it == self.at_first)
            || !self.model.dependents(cx).into_iter().all(is_view)
            || question.answers("Close it", "Keep it").start_up(cx).await
    }
}
