//! Asking before windows close.

use rustc_hash::FxHashMap;

use super::veto_reason::Occasion;
use super::{Action, Control, VetoReason};
use crate::Ui;
use crate::base::{BoxFuture, ViewKey};
use crate::view::{DependentKind, ViewRef};

/// What is asked before a window closes, by the view that asks it.
pub(super) type ClosingQuestions = FxHashMap<ViewKey, Vec<Action<(), bool>>>;

/// Closing.
impl<V> ViewRef<'_, V> {
    /// Has `may_close` asked before this view's window closes. If it returns false the window
    /// stays, and so do all that were to close with it.
    ///
    /// It is asked once for each closing or quit, and never for a change of a model. The window's
    /// panes have agreed by then. Another window may still refuse, so discard nothing but by way of
    /// [`Control::once_all_agree`]. Several are asked in the order in which they were given.
    ///
    /// ```
    /// # use mvc_core::*;
    /// fn keep_open_while_busy(top: ViewRef<'_>, is_busy: Model<bool>) {
    ///     top.ask_before_closing(async move |cx| !is_busy.get(cx));
    /// }
    /// ```
    pub fn ask_before_closing(
        self,
        may_close: impl AsyncFn(Control<'_>) -> bool + 'static,
    ) -> Self {
        if !self.is_released() {
            let question = Action::new(async move |(), cx| may_close(cx).await);
            let mut questions = self.ui.controllers.closing_questions.borrow_mut();
            questions.entry(self.key).or_default().push(question);
        }
        self
    }
}

/// Closing.
impl<'a> Control<'a> {
    /// Closes the windows of `tops` as the user would, and returns whether all have gone. Every
    /// pane is asked before the first window closes, so that one refusal leaves them all open.
    pub async fn close_windows(self, tops: &[ViewRef<'_>]) -> bool {
        self.close_windows_for(VetoReason::Closing, tops).await
    }

    /// As [`close_windows`](Self::close_windows). Those who are asked are told `reason`.
    pub(crate) async fn close_windows_for(self, reason: VetoReason, tops: &[ViewRef<'_>]) -> bool {
        self.ask_about(Occasion::closing(reason, tops), self.ask_and_close(tops))
            .await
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
        let top = self.view();
        let mut occasion = self.ui().present_occasion();
        if !occasion.windows.contains(&top.key) {
            occasion = Occasion::closing(VetoReason::Closing, &[top]);
        }
        Box::pin(self.ask_about(occasion, self.ask_all_in_window()))
    }

    async fn ask_all_in_window(self) -> bool {
        let top = self.view();
        let agreed = &self.ui().controllers.agreed_to_close;
        if agreed.borrow().contains(&top.key) {
            return true;
        }
        self.ask_panes_of(top).await
            && self.ask_dependents_of_window().await
            && self.ask_closing_questions().await
    }

    /// Asks what was given to `ask_before_closing`, until one refuses. A panic counts as no.
    async fn ask_closing_questions(self) -> bool {
        let all = &self.ui().controllers.closing_questions;
        for view in self.view().with_all_sub_views() {
            let questions = all.borrow().get(&view.key).cloned();
            let cx = Control::of(view);
            for question in questions.unwrap_or_default() {
                let answer = cx.supervise("a question before closing", question.run((), cx));
                if !answer.await.unwrap_or_else(|| view.is_released()) {
                    return false;
                }
            }
        }
        true
    }

    async fn ask_dependents_of_window(self) -> bool {
        let top = self.view();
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
        self.ui.dismiss_pop_ups_then(
            VetoReason::Closing,
            Box::new(move |ui| {
                let shown_before = ui.input.pop_ups.ever_shown();
                ViewRef::at(ui, key).take_next_turn(async move |cx| {
                    // If a dismissed prompt is followed by another, the user sees a refusal. The
                    // window must not then close at some later moment.
                    let was_refused =
                        had_pop_ups && cx.ui().input.pop_ups.ever_shown() != shown_before;
                    if !was_refused {
                        cx.controller_of(cx.view()).close().await;
                    }
                });
            }),
        );
    }
}
