//! Failures in application code are contained, and reported instead of ending the program.

use std::cell::RefCell;
use std::fmt;

use super::panics::{Panic, PanicSite};
use super::{catch, panic_message, short_name};
use crate::Ui;

/// Something that went wrong in a controller, a view, an update, a task or a proc. The rest of the
/// program goes on, and the host shows it in a notifier.
#[derive(Clone, thiserror::Error)]
#[error("{during}: {message}")]
#[non_exhaustive]
pub struct Fault {
    /// What was running, such as "Displaying Gauge".
    pub during: String,
    /// What went wrong: usually the message of a panic.
    pub message: String,
    site: Option<PanicSite>,
}

impl Fault {
    /// A fault that was no panic, and so has no place or frames.
    pub fn new(during: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            during: during.into(),
            message: message.into(),
            site: None,
        }
    }

    /// The file, line and column of the panic.
    pub fn place(&self) -> Option<&str> {
        self.site.as_ref()?.place.as_deref()
    }

    /// The calls that led to the panic, innermost first, without those of the standard library and
    /// the control loop. Each has its file and line if the program has debug information.
    pub fn frames(&self) -> Vec<String> {
        self.site
            .as_ref()
            .map(PanicSite::frames)
            .unwrap_or_default()
    }
}

impl PartialEq for Fault {
    fn eq(&self, other: &Self) -> bool {
        self.during == other.during
            && self.message == other.message
            && self.place() == other.place()
    }
}

impl Eq for Fault {}

impl fmt::Debug for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Fault")
            .field("during", &self.during)
            .field("message", &self.message)
            .field("place", &self.place())
            .finish()
    }
}

/// The faults that the host has not yet shown.
#[derive(Default)]
pub(crate) struct Faults(RefCell<Vec<Fault>>);

impl Faults {
    /// Returns them, and forgets them.
    pub(crate) fn take(&self) -> Vec<Fault> {
        self.0.take()
    }
}

/// Faults.
impl Ui {
    /// Has a notifier opened for `fault`.
    pub fn report(&self, fault: Fault) {
        let mut faults = self.faults.0.borrow_mut();
        if !faults.contains(&fault) {
            faults.push(fault);
        }
    }

    /// Runs application code, and returns `None` if it panics. The panic becomes a fault that names
    /// the `activity` and its `subject`, as in "Displaying Gauge".
    pub(crate) fn contain<R>(
        &self,
        activity: &str,
        subject: &'static str,
        run: impl FnOnce() -> R,
    ) -> Option<R> {
        match catch(run) {
            Ok(result) => Some(result),
            Err(panic) => {
                self.report_panic(activity, subject, *panic);
                None
            }
        }
    }

    fn report_panic(&self, activity: &str, subject: &str, panic: Panic) {
        self.report(Fault {
            during: format!("{activity} {}", short_name(subject)),
            message: panic_message(&*panic.payload),
            site: panic.site,
        });
    }
}
