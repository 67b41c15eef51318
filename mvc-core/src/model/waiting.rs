//! Waiting for a model to change.

use super::{Dependency, Model};
use crate::Ui;
use crate::scheduler::promise;

impl<M: 'static> Model<M> {
    /// Sleeps until `test` holds, which it tries now and after each change. It also returns if the
    /// model is freed or loses its dependents.
    pub async fn wait_until(self, cx: impl AsRef<Ui>, test: impl Fn(&M) -> bool) {
        let ui = cx.as_ref();
        while self.try_read(ui, &test) == Ok(false) {
            let (sender, change) = promise();
            let mut sender = Some(sender);
            let dependency = self.on_change(ui, move |_, _| {
                if let Some(sender) = sender.take() {
                    sender.send(());
                }
            });
            let _registration = RemoveOnDrop { ui, dependency };
            if change.await.is_none() {
                return;
            }
        }
    }
}

/// Removes a dependent when it is dropped, so that a cancelled task leaves none behind.
struct RemoveOnDrop<'ui> {
    ui: &'ui Ui,
    dependency: Dependency,
}

impl Drop for RemoveOnDrop<'_> {
    fn drop(&mut self) {
        self.dependency.remove(self.ui);
    }
}
