//! The steps that can be undone and redone.

use std::collections::VecDeque;
use std::fmt;

use super::mark::StepMark;
use super::part::Snapshot;
use crate::Ui;

/// The steps of a model that can be undone and redone. It is a model itself, so a view can show it.
///
/// ```
/// # use mvc_core::*;
/// struct Drawing {
///     dots: Vec<Point>,
///     selected: Option<usize>,
/// }
///
/// fn make(ui: &Ui, drawing: Model<Drawing>) {
///     // Ctrl-Z now works in the drawing's windows. Selecting is no step.
///     History::of(ui, drawing.field(|drawing| &mut drawing.dots));
/// }
/// ```
///
/// Whatever one activity of a controller changes is one step: a drag, a command, or a dialog with
/// all that is done in it. A step is a clone of the value, so a large value should share structure
/// with its clones.
pub struct History {
    /// Oldest first.
    done: VecDeque<Step>,
    /// The next to be redone is last.
    undone: VecDeque<Step>,
    limit: usize,
}

struct Step {
    /// The value that undoing it gives, or redoing it if it has been undone.
    value: Snapshot,
    label: Label,
    /// When it was made, undone or redone.
    moment: Moment,
    /// Who did that.
    mark: StepMark,
}

/// What a step is called, and which later changes may join it.
#[derive(Clone)]
pub(crate) struct Label {
    pub name: String,
    pub run: Option<Run>,
}

/// Tells one run of changes, such as the keys of a run of typing, from every other.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Run(pub u64);

/// A place in the order of the user's steps. An editor that has an undo of its own keeps one with
/// each edit, to [find out](History::has_step_since) whether that or the history comes first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment(pub(super) u64);

impl Moment {
    /// Returns the present one. It moves on whenever the user makes, undoes or redoes a step.
    pub fn now(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().present_moment()
    }
}

/// Undoing or redoing.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Back,
    Forward,
}

impl History {
    /// How many steps are kept, unless [another limit](Self::set_limit) is set.
    pub const DEFAULT_LIMIT: usize = 200;

    pub(super) fn new() -> Self {
        Self {
            done: VecDeque::new(),
            undone: VecDeque::new(),
            limit: Self::DEFAULT_LIMIT,
        }
    }

    /// Returns whether there is a step to undo.
    pub fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    /// Returns whether there is a step to redo.
    pub fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Returns whether the step that would be undone is that of `mark`.
    pub fn can_undo_marked(&self, mark: StepMark) -> bool {
        self.is_next(Direction::Back, mark)
    }

    /// Returns whether the step that would be redone was undone by the work of `mark`.
    pub fn can_redo_marked(&self, mark: StepMark) -> bool {
        self.is_next(Direction::Forward, mark)
    }

    /// Returns the name of the step that would be undone.
    pub fn undo_name(&self) -> Option<&str> {
        Some(&self.done.back()?.label.name)
    }

    /// Returns the name of the step that would be redone.
    pub fn redo_name(&self) -> Option<&str> {
        Some(&self.undone.back()?.label.name)
    }

    /// Returns whether the step that would be undone is the user's, and later than `moment`, or
    /// comes after one that is.
    pub fn has_step_since(&self, moment: Moment) -> bool {
        self.done.back().is_some_and(|step| step.moment > moment)
    }

    /// Returns whether the step that would be redone was undone later than `moment`.
    pub fn has_undone_since(&self, moment: Moment) -> bool {
        self.undone.back().is_some_and(|step| step.moment > moment)
    }

    /// Keeps at most `limit` steps. The oldest are forgotten first.
    pub fn set_limit(&mut self, limit: usize) {
        self.limit = limit;
        while self.done.len() + self.undone.len() > limit {
            if self.done.pop_front().is_none() {
                self.undone.pop_front();
            }
        }
    }
}

/// What the recorder does.
impl History {
    /// Returns the value from before the last step, if changes of `run` are to join that.
    pub(super) fn start_of_run(&self, run: Option<Run>) -> Option<Snapshot> {
        let last = self.done.back()?;
        let joins = run.is_some() && last.label.run == run && self.undone.is_empty();
        joins.then(|| last.value.clone())
    }

    /// Adds a step from the value `before`. A task's step has no `moment` of its own.
    pub(super) fn add_step(
        &mut self,
        before: Snapshot,
        label: Label,
        moment: Option<Moment>,
        mark: StepMark,
    ) {
        let last_moment = self.done.back().map(|last| last.moment);
        self.undone.clear();
        self.done.push_back(Step {
            value: before,
            label,
            moment: moment.or(last_moment).unwrap_or_default(),
            mark,
        });
        self.set_limit(self.limit);
    }

    /// Notes that more of the user's changes have joined the last step.
    pub(super) fn renew_last_step(&mut self, moment: Moment, mark: StepMark) {
        if let Some(last) = self.done.back_mut() {
            last.moment = moment;
            last.mark = mark;
        }
    }

    /// Notes that more changes that no controller made have joined the last step.
    pub(super) fn extend_last_step(&mut self, mark: StepMark) {
        if let Some(last) = self.done.back_mut() {
            last.mark = last.mark.joined_by(mark);
        }
    }

    pub(super) fn forget_last_step(&mut self) {
        self.done.pop_back();
    }

    pub(super) fn forget_steps(&mut self) {
        self.done.clear();
        self.undone.clear();
    }

    fn next_step(&self, direction: Direction) -> Option<&Step> {
        match direction {
            Direction::Back => self.done.back(),
            Direction::Forward => self.undone.back(),
        }
    }

    pub(super) fn is_next(&self, direction: Direction, mark: StepMark) -> bool {
        self.next_step(direction)
            .is_some_and(|step| mark.fits(step.mark))
    }

    /// Returns the value that lies one step away.
    pub(super) fn next_value(&self, direction: Direction) -> Option<Snapshot> {
        Some(self.next_step(direction)?.value.clone())
    }

    /// Notes that the model has gone one step away from the value `left`.
    pub(super) fn note_travel(
        &mut self,
        direction: Direction,
        left: Snapshot,
        moment: Moment,
        mark: StepMark,
    ) {
        let (from, to) = match direction {
            Direction::Back => (&mut self.done, &mut self.undone),
            Direction::Forward => (&mut self.undone, &mut self.done),
        };
        if let Some(mut step) = from.pop_back() {
            step.value = left;
            step.label.run = None;
            step.moment = moment;
            step.mark = mark;
            to.push_back(step);
        }
    }
}

impl fmt::Debug for History {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("History")
            .field("done", &self.done)
            .field("undone", &self.undone)
            .field("limit", &self.limit)
            .finish()
    }
}

impl fmt::Debug for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.name.fmt(f)
    }
}
