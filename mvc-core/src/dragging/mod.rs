//! Drag and drop.
//!
//! A `drag` is a loop that carries a payload. At each move, `hover` finds the `target` under the
//! pointer and marks it, and has `auto_scroll` work the views around it. The `files` that another
//! program drags go the same way, but are driven by events.

mod auto_scroll;
mod drag;
mod files;
mod hover;
mod mark;
mod picture;
mod target;

use std::cell::RefCell;

pub use auto_scroll::AutoScroll;
pub use drag::{Drag, DragOutcome};
pub use files::DroppedFiles;
pub use mark::DropMark;
pub use target::DropTarget;

use crate::base::ViewKey;
use crate::control::Action;
use crate::model::Refusal;

/// The dragging layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Drops {
    targets: RefCell<target::Targets>,
    files: files::FileDrops,
    refusal_notice: RefCell<Option<Action<Refusal>>>,
}

impl Drops {
    pub(crate) fn has_targets(&self) -> bool {
        !self.targets.borrow().is_empty()
    }

    /// Drops all that is kept for a view that has been freed.
    pub(crate) fn forget_view(&self, view: ViewKey) {
        // They are dropped once the table is no longer borrowed, as that can run application code.
        let _targets = self.targets.borrow_mut().remove(&view);
    }
}
