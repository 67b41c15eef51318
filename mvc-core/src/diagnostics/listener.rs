//! The observer. It passes what the layers report to whichever diagnostics are on.

use std::cell::RefCell;

use super::mistakes::Watch;
use super::tracing::Actor;
use crate::Ui;
use crate::base::{Observation, Observer, Scope};

/// The observer has no state of its own: all of that is in the `Ui`.
struct Listener;

/// The scopes that are under way, innermost last.
pub(super) type Scopes = RefCell<Vec<OpenScope>>;

/// What is needed to finish with a scope when it ends.
pub(super) struct OpenScope {
    /// Who was acting when it began.
    outer_actor: Option<Actor>,
    watch: Option<Watch>,
}

impl Observer for Listener {
    fn observe(&self, ui: &Ui, observation: Observation<'_>) {
        if let Observation::Changed = observation {
            ui.wake_change_waiters();
            return;
        }
        ui.trace_observation(observation);
        if ui.is_watching_for_mistakes() {
            ui.watch_observation(observation);
        }
    }

    fn enter(&self, ui: &Ui, scope: Scope) {
        let outer_actor = ui.present_actor();
        ui.trace_scope(scope);
        let watch = if ui.is_watching_for_mistakes() {
            ui.begin_watch(scope)
        } else {
            None
        };
        ui.diagnostics
            .scopes
            .borrow_mut()
            .push(OpenScope { outer_actor, watch });
    }

    fn leave(&self, ui: &Ui) {
        let Some(scope) = ui.diagnostics.scopes.borrow_mut().pop() else {
            return;
        };
        if let Some(watch) = scope.watch {
            ui.end_watch(watch);
        }
        ui.set_actor(scope.outer_actor);
    }
}

impl Ui {
    /// Makes the listener the observer just if some diagnostic needs one. Each calls this when it
    /// goes on or off.
    pub(super) fn listen_if_needed(&self) {
        let is_needed = self.diagnostics.tracing.needs_observer()
            || self.is_watching_for_mistakes()
            || self.diagnostics.change_waiters.is_any_waiting();
        self.observer.set(is_needed.then_some(&Listener));
    }
}
