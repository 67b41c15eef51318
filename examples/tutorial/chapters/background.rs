//! Chapter 7: background work.

use smalltalk_mvc::prelude::*;

const LIMIT: u32 = 3_000_000;
const STEP: u32 = 100;

#[derive(Debug, Default)]
struct Search {
    tried: u32,
    primes: usize,
    task: Option<TaskId>,
}

impl Search {
    fn status(&self) -> String {
        format!("{} primes below {}", self.primes, self.tried)
    }

    fn fraction_done(&self) -> f64 {
        f64::from(self.tried) / f64::from(LIMIT)
    }
}

fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

async fn count_primes(ui: &Ui, search: Model<Search>) {
    for from in (0..LIMIT).step_by(STEP as usize) {
        let found = (from..from + STEP)
            .filter(|&number| is_prime(number))
            .count();
        search.change(ui, |search| {
            search.tried = from + STEP;
            search.primes += found;
        });
        ui.yield_now().await;
    }
    search.change(ui, |search| search.task = None);
}

fn start(cx: Control<'_>, search: Model<Search>) {
    let button = cx.view();
    let task = button.fork(async move |ui| count_primes(ui, search).await);
    let new_search = Search {
        task: Some(task.id()),
        ..Search::default()
    };
    search.set(cx, new_search);
}

fn stop(cx: Control<'_>, search: Model<Search>) {
    if let Some(task) = search.change(cx, |search| search.task.take()) {
        task.cancel(cx);
    }
}

pub fn open(ui: &Ui) {
    let search = ui.model(Search::default());
    let start_button = ButtonView::new("Start", async move |cx| start(cx, search))
        .enabled_when(search, |search| search.task.is_none());
    let stop_button = ButtonView::new("Stop", async move |cx| stop(cx, search))
        .enabled_when(search, |search| search.task.is_some());
    let form = Column::new()
        .padding(12)
        .with(DisplayTextView::showing(search, Search::status))
        .with(ProgressBarView::on(search, Search::fraction_done))
        .with(Row::new().with(start_button).with(stop_button));
    ui.top_view(search, "Primes")
        .size(320, 110)
        .content(form)
        .open();
}
