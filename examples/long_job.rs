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
        self.primes += (self.reached..end).filter(|&n| n >= 2 && (2..=n.isqrt()).all(|d| n % d != 0)).count() as u32;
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

struct ProgressBar(Model<Search>);

impl View for ProgressBar {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 0, 1, 1));
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let done = self.0.read(view, |search| f64::from(search.reached) / f64::from(search.limit));
        canvas.fill(Theme::of(view).border);
        canvas.fill_rect(Rect::new(0, 0, done, 1), Theme::of(view).accent);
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
    search.change(cx, |search| *search = Search { limit: search.limit, task: Some(task.id()), ..Search::default() });
}

fn cancel(cx: Control<'_>, search: Model<Search>) {
    if let Some(task) = search.change(cx, |search| search.task.take()) {
        task.cancel(cx);
    }
}

/// Opens the window.
pub fn open(ui: &Ui, limit: u32) {
    let search = ui.model(Search { limit, ..Search::default() });
    let top = ui.top_view(search, "Long job").size(420, 130).minimum_size(420, 130);
    let (inside, buttons) = (Frame::FULL.inset(16), Frame::FULL.inset(16).bottom_strip(32).right_strip(184));
    top.add_sub_view(DisplayTextView::showing(search, Search::status), inside.top_strip(20));
    top.add_sub_view(ProgressBar(search), inside.top_strip(42).bottom_strip(8));
    top.add_sub_view(ButtonView::new("Start", async move |cx| start(cx, search)), buttons.left_strip(88));
    top.add_sub_view(ButtonView::new("Cancel", async move |cx| cancel(cx, search)), buttons.right_strip(88));
    top.open();
}

fn main() -> Result<(), AppError> {
    App::new().run(|ui| open(ui, 20_000_000))
}
