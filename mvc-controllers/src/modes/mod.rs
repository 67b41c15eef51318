//! Event-driven MVC, after Yen-Ping Shan, and the sandwiches that mix it with the polling kind.

mod dispatch;
mod event;
mod ham;
mod mode;

pub use event::{EventHandler, EventKind, ModeEvent};
pub use ham::Ham;
pub use mode::{Mode, RootMode};
