//! A controller that never gives control back: it takes the input of other views, or it keeps input
//! waiting while it awaits something else.

use std::cell::Cell;
use std::time::Duration;

use crate::Ui;
use crate::base::{Fault, ViewKey};
use crate::control::{Control, ScheduledControllers};
use crate::view::ViewRef;

/// How long a controller may keep a click waiting while it awaits something other than input.
const PATIENCE: Duration = Duration::from_secs(5);

/// The controllers that may be keeping control.
#[derive(Default)]
pub(super) struct ControlSuspects {
    /// Whose controller took an event that was for another. That is no mistake if it then gives
    /// way.
    taker: Cell<Option<ViewKey>>,
    stall: Cell<Option<Stall>>,
}

/// A click that waits while no controller takes events.
#[derive(Clone, Copy)]
struct Stall {
    /// How many events had been taken when it began.
    events_taken: u64,
    since: Duration,
    is_reported: bool,
}

/// How things stood before a controller moved the sensor on.
#[derive(Clone, Copy)]
pub(in crate::diagnostics) struct StepWatch {
    view: ViewKey,
    events_taken: u64,
    is_close_next: bool,
}

// Taking the input of other views.
impl Ui {
    /// Notes that the controller of `view` is about to take an event. A drag rightly gets them all,
    /// and is not watched.
    pub(super) fn begin_step(&self, view: ViewKey) -> Option<StepWatch> {
        if self.input.is_dragging() {
            return None;
        }
        let to_close = self.input.next_to_close();
        Some(StepWatch {
            view,
            events_taken: self.input.numbers.events_taken(),
            is_close_next: to_close.is_some_and(|surface| !self.is_surface_aside(surface)),
        })
    }

    /// Suspects the controller, if it has taken a click outside its view or a request to close.
    pub(super) fn end_step(&self, step: StepWatch) {
        let view = ViewRef::at(self, step.view);
        let has_taken_event = self.input.numbers.events_taken() != step.events_taken;
        let is_manager = ScheduledControllers::managed_by(view).is_some();
        if !has_taken_event || is_manager || self.innermost_pop_up().is_some() {
            return;
        }
        let pressed = self.input.newly_pressed_view();
        if step.is_close_next || pressed.is_some_and(|pressed| !view.encloses(pressed)) {
            self.diagnostics.mistakes.suspects.taker.set(Some(view.key));
        }
    }

    /// Panics if the controller of `view` is suspected, and now wants the next event too. The panic
    /// ends its turn, without which not even the notifier would get a click.
    pub(super) fn check_yield(&self, view: ViewRef<'_>) {
        let taker = &self.diagnostics.mistakes.suspects.taker;
        if taker.take() != Some(view.key) {
            return;
        }
        let wants_next_event = Control::of(view).has_seen_state();
        let has_cursor = || {
            self.input_target()
                .is_some_and(|target| view.encloses(target))
        };
        assert!(
            !wants_next_event || self.input.is_busy() || has_cursor(),
            "{} never gives control back: it kept it through a click outside its view, or a \
             request to close. Make `is_control_active` false unless `cx.view_has_cursor()`, and \
             end each loop when the button comes up. To hold all input on purpose, use `cx.pop_up`",
            name_controller(view),
        );
        taker.set(Some(view.key));
    }
}

// Keeping input waiting.
impl Ui {
    /// Reports the innermost controller, once a click has waited too long for it.
    pub(super) fn look_for_waiting_clicks(&self) {
        let known_stall = &self.diagnostics.mistakes.suspects.stall;
        let is_stalled = !self.scheduler.control_loop.is_ready() && self.input.is_press_waiting();
        let innermost = if is_stalled {
            self.control_path().pop()
        } else {
            None
        };
        let Some(view) = innermost else {
            known_stall.set(None);
            return;
        };

        let events_taken = self.input.numbers.events_taken();
        let mut stall = match known_stall.get() {
            Some(stall) if stall.events_taken == events_taken => stall,
            _ => {
                // This only has the host look again, even if nothing else happens.
                self.fork(async |ui| ui.delay(PATIENCE).await);
                Stall {
                    events_taken,
                    since: self.now(),
                    is_reported: false,
                }
            }
        };
        if !stall.is_reported && self.now() >= stall.since + PATIENCE {
            stall.is_reported = true;
            let message = format!(
                "{} does not give control back: it has kept a click waiting for {PATIENCE:?}, \
                 while it awaits something other than `cx.yield_now()`. No window takes input \
                 until it returns. Move long work into a task, with `cx.view().fork`",
                name_controller(view),
            );
            self.report(Fault::new("Handling input", message));
        }
        known_stall.set(Some(stall));
    }
}

fn name_controller(view: ViewRef<'_>) -> String {
    let controller = view.controller_name().unwrap_or_default();
    format!("{controller}, the controller of {},", view.type_name())
}
