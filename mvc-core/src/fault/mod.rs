//! Failures in application code are contained, and reported instead of ending the program.

mod panics;

use std::any::Any;

use self::panics::{Panic, Trace};
pub(crate) use self::panics::{catch, install_hook};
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
    trace: Option<Trace>,
}

impl Fault {
    /// A fault that was no panic, and so has no place or frames.
    pub fn new(during: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            during: during.into(),
            message: message.into(),
            trace: None,
        }
    }

    /// The file, line and column of the panic.
    pub fn place(&self) -> Option<&str> {
        self.trace.as_ref()?.place.as_deref()
    }

    /// The calls that led to the panic, innermost first, without those of the standard library and
    /// the control loop. Each has its file and line if the program has debug information.
    pub fn frames(&self) -> Vec<String> {
        self.trace.as_ref().map(Trace::frames).unwrap_or_default()
    }
}

impl PartialEq for Fault {
    fn eq(&self, other: &Self) -> bool {
        (&self.during, &self.message, self.place())
            == (&other.during, &other.message, other.place())
    }
}

impl Eq for Fault {}

impl std::fmt::Debug for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Fault");
        fields
            .field("during", &self.during)
            .field("message", &self.message)
            .field("place", &self.place())
            .finish()
    }
}

/// Faults.
impl Ui {
    /// Has a notifier opened for `fault`.
    pub fn report(&self, fault: Fault) {
        let mut faults = self.faults.borrow_mut();
        if !faults.contains(&fault) {
            faults.push(fault);
        }
    }

    /// Runs application code. A panic becomes a fault that names the `activity` and the type `of`.
    pub(crate) fn contain<R>(
        &self,
        activity: &str,
        of: &'static str,
        run: impl FnOnce() -> R,
    ) -> Option<R> {
        catch(run)
            .map_err(|panic| self.report_panic(activity, of, *panic))
            .ok()
    }

    fn report_panic(&self, activity: &str, of: &str, panic: Panic) {
        let during = format!("{activity} {}", short_name(of));
        self.report(Fault {
            during,
            message: message_of(&*panic.payload),
            trace: panic.trace,
        });
    }
}

pub(crate) fn message_of(panic: &(dyn Any + Send)) -> String {
    let literal = panic.downcast_ref::<&str>().map(|text| (*text).to_owned());
    literal
        .or_else(|| panic.downcast_ref::<String>().cloned())
        .unwrap_or_else(|| "a panic with no message".into())
}

/// A type's name without module paths: `Vec<String>`.
pub(crate) fn short_name(full: &str) -> String {
    if let Some((function, _)) = full
        .split_once("::{{closure}}")
        .filter(|_| full.ends_with('}'))
    {
        return format!("a closure in {}", function_name(function));
    }
    let in_path = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':');
    let last_segment = |piece| str::rsplit(piece, "::").next().unwrap_or(piece);
    full.split_inclusive(|c| !in_path(c))
        .map(last_segment)
        .collect()
}

/// The end of a function's path, with its type if it is a method, and without any parameters.
fn function_name(path: &str) -> String {
    let outside_brackets = |depth: &mut usize, it: char| {
        *depth += usize::from(it == '<');
        let kept = (*depth == 0).then_some(it);
        *depth = depth.saturating_sub(usize::from(it == '>'));
        Some(kept)
    };
    let plain: String = path.chars().scan(0, outside_brackets).flatten().collect();
    match Vec::from_iter(plain.rsplit("::"))[..] {
        [name, owner, ..] if owner.starts_with(char::is_uppercase) => format!("{owner}::{name}"),
        [name, ..] => name.into(),
        [] => plain.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::short_name;

    #[test]
    fn names_lose_their_paths_at_every_level() {
        let name = std::any::type_name::<Vec<(String, Option<u8>)>>();
        assert_eq!(short_name(name), "Vec<(String, Option<u8>)>");
    }

    #[test]
    fn a_closure_is_named_for_the_function_that_it_is_in() {
        assert_eq!(
            short_name("app::open::{{closure}}::{{closure}}"),
            "a closure in open"
        );
        assert_eq!(
            short_name("app::Lamp<u8>::on<alloc::string::String>::{{closure}}"),
            "a closure in Lamp::on"
        );
        assert_eq!(
            short_name("a::<impl a::View<'_>>::follow<app::open::{{closure}}>::{{closure}}"),
            "a closure in follow"
        );
    }
}
