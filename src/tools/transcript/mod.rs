//! A log that any thread can write to.

mod collector;
mod writer;

pub use collector::{TextCollector, TextCollectorView};
pub use writer::Transcript;
