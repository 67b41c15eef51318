//! The fourth task of Eugen Kiss's 7GUIs: time and the user change one model. Once the timer has
//! run out, the program sleeps.

use std::time::Duration;

use smalltalk_mvc::prelude::*;

const TICK: Duration = Duration::from_millis(50);

/// The model. Both times are in seconds.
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

    fn elapsed_text(&self) -> String {
        format!("{:.1} s", self.elapsed)
    }

    fn advance(&mut self, time: Duration) {
        self.elapsed = self.duration.min(self.elapsed + time.as_secs_f64());
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let timer = ui.model(Timer {
        elapsed: 0.0,
        duration: 15.0,
    });

    let duration = SliderView::on(timer.field(|timer| &mut timer.duration), 0.0..=30.0);
    let elapsed = DisplayTextView::showing(timer, Timer::elapsed_text);
    let form = Grid::new()
        .padding(12)
        .labelled("Progress", ProgressBarView::on(timer, Timer::fraction))
        .labelled("Elapsed", elapsed)
        .labelled("Duration", duration.in_steps_of(0.5))
        .with(ButtonView::on(timer, "Reset", |timer| timer.elapsed = 0.0));

    let top = ui.top_view(timer, "Timer").content(form).open();
    top.tick_while(timer, TICK, Timer::is_running, Timer::advance);
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
