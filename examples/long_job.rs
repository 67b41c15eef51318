//! A long job with progress and cancel. It is a task on the UI thread, so it changes the model
//! directly, and the window stays alive because it yields.

use smalltalk_mvc::prelude::*;

const NUMBERS_PER_STEP: u32 = 200;

#[derive(Debug, Default)]
struct Search {
    limit: u32,
    reached: u32,
    primes: u32,
    task: Option<TaskId>,
}

impl Search {
    fn step(&mut self) {
        let end = self.limit.min(self.reached + NUMBERS_PER_STEP);
        self.primes += (self.reached..end)
            .filter(|&n| n >= 2 && (2..=n.isqrt()).all(|d| n % d != 0))
            .count() as u32;
        self.reached = end;
    }

    fn status(&self) -> String {
        match (self.task, self.reached) {
            (None, 0) => format!("How many primes are there below {}?", self.limit),
            (None, reached) if reached < self.limit => format!("Cancelled at {reached}"),
            _ => format!("{} primes below {}", self.primes, self.reached),
        }
    }
}

/// The task is tied to the button, so closing the window cancels it too.
fn start(cx: Control<'_>, search: Model<Search>) {
    cancel(cx, search);
    let task = cx.view().fork(async move |ui| {
        while search.read(ui, |search| search.reached < search.limit) {
            search.change(ui, Search::step);
            ui.yield_now().await;
        }
    });
    search.change(cx, |search| {
        *search = Search {
            limit: search.limit,
            task: Some(task.id()),
            ..Search::default()
        }
    });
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
    let buttons = Row::new()
        .space()
        .with(ButtonView::new("Start", async move |cx| start(cx, search)))
        .with(ButtonView::new("Cancel", async move |cx| {
            cancel(cx, search)
        }));
    let form = Column::new()
        .padding(16)
        .with(DisplayTextView::showing(search, Search::status))
        .with(ProgressBarView::on(search, |it: &Search| {
            f64::from(it.reached) / f64::from(it.limit)
        }))
        .with(buttons);
    ui.top_view(search, "Long job")
        .size(420, 130)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(|ui| open(ui, 20_000_000))
}
