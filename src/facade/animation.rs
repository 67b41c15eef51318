//! Changes that are spread over a time. An [`Animation`] is a loop that a controller or a task
//! awaits, and the program is idle again when it returns.
//!
//! ```
//! use std::time::Duration;
//!
//! use smalltalk_mvc::animation::{Animation, Easing};
//! use smalltalk_mvc::prelude::*;
//!
//! fn fade_out(view: ViewRef<'_>, ink: Model<Color>) {
//!     let fade = Animation::over(Duration::from_millis(400)).eased(Easing::In);
//!     view.fork(async move |ui| fade.set(ui, ink, Color::TRANSPARENT).await);
//! }
//! ```

pub use mvc_core::{Animation, Easing, Interpolate};
