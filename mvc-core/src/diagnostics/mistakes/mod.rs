//! Catching the classic mistakes of MVC, in the test harness and under the tracer. Each becomes a
//! fault. An endless cycle of updates is caught always, where updates are delivered.

mod kept_control;
mod stale_views;

use std::cell::{Cell, RefCell};

use kept_control::{ControlSuspects, StepWatch};
use stale_views::{DisplayWatch, StalenessEvidence};

use crate::Ui;
use crate::base::{Observation, Scope};
use crate::model::AnyModel;
use crate::view::ViewRef;

/// What has been seen that may turn out to be a mistake.
#[derive(Default)]
pub(super) struct Mistakes {
    /// How many have asked for mistakes to be watched for.
    watchers: Cell<usize>,
    suspects: ControlSuspects,
    staleness: RefCell<StalenessEvidence>,
}

/// What was noted as a scope began, and is needed when it ends.
#[derive(Clone, Copy)]
pub(super) enum Watch {
    Display(DisplayWatch),
    Step(StepWatch),
}

impl Ui {
    /// Starts or stops watching for mistakes. It goes on while anyone who started it has not
    /// stopped.
    pub(crate) fn set_mistakes_watched(&self, is_on: bool) {
        let watchers = &self.diagnostics.mistakes.watchers;
        if is_on && watchers.get() == 0 {
            self.begin_keeping_frames();
        }
        watchers.update(|count| {
            if is_on {
                count + 1
            } else {
                count.saturating_sub(1)
            }
        });
        if watchers.get() == 0 {
            self.drop_kept_frames();
        }
        self.listen_if_needed();
    }

    pub(super) fn is_watching_for_mistakes(&self) -> bool {
        self.diagnostics.mistakes.watchers.get() > 0
    }

    /// Reports the mistakes that show only once the windows have been repainted.
    pub(crate) fn report_mistakes(&self) {
        if self.is_watching_for_mistakes() {
            self.look_for_waiting_clicks();
            self.without_tracing(|| self.look_for_stale_views());
        }
    }

    pub(super) fn watch_observation(&self, observation: Observation<'_>) {
        let staleness = &self.diagnostics.mistakes.staleness;
        match observation {
            Observation::ModelRead(model) => {
                staleness.borrow_mut().note_read(AnyModel::at(self, model));
            }
            Observation::ModelChanging(model) => staleness
                .borrow_mut()
                .note_change(AnyModel::at(self, model)),
            Observation::Yielding(view) => self.check_yield(ViewRef::at(self, view)),
            _ => {}
        }
    }

    /// Notes that `scope` begins. Returns what to give `end_watch`, if its end matters too.
    pub(super) fn begin_watch(&self, scope: Scope) -> Option<Watch> {
        let staleness = &self.diagnostics.mistakes.staleness;
        match scope {
            Scope::Announcing { model, aspect } => {
                staleness
                    .borrow_mut()
                    .note_announcement(AnyModel::at(self, model), aspect);
                None
            }
            Scope::Displaying { view, area } => Some(Watch::Display(
                staleness.borrow_mut().begin_display(view, area),
            )),
            Scope::TakingEvent(view) => self.begin_step(view).map(Watch::Step),
            _ => None,
        }
    }

    pub(super) fn end_watch(&self, watch: Watch) {
        match watch {
            Watch::Display(display) => self.end_display(display),
            Watch::Step(step) => self.end_step(step),
        }
    }
}
