//! Requests for a turn with control. One waits in the queue as an event does, and is then due as
//! soon as no drag, menu or prompt is under way. What the turn does is for the control layer.

use super::queue::Queued;
use super::{Input, Requester};

slotmap::new_key_type! {
    /// Names a turn that has been asked for.
    pub(crate) struct TurnKey;
}

/// A turn's place in the queue.
#[derive(Clone, Copy)]
pub(crate) struct TurnRequest {
    pub key: TurnKey,
    pub requester: Requester,
    /// It waits while more pop-ups than this are up. That is 0, but for a drop on a dialog.
    pub pop_ups: usize,
}

impl Input {
    /// Queues `request` behind the input that is waiting.
    pub(crate) fn post_turn(&self, request: TurnRequest) {
        self.post(Queued::Turn(request));
    }

    /// Makes `request` due, ahead of the input that is waiting.
    pub(crate) fn post_next_turn(&self, request: TurnRequest) {
        self.state.borrow_mut().due_turns.push_back(request);
        self.renew_state();
    }

    /// Withdraws the request with `key`, wherever it waits.
    pub(crate) fn cancel_turn(&self, key: TurnKey) {
        let is_other = |item: &Queued| !matches!(item, Queued::Turn(request) if request.key == key);
        self.queue.borrow_mut().retain(is_other);
        self.state
            .borrow_mut()
            .due_turns
            .retain(|request| request.key != key);
        self.target.forget_target();
    }

    /// Returns whether a turn could start now.
    pub(super) fn is_turn_due(&self) -> bool {
        self.first_due_turn().is_some()
    }

    /// Takes the first request whose turn can start now. That makes a new state.
    pub(crate) fn take_due_turn(&self) -> Option<TurnRequest> {
        let index = self.first_due_turn()?;
        self.begin_state();
        self.state.borrow_mut().due_turns.remove(index)
    }

    /// Returns the index of the first request whose turn can start now.
    fn first_due_turn(&self) -> Option<usize> {
        if self.is_dragging() {
            return None;
        }
        let can_start = |request: &TurnRequest| request.pop_ups >= self.pop_ups.count();
        self.state.borrow().due_turns.iter().position(can_start)
    }
}
