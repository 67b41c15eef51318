//! The headless host: the same models, views and control loops as in a real window, with scripted
//! input and a virtual clock.
//!
//! ```
//! use smalltalk_mvc::prelude::*;
//! use smalltalk_mvc::testing::Harness;
//!
//! let mut app = Harness::open(|ui| {
//!     let count = ui.model(0);
//!     let top = ui.top_view(count, "Counter");
//!     top.add_sub_view(DisplayTextView::on(count), Frame::rows(0.0, 0.5));
//!     top.add_sub_view(ButtonView::on(count, "+", |n| *n += 1), Frame::rows(0.5, 1.0));
//!     top.open();
//! });
//! app.click("+").click("+");
//! assert!(app.shows("2"));
//! ```

mod dragging;
mod harness;
mod input;
mod replay;
mod screen;
mod typeface;
mod watching;
mod windows;

pub use harness::Harness;
pub use input::Target;
pub use mvc_core::{Party, PartyKind, TracedMessage};

pub use crate::trace::Trace;
