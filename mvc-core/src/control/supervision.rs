//! Nothing that a controller does can crash the system.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll};

use super::Control;
use crate::Ui;
use crate::trace::Actor;
use crate::view::ViewRef;

impl Control<'_> {
    /// Runs `activity`. It is dropped unfinished if it panics, or if it waits while its view is
    /// released or has another controller.
    pub(super) async fn supervise<T>(
        self,
        name: &'static str,
        activity: impl Future<Output = T>,
    ) -> Option<T> {
        if self.is_over() {
            return None;
        }
        // Declared first, so that the view outlives the activity's `control_terminate`.
        let _running = Running::in_view(self.view());
        let mut activity = pin!(activity);
        let mut poll = |task: &mut Context<'_>| {
            let _acting = self.ui().acting_as(|| Actor::controller_of(self.view()));
            activity.as_mut().poll(task)
        };
        poll_fn(
            |task| match self.ui().contain("Running", name, || poll(task)) {
                Some(Poll::Pending) if !self.is_over() => Poll::Pending,
                Some(Poll::Ready(result)) => Poll::Ready(Some(result)),
                Some(Poll::Pending) | None => Poll::Ready(None),
            },
        )
        .await
    }
}

impl Ui {
    /// Has the supervisors look at their views again, whatever the controllers are waiting for.
    pub(crate) fn interrupt_controllers(&self) {
        self.input.layout_changed();
        self.scheduler.control_flag.raise();
    }
}

struct Running<'a>(ViewRef<'a>);

impl<'a> Running<'a> {
    fn in_view(view: ViewRef<'a>) -> Self {
        view.node(|node| node.running += 1);
        view.ui.tracing.control_path.borrow_mut().push(view.key);
        Self(view)
    }
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        self.0.node(|node| node.running -= 1);
        let mut path = self.0.ui.tracing.control_path.borrow_mut();
        path.iter()
            .rposition(|&key| key == self.0.key)
            .map(|at| path.remove(at));
        drop(path);
        if self.0.is_released() {
            self.0.ui.free_remains();
        }
    }
}
