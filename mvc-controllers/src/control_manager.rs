use mvc_core::{Control, Controller};

/// The root of the flow of control. On each pass it asks the controller of every open top view
/// whether it wants control, and starts up the one that does. The host runs it.
#[derive(Clone, Copy, Debug, Default)]
pub struct ControlManager;

impl Controller for ControlManager {
    fn is_control_active(&self, _: Control<'_>) -> bool {
        true
    }

    async fn control_activity(&self, cx: Control<'_>) {
        if !cx.run_requested_turn().await {
            self.control_to_next_level(cx).await;
        }
    }

    async fn control_to_next_level(&self, cx: Control<'_>) {
        let mut scheduled = cx.ui().top_views().into_iter().map(|top| cx.controller_of(top));
        if let Some(active) = scheduled.find(|controller| controller.is_control_wanted()) {
            active.start_up().await;
        }
    }
}
