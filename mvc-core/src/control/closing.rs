//! Asking before windows close.

use super::Control;
use crate::Ui;
use crate::base::BoxFuture;
use crate::view::{DependentKind, ViewRef};

/// Closing.
impl<'a> Control<'a> {
    /// Closes the windows of `tops` as the user would, and returns whether all have gone. Every
    /// pane is asked before the first window closes, so that one refusal leaves them all open.
    pub async fn close_windows(self, tops: &[ViewRef<'_>]) -> bool {
        self.ask_together(self.ask_and_close(tops)).await
    }

    async fn ask_and_close(self, tops: &[ViewRef<'_>]) -> bool {
        let agreements = Agreements::begin(self.ui());
        for &top in tops {
            let answer = self
                .controller_of(top)
                .run(async |cx| cx.may_close().await)
                .await;
            if answer != Some(true) && !top.is_released() {
                return false;
            }
            agreements.add(top);
        }
        for &top in tops {
            self.controller_of(top).close().await;
            if !top.is_released() {
                return false;
            }
        }
        true
    }

    /// Asks whether this view's window may close.
    pub(super) fn may_close(self) -> BoxFuture<'a, bool> {
        Box::pin(self.ask_together(self.ask_panes_and_model()))
    }

    async fn ask_panes_and_model(self) -> bool {
        let top = self.view();
        if self
            .ui()
            .controllers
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
        // Views in other windows lose nothing, so only the other kinds of dependent are asked.
        let mut others = model.dependents(self);
        others.retain(|dependency| {
            !matches!(dependency.dependent(self), Some(DependentKind::View(_)))
        });
        self.ask_dependents(others).await
    }

    /// Sends `update_request` to the controllers of `top` and all under it, until one refuses.
    pub(super) async fn ask_panes_of(self, top: ViewRef<'_>) -> bool {
        for pane in top.with_all_sub_views() {
            if !self.controller_of(pane).update_request().await {
                return false;
            }
        }
        true
    }
}

/// The windows that have agreed to one closing. They are forgotten when this is dropped.
struct Agreements<'a> {
    ui: &'a Ui,
    /// How many belong to closings further out.
    earlier: usize,
}

impl<'a> Agreements<'a> {
    fn begin(ui: &'a Ui) -> Self {
        let earlier = ui.controllers.agreed_to_close.borrow().len();
        Self { ui, earlier }
    }

    fn add(&self, top: ViewRef<'_>) {
        self.ui
            .controllers
            .agreed_to_close
            .borrow_mut()
            .push(top.key);
    }
}

impl Drop for Agreements<'_> {
    fn drop(&mut self) {
        let mut agreed = self.ui.controllers.agreed_to_close.borrow_mut();
        agreed.truncate(self.earlier);
    }
}

impl ViewRef<'_> {
    /// Has this top view's controller close its window, once the pop-ups have been dismissed.
    pub(crate) fn request_closing(self) {
        let key = self.key;
        let had_pop_ups = self.ui.input.pop_ups.count() > 0;
        self.ui.dismiss_pop_ups_then(Box::new(move |ui| {
            let shown_before = ui.input.pop_ups.ever_shown();
            ViewRef::at(ui, key).take_next_turn(async move |cx| {
                // If a dismissed prompt is followed by another, the user sees a refusal. The window
                // must not then close at some later moment.
                let was_refused = had_pop_ups && cx.ui().input.pop_ups.ever_shown() != shown_before;
                if !was_refused {
                    cx.controller_of(cx.view()).close().await;
                }
            });
        }));
    }
}
