use crate::Ui;
use crate::view::ViewRef;

impl Ui {
    /// [Closes all windows](crate::Control::close_windows), if they agree, and then any desktop.
    /// The program ends with its last window.
    pub fn quit(&self) {
        self.dismiss_pop_ups_then(Box::new(Self::request_quit));
    }

    fn request_quit(&self) {
        if self.windows.is_quit_waiting.replace(true) {
            return;
        }
        ViewRef::at(self, self.windows.root.get()).take_turn(async |cx| {
            cx.ui().windows.is_quit_waiting.set(false);
            if cx.close_windows(cx.ui().top_views()).await {
                cx.ui().close_desktop();
            }
        });
    }

    /// Closes the desktop and all its windows, with no questions asked.
    #[doc(hidden)]
    pub fn close_desktop(&self) {
        self.screens()
            .first()
            .into_iter()
            .for_each(|home| home.view().release());
    }
}
