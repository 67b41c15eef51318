//! Catching a panic, with the place where it happened. Only the panic hook is told the place, so
//! one is added in front of the program's own.

use std::any::Any;
use std::backtrace::Backtrace;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Arc, Once};

/// How many places are remembered as having been printed.
const RECENT_PLACES: usize = 16;

/// Where a panic happened.
#[derive(Clone, Debug)]
pub(crate) struct PanicSite {
    pub place: Option<String>,
    /// Naming the frames is slow, and is left until a notifier opens.
    stack: Arc<Backtrace>,
}

/// A panic that was caught.
pub(crate) struct Panic {
    pub payload: Box<dyn Any + Send>,
    pub site: Option<PanicSite>,
}

thread_local! {
    /// How many calls of `catch` are under way.
    static CATCHERS: Cell<usize> = const { Cell::new(0) };
    /// Passes the site from the hook to `catch`.
    static LAST_SITE: Cell<Option<PanicSite>> = const { Cell::new(None) };
    static PRINTED_PLACES: RefCell<VecDeque<Option<String>>> =
        const { RefCell::new(VecDeque::new()) };
}

/// Adds the hook, unless that has been done.
pub(crate) fn install_panic_hook() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let earlier_hook = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if CATCHERS.get() == 0 {
                earlier_hook(panic);
                return;
            }
            let place = panic.location().map(ToString::to_string);
            record_site(place.clone());
            if is_new_place(place) {
                earlier_hook(panic);
            }
        }));
    });
}

fn record_site(place: Option<String>) {
    let site = PanicSite {
        place,
        stack: Backtrace::force_capture().into(),
    };
    // This fails only while the thread is ending, when nobody will ask for the site.
    _ = LAST_SITE.try_with(|last| last.set(Some(site)));
}

/// Notes `place`, and returns whether no recent panic was there. Only those are printed, so that a
/// view which panics at each repaint does not flood the terminal.
fn is_new_place(place: Option<String>) -> bool {
    let note = |printed: &RefCell<VecDeque<_>>| {
        let mut printed = printed.borrow_mut();
        if printed.contains(&place) {
            return false;
        }
        printed.push_front(place);
        printed.truncate(RECENT_PLACES);
        true
    };
    PRINTED_PLACES.try_with(note).unwrap_or(true)
}

/// Runs `run`, and catches any panic.
///
/// That is sound because guards restore the framework's own state as the stack unwinds. The error
/// is boxed because each level of a view tree has one of these results on the stack.
#[inline]
pub(crate) fn catch<R>(run: impl FnOnce() -> R) -> Result<R, Box<Panic>> {
    CATCHERS.set(CATCHERS.get() + 1);
    let outcome = panic::catch_unwind(AssertUnwindSafe(run));
    CATCHERS.set(CATCHERS.get() - 1);
    outcome.map_err(|payload| {
        let site = LAST_SITE.take();
        Box::new(Panic { payload, site })
    })
}

/// Returns the message that a panic carries as its `payload`.
pub fn panic_message(payload: &(dyn Any + Send)) -> String {
    if let Some(literal) = payload.downcast_ref::<&str>() {
        (*literal).to_owned()
    } else if let Some(formatted) = payload.downcast_ref::<String>() {
        formatted.clone()
    } else {
        "a panic with no message".into()
    }
}

impl Panic {
    /// Goes on unwinding, perhaps on another thread, and still from the same place.
    pub(crate) fn resume(self) -> ! {
        LAST_SITE.set(self.site);
        panic::resume_unwind(self.payload)
    }
}

impl PanicSite {
    /// Returns the calls that led to the panic, innermost first.
    pub(super) fn frames(&self) -> Vec<String> {
        // The only stable way to the frames is their text: a line `12: name`, and then `at file`.
        let mut frames: Vec<String> = Vec::new();
        for line in self.stack.to_string().lines().map(str::trim) {
            if line.starts_with("at ")
                && let Some(frame) = frames.last_mut()
            {
                frame.push(' ');
                frame.push_str(line);
            } else if let Some((_, name)) = line.split_once(": ") {
                frames.push(name.to_owned());
            }
        }

        let frames_of_hook = frames
            .iter()
            .position(|frame| frame.contains("panic_with_hook"))
            .unwrap_or(0);
        frames
            .into_iter()
            .skip(frames_of_hook)
            .filter(|frame| !is_noise(frame))
            .collect()
    }
}

/// Returns whether a frame says only how a panic travels, or how code is called.
///
/// Both its name and its file are looked at. With little debug information a name has no path, and
/// with none there is no file.
fn is_noise(frame: &str) -> bool {
    const NAMES: [&str; 7] = [
        "std::",
        "core::",
        "alloc::",
        "__rust",
        "rust_begin_unwind",
        "mvc_core::",
        "mvc_graphics::",
    ];
    const FILES: [&str; 3] = [" at /rustc/", "mvc-core/src/", "mvc-graphics/src/"];
    let name = frame.trim_start_matches('<');
    NAMES.iter().any(|start| name.starts_with(start))
        || FILES.iter().any(|file| frame.contains(file))
}
