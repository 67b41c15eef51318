//! Catching the classic mistakes of MVC, in the test harness and under the tracer. Each becomes a
//! fault. An endless cycle of updates is caught always, where updates are delivered.

mod hoarding;
mod stale;

use std::cell::{Cell, RefCell};

use crate::ui::Ui;

#[derive(Default)]
pub(crate) struct Mistakes {
    watchers: Cell<usize>,
    hoarding: hoarding::Evidence,
    stale: RefCell<stale::Evidence>,
}

impl Ui {
    /// Starts or stops watching for mistakes. It goes on while anyone who started it has not
    /// stopped.
    #[doc(hidden)]
    pub fn watch_for_mistakes(&self, is_on: bool) {
        self.mistakes.watchers.update(|count| {
            if is_on {
                count + 1
            } else {
                count.saturating_sub(1)
            }
        });
        self.keep_frames(self.is_watching());
    }

    #[inline]
    pub(crate) fn is_watching(&self) -> bool {
        self.mistakes.watchers.get() > 0
    }

    /// For a host to call after it has repainted.
    #[doc(hidden)]
    pub fn look_for_mistakes(&self) {
        if self.is_watching() {
            self.look_for_waiting_clicks();
            self.untraced(|| self.look_for_stale_views());
        }
    }
}
