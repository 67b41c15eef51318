//! Where undo steps begin and end, and what they are called.
//!
//! The control layer reports each activity here. Activities nest, as a dialog's do inside the
//! command that opened it, and the outermost has a *depth* of 1. Depth 0 stands for a controller
//! that changes a model outside any activity, as one with a loop of its own does.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::recorder::Recorder;
use super::steps::{History, Label, Moment, Run};
use crate::Ui;
use crate::base::{ViewKey, tr};
use crate::model::{AnyModel, Model};

/// What all the histories of a `Ui` share.
pub(crate) struct Histories {
    recorders: RefCell<Vec<Rc<Recorder>>>,
    /// By depth, so there is always one.
    activities: RefCell<Vec<Activity>>,
    /// The run that the last activity was part of.
    last_run: Cell<Option<ViewRun>>,
    /// What tasks change between two of the user's activities is one step.
    background_run: Cell<Run>,
    /// Set while a task runs inside [`History::one_step`].
    background_label: RefCell<Option<Label>>,
    runs_begun: Cell<u64>,
    moment: Cell<Moment>,
    /// Goes up whenever an outermost activity begins or ends.
    activity_number: Cell<u64>,
    background_changes: Cell<u64>,
}

impl Default for Histories {
    fn default() -> Self {
        Self {
            recorders: RefCell::default(),
            activities: RefCell::new(vec![Activity::default()]),
            last_run: Cell::default(),
            background_run: Cell::default(),
            background_label: RefCell::default(),
            runs_begun: Cell::default(),
            moment: Cell::default(),
            activity_number: Cell::default(),
            background_changes: Cell::default(),
        }
    }
}

/// What is known of an activity that is under way.
#[derive(Default)]
pub(crate) struct Activity {
    /// The name that a controller gave its step.
    pub name: Option<String>,
    /// The name to use if it is given none.
    pub default_name: Option<String>,
    /// How many pop-ups were up when it began.
    pub pop_ups: usize,
    /// Whether its changes are to be rolled back when it ends.
    pub is_abandoned: bool,
    run: Option<ViewRun>,
}

/// A run of activities in one view.
#[derive(Clone, Copy)]
struct ViewRun {
    view: ViewKey,
    run: Run,
}

/// The recorders.
impl Ui {
    #[inline]
    pub(crate) fn has_histories(&self) -> bool {
        !self.models.histories.recorders.borrow().is_empty()
    }

    /// Returns a copy of the list, since what a recorder does can run application code.
    pub(super) fn recorders(&self) -> Vec<Rc<Recorder>> {
        self.models.histories.recorders.borrow().clone()
    }

    pub(super) fn start_recorder(&self, recorder: Recorder) {
        let mut recorders = self.models.histories.recorders.borrow_mut();
        recorders.push(Rc::new(recorder));
    }

    /// Returns the first history that was made for `model`.
    pub(crate) fn history_of(&self, model: AnyModel) -> Option<Model<History>> {
        let recorders = self.models.histories.recorders.borrow();
        let recorder = recorders
            .iter()
            .find(|recorder| recorder.subject == model)?;
        Some(recorder.history)
    }

    /// Called when `model` is freed. Frees its histories, or stops recording if it is one.
    pub(in crate::model) fn stop_recording(&self, model: AnyModel) {
        let is_concerned =
            |recorder: &mut Rc<Recorder>| recorder.subject == model || *recorder.history == model;
        let mut recorders = self.models.histories.recorders.borrow_mut();
        let stopped: Vec<_> = recorders.extract_if(.., is_concerned).collect();
        drop(recorders);
        for recorder in stopped {
            recorder.history.free(self);
        }
    }

    /// Called before `model` changes. Opens a step in each of its histories.
    #[inline]
    pub(in crate::model) fn record_change(&self, model: AnyModel) {
        if self.has_histories() {
            self.open_steps(model);
        }
    }

    fn open_steps(&self, model: AnyModel) {
        for recorder in self.recorders() {
            if recorder.subject != model || recorder.is_restoring() {
                continue;
            }
            if self.scheduler.control_loop.is_running() {
                recorder.end_background_step(self);
                recorder.open_step(self, self.activity_depth());
            } else {
                recorder.open_background_step(self);
            }
        }
    }

    /// Runs `action` on each recorder. A panic in the application's `clone` or `eq` is a fault.
    fn for_each_recorder(&self, action: impl Fn(&Recorder)) {
        for recorder in self.recorders() {
            if recorder.history.is_alive(self) {
                self.contain("Recording", "an undo step", || action(&recorder));
            }
        }
    }

    pub(super) fn end_steps_of(&self, recorder: &Recorder) {
        recorder.end_background_step(self);
        recorder.end_step(self);
    }
}

/// Activities.
impl Ui {
    pub(crate) fn activity_depth(&self) -> usize {
        self.models.histories.activities.borrow().len() - 1
    }

    /// Lends `access` the innermost activity.
    pub(crate) fn present_activity<R>(&self, access: impl FnOnce(&mut Activity) -> R) -> R {
        let mut activities = self.models.histories.activities.borrow_mut();
        access(activities.last_mut().expect("depth 0 is always there"))
    }

    /// Returns whether the innermost activity has changed a model that has a history.
    pub(crate) fn has_activity_changes(&self) -> bool {
        let depth = self.activity_depth();
        let recorders = self.models.histories.recorders.borrow();
        recorders
            .iter()
            .any(|recorder| recorder.is_changed_at(depth))
    }

    pub(crate) fn begin_activity(&self, pop_ups: usize) {
        if self.has_histories() {
            // What was changed before it is no part of its step.
            self.end_steps_from(self.activity_depth() + 1);
        }
        if self.activity_depth() == 0 {
            self.advance_activity_number();
        }
        let activity = Activity {
            pop_ups,
            ..Activity::default()
        };
        self.models.histories.activities.borrow_mut().push(activity);
    }

    /// Ends the innermost activity, and the steps that it made. At depth 0 another takes its place.
    pub(crate) fn end_activity(&self) {
        let histories = &self.models.histories;
        let depth = self.activity_depth();
        if self.has_histories() {
            if self.present_activity(|activity| activity.is_abandoned) {
                self.roll_back_activity();
            }
            self.end_steps_from(depth);
            histories.background_run.set(self.begin_run());
        }

        let has_changes_left = self.has_activity_changes();
        let ended = self.present_activity(std::mem::take);
        histories.last_run.set(ended.run);
        if depth <= 1 {
            self.advance_activity_number();
        }
        if depth == 0 {
            return;
        }
        histories.activities.borrow_mut().pop();
        for recorder in histories.recorders.borrow().iter() {
            recorder.hand_changes_up(depth);
            recorder.depth.update(|own| own.min(depth));
        }
        if has_changes_left && let Some(name) = ended.name.or(ended.default_name) {
            self.present_activity(|outer| outer.default_name = Some(name));
        }
    }

    /// Takes back what the innermost activity has changed since its step began.
    pub(crate) fn roll_back_activity(&self) {
        let depth = self.activity_depth();
        self.for_each_recorder(|recorder| {
            recorder.end_background_step(self);
            recorder.roll_back(self, depth);
        });
    }

    /// Ends the open steps of the histories whose steps are activities at `depth` or deeper.
    pub(crate) fn end_steps_from(&self, depth: usize) {
        self.for_each_recorder(|recorder| {
            if recorder.depth.get() >= depth {
                self.end_steps_of(recorder);
            }
        });
    }

    /// Makes the innermost activity part of a run in `view`: the last activity's, or a new one.
    pub(crate) fn continue_run_in(&self, view: ViewKey) {
        let run = match self.models.histories.last_run.get() {
            Some(last) if last.view == view => last.run,
            _ => self.begin_run(),
        };
        self.present_activity(|activity| activity.run = Some(ViewRun { view, run }));
    }

    /// Returns the label for a step of the activities from `depth` inwards. The outermost name
    /// counts, so that a command's is used and not that of its dialog's button.
    pub(super) fn label_of_activity(&self, depth: usize) -> Label {
        let run = self.present_activity(|activity| activity.run);
        let activities = self.models.histories.activities.borrow();
        let own = &activities[depth.min(activities.len() - 1)..];
        let given = own.iter().find_map(|activity| activity.name.clone());
        let default = own
            .iter()
            .find_map(|activity| activity.default_name.clone());
        Label {
            name: given.or(default).unwrap_or_else(unnamed),
            run: run.map(|own| own.run),
        }
    }
}

/// Background work.
impl Ui {
    /// Ends the steps that tasks, procs and requests have opened.
    #[inline]
    pub(crate) fn end_background_steps(&self) {
        if self.has_histories() {
            self.for_each_recorder(|recorder| recorder.end_background_step(self));
        }
    }

    pub(super) fn label_of_background(&self) -> Label {
        let histories = &self.models.histories;
        if let Some(label) = histories.background_label.borrow().clone() {
            return label;
        }
        let is_in_message_loop = self.scheduler.is_running_background();
        Label {
            name: unnamed(),
            run: is_in_message_loop.then(|| histories.background_run.get()),
        }
    }

    pub(super) fn label_of_new_run(&self, name: String) -> Label {
        let run = Some(self.begin_run());
        Label { name, run }
    }

    /// Runs `work`, and gives `label` to the steps that it makes.
    pub(super) fn labelling_background<R>(&self, label: &Label, work: impl FnOnce() -> R) -> R {
        /// Ends the steps and puts the outer label back, even after a panic.
        struct Guard<'a>(&'a Ui, Option<Label>);

        impl Drop for Guard<'_> {
            fn drop(&mut self) {
                let Self(ui, outer) = self;
                ui.end_background_steps();
                ui.models.histories.background_label.replace(outer.take());
            }
        }

        self.end_background_steps();
        let own = Some(label.clone());
        let _guard = Guard(self, self.models.histories.background_label.replace(own));
        work()
    }
}

/// Counting.
impl Ui {
    fn begin_run(&self) -> Run {
        let runs_begun = &self.models.histories.runs_begun;
        runs_begun.update(|count| count + 1);
        Run(runs_begun.get())
    }

    pub(super) fn activity_number(&self) -> u64 {
        self.models.histories.activity_number.get()
    }

    pub(crate) fn advance_activity_number(&self) {
        let number = &self.models.histories.activity_number;
        number.update(|count| count + 1);
    }

    pub(super) fn background_changes(&self) -> u64 {
        self.models.histories.background_changes.get()
    }

    pub(super) fn count_background_change(&self) {
        let changes = &self.models.histories.background_changes;
        changes.update(|count| count + 1);
    }

    pub(super) fn present_moment(&self) -> Moment {
        self.models.histories.moment.get()
    }

    pub(super) fn next_moment(&self) -> Moment {
        let moment = &self.models.histories.moment;
        moment.update(|Moment(count)| Moment(count + 1));
        moment.get()
    }
}

/// Returns the name of a step that was given none.
fn unnamed() -> String {
    tr("Change")
}
