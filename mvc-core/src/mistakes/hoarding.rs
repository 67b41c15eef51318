//! A controller that never gives control back.

use std::cell::Cell;
use std::time::Duration;

use crate::fault::Fault;
use crate::ui::Ui;
use crate::view::{ViewKey, ViewRef};

/// How long a controller may keep a click waiting while it awaits something other than input.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Default)]
pub(super) struct Evidence {
    /// Whose controller took an event that was for another. That is no mistake if it then gives
    /// way.
    suspect: Cell<Option<ViewKey>>,
    /// Since when a click has been waiting, and how many events had been taken then.
    stalled: Cell<Option<(u64, Duration)>>,
}

impl Ui {
    /// Before the controller of `view` yields. `wants_event` says that it is done with the present
    /// one.
    ///
    /// The panic ends its turn. Otherwise not even the notifier would get a click.
    pub(crate) fn check_turn(&self, view: ViewRef<'_>, wants_event: bool) {
        let suspect = &self.mistakes.hoarding.suspect;
        if suspect.take() != Some(view.key) {
            return;
        }
        assert!(
            !wants_event
                || self.input.is_busy()
                || self
                    .input_target()
                    .is_some_and(|target| view.encloses(target)),
            "{} never gives control back: it kept it through a click outside its view, or a request to close. \
             Make `is_control_active` false unless `cx.view_has_cursor()`, and end each loop when the button comes \
             up. To hold all input on purpose, use `cx.pop_up`",
            controller_of(view),
        );
        suspect.set(Some(view.key));
    }

    /// After the controller of `view` has taken an event, other than in a drag, which rightly gets
    /// them all.
    pub(crate) fn note_event_taken(&self, view: ViewRef<'_>, was_close: bool) {
        let is_manager = view.key == self.windows.root.get() || view.as_screen().is_some();
        let is_for_another = || {
            self.input
                .new_press()
                .is_some_and(|pressed| !view.encloses(pressed))
        };
        if !is_manager && self.innermost_pop_up().is_none() && (was_close || is_for_another()) {
            self.mistakes.hoarding.suspect.set(Some(view.key));
        }
    }

    pub(super) fn look_for_waiting_clicks(&self) {
        let (stalled, state) = (
            &self.mistakes.hoarding.stalled,
            self.input.events_taken.get(),
        );
        let innermost = self
            .tracing
            .control_path
            .borrow()
            .last()
            .map(|&key| ViewRef::at(self, key));
        let is_stuck = !self.scheduler.control_flag.is_raised() && self.input.is_press_waiting();
        let Some(view) = innermost.filter(|_| is_stuck) else {
            return stalled.set(None);
        };
        let since = stalled
            .get()
            .filter(|it| it.0 == state)
            .map(|it| it.1)
            .unwrap_or_else(|| {
                // So that the host looks again, even if nothing else happens.
                self.fork(async |ui| ui.delay(PATIENCE).await);
                self.now()
            });
        let is_overdue = self.now().saturating_sub(since) >= PATIENCE;
        stalled.set(Some((
            state,
            if is_overdue { Duration::MAX } else { since },
        )));
        if is_overdue {
            let message = format!(
                "{} does not give control back: it has kept a click waiting for {PATIENCE:?}, while it awaits \
                 something other than `cx.yield_now()`. No window takes input until it returns. Move long work into a task, with `cx.view().fork`",
                controller_of(view),
            );
            self.report(Fault::new("Handling input", message));
        }
    }
}

fn controller_of(view: ViewRef<'_>) -> String {
    format!(
        "{}, the controller of {},",
        view.controller_name().unwrap_or_default(),
        view.type_name()
    )
}
