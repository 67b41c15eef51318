use mvc_core::{Control, Controller};

use crate::PopUpMenu;

/// The controller of an ordinary window. Its blue button menu closes the window, once every pane
/// agrees. The window system does the moving and framing.
#[derive(Clone, Copy, Debug, Default)]
pub struct StandardSystemController;

impl Controller for StandardSystemController {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        if PopUpMenu::new(["close"]).start_up(cx).await.is_some() {
            self.close(cx).await;
        }
    }
}
