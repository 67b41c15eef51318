//! Reports the window system's failures, and plans the retries. A window that cannot be opened or
//! shown does not end the program, which holds the user's work.

use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use mvc_core::{Fault, Ui};

use mvc_core::host::panic_message;

use crate::AppError;

/// The pause before a retry starts at this, and doubles up to [`LONGEST_PAUSE`].
const FIRST_PAUSE: Duration = Duration::from_millis(250);
const LONGEST_PAUSE: Duration = Duration::from_secs(16);

/// The present run of failures. It ends when a retry finds nothing left to do.
#[derive(Default)]
pub(super) struct Failures {
    /// Each different failure, in order.
    reported: Vec<Fault>,
    pause: Duration,
    next_try: Option<Duration>,
}

impl Failures {
    /// Reports `error`, unless this run has had it already, and plans a retry.
    pub(super) fn note(&mut self, ui: &Ui, during: &str, error: AppError) {
        let message = match error {
            AppError::WindowSystem(message) => message,
            other => other.to_string(),
        };
        let fault = Fault::new(during, message);
        if !self.reported.contains(&fault) {
            // It is printed as well, because the notifier is a window and may fail in the same way.
            _ = writeln!(std::io::stderr(), "{fault}");
            ui.report(fault.clone());
            self.reported.push(fault);
        }
        if self.next_try.is_none() {
            self.pause = (self.pause * 2).clamp(FIRST_PAUSE, LONGEST_PAUSE);
            self.next_try = Some(ui.now() + self.pause);
        }
    }

    pub(super) fn next_try(&self) -> Option<Duration> {
        self.next_try
    }

    /// Returns whether it is time to try again, once for each planned retry.
    pub(super) fn take_due_retry(&mut self, now: Duration) -> bool {
        self.next_try.take_if(|due| *due <= now).is_some()
    }

    /// Ends the run, unless a retry is still planned.
    pub(super) fn note_recovery(&mut self) {
        if self.next_try.is_none() {
            *self = Self::default();
        }
    }

    /// Whether retries have failed for so long that more are unlikely to help.
    pub(super) fn is_lasting(&self) -> bool {
        self.pause == LONGEST_PAUSE
    }

    /// Returns the failure that began the run.
    pub(super) fn first(&self) -> Option<AppError> {
        self.reported.first().map(|fault| failure(&fault.message))
    }
}

/// Wraps an error of winit, softbuffer or the display server.
pub(super) fn failure(error: impl std::fmt::Display) -> AppError {
    AppError::WindowSystem(error.to_string())
}

/// Turns a panic into an error. winit and softbuffer panic on some failures, such as a lack of file
/// descriptors.
pub(super) fn without_panic<T>(
    attempt: impl FnOnce() -> Result<T, AppError>,
) -> Result<T, AppError> {
    catch_unwind(AssertUnwindSafe(attempt))
        .unwrap_or_else(|panic| Err(failure(panic_message(&*panic))))
}
