use std::cell::Cell;
use std::time::Duration;

use mvc_core::{TaskId, Ui, ViewId};
use mvc_views::{TextView, Theme};

const HALF_PERIOD: Duration = Duration::from_millis(530);
/// Then the caret stays lit, so that an idle program never wakes.
const BLINKS: usize = 3;

/// Blinks a caret for about three seconds after each key or click.
#[derive(Default)]
pub(super) struct Blinker {
    task: Cell<Option<TaskId>>,
}

impl Blinker {
    pub(super) fn restart(&self, ui: &Ui, text: ViewId<TextView>) {
        if let Some(task) = self.task.take() {
            task.cancel(ui);
        }
        light(ui, text, true);
        if Theme::of(ui).caret_blinks {
            self.task.set(Some(
                ui.view(text)
                    .fork(async move |ui| blink(ui, text).await)
                    .id(),
            ));
        }
    }
}

async fn blink(ui: &Ui, text: ViewId<TextView>) {
    for lit in [false, true].repeat(BLINKS) {
        ui.delay(HALF_PERIOD).await;
        light(ui, text, lit);
    }
}

fn light(ui: &Ui, text: ViewId<TextView>, lit: bool) {
    let view = ui.view(text);
    view.perform(|text, view| text.light_caret(view, lit));
}
