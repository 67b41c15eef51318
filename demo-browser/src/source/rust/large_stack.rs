//! Runs work that recurses deeply.

use std::{io, panic, thread};

/// Runs `work` on a new thread with a stack of `size` bytes, and waits for its result. Only the
/// part of the stack that is used takes memory.
pub(super) fn on_large_stack<R: Send>(
    size: usize,
    work: impl FnOnce() -> R + Send,
) -> io::Result<R> {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(size);
        let outcome = builder.spawn_scoped(scope, work)?.join();
        Ok(outcome.unwrap_or_else(|payload| panic::resume_unwind(payload)))
    })
}
