//! Handling windows: the blue menu, the label and edges, and the background behind them.

mod chrome;
mod framing;
mod screen;
mod standard_system;

pub use chrome::{ChromeController, StandardDecorator};
pub use screen::ScreenController;
pub use standard_system::StandardSystemController;
