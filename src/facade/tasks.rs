//! Long work, threads, timers and the message loop.
//!
//! A task runs on the UI thread and uses models directly.
//! [`ViewRef::fork`](crate::views::ViewRef::fork) starts one that ends with its view, and
//! [`Ui::fork`](crate::Ui::fork) one that does not. [`on_thread`] is for what blocks, and a
//! [`UiHandle`] is how another thread reaches the UI.
//!
//! ```
//! use std::time::Duration;
//!
//! use smalltalk_mvc::prelude::*;
//!
//! fn follow_file(pane: ViewRef<'_>, text: Model<String>) {
//!     pane.fork(async move |ui| {
//!         loop {
//!             let contents = on_thread(|| std::fs::read_to_string("log.txt")).await;
//!             text.set(ui, contents.unwrap_or_default());
//!             ui.delay(Duration::from_secs(1)).await;
//!         }
//!     });
//! }
//! ```

pub use mvc_core::{
    AppContext, Delay, Job, Promise, RequestError, Task, TaskId, TimerProcId, UiHandle, WorkProcId,
    on_thread,
};
pub use mvc_views::JobView;
