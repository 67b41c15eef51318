//! Undo. A [`History`] is a model that holds the steps. Its `recorder` takes snapshots of the part
//! that can be undone, and `activities` says where one step ends and the next begins.

mod activities;
mod mark;
mod part;
mod recorder;
mod steps;

use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

pub(super) use activities::Histories;
pub use mark::StepMark;
use recorder::Recorder;
use steps::{Direction, Label};
pub use steps::{History, Moment};

use super::{AnyModel, Binding, Model, Refusal};
use crate::Ui;

impl History {
    /// Switches undo on for `part`, which is a whole model or a [`Binding`] to some of one. The
    /// history is freed with that model.
    pub fn of<T: Clone + PartialEq + 'static>(
        cx: impl AsRef<Ui>,
        part: impl Into<Binding<T>>,
    ) -> Model<Self> {
        let ui = cx.as_ref();
        let part = part.into();
        let subject = part.model();
        let history = ui.model(Self::new());
        history.keep(ui);
        ui.start_recorder(Recorder::new(ui, Box::new(part), subject, history));

        // No activity or round will end a change that is made outside the message loop.
        subject.on_change(ui, |ui, _| {
            if !ui.scheduler.control_loop.is_running() && !ui.scheduler.is_running_background() {
                ui.after_updates(Ui::end_background_steps);
            }
        });
        history
    }

    /// Returns the first history that was made for `model`, or for a part of it.
    pub fn for_model(cx: impl AsRef<Ui>, model: impl Into<AnyModel>) -> Option<Model<Self>> {
        cx.as_ref().history_of(model.into())
    }

    /// Runs a task's `work`, and makes all that it changes one step called `name`, however often it
    /// waits. Only a step of the user's that comes between can divide it.
    ///
    /// ```
    /// # use mvc_core::*;
    /// async fn import(ui: &Ui, names: Model<Vec<String>>, lines: Vec<String>) {
    ///     let add_each = async {
    ///         for line in lines {
    ///             names.change(ui, |names| names.push(line));
    ///             ui.yield_now().await;
    ///         }
    ///     };
    ///     History::one_step(ui, "Import", add_each).await;
    /// }
    /// ```
    pub async fn one_step<R>(ui: &Ui, name: impl Into<String>, work: impl Future<Output = R>) -> R {
        Self::labelled(ui, ui.label_of_new_run(name.into()), work).await
    }

    /// As [`one_step`](Self::one_step), but `work` joins the step that its task is making already.
    pub(crate) async fn in_present_step<R>(ui: &Ui, work: impl Future<Output = R>) -> R {
        Self::labelled(ui, ui.label_of_background(), work).await
    }

    async fn labelled<R>(ui: &Ui, label: Label, work: impl Future<Output = R>) -> R {
        let mut work = pin!(work);
        poll_fn(|task| ui.labelling_background(&label, || work.as_mut().poll(task))).await
    }

    /// Returns whether the change that is being announced is an undo or a redo. A view can then
    /// show the user where it is.
    pub fn is_restoring(cx: impl AsRef<Ui>) -> bool {
        let recorders = cx.as_ref().recorders();
        recorders.iter().any(|recorder| recorder.is_restoring())
    }
}

/// Undoing and redoing. None does anything for a dependent that is being told of an undo or a
/// redo, since that step is not over.
impl Model<History> {
    /// Takes back the last step, if there is one. If the part's binding refuses the old value, the
    /// step stays.
    pub fn undo(self, cx: impl AsRef<Ui>) -> Result<(), Refusal> {
        self.travel(cx.as_ref(), Direction::Back, None)
    }

    /// Makes again the step that was last taken back, if there is one.
    pub fn redo(self, cx: impl AsRef<Ui>) -> Result<(), Refusal> {
        self.travel(cx.as_ref(), Direction::Forward, None)
    }

    /// As [`undo`](Self::undo), but does nothing unless the last step is that of `mark`.
    pub fn undo_marked(self, cx: impl AsRef<Ui>, mark: StepMark) -> Result<(), Refusal> {
        self.travel(cx.as_ref(), Direction::Back, Some(mark))
    }

    /// As [`redo`](Self::redo), but does nothing unless the work of `mark` took that step back.
    pub fn redo_marked(self, cx: impl AsRef<Ui>, mark: StepMark) -> Result<(), Refusal> {
        self.travel(cx.as_ref(), Direction::Forward, Some(mark))
    }

    /// Forgets every step, and the changes that were about to make one. Call it after loading a new
    /// value that the user should not undo.
    pub fn clear(self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        if let Some(recorder) = self.recorder(ui) {
            recorder.start_afresh(ui);
            self.change(ui, History::forget_steps);
        }
    }

    fn travel(self, ui: &Ui, direction: Direction, only: Option<StepMark>) -> Result<(), Refusal> {
        let Some(recorder) = self.recorder(ui).filter(|own| !own.is_restoring()) else {
            return Ok(());
        };
        ui.end_steps_of(&recorder);
        if let Some(mark) = only
            && !self.read(ui, |history| history.is_next(direction, mark))
        {
            return Ok(());
        }
        recorder.travel(ui, direction)
    }

    /// Returns whether the history was made in an activity that still goes on, as one for a
    /// dialog's own model is.
    pub(crate) fn is_nested(self, ui: &Ui) -> bool {
        self.recorder(ui)
            .is_some_and(|recorder| recorder.depth.get() > 1)
    }

    fn recorder(self, ui: &Ui) -> Option<Rc<Recorder>> {
        ui.recorders()
            .into_iter()
            .find(|recorder| recorder.history == self)
    }
}
