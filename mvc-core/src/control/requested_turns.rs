//! Turns with control that other code asks for. The input layer queues each request among the
//! events, and this keeps what the turn is to do.

use slotmap::SlotMap;

use super::Control;
use super::undo_steps::OpenActivity;
use crate::Ui;
use crate::base::{BoxFuture, Fault, ViewKey};
use crate::input::{Requester, TurnKey, TurnRequest};
use crate::scheduler::{Promise, Waiter, promise};
use crate::view::ViewRef;

/// The turns that have been asked for and have not begun.
pub(super) type RequestedTurns = SlotMap<TurnKey, RequestedTurn>;

type TurnBody = Box<dyn for<'a> FnOnce(Control<'a>) -> BoxFuture<'a, ()>>;

/// Something that is to run with control, on behalf of a view.
pub(super) struct RequestedTurn {
    view: ViewKey,
    body: TurnBody,
    /// Who awaits its result.
    waiter: Waiter,
}

/// Asking for control.
impl<V> ViewRef<'_, V> {
    /// Runs `body` with control, for this view, after the input that is already waiting and once
    /// no drag, menu or prompt is under way. This is how code outside a controller can prompt.
    /// A task can await the result. A controller cannot, even by way of a task: that is a fault.
    ///
    /// If a task's prompt comes while the user is typing, the typing goes on into the window behind
    /// it. The prompt gets keys once the user has paused for a second.
    pub fn take_turn<T: 'static>(
        self,
        body: impl AsyncFnOnce(Control<'_>) -> T + 'static,
    ) -> Promise<T> {
        let (key, result) = self.store_turn(body);
        let requester = self.ui.present_requester();
        self.ui.input.post_turn(TurnRequest {
            key,
            requester,
            pop_ups: 0,
        });
        result
    }

    /// As `take_turn`, but ahead of the input that is waiting.
    pub(crate) fn take_next_turn(self, body: impl AsyncFnOnce(Control<'_>) + 'static) {
        self.take_next_turn_among(0, body);
    }

    /// As `take_next_turn`, but it can start while as many as `pop_ups` are up.
    pub(crate) fn take_next_turn_among(
        self,
        pop_ups: usize,
        body: impl AsyncFnOnce(Control<'_>) + 'static,
    ) {
        let (key, _) = self.store_turn(body);
        let requester = Requester::User;
        self.ui.input.post_next_turn(TurnRequest {
            key,
            requester,
            pop_ups,
        });
    }

    fn store_turn<T: 'static>(
        self,
        body: impl AsyncFnOnce(Control<'_>) -> T + 'static,
    ) -> (TurnKey, Promise<T>) {
        let (sender, result) = promise();
        let turn = RequestedTurn {
            view: self.key,
            body: Box::new(|cx| Box::pin(async move { sender.send(body(cx).await) })),
            waiter: result.waiter(),
        };
        let key = self
            .ui
            .controllers
            .requested_turns
            .borrow_mut()
            .insert(turn);
        (key, result)
    }
}

impl Ui {
    /// Returns the first requested turn that is due, for the caller to run.
    pub(super) fn take_requested_turn(&self) -> Option<BoxFuture<'_, ()>> {
        let request = self.input.take_due_turn()?;
        let turn = self
            .controllers
            .requested_turns
            .borrow_mut()
            .remove(request.key)?;
        Some(Box::pin(async move {
            let cx = Control::of(ViewRef::at(self, turn.view));
            self.note_running_turn(request.requester);
            let activity = async {
                let _step = OpenActivity::begin(cx);
                (turn.body)(cx).await;
            };
            cx.supervise("a requested turn", activity).await;
            self.note_running_turn(Requester::User);
        }))
    }

    /// Drops any requested turn that a controller awaits, itself or through tasks, and returns
    /// whether there was one.
    ///
    /// Such a turn could never start, since it needs the control which that controller holds.
    /// Dropping it breaks its promise, and so lets the controller go on.
    pub(crate) fn break_deadlock(&self) -> bool {
        let mut turns = self.controllers.requested_turns.borrow_mut();
        let stuck: Vec<TurnKey> = turns
            .iter()
            .filter(|(_, turn)| self.scheduler.control_loop_awaits(&turn.waiter))
            .map(|(key, _)| key)
            .collect();
        if stuck.is_empty() {
            return false;
        }

        // They are dropped once the table is no longer borrowed, as that can run application code.
        let _dropped: Vec<_> = stuck.iter().map(|&key| turns.remove(key)).collect();
        drop(turns);
        for key in stuck {
            self.input.cancel_turn(key);
        }
        let message = "a controller awaits a `take_turn`, perhaps through a task, and that turn \
                       needs the control which it holds. Prompt from the controller, or do not \
                       await the task there.";
        self.report(Fault::new("Taking a turn", message));
        true
    }
}
