//! Control out of the usual order: pop-ups, and turns that other code asks for.

use super::Control;
use crate::input::{Requester, Turn};
use crate::scheduler::{Promise, promise};
use crate::view::{IntoView, ViewRef};

/// Taking control out of the usual order.
impl Control<'_> {
    /// Shows `view` over this window and gives its controller all input, until its turn ends or
    /// the view is released. Then the view is released. Menus and prompts are made this way.
    ///
    /// The view is placed in display coordinates, or by a [`Frame`](crate::Frame) of the window. If
    /// this view is in no open window, or in a project that does not show, the call returns at
    /// once. Escape ends it, unless some controller in it takes that key.
    ///
    /// ```
    /// # use mvc_core::*;
    /// struct UntilClicked;
    ///
    /// impl Controller for UntilClicked {
    ///     async fn red_button_activity(&self, cx: Control<'_>) {
    ///         cx.view().release();
    ///     }
    /// }
    ///
    /// async fn show_card(cx: Control<'_>, card: impl IntoView) {
    ///     cx.pop_up(cx.ui().view(card).set_frame(Frame::centered((200, 100))).set_controller(UntilClicked)).await;
    /// }
    /// ```
    pub async fn pop_up(self, view: impl IntoView) {
        let view = ReleaseOnDrop(self.ui().view(view).as_any());
        if !self.ui().note_pop_up(view.0, self.view()) {
            self.finish_composition().await;
        }
        if let Some(surface) = self.view().surface_around() {
            view.0.pop_up_on(surface);
            self.run_pop_up(view.0).await;
            drop(view);
            self.ui().pass_on_untaken_press();
        }
    }

    /// Runs the next turn that [`ViewRef::take_turn`] asked for, and answers whether there was
    /// one. A control manager calls this on each pass.
    #[doc(hidden)]
    pub async fn run_requested_turn(self) -> bool {
        let Some(Turn {
            view,
            body,
            requester,
            ..
        }) = self.ui().input.take_due_turn()
        else {
            return false;
        };
        let cx = Control::of(self.view().other(view));
        self.ui().note_running_turn(requester);
        cx.supervise("a requested turn", async { body(cx).await })
            .await;
        self.ui().note_running_turn(Requester::User);
        true
    }
}

struct ReleaseOnDrop<'a>(ViewRef<'a>);

impl Drop for ReleaseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.release();
    }
}

/// Asking for control.
impl<V> ViewRef<'_, V> {
    /// Runs `body` with control, for this view, after the input that is already waiting and once
    /// no drag, menu or prompt is under way. This is how code outside a controller can prompt.
    /// A task can await the answer. A controller cannot, even by way of a task: that is a fault.
    ///
    /// If a task's prompt comes while the user is typing, the typing goes on into the window behind
    /// it. The prompt gets keys once the user has paused for a second.
    pub fn take_turn<T: 'static>(
        self,
        body: impl AsyncFnOnce(Control<'_>) -> T + 'static,
    ) -> Promise<T> {
        let (keeper, answer) = promise();
        self.ui.input.post_turn(Turn {
            view: self.key,
            waiter: answer.waiter(),
            requester: self.ui.present_requester(),
            body: Box::new(|cx| Box::pin(async move { keeper.keep(body(cx).await) })),
        });
        answer
    }
}
