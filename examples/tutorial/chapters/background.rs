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

fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

async fn count_primes(ui: &Ui, search: Model<Search>) {
    for from in (0..LIMIT).step_by(STEP as usize) {
        let found = (from..from + STEP)
            .filter(|&number| is_prime(number))
            .count();
        search.change(ui, |it| {
            (it.tried, it.primes) = (from + STEP, it.primes + found)
        });
        ui.yield_now().await;
    }
    search.change(ui, |it| it.task = None);
}

fn start(cx: Control<'_>, search: Model<Search>) {
    let task = cx
        .view()
        .fork(async move |ui| count_primes(ui, search).await);
    search.set(
        cx,
        Search {
            task: Some(task.id()),
            ..Search::default()
        },
    );
}

fn stop(cx: Control<'_>, search: Model<Search>) {
    if let Some(task) = search.change(cx, |it| it.task.take()) {
        task.cancel(cx);
    }
}

pub fn open(ui: &Ui) {
    let search = ui.model(Search::default());
    let buttons = Row::new()
        .with(
            ButtonView::new("Start", async move |cx| start(cx, search))
                .enabled_when(search, |it| it.task.is_none()),
        )
        .with(
            ButtonView::new("Stop", async move |cx| stop(cx, search))
                .enabled_when(search, |it| it.task.is_some()),
        );
    let form = Column::new()
        .padding(12)
        .with(DisplayTextView::showing(search, |it| {
            format!("{} primes below {}", it.primes, it.tried)
        }))
        .with(ProgressBarView::on(search, |it| {
            f64::from(it.tried) / f64::from(LIMIT)
        }))
        .with(buttons);
    ui.top_view(search, "Primes")
        .size(320, 110)
        .content(form)
        .open();
}
