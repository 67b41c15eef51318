//! The root of the flow of control.

use mvc_core::{
    Control, Controller, DesktopWindow, FocusPolicy, Habits, Key, Keystroke, Modifiers, Screen,
    ViewRef,
};

use crate::StandardSystemController;

/// The root of the flow of control. On each pass it asks its scheduled controllers in order whether
/// they want control, and starts up the first that does, which is then the active controller.
///
/// One manages the native windows, and on a desktop each project has its own. This value is only
/// the behaviour. Each manager's state is its
/// [`ScheduledControllers`](mvc_core::ScheduledControllers), through which a program can look,
/// schedule, unschedule, or put a manager of its own in the place of this one:
///
/// ```
/// # use mvc_core::*;
/// # use mvc_controllers::*;
/// /// Quits on Ctrl-Q in any of its windows.
/// struct QuittingManager;
///
/// impl Controller for QuittingManager {
///     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
///         if key.matches(&Keystroke::command('q')) {
///             cx.ui().quit();
///         } else {
///             ControlManager.key_activity(cx, key).await;
///         }
///     }
/// }
///
/// fn install(ui: &Ui) {
///     ui.scheduled_controllers().set_manager(QuittingManager);
/// }
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct ControlManager;

impl Controller for ControlManager {
    async fn control_activity(&self, cx: Control<'_>) {
        self.control_to_next_level(cx).await;
        // With no window active, a key is for the screen itself.
        if cx.has_seen_state()
            && cx.view_with_cursor() == Some(cx.view())
            && let Some(key) = cx.sensor().take_key()
        {
            self.key_activity(cx, key).await;
        }
    }

    /// Searches for the active controller, and starts it up.
    async fn control_to_next_level(&self, cx: Control<'_>) {
        let scheduled = cx.view().scheduled_controllers();
        if let Some(controller) = scheduled.search_for_active_controller(may_be_active) {
            controller.start_up().await;
        }
    }

    /// Serves the keys that no window took: Ctrl-F10 for the blue menu, and on a desktop F6 and
    /// Shift-F6 for the next window and the previous, and Ctrl-Shift-F10 for the screen menu.
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let Some(view) = cx.view_with_cursor() else {
            return;
        };
        let screen = cx.ui().screen().filter(|screen| screen.shows(view));
        let is_shifted = key.modifiers.contains(Modifiers::SHIFT);
        let is_round_key = key.key == Key::Function(6);
        let is_menu_key =
            key.key == Key::Function(10) && key.modifiers.contains(Modifiers::CONTROL);

        match screen {
            Some(screen) if is_round_key && is_shifted => activate_previous_window(screen),
            Some(screen) if is_round_key => activate_next_window(screen),
            Some(screen) if is_menu_key && is_shifted => {
                for background in screen.view().sub_views() {
                    cx.controller_of(background).yellow_button_activity().await;
                }
            }
            _ if is_menu_key => {
                let top = StandardSystemController::window_of(view);
                cx.controller_of(top).blue_button_activity().await;
            }
            _ => {}
        }
    }

    /// Opens the stock blue menu for a window whose own controller has none.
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
}

/// Returns whether the controller of `view` is to be asked. Where the keyboard follows the pointer,
/// it takes a click to leave the active window of a desktop, so the others are not.
fn may_be_active(view: ViewRef<'_>) -> bool {
    match view.desktop_window() {
        Some(window) if Habits::of(view).focus == FocusPolicy::Pointer => window.is_active(),
        _ => true,
    }
}

/// Brings the hindmost window to the front.
fn activate_next_window(screen: Screen<'_>) {
    if let Some(hindmost) = scheduled_windows(screen).first() {
        hindmost.top_view().activate_window();
    }
}

/// Sends the frontmost window to the back, and activates the one that is then in front.
fn activate_previous_window(screen: Screen<'_>) {
    if let Some(frontmost) = scheduled_windows(screen).last() {
        frontmost.send_to_back();
    }
    if let Some(frontmost) = scheduled_windows(screen).last() {
        frontmost.top_view().activate_window();
    }
}

/// Returns the windows that take input, back to front.
fn scheduled_windows(screen: Screen<'_>) -> Vec<DesktopWindow<'_>> {
    let scheduled = screen.view().scheduled_controllers();
    let mut windows = screen.windows();
    windows.retain(|window| scheduled.is_scheduled(window.top_view()));
    windows
}
