//! Blinking the caret.

use std::cell::Cell;
use std::time::Duration;

use mvc_core::{TaskId, Ui};
use mvc_views::Theme;

use super::Pane;

const HALF_PERIOD: Duration = Duration::from_millis(530);
/// After this many blinks the caret stays lit, so that an idle program never wakes.
const BLINKS: usize = 3;

/// Blinks a caret for about three seconds after each key or click.
#[derive(Default)]
pub(super) struct Blinker {
    task: Cell<Option<TaskId>>,
}

impl Blinker {
    /// Lights the caret, and starts the blinking afresh.
    pub(super) fn restart(&self, ui: &Ui, pane: Pane) {
        if let Some(task) = self.task.take() {
            task.cancel(ui);
        }
        pane.perform(ui, |text, view| text.set_caret_lit(view, true));
        if Theme::of(ui).caret_blinks {
            let task = ui.view(pane.0).fork(async move |ui| blink(ui, pane).await);
            self.task.set(Some(task.id()));
        }
    }
}

async fn blink(ui: &Ui, pane: Pane) {
    for _ in 0..BLINKS {
        for is_lit in [false, true] {
            ui.delay(HALF_PERIOD).await;
            pane.perform(ui, |text, view| text.set_caret_lit(view, is_lit));
        }
    }
}
