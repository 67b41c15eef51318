use mvc_core::{Control, Controller, Look, Screen, ViewRef};

use crate::StandardSystemController;

/// The root of the flow of control. On each pass it asks the controller of every open top view
/// whether it wants control, and starts up the one that does.
///
/// The host runs one for the native windows. On a desktop each project has its own, which asks the
/// project's windows from the front, and the background last.
#[derive(Clone, Copy, Debug, Default)]
pub struct ControlManager;

/// In the classic look it takes a click to leave the active window, so only that one is asked.
fn scheduled_on(screen: Screen<'_>) -> Vec<ViewRef<'_>> {
    let is_classic = Look::is_classic(screen.view());
    let windows = screen.windows().into_iter().rev().filter(|window| !is_classic || window.is_active());
    windows.flat_map(|window| [window.top_view(), window.chrome()]).chain(screen.view().sub_views()).collect()
}

impl Controller for ControlManager {
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        self.is_control_active(cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        cx.view().as_screen().is_none_or(|screen| cx.view_with_cursor().is_some_and(|view| screen.shows(view)))
    }

    async fn control_activity(&self, cx: Control<'_>) {
        if cx.view().as_screen().is_some() || !cx.run_requested_turn().await {
            self.control_to_next_level(cx).await;
        }
    }

    async fn control_to_next_level(&self, cx: Control<'_>) {
        let scheduled = cx.view().as_screen().map_or_else(|| cx.ui().native_top_views(), scheduled_on);
        if let Some(active) = scheduled.into_iter().map(|top| cx.controller_of(top)).find(|it| it.is_control_wanted()) {
            active.start_up().await;
        }
    }

    /// Serves a window whose own controller has no blue menu.
    async fn blue_button_activity(&self, cx: Control<'_>) {
        let Some(view) = cx.view_with_cursor() else { return };
        let top = StandardSystemController::window_of(view);
        if top.is_open() && top.as_screen().is_none() {
            cx.controller_of(top).run(async |cx| StandardSystemController.blue_button_activity(cx).await).await;
        }
    }

    /// The desktop's own close button.
    async fn close(&self, cx: Control<'_>) {
        let hosted = cx.ui().top_views().into_iter().filter(|top| top.desktop_window().is_some());
        if cx.close_windows(hosted.collect()).await {
            cx.ui().close_desktop();
        }
    }
}
