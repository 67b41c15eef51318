//! Running an activity so that nothing it does can crash the system.

use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

use super::Control;
use crate::Ui;
use crate::base::Scope;
use crate::view::ViewRef;

impl Control<'_> {
    /// Runs `activity`, for the controller whose type is `name`. It is dropped unfinished, and the
    /// result is `None`, if it panics, or if it waits after its turn has been ended.
    pub(super) async fn supervise<T>(
        self,
        name: &'static str,
        activity: impl Future<Output = T>,
    ) -> Option<T> {
        if self.is_over() {
            return None;
        }
        // These are dropped last, so that the activity's `control_terminate` still finds its view.
        let _pin = self.view().pin();
        let _on_path = OnControlPath::enter(self.view());

        let ui = self.ui();
        let mut activity = pin!(activity);
        poll_fn(|task| {
            let _scope = ui.enter_scope(|| Scope::Controlling(self.view().key));
            match ui.contain("Running", name, || activity.as_mut().poll(task)) {
                Some(Poll::Ready(result)) => Poll::Ready(Some(result)),
                Some(Poll::Pending) if !self.is_over() => Poll::Pending,
                Some(Poll::Pending) | None => Poll::Ready(None),
            }
        })
        .await
    }
}

/// Keeps a view on the control path until it is dropped.
struct OnControlPath<'a>(ViewRef<'a>);

impl<'a> OnControlPath<'a> {
    fn enter(view: ViewRef<'a>) -> Self {
        view.ui.controllers.path.borrow_mut().push(view.key);
        Self(view)
    }
}

impl Drop for OnControlPath<'_> {
    fn drop(&mut self) {
        let view = self.0;
        let mut path = view.ui.controllers.path.borrow_mut();
        if let Some(index) = path.iter().rposition(|&key| key == view.key) {
            path.remove(index);
        }
    }
}

/// The control path.
impl<V> ViewRef<'_, V> {
    /// Returns whether the view's controller is on the control path.
    pub fn has_control(self) -> bool {
        self.ui.controllers.path.borrow().contains(&self.key)
    }
}

impl Ui {
    /// Returns the views whose controllers are running, outermost first.
    pub(crate) fn control_path(&self) -> Vec<ViewRef<'_>> {
        let path = self.controllers.path.borrow();
        path.iter().map(|&key| ViewRef::at(self, key)).collect()
    }
}
