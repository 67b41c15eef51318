//! Tracing, the catching of mistakes, and inspection.
//!
//! No layer below knows of these. Each only reports what it does to the observer, and `listener` is
//! that observer for as long as any of the three is on.

mod inspection;
mod kept_frame;
mod listener;
mod mistakes;
mod tracing;

pub use tracing::{Party, PartyKind, Tap, TracedMessage};

/// The diagnostics' part of a `Ui`.
#[derive(Default)]
pub(crate) struct Diagnostics {
    scopes: listener::Scopes,
    tracing: tracing::Tracing,
    mistakes: mistakes::Mistakes,
    frames: kept_frame::KeptFrames,
    change_waiters: inspection::ChangeWaiters,
}
