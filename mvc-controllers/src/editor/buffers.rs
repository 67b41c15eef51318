//! What all the editors of a program share.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::Control;
use mvc_views::Text;

#[derive(Clone, Default)]
pub(super) struct Buffers {
    /// What was last copied or cut.
    pub paste: Text,
    pub again: Option<Again>,
}

/// What *again* does: it finds the next `find`, and puts `put` there if there is one.
#[derive(Clone)]
pub(super) struct Again {
    pub find: String,
    pub put: Option<String>,
}

/// Guests have their own, or they could paste what the local user copied in a window that is not shared.
#[derive(Clone, Default)]
struct AllBuffers(Rc<[RefCell<Buffers>; 2]>);

impl Buffers {
    pub(super) fn with<R>(cx: Control<'_>, access: impl FnOnce(&mut Self) -> R) -> R {
        let all: AllBuffers = cx.ui().global();
        cx.ui().set_global(all.clone());
        access(&mut all.0[usize::from(cx.sensor().is_guest())].borrow_mut())
    }

    /// Notes that `put` took the place of `replaced`. An insertion leaves nothing to look for.
    pub(super) fn note_replacement(cx: Control<'_>, replaced: &str, put: impl FnOnce() -> String) {
        if !replaced.is_empty() {
            Self::with(cx, |it| it.again = Some(Again { find: replaced.into(), put: Some(put()) }));
        }
    }
}
