//! Giving a menu or a prompt all input.

use super::{Control, ControlHooks};
use crate::view::{IntoView, ViewRef};

/// Pop-ups.
impl Control<'_> {
    /// Shows `view` over this window and gives its controller all input, until its turn ends or
    /// the view is released. Then the view is released. Menus and prompts are made this way.
    ///
    /// The view is placed in display coordinates, or by a [`Frame`](crate::Frame) of the window. If
    /// this view is in no open window, or in a project that does not show, the call returns at
    /// once. Escape ends it, unless some controller in it takes that key.
    ///
    /// ```
    /// # use mvc_core::*;
    /// struct UntilClicked;
    ///
    /// impl Controller for UntilClicked {
    ///     async fn red_button_activity(&self, cx: Control<'_>) {
    ///         cx.view().release();
    ///     }
    /// }
    ///
    /// async fn show_card(cx: Control<'_>, card: impl IntoView) {
    ///     let card = cx.ui().view(card).set_frame(Frame::centered((200, 100)));
    ///     cx.pop_up(card.set_controller(UntilClicked)).await;
    /// }
    /// ```
    pub async fn pop_up(self, view: impl IntoView) {
        let ui = self.ui();
        let pop_up = ui.view(view).as_any();
        let releaser = ReleaseOnDrop(pop_up);
        let interrupts_typing = ui.note_pop_up(pop_up, self.view());
        if !interrupts_typing {
            self.finish_composition().await;
        }
        let Some(surface) = ControlHooks::surface_for_pop_ups(ui, self.view()) else {
            return;
        };

        pop_up.pop_up_on(surface);
        self.run_pop_up(pop_up).await;
        drop(releaser);
        ui.pass_on_untaken_press();
    }
}

/// Releases a pop-up, even if the turn that showed it is ended meanwhile.
struct ReleaseOnDrop<'a>(ViewRef<'a>);

impl Drop for ReleaseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.release();
    }
}
