//! Where a panic happened. Only the panic hook is told, so one is added in front of the program's
//! own.

use std::any::Any;
use std::backtrace::Backtrace;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Arc, Once};

/// How many places are remembered as having been printed.
const RECENT_PLACES: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub place: Option<String>,
    /// Naming the frames is slow, and is left until a notifier opens.
    stack: Arc<Backtrace>,
}

/// A panic that was caught.
pub(crate) struct Panic {
    pub payload: Box<dyn Any + Send>,
    pub trace: Option<Trace>,
}

thread_local! {
    static CATCHERS: Cell<usize> = const { Cell::new(0) };
    static LAST: Cell<Option<Trace>> = const { Cell::new(None) };
    static PRINTED: RefCell<VecDeque<Option<String>>> = const { RefCell::new(VecDeque::new()) };
}

pub(crate) fn install_hook() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if CATCHERS.get() == 0 || record(panic) {
                earlier(panic);
            }
        }));
    });
}

/// Answers whether to print it. A view that panics at each repaint must not flood the terminal.
fn record(panic: &PanicHookInfo<'_>) -> bool {
    let place = panic.location().map(ToString::to_string);
    _ = LAST.try_with(|last| {
        last.set(Some(Trace {
            place: place.clone(),
            stack: Backtrace::force_capture().into(),
        }))
    });
    let is_new = |printed: &RefCell<VecDeque<_>>| {
        let mut printed = printed.borrow_mut();
        let is_new = !printed.contains(&place);
        if is_new {
            printed.push_front(place);
            printed.truncate(RECENT_PLACES);
        }
        is_new
    };
    PRINTED.try_with(is_new).unwrap_or(true)
}

/// Sound because the framework's own state is restored by guards as the stack unwinds. The
/// error is boxed because each level of a view tree has one of these on the stack.
#[inline]
pub(crate) fn catch<R>(run: impl FnOnce() -> R) -> Result<R, Box<Panic>> {
    CATCHERS.set(CATCHERS.get() + 1);
    let outcome = panic::catch_unwind(AssertUnwindSafe(run));
    CATCHERS.set(CATCHERS.get() - 1);
    outcome.map_err(|payload| {
        Box::new(Panic {
            payload,
            trace: LAST.take(),
        })
    })
}

impl Panic {
    /// Goes on unwinding, perhaps on another thread, and still from the same place.
    pub(crate) fn resume(self) -> ! {
        LAST.set(self.trace);
        panic::resume_unwind(self.payload)
    }
}

impl Trace {
    /// `Backtrace` has no stable way to its frames but its text: a line `12: name`, then `at file`.
    pub(super) fn frames(&self) -> Vec<String> {
        let mut frames: Vec<String> = Vec::new();
        for line in self.stack.to_string().lines().map(str::trim) {
            match (line.strip_prefix("at "), frames.last_mut()) {
                (Some(file), Some(frame)) => *frame += &format!(" at {file}"),
                _ => frames.extend(line.split_once(": ").map(|(_, name)| name.to_owned())),
            }
        }
        let hook = frames
            .iter()
            .position(|frame| frame.contains("panic_with_hook"))
            .unwrap_or(0);
        frames
            .into_iter()
            .skip(hook)
            .filter(|frame| !is_noise(frame))
            .collect()
    }
}

/// Whether a frame says only how a panic travels, or how code is called. With little debug
/// information a name has no path, and with none there is no file.
fn is_noise(frame: &str) -> bool {
    const NAMES: [&str; 6] = [
        "std::",
        "core::",
        "alloc::",
        "__rust",
        "rust_begin_unwind",
        "mvc_core::",
    ];
    let is_in_core = frame.contains(" at /rustc/") || frame.contains("mvc-core/src/");
    is_in_core
        || NAMES
            .iter()
            .any(|name| frame.trim_start_matches('<').starts_with(name))
}
