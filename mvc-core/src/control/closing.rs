//! Asking before windows close.

use super::{Activity, Control};
use crate::Ui;
use crate::model::DependentKind;
use crate::view::ViewRef;

// Closing.
impl<'a> Control<'a> {
    /// Closes the windows of `tops`, and answers whether all have gone. Every pane is asked before
    /// the first window closes, so that one refusal leaves them all open.
    #[doc(hidden)]
    pub async fn close_windows(self, tops: Vec<ViewRef<'_>>) -> bool {
        self.ask_together(self.ask_and_close(tops)).await
    }

    async fn ask_and_close(self, tops: Vec<ViewRef<'_>>) -> bool {
        let agreed = Agreements {
            ui: self.ui(),
            earlier: self.ui().windows.agreed_to_close.borrow().len(),
        };
        for &top in &tops {
            if self
                .controller_of(top)
                .run(async |cx| cx.may_close().await)
                .await
                != Some(true)
                && !top.is_released()
            {
                return false;
            }
            agreed.ui.windows.agreed_to_close.borrow_mut().push(top.key);
        }
        for top in tops {
            self.controller_of(top).close().await;
            if !top.is_released() {
                return false;
            }
        }
        true
    }

    pub(super) fn may_close(self) -> Activity<'a, bool> {
        Box::pin(self.ask_together(self.ask_panes_and_model()))
    }

    async fn ask_panes_and_model(self) -> bool {
        let top = self.view();
        if self
            .ui()
            .windows
            .agreed_to_close
            .borrow()
            .contains(&top.key)
        {
            return true;
        }
        if !self.ask_panes_of(top).await {
            return false;
        }
        let Some(model) = top.model() else {
            return true;
        };
        model
            .ask_dependents(self, |each| {
                !matches!(each.dependent(self), Some(DependentKind::View(_)))
            })
            .await
    }

    pub(super) async fn ask_panes_of(self, top: ViewRef<'_>) -> bool {
        for pane in top.with_all_sub_views() {
            if !self.controller_of(pane).update_request().await {
                return false;
            }
        }
        true
    }
}

/// An agreement holds for one closing, however that ends.
struct Agreements<'a> {
    ui: &'a Ui,
    earlier: usize,
}

impl Drop for Agreements<'_> {
    fn drop(&mut self) {
        self.ui
            .windows
            .agreed_to_close
            .borrow_mut()
            .truncate(self.earlier);
    }
}
