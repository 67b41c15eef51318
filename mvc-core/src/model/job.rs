//! A task whose progress is a model.

use std::fmt::Display;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

use super::{History, Model};
use crate::Ui;

/// How many times, at most, a job announces its progress from start to end.
const ANNOUNCEMENTS: usize = 200;

/// The model of long work that the user can watch and stop, such as an import. A `JobView` shows
/// it. It runs one piece of work at a time, and is idle at first.
///
/// ```
/// # use mvc_core::*;
/// fn import(ui: &Ui, job: Model<Job>, lines: Vec<String>, all: Model<Vec<u32>>) {
///     job.start(ui, "Import", async move |ui| {
///         let mut numbers = Vec::new();
///         for line in &lines {
///             numbers.push(line.parse().or(Err("A line is no number."))?);
///             job.report(ui, numbers.len(), lines.len()).await;
///         }
///         all.change(ui, |all| all.append(&mut numbers));
///         Ok::<_, &str>(())
///     });
/// }
/// ```
#[derive(Debug, Default)]
pub struct Job {
    name: String,
    is_running: bool,
    /// How many times it has been started. It tells earlier work that it has been replaced.
    starts: u64,
    done: usize,
    total: usize,
    failure: Option<String>,
}

impl Job {
    /// Returns the name that it was last started with.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Returns whether work is under way.
    pub fn is_running(&self) -> bool {
        self.is_running
    }

    /// Returns whether none is.
    pub fn is_idle(&self) -> bool {
        !self.is_running
    }

    /// Returns how much of the work is done, as it last [reported](Model::report).
    pub fn done(&self) -> usize {
        self.done
    }

    /// Returns how much there is in all, or 0 if it has not reported yet.
    pub fn total(&self) -> usize {
        self.total
    }

    /// Returns the share that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        (self.done as f64 / self.total.max(1) as f64).min(1.0)
    }

    /// Returns the error with which the last work ended, if it did.
    pub fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }

    /// Stops the work, which is not resumed from the `await` that it is at, and forgets any
    /// failure.
    pub fn stop(&mut self) {
        self.is_running = false;
        self.failure = None;
    }
}

/// Running a job.
impl Model<Job> {
    /// Runs `work` as a task, in place of any that is under way. All that it changes is one undo
    /// step called `name`. It stops if the job is freed, as when the last window that shows it
    /// closes.
    pub fn start<E: Display>(
        self,
        cx: impl AsRef<Ui>,
        name: impl Into<String>,
        work: impl AsyncFnOnce(&Ui) -> Result<(), E> + 'static,
    ) {
        let name = name.into();
        let starts = self.read(&cx, |job| job.starts) + 1;
        let started = Job {
            name: name.clone(),
            is_running: true,
            starts,
            ..Job::default()
        };
        self.set(&cx, started);

        let is_stopped = move |job: &Job| !job.is_running || job.starts != starts;
        cx.as_ref().fork(async move |ui| {
            let work = History::one_step(ui, name, async { work(ui).await });
            let outcome = unless(ui, self.wait_until(ui, is_stopped), work).await;
            if self.try_read(ui, is_stopped) == Ok(false) {
                let error = outcome.and_then(Result::err);
                self.change(ui, |job| {
                    job.is_running = false;
                    job.failure = error.map(|error| error.to_string());
                });
            }
        });
    }

    /// Says that `done` of `total` items are done, and gives way to input. It is cheap enough to
    /// call for each item, since only a change that a progress bar could show is announced.
    pub async fn report(self, ui: &Ui, done: usize, total: usize) {
        let stride = (total / ANNOUNCEMENTS).max(1);
        let is_news = |job: &Job| job.total != total || job.done.abs_diff(done) >= stride;
        if self.try_read(ui, is_news) == Ok(true) {
            self.change(ui, |job| {
                job.done = done;
                job.total = total;
            });
        }
        ui.yield_now().await;
    }
}

/// Returns the result of `work`, or `None` if it panics or if `stopped` ends first.
async fn unless<T>(
    ui: &Ui,
    stopped: impl Future<Output = ()>,
    work: impl Future<Output = T>,
) -> Option<T> {
    let mut stopped = pin!(stopped);
    let mut work = pin!(work);
    poll_fn(|task| {
        if stopped.as_mut().poll(task).is_ready() {
            return Poll::Ready(None);
        }
        match ui.contain("Running", "a job", || work.as_mut().poll(task)) {
            Some(polled) => polled.map(Some),
            None => Poll::Ready(None),
        }
    })
    .await
}
