//! Turns the changes to one part of a model into the steps of its history.
//!
//! A change only opens a step. The value is cloned and compared once, when the step ends.

use std::cell::{Cell, RefCell};

use super::mark::StepMark;
use super::part::{Part, Snapshot};
use super::steps::{Direction, History, Label, Moment};
use crate::Ui;
use crate::model::{AnyModel, Model, Refusal};

/// Records one part of one model.
pub(crate) struct Recorder {
    pub(super) subject: AnyModel,
    pub(super) history: Model<History>,
    /// The depth of the activities that are its steps. Deeper ones, as in a dialog, are part of the
    /// activity around them.
    pub(super) depth: Cell<usize>,
    part: Box<dyn Part>,
    /// The value at the end of the last step.
    present: RefCell<Snapshot>,
    /// For the activities that have changed the model, outermost first. The user's step is open
    /// while there are any.
    savepoints: RefCell<Vec<Savepoint>>,
    /// The value from before a change that no controller made. Its step is open while this is set.
    before_background: RefCell<Option<Snapshot>>,
    /// Who has made the changes of that step.
    background_mark: Cell<StepMark>,
    is_restoring: Cell<bool>,
}

/// What the activity at `depth` is rolled back to.
struct Savepoint {
    depth: usize,
    value: Snapshot,
}

impl Recorder {
    pub(super) fn new(
        ui: &Ui,
        part: Box<dyn Part>,
        subject: AnyModel,
        history: Model<History>,
    ) -> Self {
        Self {
            subject,
            history,
            depth: Cell::new(ui.activity_depth() + 1),
            present: RefCell::new(part.snapshot(ui)),
            part,
            savepoints: RefCell::default(),
            before_background: RefCell::default(),
            background_mark: Cell::default(),
            is_restoring: Cell::new(false),
        }
    }

    /// Takes the model's value as the start of its history.
    pub(super) fn start_afresh(&self, ui: &Ui) {
        self.savepoints.take();
        self.before_background.take();
        self.present.replace(self.part.snapshot(ui));
    }

    /// Returns the model's value, without a clone if nothing can have changed it.
    fn current_value(&self, ui: &Ui) -> Snapshot {
        if self.has_open_step() {
            self.part.snapshot(ui)
        } else {
            self.present.borrow().clone()
        }
    }

    /// Makes the change from the present value to `value` a step, or a part of its run's step.
    fn record(
        &self,
        ui: &Ui,
        value: &Snapshot,
        label: Label,
        moment: Option<Moment>,
        mark: StepMark,
    ) {
        let before = self.present.replace(value.clone());
        let start_of_run = self
            .history
            .read(ui, |history| history.start_of_run(label.run));
        match (start_of_run, moment) {
            (None, _) => {
                let add = |history: &mut History| history.add_step(before, label, moment, mark);
                self.history.change(ui, add);
            }
            // The run has come back to where it began, as when a letter is typed and deleted.
            (Some(start), _) if self.part.are_equal(&start, value) => {
                self.history.change(ui, History::forget_last_step);
            }
            (Some(_), Some(moment)) => {
                let renew = |history: &mut History| history.renew_last_step(moment, mark);
                self.history.change(ui, renew);
            }
            (Some(_), None) => {
                let extend = |history: &mut History| history.extend_last_step(mark);
                self.history.change_quietly(ui, extend);
            }
        }
    }
}

/// The user's steps.
impl Recorder {
    pub(super) fn has_open_step(&self) -> bool {
        !self.savepoints.borrow().is_empty()
    }

    /// Returns whether the activity at `depth`, or one inside it, has changed the model.
    pub(super) fn is_changed_at(&self, depth: usize) -> bool {
        let savepoints = self.savepoints.borrow();
        savepoints.last().is_some_and(|last| last.depth >= depth)
    }

    /// Called before the activity at `depth` changes the model.
    pub(super) fn open_step(&self, ui: &Ui, depth: usize) {
        if !self.is_changed_at(depth) {
            let value = self.current_value(ui);
            self.savepoints
                .borrow_mut()
                .push(Savepoint { depth, value });
        }
    }

    /// Makes the changes of the activity at `depth`, which has ended, those of the one around it.
    pub(super) fn hand_changes_up(&self, depth: usize) {
        let mut savepoints = self.savepoints.borrow_mut();
        let Some(own) = savepoints.pop_if(|last| last.depth == depth) else {
            return;
        };
        let outer = depth - 1;
        if savepoints.last().is_none_or(|last| last.depth < outer) {
            savepoints.push(Savepoint {
                depth: outer,
                value: own.value,
            });
        }
    }

    /// Gives the model back its value from before the activity at `depth` changed it.
    pub(super) fn roll_back(&self, ui: &Ui, depth: usize) {
        let value = match self.savepoints.borrow().last() {
            Some(last) if last.depth == depth => last.value.clone(),
            _ => return,
        };
        if !self.part.are_equal(&value, &self.part.snapshot(ui)) {
            // If the model refuses, the changes stay, and make a step as usual.
            let _refusal = self.restore(ui, &value);
        }
    }

    /// Ends the user's step, if one is open.
    pub(super) fn end_step(&self, ui: &Ui) {
        if self.has_open_step() {
            self.end_step_at(ui, self.part.snapshot(ui));
        }
    }

    fn end_step_at(&self, ui: &Ui, value: Snapshot) {
        self.savepoints.take();
        let present = self.present.borrow().clone();
        if self.part.are_equal(&present, &value) {
            // An equal value can still differ, as in the keys of its items.
            self.present.replace(value);
        } else {
            let label = ui.label_of_activity(self.depth.get());
            let mark = StepMark::of_activity(ui);
            self.record(ui, &value, label, Some(ui.next_moment()), mark);
        }
    }
}

/// The steps of tasks, and of all else that is no controller.
impl Recorder {
    pub(super) fn open_background_step(&self, ui: &Ui) {
        ui.count_background_change();
        let mark = StepMark::now(ui);
        if self.before_background.borrow().is_none() {
            self.before_background.replace(Some(self.current_value(ui)));
            self.background_mark.set(mark);
        } else {
            self.background_mark.update(|own| own.joined_by(mark));
        }
    }

    /// Ends that step. If it has changed the part, it first ends any step of the user's, so that no
    /// roll-back can take the change away.
    pub(super) fn end_background_step(&self, ui: &Ui) {
        let Some(before) = self.before_background.take() else {
            return;
        };
        let value = self.part.snapshot(ui);
        if self.part.are_equal(&before, &value) {
            return;
        }
        if self.has_open_step() {
            self.end_step_at(ui, before);
        }
        let mark = self.background_mark.get();
        self.record(ui, &value, ui.label_of_background(), None, mark);
    }
}

/// Undoing and redoing.
impl Recorder {
    pub(super) fn is_restoring(&self) -> bool {
        self.is_restoring.get()
    }

    /// Takes the model one step back or forward. No step may be open.
    pub(super) fn travel(&self, ui: &Ui, direction: Direction) -> Result<(), Refusal> {
        let next_value = |history: &History| history.next_value(direction);
        let Some(value) = self.history.read(ui, next_value) else {
            return Ok(());
        };
        self.restore(ui, &value)?;

        // A dependent may have freed the model, or tidied the value.
        if self.history.is_alive(ui) {
            let left = self.present.replace(self.part.snapshot(ui));
            let moment = ui.next_moment();
            let mark = StepMark::now(ui);
            self.history.change(ui, |history| {
                history.note_travel(direction, left, moment, mark);
            });
        }
        Ok(())
    }

    /// Gives the model `value`, without recording that.
    fn restore(&self, ui: &Ui, value: &Snapshot) -> Result<(), Refusal> {
        struct ResetOnDrop<'a>(&'a Cell<bool>);

        impl Drop for ResetOnDrop<'_> {
            fn drop(&mut self) {
                self.0.set(false);
            }
        }

        self.is_restoring.set(true);
        let _reset = ResetOnDrop(&self.is_restoring);
        self.part.restore(ui, value)
    }
}
