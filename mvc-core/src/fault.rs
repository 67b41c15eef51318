//! Failures in application code are contained, and reported instead of ending the program.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::Ui;

/// Something that went wrong in a controller, a view, an update, a task or a proc. The rest of the
/// program goes on, and the host shows it in a notifier.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{during}: {message}")]
#[non_exhaustive]
pub struct Fault {
    /// What was running, such as "Displaying Gauge".
    pub during: String,
    /// What went wrong: usually the message of a panic.
    pub message: String,
}

impl Ui {
    pub(crate) fn report(&self, fault: Fault) {
        let mut faults = self.faults.borrow_mut();
        if !faults.contains(&fault) {
            faults.push(fault);
        }
    }

    /// Runs application code. A panic becomes a fault that names the `activity` and the type `of`.
    pub(crate) fn contain<R>(&self, activity: &str, of: &'static str, run: impl FnOnce() -> R) -> Option<R> {
        // Sound because the framework's own state is restored by guards as the stack unwinds.
        match catch_unwind(AssertUnwindSafe(run)) {
            Ok(result) => Some(result),
            Err(panic) => {
                self.report(Fault { during: format!("{activity} {}", short_name(of)), message: message_of(&*panic) });
                None
            }
        }
    }
}

pub(crate) fn message_of(panic: &(dyn Any + Send)) -> String {
    let literal = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
    literal.or_else(|| panic.downcast_ref::<String>().cloned()).unwrap_or_else(|| "a panic with no message".into())
}

/// A type's name without module paths: `Vec<String>`.
pub(crate) fn short_name(full: &str) -> String {
    let in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':');
    let last_segment = |piece| str::rsplit(piece, "::").next().unwrap_or(piece);
    full.split_inclusive(|c| !in_path(c)).map(last_segment).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn names_lose_their_paths_at_every_level() {
        let name = std::any::type_name::<Vec<(String, Option<u8>)>>();
        assert_eq!(super::short_name(name), "Vec<(String, Option<u8>)>");
    }
}
