//! The fourth task of Eugen Kiss's 7GUIs: time and the user change one model. Once the timer has
//! run out, the program sleeps.

use std::time::Duration;

use smalltalk_mvc::prelude::*;

const TICK: Duration = Duration::from_millis(50);

/// In seconds.
#[derive(Debug)]
struct Timer {
    elapsed: f64,
    duration: f64,
}

impl Timer {
    fn is_running(&self) -> bool {
        self.elapsed < self.duration
    }

    fn fraction(&self) -> f64 {
        if self.is_running() {
            self.elapsed / self.duration
        } else {
            1.0
        }
    }

    fn pass(&mut self, time: Duration) {
        if self.is_running() {
            self.elapsed = self.duration.min(self.elapsed + time.as_secs_f64());
        }
    }
}

async fn run(ui: &Ui, timer: Model<Timer>) {
    loop {
        timer.wait_until(ui, Timer::is_running).await;
        let start = ui.now();
        ui.delay(TICK).await;
        timer.change(ui, |timer| timer.pass(ui.now() - start));
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let timer = ui.model(Timer {
        elapsed: 0.0,
        duration: 15.0,
    });
    let form = Grid::new()
        .padding(12)
        .labelled("Progress", ProgressBarView::on(timer, Timer::fraction))
        .labelled(
            "Elapsed",
            DisplayTextView::showing(timer, |it: &Timer| format!("{:.1} s", it.elapsed)),
        )
        .labelled(
            "Duration",
            SliderView::on(timer.field(|it| &mut it.duration), 0.0..=30.0).in_steps_of(0.5),
        )
        .with(ButtonView::on(timer, "Reset", |it| it.elapsed = 0.0));
    ui.top_view(timer, "Timer")
        .content(form)
        .open()
        .fork(async move |ui| run(ui, timer).await);
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
