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
            let (keeper, change) = promise();
            let mut keeper = Some(keeper);
            let _listening = Listening(
                ui,
                self.on_change(ui, move |_, _| _ = keeper.take().map(|it| it.keep(()))),
            );
            if change.await.is_none() {
                return;
            }
        }
    }
}

/// So that a cancelled task leaves no dependent behind.
struct Listening<'ui>(&'ui Ui, Dependency);

impl Drop for Listening<'_> {
    fn drop(&mut self) {
        self.1.remove(self.0);
    }
}
