use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use mvc_core::{TimerId, Ui, ViewId};
use mvc_views::{TextView, Theme};

const HALF_PERIOD: Duration = Duration::from_millis(530);
/// Even, so that the caret ends lit. It stops so that an idle program never wakes.
const TOGGLES: u32 = 6;

type PendingTimer = Rc<Cell<Option<TimerId>>>;

/// Blinks a caret for about three seconds after each key or click.
#[derive(Default)]
pub(super) struct Blinker {
    timer: PendingTimer,
}

impl Blinker {
    pub(super) fn restart(&self, ui: &Ui, text: ViewId<TextView>) {
        if let Some(timer) = self.timer.take() {
            ui.cancel_timer(timer);
        }
        blink(ui, text, if Theme::of(ui).caret_blinks { TOGGLES } else { 0 }, self.timer.clone());
    }
}

fn blink(ui: &Ui, text: ViewId<TextView>, toggles_left: u32, timer: PendingTimer) {
    let view = ui.view(text);
    if view.is_released() {
        return;
    }
    view.change_quietly(|text| text.light_caret(view.as_any(), toggles_left.is_multiple_of(2)));
    if toggles_left > 0 {
        let next = timer.clone();
        timer.set(Some(ui.after(HALF_PERIOD, move |ui| blink(ui, text, toggles_left - 1, next))));
    }
}
