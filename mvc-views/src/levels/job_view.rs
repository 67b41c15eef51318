//! The strip that shows a [`Job`].

use mvc_core::{IntoView, Job, Model, Ui, ViewRef, tr, tr_with};

use crate::{Adorn, ButtonView, DisplayTextView, GridView, ProgressBarView, Row};

/// A row that shows a [`Job`]: how far it has got and a button to stop it, or else why it failed.
/// It is hidden while there is nothing to tell.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn with_status(main: ViewId, job: Model<Job>) -> impl IntoView {
///     Column::new().with_stretched(main).with(JobView::on(job))
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct JobView {
    job: Model<Job>,
}

impl JobView {
    /// Shows `job`.
    pub fn on(job: Model<Job>) -> Self {
        Self { job }
    }
}

impl IntoView for JobView {
    type View = GridView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, GridView> {
        let job = self.job;
        let progress = DisplayTextView::showing(job, progress_of);
        let bar = ProgressBarView::on(job, Job::fraction).with_accessible_name(tr("Progress"));
        let stop = ButtonView::on(job, tr("Stop"), Job::stop);
        let running = Row::new().with(progress).with_stretched(bar).with(stop);

        let failure = DisplayTextView::showing(job, failure_of);
        let dismiss = ButtonView::on(job, tr("Dismiss"), Job::stop);
        let failed = Row::new().with_stretched(failure).with(dismiss);

        let row = Row::new()
            .with_stretched(running.visible_when(job, Job::is_running))
            .with_stretched(failed.visible_when(job, has_failed));
        ui.view(row.visible_when(job, |job| job.is_running() || has_failed(job)))
    }
}

fn has_failed(job: &Job) -> bool {
    job.failure().is_some()
}

fn progress_of(job: &Job) -> String {
    if job.total() == 0 {
        return job.name().into();
    }
    tr_with(
        "{job}: {done} of {total}",
        &[
            ("job", &job.name()),
            ("done", &job.done()),
            ("total", &job.total()),
        ],
    )
}

fn failure_of(job: &Job) -> String {
    let reason = job.failure().unwrap_or_default();
    tr_with(
        "{job} failed. {reason}",
        &[("job", &job.name()), ("reason", &reason)],
    )
}
