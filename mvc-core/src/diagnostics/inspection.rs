//! What an inspector needs beyond the ordinary protocol.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::future::poll_fn;
use std::task::{Poll, Waker};

use crate::Ui;
use crate::model::AnyModel;
use crate::view::ViewRef;

/// Tasks that are waiting for anything at all to change.
#[derive(Default)]
pub(super) struct ChangeWaiters {
    wakers: RefCell<Vec<Waker>>,
    /// Counts only the changes that were waited for.
    changes: Cell<u64>,
}

impl ChangeWaiters {
    pub(super) fn is_any_waiting(&self) -> bool {
        !self.wakers.borrow().is_empty()
    }
}

/// Inspecting.
impl Ui {
    /// Waits until there is input, or any model or view is changed, even quietly. With this a tool
    /// such as an inspector stays up to date, and still never wakes an idle program. Await it in a
    /// task: no input is taken while a controller awaits it.
    pub async fn next_change(&self) {
        let waiters = &self.diagnostics.change_waiters;
        let changes_before = waiters.changes.get();
        poll_fn(|task| {
            if waiters.changes.get() != changes_before {
                return Poll::Ready(());
            }
            waiters.wakers.borrow_mut().push(task.waker().clone());
            self.listen_if_needed();
            Poll::Pending
        })
        .await;
    }

    pub(super) fn wake_change_waiters(&self) {
        let waiters = &self.diagnostics.change_waiters;
        if !waiters.is_any_waiting() {
            return;
        }
        waiters.changes.update(|count| count + 1);
        for waker in waiters.wakers.take() {
            waker.wake();
        }
        self.listen_if_needed();
    }
}

/// Inspecting.
impl<V> ViewRef<'_, V> {
    /// Lends `read` what [`View::as_debug`](crate::View::as_debug) returns. The result is `None` if
    /// that is nothing, or if the view is freed or is being changed.
    pub fn read_debug<R>(self, read: impl FnOnce(&dyn Debug) -> R) -> Option<R> {
        let stored = self.object()?;
        self.ui
            .on_loan(|| stored.object.try_borrow().ok()?.as_debug().map(read))
    }

    /// Lends `read` what [`Controller::as_debug`](crate::Controller::as_debug) returns, if that is
    /// anything. It makes the view's controller, if that was not yet needed.
    pub fn read_controller_debug<R>(self, read: impl FnOnce(&dyn Debug) -> R) -> Option<R> {
        self.as_any().controller()?.as_debug().map(read)
    }
}

/// Inspecting.
impl AnyModel {
    /// Lends the value to `read`, as an inspector needs it. The result is `None` if the model has
    /// no `Debug`, is freed or is being changed. Ask [`is_secret`](Self::is_secret) first.
    pub fn read_debug<R>(
        self,
        cx: impl AsRef<Ui>,
        read: impl FnOnce(&dyn Debug) -> R,
    ) -> Option<R> {
        let ui = cx.as_ref();
        let as_debug = self.entry(ui, |entry| entry.as_debug).flatten()?;
        let value = self.entry(ui, |entry| entry.value.clone())?;
        ui.on_loan(|| as_debug(&*value.try_borrow().ok()?).map(read))
    }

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
