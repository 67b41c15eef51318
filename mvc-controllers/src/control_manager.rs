use mvc_core::{
    Control, Controller, DesktopWindow, Key, Keystroke, Look, Modifiers, Screen, ViewRef,
};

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
    let windows = screen
        .windows()
        .into_iter()
        .rev()
        .filter(|window| !is_classic || window.is_active());
    windows
        .flat_map(|window| [window.top_view(), window.chrome()])
        .chain(screen.view().sub_views())
        .collect()
}

fn go_round(screen: Screen<'_>, backwards: bool) {
    if backwards {
        screen
            .windows()
            .pop()
            .into_iter()
            .for_each(DesktopWindow::send_to_back);
    }
    let next = if backwards {
        screen.windows().pop()
    } else {
        screen.windows().first().copied()
    };
    next.map(|window| window.top_view().activate_window());
}

impl Controller for ControlManager {
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        self.is_control_active(cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        cx.view()
            .as_screen()
            .is_none_or(|screen| cx.view_with_cursor().is_some_and(|view| screen.shows(view)))
    }

    async fn control_activity(&self, cx: Control<'_>) {
        if cx.view().as_screen().is_some() || !cx.run_requested_turn().await {
            self.control_to_next_level(cx).await;
        }
        // With no window active, a key is for the screen itself.
        if cx.has_seen_state()
            && cx.view_with_cursor() == Some(cx.view())
            && let Some(key) = cx.sensor().take_key()
        {
            self.key_activity(cx, key).await;
        }
    }

    /// Serves the keys that no window took: Ctrl-F10 for the blue menu, and on a desktop F6 and
    /// Shift-F6 for the next window and the previous, and Ctrl-Shift-F10 for the screen menu.
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let (Some(view), is_shifted) = (
            cx.view_with_cursor(),
            key.modifiers.contains(Modifiers::SHIFT),
        ) else {
            return;
        };
        let is_menu_key =
            key.key == Key::Function(10) && key.modifiers.contains(Modifiers::CONTROL);
        match (
            cx.ui().screen().filter(|screen| screen.shows(view)),
            key.key,
        ) {
            (Some(screen), Key::Function(6)) => go_round(screen, is_shifted),
            (Some(screen), _) if is_menu_key && is_shifted => {
                for background in screen.view().sub_views() {
                    cx.controller_of(background).yellow_button_activity().await;
                }
            }
            _ if is_menu_key => {
                cx.controller_of(StandardSystemController::window_of(view))
                    .blue_button_activity()
                    .await
            }
            _ => {}
        }
    }

    async fn control_to_next_level(&self, cx: Control<'_>) {
        let scheduled = cx
            .view()
            .as_screen()
            .map_or_else(|| cx.ui().native_top_views(), scheduled_on);
        if let Some(active) = scheduled
            .into_iter()
            .map(|top| cx.controller_of(top))
            .find(|it| it.is_control_wanted())
        {
            active.start_up().await;
        }
    }

    /// Serves a window whose own controller has no blue menu.
    async fn blue_button_activity(&self, cx: Control<'_>) {
        let Some(view) = cx.view_with_cursor() else {
            return;
        };
        let top = StandardSystemController::window_of(view);
        if top.is_open() && top.as_screen().is_none() {
            cx.controller_of(top)
                .run(async |cx| StandardSystemController.blue_button_activity(cx).await)
                .await;
        }
    }

    /// The desktop's own close button.
    async fn close(&self, cx: Control<'_>) {
        let hosted = cx
            .ui()
            .top_views()
            .into_iter()
            .filter(|top| top.desktop_window().is_some());
        if cx.close_windows(hosted.collect()).await {
            cx.ui().close_desktop();
        }
    }
}
