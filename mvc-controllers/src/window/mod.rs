//! Handling windows: the blue menu, the label and edges, and the background behind them.

mod chrome;
mod framing;
mod screen;
mod standard_system;

use mvc_core::Control;

pub use chrome::{ChromeController, StandardDecorator};
pub use screen::ScreenController;
pub use standard_system::StandardSystemController;

/// For a pop-up's controller: returns whether another of the program's native windows has taken the
/// focus. That is not so while the user is in another program, from which they may come back.
pub(crate) fn is_user_in_another_window(cx: Control<'_>) -> bool {
    !cx.view().is_emphasized()
        && !cx.sensor().is_guest()
        && cx.ui().top_views().iter().any(|top| top.is_emphasized())
}
