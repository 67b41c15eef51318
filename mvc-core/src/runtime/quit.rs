use crate::Ui;
use crate::view::ViewRef;

impl Ui {
    /// Closes each window in turn, as its close button would, and stops at the first that refuses.
    /// The program ends with its last window.
    pub fn quit(&self) {
        self.dismiss_pop_ups();
        if self.windows.is_quit_waiting.replace(true) {
            return;
        }
        ViewRef::at(self, self.windows.root.get()).take_turn(async |cx| {
            cx.ui().windows.is_quit_waiting.set(false);
            for top in cx.ui().top_views() {
                cx.controller_of(top).close().await;
                if !top.is_released() {
                    break;
                }
            }
        });
    }
}
