//! What an inspector needs beyond the ordinary protocol.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::future::poll_fn;
use std::task::{Poll, Waker};

use crate::view::ViewRef;
use crate::{AnyModel, Ui};

/// Tasks that are waiting for anything at all to change.
#[derive(Default)]
pub(crate) struct Watchers {
    wakers: RefCell<Vec<Waker>>,
    /// Counts only the changes that were waited for.
    changes: Cell<u64>,
}

// Inspecting.
impl Ui {
    /// Waits until there is input, or any model or view is changed, even quietly. With this a tool
    /// stays up to date, and still never wakes an idle program.
    #[doc(hidden)]
    pub async fn next_change(&self) {
        let before = self.watchers.changes.get();
        poll_fn(|task| {
            if self.watchers.changes.get() != before {
                return Poll::Ready(());
            }
            self.watchers.wakers.borrow_mut().push(task.waker().clone());
            Poll::Pending
        })
        .await;
    }

    pub(crate) fn note_change(&self) {
        if !self.watchers.wakers.borrow().is_empty() {
            self.watchers.changes.set(self.watchers.changes.get() + 1);
            self.watchers
                .wakers
                .take()
                .into_iter()
                .for_each(Waker::wake);
        }
    }
}

/// Inspecting.
impl<V> ViewRef<'_, V> {
    /// Lends `read` what [`View::as_debug`](crate::View::as_debug) answers, if anything.
    #[doc(hidden)]
    pub fn read_debug<R>(self, read: impl FnOnce(&dyn Debug) -> R) -> Option<R> {
        let (object, _) = self.object()?;
        self.ui
            .on_loan(|| object.try_borrow().ok()?.as_debug().map(read))
    }

    /// Lends `read` what [`Controller::as_debug`](crate::Controller::as_debug) answers, if
    /// anything.
    #[doc(hidden)]
    pub fn read_controller_debug<R>(self, read: impl FnOnce(&dyn Debug) -> R) -> Option<R> {
        self.controller()?.as_debug().map(read)
    }

    /// Whether the view's controller is on the control path.
    pub fn has_control(self) -> bool {
        self.node(|node| node.running > 0) == Some(true)
    }
}

/// Secrets.
impl AnyModel {
    /// Makes inspectors show none of the model's values from now on. A password field does this to
    /// its model.
    pub fn mark_secret(self, cx: impl AsRef<Ui>) {
        self.entry(cx.as_ref(), |entry| entry.is_secret = true);
    }

    /// Returns whether the model is [marked](Self::mark_secret) as a secret. A tool of your own
    /// should ask.
    pub fn is_secret(self, cx: impl AsRef<Ui>) -> bool {
        self.entry(cx.as_ref(), |entry| entry.is_secret) == Some(true)
    }
}
