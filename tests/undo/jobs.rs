//! Jobs: progress, stopping, failure, and their one step.

use std::time::Duration;

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::{Job, JobView};
use smalltalk_mvc::testing::Harness;

const PAUSE: Duration = Duration::from_millis(10);

#[derive(Clone, Copy)]
struct Counting {
    count: Model<usize>,
    job: Model<Job>,
}

impl Counting {
    fn open(ui: &Ui) -> Self {
        let count = ui.model(0);
        History::of(ui, count);
        let job = ui.model(Job::default());
        let top = ui.top_view(count, "Count").size(400, 100);
        top.content(Column::new().with(JobView::on(job))).open();
        Self { count, job }
    }

    /// Adds one after each of five pauses, and then ends as `end` does.
    fn start(self, app: &mut Harness, end: fn() -> Result<(), &'static str>) {
        self.job.start(&*app, "Count", async move |ui| {
            for done in 1..=5 {
                ui.delay(PAUSE).await;
                self.count.change(ui, |count| *count += 1);
                self.job.report(ui, done, 5).await;
            }
            end()
        });
        app.advance(PAUSE * 2);
    }
}

#[test]
fn a_job_shows_its_progress_and_is_one_step() {
    let (mut app, counting) = Harness::open_returning(Counting::open);
    assert!(!app.shows("Stop"));
    counting.start(&mut app, || Ok(()));
    assert!(app.shows("Count: 2 of 5"));

    app.key(Key::Down).advance(PAUSE * 5);
    assert!(!app.shows("Stop") && !app.shows("Dismiss"));
    assert_eq!(counting.count.get(&app), 5);
    assert_eq!(app.stale_pixel(), None);
    app.key(Keystroke::command('z'));
    assert_eq!(counting.count.get(&app), 0);
}

#[test]
fn stopping_or_closing_ends_the_work_at_once() {
    let (mut app, counting) = Harness::open_returning(Counting::open);
    counting.start(&mut app, || Ok(()));
    app.click("Stop");
    assert_eq!(app.ui().census().tasks, 0);
    assert_eq!(counting.count.get(&app), 2);

    counting.start(&mut app, || Ok(()));
    app.close_window();
    assert_eq!(app.ui().census().tasks, 0);
}

#[test]
fn new_work_takes_the_place_of_the_old() {
    let (mut app, counting) = Harness::open_returning(Counting::open);
    counting.start(&mut app, || Err("Too late."));
    counting.start(&mut app, || Ok(()));
    assert!(app.shows("Stop"));
    app.advance(PAUSE * 5);
    assert_eq!(counting.count.get(&app), 7);
    assert!(!app.shows("Dismiss"));
}

#[test]
fn a_failure_shows_until_it_is_dismissed() {
    let (mut app, counting) = Harness::open_returning(Counting::open);
    counting.start(&mut app, || Err("It is too many."));
    app.advance(PAUSE * 5);
    assert!(app.shows("Count failed. It is too many.") && !app.shows("Stop"));
    app.click("Dismiss");
    assert!(!app.shows("Dismiss"));
}

#[test]
fn a_panic_leaves_the_job_idle() {
    let (mut app, counting) = Harness::open_returning(Counting::open);
    counting.start(&mut app, || panic!("on purpose"));
    app.advance(PAUSE * 5);
    assert_eq!(app.take_faults().len(), 1);
    assert!(counting.job.read(&app, Job::is_idle));
}
