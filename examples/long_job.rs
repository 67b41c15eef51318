//! A long job with progress and cancel. It is a task on the UI thread, so it changes the model
//! directly, and the window stays alive because it yields.

use smalltalk_mvc::prelude::*;

/// How much the task does between two yields.
const NUMBERS_PER_STEP: u32 = 200;

/// The model: a count of the primes below `limit`, and how far it has got.
#[derive(Debug, Default)]
struct Search {
    limit: u32,
    reached: u32,
    primes: u32,
    task: Option<TaskId>,
}

fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

impl Search {
    fn restart(&mut self, task: TaskId) {
        self.reached = 0;
        self.primes = 0;
        self.task = Some(task);
    }

    fn step(&mut self) {
        let end = self.limit.min(self.reached + NUMBERS_PER_STEP);
        for number in self.reached..end {
            if is_prime(number) {
                self.primes += 1;
            }
        }
        self.reached = end;
    }

    fn is_done(&self) -> bool {
        self.reached >= self.limit
    }

    fn fraction_done(&self) -> f64 {
        f64::from(self.reached) / f64::from(self.limit)
    }

    fn status(&self) -> String {
        if self.task.is_none() && self.reached == 0 {
            format!("How many primes are there below {}?", self.limit)
        } else if self.task.is_none() && !self.is_done() {
            format!("Cancelled at {}", self.reached)
        } else {
            format!("{} primes below {}", self.primes, self.reached)
        }
    }
}

/// Starts the search afresh. The button's view forks the task, so closing the window cancels it.
fn start(cx: Control<'_>, search: Model<Search>) {
    cancel(cx, search);
    let task = cx.view().fork(async move |ui| {
        while !search.read(ui, Search::is_done) {
            search.change(ui, Search::step);
            ui.yield_now().await;
        }
    });
    search.change(cx, |search| search.restart(task.id()));
}

fn cancel(cx: Control<'_>, search: Model<Search>) {
    if let Some(task) = search.change(cx, |search| search.task.take()) {
        task.cancel(cx);
    }
}

/// Opens the window.
pub fn open(ui: &Ui, limit: u32) {
    let search = ui.model(Search {
        limit,
        ..Search::default()
    });

    let start_button = ButtonView::new("Start", async move |cx| start(cx, search));
    let cancel_button = ButtonView::new("Cancel", async move |cx| cancel(cx, search));
    let form = Column::new()
        .padding(16)
        .with(DisplayTextView::showing(search, Search::status))
        .with(ProgressBarView::on(search, Search::fraction_done))
        .with(Row::new().space().with(start_button).with(cancel_button));
    ui.top_view(search, "Long job")
        .size(420, 130)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(|ui| open(ui, 20_000_000))
}
